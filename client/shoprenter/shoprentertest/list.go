package shoprentertest

import (
	"cmp"
	"encoding/json"
	"maps"
	"slices"
	"strconv"
	"strings"
	"time"
)

const maxLimit = 200

// list returns the page that a call asks for.
func (s *shop) list(c *call) (object, *refusal) {
	page, errPage := strconv.Atoi(cmp.Or(c.query.Get("page"), "0"))
	limit, errLimit := strconv.Atoi(cmp.Or(c.query.Get("limit"), "25"))
	if errPage != nil || errLimit != nil || limit < 1 || limit > maxLimit {
		return nil, refuse(40005, "page must be a number, and limit one from 1 to %d", maxLimit)
	}
	records := s.store.List(c.collection)
	if c.extended() {
		records = append(records, s.store.List(c.name)...)
	}
	records = append(records, s.nestedIn(c)...)
	for _, name := range slices.Sorted(maps.Keys(c.query)) {
		value := c.query.Get(name)
		if _, err := time.Parse(timeLayout, value); timeFilters.has(name) && (err != nil || len(value) != len(timeLayout)) {
			return nil, refuse(40009, "%s must look like %s", name, timeLayout)
		}
		if _, err := time.Parse(time.DateOnly, value); err != nil && words("createdAt updatedAt").has(name) {
			return nil, refuse(40017, "%s must look like %s", name, time.DateOnly)
		}
		if !words("page limit full emptyBody orderBy").has(name) {
			records = slices.DeleteFunc(records, func(text json.RawMessage) bool {
				doc, _ := decode(text).(object)
				return !s.matches(doc, name, value)
			})
		}
	}

	pages := (len(records) + limit - 1) / limit
	last := max(pages-1, 0)
	if page < 0 || page > last {
		return nil, refuse(40008, "the list has no page %d", page)
	}
	items := []any{}
	for _, text := range records[page*limit : min((page+1)*limit, len(records))] {
		doc, ok := decode(text).(object)
		if !ok {
			continue
		}
		if doc = s.view(c, doc); c.query.Get("full") != "1" {
			doc = object{"href": doc["href"]}
		}
		items = append(items, doc)
	}
	link := func(page int) object {
		if page < 0 || page > last {
			return nil
		}
		query := maps.Clone(c.query)
		query.Set("page", strconv.Itoa(page))
		query.Set("limit", strconv.Itoa(limit))
		return linkTo(c.name + "?" + query.Encode())
	}
	doc := object{
		"href": link(page)["href"], "page": page, "limit": limit, "items": items,
		"first": link(0), "previous": link(page - 1), "next": link(page + 1), "last": link(last),
	}
	if !s.settings.noPageCount {
		doc["pageCount"] = pages
	}
	return doc, nil
}

// nestedIn returns the records inside the parent that a list is filtered by, so
// that the link in the parent's plain form leads to them.
func (s *shop) nestedIn(c *call) (records []json.RawMessage) {
	for collection, parent := range resources {
		if !parent.nested.has(c.name) {
			continue
		}
		_, doc := s.find(collection, c.query.Get(parent.singular()+"Id"))
		children, _ := doc[c.name].([]any)
		for _, child := range children {
			if fields, ok := child.(object); ok {
				fields[parent.singular()] = object{"href": doc["href"]}
				text, _ := json.Marshal(fields) // it came from JSON
				records = append(records, text)
			}
		}
	}
	return records
}

func (s *shop) matches(doc object, filter, value string) bool {
	stamp := textOf(doc["dateUpdated"])
	if strings.HasPrefix(filter, "created") {
		stamp = textOf(doc["dateCreated"])
	}
	switch field, isLink := strings.CutSuffix(filter, "Id"); {
	case timeFilters.has(filter) && (strings.HasSuffix(filter, "After") || strings.HasSuffix(filter, "Min")):
		return stamp >= value
	case timeFilters.has(filter):
		return stamp <= value
	case filter == "createdAt", filter == "updatedAt":
		return strings.HasPrefix(stamp, value)
	case filter == "published":
		return textOf(doc["status"]) == value
	case filter == "innerIdMin":
		inner, _ := strconv.Atoi(textOf(doc["innerId"]))
		least, _ := strconv.Atoi(value)
		return inner >= least
	case filter == "excludeAbandonedCart":
		return value != "1" || doc["orderStatus"] != nil
	case filter == "parentProductId": // the one link filter that takes an inner id
		_, parent := s.find("products", linkedID(doc[field]))
		return textOf(parent["innerId"]) == value
	case words("excludeStorno shippingModeInnerId externalInfo").has(filter):
		return true // the fake has nothing to tell these by
	case isLink && filter != "innerId":
		id, _ := s.find(linkTarget(field, value), value)
		return linkedID(doc[field]) == id || linkedID(doc["urlAliasEntity"]) == id
	}
	return textOf(doc[filter]) == value
}
