package content

import (
	"encoding/json"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/go-json-experiment/json/jsontext"

	"github.com/onecall/onecall/client/internal/envelope"
	"github.com/onecall/onecall/client/oro/internal/jsonapi"
	"github.com/onecall/onecall/internal/base/codec"
)

// Saved jobs hold digests of these spellings, so they must never change.

var plainNumber = regexp.MustCompile(`^-?\d+(\.\d+)?$`)

// Canonical gives one spelling to the values that Oro does not tell apart. It
// returns decimals as strings padded with zeros, times in UTC, an empty string as
// null, and a list of objects, which are rows of a table, in any order.
func Canonical(raw []byte) string { return canonical(raw, unchanged) }

// canonical is [Canonical] for a value whose texts, numbers and flags are first
// given to store.
func canonical(raw []byte, store storing) string {
	switch jsontext.Value(raw).Kind() {
	case '{':
		return canonicalObject(jsonapi.Members(raw), store)
	case '[':
		return canonicalList(raw, store)
	case '0':
		n, err := strconv.ParseFloat(string(raw), 64)
		if err == nil && !plainNumber.Match(raw) {
			return CanonicalText(store(strconv.FormatFloat(n, 'f', -1, 64)))
		}
	case 't', 'f':
		return store(string(raw))
	}
	return CanonicalText(store(string(envelope.Text(raw))))
}

// CanonicalText is [Canonical] for the text of a string or a number.
func CanonicalText(text string) string {
	if plainNumber.MatchString(text) {
		if strings.Contains(text, ".") {
			text = strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
		}
		return text
	}
	if at, err := time.Parse(time.RFC3339, text); err == nil {
		text = at.UTC().Format(time.RFC3339Nano)
	}
	if text == "" {
		return ""
	}
	return strconv.Quote(text)
}

func canonicalList(raw []byte, store storing) string {
	var elements []json.RawMessage
	if codec.Unmarshal(raw, &elements) != nil || len(elements) == 0 {
		return ""
	}
	texts := make([]string, len(elements))
	for i, element := range elements {
		texts[i] = canonical(element, store)
	}
	if jsonapi.IsObject(elements[0]) {
		slices.Sort(texts)
	}
	return "[" + strings.Join(texts, ",") + "]"
}

func canonicalObject(object map[string]json.RawMessage, store storing) string {
	var pairs []string
	for _, name := range slices.Sorted(maps.Keys(object)) {
		if value := canonical(object[name], store); value != "" {
			pairs = append(pairs, strconv.Quote(name)+":"+value)
		}
	}
	if len(pairs) == 0 {
		return ""
	}
	return "{" + strings.Join(pairs, ",") + "}"
}
