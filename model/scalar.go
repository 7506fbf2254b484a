package model

import (
	"bytes"
	"encoding"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"reflect"
	"strconv"
	"strings"
	"time"

	"github.com/go-json-experiment/json/jsontext"

	"github.com/onecall/onecall/scalar"
)

// scalar decodes a value that is neither a model nor a collection of them.
func (d *decoder) scalar(raw jsontext.Value, p *plan, v reflect.Value) (present bool, err error) {
	if p.kind == kindForeign {
		dec := json.NewDecoder(bytes.NewReader(raw))
		dec.UseNumber()
		return true, dec.Decode(v.Addr().Interface())
	}
	if raw[0] == '{' || raw[0] == '[' {
		return false, mismatch(raw, "a single value")
	}
	text := unquote(raw)
	if d.lenient && p.kind != kindString {
		if text = bytes.TrimSpace(text); len(text) == 0 {
			return false, nil
		}
	}
	switch p.kind {
	case kindString:
		if raw[0] != '"' && (!d.lenient || raw.Kind() != '0') {
			return false, mismatch(raw, "a string")
		}
		v.SetString(string(text))
	case kindBool:
		value := string(text) == "true" || string(text) == "1"
		known := value || string(text) == "false" || string(text) == "0"
		if !known || raw[0] != 't' && raw[0] != 'f' && !d.lenient && !p.wire.has("flag") {
			return false, mismatch(raw, "a boolean")
		}
		v.SetBool(value)
	case kindInt:
		n, ok := parseInt(text)
		if !ok || v.OverflowInt(n) {
			return false, mismatch(raw, "an integer in range")
		}
		v.SetInt(n)
	case kindFloat:
		number, err := scalar.ParseDecimal(string(text))
		f := number.Float64()
		if err != nil || math.IsInf(f, 0) {
			return false, mismatch(raw, "a number in range")
		}
		v.SetFloat(f)
	case kindDecimal:
		return true, v.Addr().Interface().(*scalar.Decimal).UnmarshalText(text)
	case kindDate, kindShopTime:
		err := v.Addr().Interface().(encoding.TextUnmarshaler).UnmarshalText(text)
		return d.input || !v.IsZero(), err
	case kindTime:
		if string(text) == "0000-00-00 00:00:00" {
			return false, nil
		}
		t, ok := parseTime(string(text), p.wire)
		if !ok {
			return false, mismatch(raw, "a time")
		}
		*v.Addr().Interface().(*time.Time) = t
	}
	return true, nil
}

// parseInt takes any spelling of a whole number, such as 3.0000.
func parseInt(text []byte) (int64, bool) {
	if n, err := strconv.ParseInt(string(text), 10, 64); err == nil {
		return n, true
	}
	number, err := scalar.ParseDecimal(string(text))
	n, whole := number.Int64()
	return n, err == nil && whole
}

// parseTime reads the field's own form, or else RFC 3339. The result is in UTC.
func parseTime(text string, w wire) (time.Time, bool) {
	var t time.Time
	var err error
	switch {
	case strings.HasPrefix(text, "/Date("):
		t, err = parseEpoch(text)
	case w.has("gmt") && len(text) == len(time.DateOnly):
		t, err = time.Parse(time.DateOnly, text)
	case w.has("gmt") && !strings.Contains(text, "T"):
		t, err = time.Parse(time.DateTime, text)
	default:
		if t, err = time.Parse(time.RFC3339, text); err != nil {
			t, err = time.Parse("2006-01-02T15:04:05Z0700", text)
		}
		if err != nil { // Oro takes a time without seconds
			t, err = time.Parse("2006-01-02T15:04Z07:00", text)
		}
	}
	t = t.UTC()
	return t, err == nil && (w.has("epoch") || writableYear(t))
}

// parseEpoch reads /Date(ms)/. The milliseconds are UTC even when an offset
// follows them, which only says where the writer was.
func parseEpoch(text string) (time.Time, error) {
	digits, ok := strings.CutSuffix(strings.TrimPrefix(text, "/Date("), ")/")
	if !ok {
		return time.Time{}, strconv.ErrSyntax
	}
	if i := strings.LastIndexAny(digits, "+-"); i > 0 {
		if _, err := time.Parse("-0700", digits[i:]); err != nil {
			return time.Time{}, err
		}
		digits = digits[:i]
	}
	ms, err := strconv.ParseInt(digits, 10, 64)
	return time.UnixMilli(ms), err
}

func writableYear(t time.Time) bool { return 0 <= t.Year() && t.Year() <= 9999 }

// formatTime writes the field's form. If exact is set, it keeps digits that the
// form has no room for.
func formatTime(t time.Time, w wire, exact bool) (string, error) {
	t = t.UTC()
	layout, unit := time.RFC3339, time.Second
	switch {
	case w.has("epoch"):
		layout, unit = "", time.Millisecond
	case w.has("gmt"):
		layout = time.DateTime
	case w.has("millis"):
		layout, unit = "2006-01-02T15:04:05.000Z", time.Millisecond
	}
	if exact && t.Nanosecond()%int(unit) != 0 {
		layout = time.RFC3339Nano
	}
	if layout == "" {
		return "/Date(" + strconv.FormatInt(t.UnixMilli(), 10) + ")/", nil
	}
	if !writableYear(t) {
		return "", fmt.Errorf("the year %d cannot be written", t.Year())
	}
	return t.Format(layout), nil
}

// format returns the text of a scalar, and whether JSON has it in quotes.
func format(p *plan, v reflect.Value, exact bool) (text string, quoted bool, err error) {
	switch p.kind {
	case kindString:
		return v.String(), true, nil
	case kindBool:
		text = strconv.FormatBool(v.Bool())
		if p.wire.has("flag") {
			if text = "0"; v.Bool() {
				text = "1"
			}
		}
	case kindInt:
		text = strconv.FormatInt(v.Int(), 10)
	case kindFloat:
		number, err := scalar.DecimalFromFloat(v.Float())
		return number.String(), p.wire.has("string"), err
	case kindDecimal:
		text = v.Interface().(scalar.Decimal).String()
	case kindTime:
		text, err = formatTime(v.Interface().(time.Time), p.wire, exact)
		return text, true, err
	default:
		return formatText(p, v)
	}
	return text, p.wire.has("string"), nil
}

func formatText(p *plan, v reflect.Value) (text string, quoted bool, err error) {
	marshaler, ok := reflect.TypeAssert[encoding.TextMarshaler](v)
	if !ok && v.CanAddr() {
		marshaler, ok = reflect.TypeAssert[encoding.TextMarshaler](v.Addr())
	}
	switch {
	case ok:
		data, err := marshaler.MarshalText()
		if text = string(data); p.kind == kindShopTime && p.wire.has("space") {
			text = strings.Replace(text, "T", " ", 1)
		}
		return text, true, err
	case v.Kind() == reflect.String:
		return v.String(), true, nil
	}
	return "", false, errors.New(p.typ.String() + " has no text form")
}
