package envelope_test

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/client/internal/envelope"
)

type part struct {
	Code json.RawMessage `json:"code,omitzero"`
	Body json.RawMessage `json:"body,omitzero"`
}

var reader = envelope.NewReader[part]()

func TestRead(t *testing.T) {
	data := []byte(`[{"code":"200","body":"a\"b"},null,{"code":404,"body":{"x": 1}}]`)
	var parts []part
	require.NoError(t, reader.Unmarshal(data, &parts))
	require.Len(t, parts, 3)
	for i, want := range []struct {
		code int
		text string
	}{{200, `a"b`}, {}, {404, `{"x": 1}`}} {
		assert.Equal(t, want.code, envelope.Int(parts[i].Code))
		assert.Equal(t, want.text, string(envelope.Text(parts[i].Body)))
	}
	assert.Same(t, &data[len(`[{"code":`)], &parts[0].Code[0])

	require.NoError(t, reader.Unmarshal([]byte(`{"code":1}`), &parts))
	assert.Len(t, parts, 1)
	assert.Error(t, reader.Unmarshal([]byte(`[{"code":1},`), &parts))
	assert.ErrorIs(t, reader.Unmarshal([]byte("["+strings.Repeat("{},", driver.MaxAnswers)+"{}]"), &parts), batch.ErrTooLarge)
}

func TestWrite(t *testing.T) {
	head := &part{Code: json.RawMessage("1")}
	for body, want := range map[string]string{"": `[{"code":1}`, `{ "a": "<" }`: `[{"code":1,"body":{ "a": "<" }}`} {
		got, err := envelope.AppendPart([]byte("["), head, "body", []byte(body))
		require.NoError(t, err)
		assert.Equal(t, want, string(got))
		size, err := envelope.PartSize(head, "body", len(body))
		require.NoError(t, err)
		assert.Len(t, got, size)
	}
}
