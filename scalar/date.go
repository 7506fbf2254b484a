package scalar

import (
	"fmt"
	"strings"
	"time"
)

// Date is a day of the calendar, in no particular zone. The zero value is "no
// date", and is written 0000-00-00.
type Date struct {
	Year  int
	Month time.Month
	Day   int
}

// DateOf returns the day on which t falls in its own zone. The zero time gives
// "no date".
func DateOf(t time.Time) Date {
	if t.IsZero() {
		return Date{}
	}
	year, month, day := t.Date()
	return Date{year, month, day}
}

// ParseDate reads 2006-01-02. It also takes the day from an RFC 3339 time, and
// from whatever [ParseShopTime] reads.
func ParseDate(s string) (Date, error) {
	if noDate(s) {
		return Date{}, nil
	}
	t, err := parseWallClock(s)
	if err != nil {
		t, err = time.Parse(time.RFC3339, s)
	}
	if err != nil {
		return Date{}, fmt.Errorf("%.40q is not a date", s)
	}
	year, month, day := t.Date()
	return Date{year, month, day}, nil
}

// IsZero reports whether d is "no date".
func (d Date) IsZero() bool { return d == Date{} }

// In returns the start of the day in a zone, or in UTC if loc is nil. For "no
// date" it returns the zero time.
func (d Date) In(loc *time.Location) time.Time {
	if d.IsZero() {
		return time.Time{}
	}
	if loc == nil {
		loc = time.UTC
	}
	return time.Date(d.Year, d.Month, d.Day, 0, 0, 0, 0, loc)
}

// String returns d as 2006-01-02.
func (d Date) String() string { return fmt.Sprintf("%04d-%02d-%02d", d.Year, d.Month, d.Day) }

// MarshalText writes 2006-01-02. A day that the calendar lacks is an error.
func (d Date) MarshalText() ([]byte, error) {
	if t := d.In(nil); 0 <= d.Year && d.Year <= 9999 && !d.IsZero() && DateOf(t) == d {
		return t.AppendFormat(make([]byte, 0, len(time.RFC3339)), time.RFC3339)[:len(time.DateOnly)], nil
	}
	text := d.String()
	if _, err := ParseDate(text); err != nil {
		return nil, err
	}
	return []byte(text), nil
}

// UnmarshalText reads what [ParseDate] does.
func (d *Date) UnmarshalText(text []byte) error {
	parsed, err := ParseDate(string(text))
	if err == nil {
		*d = parsed
	}
	return err
}

// noDate recognizes MySQL's zero date, and what PHP makes of it.
func noDate(s string) bool {
	switch s {
	case "0000-00-00", "0000-00-00 00:00:00", "0000-00-00T00:00:00",
		"-0001-11-30", "-0001-11-30 00:00:00", "-0001-11-30T00:00:00":
		return true
	}
	return false
}

// parseWallClock reads a date, with or without a time of day, as if in UTC.
// Like Shoprenter, it takes minutes and seconds that lack their leading zero.
func parseWallClock(s string) (time.Time, error) {
	// Package time has a short cut for RFC 3339, and for no other layout.
	switch n := len(time.DateOnly); {
	case len(s) == n:
		if t, err := time.Parse(time.RFC3339, s+"T00:00:00Z"); err == nil {
			return t, nil
		}
	case len(s) == len(time.DateTime) && (s[n] == ' ' || s[n] == 'T'):
		if t, err := time.Parse(time.RFC3339, s[:n]+"T"+s[n+1:]+"Z"); err == nil {
			return t, nil
		}
	}
	switch n := len(time.DateOnly); {
	case len(s) <= n:
		return time.Parse(time.DateOnly, s)
	case s[n] == ' ' && strings.Count(s, ":") == 1:
		return time.Parse("2006-01-02 15:04", s)
	case s[n] == ' ':
		return time.Parse("2006-01-02 15:4:5", s)
	}
	return time.Parse("2006-01-02T15:4:5", s)
}
