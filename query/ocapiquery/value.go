package ocapiquery

import (
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/onecall/onecall/scalar"
)

// Value is what a field can be compared with, the enums of the models included.
// An integer or Decimal is written with all its digits, and a float64 with the
// fewest that identify it. A time is written in UTC, cut to the millisecond. A
// zero time or date, NaN and an infinity are mistakes.
type Value interface {
	~string | ~bool | ~int | ~int32 | ~int64 | ~uint | ~uint32 | ~uint64 | ~float64 |
		scalar.Decimal | scalar.Date | time.Time
}

func encode[V Value](value V) (json.RawMessage, error) {
	if t, ok := any(value).(time.Time); ok {
		if t = t.UTC(); t.IsZero() || t.Year() < 1 || t.Year() > 9999 {
			return nil, fmt.Errorf("the time %v is not set, or out of range", t)
		}
		return json.Marshal(t.Format("2006-01-02T15:04:05.000Z"))
	}
	if d, ok := any(value).(scalar.Date); ok && d.IsZero() {
		return nil, errors.New("the date is not set")
	}
	// encoding/json would replace the bad bytes, and so search for something else.
	if v := reflect.ValueOf(value); v.Kind() == reflect.String && !utf8.ValidString(v.String()) {
		return nil, errors.New("a value is not UTF-8")
	}
	return json.Marshal(value)
}

func checkFields(fields ...string) error {
	if len(fields) == 0 {
		return errors.New("there is no field")
	}
	for _, field := range fields {
		if err := checkName("a field's name", field); err != nil {
			return err
		}
	}
	return nil
}

func checkName(what, text string) error {
	switch {
	case strings.TrimSpace(text) == "":
		return errors.New(what + " is empty")
	case !utf8.ValidString(text):
		return errors.New(what + " is not UTF-8")
	}
	return nil
}
