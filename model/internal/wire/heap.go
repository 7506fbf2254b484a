package wire

import (
	"reflect"
	"time"
	"unsafe"

	"github.com/onecall/onecall/scalar"
)

// A model is mostly pointers to small values, and allocating each would cost more
// than parsing it. So they are cut from blocks. The blocks are small and point to
// nothing but text, because one value that a caller keeps holds its whole block.
const (
	blockLength = 32
	textBlock   = 1024
	longText    = textBlock / 4
)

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
	left     int
	strings  block[string]
	decimals block[scalar.Decimal]
	links    block[scalar.Link]
	times    block[time.Time]
	readings block[scalar.ShopTime]
	numbers  block[uint64]
	flags    block[bool]
}

// new returns a zero value of a plan's type.
func (h *heap) new(p *plan) unsafe.Pointer {
	switch p.kind {
	case kindString:
		return h.strings.next()
	case kindDecimal:
		return h.decimals.next()
	case kindLink:
		return h.links.next()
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
	h.left -= n
	kept := h.bytes[h.left : h.left+n : h.left+n]
	copy(kept, text)
	return kept
}

func (h *heap) string(text []byte) string { return borrow(h.clone(text)) }

// borrow returns text as a string, which is good until text changes.
func borrow(text []byte) string { return unsafe.String(unsafe.SliceData(text), len(text)) }

// draft is a list that is being read. Its elements are copied out once their
// number is known, so that the model's list is allocated once and has no slack.
type draft struct {
	slice
	value reflect.Value // the same slice, with its type
}

// largeDraft is the size above which a draft is given away rather than copied.
const largeDraft = 256 << 10

func (p *plan) newDraft() *draft {
	if l, ok := p.spare.Get().(*draft); ok {
		return l
	}
	l := new(draft)
	l.value = p.value(unsafe.Pointer(&l.slice))
	return l
}

// add appends a zero element, and returns its address.
func (l *draft) add(size uintptr) unsafe.Pointer {
	if l.len == l.cap {
		l.value.Grow(max(l.len, 4))
	}
	l.len++
	return unsafe.Add(l.data, uintptr(l.len-1)*size)
}

// finish moves the elements to the list at at, which is then not nil.
func (p *plan) finish(l *draft, at unsafe.Pointer) {
	if uintptr(l.cap)*p.elem.size > largeDraft {
		*(*slice)(at) = l.slice
		return
	}
	list := reflect.MakeSlice(p.typ, l.len, l.len)
	reflect.Copy(list, l.value)
	*(*slice)(at) = slice{list.UnsafePointer(), l.len, l.len}
	l.value.Clear()
	l.len = 0
	p.spare.Put(l)
}
