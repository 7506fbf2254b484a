package xmljson

import (
	"bytes"
	"fmt"
	"regexp"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"

	"github.com/onecall/onecall/internal/base/codec"
)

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
