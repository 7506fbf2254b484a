package xmljson_test

import (
	"bytes"
	"encoding/json"
	"encoding/xml"
	"errors"
	"io"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/internal/base/xmljson"
)

// respell returns a document as encoding/xml reads it, with no markup but bare
// tags and CDATA. It reports false if that is not one element.
func respell(document string) (string, bool) {
	dec := xml.NewDecoder(strings.NewReader(document))
	dec.Entity = xml.HTMLEntity
	var out strings.Builder
	for depth, roots := 0, 0; ; {
		start := dec.InputOffset()
		token, err := dec.Token()
		if err != nil {
			return out.String(), errors.Is(err, io.EOF) && roots == 1
		}
		switch token := token.(type) {
		case xml.StartElement:
			if depth++; depth == 1 {
				roots++
			}
			out.WriteString("<" + token.Name.Local + ">")
		case xml.EndElement:
			depth--
			out.WriteString("</" + token.Name.Local + ">")
		case xml.CharData:
			source := document[start:dec.InputOffset()]
			if depth == 0 && strings.Trim(source, " \t\n") != "" {
				return "", false
			}
			if strings.HasPrefix(source, "<") || !strings.Contains(source, "&") {
				out.WriteString(source + "<!---->")
			} else if text := string(token); text == strings.Trim(text, " \t\r\n-0123456789") && !strings.Contains(text, "]]>") {
				out.WriteString("<![CDATA[" + text + "]]>")
			} else {
				return "", false // the rules for layout and numbers would differ
			}
		}
	}
}

// FuzzConvert holds the scanner against encoding/xml.
func FuzzConvert(f *testing.F) {
	f.Add(`<?xml version="1.0"?><!DOCTYPE r [<!-- ' --><!ELEMENT r ANY>]><r a=">" b='/'><n:x>a&amp;&#x151;&apos;b</n:x ><y/><x><![CDATA[<z>]]></x>t</r>`)
	f.Add("<r><item><a>\n 1</a><!-- <b> --></item><item /><?p x?></r>\n")
	f.Fuzz(func(t *testing.T, document string) {
		got, err := xmljson.Convert([]byte(document))
		if err == nil {
			require.True(t, json.Valid(got), "%q", got)
			_ = xmljson.Unmarshal(got, new(record))
		}
		plain, ok := respell(document)
		if !ok || !utf8.ValidString(document) || strings.ContainsAny(document, "\r\x00") || bytes.Count([]byte(document), []byte("<")) > xmljson.MaxDepth {
			return
		}
		if strings.Contains(strings.NewReplacer("<!DOCTYPE", "", "<!ELEMENT", "", "<!--", "", "<![CDATA[", "").Replace(document), "<!") {
			return // encoding/xml takes anything for a declaration
		}
		require.NoError(t, err)
		want, err := xmljson.Convert([]byte(plain))
		require.NoError(t, err, plain)
		require.Equal(t, string(want), string(got))
	})
}
