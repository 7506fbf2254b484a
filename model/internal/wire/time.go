package wire

import (
	"fmt"
	"strconv"
	"strings"
	"time"
)

// parseTime reads the field's own form, or else RFC 3339. The result is in UTC.
func parseTime(text string, quoted bool, f form) (time.Time, bool) {
	var t time.Time
	var err error
	switch day := len(time.DateOnly); {
	case strings.HasPrefix(text, "/Date("):
		t, err = parseEpoch(text)
	case f.epoch && !quoted: // Primatime sends some dates as bare milliseconds
		t, err = parseMillis(text)
	case f.gmt && len(text) == day:
		t, err = time.Parse(time.DateOnly, text)
	case f.gmt && !strings.Contains(text, "T"):
		// Package time has a short cut for RFC 3339, and for no other layout.
		if len(text) == len(time.DateTime) && text[day] == ' ' {
			if t, err := time.Parse(time.RFC3339, text[:day]+"T"+text[day+1:]+"Z"); err == nil {
				return t, true
			}
		}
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
	return t, err == nil && (f.epoch || writableYear(t))
}

// parseEpoch reads /Date(ms)/. The milliseconds are UTC even when an offset
// follows them, which only says where the writer was.
func parseEpoch(text string) (time.Time, error) {
	digits, ok := strings.CutSuffix(text[len("/Date("):], ")/")
	if !ok {
		return time.Time{}, strconv.ErrSyntax
	}
	if ms, ok := parseDigits(digits); ok {
		return time.UnixMilli(ms), nil
	}
	if i := strings.LastIndexAny(digits, "+-"); i > 0 {
		if _, err := time.Parse("-0700", digits[i:]); err != nil {
			return time.Time{}, err
		}
		digits = digits[:i]
	}
	return parseMillis(digits)
}

func parseMillis(digits string) (time.Time, error) {
	ms, err := strconv.ParseInt(digits, 10, 64)
	return time.UnixMilli(ms), err
}

func writableYear(t time.Time) bool {
	year := t.Year()
	return 0 <= year && year <= 9999
}

// TimeText returns a time in the form that a tag with those options has.
func TimeText(t time.Time, has func(option string) bool) (string, error) {
	text, err := appendTime(nil, t, form{millis: has("millis"), gmt: has("gmt"), epoch: has("epoch")}, false)
	return string(text), err
}

// appendTime writes the field's form. If exact is set, it keeps digits that the
// form has no room for.
func appendTime(dst []byte, t time.Time, f form, exact bool) ([]byte, error) {
	t = t.UTC()
	unit := time.Second
	if f.epoch || f.millis {
		unit = time.Millisecond
	}
	finer := exact && t.Nanosecond()%int(unit) != 0
	switch {
	case f.epoch && !finer:
		return append(strconv.AppendInt(append(dst, "/Date("...), t.UnixMilli(), 10), ")/"...), nil
	case !writableYear(t):
		return dst, fmt.Errorf("the year %d cannot be written", t.Year())
	case finer:
		return t.AppendFormat(dst, time.RFC3339Nano), nil
	}
	start := len(dst)
	dst = t.AppendFormat(dst, time.RFC3339)
	switch zone := len(dst) - len("Z"); {
	case f.gmt:
		dst[start+len(time.DateOnly)] = ' '
		dst = dst[:zone]
	case f.millis:
		ms := t.Nanosecond() / int(time.Millisecond)
		dst = append(dst[:zone], '.', '0'+byte(ms/100), '0'+byte(ms/10%10), '0'+byte(ms%10), 'Z')
	}
	return dst, nil
}
