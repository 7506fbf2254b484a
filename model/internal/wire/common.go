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

// commonText decodes a string of plain ASCII into a *string. It returns 0 for
// anything else.
func (d *decoder) commonText(at unsafe.Pointer, i int) int {
	data := d.data
	if jsonscan.At(data, i) != '"' {
		return 0
	}
	end := jsonscan.Plain(data, i+1)
	if jsonscan.At(data, end) != '"' {
		return 0
	}
	text := (*string)(d.strings.next())
	*text = d.cut(data, i+1, end)
	*(**string)(at) = text
	return end + 1
}

// commonDecimal decodes a number like 12 or 0.50, which may be in quotes, into a
// *scalar.Decimal. It returns 0 for anything else.
func (d *decoder) commonDecimal(at unsafe.Pointer, i int) int {
	data, quotes := d.data, 0
	if jsonscan.At(data, i) == '"' {
		quotes = 1
	}
	start := i + quotes
	end := jsonscan.Simple(data, start)
	if end == start || end-start > shortText || quotes == 1 && jsonscan.At(data, end) != '"' {
		return 0
	}
	text := (*string)(d.strings.next())
	if end > start+1 || data[start] != '0' {
		*text = d.cut(data, start, end)
	}
	*(**string)(at) = text
	return end + quotes
}
