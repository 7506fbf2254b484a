package order

import "slices"

// marks is what a set of claims does at one path.
type marks uint8

const (
	changed marks = 1 << iota
	replaced
	addedTo
	created // by a write that adds to the path above
	below   // a write lies below the path
)

var marksOf = [...]marks{Changes: changed, Replaces: changed | replaced, Adds: addedTo}

// Set is a set of claims. The zero value is empty.
type Set struct {
	at map[string]marks
	// unnamed holds the claims that add to each path, until their ids are needed.
	unnamed map[string][]*Claim
}

// Add adds claims. They must not be modified afterwards.
func (s *Set) Add(claims ...Claim) {
	for i := range claims {
		c := &claims[i]
		if s.at == nil {
			s.at = map[string]marks{}
			s.unnamed = map[string][]*Claim{}
		}
		s.at[c.Path] |= marksOf[c.Effect]
		for path := range c.above() {
			s.at[path] |= below
		}
		if c.IDs != nil {
			s.unnamed[c.Path] = append(s.unnamed[c.Path], c)
		}
	}
}

// Conflicts reports whether any of the claims conflicts with one of the set.
func (s *Set) Conflicts(claims ...Claim) bool {
	return s.at != nil && slices.ContainsFunc(claims, s.conflictsWith)
}

func (s *Set) conflictsWith(c Claim) bool {
	for path := range c.above() {
		if s.at[path]&addedTo != 0 {
			s.markCreated(path)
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

// markCreated marks the records that may be added to a collection.
func (s *Set) markCreated(collection string) {
	for _, c := range s.unnamed[collection] {
		for _, id := range c.IDs() {
			s.at[collection+"/"+id] |= created
		}
	}
	delete(s.unnamed, collection)
}
