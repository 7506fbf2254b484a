package sched

import (
	"iter"
	"slices"
	"strings"
	"time"
)

// GhostLife is how long a server may go on running a request that the client has
// lost sight of.
const GhostLife = 2 * time.Minute

// Effect is what a write does at its path.
type Effect int

// The effects of a write.
const (
	// Changes alters the record at the path.
	Changes Effect = iota
	// Replaces deletes or replaces it, and all that lies below it.
	Replaces
	// Adds puts a new record into the collection at the path.
	Adds
)

// Claim says what one write touches. Two writes conflict if they have the same
// path and do not both add to it, if one replaces a path above the other, or if
// one adds a record that the other's path leads to.
type Claim struct {
	Path   string
	Effect Effect
	// Via is another path that the write lies below. It may be empty.
	Via string
	// IDs returns what could be the id of the record that the write adds. It is
	// called only if that matters, and may be nil.
	IDs func() []string
}

// above yields the paths that the claim lies below.
func (c *Claim) above() iter.Seq[string] {
	return func(yield func(string) bool) {
		for _, path := range [...]string{c.Path, c.Via} {
			for i := strings.LastIndexByte(path, '/'); i > 0; i = strings.LastIndexByte(path, '/') {
				if path = path[:i]; !yield(path) {
					return
				}
			}
		}
	}
}

// marks is what a set of claims does at one path.
type marks uint8

const (
	changed marks = 1 << iota
	replaced
	addedTo
	created // by a write that adds to the path above
	below   // a write lies below the path
)

// claims is a set of claims. The zero value is empty.
type claims struct {
	at map[string]marks
	// unnamed holds the claims that add to each path, until their ids are needed.
	unnamed map[string][]*Claim
}

func (s *claims) add(all []Claim) {
	for i := range all {
		c := &all[i]
		if s.at == nil {
			s.at, s.unnamed = map[string]marks{}, map[string][]*Claim{}
		}
		s.at[c.Path] |= [...]marks{Changes: changed, Replaces: changed | replaced, Adds: addedTo}[c.Effect]
		for path := range c.above() {
			s.at[path] |= below
		}
		if c.IDs != nil {
			s.unnamed[c.Path] = append(s.unnamed[c.Path], c)
		}
	}
}

// conflict reports whether any of the claims conflicts with one of the set.
func (s *claims) conflict(all []Claim) bool {
	return s.at != nil && slices.ContainsFunc(all, s.conflictsWith)
}

func (s *claims) conflictsWith(c Claim) bool {
	for path := range c.above() {
		if s.at[path]&addedTo != 0 {
			s.name(path)
		}
	}
	for path := range c.above() {
		if s.at[path]&(replaced|created) != 0 {
			return true
		}
	}
	here := s.at[c.Path]
	switch {
	case here&(changed|created) != 0:
		return true
	case c.Effect == Replaces:
		return here != 0
	case c.Effect == Changes:
		return here&addedTo != 0
	}
	return here&below != 0 && c.IDs != nil && slices.ContainsFunc(c.IDs(), func(id string) bool {
		return s.at[c.Path+"/"+id]&^created != 0
	})
}

// name marks the records that may be added to a collection.
func (s *claims) name(collection string) {
	for _, c := range s.unnamed[collection] {
		for _, id := range c.IDs() {
			s.at[collection+"/"+id] |= created
		}
	}
	delete(s.unnamed, collection)
}

// ClaimSet lets a journal keep the rule for order from one process to the next.
// The zero value is empty.
type ClaimSet struct{ set claims }

// Add adds a claim.
func (s *ClaimSet) Add(c Claim) { s.set.add([]Claim{c}) }

// Conflicts reports whether the claim conflicts with one of the set.
func (s *ClaimSet) Conflicts(c Claim) bool { return s.set.at != nil && s.set.conflictsWith(c) }

// ghost is the writes of a request that the server may still be running.
type ghost struct {
	claims
	until time.Time
}

// ghosts keeps the last part of the rule for order: a write is not sent while an
// earlier one that it conflicts with may still be running. The oldest is first.
type ghosts []*ghost

func (g *ghosts) haunt(now time.Time, risk Risk, claims []Claim, ordered bool) bool {
	for len(*g) > 0 && !now.Before((*g)[0].until) {
		*g = slices.Delete(*g, 0, 1)
	}
	return risk != Read && slices.ContainsFunc(*g, func(h *ghost) bool { return ordered || h.conflict(claims) })
}
