package model_test

import (
	"encoding/json"
	"net/http"
	"reflect"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/model"
	"github.com/onecall/onecall/scalar"
)

// paramSpy is a driver that refuses every item, and keeps what it would send.
type paramSpy struct {
	driver.Driver
	sent string
}

func (*paramSpy) Info() driver.Info {
	return driver.Info{Name: "spy", BaseURL: "http://127.0.0.1", Auth: auth.Token("t"), MaxItems: 1, ItemHeaders: true, Methods: []string{http.MethodGet}}
}

func (s *paramSpy) Prepare(item *driver.Item) error {
	s.sent = item.Target() + item.Header.Get("H")
	return batch.ErrUnsupported
}

type everyStyle struct {
	Repeated []string          `query:"r" explode:"true"`
	Commas   []int             `query:"c" explode:"false" wire:"max=2"`
	Spaces   []string          `query:"s" style:"spaceDelimited" explode:"false"`
	Pipes    []string          `query:"p" style:"pipeDelimited" explode:"false"`
	Pairs    map[string]string `query:"m" explode:"true"`
	Flat     map[string]int    `query:"f" explode:"false"`
	Deep     map[string]string `query:"d" style:"deepObject" explode:"true"`
	Header   []string          `header:"H" explode:"false"`
	Odd      *string           `query:"a&b=[c]"`
	Flag     *bool             `query:"b" wire:"flag"`
	Price    *scalar.Decimal   `query:"n"`
	Ratio    *float64          `query:"x"`
	Secret   *scalar.Secret    `query:"k"`
	Times    []time.Time       `query:"t" explode:"false" wire:"millis"`
	Since    *scalar.ShopTime  `query:"since"`
	Days     []scalar.Date     `query:"days" explode:"true"`
	Raw      json.RawMessage   `query:"j"`
}

func sendParams(t *testing.T, params everyStyle) (string, error) {
	spy := &paramSpy{}
	c, err := batch.NewClient(spy)
	require.NoError(t, err)
	_, err = batch.Do(t.Context(), c, batch.NewOp[batch.NoContent](http.MethodGet, "x", nil, model.Options(&params, driver.Operation{})...))
	return spy.sent, err
}

func TestParamStyles(t *testing.T) {
	for want, params := range map[string]everyStyle{
		"x":                                {},
		"x?r=a%26r%3Db&r=&r=%2B%20%25":     {Repeated: []string{"a&r=b", "", "+ %"}},
		"x?c=0%2C-2":                       {Commas: []int{0, -2}},
		"x?s=a%2Cb%20c":                    {Spaces: []string{"a,b", "c"}},
		"x?p=a%20b%7Cc":                    {Pipes: []string{"a b", "c"}},
		"x?a%26b%3Dc=d%26e&z=":             {Pairs: map[string]string{"z": "", "a&b=c": "d&e"}},
		"x?f=a%2C1%2Cb%2C2":                {Flat: map[string]int{"b": 2, "a": 1}},
		"x?d%5Ba%26%5D=1%2B1%26b":          {Deep: map[string]string{"a&": "1+1&b"}},
		"xa b,c":                           {Header: []string{"a b", "c"}},
		"x?a%26b%3D%5Bc%5D=":               {Odd: new("")},
		"x?b=0&n=19.90&x=0.1&k=s":          {Flag: new(false), Price: new(scalar.MustDecimal("19.90")), Ratio: new(0.1), Secret: new(scalar.Secret("s"))},
		"x?t=1970-01-01T00%3A00%3A01.000Z": {Times: []time.Time{time.Unix(1, 0).In(time.FixedZone("", 3600))}},
		"x?j=%7B%7D":                       {Raw: json.RawMessage("{}")},
	} {
		sent, err := sendParams(t, params)
		assert.Equal(t, want, sent, "%v", err)
	}
}

func TestParamsThatWouldChangeMeaningAreRefused(t *testing.T) {
	for want, params := range map[string]everyStyle{
		"c: the list has 3 elements, and may have 2":  {Commas: []int{1, 2, 3}},
		`s: "a b" cannot be one element of a space-`:  {Spaces: []string{"a b"}},
		`p: "" cannot be one element of a pipe-`:      {Pipes: []string{""}},
		`f: "a,b" cannot be one element of a comma-`:  {Flat: map[string]int{"a,b": 1}},
		`d: "a][b" cannot be a key`:                   {Deep: map[string]string{"a][b": ""}},
		`d: "\xff" is not UTF-8`:                      {Deep: map[string]string{"a": "\xff"}},
		`H: "a,b" cannot be one element of a comma-`:  {Header: []string{"a,b"}},
		"since: the date is not set":                  {Since: &scalar.ShopTime{}},
		"days: the date is not set":                   {Days: []scalar.Date{{}}},
		"t: the year 10000 cannot be written":         {Times: []time.Time{time.Date(10000, 1, 1, 0, 0, 0, 0, time.UTC)}},
		"r: the list is empty: leave it nil to send ": {Repeated: []string{}},
	} {
		sent, err := sendParams(t, params)
		assert.ErrorIs(t, err, batch.ErrInvalid)
		assert.ErrorContains(t, err, "parameter "+want)
		assert.Empty(t, sent)
	}
}

func TestPathParam(t *testing.T) {
	for _, tc := range []struct {
		value         any
		tag           reflect.StructTag
		want, problem string
	}{
		{"a/$b", `path:"id"`, "a%2F%24b", ""},
		{[]string{"a b", "c"}, `path:"id"`, "a%20b,c", ""},
		{[]int{1, 2}, `path:"id" style:"label" explode:"true"`, ".1.2", ""},
		{[]int{1, 2}, `path:"id" style:"matrix" explode:"true"`, ";id=1;id=2", ""},
		{scalar.Date{Year: 2024, Month: 7, Day: 1}, `path:"id"`, "2024-07-01", ""},
		{"", `path:"id"`, "", "parameter id: it is empty"},
		{[]string(nil), `path:"id"`, "", "parameter id: it is empty"},
		{[]string{"a.b"}, `path:"id" style:"label" explode:"true"`, "", "dot-separated"},
	} {
		var err error
		if text := model.PathParam(tc.value, tc.tag, &err); tc.problem != "" {
			assert.ErrorContains(t, err, tc.problem)
		} else if assert.NoError(t, err) {
			assert.Equal(t, tc.want, text)
		}
	}
}
