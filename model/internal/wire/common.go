package wire

import (
	"encoding/binary"
	"sync/atomic"
	"unsafe"

	"github.com/onecall/onecall/internal/base/jsonscan"
	"github.com/onecall/onecall/scalar"
)

// This file holds the short cuts for the most common members. Whatever one of them
// declines is left to the general way, which gives the same result.

// guess is the field that came next at some place in the latest document. A
// server keeps to one order, so most names need only be compared, not looked up.
type guess = atomic.Pointer[field]

// pattern is the start of a field's name, in quotes and with its colon, as words.
type pattern struct{ words, masks [3]uint64 }

const patternSize = 24

func patternOf(key string) (p pattern) {
	for i := range min(len(key), patternSize) {
		p.words[i/8] |= uint64(key[i]) << (i % 8 * 8)
		p.masks[i/8] |= 0xff << (i % 8 * 8)
	}
	return p
}

// startsAt reports whether the member at i is f's, spelled in the plainest way.
func (f *field) startsAt(data []byte, i int) bool {
	p, end := &f.pattern, i+len(f.key)-len(",")
	if i+patternSize > len(data) {
		return false
	}
	differences := (jsonscan.Load(data, i)^p.words[0])&p.masks[0] |
		(jsonscan.Load(data, i+8)^p.words[1])&p.masks[1] |
		(jsonscan.Load(data, i+16)^p.words[2])&p.masks[2]
	return differences == 0 && (end <= i+patternSize || end <= len(data) && string(data[i:end]) == f.key[1:])
}

// appendKey appends a comma, the name and the colon, with no call to copy them.
func (f *field) appendKey(dst []byte) []byte {
	n := len(dst)
	if len(f.key) > 1+patternSize || cap(dst)-n <= patternSize {
		return append(dst, f.key...)
	}
	room := dst[n : n+1+patternSize]
	room[0] = ','
	binary.LittleEndian.PutUint64(room[1:], f.pattern.words[0])
	binary.LittleEndian.PutUint64(room[9:], f.pattern.words[1])
	binary.LittleEndian.PutUint64(room[17:], f.pattern.words[2])
	return dst[:n+len(f.key)]
}

// A Decimal is stored as the string that is its only field, which is "" for 0.
var _ [unsafe.Sizeof("")]byte = [unsafe.Sizeof(scalar.Decimal{})]byte{}

// A Link is stored as two strings, of which Href is the first.
var _ = struct{ Href, GivenID string }(scalar.Link{})

const linkStart = `{"href":`

// common decodes a string into a *string, a number like 12 or 0.50, which may be in
// quotes, into a *scalar.Decimal, or a lone href into a *scalar.Link. It returns 0
// for anything else.
func (d *decoder) common(k kind, at unsafe.Pointer, i int) (next int) {
	data, count := d.data, 1
	if k == kindLink {
		if len(data) < i+len(linkStart) || string(data[i:i+len(linkStart)]) != linkStart {
			return 0
		}
		i, count = i+len(linkStart), 2
	}
	var end int
	start := i + 1
	switch quoted := jsonscan.At(data, i) == '"'; {
	case k == kindDecimal:
		if !quoted {
			start = i
		}
		if end = jsonscan.Digits(data, start); end == bad || data[start] == '0' && end > start+1 {
			return 0
		}
		if jsonscan.At(data, end) == '.' {
			end = jsonscan.Digits(data, end+1)
		}
		if c := jsonscan.At(data, end); end-start > shortText || quoted && c != '"' || c|0x20 == 'e' {
			return 0
		}
		if next = end + start - i; end == start+1 && data[start] == '0' {
			end = start
		}
	case quoted:
		end = jsonscan.Plain(data, start)
		if next = end + 1; jsonscan.At(data, end) != '"' {
			if d.text, next = jsonscan.AppendText(d.text[:0], data, i); next == bad {
				return 0
			}
			data, start, end = d.text, 0, len(d.text)
		}
	default:
		return 0
	}
	if k == kindLink {
		if start == end || jsonscan.At(d.data, next) != '}' {
			return 0
		}
		next++
	}
	*(**string)(at) = d.box(data, start, end, count)
	return next
}
