package codec_test

import (
	"encoding/json"
	"net/netip"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/internal/base/codec"
)

type Embedded struct{ Inner string }

type shouted string

func (s *shouted) UnmarshalJSON(data []byte) error {
	*s = shouted(strings.ToUpper(string(data)))
	return nil
}

type assorted struct {
	*Embedded
	Name   string
	Count  int  `json:"count,omitempty"`
	Quoted *int `json:",string"`
	Number json.Number
	Raw    json.RawMessage
	Any    any
	Bytes  []byte
	Pair   [2]int
	ByInt  map[int]bool
	At     time.Time
	For    time.Duration
	Addr   netip.Addr
	Loud   shouted
	Opaque struct{ _ int }
}

func TestUnmarshalAgreesWithEncodingJSON(t *testing.T) {
	for _, doc := range []string{
		`{"NAME":"a","inner":"b","COUNT":1,"quoted":"2","unknown":[]}`, `{"na_me":"a"}`, `{"name":"a","name":"b"}`,
		`{"number":9007199254740993}`, `{"number":"1.50"}`, `{"number":"x"}`, `{"number":null}`,
		`{"raw":{ "a": 1 },"any":[1,"a",{"b":null}]}`, `{"raw":null,"loud":null}`, `{"loud":"a"}`,
		`{"bytes":"AQI=","pair":[1],"byint":{"1":true}}`, `{"bytes":[1,2],"pair":[1,2,3]}`,
		`{"at":"2020-01-02T03:04:05+01:00","for":5,"addr":"127.0.0.1"}`, `{"opaque":{}}`,
		"{\"name\":\"\xff\\ud800\"}", `null`, `{"count":1.5}`, `{"count":"1","name":"after"}`, `{"at":"noon"}`, `[]`,
	} {
		var want, got assorted
		wantErr, gotErr := json.Unmarshal([]byte(doc), &want), codec.Unmarshal([]byte(doc), &got)
		assert.Equal(t, wantErr == nil, gotErr == nil, "%s: %v, %v", doc, wantErr, gotErr)
		assert.Equal(t, want, got, doc)
	}
}

func TestNestingLimit(t *testing.T) {
	nested := func(depth int) []byte { return []byte(strings.Repeat("[", depth) + strings.Repeat("]", depth)) }
	require.NoError(t, codec.Unmarshal(nested(10_000), new(any)))
	assert.ErrorContains(t, codec.Unmarshal(nested(10_001), new(any)), "depth")
}
