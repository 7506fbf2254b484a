package xmljson_test

import (
	"encoding/json"
	"errors"
	"net/netip"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/internal/base/codec"
	"github.com/onecall/onecall/internal/base/xmljson"
)

func TestConvert(t *testing.T) {
	for xml, want := range map[string]string{
		"<r/>": `""`,
		"<r><a>\n <![CDATA[ x\r\n\v]]>\n</a><b>\n y\n</b><c> z </c></r>": `{"a":" x\r\n\u000b","b":"y","c":" z "}`,
		"<r><![CDATA[a]]]]><![CDATA[>]]></r>":                            `"a]]>"`,
		"<r>&lt;&#337;&eacute;<![CDATA[&lt;]]></r>":                      `"<őé&lt;"`,
		"<r><a>6</a><b><![CDATA[6]]></b><c>06</c><d>6.0</d></r>":         `{"a":6,"b":"6","c":"06","d":"6.0"}`,
		"<r><a>x</a><b/><a>y</a></r>":                                    `{"a":["x","y"],"b":""}`,
		"<r><items><item><a/></item></items></r>":                        `{"items":[{"a":""}]}`,
		`<n:r xmlns:n="u"><!-- c --><n:a k="v">x</n:a>left</n:r>`:        `{"a":"x","#text":"left"}`,
		"\xff\xfe<\x00r\x00>\x00\x51\x01<\x00/\x00r\x00>\x00":            `"ő"`,
		"<?xml version='1.0' encoding='latin2'?><r>\xf5</r>":             `"ő"`,
		"<?xml version='1.0' encoding='latin2'?><r>ő</r>":                `"ő"`,
		"<r>\xf5</r>": "\"\ufffd\"",
	} {
		got, err := xmljson.Convert([]byte(xml))
		require.NoError(t, err, xml)
		assert.Equal(t, want, string(got))
	}
}

func TestConvertRefuses(t *testing.T) {
	for _, xml := range []string{
		"", "text", "<a>", "<a></b>", "<a/><a/>", "<a/>more", `<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>`,
		"<?xml version='1.0' encoding='unheard-of'?><r>\xf5</r>",
	} {
		_, err := xmljson.Convert([]byte(xml))
		assert.Error(t, err, xml)
	}
	nest := func(n int) error {
		_, err := xmljson.Convert([]byte(strings.Repeat("<a>", n) + strings.Repeat("</a>", n)))
		return err
	}
	assert.NoError(t, nest(xmljson.MaxDepth))
	assert.ErrorIs(t, nest(xmljson.MaxDepth+1), batch.ErrTooLarge)
}

type (
	tag     struct{ Name string }
	Base    struct{ ID, Shadowed int }
	upper   string
	aliased struct{ N []int }
	endless []endless
)

func (u *upper) UnmarshalJSON(data []byte) error {
	if string(data) == `"bad"` {
		return errors.New("bad")
	}
	*u = upper(strings.ToUpper(string(data)))
	return nil
}

func (a *aliased) UnmarshalJSON(data []byte) error {
	type plain aliased
	return json.Unmarshal(data, (*plain)(a))
}

type record struct {
	*Base
	Shadowed string
	Text     string `json:"label"`
	Int      int8
	Float    float64
	Bool     bool
	Quoted   int  `json:",string"`
	Flag     bool `json:",string"`
	Pointer  *int
	Number   json.Number
	Tags     []tag
	Words    []string
	Grid     [][]int
	Pair     [2]uint
	One      tag
	Wrapper  struct{ Item []int }
	Map      map[string]int
	Any      any
	Raw      json.RawMessage
	Bytes    []byte
	Time     time.Time
	Addr     netip.Addr
	Upper    upper
	Aliased  aliased
	Endless  endless
}

func unmarshal(t *testing.T, xml string, into any) error {
	converted, err := xmljson.Convert([]byte("<r>" + strings.NewReplacer("{", "<![CDATA[", "}", "]]>").Replace(xml) + "</r>"))
	require.NoError(t, err)
	return xmljson.Unmarshal(converted, into)
}

func TestUnmarshalFillsWhatJSONWould(t *testing.T) {
	for xml, same := range map[string]string{
		"<id>{1}</id><shadowed>2</shadowed><LABEL>3</LABEL><other><a/></other>":   `{"id":1,"shadowed":"2","label":"3"}`,
		"<int>{-3.00}</int><float>{2.50}</float><bool>{1}</bool>":                 `{"int":-3,"float":2.5,"bool":true}`,
		"<quoted>7</quoted><flag>{1}</flag><pointer>{0}</pointer>":                `{"quoted":"7","flag":"true","pointer":0}`,
		"<number>{1.10}</number><bytes>QQ==</bytes><addr>::1</addr>":              `{"number":1.10,"bytes":"QQ==","addr":"::1"}`,
		"<int/><bool/><quoted/><pointer/><number/><one/><map/><time/><addr/>":     `{}`,
		"<label/><tags/><words></words><any/><raw/>":                              `{"tags":[],"words":[],"any":"","raw":""}`,
		"<tags><name>1</name></tags><words>a</words>":                             `{"tags":[{"name":"1"}],"words":["a"]}`,
		"<tags><name>a</name></tags><tags><name/></tags>":                         `{"tags":[{"name":"a"},{}]}`,
		"<tags><item><name>a</name></item></tags>":                                `{"tags":[{"name":"a"}]}`,
		"<tags><tag><name>a</name></tag></tags><words><w>a</w><w>1</w></words>":   `{"tags":[{"name":"a"}],"words":["a","1"]}`,
		"<tags><owner><name>not the tag's</name></owner></tags>":                  `{"tags":[{}]}`,
		"<grid>1</grid><pair>{1}</pair><pair>2</pair>":                            `{"grid":[[1]],"pair":[1,2]}`,
		"<one><item><name>a</name></item></one><wrapper><item>1</item></wrapper>": `{"one":{"name":"a"},"wrapper":{"item":[1]}}`,
		"<map><a>{1}</a></map><any><a>{1}</a></any><raw><a>x</a></raw>":           `{"map":{"a":1},"any":{"a":"1"},"raw":{"a":"x"}}`,
		"<time>2020-01-02T03:04:05Z</time><upper>a</upper>":                       `{"time":"2020-01-02T03:04:05Z","upper":"a"}`,
		"<int>1</int><int>1</int><label/><label>a</label><pointer/><pointer/>":    `{"int":1,"label":"a"}`,
		"<one><name>a</name></one><one><name>a</name></one>":                      `{"one":{"name":"a"}}`,
		"<aliased><n>{1}</n></aliased>":                                           `{"aliased":{"n":[1]}}`,
	} {
		var got, want record
		require.NoError(t, json.Unmarshal([]byte(same), &want))
		require.NoError(t, unmarshal(t, xml, &got), xml)
		assert.Equal(t, want, got, xml)
	}
}

func TestUnmarshalRefusesWrongValues(t *testing.T) {
	for _, xml := range []string{
		"<int>x</int>", "<int>1.5</int>", "<int>300</int>", "<int>null</int>", "<int>1</int><int>2</int>", "<float>1,5</float>",
		"<bool>2</bool>", "<quoted>null</quoted>", "<label><b>x</b></label>", "<one>x</one>", "<tags>x</tags>",
		"<map><a>x</a></map>", "<upper>bad</upper>", "<time>0</time>", "<endless>x</endless>",
	} {
		err := unmarshal(t, xml, new(record))
		require.Error(t, err, xml)
		name, _, _ := strings.Cut(xml[1:], ">")
		assert.True(t, strings.HasPrefix(codec.Field(err), name), "%s: %v", xml, err)
	}
}

func TestUnmarshalAtTheTop(t *testing.T) {
	for _, want := range []any{[]tag{{"1"}}, &tag{"1"}, map[string]uint{"name": 1}, json.RawMessage(`{"name":1}`)} {
		got := reflect.New(reflect.TypeOf(want))
		require.NoError(t, unmarshal(t, "<name>1</name>", got.Interface()))
		assert.Equal(t, want, got.Elem().Interface())
	}
}
