package oro

import (
	"maps"
	"slices"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/oro/internal/content"
	"github.com/onecall/onecall/client/oro/internal/jsonapi"
	"github.com/onecall/onecall/scalar"
)

const precisionType = "productunitprecisions"

// slot is for a type of item of which a record has one for each value of a field.
type slot struct {
	field string
	// inPlace means that the stored item is changed, and not replaced, because other
	// records depend on it or Oro would refuse a second one.
	inPlace bool
}

var slots = map[string]slot{
	"productnames":             {field: "localization"},
	"productshortdescriptions": {field: "localization"},
	"productdescriptions":      {field: "localization"},
	"productkititemlabels":     {field: "localization"},
	"localizedfallbackvalues":  {field: "localization"},
	precisionType:              {field: "unit", inPlace: true},
	"productshippingoptions":   {field: "productUnit", inPlace: true},
}

// sourcesOf returns the relationships that may hold the stored counterpart of an item
// in the named one. A product's main unit may so far be one of its other units.
func sourcesOf(typ, relationship string) []string {
	if typ == productType && relationship == "primaryUnitPrecision" {
		return []string{relationship, "unitPrecisions"}
	}
	return []string{relationship}
}

// reconciler compares one record and its included items with what is stored.
type reconciler struct {
	items  map[scalar.Identifier]*entry
	stored Included
	// paired holds the stored counterpart of the record, and of each item that has one,
	// by the id that it was added with.
	paired map[scalar.Identifier]*jsonapi.Resource
}

// reconcile makes a record that exists an update, or marks it as unchanged. Its
// included items become updates too, or are marked, where they have a counterpart.
func reconcile(e *entry, stored match, items map[scalar.Identifier]*entry) error {
	start := func() *reconciler {
		paired := map[scalar.Identifier]*jsonapi.Resource{e.identifier(): stored.Resource}
		return &reconciler{items: items, stored: stored.included, paired: paired}
	}
	if start().holds(e, stored.Resource) {
		e.unchanged = stored.Resource
		e.becomeUpdate(stored.ID)
		return nil
	}

	r := start()
	links := e.resource().Links()
	outdated := r.pairItems(links, stored.Resource)
	kept := map[string][]scalar.Identifier{}
	for name, link := range links {
		kept[name] = r.unmentioned(link, stored.Resource, name)
		// One that did not come may be the very item that the record is to replace.
		if slices.ContainsFunc(kept[name], func(held scalar.Identifier) bool { return r.stored.records[held] == nil }) {
			return errorf(batch.ErrProtocol, "not sent, because the server does not show all the %s of %s %.80q", name, stored.Type, stored.ID)
		}
	}
	for _, label := range outdated {
		if !slots[label.Type].inPlace {
			delete(r.paired, label) // it stays new, and its counterpart is not kept
		}
	}
	r.replaceLabels(e, outdated)
	e.addLinks(kept)
	e.becomeUpdate(stored.ID)
	return nil
}

// pairItems pairs each item of a record's links that has a counterpart, and returns those
// whose counterpart holds other values.
func (r *reconciler) pairItems(links map[string]Relationship, stored *jsonapi.Resource) (outdated []scalar.Identifier) {
	for _, name := range slices.Sorted(maps.Keys(links)) {
		for _, label := range r.fullestFirst(links[name].Data) {
			if r.items[label] == nil || r.paired[label] != nil || r.pairEqual(label, stored, name) {
				continue
			}
			if counterpart := r.inSlot(r.items[label], stored, name); counterpart != nil {
				r.paired[label] = counterpart
				outdated = append(outdated, label)
			}
		}
	}
	return outdated
}

// fullestFirst orders targets for pairing. An item that sets few fields could otherwise
// take the only counterpart of one that sets more.
func (r *reconciler) fullestFirst(targets []scalar.Identifier) []scalar.Identifier {
	if len(targets) < 2 {
		return targets
	}
	fields := map[scalar.Identifier]int{}
	for _, target := range targets {
		if item := r.items[target]; item != nil {
			fields[target] = len(item.resource().Fields())
		}
	}
	return slices.SortedStableFunc(slices.Values(targets), func(a, b scalar.Identifier) int { return fields[b] - fields[a] })
}

// replaceLabels gives a record and its items the ids of their counterparts.
func (r *reconciler) replaceLabels(e *entry, outdated []scalar.Identifier) {
	realIDs := map[scalar.Identifier]string{}
	for label, counterpart := range r.paired {
		realIDs[label] = counterpart.ID
	}
	for _, item := range reachedFrom([]*entry{e}, r.items) {
		label := item.identifier()
		item.rename(realIDs)
		if r.paired[label] != nil && slices.Contains(outdated, label) {
			item.becomeUpdate(realIDs[label])
		} else {
			item.unchanged = r.paired[label]
		}
	}
	e.rename(realIDs)
}

// reachedFrom returns the items that the records link to, directly or through others.
func reachedFrom(records []*entry, items map[scalar.Identifier]*entry) []*entry {
	queue := slices.Clone(records)
	seen := map[*entry]bool{}
	for n := 0; n < len(queue); n++ {
		for _, target := range queue[n].links {
			if item := items[target]; item != nil && !seen[item] {
				seen[item] = true
				queue = append(queue, item)
			}
		}
	}
	return queue[len(records):]
}

// holds reports whether a stored record has all that an entry sets, and its items too.
// It pairs the items as it goes.
func (r *reconciler) holds(e *entry, stored *jsonapi.Resource) bool {
	sent := e.resource()
	values := content.Of(sent)
	links := sent.Links()
	maps.DeleteFunc(links, func(_ string, link Relationship) bool { return !slices.ContainsFunc(link.Data, r.isInBatch) })
	for name := range links {
		delete(values, content.Path(name))
	}
	if l := values.Compare(stored); l.Differs != "" || l.Unseen > 0 || content.OnlyResembles(stored, sent) {
		return false
	}
	for _, name := range slices.Sorted(maps.Keys(links)) {
		if !r.holdsLink(links[name], stored, name) {
			return false
		}
	}
	return true
}

func (r *reconciler) isInBatch(target scalar.Identifier) bool {
	return r.items[target] != nil || r.paired[target] != nil
}

// holdsLink reports whether a stored relationship is what a link would make it.
func (r *reconciler) holdsLink(link Relationship, stored *jsonapi.Resource, name string) bool {
	wanted := map[scalar.Identifier]bool{}
	for _, target := range r.fullestFirst(link.Data) {
		if r.items[target] != nil && r.paired[target] == nil && !r.pairEqual(target, stored, name) {
			return false
		}
		if counterpart := r.paired[target]; counterpart != nil {
			target = counterpart.Identifier()
		}
		wanted[target] = true
	}
	for _, target := range r.unmentioned(link, stored, name) {
		wanted[target] = true
	}
	held := stored.Links()[name].Data
	return len(held) == len(wanted) && !slices.ContainsFunc(held, func(target scalar.Identifier) bool { return !wanted[target] })
}

// pairEqual pairs an item with a stored one that holds its values, if the relationship has one.
func (r *reconciler) pairEqual(label scalar.Identifier, owner *jsonapi.Resource, name string) bool {
	item := r.items[label]
	for _, candidate := range r.candidates(item, owner, name) {
		before := maps.Clone(r.paired)
		r.paired[label] = candidate // which ends a circle of links
		if r.holds(item, candidate) {
			return true
		}
		r.paired = before
	}
	return false
}

// inSlot returns the stored item that an item is to change or replace, or nil.
func (r *reconciler) inSlot(item *entry, owner *jsonapi.Resource, name string) *jsonapi.Resource {
	_, hasSlots := slots[item.typ]
	candidates := r.candidates(item, owner, name)
	if !hasSlots || item.byID() || len(candidates) == 0 {
		return nil
	}
	return candidates[0]
}

// candidates returns the stored items that could be an item's counterpart, and are no other's.
func (r *reconciler) candidates(item *entry, owner *jsonapi.Resource, name string) []*jsonapi.Resource {
	field := slots[item.typ].field
	value := item.resource().Key(field)
	links := owner.Links()
	taken := make(map[scalar.Identifier]bool, len(r.paired))
	for _, counterpart := range r.paired {
		taken[counterpart.Identifier()] = true
	}
	var candidates []*jsonapi.Resource
	for _, source := range sourcesOf(owner.Type, name) {
		for _, target := range links[source].Data {
			stored := r.stored.records[target]
			switch {
			case stored == nil, stored.Type != item.typ, taken[target]:
				continue
			case item.byID() && stored.ID != item.id:
				continue
			case item.byID() || field == "" || stored.Key(field) == value:
				candidates = append(candidates, stored)
			}
		}
	}
	return candidates
}

// unmentioned returns the stored targets that a to-many link to items with slots leaves
// out. They stay: Oro adds a name for each localization by itself, and removing a unit
// would delete its prices and stock.
func (r *reconciler) unmentioned(link Relationship, stored *jsonapi.Resource, name string) []scalar.Identifier {
	fillsSlot := func(target scalar.Identifier) bool {
		item := r.items[target]
		return item != nil && !item.byID() && slots[item.typ].field != ""
	}
	if !link.Many || !slices.ContainsFunc(link.Data, fillsSlot) {
		return nil
	}
	return slices.DeleteFunc(stored.Links()[name].Data, func(held scalar.Identifier) bool {
		return slices.ContainsFunc(link.Data, func(target scalar.Identifier) bool {
			if counterpart := r.paired[target]; counterpart != nil {
				return counterpart.Identifier() == held
			}
			isRealID := r.items[target] == nil || r.items[target].byID()
			return isRealID && target == held
		})
	})
}
