package scalar_test

import (
	"encoding/json"
	"math"
	"math/big"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/scalar"
)

func TestParseDecimal(t *testing.T) {
	for text, want := range map[string]string{
		"2200.0000": "2200.0000", "0": "0", "-0.50": "-0.50", "+007.10": "7.10", "-.5": "-0.5", "5.": "5", "00": "0",
		"1E-3": "1E-3", "12345678901234567890.1": "12345678901234567890.1",
	} {
		d, err := scalar.ParseDecimal(text)
		require.NoError(t, err, text)
		assert.Equal(t, want, d.String())
	}
	for _, text := range []string{"", "-", ".", "1,5", " 1", "1e", "1e9999", "0x10", "NaN", "1/2", "1_0", "--1", "1.2.3"} {
		_, err := scalar.ParseDecimal(text)
		assert.Error(t, err, text)
	}
}

func TestDecimalConversions(t *testing.T) {
	assert.Zero(t, scalar.MustDecimal("1.50").Cmp(scalar.MustDecimal("15e-1")))
	assert.Equal(t, -1, scalar.DecimalFromInt(9).Cmp(scalar.DecimalFromInt(10)))
	assert.InDelta(t, 19.9, scalar.MustDecimal("19.90").Float64(), 0)
	for text, whole := range map[string]bool{"3.000": true, "3.1": false, "9223372036854775808": false} {
		_, ok := scalar.MustDecimal(text).Int64()
		assert.Equal(t, whole, ok, text)
	}
	d, err := scalar.DecimalFromFloat(0.1)
	require.NoError(t, err)
	assert.Equal(t, "0.1", d.String())
	_, err = scalar.DecimalFromFloat(math.NaN())
	assert.Error(t, err)
	_, err = scalar.DecimalFromRat(nil, 2)
	assert.Error(t, err)
	_, err = scalar.DecimalFromRat(big.NewRat(1, 3), -1)
	assert.Error(t, err)

	var pair [2]scalar.Decimal
	require.NoError(t, json.Unmarshal([]byte(`["1.10",2.20]`), &pair))
	out, err := json.Marshal(pair)
	require.NoError(t, err)
	assert.Equal(t, `[1.10,2.20]`, string(out))
	assert.Error(t, json.Unmarshal([]byte(`""`), &d))
}

func TestShopTime(t *testing.T) {
	for text, want := range map[string]string{
		"2013-08-08T12:30:00": "2013-08-08T10:30:00Z", "2013-01-14 08:00:00": "2013-01-14T07:00:00Z", "2018-05-06": "2018-05-05T22:00:00Z",
		"2022-10-21 10:00": "2022-10-21T08:00:00Z",
		"0000-00-00":       "0001-01-01T00:00:00Z", "0000-00-00 00:00:00": "0001-01-01T00:00:00Z", "-0001-11-30T00:00:00": "0001-01-01T00:00:00Z",
	} {
		s, err := scalar.ParseShopTime(text)
		require.NoError(t, err, text)
		assert.Equal(t, want, s.Time().UTC().Format(time.RFC3339))
		assert.Equal(t, s, scalar.ShopTimeOf(s.Time()))
	}
	for _, text := range []string{"", "2013-02-30", "2013-08-08T12:30:00Z"} {
		_, err := scalar.ParseShopTime(text)
		assert.Error(t, err, text)
	}
	tokyo, noon := time.FixedZone("JST", 9*3600), time.Date(2024, 7, 1, 12, 0, 0, 0, time.UTC)
	s := scalar.ShopTimeIn(noon, tokyo)
	assert.Equal(t, "2024-07-01T21:00:00", s.String())
	assert.True(t, s.In(tokyo).Equal(noon))
}

func TestDate(t *testing.T) {
	d, err := scalar.ParseDate("2024-02-29T23:00:00-05:00")
	require.NoError(t, err)
	assert.Equal(t, scalar.Date{Year: 2024, Month: 2, Day: 29}, d)
	assert.Equal(t, d, scalar.DateOf(d.In(nil)))
	_, err = json.Marshal(scalar.Date{Year: 2023, Month: 2, Day: 29})
	assert.Error(t, err)
}

func TestLinkID(t *testing.T) {
	for href, want := range map[string]string{
		"http://s.example/products/cD01MA==": "cD01MA==", "https://s.example/api/products/a%2Fb?full=1": "a/b",
		"http://s.example/productTags?productId=x": "", "http://s.example/categories/x/customerGroups": "", "": "", "%": "",
	} {
		link := scalar.Link{Href: href}
		assert.Equal(t, want, link.ID(), href)
		assert.Equal(t, want == "", link.Ref() == nil, href)
	}
	_, err := json.Marshal(scalar.RefTo(""))
	assert.ErrorContains(t, err, "no id")

	var refs []scalar.Ref
	require.NoError(t, json.Unmarshal([]byte(`[{"id":"a"},{"id":1},{"href":"http://s.example/x/b"}]`), &refs))
	assert.Equal(t, []scalar.Ref{{ID: "a"}, {ID: "1"}, {ID: "b"}}, refs)
	assert.ErrorContains(t, json.Unmarshal([]byte(`[{"name":"a"}]`), &refs), "no id")
}

func TestCustom(t *testing.T) {
	var c scalar.Custom
	require.NoError(t, c.Set("n", int64(math.MaxInt64)))
	require.NoError(t, c.Set("none", nil))
	assert.ErrorContains(t, c.Set("f", func() {}), "attribute f")

	n, ok, err := scalar.Get[any](c, "n")
	require.NoError(t, err)
	assert.True(t, ok)
	assert.Equal(t, json.Number("9223372036854775807"), n)
	for _, name := range []string{"none", "missing"} {
		_, ok, err = scalar.Get[int](c, name)
		assert.NoError(t, err)
		assert.False(t, ok)
	}
	_, _, err = scalar.Get[string](c, "n")
	assert.ErrorContains(t, err, "attribute n")
}

func TestRelationship(t *testing.T) {
	for text, r := range map[string]scalar.Relationship{
		`{"data":null}`: {}, `{"data":[]}`: scalar.ToMany("a"),
		`{"data":{"type":"a","id":"1"}}`: scalar.ToOne("a", "1"), `{"data":[{"type":"a","id":"1"}]}`: scalar.ToMany("a", "1"),
	} {
		out, err := json.Marshal(r)
		require.NoError(t, err)
		assert.Equal(t, text, string(out))
		var back scalar.Relationship
		require.NoError(t, json.Unmarshal(out, &back))
		assert.Equal(t, r, back)
	}
	_, err := json.Marshal(scalar.ToOne("a", ""))
	assert.Error(t, err)
	for _, text := range []string{`{}`, `{"data":{"type":"a"}}`, `{"data":[null]}`, `{"data":1}`} {
		assert.Error(t, json.Unmarshal([]byte(text), new(scalar.Relationship)), text)
	}
}

func TestNoDateSurvivesTime(t *testing.T) {
	assert.Zero(t, scalar.DateOf(scalar.Date{}.In(nil)))
}
