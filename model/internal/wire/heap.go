package wire

import (
	"reflect"
	"time"
	"unsafe"

	"github.com/onecall/onecall/scalar"
)

// A model is mostly pointers to small values, and allocating each would cost more
// than parsing it. So they are cut from blocks. One value that a caller keeps holds
// its whole block, so blocks are small and point to nothing outside themselves.
const (
	blockLength = 32
	textBlock   = 2048
	longText    = textBlock / 8
	shortText   = 32

	boxCount = 64
	boxBytes = textBlock - boxCount*16 - 8 // the allocator puts a word in front
)

// boxes is a block of strings that fields point to, together with their text.
type boxes struct {
	strings [boxCount]string
	bytes   [boxBytes]byte
}

type block[T any] struct {
	values *[blockLength]T
	left   int
}

func (b *block[T]) next() unsafe.Pointer {
	if b.left == 0 {
		b.values, b.left = new([blockLength]T), blockLength
	}
	b.left--
	return unsafe.Pointer(&b.values[b.left&(blockLength-1)])
}

// heap hands out memory, and never the same twice.
type heap struct {
	bytes    *[textBlock]byte
	left     int // at the end of bytes
	boxes    *boxes
	unboxed  int // the strings left in boxes
	room     int // the bytes left in boxes
	times    block[time.Time]
	readings block[scalar.ShopTime]
	numbers  block[uint64]
	flags    block[bool]
}

// new returns a zero value of a plan's type.
func (h *heap) new(p *plan) unsafe.Pointer {
	switch p.kind {
	case kindTime:
		return h.times.next()
	case kindShopTime:
		return h.readings.next()
	case kindInt, kindFloat:
		return h.numbers.next()
	case kindBool:
		return h.flags.next()
	}
	return reflect.New(p.typ).UnsafePointer()
}

// box returns a row of one or two strings, of which the first is data[start:end].
func (h *heap) box(data []byte, start, end, count int) *string {
	n := end - start
	if n > longText {
		return &(&[2]string{string(data[start:end])})[0]
	}
	if h.unboxed < count || h.room < max(n, shortText) {
		h.boxes, h.unboxed, h.room = new(boxes), boxCount, boxBytes
	}
	text, kept := &h.boxes.strings[boxCount-h.unboxed], h.boxes.bytes[boxBytes-h.room:]
	h.unboxed -= count
	h.room -= n
	if n <= shortText && start+shortText <= len(data) {
		// To copy a fixed number of bytes takes no call. Those that are too many fall
		// on what has not been handed out.
		first, second := [16]byte(data[start:]), [16]byte(data[start+16:])
		*(*[16]byte)(kept), *(*[16]byte)(kept[16:]) = first, second
	} else {
		copy(kept, data[start:end])
	}
	*text = borrow(kept[:n])
	return text
}

// clone returns a copy of text that has no spare capacity.
func (h *heap) clone(text []byte) []byte {
	n := len(text)
	switch {
	case n == 0:
		return nil
	case n > longText:
		kept := make([]byte, n)
		copy(kept, text)
		return kept
	case n > h.left:
		h.bytes, h.left = new([textBlock]byte), textBlock
	}
	kept := h.bytes[textBlock-h.left:][:n:n]
	h.left -= n
	copy(kept, text)
	return kept
}

func (h *heap) string(text []byte) string { return borrow(h.clone(text)) }

// borrow returns text as a string, which is good until text changes.
func borrow(text []byte) string { return unsafe.String(unsafe.SliceData(text), len(text)) }

// draft is a list that is being read.
type draft struct {
	*slice
	plan  *plan
	value reflect.Value // the same slice, with its type
}

// A list starts with room for as many elements as the latest of its field had, up
// to this many.
const longestGuess = 64

func (p *plan) newDraft(at unsafe.Pointer) draft {
	l := draft{(*slice)(at), p, p.value(at)}
	l.value.SetZero()
	return l
}

// add appends a zero element, and returns its address.
func (l *draft) add() unsafe.Pointer {
	if l.len == l.cap {
		l.value.Grow(max(l.len, int(l.plan.length.Load()), 1))
	}
	l.len++
	return unsafe.Add(l.data, uintptr(l.len-1)*l.plan.elem.size)
}

// finish leaves a list that is not nil, and is not mostly slack.
func (l *draft) finish() {
	if n := int32(min(l.len, longestGuess)); n > 0 && n != l.plan.length.Load() {
		l.plan.length.Store(n)
	}
	if l.len == 0 || l.len < l.cap/2 {
		exact := reflect.MakeSlice(l.plan.typ, l.len, l.len)
		reflect.Copy(exact, l.value)
		l.value.Set(exact)
	}
}
