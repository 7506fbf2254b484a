package primatimequery_test

import (
	"encoding"
	"fmt"
	"math"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	q "github.com/onecall/onecall/query/primatimequery"
	"github.com/onecall/onecall/scalar"
)

var a, b = q.Field("a"), q.Field("b/c")

func TestText(t *testing.T) {
	type category string
	one, two := q.Eq(a, 1), q.Neq(b, int64(math.MaxInt64))
	for want, value := range map[string]encoding.TextMarshaler{
		"":                              q.And(q.Filter{}, q.And()),
		"a eq 1":                        q.Or(q.And(q.Filter{}, one)),
		"b/c ne 9223372036854775807":    two,
		"a gt b/c":                      q.Gt(a, b),
		"a ge 1000000000000000000000":   q.Gte(a, 1e21),
		"a lt -19.90":                   q.Lt(a, scalar.MustDecimal("-19.90")),
		"a le 0.0015":                   q.Lte(a, scalar.MustDecimal("1.5e-3")),
		"a eq false":                    q.Eq(a, false),
		"a eq 'WORK'":                   q.Eq(a, category("WORK")),
		"a eq 'null'":                   q.Eq(a, "null"),
		"a eq ''' or ''''(,'":           q.Eq(a, "' or ''(,"),
		"a eq null":                     q.IsNull(a),
		"a ne null":                     q.NotNull(a),
		"not (a eq 1)":                  q.Not(one),
		"((a add 1) mul 2) eq 3":        q.Eq(q.Mul(q.Add(a, 1), 2), 3),
		"(a sub (a div 2)) eq 3":        q.Eq(q.Sub(a, q.Div(a, 2)), 3),
		"(a mod 2) eq 0":                q.Eq(q.Mod(a, 2), 0),
		"substringof('x',a) eq true":    q.Contains(a, "x"),
		"startswith(a,'''') eq true":    q.StartsWith(a, "'"),
		"endswith(a,'x') eq true":       q.EndsWith(a, "x"),
		"indexof(a,'x') eq length(b/c)": q.Eq(q.IndexOf(a, "x"), q.Length(b)),
		"b/c desc":                      q.Desc("b/c"),
		"id asc":                        q.Asc("id"),

		"substring(a,1) eq substring(a,0,2)":      q.Eq(q.Substring(a, 1), q.SubstringN(a, 0, 2)),
		"concat(tolower(a),'x') eq toupper(a)":    q.Eq(q.Concat(q.ToLower(a), "x"), q.ToUpper(a)),
		"((a eq 1) or (a eq 1)) and (a eq 1)":     q.And(q.Or(one, one), one),
		"a eq datetime'2025-12-31T23:30:00Z'":     q.Eq(a, time.Date(2026, 1, 1, 0, 30, 0, 999, time.FixedZone("", 3600))),
		"a eq datetime'2026-01-01T00:00:00.250Z'": q.Eq(a, time.Date(2026, 1, 1, 0, 0, 0, 250e6, time.UTC)),
	} {
		text, err := value.MarshalText()
		require.NoError(t, err, want)
		assert.Equal(t, want, string(text))
	}
}

func TestMistakes(t *testing.T) {
	mistakes := []encoding.TextMarshaler{
		q.Eq(q.Expr{}, 1), q.Eq(a, q.Expr{}), q.Contains(q.ToLower(q.Expr{}), "x"), q.Eq(a, math.NaN()), q.Eq(a, math.Inf(1)),
		q.Eq(a, "\xff"), q.Eq(a, time.Date(10000, 1, 1, 0, 0, 0, 0, time.UTC)), q.Eq(q.Substring(a, -1), ""),
		q.Or(), q.Or(q.Filter{}), q.Or(q.Eq(a, 1), q.Filter{}), q.Not(q.Filter{}), q.And(q.Or()), q.Order{},
	}
	for _, name := range []string{"", "a b", "a'", "a)", "a,b", "a/", "/a", "a//b", "1", "null", "TRUE", "not", "a\n", "é"} {
		mistakes = append(mistakes, q.And(q.Eq(a, 1), q.Not(q.IsNull(q.Field(name)))), q.Asc(name))
	}
	for i, mistake := range mistakes {
		text, err := mistake.MarshalText()
		assert.Error(t, err, "mistake %d gave %q", i, text)
	}
	assert.Equal(t, `invalid filter: "a b" is not the name of a field`, q.IsNull(q.Field("a b")).String())
}

func Example() {
	done := q.Field("done")
	fmt.Println(q.And(
		q.Eq(q.Field("project/name"), "O'Neil's barn"),
		q.Or(q.Eq(done, false), q.IsNull(done)),
	))
	// Output: (project/name eq 'O''Neil''s barn') and ((done eq false) or (done eq null))
}

func ExampleGte() {
	fmt.Println(q.Gte(q.Field("start"), time.Date(2026, time.March, 1, 0, 0, 0, 0, time.UTC)))
	// Output: start ge datetime'2026-03-01T00:00:00Z'
}
