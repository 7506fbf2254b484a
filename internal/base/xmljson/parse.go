package xmljson

import (
	"bytes"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/onecall/onecall/internal/base/errkind"
)

// MaxDepth is how deeply elements may nest. Past it, the error wraps
// batch.ErrTooLarge.
const MaxDepth = 1000

// document is XML with an index of its elements. The index is at most three times
// the size of the text, whose names and contents stay where they are.
type document struct {
	data  []byte
	nodes []node  // in the order of their start tags
	order []int32 // a stack of children sorted by name, for the objects being written
	text  []byte  // the last text that had to be put together
}

type node struct {
	start, end int32 // in data, with both tags
	after      int32 // the first node that is not below this one
}

// Element is one element of a document. The zero Element is an absent one, which
// reads as empty. The elements of a document are for one goroutine.
type Element struct {
	doc   *document
	index int32
}

// Exists reports whether e is not the zero Element.
func (e Element) Exists() bool { return e.doc != nil }

// Is reports whether the element has a name.
func (e Element) Is(name string) bool { return e.Exists() && string(e.doc.name(e.index)) == name }

func (d *document) name(index int32) []byte { return local(nameAt(d.data[d.nodes[index].start+1:])) }

// Children yields the elements directly within e.
func (e Element) Children(yield func(Element) bool) {
	if !e.Exists() {
		return
	}
	for i := e.index + 1; i < e.doc.nodes[e.index].after; i = e.doc.nodes[i].after {
		if !yield(Element{e.doc, i}) {
			return
		}
	}
}

// Child returns the first child with a name, or the zero Element.
func (e Element) Child(name string) Element {
	for child := range e.Children {
		if child.Is(name) {
			return child
		}
	}
	return Element{}
}

// Is reports whether data starts as XML does, in UTF-8 or UTF-16.
func Is(data []byte) bool {
	return bytes.HasPrefix(bytes.TrimLeft(data, space+"\x00"), []byte("<"))
}

var errRoots = errors.New("the XML is not one root element")

// Parse returns a document's root. It expands no entity that a DTD declares. If
// opened is not nil, it is called as each element starts, with depth 0 for the
// root, and its error ends the parse.
func Parse(data []byte, opened func(depth int, name []byte) error) (Element, error) {
	data, err := toUTF8(data)
	if err != nil {
		return Element{}, err
	}
	if len(data) > math.MaxInt32 {
		return Element{}, fmt.Errorf("%w: the XML is over 2 GB", errkind.ErrTooLarge)
	}
	tags := bytes.Count(data, []byte("<")) - bytes.Count(data, []byte("</")) - bytes.Count(data, []byte("<!"))
	p := parser{document: &document{data: data, nodes: make([]node, 0, min(tags, len(data)/len("<a/>")))}, opened: opened}
	for at := 0; at < len(data); {
		k, n, err := token(data[at:])
		if err == nil {
			err = p.take(k, at, at+n)
		}
		if err != nil {
			return Element{}, err
		}
		at += n
	}
	switch {
	case len(p.open) > 0:
		return Element{}, errCut
	case len(p.nodes) == 0:
		return Element{}, errRoots
	}
	return Element{p.document, 0}, nil
}

type parser struct {
	*document
	open   []int32
	opened func(depth int, name []byte) error
}

func (p *parser) take(k kind, start, end int) (err error) {
	source := p.data[start:end]
	switch k {
	case plainText, cdata:
		if len(p.open) == 0 && len(bytes.Trim(source, space)) > 0 {
			return errRoots
		}
		if k == plainText && bytes.IndexByte(source, '&') >= 0 {
			p.text, err = appendText(slices.Grow(p.text[:0], len(source)), source)
		}
	case startTag, emptyTag:
		if err = p.begin(start); err == nil && k == emptyTag {
			p.finish(end)
		}
	case endTag:
		name := bytes.TrimRight(source[len("</"):len(source)-1], space)
		if len(p.open) == 0 || !bytes.Equal(name, nameAt(p.data[p.nodes[p.open[len(p.open)-1]].start+1:])) {
			return fmt.Errorf("the XML has </%.40s> out of place", name)
		}
		p.finish(end)
	case ignored:
	}
	return err
}

func (p *parser) begin(start int) error {
	name := nameAt(p.data[start+1:])
	switch {
	case len(name) == 0 || bytes.ContainsAny(name, `"'=&`):
		return fmt.Errorf("the XML has a tag with the name %.40q", name)
	case len(p.open) == 0 && len(p.nodes) > 0:
		return errRoots
	case len(p.open) >= MaxDepth:
		return fmt.Errorf("%w: the XML nests over %d deep", errkind.ErrTooLarge, MaxDepth)
	}
	p.open = append(p.open, int32(len(p.nodes)))
	p.nodes = append(p.nodes, node{start: int32(start)})
	if p.opened == nil {
		return nil
	}
	return p.opened(len(p.open)-1, local(name))
}

func (p *parser) finish(end int) {
	n := &p.nodes[p.open[len(p.open)-1]]
	n.end, n.after, p.open = int32(end), int32(len(p.nodes)), p.open[:len(p.open)-1]
}

// text returns the text directly within an element, and whether any was CDATA.
// It is valid until the next call. CDATA is kept byte for byte, line ends
// included, as JSON would have it. Around other text, the white space that is
// only layout is dropped.
func (e Element) text() (text []byte, hasCDATA bool) {
	d, self := e.doc, e.doc.nodes[e.index]
	_, n, _ := token(d.data[self.start:]) // Parse has checked every token
	text = d.text[:0]
	for at, child := int(self.start)+n, e.index+1; at < int(self.end); at += n {
		var k kind
		k, n, _ = token(d.data[at:])
		switch source := d.data[at : at+n]; k {
		case endTag, ignored:
		case startTag, emptyTag:
			n, child = int(d.nodes[child].end)-at, d.nodes[child].after
		case cdata:
			text, hasCDATA = append(text, source[len(cdataStart):n-len(cdataEnd)]...), true
		case plainText:
			lead := source[:n-len(bytes.TrimLeft(source, space))]
			if len(lead) == n {
				continue
			}
			from := len(text)
			if text, _ = appendText(slices.Grow(text, n), source); bytes.IndexByte(lead, '\n') >= 0 {
				text = append(text[:from], bytes.Trim(text[from:], space)...)
			}
		}
	}
	d.text = text
	return text, hasCDATA
}
