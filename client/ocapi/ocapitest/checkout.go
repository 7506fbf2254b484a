package ocapitest

import (
	"bytes"
	"cmp"
	"crypto/rand"
	"encoding/json"
	"fmt"
	"math/big"
	"net/http"
	"net/url"
	"slices"
	"strings"
)

// purchasesOf returns the baskets or the orders of a customer.
func (c *call) purchasesOf(collection, customer string) (found []json.RawMessage) {
	for _, stored := range c.store.List(collection) {
		// A guest's id needs no escaping, so most of many baskets need not be parsed.
		if (!isGuest(customer) || bytes.Contains(stored, []byte(customer))) && ownerOf(parse(stored)) == customer {
			found = append(found, stored)
		}
	}
	return found
}

func (c *call) listPurchases() http.Handler {
	if f := c.checkOwner(c.ids[0]); f != nil {
		return f
	}
	if c.route.Paging == nil {
		return c.wholeList(withStates(c.purchasesOf("/baskets", c.ids[0])))
	}
	var orders []json.RawMessage
	for _, order := range c.purchasesOf("/orders", c.ids[0]) {
		if status := c.query.Get("status"); status == "" || status == parse(order).text("status") {
			orders = append(orders, order)
		}
	}
	return linkedPage("data", orders)
}

// withStates gives each document of a list its own resource state.
func withStates(stored []json.RawMessage) (listed []json.RawMessage) {
	for _, text := range stored {
		doc := parse(text)
		doc.set("_resource_state", stateOf(text))
		withState, _ := json.Marshal(doc) // its members are JSON
		listed = append(listed, withState)
	}
	return listed
}

// checkOrderable refuses new lines if a stored product says that it is sold out.
func (c *call) checkOrderable(lines []document) *fault {
	for _, line := range lines {
		product := parse(c.store.Get("/products/" + url.PathEscape(line.text("product_id"))))
		if string(product.child("inventory")["orderable"]) == "false" {
			return faultf(http.StatusBadRequest, "ProductItemNotAvailable", "The product '%s' is not available.", line.text("product_id"))
		}
	}
	return nil
}

// mergeLines adds products to lines as WithMergedLines says.
func mergeLines(lines, added []document) []document {
	for _, line := range added {
		i := slices.IndexFunc(lines, func(held document) bool { return held.text("product_id") == line.text("product_id") })
		if i < 0 || line["option_items"] != nil {
			lines = append(lines, line)
			continue
		}
		sum := new(big.Rat)
		for _, quantity := range []json.RawMessage{lines[i]["quantity"], line["quantity"]} {
			sum.Add(sum, cmp.Or(number(quantity), new(big.Rat)))
		}
		total, _ := sum.Float64() // the vendor's quantities are doubles
		lines[i].set("quantity", total)
		for name, value := range line {
			if strings.HasPrefix(name, "c_") {
				lines[i][name] = value
			}
		}
	}
	return lines
}

func (c *call) createBasket() http.Handler {
	basket := c.doc
	if len(c.body) == 0 {
		basket = document{}
	}
	if basket == nil {
		return notAnObject
	}
	delete(basket, "_flash")
	if c.query.Get("temporary") == "true" {
		basket.set("temporary_basket", true)
	}
	if shopper := c.shopper(); shopper != "" {
		if basket["temporary_basket"] == nil && (c.settings.validates || !isGuest(shopper)) && c.hasOpenBasket(shopper) {
			return faultf(http.StatusBadRequest, "CustomerBasketsQuotaExceeded", "The customer has an open basket already.")
		}
		info := basket.child("customer_info")
		info.set("customer_id", shopper)
		basket.set("customer_info", info)
		delete(basket, "basket_id")
	}
	if f := c.checkOrderable(basket.list("product_items")); f != nil {
		return f
	}
	basket.fillIn(parse([]byte(`{"shipments":[{"shipment_id":"me"}]}`)))
	if shipments := basket.list("shipments"); len(shipments) > 0 {
		shipments[0].fillIn(document{"shipment_id": []byte(`"me"`)})
		basket.set("shipments", shipments)
	}
	if basket.text("basket_id") == "" {
		basket.set("basket_id", c.newID("/baskets", "basket_id"))
	}
	for _, member := range []string{"product_items", "coupon_items", "gift_certificate_items", "payment_instruments", "shipments"} {
		if f := c.numberLines(basket, member); f != nil {
			return f
		}
	}
	if f := c.calculate(basket, false); f != nil {
		return f
	}
	return c.create(basket)
}

func (c *call) hasOpenBasket(customer string) bool {
	for _, basket := range c.purchasesOf("/baskets", customer) {
		if string(parse(basket)["temporary_basket"]) != "true" {
			return true
		}
	}
	return false
}

// copyBasket leaves out what is personal.
func (c *call) copyBasket() http.Handler {
	source := "/baskets/" + url.PathEscape(c.doc.text("basket_id"))
	basket := parse(c.store.Get(source))
	if basket == nil || ownerOf(basket) != c.doc.text("customer_id") {
		return missing(source)
	}
	c.target, c.doc = "/baskets", document{}
	c.doc.setList("product_items", basket.list("product_items"))
	return c.createBasket()
}

func (c *call) createOrder() http.Handler {
	if c.doc == nil {
		return notAnObject
	}
	source := "/baskets/" + url.PathEscape(c.doc.text("basket_id"))
	stored := c.store.Get(source)
	order := parse(stored)
	switch f := cmp.Or(c.checkOwner(ownerOf(order)), c.checkState(stored)); {
	case f != nil:
		return f
	case order == nil && c.settings.validates:
		return missing(source)
	case order == nil && c.method == http.MethodPut:
		return c.write()
	case order == nil: // the body stands for the order
		order = c.doc
	case c.settings.validates && flashes(order) != nil:
		return faultf(http.StatusBadRequest, "Validation", "The basket is not ready: %s", flashes(order)[0].text("message"))
	default:
		for _, name := range []string{"basket_id", "agent_basket", "temporary_basket"} {
			delete(order, name)
		}
		order.fillIn(object(map[string]any{
			"status": "created", "confirmation_status": "not_confirmed", "export_status": "not_exported",
			"payment_status": "not_paid", "shipping_status": "not_shipped", "order_token": rand.Text(),
		}))
		order.set("creation_date", now())
	}
	if c.target = "/orders"; c.method == http.MethodPut {
		order.set("order_no", c.ids[0])
	}
	result := c.create(order)
	if _, refused := result.(*fault); !refused {
		c.store.Delete(source)
	}
	return result
}

// flashes returns what stands between a basket and an order.
func flashes(basket document) (found []document) {
	need := func(doc document, at, member, kind string) {
		if doc[member] == nil {
			found = append(found, object(map[string]any{"type": kind + "Required", "path": at + "." + member, "message": member + " is missing."}))
		}
	}
	need(basket, "$", "payment_instruments", "PaymentMethod")
	need(basket, "$", "billing_address", "BillingAddress")
	for i, shipment := range basket.list("shipments") {
		at := fmt.Sprintf("$.shipments[%d]", i)
		need(shipment, at, "shipping_address", "ShippingAddress")
		need(shipment, at, "shipping_method", "ShippingMethod")
	}
	return found
}

// calculate prices a basket from the stored products and shipping methods. It
// knows no tax and no discount, and sets no total while a product has no price.
func (c *call) calculate(basket document, hadLines bool) *fault {
	products, shipping, priced := new(big.Rat), new(big.Rat), true
	lines := basket.list("product_items")
	for _, line := range lines {
		product := parse(c.store.Get("/products/" + url.PathEscape(line.text("product_id"))))
		if product == nil && c.settings.validates {
			return faultf(http.StatusBadRequest, "InvalidProductItem", "There is no product '%s'.", line.text("product_id"))
		}
		if product.text("name") != "" {
			line["product_name"] = product["name"]
		}
		price, quantity := number(product["price"]), number(line["quantity"])
		if price == nil || quantity == nil {
			priced = false
			continue
		}
		line["base_price"], line["price"] = product["price"], money(price.Mul(price, quantity))
		products.Add(products, price)
	}
	basket.setList("product_items", lines)

	shipments := basket.list("shipments")
	for _, shipment := range shipments {
		if chosen := parse(shipment["shipping_method"]); chosen != nil {
			method := parse(c.store.Get("/shipping_methods/" + url.PathEscape(chosen.text("id"))))
			chosen.fillIn(method)
			shipment.set("shipping_method", chosen)
			shipping.Add(shipping, cmp.Or(number(method["price"]), new(big.Rat)))
		}
	}
	basket.setList("shipments", shipments)

	if priced && (len(lines) > 0 || hadLines) {
		basket["product_sub_total"], basket["product_total"] = money(products), money(products)
		basket["shipping_total"], basket["tax_total"] = money(shipping), money(new(big.Rat))
		basket["order_total"] = money(products.Add(products, shipping))
	}
	return nil
}

// number returns nil for a value that is no number of an ordinary size.
func number(value json.RawMessage) *big.Rat {
	if json.Unmarshal(value, new(float64)) != nil || strings.ContainsAny(string(value), "eE") {
		return nil
	}
	n, _ := new(big.Rat).SetString(string(value))
	return n
}

func money(amount *big.Rat) json.RawMessage { return json.RawMessage(amount.FloatString(2)) }
