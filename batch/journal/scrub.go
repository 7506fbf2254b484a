package journal

import (
	"bytes"
	"regexp"
	"slices"

	"github.com/onecall/onecall/internal/base/jsonscan"
	"github.com/onecall/onecall/internal/base/redact"
)

// So many names are remembered. Replies that use ids as names have more.
const maxNames = 4096

var xmlElement = regexp.MustCompile(`(?s)<([\w.:-]+)[^<>]*>\s*(<!\[CDATA\[.+?\]\]>|[^<\s][^<]*)\s*</`)

// scrubber takes secrets out of a body, and leaves it one that decodes as before.
// It is for one goroutine.
type scrubber struct{ secret map[string]bool }

// scrub replaces the known secrets, and the text of each member or element whose
// name says that it is secret. It returns body itself if there is none.
func (s *scrubber) scrub(body []byte, known redact.Secrets) []byte {
	if slices.ContainsFunc(known, func(secret string) bool { return bytes.Contains(body, []byte(secret)) }) {
		body = known.Bytes(body)
	}
	var clean []byte
	copied := 0
	hide := func(from, to int) {
		clean = append(append(clean, body[copied:from]...), redact.Mark...)
		copied = to
	}
	if bytes.HasPrefix(bytes.TrimLeft(body, "\ufeff \t\r\n"), []byte("<")) {
		for _, at := range xmlElement.FindAllSubmatchIndex(body, -1) {
			if s.isSecret(body[at[2]:at[3]]) {
				hide(at[4], at[5])
			}
		}
	} else {
		eachText(body, func(name []byte, from, to int) {
			if s.isSecret(name) {
				hide(from, to)
			}
		})
	}
	if clean == nil {
		return body
	}
	return append(clean, body[copied:]...)
}

// eachText finds the members of a JSON document whose values are strings that
// are not empty.
func eachText(doc []byte, found func(name []byte, from, to int)) {
	for i := 0; i < len(doc); {
		if doc[i] != '"' {
			i++
			continue
		}
		name := i
		i = jsonscan.String(doc, i)
		if i >= len(doc) {
			return
		}
		if value := jsonscan.Colon(doc, i); value < len(doc) && doc[value] == '"' {
			end := jsonscan.String(doc, value)
			if end <= len(doc) && end-value > len(`""`) {
				found(jsonscan.Text(doc[name:i]), value+1, end-1)
			}
			i = end
		}
	}
}

func (s *scrubber) isSecret(name []byte) bool {
	secret, known := s.secret[string(name)]
	if !known {
		if s.secret == nil || len(s.secret) >= maxNames {
			s.secret = map[string]bool{}
		}
		secret = redact.SecretMember(string(name))
		s.secret[string(name)] = secret
	}
	return secret
}
