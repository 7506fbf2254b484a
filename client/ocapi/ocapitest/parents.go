package ocapitest

import (
	"net/http"
	"net/url"
	"path"
	"slices"
	"strings"
)

// parent is a record that must exist for the paths below it to be served.
type parent struct {
	pattern string // a * stands for an id
	thing   string // starts the name of the fault
	// except names the operations for which the vendor gives no such fault.
	except []string
}

// The parents, outermost first, are those for which Salesforce's specs (Data 25.6,
// Shop 20.4) list a 404. Baskets and the Shop API's orders have checks of their own.
var (
	dataParents = []parent{
		{pattern: "catalogs/*", thing: "Catalog"},
		{pattern: "catalogs/*/categories/*", thing: "Category"},
		{pattern: "catalogs/*/shared_product_options/*", thing: "ProductOption"},
		{pattern: "catalogs/*/shared_variation_attributes/*", thing: "VariationAttribute"},
		{pattern: "custom_object_definitions/*", thing: "ObjectType"},
		{pattern: "custom_object_definitions/*/attribute_groups/*", thing: "AttributeGroup"},
		{pattern: "custom_objects/*", thing: "ObjectType"},
		{pattern: "customer_lists/*", thing: "CustomerList", except: []string{"SearchCustomers"}},
		{pattern: "customer_lists/*/customers/*", thing: "CustomerListCustomer"},
		{pattern: "inventory_lists/*", thing: "InventoryList"},
		{pattern: "jobs/*", thing: "Job", except: []string{"GetJobExecution", "DeleteJobExecution"}},
		{pattern: "libraries/*", thing: "Library"},
		{pattern: "libraries/*/content/*", thing: "Content"},
		{pattern: "libraries/*/folders/*", thing: "Folder"},
		{pattern: "products/*", thing: "Product"},
		{pattern: "products/*/product_options/*", thing: "ProductOption"},
		{pattern: "products/*/variation_attributes/*", thing: "VariationAttribute"},
		{pattern: "roles/*", thing: "Role"},
		{pattern: "sites/*", thing: "Site"},
		{pattern: "sites/*/ab_tests/*", thing: "ABTest"},
		{pattern: "sites/*/ab_tests/*/segments/*", thing: "ABTestSegment"},
		{pattern: "sites/*/campaigns/*", thing: "Campaign"},
		{pattern: "sites/*/coupons/*", thing: "Coupon"},
		{pattern: "sites/*/custom_objects/*", thing: "ObjectType"},
		{pattern: "sites/*/customer_groups/*", thing: "CustomerGroup"},
		{pattern: "sites/*/orders/*", thing: "Order"},
		{pattern: "sites/*/slots/*", thing: "Slot"},
		{pattern: "system_object_definitions/*/attribute_groups/*", thing: "AttributeGroup"},
		{pattern: "users/*", thing: "User", except: []string{"UpdateCurrentUserPassword"}},
	}
	shopParents = []parent{
		{pattern: "customers/*", thing: "Customer"},
		{pattern: "customers/*/product_lists/*", thing: "ProductList"},
		{pattern: "customers/*/product_lists/*/items/*", thing: "ProductListItem"},
	}
)

// checkParents refuses a path below a missing record, under WithValidation.
func (c *call) checkParents() *fault {
	if !c.settings.validates {
		return nil
	}
	parents := dataParents
	if c.api == shopAPI {
		parents = shopParents
	}
	segments := strings.Split(strings.Trim(c.target, "/"), "/")
	routeSegments := strings.Split(strings.Trim(c.route.Path, "/"), "/")
	for _, p := range parents {
		depth := strings.Count(p.pattern, "/") + 1
		if depth >= len(segments) || !strings.HasPrefix(routeSegments[depth-1], "{") || slices.Contains(p.except, c.route.Name) {
			continue
		}
		at := strings.Join(segments[:depth], "/")
		id, _ := url.PathUnescape(segments[depth-1]) // the route has matched
		if matches, _ := path.Match(p.pattern, at); matches && !c.exists(p, at, id) {
			f := faultf(http.StatusNotFound, p.thing+"NotFound", "There is nothing at '%s'.", at)
			f.Arguments = map[string]string{"id": id}
			return f
		}
	}
	return nil
}

func (c *call) exists(p parent, at, id string) bool {
	switch p.thing {
	case "Site":
		return c.settings.sites == nil || slices.Contains(c.settings.sites, id)
	case "Customer":
		return id == c.shopper() || c.holds(at)
	case "ObjectType":
		return c.holds(at) || c.holds("custom_object_definitions/"+path.Base(at))
	case "Order":
		return c.holds(at) || c.holds("orders/"+path.Base(at)) // where the Shop API puts it
	}
	return c.holds(at)
}

// deepestChild is how many segments a record's path may have beyond its parent's.
const deepestChild = 8

// holds reports whether the store has a record. One that a test has seeded stands for
// its parents too, unless it was left behind when a request deleted them.
func (c *call) holds(at string) bool {
	if c.store.Get(at) != nil {
		return true
	}
	below := c.below(at)
	return below != "" && below != c.orphans[at]
}

// below returns the text of all that is stored below a path.
func (c *call) below(at string) string {
	var text []byte
	for depth := 1; depth <= deepestChild; depth++ {
		for _, doc := range c.store.Find(at + strings.Repeat("/*", depth)) {
			text = append(text, doc...)
		}
	}
	return string(text)
}

func (c *call) noteOrphans() {
	if at := strings.Trim(c.target, "/"); c.settings.validates {
		c.orphans[at] = c.below(at)
	}
}
