package jsonscan

import (
	"encoding/binary"
	"math/bits"
	"slices"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
	"unsafe"

	"github.com/go-json-experiment/json/jsontext"
)

const (
	ones  = 0x0101010101010101
	highs = 0x8080808080808080
)

// Slack is the capacity that the Append functions need beyond what they append,
// if they are not to grow a buffer.
const Slack = 8

// Load returns the eight bytes at i, the first of them lowest. The caller must
// have made sure that they are there: the compiler's check would cost as much as
// the work that is done on them.
func Load(data []byte, i int) uint64 { return binary.LittleEndian.Uint64(eight(data, i)[:]) }

func eight(data []byte, i int) *[8]byte {
	return (*[8]byte)(unsafe.Add(unsafe.Pointer(unsafe.SliceData(data)), i))
}

// stops marks the first quote, backslash or control character of a word with its
// high bit. Later bytes may be marked wrongly. Flipping bit 1 puts the quote next
// to the control characters, so that one subtraction finds them all.
func stops(w uint64) uint64 {
	return (((w ^ 0x02*ones) - 0x21*ones) | ((w ^ '\\'*ones) - ones)) &^ w & highs
}

func isStop(c byte) bool { return c < ' ' || c == '"' || c == '\\' }

func first(marks uint64) int { return bits.TrailingZeros64(marks) >> 3 }

// Plain passes over the ASCII of a string that needs no escape.
func Plain(data []byte, i int) int {
	for ; i+8 <= len(data); i += 8 {
		w := Load(data, i)
		if found := stops(w) | w&highs; found != 0 {
			return i + first(found)
		}
	}
	for i < len(data) && !isStop(data[i]) && data[i] < utf8.RuneSelf {
		i++
	}
	return i
}

// stop passes over whole words of a string, up to any byte that [stops] marks.
func stop(data []byte, i int) int {
	for ; i+8 <= len(data); i += 8 {
		if found := stops(Load(data, i)); found != 0 {
			return i + bits.TrailingZeros64(found)>>3
		}
	}
	return i
}

// String passes over the string whose quote is at i.
func String(data []byte, i int) int { return rest(data, i+1) }

// rest passes over what is left of a string.
func rest(data []byte, i int) int {
	for {
		if i+8 <= len(data) {
			found := stops(Load(data, i))
			if found == 0 {
				i += 8
				continue
			}
			i += first(found)
		} else if i >= len(data) {
			return Bad
		}
		switch c := data[i]; {
		case c == '"':
			return i + 1
		case !isStop(c):
			i++
		case c != '\\':
			return Bad
		case escapes[At(data, i+1)] != 0:
			i += 2
		case codeUnit(data, i) >= 0:
			i += len(`\u0000`)
		default:
			return Bad
		}
	}
}

// escapes gives the byte that a backslash and one letter stand for.
var escapes = [256]byte{'"': '"', '\\': '\\', '/': '/', 'b': '\b', 'f': '\f', 'n': '\n', 'r': '\r', 't': '\t'}

// codeUnit reads \uXXXX, and returns a negative number for anything else.
func codeUnit(data []byte, i int) rune {
	if i+6 > len(data) || string(data[i:i+2]) != `\u` {
		return -1
	}
	d := data[i+2 : i+6]
	return rune(hex[d[0]])<<12 | rune(hex[d[1]])<<8 | rune(hex[d[2]])<<4 | rune(hex[d[3]])
}

// hex holds the value of each digit, and -1 for other bytes.
var hex = func() (values [256]int8) {
	for c := range values {
		values[c] = int8(max(strings.IndexByte("0123456789abcdef", byte(c)), strings.IndexByte("0123456789ABCDEF", byte(c))))
	}
	return values
}()

// Text returns what a valid string stands for, as a slice of it if that can be.
func Text(quoted []byte) []byte {
	if end := Plain(quoted, 1); end == len(quoted)-1 {
		return quoted[1:end:end]
	}
	text, _ := AppendText(make([]byte, 0, len(quoted)+8), quoted, 0)
	return text
}

// AppendText appends what the string at i stands for, and passes over it. What is
// not Unicode becomes U+FFFD. It may overwrite dst's spare capacity.
func AppendText(dst, data []byte, i int) ([]byte, int) {
	quote, start := i, len(dst)
	n, seen := start, uint64(0)
	dst = dst[:cap(dst)]
	for i++; i < len(data); {
		if n+8 > len(dst) {
			dst = slices.Grow(dst[:n], 64)
			dst = dst[:cap(dst)]
		}
		if i+8 <= len(data) {
			w := Load(data, i)
			binary.LittleEndian.PutUint64(eight(dst, n)[:], w)
			seen |= w
			found := stops(w)
			if found == 0 {
				i, n = i+8, n+8
				continue
			}
			i, n = i+first(found), n+first(found)
		}
		switch c := data[i]; {
		case c == '\\' && escapes[At(data, i+1)] != 0:
			dst[n] = escapes[data[i+1]]
			i, n = i+2, n+1
		case c == '"':
			if seen&highs != 0 && !validUTF8(dst[start:n]) {
				return appendMended(dst[:start], data, quote)
			}
			return dst[:n], i + 1
		case !isStop(c):
			dst[n], seen = c, seen|uint64(c)
			i, n = i+1, n+1
		default:
			r := codeUnit(data, i)
			if i += len(`\u0000`); utf16.IsSurrogate(r) {
				if r = utf16.DecodeRune(r, codeUnit(data, i)); r == utf8.RuneError {
					r = -1
				}
				i += len(`\u0000`)
			}
			if r < 0 {
				return appendMended(dst[:start], data, quote)
			}
			if n+utf8.UTFMax <= len(dst) && utf8.RuneSelf <= r && r < 0x800 { // the letters of Europe
				dst[n], dst[n+1] = 0xc0|byte(r>>6), 0x80|byte(r)&0x3f
				n += 2
				continue
			}
			dst = utf8.AppendRune(dst[:n], r)
			n, dst = len(dst), dst[:cap(dst)]
		}
	}
	return dst[:start], Bad
}

// validUTF8 is utf8.Valid. It is faster for letters of one and two bytes, which it
// checks a word at a time.
func validUTF8(text []byte) bool {
	i, owed := 0, uint64(0) // the last word may have ended in the first byte of two
	for ; i+8 <= len(text); i += 8 {
		w := Load(text, i)
		leads, follows := w&(w<<1)&highs, w&^(w<<1)&highs
		overlong := ^(w&(0x1e*ones) + 0x7f*ones) // C0 and C1
		if leads&(w<<2|overlong) != 0 || follows != leads<<8|owed {
			break
		}
		owed = leads >> 56
	}
	if owed != 0 {
		i--
	}
	return utf8.Valid(text[i:])
}

func appendMended(dst, data []byte, i int) ([]byte, int) {
	end := String(data, i)
	if end != Bad {
		dst, _ = jsontext.AppendUnquote(dst, data[i:end]) // the error tells of what it has replaced
	}
	return dst, end
}

// AppendString is [AppendQuoted] for a string.
func AppendString(dst []byte, text string) (_ []byte, valid bool) {
	return AppendQuoted(dst, unsafe.Slice(unsafe.StringData(text), len(text)))
}

// AppendQuoted appends data as a string with the fewest escapes, and reports
// whether it is UTF-8. It may overwrite dst's spare capacity.
func AppendQuoted(dst, data []byte) (_ []byte, valid bool) {
	dst = append(dst, '"')
	n, seen := len(dst), uint64(0)
	dst = dst[:cap(dst)]
	for i := 0; i < len(data); {
		if n+8 > len(dst) {
			dst = slices.Grow(dst[:n], len(data)-i+8)
			dst = dst[:cap(dst)]
		}
		var w uint64
		switch left := len(data) - i; {
		case left >= 8:
			w = Load(data, i)
		case len(data) >= 8: // the last eight, moved down, and spaces after them
			w = Load(data, len(data)-8)>>(uint(8-left)*8&63) | uint64(' '*ones)<<(uint(left)*8&63)
		default:
			w = ' ' * ones
			for j := len(data) - 1; j >= i; j-- {
				w = w<<8 | uint64(data[j])
			}
		}
		binary.LittleEndian.PutUint64(eight(dst, n)[:], w)
		seen |= w
		found := stops(w)
		if found == 0 {
			step := min(8, len(data)-i)
			i, n = i+step, n+step
			continue
		}
		i, n = i+first(found), n+first(found)
		if c := data[i]; letters[c] != 0 && n+2 <= len(dst) {
			dst[n], dst[n+1] = '\\', letters[c]
			n += 2
		} else {
			dst = appendEscape(dst[:n], c)
			n, dst = len(dst), dst[:cap(dst)]
		}
		i++
	}
	return append(dst[:n], '"'), seen&highs == 0 || validUTF8(data)
}

// letters gives the letter that stands for a byte after a backslash.
var letters = [256]byte{'"': '"', '\\': '\\', '\b': 'b', '\f': 'f', '\n': 'n', '\r': 'r', '\t': 't'}

func appendEscape(dst []byte, c byte) []byte {
	const digits = "0123456789abcdef"
	if letters[c] != 0 {
		return append(dst, '\\', letters[c])
	}
	return append(dst, '\\', 'u', '0', '0', digits[c>>4], digits[c&15])
}
