package wire

import (
	"math/bits"

	"github.com/onecall/onecall/internal/base/jsonscan"
)

// nameTable finds a field by the bytes of its name as they lie in a document,
// without first finding where the name ends. It is a hash table whose key is the
// name's first sixteen bytes, its closing quote included.
type nameTable struct {
	entries []nameEntry
	shift   uint
}

type nameEntry struct {
	head  [2]uint64
	field *field
	size  int // of the name with both quotes and the colon
}

// window is how many bytes a look-up reads at once.
const window = 16

func newNameTable(fields []field) nameTable {
	order := uint(bits.Len(uint(3*len(fields) + 1)))
	t := nameTable{entries: make([]nameEntry, 1<<order), shift: 64 - order}
	for i := range fields {
		f := &fields[i]
		if f.key != `,"`+f.name+`":` || f.relationship {
			continue // left to the slow way
		}
		a, b := head(append([]byte(f.key[2:]), make([]byte, window)...), 0)
		at := t.home(a, b)
		for t.entries[at].field != nil {
			at = (at + 1) & (len(t.entries) - 1)
		}
		t.entries[at] = nameEntry{[2]uint64{a, b}, f, len(f.key) - 1}
	}
	return t
}

// head returns the sixteen bytes at i, with zeros after the first quote.
func head(data []byte, i int) (a, b uint64) {
	a = jsonscan.Load(data, i)
	mask := throughQuote(a)
	// The second word counts only if the first has no quote.
	b = jsonscan.Load(data, i+8)
	if quotes(a) != 0 {
		b = 0
	}
	return a & mask, b & throughQuote(b)
}

func quotes(w uint64) uint64 {
	const ones = 0x0101010101010101
	w ^= '"' * ones
	return (w - ones) &^ w & (0x80 * ones)
}

func throughQuote(w uint64) uint64 {
	marks := quotes(w)
	return marks ^ (marks - 1)
}

func (t *nameTable) home(a, b uint64) int {
	const golden = 0x9e3779b97f4a7c15
	return int((a ^ bits.RotateLeft64(b, 29)) * golden >> (t.shift & 63))
}

// find returns the field whose name starts with the quote at i, and the index
// after the colon. It may miss one that is oddly spelled or near the end.
func (t *nameTable) find(data []byte, i int) (*field, int) {
	if i+1+window > len(data) {
		return nil, 0
	}
	a, b := head(data, i+1)
	for at := t.home(a, b); ; at = (at + 1) & (len(t.entries) - 1) {
		e := &t.entries[at]
		if e.field == nil {
			return nil, 0
		}
		if end := i + e.size; e.head[0] == a && e.head[1] == b && end <= len(data) && data[end-1] == ':' &&
			(e.size <= window+2 || string(data[i:end]) == e.field.key[1:]) {
			return e.field, end
		}
	}
}
