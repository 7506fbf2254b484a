package ocambaquery_test

import (
	"encoding"
	"fmt"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/query/ocambaquery"
	"github.com/onecall/onecall/scalar"
)

type status string

func (status) String() string { return "not the wire's value" }

var noon = time.Date(2024, 7, 1, 14, 0, 0, 5e8, time.FixedZone("CEST", 2*3600))

func TestText(t *testing.T) {
	for want, value := range map[string]encoding.TextMarshaler{
		"active":                 ocambaquery.Eq(status("active")),
		"eq:gt:5":                ocambaquery.Eq("gt:5"),
		"eq:eq:5":                ocambaquery.Eq("eq:5"),
		"eq:isn:":                ocambaquery.Eq("isn:"),
		"eq:Smith, Ada":          ocambaquery.Eq("Smith, Ada"),
		"eq:2024-07-01 12:00:00": ocambaquery.Eq(noon),
		"1":                      ocambaquery.Eq(true),
		"0":                      ocambaquery.Eq(false),
		"neq:a,b":                ocambaquery.Neq("a,b"),
		"gt:9007199254740993":    ocambaquery.Gt(int64(9007199254740993)),
		"gte:19.90":              ocambaquery.Gte(scalar.MustDecimal("19.90")),
		"lt:2024-07-01":          ocambaquery.Lt(scalar.DateOf(noon)),
		"lte:-1":                 ocambaquery.Lte(-1),
		"in:a,in:b":              ocambaquery.In("a", "in:b"),
		"nin:1":                  ocambaquery.NotIn(1),
		"is:":                    ocambaquery.NotNull[string](),
		"isn:":                   ocambaquery.IsNull[time.Time](),
		"r:1,2":                  ocambaquery.GtLt(1, 2),
		"rf:1,2":                 ocambaquery.Between(1, 2),
		"rl:1,2":                 ocambaquery.GteLt(1, 2),
		"rr:1,2":                 ocambaquery.GtLte(1, 2),
		"3":                      ocambaquery.Page{Number: 3},
		"3,20":                   ocambaquery.Page{Number: 3, Size: 20},
		"1,20":                   ocambaquery.Page{Size: 20},
	} {
		text, err := value.MarshalText()
		require.NoError(t, err, want)
		assert.Equal(t, want, string(text))
	}
}

func TestRefused(t *testing.T) {
	for want, value := range map[string]encoding.TextMarshaler{
		`"a,b" has a comma`: ocambaquery.In("c", "a,b"),
		`"y,z" has a comma`: ocambaquery.Between("a", "y,z"),
		"list is empty":     ocambaquery.NotIn[string](),
		"value is empty":    ocambaquery.Eq(""),
		"use IsNull":        ocambaquery.In("a", ""),
		"is unset or":       ocambaquery.Gt(time.Time{}),
		"out of range":      ocambaquery.Lt(noon.AddDate(9000, 0, 0)),
		"date is unset":     ocambaquery.Eq(scalar.Date{}),
		"no page -1":        ocambaquery.Page{Number: -1},
		"of size -1":        ocambaquery.Page{Size: -1},
	} {
		_, err := value.MarshalText()
		assert.ErrorContains(t, err, want)
	}
}

func ExampleGteLt() {
	july := time.Date(2024, 7, 1, 0, 0, 0, 0, time.FixedZone("CEST", 2*3600))
	text, _ := ocambaquery.GteLt(july, july.AddDate(0, 1, 0)).MarshalText()
	fmt.Println(string(text))
	// Output: rl:2024-06-30 22:00:00,2024-07-31 22:00:00
}
