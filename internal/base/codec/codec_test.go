package codec_test

import (
	"encoding/json"
	"math"
	"net/netip"
	"reflect"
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

func TestMarshalAgreesWithEncodingJSON(t *testing.T) {
	type numbers struct {
		Plain  json.Number
		Quoted json.Number `json:",string"`
		Keys   map[json.Number]*json.Number
	}
	sloppy := reflect.StructOf([]reflect.StructField{{Name: "A", Type: reflect.TypeFor[int](), Tag: `json:"a,omitEmpty"`}})
	for _, value := range []any{
		nil, (*assorted)(nil), assorted{}, json.Number(""), reflect.New(sloppy).Interface(),
		&assorted{Embedded: &Embedded{"\u2028\ufffd"}, Quoted: new(1), Raw: []byte(`{ "a": 1, "a": 2 }`), Bytes: []byte{1}, For: 5, ByInt: map[int]bool{2: true, 10: false}},
		map[string]any{"b": json.Number("9007199254740993"), "a": []any{1e21, nil, float32(0.1), []string(nil)}},
		numbers{"1.50", "2", map[json.Number]*json.Number{"3": new(json.Number("4"))}},
		json.Number("x"), make(chan int), math.NaN(), json.RawMessage("{"),
	} {
		want, wantErr := json.Marshal(value)
		got, gotErr := codec.Marshal(value)
		assert.IsType(t, wantErr, gotErr, "%#v", value)
		assert.Equal(t, string(want), string(got))
	}
}

func TestTextThatIsNotUTF8IsRefused(t *testing.T) {
	const bad = "a\xfcb"
	for _, value := range []any{
		bad, map[string]string{"k": bad}, map[string]int{bad: 1}, []any{map[string]any{"k": bad}},
		assorted{Name: bad}, assorted{Loud: bad}, assorted{Raw: []byte(`"` + bad + `"`)}, text(bad),
	} {
		_, err := codec.Marshal(value)
		assert.ErrorContains(t, err, "UTF-8", "%#v", value)
	}
}

type text string

func (t text) MarshalText() ([]byte, error) { return []byte(t), nil }

type appended []string

func (a *appended) UnmarshalJSON(data []byte) error {
	var more []string
	err := json.Unmarshal(data, &more)
	*a = append(*a, more...)
	return err
}

func TestAMethodRunsOnce(t *testing.T) {
	var refused struct {
		Tags   appended
		Opaque struct{ _ int }
		Count  int
	}
	require.NoError(t, codec.Unmarshal([]byte(`{"tags":["a","b"],"opaque":{}}`), &refused))
	assert.Equal(t, appended{"a", "b"}, refused.Tags)

	hidden := struct{ Tags, Count any }{new(appended), new(int)}
	require.Error(t, codec.Unmarshal([]byte(`{"tags":["a"],"count":"x"}`), &hidden))
	assert.Equal(t, &appended{"a"}, hidden.Tags)
}

func TestAnUnreadableValueIsNamedAndCostsNoOther(t *testing.T) {
	for field, member := range map[string]string{
		"0.count": `"count":"x"`, "0.at": `"at":"noon"`, "0.addr": `"addr":"x"`, "0.pair.1": `"pair":[1,true]`, "0.tags": `"tags":1`,
	} {
		var got []struct {
			assorted
			Tags appended
		}
		err := codec.Unmarshal([]byte(`[{`+member+`,"name":"after"}]`), &got)
		require.Error(t, err)
		assert.NotEmpty(t, err.Error())
		assert.Equal(t, field, strings.ToLower(codec.Field(err)), "%v", err)
		assert.Equal(t, "after", got[0].Name)
	}
}

func TestNestingLimit(t *testing.T) {
	nested := func(depth int) []byte { return []byte(strings.Repeat("[", depth) + strings.Repeat("]", depth)) }
	require.NoError(t, codec.Unmarshal(nested(10_000), new(any)))
	assert.ErrorContains(t, codec.Unmarshal(nested(10_001), new(any)), "depth")
	assert.True(t, codec.TooDeep(codec.Unmarshal(nested(10_001), new(assorted))))
}
