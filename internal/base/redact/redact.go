// Package redact removes secrets from text that may reach an error, a log or a
// span.
package redact

import (
	"encoding/json"
	"net/http"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Mark stands where a secret was.
const Mark = "REDACTED"

// A very short secret is also an ordinary piece of text, and replacing it
// everywhere would garble messages. Under minWord bytes it is removed only
// where its place gives it away, and under minAnywhere only as a whole word.
const (
	minWord     = 6
	minAnywhere = 8
)

const names = `token|secret|passw(?:or)?d|(?:api|access|private)[-_]?key|assertion|signature|authorization|cookie|wsse|client[-_]?id`

var (
	secretName = regexp.MustCompile(`(?i)` + names)
	parameter  = regexp.MustCompile(`(?i)((?:^|[?&;\s"])[\w.-]*(?:` + names + `)[\w.-]*=)[^&\s"'<>\\]+`)
	userinfo   = regexp.MustCompile(`(://)[^/?#@\s"]+@`)
	scheme     = regexp.MustCompile(`(?i)(authorization\W{1,5}(?:basic|bearer) )[\w.~+/=-]+`)
	member     = regexp.MustCompile(`(?i)("[\w.-]*(?:` + names + `)[\w.-]*"\s*:\s*")(?:[^"\\]|\\.)+"`)
)

// Sensitive reports whether a header or parameter of this name holds a secret.
func Sensitive(name string) bool { return secretName.MatchString(name) }

// URL removes user information and the values of sensitive parameters from
// every URL, path or form in s.
func URL(s string) string {
	if strings.Contains(s, "=") {
		s = parameter.ReplaceAllString(s, "${1}"+Mark)
	}
	if strings.Contains(s, "@") {
		s = userinfo.ReplaceAllString(s, "${1}"+Mark+"@")
	}
	return s
}

// JSON removes the values of sensitive string members from a JSON text.
func JSON(doc []byte) []byte { return member.ReplaceAll(doc, []byte("${1}"+Mark+`"`)) }

// Secrets is a list of known secrets, each in the usual spellings that a server
// might echo. The zero value is empty.
type Secrets []string

// With returns s and the given secrets. It does not modify s.
func (s Secrets) With(secrets ...string) Secrets {
	s = slices.Clone(s)
	for _, secret := range secrets {
		if len(secret) < minWord || slices.Contains(s, secret) {
			continue
		}
		quoted, _ := json.Marshal(secret) // a string always encodes
		inJSON := string(quoted[1 : len(quoted)-1])
		inQuery := url.QueryEscape(secret)
		for _, spelling := range []string{
			secret, inQuery, strings.ReplaceAll(inQuery, "+", "%20"), url.PathEscape(secret),
			inJSON, strings.ReplaceAll(inJSON, "/", `\/`), strings.ReplaceAll(inJSON, "=", `\u003d`),
		} {
			if !slices.Contains(s, spelling) {
				s = append(s, spelling)
			}
		}
	}
	// Longest first, since one secret may contain another.
	slices.SortFunc(s, func(a, b string) int { return len(b) - len(a) })
	return s
}

// InHeader returns the secrets that h carries, without their schemes.
func InHeader(h http.Header) []string {
	var found []string
	for name, values := range h {
		if !Sensitive(name) {
			continue
		}
		for _, v := range values {
			if first, rest, ok := strings.Cut(v, " "); ok && !strings.Contains(first, "=") {
				v = rest
			}
			found = append(found, v)
		}
	}
	return found
}

// Text removes the known secrets from text, and whatever [URL] removes.
func (s Secrets) Text(text string) string {
	for _, secret := range s {
		if len(secret) >= minAnywhere {
			text = strings.ReplaceAll(text, secret, Mark)
		} else {
			text = replaceWord(text, secret)
		}
	}
	return URL(s.replaceEscaped(text))
}

// Bytes is Text for a body, which may have broken off in the middle of a secret.
// It returns b itself when b holds no secret.
func (s Secrets) Bytes(b []byte) []byte {
	if clean := s.withoutStump(s.Text(string(b))); clean != string(b) {
		return []byte(clean)
	}
	return b
}

// withoutStump removes the start of a secret from the end of text.
func (s Secrets) withoutStump(text string) string {
	const shortestStump = 8
	stump := 0
	for _, secret := range s {
		for n := min(len(secret), len(text)); n >= shortestStump && n > stump; n-- {
			if strings.HasSuffix(text, secret[:n]) {
				stump = n
			}
		}
	}
	if stump == 0 {
		return text
	}
	return text[:len(text)-stump] + Mark
}

// Header returns a copy of h in which no value holds a secret.
func (s Secrets) Header(h http.Header) http.Header {
	h = h.Clone()
	for name, values := range h {
		for i, v := range values {
			if Sensitive(name) {
				v = Mark
			}
			values[i] = s.Text(v)
		}
	}
	return h
}

func replaceWord(text, word string) string {
	var out strings.Builder
	for {
		before, after, found := strings.Cut(text, word)
		out.WriteString(before)
		if !found {
			return out.String()
		}
		last, _ := utf8.DecodeLastRuneInString(before)
		next, _ := utf8.DecodeRuneInString(after)
		if inWord(last) || inWord(next) {
			out.WriteString(word)
		} else {
			out.WriteString(Mark)
		}
		text = after
	}
}

func inWord(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) }
