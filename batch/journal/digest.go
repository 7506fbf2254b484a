package journal

import (
	"crypto/sha256"
	"encoding/base64"
	"encoding/binary"
	"maps"
	"slices"
	"strings"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/batch/internal/order"
	"github.com/onecall/onecall/internal/base/redact"
)

// claim is a [order.Claim] in which each segment of a path or id is a digest. The
// rule for order only compares segments, so it holds for these as it does for the
// real ones.
type claim struct {
	Effect string   `json:"effect"`
	Path   string   `json:"path"`
	Via    string   `json:"via,omitzero"`
	IDs    []string `json:"ids,omitempty"`
}

var effects = [...]string{order.Changes: "changes", order.Replaces: "replaces", order.Adds: "adds"}

func (c *claim) effect() order.Effect {
	return order.Effect(max(slices.Index(effects[:], c.Effect), 0))
}

func (c *claim) plain() order.Claim {
	plain := order.Claim{Path: c.Path, Via: c.Via, Effect: c.effect()}
	if len(c.IDs) > 0 {
		plain.IDs = func() []string { return c.IDs }
	}
	return plain
}

func (c *claim) equal(other *claim) bool {
	if c == nil || other == nil {
		return c == other
	}
	return c.Effect == other.Effect && c.Path == other.Path && c.Via == other.Via && slices.Equal(c.IDs, other.IDs)
}

// digester makes what a journal keeps of a request. It is for one goroutine.
type digester struct {
	salt     []byte
	scrubber scrubber
	text     []byte
}

func (d *digester) begin() { d.text = append(d.text[:0], d.salt...) }

func (d *digester) add(fields ...string) {
	for _, field := range fields {
		d.text = append(binary.BigEndian.AppendUint32(d.text, uint32(len(field))), field...)
	}
}

func (d *digester) sum(size int) string {
	sum := sha256.Sum256(d.text)
	return base64.RawURLEncoding.EncodeToString(sum[:size])
}

// request is the same for the same request, whichever credentials it has.
func (d *digester) request(it *driver.Item) string {
	d.begin()
	d.add(it.Method, it.Path)
	for _, p := range it.Query {
		if !redact.Sensitive(p.Name) {
			d.add("query", p.Name, p.Value)
		}
	}
	header := it.AllHeaders()
	for _, name := range slices.Sorted(maps.Keys(header)) {
		for _, value := range header[name] {
			if !redact.Sensitive(name) {
				d.add("header", name, value)
			}
		}
	}
	d.add("body")
	d.text = append(d.text, it.Body...)
	return d.sum(18)
}

func (d *digester) claim(c *order.Claim, body []byte) *claim {
	stored := &claim{Effect: effects[c.Effect], Path: d.path(c.Path)}
	if c.Via != "" {
		stored.Via = d.path(c.Via)
	}
	if c.IDs != nil {
		// A password could be guessed from its digest.
		for _, id := range order.PossibleIDs(d.scrubber.scrub(body, nil)) {
			stored.IDs = append(stored.IDs, d.path(id))
		}
		slices.Sort(stored.IDs)
		stored.IDs = slices.Compact(stored.IDs)
	}
	return stored
}

func (d *digester) path(path string) string {
	segments := strings.Split(path, "/")
	for i, segment := range segments {
		d.begin()
		d.add(segment)
		segments[i] = d.sum(9)
	}
	return strings.Join(segments, "/")
}
