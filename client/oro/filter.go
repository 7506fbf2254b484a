package oro

import (
	"cmp"
	"encoding"
	"errors"
	"fmt"
	"math"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/onecall/onecall/scalar"
)

// Operator is a comparison for [Where]. A field allows only some: text usually
// has the first four, and numbers and times the first eight. An installation may
// enable the rest, and add its own.
type Operator string

// The operators. Exists and Empty take a bool.
const (
	Equal          Operator = "eq"
	NotEqual       Operator = "neq"
	NotEqualOrNull Operator = "neq_or_null"
	Exists         Operator = "exists"
	Less           Operator = "lt"
	LessOrEqual    Operator = "lte"
	Greater        Operator = "gt"
	GreaterOrEqual Operator = "gte"
	Contains       Operator = "contains"
	NotContains    Operator = "not_contains"
	StartsWith     Operator = "starts_with"
	NotStartsWith  Operator = "not_starts_with"
	EndsWith       Operator = "ends_with"
	NotEndsWith    Operator = "not_ends_with"
	Empty          Operator = "empty"
)

var (
	listOperators = []Operator{Equal, NotEqual, NotEqualOrNull, Contains, NotContains}
	likeOperators = []Operator{Contains, NotContains, StartsWith, NotStartsWith, EndsWith, NotEndsWith}

	// fieldName is all that Oro reads as the name of a filter. It would skip any other.
	fieldName = regexp.MustCompile(`^\w[\w.-]*$`)
)

// Filter keeps the records whose field equals value. The field is an attribute, a
// relationship, "id", or a path such as "product.sku". The value is a string, a
// number, a bool, a [time.Time], or an [encoding.TextMarshaler] such as a
// scalar.Decimal or scalar.Date. Several filters must all hold, and a field can
// have only one.
//
// A slice of values means any of them, and may be of any length: a long one is
// spread over several requests. An empty slice matches nothing.
//
// Oro has no way to quote a value. So one that is blank, or holds a comma, ".." or
// a control character, is refused with batch.ErrInvalid.
func Filter(field string, value any) ReadOption { return Where(field, Equal, value) }

// Where is [Filter] with another comparison. NotEqual and NotEqualOrNull take a
// slice too, as do Contains and NotContains on a to-many relationship. The
// operators that match part of a text refuse %, _ and \, which the server would
// read as a pattern.
func Where(field string, op Operator, value any) ReadOption {
	values, err := filterValues(op, value)
	return where(condition{Field: field, Operator: op, Values: values}, err)
}

// Between keeps the records whose field, a number, date or time, is from low to
// high. Both are included.
func Between[T any](field string, low, high T) ReadOption {
	from, errLow := filterValue(GreaterOrEqual, reflect.ValueOf(low))
	to, errHigh := filterValue(LessOrEqual, reflect.ValueOf(high))
	err := cmp.Or(errLow, errHigh)
	if err == nil && (!ordered.MatchString(from) || !ordered.MatchString(to)) {
		err = errors.New("a range needs numbers, dates or times")
	}
	return where(condition{Field: field, Operator: Equal, Values: []string{from + ".." + to}}, err)
}

var ordered = regexp.MustCompile(`^-?\d([\d.:TZ+-]*[\dZ])?$`)

func where(c condition, err error) ReadOption {
	return func(q *query) {
		if err != nil {
			q.refuse(fmt.Errorf("the filter on %.80q: %w", c.Field, err))
		} else {
			q.add(c)
		}
	}
}

// condition is one filter.
type condition struct {
	Field    string
	Operator Operator
	Values   []string
}

func (c condition) isEmpty() bool { return len(c.Values) == 0 }

// parameter always names an operator other than Equal, and that too where the
// field's name could be taken for one.
func (c condition) parameter() string {
	name := "filter[" + c.Field + "]"
	looksLikeOperator := slices.Contains([]Operator{Empty, Exists, Contains}, Operator(c.Field))
	if c.Operator != Equal || looksLikeOperator {
		name += "[" + string(c.Operator) + "]"
	}
	return name
}

func filterValues(op Operator, value any) ([]string, error) {
	v := reflect.ValueOf(value)
	_, text := value.(encoding.TextMarshaler)
	if text || v.Kind() != reflect.Slice && v.Kind() != reflect.Array {
		one, err := filterValue(op, v)
		return []string{one}, err
	}
	switch {
	case v.Type().Elem().Kind() == reflect.Uint8:
		return nil, errors.New("give text as a string, not as bytes")
	case !slices.Contains(listOperators, op):
		return nil, fmt.Errorf("%s takes one value", op)
	case v.Len() == 0 && op != Equal:
		return nil, fmt.Errorf("%s needs at least one value", op)
	}
	values := make([]string, 0, v.Len())
	seen := map[string]bool{}
	for i := range v.Len() {
		one, err := filterValue(op, v.Index(i))
		if err != nil {
			return nil, fmt.Errorf("element %d: %w", i, err)
		}
		if !seen[one] {
			seen[one] = true
			values = append(values, one)
		}
	}
	return values, nil
}

func filterValue(op Operator, v reflect.Value) (string, error) {
	text, err := valueText(op, v)
	if err != nil {
		return "", err
	}
	return text, checkValue(op, text)
}

func checkValue(op Operator, text string) error {
	switch {
	case blank(text):
		return errors.New("the value is blank")
	case !utf8.ValidString(text) || strings.ContainsFunc(text, unicode.IsControl):
		return fmt.Errorf("%.80q has a control character or is not UTF-8", text)
	case strings.Contains(text, ","), strings.Contains(text, ".."):
		return fmt.Errorf(`%.80q has a comma or "..", which the server may read as a list or a range`, text)
	case slices.Contains(likeOperators, op) && strings.ContainsAny(text, `%_\`):
		return fmt.Errorf(`%.80q has a %%, _ or \, which the server would read as a pattern`, text)
	}
	return nil
}

func valueText(op Operator, v reflect.Value) (string, error) {
	for v.Kind() == reflect.Interface || v.Kind() == reflect.Pointer {
		v = v.Elem()
	}
	if !v.IsValid() {
		return "", errors.New("the value is nil: use Where with Exists to find empty fields")
	}
	addressable := reflect.New(v.Type())
	addressable.Elem().Set(v)
	switch value := addressable.Interface().(type) {
	case *time.Time:
		// Oro keeps whole seconds. Rounding this way leaves the same records on each side.
		at := value.UTC().Truncate(time.Second)
		if (op == Less || op == GreaterOrEqual) && !at.Equal(*value) {
			at = at.Add(time.Second)
		}
		return at.Format(time.RFC3339), nil
	case encoding.TextMarshaler:
		if date, ok := value.(*scalar.Date); ok && date.IsZero() {
			return "", errors.New("the date is not set")
		}
		text, err := value.MarshalText()
		return string(text), err
	}
	switch {
	case v.Kind() == reflect.String:
		return v.String(), nil
	case v.Kind() == reflect.Bool:
		return strconv.FormatBool(v.Bool()), nil
	case v.CanInt():
		return strconv.FormatInt(v.Int(), 10), nil
	case v.CanUint():
		return strconv.FormatUint(v.Uint(), 10), nil
	case v.CanFloat() && !math.IsNaN(v.Float()) && !math.IsInf(v.Float(), 0):
		return strconv.FormatFloat(v.Float(), 'f', -1, v.Type().Bits()), nil
	}
	return "", fmt.Errorf("this %s cannot be the value of a filter", v.Type())
}
