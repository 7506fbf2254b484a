package scalar

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"math/big"
	"strconv"
	"strings"
)

// Limits that keep the cost of Rat small whatever a server sends.
const (
	maxDecimalLength = 2000
	maxExponent      = 1000
)

// Decimal is an exact decimal number that keeps its digits, trailing zeros
// included. The zero value is 0. Use [Decimal.Cmp] to compare values, since ==
// tells 1.5 from 1.50.
type Decimal struct {
	text string // a JSON number, or "" for "0"
}

// ParseDecimal reads a number such as "19.90", "-.5" or "1e-3". It drops a plus
// sign and leading zeros, and refuses an exponent beyond ±1000 and text longer
// than 2000 bytes.
func ParseDecimal(s string) (Decimal, error) {
	if isPlain(s) {
		return Decimal{s}, nil
	}
	sign, rest := "", s
	if strings.HasPrefix(s, "-") {
		sign, rest = "-", s[1:]
	} else if strings.HasPrefix(s, "+") {
		rest = s[1:]
	}
	whole, rest := cutDigits(rest)
	var fraction string
	point := strings.HasPrefix(rest, ".")
	if point {
		fraction, rest = cutDigits(rest[1:])
	}
	if whole == "" && fraction == "" || !validExponent(rest) || len(s) > maxDecimalLength {
		return Decimal{}, fmt.Errorf("%.40q is not a decimal number", s)
	}
	if s[0] == '+' || whole == "" || len(whole) > 1 && whole[0] == '0' || point && fraction == "" {
		s = sign + cmp.Or(strings.TrimLeft(whole, "0"), "0") + strings.TrimSuffix("."+fraction, ".") + rest
		return ParseDecimal(s)
	}
	if s == "0" {
		return Decimal{}, nil
	}
	return Decimal{s}, nil
}

// isPlain reports whether s is of the usual sort, such as 12 or 0.50, which is kept
// as it is.
func isPlain(s string) bool {
	if s == "" || len(s) > maxDecimalLength || s[0] == '0' && (len(s) == 1 || s[1] != '.') {
		return false
	}
	point := false
	for i := range len(s) {
		if s[i]-'0' > 9 {
			if s[i] != '.' || point || i == 0 || i == len(s)-1 {
				return false
			}
			point = true
		}
	}
	return true
}

func cutDigits(s string) (digits, rest string) {
	i := 0
	for i < len(s) && '0' <= s[i] && s[i] <= '9' {
		i++
	}
	return s[:i], s[i:]
}

func validExponent(s string) bool {
	if s == "" {
		return true
	}
	n, err := strconv.Atoi(s[1:])
	return (s[0] == 'e' || s[0] == 'E') && err == nil && -maxExponent <= n && n <= maxExponent
}

// MustDecimal is [ParseDecimal] for constants in a program's source. It panics
// if s is not a number.
func MustDecimal(s string) Decimal {
	d, err := ParseDecimal(s)
	if err != nil {
		panic("scalar: " + err.Error())
	}
	return d
}

// DecimalFromInt returns n as a Decimal.
func DecimalFromInt(n int64) Decimal {
	if n == 0 {
		return Decimal{}
	}
	return Decimal{strconv.FormatInt(n, 10)}
}

// DecimalFromFloat returns the shortest decimal that reads back as f. NaN and
// the infinities are errors.
func DecimalFromFloat(f float64) (Decimal, error) {
	return ParseDecimal(strconv.FormatFloat(f, 'f', -1, 64))
}

// DecimalFromRat rounds r to a number of decimal places, halves away from zero.
// A nil r is an error.
func DecimalFromRat(r *big.Rat, places int) (Decimal, error) {
	if r == nil || places < 0 || places > maxExponent {
		return Decimal{}, fmt.Errorf("cannot round %v to %d places", r, places)
	}
	return ParseDecimal(r.FloatString(places))
}

// String returns the digits that d was made from.
func (d Decimal) String() string { return cmp.Or(d.text, "0") }

// Rat returns the exact value, which the caller may modify.
func (d Decimal) Rat() *big.Rat {
	r, _ := new(big.Rat).SetString(d.String())
	return r
}

// Float64 returns the nearest float64, or an infinity if d is out of range.
func (d Decimal) Float64() float64 {
	f, _ := strconv.ParseFloat(d.String(), 64)
	return f
}

// Int64 returns d as an integer, and whether it is a whole number that fits.
func (d Decimal) Int64() (int64, bool) {
	r := d.Rat()
	if !r.IsInt() || !r.Num().IsInt64() {
		return 0, false
	}
	return r.Num().Int64(), true
}

// Cmp returns -1, 0 or +1 as d is less than, equal to or greater than other.
func (d Decimal) Cmp(other Decimal) int { return d.Rat().Cmp(other.Rat()) }

// MarshalText returns the digits.
func (d Decimal) MarshalText() ([]byte, error) { return []byte(d.String()), nil }

// UnmarshalText reads what [ParseDecimal] does.
func (d *Decimal) UnmarshalText(text []byte) error {
	parsed, err := ParseDecimal(string(text))
	if err == nil {
		*d = parsed
	}
	return err
}

// MarshalJSON writes a JSON number. A generated model quotes it where its
// vendor wants a string.
func (d Decimal) MarshalJSON() ([]byte, error) { return d.MarshalText() }

// UnmarshalJSON reads a number, or a string that holds one. Null leaves d as it
// is.
func (d *Decimal) UnmarshalJSON(data []byte) error {
	if string(data) == "null" {
		return nil
	}
	if !bytes.HasPrefix(data, []byte(`"`)) {
		return d.UnmarshalText(data)
	}
	var text string
	if err := json.Unmarshal(data, &text); err != nil {
		return err
	}
	return d.UnmarshalText([]byte(text))
}
