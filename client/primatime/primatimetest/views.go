package primatimetest

import (
	"net/url"
	"slices"
	"strings"
	"time"
)

// views give the condition that the objects of each view meet.
var views = map[string]func(*call) func(object) bool{
	"@own":    func(c *call) func(object) bool { return refersTo("owner", c.subject()) },
	"@member": func(c *call) func(object) bool { return c.hasMember(c.subject()) },
	// There are no permissions.
	"@trackable": everything,
	"@editable":  everything,
	"@stopwatch": func(*call) func(object) bool { return holds("mode", "STOPWATCH") },
	"@default":   func(*call) func(object) bool { return holds("mode", nil) },
	"@inbound":   func(c *call) func(object) bool { return holds("inboundId", c.parentID) },
	"@outbound":  func(c *call) func(object) bool { return holds("outboundId", c.parentID) },
	"@linked":    (*call).linked,
	"@exceeded":  (*call).exceeded,
	"$unbilled":  func(*call) func(object) bool { return unbilled },
}

func everything(*call) func(object) bool { return func(object) bool { return true } }

func unbilled(record object) bool { return record["billed"] != true }

func holds(field string, value any) func(object) bool {
	return func(o object) bool { return o[field] == value }
}

func refersTo(field, id string) func(object) bool {
	return func(o object) bool { return idOf(o[field]) == id }
}

func among(ids map[string]bool) func(object) bool { return func(o object) bool { return ids[idOf(o)] } }

// subject returns the id of the user that a view is about.
func (c *call) subject() string {
	if c.parent == kinds["User"] {
		return c.parentID
	}
	return c.userID(c.email)
}

// children returns the objects of a collection that lies below one parent.
func (c *call) children(k string, parentID string) []object {
	return c.all(strings.Replace(kinds[k].home, "*", url.PathEscape(parentID), 1))
}

// joined returns the ids that links have in the field to, if from refers to id.
func joined(links []object, from, id, to string) map[string]bool {
	ids := map[string]bool{}
	for _, link := range links {
		if idOf(link[from]) == id {
			ids[idOf(link[to])] = true
		}
	}
	return ids
}

func (c *call) hasMember(user string) func(object) bool {
	if c.Name == "Department" {
		return among(joined(c.all("departmentmembers"), "user", user, "department"))
	}
	return func(project object) bool {
		return slices.ContainsFunc(c.children("ProjectMember", idOf(project)), refersTo("user", user))
	}
}

func (c *call) linked() func(object) bool {
	ids := map[string]bool{}
	for _, project := range c.all("time/projects") {
		for _, link := range c.children("ProjectWorkTypeLink", idOf(project)) {
			ids[idOf(link["workType"])] = true
		}
	}
	return among(ids)
}

// seats returns how many accesses to a product the licences cover now.
func (c *call) seats(product any) (n int) {
	for _, license := range c.all("licenses") {
		if end, ends := instant(license["validTo"]); license["product"] == product && (!ends || end.After(time.Now())) {
			n += int(amount(license["usersCount"]))
		}
	}
	return n
}

// exceeded picks the accesses that came after their product's seats were taken.
func (c *call) exceeded() func(object) bool {
	ids, left := map[string]bool{}, map[string]int{}
	for _, access := range c.all("accesses") {
		product, _ := access["product"].(string)
		if _, known := left[product]; !known {
			left[product] = c.seats(product)
		}
		left[product]--
		ids[idOf(access)] = left[product] < 0
	}
	return among(ids)
}

// parentField returns the field by which an object refers to its parent.
func (c *call) parentField() string {
	if c.Name == "Project" && c.parent.Name == "User" {
		return "owner"
	}
	return strings.ToLower(c.parent.Name[:1]) + c.parent.Name[1:]
}

// belongs gives the condition that the objects below a parent meet.
func (c *call) belongs() func(object) bool {
	id := c.parentID
	switch c.Name + " of " + c.parent.Name {
	case "Project of User":
		owns, joins := refersTo("owner", id), c.hasMember(id)
		return func(project object) bool { return owns(project) || joins(project) }
	case "Role of User":
		return among(joined(c.all("userroles"), "user", id, "role"))
	case "User of Role":
		return among(joined(c.all("userroles"), "role", id, "user"))
	case "Bill of BillItem", "Bill of BillVAT":
		return func(bill object) bool {
			return slices.ContainsFunc(c.children(c.parent.Name, idOf(bill)), holds("id", id))
		}
	case "Relation of TimeRecord", "Relation of BillItem":
		return func(r object) bool { return r["inboundId"] == id || r["outboundId"] == id }
	case "Relation of Bill":
		items := c.children("BillItem", id)
		return func(r object) bool {
			return slices.ContainsFunc(items, func(item object) bool { return r["inboundId"] == idOf(item) || r["outboundId"] == idOf(item) })
		}
	}
	return refersTo(c.parentField(), id)
}
