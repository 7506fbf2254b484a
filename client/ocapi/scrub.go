package ocapi

import (
	"bytes"
	"encoding/json"
	"regexp"
	"slices"
	"strings"

	"github.com/onecall/onecall/internal/base/codec"
	"github.com/onecall/onecall/internal/base/redact"
)

var (
	// mayEcho spares most faults from being parsed twice.
	mayEcho = regexp.MustCompile(`(?i)token|authoriz|bearer|jwt|eyJ`)
	// tokenName matches the name of a member whose value is a token.
	tokenName = regexp.MustCompile(`(?i)(token|authorization|authorizationHeader|jwt)$`)
	// tokenInText matches a token by its shape, or by the words before it. The
	// groups are what is kept.
	tokenInText = regexp.MustCompile(`((?i:token|jwt):? ?')[^'\s]+|(Bearer )[\w.~+/=-]*[\w~+/=-]|\beyJ[\w-]+\.[\w-]+\.[\w-]*`)
	// tokenInScrap matches a token member of either form, in JSON that may be cut short.
	tokenInScrap = regexp.MustCompile(`(?i)(token"\s*:\s*(?:\{[^{}]*?"value"\s*:\s*)?")(?:[^"\\]|\\.)+`)
)

// withoutTokens removes the tokens that a failure's body echoes. Package batch
// removes those that it knows and that are long enough to search for. This goes
// by where a token stands, so it finds any. A body with none is returned as it is.
func withoutTokens(body []byte) []byte {
	if !mayEcho.Match(body) {
		return body
	}
	var doc any
	decoder := json.NewDecoder(bytes.NewReader(body))
	if decoder.UseNumber(); !json.Valid(body) || decoder.Decode(&doc) != nil {
		return []byte(maskByShape(tokenInScrap.ReplaceAllString(string(body), "${1}"+redact.Mark)))
	}

	var tokens []string
	changed := false
	doc = rewrite(doc, false, func(text string, isToken bool) string {
		if !isToken || text == "" || text == redact.Mark {
			return text
		}
		tokens, changed = append(tokens, strings.TrimPrefix(text, "Bearer ")), true
		return redact.Mark
	})
	slices.SortFunc(tokens, func(a, b string) int { return len(b) - len(a) }) // one may contain another
	const maxTokens = 16
	mask := masker(tokens[:min(len(tokens), maxTokens)])
	doc = rewrite(doc, false, func(text string, _ bool) string {
		masked := maskByShape(mask(text))
		changed = changed || masked != text
		return masked
	})
	if !changed {
		return body
	}
	clean, _ := codec.Marshal(doc) // what was decoded encodes
	return clean
}

// rewrite passes the strings of a JSON value through edit, but for the names of
// types. isToken says that the string lies under a member named as a token is.
func rewrite(value any, isToken bool, edit func(text string, isToken bool) string) any {
	switch v := value.(type) {
	case string:
		return edit(v, isToken)
	case []any:
		for i := range v {
			v[i] = rewrite(v[i], isToken, edit)
		}
	case map[string]any:
		for name, member := range v {
			if _, text := member.(string); !text || name != "type" && name != "_type" {
				v[name] = rewrite(member, isToken || tokenName.MatchString(name), edit)
			}
		}
	}
	return value
}

// masker returns a function that removes the tokens from a text. A short token
// is also a piece of ordinary words, so it is removed only where it stands alone.
func masker(tokens []string) func(string) string {
	const long = 8
	var secrets redact.Secrets
	var words []*regexp.Regexp
	for _, token := range tokens {
		if len(token) >= long {
			secrets = secrets.With(token)
		} else if token != "" {
			words = append(words, regexp.MustCompile(`(^|\W)`+regexp.QuoteMeta(token)+`(\W|$)`))
		}
	}
	return func(text string) string {
		text = secrets.Text(text)
		// Twice, since two neighbours share the character between them.
		for _, word := range slices.Concat(words, words) {
			text = word.ReplaceAllString(text, "${1}"+redact.Mark+"${2}")
		}
		return text
	}
}

func maskByShape(text string) string {
	return tokenInText.ReplaceAllStringFunc(text, func(match string) string {
		if slices.Contains([]string{"Bearer token", "Bearer tokens", "Bearer scheme"}, match) {
			return match // prose
		}
		return tokenInText.ReplaceAllString(match, "${1}${2}"+redact.Mark)
	})
}
