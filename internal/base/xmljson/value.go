package xmljson

import "bytes"

// value is a piece of valid JSON. Its children are found when they are asked for,
// since a tree of them could be many times the size of the text.
type value struct {
	name    []byte // as a member, without the quotes
	raw     []byte
	wrapped int // how often it has been taken for a list of one
}

func (v value) isList() bool   { return v.raw[0] == '[' }
func (v value) isObject() bool { return v.raw[0] == '{' }
func (v value) isEmpty() bool  { return string(v.raw) == `""` }

// children yields the members of an object, or the elements of a list.
func (v value) children(yield func(value) bool) {
	if !v.isList() && !v.isObject() {
		return
	}
	for rest := pastSeparators(v.raw[1:]); len(rest) > 1; {
		var child value
		if v.isObject() {
			n := valueLength(rest)
			child.name, rest = rest[1:n-1], pastSeparators(rest[n:])
		}
		n := valueLength(rest)
		if child.raw, rest = rest[:n], pastSeparators(rest[n:]); !yield(child) {
			return
		}
	}
}

// only returns the child of a value that has just one.
func (v value) only() (child value, ok bool) {
	for c := range v.children {
		if ok {
			return value{}, false
		}
		child, ok = c, true
	}
	return child, ok
}

// sole returns the one value that a list holds, however often it is repeated
// and whatever empty ones are beside it. A list of different values stays.
func (v value) sole() value {
	found := value{raw: []byte(`""`)}
	for e := range v.children {
		if found.isEmpty() {
			found = e
		} else if !e.isEmpty() && !bytes.Equal(e.raw, found.raw) {
			return v
		}
	}
	return found
}

func pastSeparators(text []byte) []byte {
	for text[0] <= ' ' || text[0] == ',' || text[0] == ':' {
		text = text[1:]
	}
	return text
}

// valueLength returns the length of the value that starts a part of valid JSON.
func valueLength(text []byte) int {
	depth := 0
	for i := 0; ; i++ {
		switch c := text[i]; {
		case c == '"':
			for i++; text[i] != '"'; i++ {
				if text[i] == '\\' {
					i++
				}
			}
		case c == '{' || c == '[':
			depth++
		case depth == 0:
			return bytes.IndexAny(text, space+",]}")
		case c == '}' || c == ']':
			depth--
		}
		if depth == 0 {
			return i + 1
		}
	}
}
