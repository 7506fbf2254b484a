package primatimetest

import (
	"net/url"
	"slices"
	"strconv"
	"strings"
)

const maxPage = 1000

func (c *call) read(path string) (any, *problem) {
	o := c.get(path)
	if o == nil {
		return nil, &noObject
	}
	return c.present(o), nil
}

// present prepares an object for a reply.
func (c *call) present(o object) object {
	if c.query.Get("no_expand") != "true" {
		c.expand(o, 3)
	}
	for name := range strings.SplitSeq(c.query.Get("append"), ",") {
		if count, ok := counts[c.Name+" "+name]; ok {
			o[count.member] = c.count(count.of, idOf(o))
		}
	}
	return o
}

// selection is the objects of a collection whose field refers to a given one.
type selection struct{ collection, field string }

var counts = map[string]struct {
	member string
	of     selection
}{
	"Project timerecords-count": {"timeRecordsCount", selection{"time/timerecords", "project"}},
	"Project tasks-count":       {"tasksCount", selection{"time/tasks", "project"}},
	"Project members-count":     {"membersCount", selection{"time/projects/*/members", ""}},
	"Client projects-count":     {"projectsCount", selection{"time/projects", "client"}},
	"Client bills-count":        {"billsCount", selection{"billing/bills", "client"}},
}

func (c *call) count(of selection, id string) (n int) {
	for _, o := range c.all(strings.Replace(of.collection, "*", url.PathEscape(id), 1)) {
		if (of.field == "" || idOf(o[of.field]) == id) && o["done"] != true {
			n++
		}
	}
	return n
}

// expand replaces references by the objects that the store has for them.
func (c *call) expand(o object, depth int) object {
	for field, value := range o {
		if collection := references[field]; collection != "" && depth > 0 && idOf(value) != "" {
			if target := c.get(collection + "/" + url.PathEscape(idOf(value))); target != nil {
				o[field] = c.expand(target, depth-1)
			}
		}
	}
	return o
}

// lookup follows a path such as client/name, through references.
func (c *call) lookup(o object, path string) any {
	field, rest, nested := strings.Cut(path, "/")
	if !nested {
		return o[field]
	}
	inner, _ := o[field].(object)
	if collection := references[field]; collection != "" && rest != "id" {
		inner = c.get(collection + "/" + url.PathEscape(idOf(inner)))
	}
	return c.lookup(inner, rest)
}

func (c *call) matching(objects []object) ([]object, *problem) {
	if c.parent != nil {
		objects = slices.DeleteFunc(objects, not(c.belongs()))
	}
	if !c.query.Has("$filter") {
		return objects, nil
	}
	filter, err := parseFilter(c.query.Get("$filter"))
	if err != nil {
		return nil, badParameter.because("$filter: " + err.Error())
	}
	return slices.DeleteFunc(objects, func(o object) bool {
		return filter(func(path string) any { return c.lookup(o, path) }) != true
	}), nil
}

func (c *call) page(objects []object) (any, *problem) {
	objects, refusal := c.matching(objects)
	if refusal == nil {
		refusal = c.sort(objects)
	}
	if refusal != nil {
		return nil, refusal
	}
	window := map[string]int{"$skip": 0, "$top": maxPage}
	for name := range window {
		if !c.query.Has(name) {
			continue
		}
		n, err := strconv.Atoi(c.query.Get(name))
		if err != nil || n < 0 {
			return nil, badParameter.because(name + " must be a whole number")
		}
		window[name] = n
	}
	objects = objects[min(window["$skip"], len(objects)):]
	page := make([]object, min(window["$top"], maxPage, len(objects)))
	for i := range page {
		page[i] = c.present(objects[i])
	}
	return page, nil
}

func (c *call) sort(objects []object) *problem {
	if !c.query.Has("$orderby") {
		return nil
	}
	// The sort is stable, so the first key goes last.
	for _, key := range slices.Backward(strings.Split(c.query.Get("$orderby"), ",")) {
		path, direction, _ := strings.Cut(strings.TrimSpace(key), " ")
		sign := map[string]int{"": 1, "asc": 1, "desc": -1}[direction]
		if sign == 0 || !fieldForm.MatchString(path) {
			return badParameter.because("$orderby cannot hold " + key)
		}
		slices.SortStableFunc(objects, func(a, b object) int {
			order, _ := compare(operand(c.lookup(a, path)), operand(c.lookup(b, path)))
			return sign * order
		})
	}
	return nil
}
