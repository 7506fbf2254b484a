package wire

import (
	"bytes"
	"math"
	"strconv"
	"time"
	"unicode/utf8"
	"unsafe"

	"github.com/onecall/onecall/internal/base/jsonscan"
	"github.com/onecall/onecall/scalar"
)

// scalar decodes a string, number or boolean. It leaves at alone unless the
// value is present.
func (d *decoder) scalar(p *plan, at unsafe.Pointer, i int) (end int, present bool) {
	data := d.data
	var text []byte
	c := jsonscan.At(data, i)
	if c != '"' {
		if c == 't' || c == 'f' {
			end = jsonscan.Word(data, i)
		} else {
			end = jsonscan.Number(data, i)
		}
		if end == bad {
			return bad, false
		}
		text = data[i:end]
	} else if end = jsonscan.Plain(data, i+1); jsonscan.At(data, end) == '"' {
		text, end = data[i+1:end], end+1
	} else if d.text, end = jsonscan.AppendText(d.text[:0], data, i); end != bad {
		text = d.text
	} else {
		return bad, false
	}

	if p.kind == kindString {
		if c != '"' && (!d.lenient || c == 't' || c == 'f') {
			d.mismatch(data[i:end], "a string")
			return end, false
		}
		*(*string)(at) = d.string(text)
		return end, true
	}
	if d.lenient && (len(text) == 0 || mayBeSpace(text[0]) || mayBeSpace(text[len(text)-1])) {
		if text = bytes.TrimSpace(text); len(text) == 0 {
			return end, false
		}
	}
	return end, d.parse(p, at, text, data[i:end])
}

func mayBeSpace(c byte) bool { return c <= ' ' || c >= utf8.RuneSelf }

// parse reads a scalar other than a string from its text.
func (d *decoder) parse(p *plan, at unsafe.Pointer, text, raw []byte) (present bool) {
	switch p.kind {
	case kindDecimal:
		number, err := scalar.ParseDecimal(d.string(text))
		return set(d, at, number, err, true)
	case kindDate:
		day, err := scalar.ParseDate(borrow(text))
		return set(d, at, day, err, d.input || !day.IsZero())
	case kindShopTime:
		reading, err := scalar.ParseShopTime(borrow(text))
		return set(d, at, reading, err, d.input || !reading.IsZero())
	case kindBool:
		value := string(text) == "true" || string(text) == "1"
		known := value || string(text) == "false" || string(text) == "0"
		if known && (raw[0] == 't' || raw[0] == 'f' || d.lenient || p.flag) {
			*(*bool)(at) = value
			return true
		}
		d.mismatch(raw, "a boolean")
	case kindInt:
		switch n, ok := parseInt(text); {
		case ok && p.size == 8:
			*(*int64)(at) = n
			return true
		case ok && int64(int32(n)) == n:
			*(*int32)(at) = int32(n)
			return true
		}
		d.mismatch(raw, "an integer in range")
	case kindFloat:
		number, err := scalar.ParseDecimal(borrow(text))
		if f := number.Float64(); err == nil && !math.IsInf(f, 0) {
			*(*float64)(at) = f
			return true
		}
		d.mismatch(raw, "a number in range")
	case kindTime:
		if string(text) == "0000-00-00 00:00:00" {
			return false
		}
		if t, ok := parseTime(borrow(text), raw[0] == '"', p.form); ok {
			*(*time.Time)(at) = t
			return true
		}
		d.mismatch(raw, "a time")
	}
	return false
}

func set[T any](d *decoder, at unsafe.Pointer, value T, err error, present bool) bool {
	if err != nil {
		d.fail(err)
		return false
	}
	if present {
		*(*T)(at) = value
	}
	return present
}

// parseInt takes any spelling of a whole number, such as 3.0000.
func parseInt(text []byte) (int64, bool) {
	if n, ok := parseDigits(borrow(text)); ok {
		return n, true
	}
	if n, err := strconv.ParseInt(borrow(text), 10, 64); err == nil {
		return n, true
	}
	number, err := scalar.ParseDecimal(borrow(text))
	n, whole := number.Int64()
	return n, err == nil && whole
}

// parseDigits reads digits that are too few to overflow.
func parseDigits(text string) (n int64, ok bool) {
	for i := range len(text) {
		digit := text[i] - '0'
		if digit > 9 {
			return 0, false
		}
		n = n*10 + int64(digit)
	}
	return n, 0 < len(text) && len(text) <= 18
}

// scalar appends a time, a flag or a binary number.
func (e *encoder) scalar(dst []byte, p *plan, at unsafe.Pointer) (_ []byte, err error) {
	switch p.kind {
	case kindTime:
		f := p.form
		if e.purpose == showing {
			f.epoch = false
		}
		dst, err = appendTime(append(dst, '"'), *(*time.Time)(at), f, !e.input || e.purpose == storing)
		return append(dst, '"'), err
	case kindDate:
		text, err := (*scalar.Date)(at).MarshalText()
		return append(append(append(dst, '"'), text...), '"'), err
	case kindShopTime:
		text, err := (*scalar.ShopTime)(at).MarshalText()
		if err == nil && p.space {
			text[len(time.DateOnly)] = ' '
		}
		return append(append(append(dst, '"'), text...), '"'), err
	}

	if p.quoted {
		dst = append(dst, '"')
	}
	switch {
	case p.kind == kindInt && p.size == 8:
		dst = strconv.AppendInt(dst, *(*int64)(at), 10)
	case p.kind == kindInt:
		dst = strconv.AppendInt(dst, int64(*(*int32)(at)), 10)
	case p.kind == kindFloat:
		var number scalar.Decimal
		number, err = scalar.DecimalFromFloat(*(*float64)(at))
		dst = append(dst, number.String()...)
	case !p.flag:
		dst = strconv.AppendBool(dst, *(*bool)(at))
	case *(*bool)(at):
		dst = append(dst, '1')
	default:
		dst = append(dst, '0')
	}
	if p.quoted {
		dst = append(dst, '"')
	}
	return dst, err
}
