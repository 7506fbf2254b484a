package xmljson

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"strconv"
	"unicode/utf8"
)

// This file cuts XML into tokens without allocating. encoding/xml allocates many
// times the size of a document of small elements.

const space = " \t\r\n"

type kind int

const (
	plainText kind = iota
	cdata
	startTag
	emptyTag
	endTag
	ignored // a comment, a processing instruction or a declaration
)

const cdataStart, cdataEnd = "<![CDATA[", "]]>"

var errCut = errors.New("the XML breaks off")

// token returns the kind and the length of what starts data, which is not empty.
func token(data []byte) (k kind, n int, err error) {
	through := func(k kind, start, end string) (kind, int, error) {
		if i := bytes.Index(data[len(start):], []byte(end)); i >= 0 {
			return k, len(start) + i + len(end), nil
		}
		return k, 0, errCut
	}
	switch {
	case data[0] != '<':
		if n = bytes.IndexByte(data, '<'); n < 0 {
			n = len(data)
		}
		return plainText, n, nil
	case len(data) == 1:
		return 0, 0, errCut
	case data[1] == '/':
		return through(endTag, "</", ">")
	case data[1] == '?':
		return through(ignored, "<?", "?>")
	case data[1] != '!':
		if n, err = tagLength(data); err == nil && data[n-2] == '/' {
			return emptyTag, n, nil
		}
		return startTag, n, err
	case bytes.HasPrefix(data, []byte(cdataStart)):
		return through(cdata, cdataStart, cdataEnd)
	case bytes.HasPrefix(data, []byte("<!--")):
		return through(ignored, "<!--", "-->")
	}
	n, err = tagLength(data)
	return ignored, n, err
}

// tagLength finds the ">" that closes a tag or a declaration. It passes over
// quoted text, and over the declarations and comments within a DOCTYPE.
func tagLength(data []byte) (int, error) {
	for i, depth := 1, 1; i < len(data); i++ {
		switch c := data[i]; c {
		case '"', '\'':
			n := bytes.IndexByte(data[i+1:], c)
			if n < 0 {
				return 0, errCut
			}
			i += n + 1
		case '<':
			if data[1] != '!' {
				return 0, errors.New(`the XML has a "<" within a tag`)
			}
			if !bytes.HasPrefix(data[i:], []byte("<!--")) {
				depth++
			} else if n := bytes.Index(data[i+len("<!--"):], []byte("-->")); n >= 0 {
				i += n + len("<!--->")
			} else {
				return 0, errCut
			}
		case '>':
			if depth--; depth == 0 {
				return i + 1, nil
			}
		}
	}
	return 0, errCut
}

// nameAt returns the name that starts the rest of a whole tag.
func nameAt(rest []byte) []byte {
	n := 0
	for rest[n] > ' ' && rest[n] != '/' && rest[n] != '>' {
		n++
	}
	return rest[:n]
}

// local returns a name without the prefix of its namespace.
func local(name []byte) []byte {
	if i := bytes.IndexByte(name, ':'); i > 0 && i < len(name)-1 {
		return name[i+1:]
	}
	return name
}

// appendText decodes the text between two tags. It blanks the control characters
// that XML forbids and shop texts hold all the same.
func appendText(dst, text []byte) ([]byte, error) {
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c == '&':
			name, _, closed := bytes.Cut(text[i+1:], []byte(";"))
			var known bool
			if dst, known = appendEntity(dst, name); !closed || !known {
				return nil, fmt.Errorf("the XML has the unknown entity &%.20s", name)
			}
			i += len(name) + 1
		case c == '\r':
			if i+1 == len(text) || text[i+1] != '\n' {
				dst = append(dst, '\n')
			}
		case c < ' ' && c != '\t' && c != '\n':
			dst = append(dst, ' ')
		default:
			dst = append(dst, c)
		}
	}
	return dst, nil
}

func appendEntity(dst, name []byte) (_ []byte, known bool) {
	digits, numeric := bytes.CutPrefix(name, []byte("#"))
	if !numeric {
		if string(name) == "apos" { // the one of XML's that HTML lacks
			return append(dst, '\''), true
		}
		text, known := xml.HTMLEntity[string(name)]
		return append(dst, text...), known
	}
	base := 10
	if hex, ok := bytes.CutPrefix(digits, []byte("x")); ok {
		digits, base = hex, 16
	}
	code, err := strconv.ParseUint(string(digits), base, 21)
	return utf8.AppendRune(dst, rune(code)), err == nil && code <= utf8.MaxRune
}
