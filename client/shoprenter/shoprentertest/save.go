package shoprentertest

import (
	"cmp"
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"time"
	_ "time/tzdata" // for the shop's zone, on any machine

	"github.com/onecall/onecall/client/internal/route"
)

const timeLayout = "2006-01-02T15:04:05"

var shopZone, _ = time.LoadLocation("Europe/Budapest")

// save creates a record, or changes the fields that data has. It returns the
// record as it is stored.
func (s *shop) save(c *call, data object) (object, *refusal) {
	oldID, doc := s.find(c.collection, c.id)
	creates := doc == nil
	if !c.seeding {
		followExamples(c, data)
	}
	if refused := s.check(c, data, oldID, creates); refused != nil {
		return nil, refused
	}
	now := time.Now().In(shopZone).Format(timeLayout)
	if creates {
		doc = object{"dateCreated": now}
	}
	doc["dateUpdated"] = now
	if refused := s.merge(c, doc, data); refused != nil {
		return nil, refused
	}
	if maker, _ := data["manufacturer"].(object); c.extended() && len(maker) > 0 {
		saved, refused := s.saveManufacturer(c, maker)
		if refused != nil {
			return nil, refused
		}
		doc["manufacturer"] = object{"href": saved["href"]}
	}

	id := cmp.Or(textOf(data["id"]), oldID)
	if creates {
		inner, _ := strconv.Atoi(textOf(data["innerId"]))
		if inner = cmp.Or(inner, c.innerID(c.id)); inner == 0 {
			inner = s.nextInnerID(c)
		}
		id, doc["innerId"] = cmp.Or(id, c.resource.id(inner)), strconv.Itoa(inner)
	} else if id != oldID {
		s.remove(c.collection, oldID)
	}
	if inner, err := strconv.Atoi(textOf(doc["innerId"])); err == nil && c.resource.id(inner) != id {
		s.aliases[c.collection+"/"+c.resource.id(inner)] = id
	}
	if value := textOf(doc[uniqueFields[c.collection]]); value != "" {
		s.aliases[c.collection+"?"+value] = id
	}
	if c.collection == "productCategoryRelations" {
		s.aliases[relationKey(linkedID(doc["product"]), linkedID(doc["category"]))] = id
	}
	if inner, err := strconv.Atoi(textOf(data["orderInnerId"])); err == nil { // as an add-on line names its order
		order, _ := s.find("orders", resourceAt("orders").id(inner))
		doc["order"] = linkTo(pathOf("orders", order))
	}
	for _, field := range c.nested {
		if data[field] != nil && c.method == http.MethodPut {
			for _, replaced := range s.childrenOf(field, c.singular, oldID) {
				s.remove(field, textOf(replaced["id"]))
			}
		}
	}
	doc["id"], doc["href"] = id, linkTo(pathOf(c.collection, id))["href"]
	s.put(c.collection, id, doc)
	return doc, nil
}

// followExamples lets a write hold what the vendor's own examples do, against its
// reference.
func followExamples(c *call, data object) {
	for field, value := range data {
		if ignoredFields[c.collection].has(field) {
			delete(data, field)
		}
		if id := linkedID(value); id != "" && strings.HasSuffix(field, "VariantParameter") {
			data[field] = object{"id": id}
		}
	}
}

func (s *shop) nextInnerID(c *call) int {
	for {
		s.serials[c.collection]++
		if _, taken := s.find(c.collection, c.resource.id(s.serials[c.collection])); taken == nil {
			return s.serials[c.collection]
		}
	}
}

// check makes the refusals that need no look inside a value.
func (s *shop) check(c *call, data object, id string, creates bool) *refusal {
	if data == nil {
		return refuse(40001, "a %s needs data", c.method)
	}
	if creates && c.method == http.MethodPut && c.innerID(c.id) == 0 {
		return refuse(40007, "The given OuterId is not exist: %s!", c.id)
	}
	var body *route.Shape
	if c.route != nil {
		body = c.route.Body.Shape
	}
	for _, field := range slices.Sorted(maps.Keys(data)) {
		if !c.seeding && c.readOnly(body, field) {
			return refuse(40002, "%s is read-only", field)
		}
	}
	if creates && body != nil && (!c.seeding || !lookups.has(c.collection)) {
		for _, f := range body.Fields {
			if f.Is(route.Required) && (data[f.Name] == nil || data[f.Name] == "") {
				return refuse(40003, "%s is required", f.Name)
			}
		}
	}
	if inner, err := strconv.Atoi(textOf(data["innerId"])); err == nil {
		if holder, other := s.find(c.collection, c.resource.id(inner)); other != nil && holder != id {
			return refuse(40901, "the inner id %d is taken", inner)
		}
	}
	if holder, other := s.find(c.collection, textOf(data["id"])); other != nil && holder != id {
		return refuse(40005, "the outer id %s is taken", holder)
	}
	if c.collection == "productCategoryRelations" && creates && s.related(data) {
		return refuse(40901, "the product is in that category already")
	}
	unique := uniqueFields[c.collection]
	if value := textOf(data[unique]); value != "" {
		if holder := s.findUnique(c, value, false); holder != "" && holder != id {
			conflict := refuse(40901, "the %s %s exists already", unique, value)
			conflict.id = holder
			return conflict
		}
	}
	return nil
}

func (c *call) readOnly(body *route.Shape, field string) bool {
	if f := body.Field(field); f != nil {
		return f.Is(route.ReadOnly)
	}
	// The plain form has no use for what only the Extend form shows.
	extend := resources()[c.singular+"Extend"]
	return serverSet.has(field) || extend != nil && extend.shape.Field(field) != nil && extend.shape.Field(field).Is(route.ReadOnly)
}

// related reports whether a relation's product is in its category already.
func (s *shop) related(relation object) bool {
	productRef, _ := relation["product"].(object)
	categoryRef, _ := relation["category"].(object)
	productID, product := s.find("products", textOf(productRef["id"]))
	categoryID, _ := s.find("categories", textOf(categoryRef["id"]))
	relations, _ := product["productCategoryRelations"].([]any)
	if _, own := s.find("productCategoryRelations", s.aliases[relationKey(productID, categoryID)]); own != nil {
		return true
	}
	return slices.ContainsFunc(relations, func(nested any) bool {
		fields, _ := nested.(object)
		return linkedID(fields["category"]) == categoryID
	})
}

func relationKey(productID, categoryID string) string {
	return "productCategoryRelations?" + pathOf(url.PathEscape(productID), categoryID)
}

// merge writes data into doc. POST adds to a nested list, and PUT replaces it.
func (s *shop) merge(c *call, doc, data object) *refusal {
	for _, field := range slices.Sorted(maps.Keys(data)) {
		if _, inline := data[field].(object); inline && field == "manufacturer" && c.extended() {
			continue
		}
		value, refused := s.stored(c, field, data[field])
		if refused != nil {
			return refused
		}
		if c.holdsInline(field) {
			s.identify(field, value)
		}
		if _, link := value.(object); slices.Contains(c.nested, field) && (!link || !c.seeding) {
			added, isList := value.([]any)
			if !isList {
				return refuse(40005, "%s must be a list", field)
			}
			if old, _ := doc[field].([]any); c.method == http.MethodPost {
				value = append(append([]any{}, old...), added...)
			}
			if field == "productCategoryRelations" && repeatsCategory(value.([]any)) {
				return refuse(40901, "the product is in that category already")
			}
		}
		doc[field] = value
	}
	return nil
}

func repeatsCategory(relations []any) bool {
	seen := map[string]bool{}
	for _, relation := range relations {
		fields, _ := relation.(object)
		seen[linkedID(fields["category"])] = true
	}
	return len(seen) < len(relations)
}

// stored returns a written value as it is read: a scalar as a string, and a
// reference as a link.
func (s *shop) stored(c *call, field string, value any) (any, *refusal) {
	switch value := value.(type) {
	case nil:
		return nil, nil
	case []any:
		list := make([]any, len(value))
		for i, element := range value {
			var refused *refusal
			if list[i], refused = s.stored(c, "", element); refused != nil {
				return nil, refused
			}
		}
		return list, nil
	case object:
		if value["href"] != nil && !c.seeding {
			return nil, refuse(40002, "href is read-only: refer to a record by its id")
		}
		if id := textOf(value["id"]); len(value) == 1 && value["id"] != nil && field != "" {
			return s.link(field, id)
		}
		members := object{}
		for name, member := range value {
			var refused *refusal
			if members[name], refused = s.stored(c, name, member); refused != nil {
				return nil, refused
			}
		}
		return members, nil
	}
	return textOf(value), nil
}

// link returns the link for a reference.
func (s *shop) link(field, id string) (object, *refusal) {
	targets := linkTargets(field)
	for _, target := range targets {
		if stored, doc := s.find(target, id); doc != nil {
			return linkTo(pathOf(target, stored)), nil
		}
		if _, found := s.findInline(&call{resource: resourceAt(target), id: id}); found {
			return linkTo(pathOf(target, id)), nil
		}
	}
	if id == "" || checked(targets[0]) {
		return nil, refuse(40006, "%s refers to no record: %s", field, id)
	}
	return linkTo(pathOf(targets[0], id)), nil
}

// saveManufacturer links one that has only an id, and else creates or updates it.
func (s *shop) saveManufacturer(product *call, fields object) (object, *refusal) {
	id := textOf(fields["id"])
	switch {
	case len(fields) == 1 && id != "":
		return s.link("manufacturer", id)
	case len(fields) == 1 && fields["href"] != nil && product.seeding:
		return fields, nil
	}
	delete(fields, "id")
	return s.save(&call{resource: resourceAt("manufacturers"), method: http.MethodPost, id: id, seeding: product.seeding}, fields)
}
