package oro

import (
	"cmp"
	"crypto/sha256"
	"encoding/base64"
	stdjson "encoding/json"
	"errors"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/go-json-experiment/json/jsontext"

	"github.com/onecall/onecall/client/internal/envelope"
	"github.com/onecall/onecall/gen/oroapi"
	"github.com/onecall/onecall/internal/base/codec"
	"github.com/onecall/onecall/internal/base/redact"
)

// stored is a resource object in a reply.
type stored struct {
	typ, id string
	body    stdjson.RawMessage
	// These are as they came, since most readers need none of them.
	meta, attributes, relationships stdjson.RawMessage

	fields map[string]stdjson.RawMessage // see [stored.field]
}

func readStored(body []byte) (*stored, error) {
	var wire struct {
		Type                                string
		ID, Meta, Attributes, Relationships stdjson.RawMessage
	}
	if !isObject(body) || partsReader.Unmarshal(body, &wire) != nil {
		return nil, errors.New("a record is not a resource object")
	}
	return &stored{
		typ: wire.Type, id: string(envelope.Text(wire.ID)), body: body,
		meta: wire.Meta, attributes: wire.Attributes, relationships: wire.Relationships,
	}, nil
}

// field returns an attribute, or a relationship as the list of its targets, each
// spelled as by [spell]. It returns nil if the resource does not show the field.
func (s *stored) field(name string) stdjson.RawMessage { return s.allFields()[name] }

func (s *stored) allFields() map[string]stdjson.RawMessage {
	if s.fields != nil {
		return s.fields
	}
	if s.fields = members(s.attributes); s.fields == nil {
		s.fields = map[string]stdjson.RawMessage{}
	}
	for name, link := range s.links() {
		targets := make([]string, len(link.Data))
		for i, target := range link.Data {
			targets[i] = spell(oroapi.BatchIdentifier{Type: target.Type, ID: target.ID})
		}
		slices.Sort(targets)
		s.fields[name], _ = stdjson.Marshal(slices.Compact(targets)) // strings always encode
	}
	return s.fields
}

// links leaves out all the relationships if one is unreadable.
func (s *stored) links() map[string]Relationship {
	all, _ := readRelationships(s.relationships)
	return all
}

func spell(target oroapi.BatchIdentifier) string { return target.Type + "/" + target.ID }

// at returns the canonical value at a path of a [content], and whether the
// resource shows that field.
func (s *stored) at(path string) (value string, shown bool) {
	names := slices.Collect(jsontext.Pointer(path).Tokens())
	if len(names) == 0 || s.field(names[0]) == nil {
		return "", false
	}
	raw := s.field(names[0])
	for _, name := range names[1:] {
		raw = members(raw)[name]
	}
	return canonical(raw), true
}

// digestOf sums up what the resource holds in the fields of c.
func (s *stored) digestOf(c content) string {
	var all strings.Builder
	for _, path := range slices.Sorted(maps.Keys(c)) {
		value, _ := s.at(path)
		all.WriteString(value + "\n")
	}
	return digest(all.String())
}

// spellingOf is [stored.digestOf] without the canonical form.
func (s *stored) spellingOf(c content) string {
	var all []byte
	for _, path := range slices.Sorted(maps.Keys(c)) {
		for name := range jsontext.Pointer(path).Tokens() {
			all = append(append(all, s.field(name)...), '\n')
			break
		}
	}
	return digest(string(all))
}

// resembles reports whether a resource that compares as equal to what was sent may
// hold another value even so.
func (s *stored) resembles(sent *stored) bool {
	for name, raw := range sent.allFields() {
		if resembles(s.field(name), raw) {
			return true
		}
	}
	return false
}

// Oro's own decimals come padded to four places or more. A shorter one may be
// text, in which "1.1" is not "1.10".
var paddedDecimal = regexp.MustCompile(`\.\d{4,}$`)

func resembles(held, sent []byte) bool {
	if jsontext.Value(held).Kind() == '"' && jsontext.Value(sent).Kind() == '"' {
		text := string(envelope.Text(held))
		return text != string(envelope.Text(sent)) && plainNumber.MatchString(text) && !paddedDecimal.MatchString(text)
	}
	// A member that was not sent may be the server's, or one that the write removes.
	wanted := members(sent)
	for name, value := range members(held) {
		if wanted[name] == nil && canonical(value) != "" || resembles(value, wanted[name]) {
			return true
		}
	}
	return false
}

// digest sums up all the resource's fields.
func (s *stored) digest() string { return digest(canonicalObject(s.allFields())) }

// content is what a record sets: the digest of each value, by a JSON Pointer that
// starts at the field's name. It holds digests so that a job can be saved without
// the values. One is empty where a read cannot show the value: for a secret, and
// for a link to an item whose id is only a label.
type content map[string]string

// content returns what the entry sets. isLabel tells the ids that stand in for
// real ones.
func (e *entry) content(isLabel func(oroapi.BatchIdentifier) bool) content {
	sent, c := e.resource(), content{}
	var add func(path jsontext.Pointer, raw []byte)
	add = func(path jsontext.Pointer, raw []byte) {
		// The server may add members to an object, so each is compared by itself.
		switch inner := members(raw); {
		case redact.Sensitive(path.LastToken()):
			c[string(path)] = ""
		case len(inner) == 0:
			c[string(path)] = digest(canonical(raw))
		default:
			for name, value := range inner {
				add(path.AppendToken(name), value)
			}
		}
	}
	for name, raw := range sent.allFields() {
		add(jsontext.Pointer("").AppendToken(name), raw)
	}
	for name, link := range sent.links() {
		for _, target := range link.Data {
			if isLabel(oroapi.BatchIdentifier{Type: target.Type, ID: target.ID}) {
				c[string(jsontext.Pointer("").AppendToken(name))] = ""
			}
		}
	}
	return c
}

// resource reads a valid entry's body as if it had come back.
func (e *entry) resource() *stored {
	sent, _ := readStored(e.body) // encode wrote it
	return sent
}

// likeness is how a stored resource compares with what was sent.
type likeness struct {
	held    int    // values that are as they were sent
	unseen  int    // values that the resource does not show
	differs string // the first field that holds another value, or ""
}

func (c content) compare(s *stored) (l likeness) {
	for path, want := range c {
		switch value, shown := s.at(path); {
		case want == "" || !shown:
			l.unseen++
		case digest(value) == want:
			l.held++
		default:
			name := strings.Join(slices.Collect(jsontext.Pointer(path).Tokens()), ".")
			l.differs = min(cmp.Or(l.differs, name), name)
		}
	}
	return l
}

// covers reports whether c sets every field that other does.
func (c content) covers(other content) bool {
	for path := range other {
		if _, set := c[path]; !set {
			return false
		}
	}
	return true
}

func digest(text string) string {
	sum := sha256.Sum256([]byte(text))
	return base64.RawURLEncoding.EncodeToString(sum[:12])
}

var plainNumber = regexp.MustCompile(`^-?\d+(\.\d+)?$`)

// canonical gives one spelling to the values that Oro does not tell apart. It
// returns decimals as strings padded with zeros, times in UTC, an empty string as
// null, and a list of objects, which are rows of a table, in any order.
func canonical(raw []byte) string {
	switch jsontext.Value(raw).Kind() {
	case '{':
		return canonicalObject(members(raw))
	case '[':
		var elements []stdjson.RawMessage
		if codec.Unmarshal(raw, &elements) != nil || len(elements) == 0 {
			return ""
		}
		texts := make([]string, len(elements))
		for i, element := range elements {
			texts[i] = canonical(element)
		}
		if isObject(elements[0]) {
			slices.Sort(texts)
		}
		return "[" + strings.Join(texts, ",") + "]"
	case '0':
		if n, err := strconv.ParseFloat(string(raw), 64); err == nil && !plainNumber.Match(raw) {
			return strconv.FormatFloat(n, 'f', -1, 64)
		}
	case 't', 'f':
		return string(raw)
	}
	return canonicalText(string(envelope.Text(raw)))
}

func canonicalText(text string) string {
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

func canonicalObject(object map[string]stdjson.RawMessage) string {
	var pairs []string
	for _, name := range slices.Sorted(maps.Keys(object)) {
		if value := canonical(object[name]); value != "" {
			pairs = append(pairs, strconv.Quote(name)+":"+value)
		}
	}
	if len(pairs) == 0 {
		return ""
	}
	return "{" + strings.Join(pairs, ",") + "}"
}

// labels returns a test for the ids of the batch that are not real ones.
func (b *Builder) labels() func(oroapi.BatchIdentifier) bool {
	labels := map[oroapi.BatchIdentifier]bool{}
	for _, e := range slices.Concat(b.records, b.included) {
		if e.wireID != "" && !b.client.hasRealID(e) {
			labels[e.identifier()] = true
		}
	}
	return func(id oroapi.BatchIdentifier) bool { return labels[id] }
}
