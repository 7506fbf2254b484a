package model

import (
	"encoding"
	"encoding/json"
	"errors"
	"reflect"
	"strconv"
	"strings"
	"time"

	"github.com/onecall/onecall/model/internal/wire"
	"github.com/onecall/onecall/scalar"
)

// isCollection reports whether a value is sent as several texts.
func isCollection(v reflect.Value) bool {
	return (v.Kind() == reflect.Slice && v.Type().Elem().Kind() != reflect.Uint8 || v.Kind() == reflect.Map && v.Type().Key().Kind() == reflect.String) &&
		!reflect.PointerTo(v.Type()).Implements(reflect.TypeFor[encoding.TextMarshaler]())
}

// text returns a single value as the vendor spells it.
func (p *param) text(v reflect.Value) (string, error) {
	for v.Kind() == reflect.Pointer || v.Kind() == reflect.Interface {
		if v.IsNil() {
			return "", errors.New("an element is nil")
		}
		v = v.Elem()
	}
	if !v.CanAddr() { // its methods may be the pointer's
		copied := reflect.New(v.Type()).Elem()
		copied.Set(v)
		v = copied
	}
	switch value := v.Addr().Interface().(type) {
	case *time.Time:
		return wire.TimeText(*value, p.has)
	case *scalar.Secret:
		return string(*value), nil
	case *json.RawMessage:
		return string(*value), nil
	case encoding.TextMarshaler:
		if isNoDate(value) {
			return "", errors.New("the date is not set: leave the parameter nil to send none")
		}
		text, err := value.MarshalText()
		if p.has("space") {
			return strings.Replace(string(text), "T", " ", 1), err
		}
		return string(text), err
	}
	switch {
	case v.Kind() == reflect.String:
		return v.String(), nil
	case v.Kind() == reflect.Bool && !p.has("flag"):
		return strconv.FormatBool(v.Bool()), nil
	case v.Kind() == reflect.Bool && v.Bool():
		return "1", nil
	case v.Kind() == reflect.Bool:
		return "0", nil
	case v.CanInt():
		return strconv.FormatInt(v.Int(), 10), nil
	case v.CanFloat():
		number, err := scalar.DecimalFromFloat(v.Float())
		return number.String(), err
	}
	return "", errors.New(v.Type().String() + " has no text form")
}

// isNoDate reports whether a value would be written as a date of zeros, by which a
// server would filter in a way that nobody meant.
func isNoDate(value encoding.TextMarshaler) bool {
	switch date := value.(type) {
	case *scalar.Date:
		return date.IsZero()
	case *scalar.ShopTime:
		return date.IsZero()
	}
	return false
}
