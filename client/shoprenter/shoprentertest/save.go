package shoprentertest

import (
	"cmp"
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"time"
	_ "time/tzdata" // for the shop's zone, on any machine
)

const timeLayout = "2006-01-02T15:04:05"

var shopZone, _ = time.LoadLocation("Europe/Budapest")

// save creates a record, or changes the fields that data has.
func (s *shop) save(c *call, data object) (object, *refusal) {
	oldID, doc := s.find(c.collection, c.id)
	creates := doc == nil
	if refused := s.check(c, data, oldID, creates); refused != nil {
		return nil, refused
	}
	now := time.Now().In(shopZone).Format(timeLayout)
	if creates {
		doc = object{"dateCreated": now}
	}
	if refused := s.merge(c, doc, data); refused != nil {
		return nil, refused
	}
	if maker, _ := data["manufacturer"].(object); c.extended() && len(maker) > 0 {
		saved, refused := s.saveManufacturer(maker)
		if refused != nil {
			return nil, refused
		}
		doc["manufacturer"] = object{"href": saved["href"]}
	}

	id := cmp.Or(textOf(data["id"]), oldID)
	if creates {
		inner := c.innerID(c.id)
		if inner == 0 {
			inner = s.nextInnerID(c)
		}
		id, doc["innerId"] = cmp.Or(id, c.resource.id(inner)), strconv.Itoa(inner)
	} else if id != oldID {
		s.store.Delete(pathOf(c.collection, oldID))
	}
	if inner, err := strconv.Atoi(textOf(doc["innerId"])); err == nil && c.resource.id(inner) != id {
		s.aliases[c.collection+"/"+c.resource.id(inner)] = id
	}
	if value := textOf(doc[c.unique]); value != "" {
		s.aliases[c.collection+"?"+value] = id
	}
	if c.collection == "productCategoryRelations" {
		s.aliases[relationKey(linkedID(doc["product"]), linkedID(doc["category"]))] = id
	}
	doc["id"], doc["href"], doc["dateUpdated"] = id, linkTo(pathOf(c.collection, id))["href"], now
	_ = s.store.Set(pathOf(c.collection, id), doc) // it came from JSON
	return s.view(c, doc), nil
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
		return refuse(40007, "%s has no record with the outer id %s", c.name, c.id)
	}
	for _, field := range slices.Sorted(maps.Keys(data)) {
		if alwaysReadOnly.has(field) || c.readOnly.has(field) || c.nested.has(field) && !c.extended() {
			return refuse(40002, "%s is read-only", field)
		}
	}
	required := c.required.all()
	if c.name == "productExtend" {
		required = append(required, "productDescriptions")
	}
	for _, field := range required {
		if creates && (data[field] == nil || data[field] == "") {
			return refuse(40003, "%s is required", field)
		}
	}
	if holder, other := s.find(c.collection, textOf(data["id"])); other != nil && holder != id {
		return refuse(40005, "the outer id %s is taken", holder)
	}
	if c.collection == "productCategoryRelations" && creates && s.related(data) {
		return refuse(40901, "the product is in that category already")
	}
	if value := textOf(data[c.unique]); value != "" {
		if holder := s.findUnique(c, value, false); holder != "" && holder != id {
			conflict := refuse(40901, "the %s %s exists already", c.unique, value)
			conflict.id = holder
			return conflict
		}
	}
	return nil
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
		value, refused := s.stored(field, data[field])
		if refused != nil {
			return refused
		}
		if c.nested.has(field) {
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
func (s *shop) stored(field string, value any) (any, *refusal) {
	switch value := value.(type) {
	case nil:
		return nil, nil
	case []any:
		list := make([]any, len(value))
		for i, element := range value {
			var refused *refusal
			if list[i], refused = s.stored("", element); refused != nil {
				return nil, refused
			}
		}
		return list, nil
	case object:
		if value["href"] != nil {
			return nil, refuse(40002, "href is read-only: refer to a record by its id")
		}
		if id := textOf(value["id"]); len(value) == 1 && value["id"] != nil && field != "" {
			target := linkTarget(field, id)
			_, checked := resources[target]
			stored, doc := s.find(target, id)
			if id == "" || checked && doc == nil {
				return nil, refuse(40006, "%s refers to no record: %s", field, id)
			}
			return linkTo(pathOf(target, stored)), nil
		}
		members := object{}
		for name, member := range value {
			var refused *refusal
			if members[name], refused = s.stored(name, member); refused != nil {
				return nil, refused
			}
		}
		return members, nil
	}
	return textOf(value), nil
}

// saveManufacturer links one that has only an id, and else creates or updates it.
func (s *shop) saveManufacturer(fields object) (object, *refusal) {
	const name = "manufacturers"
	id := textOf(fields["id"])
	if len(fields) == 1 && id != "" {
		link, refused := s.stored("manufacturer", fields)
		saved, _ := link.(object)
		return saved, refused
	}
	delete(fields, "id")
	return s.save(&call{resource: resources[name], method: http.MethodPost, name: name, collection: name, id: id}, fields)
}
