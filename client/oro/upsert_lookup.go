package oro

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/oro/internal/content"
	"github.com/onecall/onecall/gen/oroapi"
	"github.com/onecall/onecall/scalar"
)

// keyGroup is records that one query can look up.
type keyGroup struct {
	fields  []string
	list    string
	records []*entry
}

// resolveKeys looks up the records of [Builder.UpsertByKey], and makes each a create,
// an update, or one that is not sent.
func (b *Builder) resolveKeys(ctx context.Context) error {
	b.renameNumericLabels()
	items := make(map[scalar.Identifier]*entry, len(b.included))
	for _, item := range b.included {
		items[item.identifier()] = item
	}
	matches := map[*entry][]match{}
	for _, group := range b.keyGroups() {
		if err := b.findKeys(ctx, group, items, matches); err != nil {
			return restated(batch.NotApplied, fmt.Errorf("not sent, because UpsertByKey could not look it up: %w", err))
		}
	}

	isLabel := b.labels()
	for _, e := range b.records {
		if e.key != nil && e.invalid == nil {
			e.invalid = b.resolve(e, matches[e], items, isLabel)
		}
	}
	b.refuseRivals()
	for _, e := range b.records {
		e.key = nil
	}
	b.dropUnreached()
	b.lookedUp = true
	return nil
}

// renameNumericLabels keeps a label such as "7" from hiding the stored item 7, to which
// a record may turn out to link.
func (b *Builder) renameNumericLabels() {
	renamed := map[scalar.Identifier]string{}
	for _, item := range b.included {
		if isInteger(item.id) && !b.client.hasRealID(item) && !b.client.mayStoreLabels() {
			renamed[item.identifier()] = item.id + "~label"
		}
	}
	if len(renamed) == 0 {
		return
	}
	for e := range b.entries {
		e.rename(renamed)
	}
}

func (b *Builder) keyGroups() []*keyGroup {
	var groups []*keyGroup
	byName := map[[2]string]*keyGroup{}
	for _, e := range b.records {
		if e.key == nil || e.invalid != nil {
			continue
		}
		name := [2]string{kindOfRow(e), e.key.list}
		if byName[name] == nil {
			byName[name] = &keyGroup{fields: e.key.fields, list: e.key.list}
			groups = append(groups, byName[name])
		}
		byName[name].records = append(byName[name].records, e)
	}
	return groups
}

// findKeys notes the stored records that have each record's key.
func (b *Builder) findKeys(ctx context.Context, group *keyGroup, items map[scalar.Identifier]*entry, into map[*entry][]match) error {
	matches, refused, err := b.client.findAll(ctx, b.keyQuery(group, items))
	if err != nil {
		return err
	}
	field := group.fields[0]
	byKey := make(map[string][]*entry, len(group.records))
	asked := map[string]bool{}
	for _, e := range group.records {
		byKey[e.key.loose] = append(byKey[e.key.loose], e)
		asked[content.LooseKeyText(e.resource(), field)] = true
	}
	for _, m := range matches {
		// A record that is put aside here would be created a second time.
		text := keyText(m, group.fields, content.LooseKeyText)
		if text == "" {
			return errorf(batch.ErrProtocol, "%s %.80q does not show all of %s", m.Type, m.ID, strings.Join(group.fields, ", "))
		}
		if !asked[content.LooseKeyText(m.Resource, field)] {
			return errorf(batch.ErrProtocol, "the server found %s %.80q, whose %s %.80q was not asked for", m.Type, m.ID, field, m.Key(field))
		}
		exact := keyText(m, group.fields, content.KeyText)
		isExact := func(e *entry) bool { return e.key.text == exact }
		isRespelled := func(e *entry) bool { return !content.OnlyResemblesIn(m.Resource, e.resource(), group.fields) }
		owner := slices.IndexFunc(byKey[text], isExact)
		if owner < 0 {
			owner = slices.IndexFunc(byKey[text], isRespelled)
		}
		if owner >= 0 {
			e := byKey[text][owner]
			into[e] = append(into[e], m)
		}
	}
	for _, e := range group.records {
		if _, isRefused := slices.BinarySearch(refused, e.key.value); isRefused {
			e.invalid = invalidf("its %s is %.80q, and the server takes only integers there", field, e.key.value)
		}
	}
	return nil
}

// keyQuery asks for the stored records of a group, and all that they are compared by.
func (b *Builder) keyQuery(group *keyGroup, items map[scalar.Identifier]*entry) *query {
	typ := group.records[0].typ
	var values []string
	names := map[string]bool{}
	paths := map[string]bool{}
	for _, e := range group.records {
		values = append(values, e.key.value)
		for name := range e.resource().Fields() {
			names[name] = true
		}
		noteIncludePaths(e, "", items, map[*entry]bool{}, paths)
	}
	if typ == stockType && slices.Contains(group.fields, "unit") {
		delete(names, "unit")
		paths["productUnitPrecision"] = true
	}

	q := &query{typ: typ, conditions: []condition{{group.fields[0], Equal, values}}, include: slices.Sorted(maps.Keys(paths))}
	if group.list != "" {
		q.conditions = append(q.conditions, condition{"priceList", Equal, []string{group.list}})
	}
	// A whole product takes the server far longer than a few of its fields. But these
	// options promise the whole record, and a list of fields would narrow included
	// items of the same type too.
	wantsWhole := b.opts.sync || b.opts.verify != nil
	if wantsWhole || slices.ContainsFunc(b.included, func(item *entry) bool { return item.typ == typ }) {
		return q
	}
	for path := range paths {
		first, _, _ := strings.Cut(path, ".")
		names[first] = true
	}
	q.fields = map[string][]string{typ: slices.Sorted(maps.Keys(names))}
	return q
}

// noteIncludePaths notes the relationships that lead from an entry to included items.
// above holds the entries on the way to it.
func noteIncludePaths(e *entry, prefix string, items map[scalar.Identifier]*entry, above map[*entry]bool, paths map[string]bool) {
	if !slices.ContainsFunc(e.links, func(target scalar.Identifier) bool { return items[target] != nil }) {
		return
	}
	above[e] = true
	defer delete(above, e)
	for name, link := range e.resource().Links() {
		for _, target := range link.Data {
			if item := items[target]; item != nil && !above[item] {
				for _, source := range sourcesOf(e.typ, name) {
					paths[prefix+source] = true
				}
				noteIncludePaths(item, prefix+name+".", items, above, paths)
			}
		}
	}
}

// resolve decides what to do with a record, given the stored ones that have its key.
// It returns why the record cannot be sent.
func (b *Builder) resolve(e *entry, matches []match, items map[scalar.Identifier]*entry, isLabel func(scalar.Identifier) bool) error {
	matches = preferExact(e, matches)
	switch {
	case len(matches) > 1:
		ids := make([]string, len(matches))
		for i, m := range matches {
			ids[i] = m.ID
		}
		return errorf(batch.ErrConflict, "not sent, because %d records have %s: %.200s", len(ids), describeKey(e), strings.Join(ids, ", "))
	case len(matches) == 1:
		if e.typ == stockType {
			e.rewrite(func(wire *oroapi.BatchRecord) {
				maps.DeleteFunc(wire.Relationships, func(name string, _ oroapi.BatchLinkage) bool { return slices.Contains(stockKey, name) })
			})
		}
		if err := reconcile(e, matches[0], items); err != nil {
			return err
		}
	case e.typ == stockType:
		return errorf(batch.ErrNotFound, "not sent, because no inventory level has %s: Oro makes one for each unit of a product", describeKey(e))
	}
	if verify := b.opts.verify; verify != nil && e.unchanged == nil {
		_, err := b.client.expectation(e, verify.key, isLabel)
		return err
	}
	return nil
}

// refuseRivals refuses each record that was looked up, if another in the batch turns out
// to be the same stored record, or is to be given its key. The look-up does not show that
// write, so "unchanged" could be false, and a create could make a second record.
func (b *Builder) refuseRivals() {
	ways := map[string][]string{}
	for _, e := range b.records {
		if e.key != nil {
			ways[kindOfRow(e)] = e.key.fields
		}
	}
	claims := map[string][]int{}
	for i, e := range b.records {
		for _, name := range b.namesOf(e, ways) {
			claims[name] = append(claims[name], i)
		}
	}
	rivals := map[*entry]int{}
	for i, e := range b.records {
		if e.key == nil || e.invalid != nil {
			continue
		}
		var others []int
		if e.byID() {
			others = claims[b.client.target(e)]
		}
		for _, other := range slices.Concat(others, claims[kindOfRow(e)+e.key.text]) {
			if other != i {
				rivals[e] = other
			}
		}
	}
	for e, other := range rivals {
		e.invalid = errorf(batch.ErrConflict, "not sent, because record %d is the same one, and Oro writes a batch in any order", other)
		e.unchanged = nil
	}
}

// namesOf returns a record's real id, and its key in each way of looking up that it sets one for.
func (b *Builder) namesOf(e *entry, ways map[string][]string) (names []string) {
	if e.invalid != nil {
		return nil
	}
	if e.byID() {
		names = append(names, b.client.target(e))
	}
	for way, fields := range ways {
		if e.key != nil && way == kindOfRow(e) {
			continue // checkKeys has compared these
		}
		if text := keyText(match{Resource: e.resource()}, fields, content.KeyText); text != "" {
			names = append(names, way+text)
		}
	}
	return names
}

// preferExact leaves out the records whose key differs in case, if one does not.
func preferExact(e *entry, matches []match) []match {
	if len(matches) < 2 {
		return matches
	}
	sent := e.resource()
	inexact := func(m match) bool {
		return slices.ContainsFunc(e.key.fields, func(name string) bool {
			want := content.Trim(sent.Key(name))
			return m.Key(name) != want && strings.EqualFold(m.Key(name), want)
		})
	}
	if exact := slices.DeleteFunc(slices.Clone(matches), inexact); len(exact) > 0 {
		return exact
	}
	return matches
}

func describeKey(e *entry) string {
	sent := e.resource()
	parts := make([]string, len(e.key.fields))
	for i, name := range e.key.fields {
		parts[i] = fmt.Sprintf("the %s %.80q", name, sent.Key(name))
	}
	return strings.Join(parts, " and ")
}

// dropUnreached leaves out the included items that no record needs any more.
func (b *Builder) dropUnreached() {
	current := make(map[scalar.Identifier]*entry, len(b.included))
	for _, item := range b.included {
		if item.unchanged == nil {
			current[item.identifier()] = item
		}
	}
	toBeSent := slices.DeleteFunc(slices.Clone(b.records), func(e *entry) bool { return !e.isToBeSent() })
	reached := map[*entry]bool{}
	for _, item := range reachedFrom(toBeSent, current) {
		reached[item] = true
	}
	b.included = slices.DeleteFunc(b.included, func(item *entry) bool { return !reached[item] })
	for _, e := range b.records {
		if !e.isToBeSent() {
			e.links = nil
		}
	}
}
