package ocapitest

import (
	"cmp"
	"net/http"
	"net/url"
	"path"
	"strings"

	"github.com/onecall/onecall/client/internal/route"
)

// keys names the member that identifies a document, where the spec's path does
// not show it.
var keys = map[string]string{
	"addresses": "address_id", "baskets": "basket_id", "coupons": "coupon_id", "customers": "customer_no",
	"members": "customer_no", "orders": "order_no", "product_inventory_records": "product_id",
}

// initial holds what the server sets on a new record, by its shape. Work that it
// would do later is done at once.
var initial = map[string]document{
	"CDNLog": parse([]byte(`{"status":"finished"}`)),
}

// shape is that of the record that the operation writes.
func (c *call) shape() *route.Shape {
	if shape := c.route.Record(); shape != nil || c.route.Body == nil {
		return shape
	}
	return c.route.Body.Shape
}

// idName returns the name that the spec gives the ids of a collection's records.
func (c *call) idName(collection string) string {
	for _, method := range []string{http.MethodGet, http.MethodPut, http.MethodDelete} {
		if r, _ := c.api.Match(method, collection+"/-", nil); r != nil && strings.HasSuffix(r.Path, "}") {
			return strings.Trim(path.Base(r.Path), "{}")
		}
	}
	return ""
}

// key returns the member that holds the id of a record of a collection, or "" if
// its shape has none.
func (c *call) key(collection string) string {
	shape, usual := c.shape(), keys[path.Base(collection)]
	if c.route.Name == "" {
		return cmp.Or(usual, "id")
	}
	name := c.idName(collection)
	if name == "key" {
		return "key_value_string"
	}
	for _, key := range []string{name, usual, "id", "product_id"} {
		if shape.Field(key) != nil || shape == nil {
			return key
		}
	}
	return ""
}

func (c *call) checkState(stored []byte) *fault {
	if stored == nil || c.state == "" || c.state == stateOf(stored) {
		return nil
	}
	f := faultf(http.StatusConflict, "ResourceStateConflict", "The resource has changed since it was read.")
	f.Arguments = map[string]string{"client": c.state, "server": stateOf(stored)}
	return f
}

var (
	notAnObject = faultf(http.StatusBadRequest, "InvalidRequestBody", "The body is not a JSON object.")
	exists      = faultf(http.StatusConflict, "Conflict", "The resource exists already.")
)

// write serves a POST, PUT or PATCH of one record.
func (c *call) write() http.Handler {
	if c.doc == nil && len(c.body) == 0 && c.route.Name != "" && (c.route.Body == nil || c.method == http.MethodPost) {
		c.doc = document{}
	}
	if c.doc == nil {
		return notAnObject
	}
	keepSecrets(c.doc, c.shape())
	if c.method == http.MethodPost {
		return c.create(c.doc)
	}
	stored := c.store.Get(c.target)
	if f := c.checkState(stored); f != nil {
		return f
	}
	doc, old, status := c.doc, parse(stored), http.StatusOK
	switch {
	case stored == nil && c.method == http.MethodPatch && c.atRecord():
		return missing(c.target)
	case stored != nil && c.method == http.MethodPut && c.r.Header.Get("x-dw-validate-existing") == "true":
		return exists
	case c.method == http.MethodPatch:
		doc = document{}
		doc.fillIn(old)
		doc.patch(c.doc, c.shape())
	case stored == nil:
		status = http.StatusCreated
	default:
		for name, value := range old {
			if f := c.shape().Field(name); name == "id" || f != nil && f.Is(route.ReadOnly) && doc[name] == nil {
				doc[name] = value
			}
		}
	}
	if key := c.key(path.Dir(c.target)); key != "" && c.atRecord() && (key != "id" || stored == nil && doc[key] == nil) {
		id, _ := url.PathUnescape(path.Base(c.target)) // it is well formed
		doc.set(key, id)
	}
	c.nameOwners(doc)
	return c.save(status, c.target, doc)
}

// create adds a record to the collection at the call's path.
func (c *call) create(doc document) http.Handler {
	key := cmp.Or(c.key(c.target), "id")
	id := doc.text(key)
	if id == "" && doc[key] != nil && string(doc[key]) != "null" && string(doc[key]) != `""` {
		id = string(doc[key]) // a number
	}
	if id == "" {
		id = c.newID(c.target, key)
		doc.set(key, id)
	}
	target := c.target + "/" + url.PathEscape(id)
	if c.store.Get(target) != nil {
		return exists
	}
	if shape := c.shape(); shape != nil {
		doc.fillIn(initial[shape.Name])
	}
	c.nameOwners(doc)
	return c.save(http.StatusOK, target, doc)
}

// nameOwners copies the ids in the path to the members of the same names.
func (c *call) nameOwners(doc document) {
	for i, name := range c.route.IDNames() {
		if name != "id" && c.shape().Field(name) != nil && doc[name] == nil {
			doc.set(name, c.ids[i])
		}
	}
}

func (c *call) delete() http.Handler {
	stored := c.store.Get(c.target)
	if stored == nil {
		return missing(c.target)
	}
	if f := c.checkState(stored); f != nil {
		return f
	}
	c.store.Delete(c.target)
	c.noteOrphans()
	if c.route.Result == nil {
		return noContent
	}
	return c.present(http.StatusOK, stored)
}

// keepSecrets drops what the server never returns, and masks a card's number.
func keepSecrets(doc document, shape *route.Shape) {
	for name := range doc {
		if f := shape.Field(name); f != nil && f.Is(route.WriteOnly) {
			delete(doc, name)
		}
	}
	mask := func(doc document, name, masked string) {
		if text := doc.text(name); text != "" {
			hidden := max(len(text)-4, 0)
			doc.set(masked, strings.Repeat("*", hidden)+text[hidden:])
			delete(doc, name)
		}
	}
	if shape.Field("masked_gift_certificate_code") == nil {
		return
	}
	mask(doc, "gift_certificate_code", "masked_gift_certificate_code")
	for _, name := range []string{"payment_card", "payment_bank_account"} {
		if means := parse(doc[name]); means != nil {
			mask(means, "number", "masked_number")
			mask(means, "drivers_license", "masked_drivers_license")
			delete(means, "security_code")
			doc.set(name, means)
		}
	}
}
