package scalar

import (
	"fmt"
	"strings"
	"sync"
	"time"
)

const shopLayout = "2006-01-02T15:04:05"

// ShopTime is a reading of a Shoprenter shop's clock, to the second. It has no
// zone, as the API sends and takes none. [ShopTimeOf] and [ShopTime.Time] assume
// Europe/Budapest; for a shop whose config_timezone setting differs, use
// [ShopTimeIn] and [ShopTime.In]. The zero value is "no date".
type ShopTime struct {
	wall time.Time // the reading, as if in UTC
}

// ShopTimeOf returns what a clock in Budapest shows at the instant t.
func ShopTimeOf(t time.Time) ShopTime { return ShopTimeIn(t, nil) }

// ShopTimeIn returns what a clock in a zone shows at the instant t. A nil loc
// is Budapest, and the zero time gives "no date".
func ShopTimeIn(t time.Time, loc *time.Location) ShopTime {
	if t.IsZero() {
		return ShopTime{}
	}
	if loc == nil {
		loc = budapest()
	}
	return ShopTime{sameReading(t.In(loc), time.UTC)}
}

// ParseShopTime reads 2006-01-02T15:04:05, 2006-01-02 15:04:05, 2006-01-02 15:04
// or 2006-01-02. The forms of 0000-00-00 and -0001-11-30 give "no date".
func ParseShopTime(s string) (ShopTime, error) {
	if noDate(s) {
		return ShopTime{}, nil
	}
	t, err := parseWallClock(s)
	if err != nil {
		return ShopTime{}, fmt.Errorf("%.40q is not a date and time without a zone", s)
	}
	if t.Nanosecond() != 0 {
		t = t.Truncate(time.Second)
	}
	return ShopTime{t}, nil
}

// IsZero reports whether s is "no date".
func (s ShopTime) IsZero() bool { return s.wall.IsZero() }

// Time returns the instant at which a clock in Budapest shows s.
func (s ShopTime) Time() time.Time { return s.In(nil) }

// In returns the instant at which a clock in a zone shows s, or the zero time
// for "no date". A nil loc is Budapest. A reading in the hour that repeats when
// summer time ends gives either of its two instants.
func (s ShopTime) In(loc *time.Location) time.Time {
	if s.IsZero() {
		return time.Time{}
	}
	if loc == nil {
		loc = budapest()
	}
	return sameReading(s.wall, loc)
}

// String returns s as 2006-01-02T15:04:05.
func (s ShopTime) String() string {
	if s.IsZero() {
		return "0000-00-00T00:00:00"
	}
	return s.wall.Format(shopLayout)
}

// MarshalText writes 2006-01-02T15:04:05, the one form that filters accept.
func (s ShopTime) MarshalText() ([]byte, error) {
	if year := s.wall.Year(); year < 0 || year > 9999 {
		return nil, fmt.Errorf("the year %d cannot be written", year)
	}
	if s.IsZero() {
		return []byte(s.String()), nil
	}
	return s.wall.AppendFormat(make([]byte, 0, len(time.RFC3339)), time.RFC3339)[:len(shopLayout)], nil
}

// UnmarshalText reads what [ParseShopTime] does.
func (s *ShopTime) UnmarshalText(text []byte) error {
	parsed, err := ParseShopTime(string(text))
	if err == nil {
		*s = parsed
	}
	return err
}

func sameReading(t time.Time, loc *time.Location) time.Time {
	year, month, day := t.Date()
	hour, minute, second := t.Clock()
	return time.Date(year, month, day, hour, minute, second, 0, loc)
}

var budapest = sync.OnceValue(func() *time.Location {
	if loc, err := time.LoadLocation("Europe/Budapest"); err == nil {
		return loc
	}
	return centralEurope()
})

// centralEurope is Budapest's rule since 1996, for machines with no zone
// database. It spares every program the 450 KB of time/tzdata.
func centralEurope() *time.Location {
	// An RFC 8536 block with no transitions and one type, of UTC+1.
	block := "TZif2" + strings.Repeat("\x00", 15+4*4) + "\x00\x00\x00\x01\x00\x00\x00\x04" +
		"\x00\x00\x0e\x10\x00\x00CET\x00"
	loc, _ := time.LoadLocationFromTZData("Europe/Budapest", []byte(block+block+"\nCET-1CEST,M3.5.0,M10.5.0/3\n"))
	return loc
}
