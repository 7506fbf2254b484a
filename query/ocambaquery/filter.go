package ocambaquery

import (
	"errors"
	"fmt"
	"reflect"
	"strings"
	"time"

	"github.com/onecall/onecall/scalar"
)

// Value is the type of a field that can be filtered.
type Value interface {
	~string | ~int | ~int64 | bool | time.Time | scalar.Date | scalar.Decimal
}

// Filter is a condition on a field of type T. The zero Filter is no condition,
// and is not sent.
type Filter[T Value] struct {
	text string
	err  error
}

// MarshalText returns the parameter's value, unescaped, or why it has none.
func (f Filter[T]) MarshalText() ([]byte, error) {
	if f.err != nil {
		return nil, f.err
	}
	return []byte(f.text), nil
}

// Eq matches a field that equals v.
func Eq[T Value](v T) Filter[T] {
	f := compare("eq", v)
	// The operator is optional, and the bare form is the one that the Core API's
	// pages show. It stays wherever the value could be read as more than a value.
	if bare := strings.TrimPrefix(f.text, "eq:"); !strings.ContainsAny(bare, ":,") {
		f.text = bare
	}
	return f
}

// Neq matches a field that differs from v.
func Neq[T Value](v T) Filter[T] { return compare("neq", v) }

// Gt matches a field that is greater than v.
func Gt[T Value](v T) Filter[T] { return compare("gt", v) }

// Gte matches a field that is v or greater.
func Gte[T Value](v T) Filter[T] { return compare("gte", v) }

// Lt matches a field that is less than v.
func Lt[T Value](v T) Filter[T] { return compare("lt", v) }

// Lte matches a field that is v or less.
func Lte[T Value](v T) Filter[T] { return compare("lte", v) }

// In matches a field that equals one of the values. There must be at least one.
func In[T Value](values ...T) Filter[T] { return list("in", values...) }

// NotIn matches a field that equals none of the values. There must be at least one.
func NotIn[T Value](values ...T) Filter[T] { return list("nin", values...) }

// IsNull matches a field that has no value. Ocamba spells it "isn:".
func IsNull[T Value]() Filter[T] { return Filter[T]{text: "isn:"} }

// NotNull matches a field that has a value. Ocamba spells it "is:".
func NotNull[T Value]() Filter[T] { return Filter[T]{text: "is:"} }

// Between matches low <= field <= high.
func Between[T Value](low, high T) Filter[T] { return list("rf", low, high) }

// GtLt matches low < field < high.
func GtLt[T Value](low, high T) Filter[T] { return list("r", low, high) }

// GteLt matches low <= field < high, as for consecutive periods.
func GteLt[T Value](low, high T) Filter[T] { return list("rl", low, high) }

// GtLte matches low < field <= high.
func GtLte[T Value](low, high T) Filter[T] { return list("rr", low, high) }

func compare[T Value](op string, v T) Filter[T] {
	text, err := format(v)
	return Filter[T]{op + ":" + text, err}
}

func list[T Value](op string, values ...T) Filter[T] {
	if len(values) == 0 {
		return Filter[T]{err: errors.New("the filter's list is empty")}
	}
	texts := make([]string, len(values))
	for i, v := range values {
		text, err := format(v)
		if strings.Contains(text, ",") {
			err = fmt.Errorf("%q has a comma, so it cannot be one value of a list or range", text)
		}
		if err != nil {
			return Filter[T]{err: err}
		}
		texts[i] = text
	}
	return Filter[T]{text: op + ":" + strings.Join(texts, ",")}
}

func format[T Value](value T) (string, error) {
	switch v := any(value).(type) {
	case bool:
		if v {
			return "1", nil
		}
		return "0", nil
	case time.Time:
		if v = v.UTC(); v.IsZero() || v.Year() < 1 || v.Year() > 9999 {
			return "", fmt.Errorf("the filter's time, %v, is unset or out of range", v)
		}
		return v.Format(time.DateTime), nil
	case scalar.Date:
		if v.IsZero() {
			return "", errors.New("the filter's date is unset")
		}
		text, err := v.MarshalText()
		return string(text), err
	case scalar.Decimal:
		return v.String(), nil
	}
	// Reflection passes over any String method of a named type.
	switch v := reflect.ValueOf(value); {
	case v.CanInt():
		return fmt.Sprint(v.Int()), nil
	case v.Len() == 0:
		return "", errors.New("the filter's value is empty: use IsNull to match a field that has none")
	default:
		return v.String(), nil
	}
}
