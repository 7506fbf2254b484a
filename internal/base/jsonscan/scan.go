// Package jsonscan finds its way through JSON that is in memory, eight bytes at
// a time. It accepts what encoding/json accepts.
//
// A function takes the index at which something starts, and returns the index
// after it, or [Bad]. Bad lies past the end of any text, so every function passes
// it on, and a caller need only look at the last result. [Why] then gives the
// error.
package jsonscan

import (
	"bytes"
	"errors"
	"io"
	"math"

	"github.com/go-json-experiment/json/jsontext"
)

// Bad is the index that stands for a syntax error.
const Bad = math.MaxInt - 64

// MaxDepth is how many objects and lists may be open at once.
const MaxDepth = 10_000

// At returns the byte at an index, or 0 past the end.
func At(data []byte, i int) byte {
	if uint(i) < uint(len(data)) {
		return data[i]
	}
	return 0
}

// Space passes over white space.
func Space(data []byte, i int) int {
	const spaces = 1<<' ' | 1<<'\t' | 1<<'\n' | 1<<'\r'
	for uint(i) < uint(len(data)) && data[i] <= ' ' && uint64(spaces)>>data[i]&1 != 0 {
		i++
	}
	return i
}

// Colon passes from the end of a member's name to the start of its value.
func Colon(data []byte, i int) int {
	if i = Space(data, i); At(data, i) != ':' {
		return Bad
	}
	return Space(data, i+1)
}

// Word passes over true, false or null.
func Word(data []byte, i int) int {
	if i < len(data) {
		switch word := data[i:]; {
		case len(word) >= 4 && (string(word[:4]) == "null" || string(word[:4]) == "true"):
			return i + 4
		case len(word) >= 5 && string(word[:5]) == "false":
			return i + 5
		}
	}
	return Bad
}

// Number passes over a number.
func Number(data []byte, i int) int {
	if At(data, i) == '-' {
		i++
	}
	if At(data, i) == '0' {
		i++
	} else {
		i = Digits(data, i)
	}
	if At(data, i) == '.' {
		i = Digits(data, i+1)
	}
	if At(data, i)|0x20 == 'e' {
		if i++; At(data, i) == '+' || At(data, i) == '-' {
			i++
		}
		i = Digits(data, i)
	}
	return i
}

// Digits passes over one or more digits.
func Digits(data []byte, start int) int {
	i := start
	for uint(i) < uint(len(data)) && data[i]-'0' <= 9 {
		i++
	}
	if i == start {
		return Bad
	}
	return i
}

// Value passes over any value, which lies within depth objects and lists. It is
// written as one machine, since calls would take most of its time.
func Value(data []byte, i, depth int) int {
	// Each open object is a 1 and each list a 0, below a leading 1.
	open := uint64(1)
	var c byte

value:
	switch c = At(data, i); {
	case c == '"':
		if i = stop(data, i+1); At(data, i) == '"' {
			i++
		} else {
			i = rest(data, i)
		}
	case c-'1' <= 8:
		start := i
		if i = Digits(data, i); At(data, i) == '.' {
			i = Digits(data, i+1)
		}
		if At(data, i)|0x20 == 'e' {
			i = Number(data, start)
		}
	case c == '-' || c == '0':
		i = Number(data, i)
	case c != '{' && c != '[':
		i = Word(data, i)
	case open>>63 != 0:
		i = Value(data, i, depth)
	case depth >= MaxDepth:
		return Bad
	default:
		if i = Space(data, i+1); At(data, i) == c+2 { // the matching bracket
			i++
			break
		}
		if depth, open = depth+1, open<<1; c == '[' {
			goto value
		}
		open |= 1
		goto name
	}

	for ; ; i, depth, open = i+1, depth-1, open>>1 {
		if open == 1 {
			return i
		}
		if At(data, i) == ',' {
			break
		}
		if i = Space(data, i); At(data, i) == ',' {
			break
		}
		if At(data, i) != ']'+byte(open&1)*('}'-']') {
			return Bad
		}
	}
	if i = Space(data, i+1); open&1 == 0 {
		goto value
	}

name:
	if At(data, i) != '"' {
		return Bad
	}
	if i = stop(data, i+1); i+2 < len(data) && data[i] == '"' && data[i+1] == ':' && data[i+2] > ' ' {
		i += 2
	} else {
		i = Colon(data, rest(data, i))
	}
	goto value
}

// Members passes over the object that starts at i. It gives each function call a
// member's name, still in quotes, and the index of its value, which the function
// must pass over. The caller keeps count of the depth.
func Members(data []byte, i int, each func(quoted []byte, i int) int) int {
	if i = Space(data, i+1); At(data, i) == '}' {
		return i + 1
	}
	for At(data, i) == '"' {
		end := String(data, i)
		value := Colon(data, end)
		if value >= len(data) {
			break
		}
		if i = Space(data, each(data[i:end], value)); At(data, i) == '}' {
			return i + 1
		}
		if At(data, i) != ',' {
			break
		}
		i = Space(data, i+1)
	}
	return Bad
}

// Elements is [Members] for a list.
func Elements(data []byte, i int, each func(i int) int) int {
	if i = Space(data, i+1); At(data, i) == ']' {
		return i + 1
	}
	for i < len(data) {
		if i = Space(data, each(i)); At(data, i) == ']' {
			return i + 1
		}
		if At(data, i) != ',' {
			break
		}
		i = Space(data, i+1)
	}
	return Bad
}

// Valid reports whether data is one value, and nothing else but space.
func Valid(data []byte) bool { return Space(data, Value(data, Space(data, 0), 0)) == len(data) }

// Object calls each with the name and value of every member of data, and reports
// whether data is one valid object. Both are mostly slices of data.
func Object(data []byte, each func(name, value []byte)) bool {
	i := Space(data, 0)
	return At(data, i) == '{' && len(data) == Space(data, Members(data, i, func(quoted []byte, i int) int {
		end := Value(data, i, 1)
		if end != Bad {
			each(Text(quoted), data[i:end:end])
		}
		return end
	}))
}

// Why returns what is wrong with data, which is not one valid value.
func Why(data []byte) error {
	dec := jsontext.NewDecoder(bytes.NewBuffer(data), jsontext.AllowDuplicateNames(true), jsontext.AllowInvalidUTF8(true))
	switch _, err := dec.ReadValue(); {
	case errors.Is(err, io.EOF):
		return io.ErrUnexpectedEOF
	case err != nil:
		return err
	}
	return errors.New("text follows the JSON value")
}

// AppendCompact appends a valid value without its white space.
func AppendCompact(dst, value []byte) []byte {
	if value[0] != '{' && value[0] != '[' {
		return append(dst, value...)
	}
	start := 0
	for i := 0; i < len(value); {
		switch c := value[i]; {
		case c == '"':
			i = String(value, i)
		case c <= ' ':
			dst = append(dst, value[start:i]...)
			i = Space(value, i)
			start = i
		default:
			i++
		}
	}
	return append(dst, value[start:]...)
}
