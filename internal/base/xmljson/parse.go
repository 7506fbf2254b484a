package xmljson

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/internal/base/codec"
)

// MaxDepth is how deeply elements may nest. Past it, the error wraps
// batch.ErrTooLarge.
const MaxDepth = 1000

const space = " \t\r\n"

// Element is one element of a document. A nil Element is an empty one.
type Element struct {
	Name     string
	Children []*Element
	text     []byte
	cdata    bool
}

// Child returns the first child with a name, or nil.
func (e *Element) Child(name string) *Element {
	if e != nil {
		for _, child := range e.Children {
			if child.Name == name {
				return child
			}
		}
	}
	return nil
}

// Is reports whether data starts as XML does, in UTF-8 or UTF-16.
func Is(data []byte) bool {
	return bytes.HasPrefix(bytes.TrimLeft(data, space+"\x00"), []byte("<"))
}

// Parse returns a document's root. It expands no entity that a DTD declares. If
// opened is not nil, it is called as each element starts, with depth 0 for the
// root, and its error ends the parse.
func Parse(data []byte, opened func(depth int, name string) error) (*Element, error) {
	data, err := toUTF8(data)
	if err != nil {
		return nil, err
	}
	dec := xml.NewDecoder(bytes.NewReader(withoutControls(data)))
	dec.Entity = xml.HTMLEntity
	dec.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil }

	var document Element
	for open := []*Element{&document}; ; {
		start := dec.InputOffset()
		token, err := dec.Token()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return nil, err
		}
		current := open[len(open)-1]
		switch token := token.(type) {
		case xml.StartElement:
			if len(open) > MaxDepth {
				return nil, fmt.Errorf("%w: the XML nests over %d deep", batch.ErrTooLarge, MaxDepth)
			}
			if opened != nil {
				if err := opened(len(open)-1, token.Name.Local); err != nil {
					return nil, err
				}
			}
			child := &Element{Name: token.Name.Local}
			current.Children, open = append(current.Children, child), append(open, child)
		case xml.EndElement:
			open = open[:len(open)-1]
		case xml.CharData:
			current.addText(token, data[start:dec.InputOffset()])
		}
	}
	if len(document.Children) != 1 || len(document.text) > 0 {
		return nil, errors.New("the XML is not one root element")
	}
	return document.Children[0], nil
}

// addText keeps CDATA byte for byte, line ends included, as JSON would have it.
// Around other text it drops the white space that is only layout.
func (e *Element) addText(decoded, source []byte) {
	if inner, ok := bytes.CutPrefix(source, []byte("<![CDATA[")); ok {
		e.text, e.cdata = append(e.text, bytes.TrimSuffix(inner, []byte("]]>"))...), true
		return
	}
	if len(bytes.Trim(source, space)) == 0 {
		return
	}
	lead := source[:len(source)-len(bytes.TrimLeft(source, space))]
	if bytes.IndexByte(lead, '\n') >= 0 {
		decoded = bytes.Trim(decoded, space)
	}
	e.text = append(e.text, decoded...)
}

// withoutControls blanks the control characters that XML forbids and shop texts
// hold all the same, since one would make the whole document unreadable.
func withoutControls(data []byte) []byte {
	var clean []byte
	for i, c := range data {
		if c < ' ' && strings.IndexByte(space, c) < 0 {
			if clean == nil {
				clean = bytes.Clone(data)
			}
			clean[i] = ' '
		}
	}
	if clean == nil {
		return data
	}
	return clean
}

var declaration = regexp.MustCompile(`^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)["']`)

// toUTF8 believes a declaration only if the bytes are not UTF-8, since they may
// have been converted on the way.
func toUTF8(data []byte) ([]byte, error) {
	var from encoding.Encoding
	switch data = codec.TrimBOM(data); {
	case bytes.HasPrefix(data, []byte("\xff\xfe")), len(data) > 1 && data[0] != 0 && data[1] == 0:
		from = unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case bytes.HasPrefix(data, []byte("\xfe\xff")), len(data) > 1 && data[0] == 0:
		from = unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	case utf8.Valid(data):
		return data, nil
	default:
		from = unicode.UTF8 // replaces what is invalid, as encoding/json does
		if m := declaration.FindSubmatch(data); m != nil && !bytes.HasPrefix(bytes.ToLower(m[1]), []byte("utf-16")) {
			var err error
			if from, err = htmlindex.Get(string(m[1])); err != nil {
				return nil, fmt.Errorf("the XML is in the unknown encoding %.40q", m[1])
			}
		}
	}
	return from.NewDecoder().Bytes(data)
}
