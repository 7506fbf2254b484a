package xmljson_test

import (
	"encoding/json"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/internal/base/xmljson"
)

type tally []string

func (t *tally) UnmarshalJSON(data []byte) error {
	var more []string
	err := json.Unmarshal(data, &more)
	*t = append(*t, more...)
	return err
}

type amount int

func (a *amount) UnmarshalJSON(data []byte) error { return json.Unmarshal(data, (*int)(a)) }

func TestASecondAttemptStartsAfresh(t *testing.T) {
	var got struct {
		Tags  tally
		Count amount
	}
	require.NoError(t, xmljson.Unmarshal([]byte(`{"tags":["a","b"],"count":"3"}`), &got))
	assert.Equal(t, tally{"a", "b"}, got.Tags)
	assert.Equal(t, amount(3), got.Count)
}
