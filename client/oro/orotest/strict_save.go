package orotest

import (
	"encoding/json"
	"maps"
	"math/big"
	"slices"
	"strings"
	"time"
	"unicode"

	"github.com/onecall/onecall/client/internal/gen/oroapitypes"
	"github.com/onecall/onecall/client/internal/orotype"
)

// This file says what Oro stores for what it is sent.

// noTarget is what an order's source reads as once null has been written to it.
var noTarget = reference{"entityidentifiers", "0"}

// written returns the fields that a resource changes, as they are stored.
func (tx *transaction) written(r *resource) (attributes, links rawObject) {
	set := tx.server.set
	if !set.strict || set.typeNamed(r.Type).Fields == nil {
		return r.attributes, r.links
	}
	attributes = rawObject{}
	for name, raw := range r.attributes {
		if f, _ := set.field(r.Type, name); !f.ReadOnly {
			attributes[name] = storedValue(r.Type+"."+name, f, raw)
		}
	}
	links = maps.Clone(r.links)
	maps.DeleteFunc(links, func(name string, _ json.RawMessage) bool {
		f, _ := set.field(r.Type, name)
		return f.ReadOnly || r.exists && r.Type == "productprices" && name == "priceList"
	})
	if r.Type == "orders" && string(links["source"]) == "null" {
		links["source"] = encode(noTarget)
	}
	return attributes, links
}

func trim(text string) string {
	return strings.TrimFunc(text, func(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.C, r) })
}

// storedValue is for a value that has been checked. path is its type and field.
func storedValue(path string, f orotype.Field, raw json.RawMessage) json.RawMessage {
	text := trim(textOf(raw))
	number, isNumber := new(big.Rat).SetString(text)
	isNumber = isNumber && decimalText.MatchString(text)
	switch {
	case path == "entityfieldfallbackvalues.scalarValue" && text != "":
		return encode(strings.NewReplacer("true", "1", "false", "0").Replace(text))
	case f.Kind == "", f.Kind == "array", f.Kind == "object":
		return raw
	case text == "":
		return encode(nil)
	case path == "products.availability_date" && len(text) == len(time.DateOnly):
		return encode(text + "T00:00:00Z")
	case path == "inventorylevels.quantity":
		return encode(normal(text, true))
	case f.Kind == "decimal" && isNumber:
		return encode(number.FloatString(4))
	case (f.Kind == "number" || f.Kind == "integer") && isNumber:
		value, _ := number.Float64()
		return encode(value)
	case f.Kind == "boolean":
		return encode(text == "true" || text == "1" || text == "yes")
	}
	text, _, _ = strings.Cut(text, "\x00") // as the database's driver does
	return encode(text)
}

var defaults = map[string]rawObject{
	"products":              {"status": encode("disabled"), "productType": encode("simple"), "featured": encode(false), "newArrival": encode(false)},
	"productunitprecisions": {"conversionRate": encode(1), "sell": encode(true)},
}

// complete gives a record the fields that it was not sent, as Oro shows them all.
func (s *settings) complete(e *entity) {
	now := encode(time.Now().UTC().Format(time.RFC3339))
	for name := range s.typeNamed(e.Type).Fields {
		f, exists := s.field(e.Type, name)
		_, linked := e.Relationships[name]
		switch {
		case !exists, name == "password", linked:
			continue
		case name == "updatedAt", name == "createdAt" && e.Attributes[name] == nil:
			e.Attributes[name] = now
		case f.Kind == "toOne":
			e.Relationships[name] = linkage{Data: encode(nil)}
		case f.Kind == "toMany":
			e.Relationships[name] = linkage{Data: encode([]reference{})}
		case f.IsLink(), e.Attributes[name] != nil:
			continue
		case defaults[e.Type][name] != nil:
			e.Attributes[name] = defaults[e.Type][name]
		default:
			e.Attributes[name] = encode(nil)
		}
	}
}

// ownerLinks holds the link back to its owner, for each type of item that belongs to one
// record and is deleted when that drops it.
var ownerLinks = map[string]string{
	"productnames": "product", "productdescriptions": "product", "productshortdescriptions": "product",
	"productunitprecisions": "product", "productshippingoptions": "product", "productimages": "product",
	"orderlineitems": "order", "orderdiscounts": "order", "ordershippingtrackings": "order",
	"contactaddresses": "owner", "leadaddresses": "owner", "customeraddresses": "customer", "customeruseraddresses": "customerUser",
	"pricerules": "priceList", "pricelistschedules": "priceList",
}

// afterSave does what Oro's listeners do about a record that has been written, along
// with its items. old is nil for a new one.
func (s *Server) afterSave(e, old *entity) {
	if e.Type == "products" {
		s.completeProduct(e)
	}
	owned := s.ownedBy(e)
	for _, target := range owned {
		item, found := s.load(target.Type, target.ID)
		if !found || item.target(ownerLinks[target.Type]) == e.reference {
			continue
		}
		item.link(ownerLinks[target.Type], e.reference)
		s.put(&item)
		if target.Type == "productunitprecisions" {
			s.addInventoryLevel(e.reference, target)
		}
	}
	if old == nil {
		return
	}
	for _, target := range s.ownedBy(old) {
		if !slices.Contains(owned, target) {
			s.remove(target)
		}
	}
}

func (s *Server) ownedBy(e *entity) (owned []reference) {
	for _, name := range slices.Sorted(maps.Keys(e.Relationships)) {
		targets, _ := e.Relationships[name].targets()
		for _, target := range targets {
			if back := ownerLinks[target.Type]; back != "" && oroapitypes.All[target.Type].Fields[back].Target == e.Type {
				owned = append(owned, target)
			}
		}
	}
	return owned
}

// completeProduct lists a product's main unit among its units, and gives it a name for
// each localization, which falls back to the default.
func (s *Server) completeProduct(e *entity) {
	precisions, _ := e.Relationships["unitPrecisions"].targets()
	if primary := e.target("primaryUnitPrecision"); primary.ID != "" && !slices.Contains(precisions, primary) {
		e.Relationships["unitPrecisions"] = linkage{Data: encode(append(precisions, primary))}
	}

	v := &view{Server: s}
	names, _ := e.Relationships["names"].targets()
	for _, localization := range v.all("localizations") {
		isIn := func(name *entity) bool { return name.target("localization") == localization.reference }
		if len(names) == 0 || slices.ContainsFunc(v.follow([]*entity{e}, "names"), isIn) {
			continue
		}
		name := &entity{reference: s.newReference("productnames"), Attributes: rawObject{"string": encode(nil), "fallback": encode("system")}}
		name.link("localization", localization.reference)
		s.put(name)
		names = append(names, name.reference)
		e.Relationships["names"] = linkage{Data: encode(names)}
	}
	s.put(e)
}

func (s *Server) addInventoryLevel(product, precision reference) {
	level := &entity{reference: s.newReference("inventorylevels"), Attributes: rawObject{"quantity": encode("0")}}
	level.link("product", product)
	level.link("productUnitPrecision", precision)
	s.put(level)
}

// remove deletes an item, and the stock of one that is a unit.
func (s *Server) remove(item reference) {
	s.Store.Delete(pathOf(item.Type, item.ID))
	if item.Type != "productunitprecisions" {
		return
	}
	for _, level := range (&view{Server: s}).all("inventorylevels") {
		if level.target("productUnitPrecision") == item {
			s.Store.Delete(pathOf(level.Type, level.ID))
		}
	}
}
