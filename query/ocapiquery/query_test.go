package ocapiquery_test

import (
	"encoding/json"
	"math"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/gen/ocapishop"
	q "github.com/onecall/onecall/query/ocapiquery"
	"github.com/onecall/onecall/scalar"
)

const (
	all       = `{"match_all_query":{}}`
	nullQuery = `{"term_query":{"fields":["a"],"operator":"is_null"}}`
	nullTerm  = `{"term_filter":{"field":"a","operator":"is_null"}}`
)

func term(operator, values string) string {
	return `{"term_query":{"fields":["a"],"operator":"` + operator + `","values":[` + values + `]}}`
}

func filtered(filter string) string {
	return `{"filtered_query":{"filter":` + filter + `,"query":` + all + `}}`
}

func TestQueries(t *testing.T) {
	moment := time.Date(2031, 3, 8, 5, 15, 0, 1_900_000, time.FixedZone("", 3600))
	null := q.IsNull("a")
	for want, query := range map[string]q.Query{
		all:                                q.MatchAll(),
		nullQuery:                          null,
		term("is", `"x\",y"`):              q.Eq("a", `x",y`),
		term("is", `""`):                   q.Eq("a", ""),
		term("neq", "false"):               q.Neq("a", false),
		term("one_of", `"new","open"`):     q.In("a", ocapishop.OrderStatusNew, ocapishop.OrderStatusOpen),
		term("not_in", "9007199254740993"): q.NotIn("a", int64(9007199254740993)),
		term("less", "19.90"):              q.Lt("a", scalar.MustDecimal("19.90")),
		term("less", "0.1"):                q.Lt("a", 0.1),
		term("greater", `"2031-03-08"`):    q.Gt("a", scalar.DateOf(moment)),
		term("greater", `"2031-03-08T04:15:00.001Z"`): q.Gt("a", moment),

		`{"term_query":{"fields":["a","b"],"operator":"is_not_null"}}`: q.NotNull("a").OrIn("b"),
		`{"text_query":{"fields":["a","b"],"search_phrase":"x y"}}`:    q.Text("x y", "a", "b"),
		`{"nested_query":{"path":"p","query":` + nullQuery + `}}`:      q.Nested("p", null),
		`{"bool_query":{"must":[` + all + `,` + nullQuery + `]}}`:      q.And(q.MatchAll(), null),
		`{"bool_query":{"should":[` + nullQuery + `]}}`:                q.Or(null),
		`{"bool_query":{"must_not":[` + nullQuery + `]}}`:              q.Not(null),

		`{"bool_query":{"must":[` + all + `],"must_not":[` + nullQuery + `]}}`: q.Bool([]q.Query{q.MatchAll()}, []q.Query{}, []q.Query{null}),

		filtered(`{"range_filter":{"field":"a","from":0,"from_inclusive":true,"to":2,"to_inclusive":false}}`): q.Range("a", q.Before(2), q.From(0)),
		filtered(`{"range_filter":{"field":"a","from":1,"from_inclusive":false}}`):                            q.Range("a", q.After(1)),
	} {
		got, err := json.Marshal(query)
		require.NoError(t, err, want)
		assert.Equal(t, want, string(got))

		var saved q.Query
		require.NoError(t, json.Unmarshal(got, &saved))
		got, err = json.Marshal(saved)
		require.NoError(t, err)
		assert.Equal(t, want, string(got), "after being read")
	}
}

func TestFilters(t *testing.T) {
	null := q.IsNull("a")
	boolean := func(operator string) string {
		return `{"bool_filter":{"filters":[` + nullTerm + `],"operator":"` + operator + `"}}`
	}
	span := func(mode string) string {
		return `{"range2_filter":{"filter_mode":"` + mode + `","from_field":"a","to_field":"b","to_inclusive":true,"to_value":2}}`
	}
	for want, filter := range map[string]q.Query{
		nullTerm:           null,
		boolean("and"):     q.And(null),
		boolean("or"):      q.Or(null),
		boolean("not"):     q.Not(null),
		span("overlap"):    q.Overlapping("a", "b", q.To(2)),
		span("containing"): q.Containing("a", "b", q.To(2)),
		span("contained"):  q.Contained("a", "b", q.To(2)),

		`{"term_filter":{"field":"a","operator":"is","values":[1]}}`:                          q.Eq("a", 1),
		`{"query_filter":{"query":{"term_query":{"fields":["a","b"],"operator":"is_null"}}}}`: null.OrIn("b"),
	} {
		got, err := json.Marshal(q.Filtered(q.MatchAll(), filter))
		require.NoError(t, err, want)
		assert.Equal(t, filtered(want), string(got))
	}
}

func TestMistakes(t *testing.T) {
	for _, tc := range []struct {
		query q.Query
		want  string
	}{
		{q.Query{}, "not set"},
		{q.Eq(" ", 1), "name is empty"},
		{q.IsNull("\xff"), "not UTF-8"},
		{q.Eq("a", ocapishop.OrderStatus("\xff")), "not UTF-8"},
		{q.In[string]("a"), `"a" one_of: there is no value`},
		{q.NotIn[int]("a").OrIn("b"), "there is no value"},
		{q.Lt("a", math.NaN()), "NaN"},
		{q.Lt("a", time.Time{}), "not set"},
		{q.Lt("a", time.Date(10000, 1, 1, 0, 0, 0, 0, time.UTC)), "out of range"},
		{q.Lt("a", scalar.Date{}), `"a" less`},
		{q.MatchAll().OrIn("b"), "not a comparison"},
		{q.Text("", "a"), "phrase is empty"},
		{q.Text("x"), "there is no field"},
		{q.Or(), "no condition"},
		{q.Nested("", q.MatchAll()), "path is empty"},
		{q.Range("a"), "no bound"},
		{q.Range("a", q.Bound{}), "bound is not set"},
		{q.Range("a", q.From(math.Inf(1))), "Inf"},
		{q.Range("a", q.From(1), q.After(2)), "same end"},
		{q.Contained("a", "", q.To(1)), "name is empty"},
	} {
		for _, query := range []q.Query{
			tc.query, q.And(q.MatchAll(), q.Not(tc.query)), q.Nested("p", tc.query),
			q.Filtered(q.MatchAll(), tc.query), q.Filtered(tc.query, q.MatchAll()),
		} {
			_, err := json.Marshal(query)
			assert.ErrorContains(t, err, tc.want)
		}
	}
	for _, saved := range []string{`{}`, `[]`, `{"range_filter":{}}`, `{"term_query":{},"text_query":{}}`} {
		assert.Error(t, json.Unmarshal([]byte(saved), new(q.Query)), saved)
	}
}

func TestQueryIsImmutable(t *testing.T) {
	fields := []string{"a"}
	query := q.Text("x", fields...)
	fields[0] = "b"
	got, err := json.Marshal(query)
	require.NoError(t, err)
	assert.Contains(t, string(got), `["a"]`)
}

func TestSelect(t *testing.T) {
	for given, want := range map[q.Select]string{
		"":                            "(**)",
		"(*)":                         "(*)",
		"(total)":                     "(total)",
		" (count, total) ":            "(count, total)",
		"(-query,-sorts)":             "(-query,-sorts)",
		"(hits.(id,total,**))":        "(hits.(id,total,**),total)",
		"(hits[?(@.id=='),')].(id))":  "(hits[?(@.id=='),')].(id),total)",
		"(hits.(-price),-sorts,next)": "(hits.(-price),-sorts,next,total)",
	} {
		got, err := given.MarshalText()
		require.NoError(t, err, given)
		assert.Equal(t, want, string(got))
	}
	for _, given := range []q.Select{"id", "(", "()", "(a,)", "(a),(b)", "(a.(b)", "(a')", "(**,-total)"} {
		_, err := given.MarshalText()
		assert.Error(t, err, given)
	}
}

func TestSort(t *testing.T) {
	sorts := []q.Sort{{Field: "a"}, {Field: "b", Descending: true}}
	data, err := json.Marshal(sorts)
	require.NoError(t, err)
	assert.JSONEq(t, `[{"field":"a","sort_order":"asc"},{"field":"b","sort_order":"desc"}]`, string(data))

	var read []q.Sort
	require.NoError(t, json.Unmarshal(data, &read))
	assert.Equal(t, sorts, read)
	assert.Error(t, json.Unmarshal([]byte(`{"field":"a","sort_order":"up"}`), new(q.Sort)))
}
