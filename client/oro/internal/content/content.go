// Package content compares the values that a write sends with those that Oro holds.
package content

import (
	"cmp"
	"crypto/sha256"
	"encoding/base64"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/go-json-experiment/json/jsontext"

	"github.com/onecall/onecall/client/internal/envelope"
	"github.com/onecall/onecall/client/oro/internal/jsonapi"
	"github.com/onecall/onecall/internal/base/redact"
)

// Values is what a record sets: the digest of each value as Oro would store it, by
// a JSON Pointer that starts at the field's name. It holds digests so that a job
// can be saved without the values. One is empty where it cannot be compared.
type Values map[string]string

// Of returns what a record that is to be sent sets.
func Of(sent *jsonapi.Resource) Values {
	v := Values{}
	for name, raw := range sent.Fields() {
		v.add(jsontext.Pointer(Path(name)), raw, storingOf(sent.Type, name))
	}
	return v
}

// Path returns the key of a field in [Values].
func Path(field string) string { return string(jsontext.Pointer("").AppendToken(field)) }

func (v Values) add(path jsontext.Pointer, raw []byte, store storing) {
	inner := jsonapi.Members(raw)
	if len(inner) == 0 {
		v[string(path)] = digest(canonical(raw, store))
	}
	// The server may add members to an object, so each is compared by itself.
	for name, value := range inner {
		v.add(path.AppendToken(name), value, store)
	}
}

// HideSecrets empties the digests of passwords and the like, which could be guessed from them.
func (v Values) HideSecrets() {
	for path := range v {
		if slices.ContainsFunc(tokens(path), redact.Sensitive) {
			v[path] = ""
		}
	}
}

// Likeness is how a stored resource compares with what was sent.
type Likeness struct {
	// Held counts the values that are as they were sent.
	Held int
	// Unseen counts those that the resource does not show, or that cannot be compared.
	Unseen int
	// Differs is the first field that holds another value, or "".
	Differs string
}

// Compare holds a stored resource against the values.
func (v Values) Compare(s *jsonapi.Resource) Likeness {
	var l Likeness
	for path, want := range v {
		names := tokens(path)
		raw, shown := valueAt(s, names)
		switch {
		case want == "" || !shown:
			l.Unseen++
		case digest(Canonical(raw)) == want, digest(canonical(raw, storingOf(s.Type, names[0]))) == want:
			l.Held++
		default:
			name := strings.Join(names, ".")
			l.Differs = min(cmp.Or(l.Differs, name), name)
		}
	}
	return l
}

// Covers reports whether v sets every field that other does.
func (v Values) Covers(other Values) bool {
	for path := range other {
		if _, set := v[path]; !set {
			return false
		}
	}
	return true
}

func tokens(path string) []string { return slices.Collect(jsontext.Pointer(path).Tokens()) }

// valueAt returns the value at a path, and whether the resource shows that field.
func valueAt(s *jsonapi.Resource, names []string) (raw []byte, shown bool) {
	if len(names) == 0 || s.Field(names[0]) == nil {
		return nil, false
	}
	raw = s.Field(names[0])
	for _, name := range names[1:] {
		raw = jsonapi.Members(raw)[name]
	}
	return raw, true
}

// OnlyResembles reports whether a resource that compares as equal to what was sent
// may hold another value even so.
func OnlyResembles(held, sent *jsonapi.Resource) bool {
	return OnlyResemblesIn(held, sent, slices.Collect(maps.Keys(sent.Fields())))
}

// OnlyResemblesIn is [OnlyResembles] for some fields.
func OnlyResemblesIn(held, sent *jsonapi.Resource, fields []string) bool {
	return slices.ContainsFunc(fields, func(name string) bool {
		if isNumeric(sent.Type, name) {
			return false
		}
		if isText(sent.Type, name) && isRespelled(held.Key(name), Trim(sent.Key(name))) {
			return true
		}
		return onlyResembles(held.Field(name), sent.Field(name))
	})
}

// isRespelled reports whether two texts differ, but are one number or one time.
func isRespelled(have, want string) bool {
	return have != want && CanonicalText(have) == CanonicalText(want)
}

// Oro's own decimals come padded to four places or more. A shorter one may be
// text, in which "1.1" is not "1.10".
var paddedDecimal = regexp.MustCompile(`\.\d{4,}$`)

// renderedMember is the one that Oro works out from the value of a rich text.
const renderedMember = "valueRendered"

func onlyResembles(held, sent []byte) bool {
	if jsontext.Value(held).Kind() == '"' && jsontext.Value(sent).Kind() == '"' {
		have := string(envelope.Text(held))
		want := string(envelope.Text(sent))
		if have == want || have == Trim(want) {
			return false
		}
		mayBeText := plainNumber.MatchString(have) && !paddedDecimal.MatchString(have)
		return mayBeText || have != Trim(have)
	}
	wanted := jsonapi.Members(sent)
	for name, value := range jsonapi.Members(held) {
		// A member that was not sent may be the server's, or one that the write removes.
		mayBeRemoved := wanted[name] == nil && name != renderedMember && Canonical(value) != ""
		if mayBeRemoved || onlyResembles(value, wanted[name]) {
			return true
		}
	}
	return false
}

// Snapshot holds digests of a stored record: of all its fields, and of those that
// a write sets.
type Snapshot struct {
	All  string `json:"all"`
	Sent string `json:"sent"`
	// Spelling is of the latter too, exactly as they came. It is set if they may
	// only look like the values sent.
	Spelling string `json:"spelling,omitzero"`
}

// Snapshot sums up a stored record before v is written. lookalike asks for its Spelling.
func (v Values) Snapshot(s *jsonapi.Resource, lookalike bool) Snapshot {
	snapshot := Snapshot{All: digestOfAll(s), Sent: v.digestIn(s)}
	if lookalike {
		snapshot.Spelling = v.spellingIn(s)
	}
	return snapshot
}

// Untouched reports whether every field of the record is as it was.
func (before Snapshot) Untouched(s *jsonapi.Resource) bool { return digestOfAll(s) == before.All }

// Changed reports whether the fields that a write sets are no longer as they were.
func (before Snapshot) Changed(s *jsonapi.Resource, sent Values) bool {
	respelled := before.Spelling != "" && sent.spellingIn(s) != before.Spelling
	return respelled || sent.digestIn(s) != before.Sent
}

func digestOfAll(s *jsonapi.Resource) string { return digest(canonicalObject(s.Fields(), unchanged)) }

// digestIn sums up what a resource holds in the fields of v.
func (v Values) digestIn(s *jsonapi.Resource) string {
	var all strings.Builder
	for _, path := range slices.Sorted(maps.Keys(v)) {
		raw, _ := valueAt(s, tokens(path))
		all.WriteString(Canonical(raw) + "\n")
	}
	return digest(all.String())
}

// spellingIn is [Values.digestIn] without the canonical form.
func (v Values) spellingIn(s *jsonapi.Resource) string {
	var all strings.Builder
	for _, path := range slices.Sorted(maps.Keys(v)) {
		if names := tokens(path); len(names) > 0 {
			all.WriteString(string(s.Field(names[0])) + "\n")
		}
	}
	return digest(all.String())
}

func digest(text string) string {
	sum := sha256.Sum256([]byte(text))
	return base64.RawURLEncoding.EncodeToString(sum[:12])
}
