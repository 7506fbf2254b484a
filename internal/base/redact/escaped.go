package redact

import (
	"html"
	"regexp"
	"sort"
	"strconv"
	"strings"
)

// escape matches one character as a URL, HTML or JSON may spell it. JSON within
// JSON has several backslashes.
var escape = regexp.MustCompile(`%[[:xdigit:]]{2}|&#?\w{2,7};|\\+(?:u[[:xdigit:]]{4}|/)`)

func unescape(spelling string) string {
	switch bare := strings.TrimLeft(spelling, `\`); bare[0] {
	case '%':
		n, _ := strconv.ParseUint(bare[1:], 16, 8) // escape has checked the digits
		return string([]byte{byte(n)})
	case 'u':
		n, _ := strconv.ParseUint(bare[1:], 16, 16)
		return string(rune(n))
	default:
		return html.UnescapeString(bare)
	}
}

// shift says that from an offset on, unescaped text lies so many bytes before
// its place in the original.
type shift struct{ from, by int }

// unescaped returns text without its escapes, and a function that turns an
// offset in that into one in text.
func unescaped(text string) (plain string, original func(int) int) {
	var out strings.Builder
	shifts := []shift{{}}
	rest := text
	for at := escape.FindStringIndex(rest); at != nil; at = escape.FindStringIndex(rest) {
		out.WriteString(rest[:at[0]])
		spelling := rest[at[0]:at[1]]
		if char := unescape(spelling); len(char) < len(spelling) {
			spelling = char
		}
		out.WriteString(spelling)
		rest = rest[at[1]:]
		shifts = append(shifts, shift{from: out.Len(), by: len(text) - len(rest) - out.Len()})
	}
	return out.String() + rest, func(offset int) int {
		next := sort.Search(len(shifts), func(i int) bool { return shifts[i].from > offset })
		return offset + shifts[next-1].by
	}
}

// replaceEscaped removes the secrets however their characters are escaped.
// Encoders differ in which ones they escape, so no list of spellings has them all.
func (s Secrets) replaceEscaped(text string) string {
	if len(s) == 0 || !strings.ContainsAny(text, `%&\`) {
		return text
	}
	plain, original := unescaped(text)
	for _, secret := range s {
		if len(secret) < minAnywhere || !strings.Contains(plain, secret) {
			continue
		}
		var out strings.Builder
		offset := 0
		for piece := range strings.SplitSeq(plain, secret) {
			if offset > 0 {
				out.WriteString(Mark)
			}
			out.WriteString(text[original(offset):original(offset+len(piece))])
			offset += len(piece) + len(secret)
		}
		text = out.String()
		plain, original = unescaped(text)
	}
	return text
}
