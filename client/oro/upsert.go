package oro

import (
	"slices"
	"strconv"
	"strings"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/oro/internal/content"
	"github.com/onecall/onecall/client/oro/internal/jsonapi"
	"github.com/onecall/onecall/gen/oroapi"
	"github.com/onecall/onecall/internal/base/codec"
	"github.com/onecall/onecall/scalar"
)

// UpsertByKey adds a record that is updated if it exists and created if not. Unlike
// [Builder.Upsert], the client looks it up, so this works for any type and version.
//
// The key is the given fields, which r must set. The type must have a filter on the
// first of them. With no fields the key is the type's own:
//
//   - a product's SKU,
//   - a price's list, product, unit, quantity and currency,
//   - the product and unit of a [Stock] or an [oroapi.InventoryLevel].
//
// Send reads many keys in each request, and then writes. A record that already holds
// the values is not sent: it is Succeeded, with 0 Attempts. A key that several
// records have is NotApplied with [batch.ErrConflict], and so is a record that another
// in the batch turns out to write too. Stock that has no inventory level is NotApplied
// with [batch.ErrNotFound], since only Oro can make one. These fail alone, unless the
// batch is [Sync].
//
// Give each record the included items that it would need if it were new. If it exists,
// its names and descriptions are matched by localization, and its units by unit, and
// the ones that r leaves out are kept. Any other item is
// added only if the record does not link to one with the same values.
//
// Nothing locks a record between the read and the write. If two programs add one key at
// once, and Oro does not hold that key unique, it is stored twice.
func (b *Builder) UpsertByKey(r Record, fields ...string) *Builder {
	e := newEntry(withStockKey(r), intent{}, b.nextLabel())
	if e.invalid == nil {
		e.key, e.invalid = b.client.keyOf(e.resource(), fields)
	}
	return b.add(&b.records, e)
}

// Stock is the stock of a product in one unit, for [Builder.UpsertByKey]. Unit may be
// empty if the product has only one.
type Stock struct {
	Product  oroapi.ProductID
	Unit     oroapi.ProductUnitID
	Quantity scalar.Decimal
}

// ResourceType returns "inventorylevels".
func (Stock) ResourceType() string { return stockType }

// MarshalJSON writes an inventory level that links to its product and unit.
func (s Stock) MarshalJSON() ([]byte, error) {
	links := map[string]Relationship{}
	if s.Product != "" {
		links["product"] = ToOne(productType, string(s.Product))
	}
	if s.Unit != "" {
		links["unit"] = ToOne("productunits", string(s.Unit))
	}
	return Resource{Type: stockType, Attributes: map[string]any{"quantity": s.Quantity.String()}, Relationships: links}.MarshalJSON()
}

// stockKey are the links by which an inventory level is found. None can be written.
var stockKey = []string{"product", "productUnitPrecision", "unit"}

// withStockKey gives a model of an inventory level the links that it would leave out
// for being read-only. It returns any other record as it is.
func withStockKey(r Record) Record {
	level, isLevel := r.(oroapi.InventoryLevel)
	if pointer, ok := r.(*oroapi.InventoryLevel); ok && pointer != nil {
		level = *pointer
		isLevel = true
	}
	if !isLevel {
		return r
	}
	var plain Resource
	text, err := codec.Marshal(level)
	if err != nil || plain.UnmarshalJSON(text) != nil {
		return r // encoding it again reports the fault
	}
	if plain.Relationships == nil {
		plain.Relationships = map[string]Relationship{}
	}
	if level.Product != nil {
		plain.Relationships["product"] = ToOne(productType, string(*level.Product))
	}
	if level.ProductUnitPrecision != nil {
		plain.Relationships["productUnitPrecision"] = ToOne(precisionType, string(*level.ProductUnitPrecision))
	}
	return plain
}

// key is how one record is found.
type key struct {
	fields []string // the server is asked for the first
	value  string   // of the first
	list   string   // a price's, without which it cannot be read
	// These hold all the values: see [content.KeyText] and [content.LooseKeyText].
	text, loose string
}

func (c *Client) keyOf(sent *jsonapi.Resource, fields []string) (*key, error) {
	if sent.Type == productType && c.usesExternalIDs() {
		return nil, errorf(batch.ErrUnsupported, "under BySKU a product's SKU is its id, so use Upsert in place of UpsertByKey")
	}
	k := &key{fields: keyFields(sent, fields)}
	if len(k.fields) == 0 {
		return nil, invalidf("UpsertByKey needs the fields that identify one of %s", sent.Type)
	}
	for _, name := range k.fields {
		if name == "id" || !fieldName.MatchString(name) {
			return nil, invalidf("UpsertByKey cannot match by %q: it takes attributes and to-one relationships", name)
		}
		if content.KeyText(sent, name) == "" {
			return nil, invalidf("UpsertByKey matches by %q, which the record does not set to one value", name)
		}
	}
	k.value = content.Trim(sent.Key(k.fields[0]))
	if err := checkValue(Equal, k.value); err != nil {
		return nil, invalidf("UpsertByKey cannot look it up by %q: %w", k.fields[0], err)
	}
	if sent.Type == priceType {
		k.list = sent.Key("priceList")
		if !isInteger(k.list) {
			return nil, invalidf("UpsertByKey needs the id of the price's list, and %.80q is none", k.list)
		}
	}
	k.text = keyText(match{Resource: sent}, k.fields, content.KeyText)
	k.loose = keyText(match{Resource: sent}, k.fields, content.LooseKeyText)
	return k, nil
}

// keyFields returns those of a record's key, with the one to filter by first.
func keyFields(sent *jsonapi.Resource, given []string) []string {
	switch sent.Type {
	case productType:
		if len(given) == 0 {
			return []string{"sku"}
		}
	case priceType:
		if len(given) == 0 {
			given = []string{"unit", "quantity", "currency"}
		}
		return withFirst([]string{"product", "priceList"}, given)
	case stockType:
		if len(given) == 0 {
			given = slices.DeleteFunc(slices.Clone(stockKey), func(name string) bool { return sent.Field(name) == nil })
			return withFirst([]string{"product"}, given)
		}
		if slices.Contains(given, "product") {
			return withFirst([]string{"product"}, given)
		}
	}
	return slices.Clone(given)
}

func withFirst(first, others []string) []string {
	for _, name := range others {
		if !slices.Contains(first, name) {
			first = append(first, name)
		}
	}
	return first
}

// keyText is the same for a record that is to be sent and the stored one that has its
// key. It is "" if the record does not show one of the fields.
func keyText(r match, fields []string, spell func(*jsonapi.Resource, string) string) string {
	values := make([]string, len(fields))
	for i, name := range fields {
		holder := r.Resource
		if r.Type == stockType && name == "unit" && r.Field(name) == nil {
			holder = r.included.records[scalar.Identifier{Type: precisionType, ID: r.Key("productUnitPrecision")}]
		}
		if holder == nil || holder.Field(name) == nil {
			return ""
		}
		values[i] = strconv.Quote(spell(holder, name))
	}
	return strings.Join(values, ",")
}

func (b *Builder) hasKeys() bool {
	return slices.ContainsFunc(b.records, func(e *entry) bool { return e.key != nil })
}

// checkKeys refuses the records that could not be looked up and written by themselves.
func (p *planner) checkKeys() {
	if !p.hasKeys() {
		return
	}
	first := map[string]int{}
	for i, e := range p.records {
		if e.key == nil || e.invalid != nil {
			continue
		}
		name := kindOfRow(e) + e.key.text
		if earlier, repeated := first[name]; repeated {
			p.problems[i] = invalidf("record %d has the same key, and Oro writes a batch in any order", earlier)
		} else {
			first[name] = i
		}
	}
	for _, c := range p.findClusters() {
		hasKey := slices.ContainsFunc(c.records, func(i int) bool { return p.records[i].key != nil })
		hasDestination := slices.ContainsFunc(c.included, func(m int) bool { return p.included[m].into != nil })
		switch {
		case hasKey && len(c.records) > 1:
			p.refuse(c.records, errorf(batch.ErrUnsupported,
				"records %d and %d share an included item, which UpsertByKey may replace by a stored one", c.records[0], c.records[1]))
		case hasKey && hasDestination:
			p.refuse(c.records, errorf(batch.ErrUnsupported, "UpsertByKey may leave its included items out, so they cannot have Into"))
		}
	}
}
