package model

import (
	"encoding"
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"strconv"
	"strings"
	"time"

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
		return p.timeText(value.UTC())
	case *scalar.Secret:
		return string(*value), nil
	case *json.RawMessage:
		return string(*value), nil
	case encoding.TextMarshaler:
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

func (p *param) timeText(t time.Time) (string, error) {
	switch {
	case p.has("epoch"):
		return "/Date(" + strconv.FormatInt(t.UnixMilli(), 10) + ")/", nil
	case t.Year() < 0 || t.Year() > 9999:
		return "", fmt.Errorf("the year %d cannot be written", t.Year())
	case p.has("gmt"):
		return t.Format(time.DateTime), nil
	case p.has("millis"):
		return t.Format("2006-01-02T15:04:05.000Z"), nil
	}
	return t.Format(time.RFC3339), nil
}
