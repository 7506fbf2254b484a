package xmljson

import (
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
	return root.AppendJSON(nil), nil
}

// An integer of this length survives a float64.
var smallInteger = regexp.MustCompile(`^(0|-?[1-9]\d{0,14})$`)

// AppendJSON appends the element's contents as compact JSON.
func (e *Element) AppendJSON(dst []byte) []byte {
	switch {
	case e == nil:
		return append(dst, `""`...)
	case len(e.Children) == 0 && !e.cdata && smallInteger.Match(e.text):
		return append(dst, e.text...)
	case len(e.Children) == 0:
		return appendQuoted(dst, e.text)
	case len(e.text) == 0 && !slices.ContainsFunc(e.Children, func(c *Element) bool { return c.Name != "item" }):
		return appendList(dst, e.Children)
	}

	groups := make(map[string][]*Element, len(e.Children))
	for _, child := range e.Children {
		groups[child.Name] = append(groups[child.Name], child)
	}
	separator := byte('{')
	for _, child := range e.Children {
		group := groups[child.Name]
		if group[0] != child {
			continue
		}
		dst, separator = append(appendQuoted(append(dst, separator), child.Name), ':'), ','
		if len(group) == 1 {
			dst = child.AppendJSON(dst)
		} else {
			dst = appendList(dst, group)
		}
	}
	if len(e.text) > 0 {
		dst = appendQuoted(append(dst, `,"#text":`...), e.text)
	}
	return append(dst, '}')
}

func appendList(dst []byte, elements []*Element) []byte {
	separator := byte('[')
	for _, e := range elements {
		dst, separator = e.AppendJSON(append(dst, separator)), ','
	}
	return append(dst, ']')
}

func appendQuoted[T ~string | ~[]byte](dst []byte, text T) []byte {
	dst, _ = jsontext.AppendQuote(dst, text) // its only error is invalid UTF-8, which it replaces
	return dst
}
