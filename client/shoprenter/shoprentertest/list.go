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
	records, refused := s.filtered(c)
	if refused != nil {
		return nil, refused
	}

	pages := (len(records) + limit - 1) / limit
	last := max(pages-1, 0)
	if page < 0 || page > last || pages == 0 && s.settings.noEmptyPages {
		return nil, refuse(40008, "Page not found! The list has %d pages", pages)
	}
	items := []any{}
	for _, text := range records[page*limit : min((page+1)*limit, len(records))] {
		doc, ok := decode(text).(object)
		if !ok {
			continue
		}
		if doc = s.view(c.resource, "", doc); c.query.Get("full") != "1" {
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

// filtered returns the whole list that a call asks for a page of.
func (s *shop) filtered(c *call) ([]json.RawMessage, *refusal) {
	filters := maps.Clone(c.query)
	maps.DeleteFunc(filters, func(name string, _ []string) bool { return commonParams.has(name) })
	for _, f := range c.filters {
		value := filters.Get(f.Name)
		if _, err := time.Parse(timeLayout, value); f.Format == "shop-time" && filters.Has(f.Name) && (err != nil || len(value) != len(timeLayout)) {
			return nil, refuse(40009, "%s must look like %s", f.Name, timeLayout)
		}
		if _, err := time.Parse(time.DateOnly, value); f.Format == "date" && filters.Has(f.Name) && err != nil {
			return nil, refuse(40017, "%s must look like %s", f.Name, time.DateOnly)
		}
	}

	l, key := s.listing(c.collection), c.name+"?"+filters.Encode()
	if records, ok := l.filtered[key]; ok {
		return records, nil
	}
	records := slices.Concat(l.texts, s.inlineTexts(c))
	if c.extended() {
		records = append(records, s.listing(c.name).texts...)
	}
	if len(filters) > 0 {
		records = slices.DeleteFunc(records, func(text json.RawMessage) bool {
			doc, _ := decode(text).(object)
			for name := range filters {
				if !s.matches(c, doc, name, filters.Get(name)) {
					return true
				}
			}
			return false
		})
	}
	l.filtered[key] = records
	return records, nil
}

// throughLinks are the filters that look at a field of a linked record. The key is
// the filter's name, after its collection if that matters.
var throughLinks = map[string]struct{ link, field string }{
	"parentProductId": {"parentProduct", "innerId"}, "shippingModeInnerId": {"shippingMode", "innerId"},
	"documentDescriptions.innerId": {"document", "innerId"}, "productDocumentRelations.innerId": {"document", "innerId"},
	"couponDescriptions.code": {"coupon", "code"},
}

func (s *shop) matches(c *call, doc object, filter, value string) bool {
	if via := cmp.Or(throughLinks[filter], throughLinks[c.collection+"."+filter]); via.link != "" {
		_, linked := s.follow(doc[via.link])
		return textOf(linked[via.field]) == value
	}
	for start, field := range map[string]string{"created": "dateCreated", "updated": "dateUpdated", "subscribed": "dateSubscribed"} {
		if bound, ok := strings.CutPrefix(filter, start); ok {
			return within(strings.Replace(textOf(doc[field]), " ", "T", 1), bound, value)
		}
	}
	switch field, isLink := strings.CutSuffix(filter, "Id"); {
	case filter == "published":
		return textOf(doc["status"]) == value
	case filter == "innerIdMin":
		inner, _ := strconv.Atoi(textOf(doc["innerId"]))
		least, _ := strconv.Atoi(value)
		return inner >= least
	case filter == "excludeAbandonedCart":
		return value != "1" || doc["orderStatus"] != nil
	case words("excludeStorno externalInfo").has(filter):
		return true // the fake has nothing to tell these by
	case isLink && field == c.singular:
		return textOf(doc["id"]) == value
	case filter == "producBadgetId": // as the vendor spells it
		return s.linksTo(doc, "productBadge", value)
	case isLink && filter != "innerId":
		return s.linksTo(doc, field, value)
	}
	return textOf(doc[filter]) == value
}

// within compares a time with a filter whose name ends in bound.
func within(stamp, bound, value string) bool {
	switch bound {
	case "After", "AtMin":
		return stamp >= value
	case "Before", "AtMax":
		return stamp <= value
	}
	return strings.HasPrefix(stamp, value)
}

// linksTo reports whether a record links to an id, in the field of that name or
// else in one that takes several kinds of record.
func (s *shop) linksTo(doc object, field, id string) bool {
	target := linkTargets(field)[0]
	id, _ = s.find(target, id)
	if doc[field] != nil {
		return linkedID(doc[field]) == id
	}
	for name, link := range doc {
		if linkedID(link) == id && linkedCollection(link) == target && len(linkTargets(name)) > 1 {
			return true
		}
	}
	return false
}
