package primatimetest

import (
	"encoding/json"
	"net/url"
	"path"
	"slices"
	"strconv"
	"time"
)

// action serves a path that the spec has beyond what every collection does. at is
// the object that the path names, if it names one.
type action func(c *call, at string) (any, *problem)

// actions are by the last segment of their path.
var actions = map[string]action{
	"$activate":   func(c *call, at string) (any, *problem) { return c.update(at, object{"active": true}) },
	"$deactivate": func(c *call, at string) (any, *problem) { return c.update(at, object{"active": false}) },
	"$restore":    func(c *call, at string) (any, *problem) { return nil, c.restore(at) },
	"$stop":       (*call).stop,
	"$watchnotify": func(c *call, at string) (any, *problem) {
		return c.update(at, object{"watchLast": date(time.Now())})
	},
	"$confirmation": func(c *call, at string) (any, *problem) {
		_, refusal := c.read(at)
		return nil, refusal
	},
	"$setEmail":     setter("email"),
	"$setUrlPrefix": setter("urlPrefix"),

	"$updateprice":    func(c *call, at string) (any, *problem) { return c.update(at, c.priced(c.get(at))) },
	"$calculateprice": (*call).calculatePrice,
	"$findpricelist":  (*call).findPriceList,
	"$unbilledsummary": func(c *call, _ string) (any, *problem) {
		return c.summarize(slices.DeleteFunc(c.all(c.collection), not(unbilled)), "count();sum(duration);sum(price)")
	},

	"$getNextDocNumber":     (*call).getNumber,
	"$getNextDocNumberPart": (*call).getNumber,
	"$setNextDocNumberPart": (*call).setNumber,

	"$free":        (*call).freeSeats,
	"$allowed":     (*call).allowedProducts,
	"competencies": (*call).competencies,
	"logo":         func(c *call, at string) (any, *problem) { return c.read(at + "/logo") },
	"signature":    func(c *call, at string) (any, *problem) { return c.read(at + "/signature") },
}

// setter changes a field that an update cannot.
func setter(field string) action {
	return func(c *call, at string) (any, *problem) {
		o := c.get(at)
		switch {
		case o == nil:
			return nil, &noObject
		case c.query.Get(field) == "":
			return nil, badParameter.because(field + " is missing")
		}
		o[field], o["version"] = c.query.Get(field), int64(amount(o["version"]))+1
		return c.save(at, o), nil
	}
}

func (c *call) stop(at string) (any, *problem) {
	now := time.Now()
	change := object{"stop": date(now)}
	if start, ok := instant(c.get(at)["start"]); ok {
		change["duration"] = now.UnixMilli() - start.UnixMilli()
	}
	return c.update(at, change)
}

// billNumbers is where the store keeps the number of the next bill.
const billNumbers = "@numbers/bill"

func (rs *resources) nextBillNumber() int { return max(1, int(amount(rs.get(billNumbers)["next"]))) }

func (rs *resources) setNextBillNumber(n int) { rs.put(billNumbers, object{"next": n}) }

func (c *call) getNumber(string) (any, *problem) { return plain(strconv.Itoa(c.nextBillNumber())), nil }

// setNumber takes a number under any name, since the vendor gives none.
func (c *call) setNumber(string) (any, *problem) {
	for name := range c.query {
		if n, err := strconv.Atoi(c.query.Get(name)); err == nil && n > 0 && name != "token" {
			c.setNextBillNumber(n)
			return nil, nil
		}
	}
	return nil, badParameter.because("the number is missing")
}

func (c *call) freeSeats(string) (any, *problem) {
	product := c.ids[len(c.ids)-1]
	taken := slices.DeleteFunc(c.all(c.collection), not(holds("product", product)))
	return plain(strconv.Itoa(max(0, c.seats(product)-len(taken)))), nil
}

func (c *call) allowedProducts(string) (any, *problem) {
	return distinct(slices.DeleteFunc(c.all(c.collection), not(refersTo("user", c.subject()))), "product"), nil
}

// competencies lists those of a role, or of all the roles of a user.
func (c *call) competencies(at string) (any, *problem) {
	if c.get(at) == nil {
		return nil, &noObject
	}
	id, _ := url.PathUnescape(path.Base(at)) // package fake has checked the escapes
	roles := map[string]bool{id: true}
	if c.Name == "User" {
		roles = joined(c.all("userroles"), "user", id, "role")
	}
	return distinct(slices.DeleteFunc(c.all("rolecompetencies"), func(o object) bool { return !roles[idOf(o["role"])] }), "competency"), nil
}

// distinct returns the texts that objects have in a field, sorted.
func distinct(objects []object, field string) []string {
	texts := []string{}
	for _, o := range objects {
		if text, ok := o[field].(string); ok {
			texts = append(texts, text)
		}
	}
	slices.Sort(texts)
	return slices.Compact(texts)
}

// ranks order the entries of the price list: one for a task beats any without, and
// so on down.
var ranks = map[string]int{"task": 16, "project": 8, "client": 4, "user": 2, "workType": 1}

// priceEntry returns the entry that applies to a time record, or nil.
func (c *call) priceEntry(record object) (best object) {
	bestRank := -1
	for _, entry := range c.all(kinds["TimePriceList"].home) {
		rank, fits := 0, true
		for field, weight := range ranks {
			if id := idOf(entry[field]); id != "" {
				rank, fits = rank+weight, fits && id == idOf(record[field])
			}
		}
		if fits && rank > bestRank {
			best, bestRank = entry, rank
		}
	}
	return best
}

func cost(entry, record object) json.Number {
	hours := amount(record["duration"]) / float64(time.Hour.Milliseconds())
	return json.Number(strconv.FormatFloat(amount(entry["price"])*hours, 'f', 2, 64))
}

// priced returns the fields that the price list gives a billable time record.
func (c *call) priced(record object) object {
	entry := c.priceEntry(record)
	if entry == nil || record["billable"] != true {
		return object{}
	}
	return object{"unitPrice": entry["price"], "price": cost(entry, record)}
}

func (c *call) calculatePrice(string) (any, *problem) {
	record, refusal := c.sent()
	return cost(c.priceEntry(record), record), refusal
}

// findPriceList takes the ids in parameters named like the entries' fields.
func (c *call) findPriceList(string) (any, *problem) {
	record := object{}
	for field := range ranks {
		record[field] = object{"id": c.query.Get(field)}
	}
	if c.parent != nil {
		record[c.parentField()] = object{"id": c.parentID}
	}
	entry := c.priceEntry(record)
	if entry == nil {
		return nil, &noObject
	}
	return c.present(entry), nil
}
