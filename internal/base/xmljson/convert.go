package xmljson

import (
	"bytes"
	"cmp"
	"regexp"
	"slices"

	"github.com/go-json-experiment/json/jsontext"
)

// Convert returns the JSON for a document's root element.
func Convert(xml []byte) ([]byte, error) {
	root, err := Parse(xml, nil)
	if err != nil {
		return nil, err
	}
	return root.JSON(), nil
}

// An integer of this length survives a float64.
var smallInteger = regexp.MustCompile(`^(0|-?[1-9]\d{0,14})$`)

// JSON returns the element's contents as compact JSON.
func (e Element) JSON() []byte {
	if !e.Exists() {
		return []byte(`""`)
	}
	n := e.doc.nodes[e.index]
	return e.appendJSON(make([]byte, 0, n.end-n.start)) // which the JSON seldom passes
}

func (e Element) appendJSON(dst []byte) []byte {
	text, hasCDATA := e.text()
	children, allItems := 0, true
	for child := range e.Children {
		children, allItems = children+1, allItems && child.Is("item")
	}
	switch {
	case children == 0 && !hasCDATA && len(text) > 0 && smallInteger.Match(text):
		return append(dst, text...)
	case children == 0:
		return appendQuoted(dst, text)
	case len(text) == 0 && allItems:
		separator := byte('[')
		for child := range e.Children {
			dst, separator = child.appendJSON(append(dst, separator)), ','
		}
		return append(dst, ']')
	}

	if dst = e.appendMembers(dst, children); len(text) > 0 {
		text, _ = e.text() // the children have used its memory
		dst = appendQuoted(append(dst, `,"#text":`...), text)
	}
	return append(dst, '}')
}

// appendMembers writes the children of one name together, where the first stood.
func (e Element) appendMembers(dst []byte, children int) []byte {
	d := e.doc
	base := len(d.order)
	d.order = slices.Grow(d.order, children)
	for child := range e.Children {
		d.order = append(d.order, child.index)
	}
	sorted := d.order[base:]
	compare := func(index int32, name []byte) int { return bytes.Compare(d.name(index), name) }
	slices.SortFunc(sorted, func(a, b int32) int { return cmp.Or(compare(a, d.name(b)), cmp.Compare(a, b)) })

	var previous []byte
	separator := byte('{')
	for child := range e.Children {
		name := d.name(child.index)
		if bytes.Equal(name, previous) {
			continue
		}
		previous = name
		first, _ := slices.BinarySearchFunc(sorted, name, compare)
		if sorted[first] != child.index {
			continue
		}
		end := first + 1
		for end < len(sorted) && compare(sorted[end], name) == 0 {
			end++
		}
		dst, separator = append(appendQuoted(append(dst, separator), name), ':'), ','
		dst = d.appendGroup(dst, sorted[first:end])
	}
	d.order = d.order[:base]
	return dst
}

// appendGroup writes one element as it is, and several as a list.
func (d *document) appendGroup(dst []byte, group []int32) []byte {
	if len(group) == 1 {
		return Element{d, group[0]}.appendJSON(dst)
	}
	separator := byte('[')
	for _, index := range group {
		dst, separator = Element{d, index}.appendJSON(append(dst, separator)), ','
	}
	return append(dst, ']')
}

func appendQuoted[T ~string | ~[]byte](dst []byte, text T) []byte {
	dst, _ = jsontext.AppendQuote(dst, text) // its only error is invalid UTF-8, which it replaces
	return dst
}
