package jsonscan_test

import (
	"bytes"
	"encoding/json"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/go-json-experiment/json/jsontext"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/internal/base/jsonscan"
)

func agree(t *testing.T, data []byte) {
	valid := json.Valid(data)
	require.Equal(t, valid, jsonscan.Valid(data), "%q", data)
	value := bytes.TrimSpace(data)

	got := map[string]json.RawMessage{}
	isObject := jsonscan.Object(data, func(name, value []byte) { got[string(name)] = value })
	require.Equal(t, valid && value[0] == '{', isObject, "%q", data)
	if isObject {
		var want map[string]json.RawMessage
		require.NoError(t, json.Unmarshal(data, &want))
		require.Equal(t, want, got)
	}
	if valid {
		var compact bytes.Buffer
		require.NoError(t, json.Compact(&compact, data))
		require.Equal(t, compact.String(), string(jsonscan.AppendCompact(nil, value)))
	}

	if len(data) > 0 && data[0] == '"' {
		text, end := jsonscan.AppendText([]byte("x"), data, 0)
		require.Equal(t, jsonscan.String(data, 0), end, "%q", data)
		if end != jsonscan.Bad {
			var want string
			require.NoError(t, json.Unmarshal(data[:end], &want))
			require.Equal(t, "x"+want, string(text))
		}
	}

	quoted, ok := jsonscan.AppendString([]byte("x"), string(data))
	require.Equal(t, utf8.Valid(data), ok, "%q", data)
	if ok {
		want, _ := jsontext.AppendQuote([]byte("x"), data)
		require.Equal(t, string(want), string(quoted))
	}
}

func FuzzAgreesWithEncodingJSON(f *testing.F) {
	for _, seed := range []string{
		``, ` `, `nul`, `null `, `-`, `-0.5e+3`, `01`, `1.`, `1e`, `[1,]`, `[ ]`, `[}`, `{]`, `{"a":1,}`, `{"a"}`, `{1:1}`, `{"a":1]`,
		` { "a" : [ true , { "b\u0041" : "c d" } ] , "a long name, of many words":false}`, `[1 2]`, `{}{}`,
		`"\/\b\u00e9\ud83d\ude00 and more"`, `"\ud83d"`, `"\ude00\ud83d\u0041"`, `"\u12g4"`, `"\x"`, "\"\xffé\"",
	} {
		f.Add([]byte(seed))
	}
	f.Fuzz(agree)
}

// Words are read whole, so each kind of byte is tried at each place in one.
func TestEveryByteAtEveryOffset(t *testing.T) {
	for c := range 256 {
		for before := range 10 {
			for _, after := range []int{0, 3, 9} {
				text := strings.Repeat("a", before) + string([]byte{byte(c)}) + strings.Repeat("n", after)
				agree(t, []byte(`"`+text+`"`))
				agree(t, []byte(text))
			}
		}
	}
}

func TestEveryPairOfHighBytes(t *testing.T) {
	for pair := range 1 << 14 {
		for _, before := range []string{"", "1234567", "é2345é1234567"} {
			text := before + string([]byte{0x80 | byte(pair>>7), 0x80 | byte(pair)}) + "a€ and more"
			if _, valid := jsonscan.AppendString(nil, text); valid != utf8.ValidString(text) {
				t.Fatalf("%q is taken for valid: %v", text, valid)
			}
		}
	}
}

func TestDepth(t *testing.T) {
	for depth, valid := range map[int]bool{62: true, 64: true, 130: true, jsonscan.MaxDepth: true, jsonscan.MaxDepth + 2: false} {
		data := []byte(strings.Repeat(`[{"a":`, depth/2) + "1" + strings.Repeat(`},2]`, depth/2))
		assert.Equal(t, valid, jsonscan.Valid(data), depth)
	}
	assert.ErrorContains(t, jsonscan.Why(bytes.Repeat([]byte("["), jsonscan.MaxDepth+1)), "depth")
}
