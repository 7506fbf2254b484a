package primatimequery

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/onecall/onecall/scalar"
)

// Expr is a field, or something calculated from fields. The zero value is not
// valid.
type Expr struct{ term term }

// Value is what an [Expr] can be compared with. A time is sent in UTC, to the
// millisecond.
type Value interface {
	~string | ~bool | time.Time | Number
}

// Number is what an [Expr] can be calculated with.
type Number interface {
	~int | ~int32 | ~int64 | ~float64 | scalar.Decimal | Expr
}

// term is a piece of a filter's text, or the reason why there is none.
type term struct {
	text     string
	compound bool // it needs parentheses to be an operand
	err      error
}

func failed(format string, args ...any) term { return term{err: fmt.Errorf(format, args...)} }

func (t term) check() error {
	if t.err == nil && t.text == "" {
		return errors.New("an operand is a zero Expr or Filter")
	}
	return t.err
}

func (t term) operand() string {
	if t.compound {
		return "(" + t.text + ")"
	}
	return t.text
}

func infix(operator string, operands ...term) term {
	out := term{compound: true}
	texts := make([]string, len(operands))
	for i, t := range operands {
		texts[i], out.err = t.operand(), cmp.Or(out.err, t.check())
	}
	out.text = strings.Join(texts, " "+operator+" ")
	return out
}

func function(name string, args ...term) Expr {
	var out term
	texts := make([]string, len(args))
	for i, t := range args {
		texts[i], out.err = t.text, cmp.Or(out.err, t.check())
	}
	out.text = name + "(" + strings.Join(texts, ",") + ")"
	return Expr{out}
}

var (
	fieldPath = regexp.MustCompile(`^[A-Za-z]\w*(?:/[A-Za-z]\w*)*$`)
	keywords  = strings.Fields("eq ne gt ge lt le and or not add sub mul div mod null true false datetime asc desc")
)

// Field names a field as it is spelled in JSON, like "priceBudget", or one
// reached through references, like "client/id". Anything else is an error.
func Field(path string) Expr {
	if !fieldPath.MatchString(path) || slices.Contains(keywords, strings.ToLower(path)) {
		return Expr{failed("%q is not the name of a field", path)}
	}
	return Expr{term{text: path}}
}

func literal[V Value](value V) term {
	switch v := any(value).(type) {
	case Expr:
		return v.term
	case time.Time:
		if v = v.UTC(); v.Year() < 1 || v.Year() > 9999 {
			return failed("the year %d does not have four digits", v.Year())
		}
		layout := "2006-01-02T15:04:05.000Z"
		if v.Nanosecond() < int(time.Millisecond) {
			layout = "2006-01-02T15:04:05Z"
		}
		return term{text: "datetime'" + v.Format(layout) + "'"}
	case scalar.Decimal:
		if !strings.ContainsAny(v.String(), "eE") {
			return term{text: v.String()}
		}
		places, _ := v.Rat().FloatPrec() // a decimal always ends
		return term{text: v.Rat().FloatString(places)}
	}

	switch v := reflect.ValueOf(value); v.Kind() {
	case reflect.String:
		if !utf8.ValidString(v.String()) {
			return failed("the text %q is not UTF-8", v.String())
		}
		return term{text: "'" + strings.ReplaceAll(v.String(), "'", "''") + "'"}
	case reflect.Bool:
		return term{text: strconv.FormatBool(v.Bool())}
	case reflect.Float64:
		if math.IsNaN(v.Float()) || math.IsInf(v.Float(), 0) {
			return failed("%v is not a number that a filter can hold", v.Float())
		}
		return term{text: strconv.FormatFloat(v.Float(), 'f', -1, 64)}
	default:
		return term{text: strconv.FormatInt(v.Int(), 10)}
	}
}

// Add is e plus n.
func Add[N Number](e Expr, n N) Expr { return Expr{infix("add", e.term, literal(n))} }

// Sub is e minus n.
func Sub[N Number](e Expr, n N) Expr { return Expr{infix("sub", e.term, literal(n))} }

// Mul is e times n.
func Mul[N Number](e Expr, n N) Expr { return Expr{infix("mul", e.term, literal(n))} }

// Div is e divided by n.
func Div[N Number](e Expr, n N) Expr { return Expr{infix("div", e.term, literal(n))} }

// Mod is what remains when e is divided by n.
func Mod[N Number](e Expr, n N) Expr { return Expr{infix("mod", e.term, literal(n))} }

// Length is the number of characters in e.
func Length(e Expr) Expr { return function("length", e.term) }

// IndexOf is the place where text first occurs in e, counted from 0.
func IndexOf(e Expr, text string) Expr { return function("indexof", e.term, literal(text)) }

// Substring is the rest of e from a place, counted from 0.
func Substring(e Expr, start int) Expr { return function("substring", e.term, position(start)) }

// SubstringN is at most n characters of e from a place, counted from 0.
func SubstringN(e Expr, start, n int) Expr {
	return function("substring", e.term, position(start), position(n))
}

func position(n int) term {
	if n < 0 {
		return failed("a substring's start or length is %d", n)
	}
	return literal(n)
}

// ToLower is e in lower case.
func ToLower(e Expr) Expr { return function("tolower", e.term) }

// ToUpper is e in upper case.
func ToUpper(e Expr) Expr { return function("toupper", e.term) }

// Concat is e followed by a text or another Expr.
func Concat[T ~string | Expr](e Expr, more T) Expr { return function("concat", e.term, literal(more)) }
