// Package urlref escapes the parts of a URL reference.
package urlref

import (
	"errors"
	"fmt"
	"strings"
)

const upperHex = "0123456789ABCDEF"

// Escape percent-escapes every byte of s but the unreserved ones and those in
// keep. It is stricter than net/url, which leaves alone several characters that
// vendors give a meaning to.
func Escape(s, keep string) string {
	var out []byte
	for i := range len(s) {
		c := s[i]
		switch {
		case !unreserved(c) && strings.IndexByte(keep, c) < 0:
			if out == nil {
				out = append(make([]byte, 0, len(s)+16), s[:i]...)
			}
			out = append(out, '%', upperHex[c>>4], upperHex[c&15])
		case out != nil:
			out = append(out, c)
		}
	}
	if out == nil {
		return s
	}
	return string(out)
}

// Normalize escapes what cannot stand in a URL's path or query, such as spaces
// and non-ASCII text, and keeps delimiters and existing escapes. It refuses
// what could be read in two ways.
func Normalize(s string) (string, error) {
	for i := range len(s) {
		switch c := s[i]; {
		case c < ' ' || c == 0x7f:
			return "", fmt.Errorf("holds the control character %q", c)
		case c == '#':
			return "", errors.New(`holds a "#", which must be escaped as %23`)
		case c == '%' && (i+2 >= len(s) || !isHex(s[i+1]) || !isHex(s[i+2])):
			return "", errors.New(`holds a "%" that starts no escape, which must be written %25`)
		}
	}
	return Escape(s, "%/?:@!$&'()*+,;="), nil
}

func unreserved(c byte) bool {
	return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || '0' <= c && c <= '9' ||
		c == '-' || c == '.' || c == '_' || c == '~'
}

func isHex(c byte) bool {
	return '0' <= c && c <= '9' || 'a' <= c && c <= 'f' || 'A' <= c && c <= 'F'
}
