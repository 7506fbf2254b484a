package oro

import (
	"slices"
	"strings"

	"github.com/onecall/onecall/client/oro/internal/content"
	"github.com/onecall/onecall/client/oro/internal/jsonapi"
	"github.com/onecall/onecall/scalar"
)

// pairing finds the resource of a sync answer that accounts for each entry. The
// answer is a re-read by id, so entries that hit one entity share a resource.
type pairing struct {
	entries   []*entry
	resources []*written
	paired    []*written // by entry; nil where no resource is clearly its own
}

// pair goes by what the resources say, in order of strength: the id that they
// echo or have, then their values, and only then their position.
func pair(entries []*entry, resources []*written, isLabel func(scalar.Identifier) bool) *pairing {
	p := &pairing{entries, resources, make([]*written, len(entries))}
	contents := make([]content.Values, len(entries))
	for i, e := range entries {
		p.paired[i] = p.named(e)
		if p.paired[i] == nil {
			contents[i] = e.values(isLabel)
		}
	}
	if !slices.Contains(p.paired, nil) {
		return p
	}
	p.byContent(contents)
	if p.inOrder(contents) {
		copy(p.paired, resources)
	}
	return p
}

// named returns the one resource that has the entry's label, id or upsert key.
func (p *pairing) named(e *entry) *written {
	for _, names := range []func(*written) bool{
		func(r *written) bool { return r.echo != "" && r.echo == e.wireID },
		func(r *written) bool { return e.byID() && r.ID == e.id },
		func(r *written) bool { return len(e.fields) > 0 && sameKey(e.resource(), r.Resource, e.fields) },
	} {
		switch found := p.matching(e, names); len(found) {
		case 0: // the next way may tell
		case 1:
			return found[0]
		default:
			return nil
		}
	}
	return nil
}

func (p *pairing) matching(e *entry, test func(*written) bool) (found []*written) {
	for _, r := range p.resources {
		if r.Type == e.typ && r.ID != "" && test(r) {
			found = append(found, r)
		}
	}
	return found
}

func sameKey(sent, got *jsonapi.Resource, fields []string) bool {
	return !slices.ContainsFunc(fields, func(name string) bool {
		value := content.Canonical(sent.Field(name))
		return value == "" || value != content.Canonical(got.Field(name))
	})
}

// byContent pairs an entry with a resource if each fits the other and nothing else.
func (p *pairing) byContent(contents []content.Values) {
	fits := make([][]*written, len(p.entries))
	fitting := map[*written]int{}
	for i, e := range p.entries {
		if p.paired[i] != nil || e.byID() {
			continue
		}
		fits[i] = p.matching(e, func(r *written) bool {
			return r.echo == "" && !slices.Contains(p.paired, r) && contents[i].Compare(r.Resource).Differs == ""
		})
		for _, r := range fits[i] {
			fitting[r]++
		}
	}
	for i, found := range fits {
		if len(found) == 1 && fitting[found[0]] == 1 && contents[i].Compare(found[0].Resource).Held > 0 {
			p.paired[i] = found[0]
		}
	}
}

// inOrder reports whether position can be trusted. Oro sorts its answer by the
// ids in its database, which fails where the API shows others, as for prices.
func (p *pairing) inOrder(contents []content.Values) bool {
	if !p.complete() {
		return false
	}
	for i, r := range p.resources {
		switch e := p.entries[i]; {
		case p.paired[i] == r: // which agrees with the position
		case p.paired[i] != nil, r.Type != e.typ, r.echo != "", e.byID():
			return false
		case len(p.entries) > 1 && (!isNumber(r.ID) || contents[i].Compare(r.Resource).Differs != ""):
			return false
		}
	}
	return true
}

// complete reports whether the answer has a resource of its own for each entry.
func (p *pairing) complete() bool {
	ids := map[scalar.Identifier]bool{}
	for _, r := range p.resources {
		if r.ID != "" && slices.ContainsFunc(p.entries, func(e *entry) bool { return e.typ == r.Type }) {
			ids[scalar.Identifier{Type: r.Type, ID: r.ID}] = true
		}
	}
	return len(ids) == len(p.entries) && len(ids) == len(p.resources)
}

// anonymous reports whether the answer shows that every entry was written, and
// merely echoes no label by which to tell them apart.
func (p *pairing) anonymous() bool {
	for i, e := range p.entries {
		if e.byID() && p.paired[i] == nil {
			return false
		}
	}
	return p.complete() && !slices.ContainsFunc(p.resources, func(r *written) bool { return r.echo != "" })
}

func isNumber(id string) bool { return id != "" && strings.Trim(id, "0123456789") == "" }
