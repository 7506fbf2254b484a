package ocapitest

import (
	"cmp"
	"encoding/json"
	"net/http"
	"net/url"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/onecall/onecall/client/internal/route"
)

// A purchase is a basket or an order. Its lines, addresses and statuses have paths
// of their own, but live inside its one document.

var purchasePath = regexp.MustCompile(`^((?:/sites/[^/]+)?/orders|/baskets)/([^/]+)(/.*)?$`)

// members names the member that a path leads to, where the two differ.
var members = map[string]string{
	"items": "product_items", "coupons": "coupon_items", "customer": "customer_info",
	"price_adjustments": "order_price_adjustments", "external_status": "external_order_status",
}

func (c *call) inPurchase() bool {
	match := purchasePath.FindStringSubmatch(c.target)
	if match == nil || c.route.Name == "" || c.route.Name == "DeleteBasket" {
		return false
	}
	// A line that a test has seeded at its own path is a record like any other.
	return match[3] == "" || strings.HasPrefix(match[3], "/notes") || !c.atRecord() || c.store.Get(c.target) == nil
}

// purchase returns the one that the call's path lies in, and the rest of that path.
// An order may be stored where either API addresses it.
func (c *call) purchase() (target string, doc document, rest []string, _ *fault) {
	match := purchasePath.FindStringSubmatch(c.target)
	if target = match[1] + "/" + match[2]; c.store.Get(target) == nil {
		target = "/" + path.Base(match[1]) + "/" + match[2]
	}
	stored := c.store.Get(target)
	if doc = parse(stored); doc == nil {
		return "", nil, nil, missing(target)
	}
	segments := segmentsOf(c.r)
	return target, doc, segments[len(segments)-strings.Count(match[3], "/"):], c.checkState(stored)
}

func ownerOf(purchase document) string { return purchase.child("customer_info").text("customer_id") }

// shopper is empty if the caller is an application or an agent.
func (c *call) shopper() string { return customerOf(bearerOf(c.r.Header)) }

func (c *call) checkOwner(owner string) *fault {
	if shopper := c.shopper(); shopper != "" && owner != "" && owner != shopper {
		return faultf(http.StatusBadRequest, "InvalidCustomer", "It belongs to another customer.")
	}
	return nil
}

func (c *call) changePurchase() http.Handler {
	target, doc, rest, f := c.purchase()
	if f != nil {
		return f
	}
	if c.route.Body != nil && !c.route.Body.Is(route.List) && c.doc == nil {
		return notAnObject
	}
	keepSecrets(c.doc, shopAPI.Shapes["PaymentInstrument"])
	owner, hadLines := ownerOf(doc), len(doc.list("product_items")) > 0
	if f := c.changeMember(doc, rest); f != nil {
		return f
	}
	if info := doc.child("customer_info"); owner != "" && (c.shopper() != "" || ownerOf(doc) == "") {
		info.set("customer_id", owner)
		doc.set("customer_info", info)
	}
	id, _ := url.PathUnescape(path.Base(target)) // it is well formed
	doc.set(keys[path.Base(path.Dir(target))], id)
	if strings.HasPrefix(target, "/baskets/") {
		if f := c.calculate(doc, hadLines); f != nil {
			return f
		}
	}
	return c.save(http.StatusOK, target, doc)
}

// changeMember applies the call to what a path leads to inside doc.
func (c *call) changeMember(doc document, rest []string) *fault {
	if len(rest) == 0 {
		doc.patch(c.doc, nil)
		return nil
	}
	member := cmp.Or(members[rest[0]], rest[0])
	switch {
	case member == "notes":
		return c.changeNotes()
	case member == "agent" || member == "storefront":
		doc.set("agent_basket", member == "agent")
	case strings.HasSuffix(member, "status") && c.doc.text("status") == "":
		return faultf(http.StatusBadRequest, "PropertyConstraintViolation", "The body has no status.")
	case strings.HasSuffix(member, "status"):
		doc[member] = c.doc["status"]
	case len(rest) > 1:
		return c.changeLine(doc, member, rest)
	case c.method == http.MethodPost:
		return c.addLines(doc, member)
	case c.method == http.MethodPatch:
		child := doc.child(member)
		child.patch(c.doc, nil)
		doc.set(member, child)
	default:
		doc.set(member, c.doc)
	}
	return nil
}

// lineKey names the id of an element of a member such as "coupon_items".
func lineKey(member string) string {
	return strings.TrimSuffix(strings.TrimPrefix(strings.TrimPrefix(member, "product_"), "order_"), "s") + "_id"
}

func (c *call) addLines(doc document, member string) *fault {
	added := []document{c.doc}
	if c.route.Body.Is(route.List) {
		if added = nil; json.Unmarshal(c.body, &added) != nil || slices.ContainsFunc(added, func(d document) bool { return d == nil }) {
			return faultf(http.StatusBadRequest, "TypeDecoding", "The body must be an array of items.")
		}
	}
	if member == "order_price_adjustments" {
		added[0] = adjustment(c.doc)
	}
	lines := append(doc.list(member), added...)
	if member == "product_items" {
		if f := c.checkOrderable(added); f != nil {
			return f
		}
		if c.settings.mergesLines {
			lines = mergeLines(doc.list(member), added)
		}
	}
	doc.setList(member, lines)
	return c.numberLines(doc, member)
}

// adjustment turns an agent's request into the record of it.
func adjustment(request document) document {
	discount := parse(request["discount"])
	for _, name := range []string{"discount", "level", "item_id"} {
		delete(request, name)
	}
	if discount != nil {
		member := "amount"
		if discount.text("type") == "percentage" {
			member = "percentage"
		}
		request.set("applied_discount", document{"type": discount["type"], member: discount["value"]})
	}
	request.set("manual", true)
	return request
}

// numberLines gives an id to each line that has none.
func (c *call) numberLines(doc document, member string) *fault {
	lines, key, seen := doc.list(member), lineKey(member), map[string]bool{}
	for _, line := range lines {
		if line.text(key) == "" || seen[line.text(key)] && member != "shipments" {
			line.set(key, c.newLineID(lines, key))
		} else if seen[line.text(key)] {
			return faultf(http.StatusBadRequest, "DuplicateShipmentId", "The shipment '%s' exists already.", line.text(key))
		}
		seen[line.text(key)] = true
	}
	doc.setList(member, lines)
	return nil
}

// newLineID passes over the ids that seeded lines have.
func (c *call) newLineID(lines []document, key string) string {
	for {
		id := c.newID("", key)
		if !slices.ContainsFunc(lines, func(line document) bool { return line.text(key) == id }) {
			return id
		}
	}
}

func (c *call) changeLine(doc document, member string, rest []string) *fault {
	lines := doc.list(member)
	if member == "shipments" && len(lines) == 0 { // as a seeded basket may have
		lines = []document{{"shipment_id": []byte(`"me"`)}}
	}
	i := slices.IndexFunc(lines, func(line document) bool { return line.text(lineKey(member)) == rest[1] })
	switch {
	case i < 0:
		return notFound(member, rest[1])
	case c.method == http.MethodDelete && member == "shipments" && rest[1] == "me":
		return faultf(http.StatusBadRequest, "PropertyConstraintViolation", "The default shipment cannot be removed.")
	case c.method == http.MethodDelete, member == "product_items" && compare(c.doc["quantity"], []byte("0")) == 0:
		lines = slices.Delete(lines, i, i+1)
	default:
		if f := c.changeMember(lines[i], rest[2:]); f != nil {
			return f
		}
	}
	doc.setList(member, lines)
	return nil
}

// changeNotes keeps notes under their purchase, whose document has only a link.
func (c *call) changeNotes() *fault {
	if c.method == http.MethodPost {
		id := c.newID(c.target, "id")
		c.doc.set("id", id)
		c.doc.set("creation_date", now())
		_ = c.store.Set(c.target+"/"+id, c.doc) // its members are JSON
	} else if !c.store.Delete(c.target) {
		return missing(c.target)
	}
	return nil
}

// setAddress serves both of a basket's addresses, from the body or from the
// customer's address book.
func (c *call) setAddress() http.Handler {
	target, basket, rest, f := c.purchase()
	if f != nil {
		return f
	}
	if name := c.query.Get("customer_address_id"); name != "" {
		saved := "/customers/" + url.PathEscape(ownerOf(basket)) + "/addresses/" + url.PathEscape(name)
		if len(c.body) > 0 {
			return faultf(http.StatusBadRequest, "PropertyConstraintViolation", "An address is given both by its id and in the body.")
		}
		if c.doc = parse(c.store.Get(saved)); c.doc == nil {
			return missing(saved)
		}
		for _, name := range []string{"address_id", "preferred", "creation_date", "last_modified"} {
			delete(c.doc, name)
		}
	}
	if c.doc == nil {
		return notAnObject
	}
	places := [][]string{rest}
	if c.query.Get("use_as_shipping") == "true" {
		places = append(places, []string{"shipments", "me", "shipping_address"})
	}
	if c.query.Get("use_as_billing") == "true" {
		places = append(places, []string{"billing_address"})
	}
	for _, place := range places {
		if f := c.changeMember(basket, place); f != nil {
			return f
		}
	}
	return c.save(http.StatusOK, target, basket)
}
