package shoprentertest

import (
	"cmp"
	"encoding/base64"
	"net/http"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/onecall/onecall/client/internal/gen/shoprenterapiroutes"
	"github.com/onecall/onecall/client/internal/route"
)

// words is a set of names, separated by spaces.
type words string

func (w words) has(name string) bool {
	return strings.Contains(string(w), name) && slices.Contains(strings.Fields(string(w)), name)
}

const (
	serverSet    words = "href innerId dateCreated dateUpdated"
	commonParams words = "page limit full emptyBody orderBy"
	// lookups are what a shop comes with. A test need not add them before it links
	// to them, nor give them their required fields.
	lookups words = "languages currencies countries zones geoZones taxClasses taxRates stockStatuses orderStatuses " +
		"customerGroups productClasses weightClasses lengthClasses shippingModes paymentModes settings productBadges " +
		"productTags productAddons manufacturerDescriptions categoryCustomerGroupRelations loyaltyPoints " +
		"productRelatedProductRelations productCollateralProductRelations productProductBadgeRelations " +
		"productAddonProductRelations orderProductAddons orderGiftWrappings"
)

// What the spec does not say, by collection.
var (
	// uniqueFields are those that no two records share.
	uniqueFields = map[string]string{"products": "sku", "urlAliases": "urlAlias"}
	// ignoredFields are read-only, and yet in the vendor's examples of a write. Its
	// tutorial's order comes back with the shop's own dates.
	ignoredFields = map[string]words{"orders": "dateCreated dateUpdated", "newsletterSubscribers": "hash", "productBadgeDescriptions": "innerId"}
	// oddEntities start the text of an id, where that does not follow from the name.
	oddEntities = map[string]string{
		"productDescriptions": "productDescription-product_id", "categoryDescriptions": "categoryDescription-category_id",
		"productCategoryRelations": "productCategory-product_id", "shippingModes": "shippingMode-id",
		"customerGroupProductPrices": "customerGroupProductPrice-customer_group_id",
	}
)

// resource is what the fake knows of the records at one path.
type resource struct {
	name       string // the first segment of the path
	collection string // where its records are stored, which for an Extend form is the plain one
	singular   string // the name by which other records link to it
	entity     string // starts the text of an id

	// The rest is empty for a resource that the spec does not have.
	shape   *route.Shape
	filters []route.Field
	methods []string // those that take an id
	nested  []string // the lists that are inline in the Extend form, and links in the plain one
}

var wordStart = regexp.MustCompile(`[A-Z]`)

func newResource(name string) *resource {
	r := &resource{name: name, collection: name}
	var extended bool
	if r.singular, extended = strings.CutSuffix(name, "Extend"); extended {
		r.collection = plural(r.singular)
	} else {
		r.singular = singular(name)
	}
	column := strings.ToLower(wordStart.ReplaceAllString(r.singular, "_$0")) + "_id"
	r.entity = cmp.Or(oddEntities[r.collection], r.singular+"-"+column)
	return r
}

func plural(name string) string {
	if stem, ok := strings.CutSuffix(name, "y"); ok {
		return stem + "ies"
	}
	if strings.HasSuffix(name, "s") {
		return name + "es"
	}
	return name + "s"
}

func singular(name string) string {
	if stem, ok := strings.CutSuffix(name, "ies"); ok {
		return stem + "y"
	}
	if stem, ok := strings.CutSuffix(name, "ses"); ok {
		return stem + "s"
	}
	return strings.TrimSuffix(name, "s")
}

// resources returns those of the spec, by name.
var resources = sync.OnceValue(func() map[string]*resource {
	all := map[string]*resource{}
	for i := range shoprenterapiroutes.API.Routes {
		op := &shoprenterapiroutes.API.Routes[i]
		name, _, byID := strings.Cut(op.Path[1:], "/")
		if all[name] == nil {
			all[name] = newResource(name)
		}
		switch r := all[name]; {
		case byID:
			r.methods = append(r.methods, op.Method)
		case op.Method == http.MethodGet:
			r.shape, r.filters = op.Record(), op.Params
		}
	}
	for _, r := range all {
		if !r.extended() {
			continue
		}
		for _, f := range r.shape.Fields {
			if f.Is(route.List) && f.Shape.Field(r.singular) != nil {
				r.nested = append(r.nested, f.Name)
			}
		}
		if plain := all[r.collection]; plain != nil {
			plain.nested = r.nested
		}
	}
	return all
})

// resourceAt returns the spec's resource, or else one about which nothing is known.
func resourceAt(name string) *resource {
	if r := resources()[name]; r != nil {
		return r
	}
	return newResource(name)
}

func (r *resource) extended() bool { return r.name != r.collection }

// id returns the API id of the record with an inner id.
func (r *resource) id(inner int) string {
	return base64.StdEncoding.EncodeToString([]byte(r.entity + "=" + strconv.Itoa(inner)))
}

// innerID returns the number in an API id of this resource, or 0 for any other id.
func (r *resource) innerID(id string) int {
	text, _ := base64.StdEncoding.DecodeString(id)
	digits, ok := strings.CutPrefix(string(text), r.entity+"=")
	if n, err := strconv.Atoi(digits); ok && err == nil {
		return max(n, 0)
	}
	return 0
}

// linkTargets returns the collections that a link field may point into.
func linkTargets(field string) []string {
	switch lower := strings.ToLower(field); {
	case field == "urlAliasEntity":
		return []string{"products", "categories", "manufacturers", "informations"}
	case field == "attribute", strings.HasSuffix(field, "VariantParameter"):
		return []string{"listAttributes", "numberAttributes", "textAttributes"}
	case field == "attributeWidget":
		return []string{"listAttributeWidgets", "numberAttributeWidgets"}
	case field == "volumeUnit":
		return []string{"lengthClasses"}
	case field == "weightUnit":
		return []string{"weightClasses"}
	case strings.Contains(lower, "stock"):
		return []string{"stockStatuses"}
	}
	for _, role := range strings.Fields("default parent related collateral shipping payment") {
		if rest, ok := strings.CutPrefix(field, role); ok && rest != "" && rest != "Mode" {
			field = strings.ToLower(rest[:1]) + rest[1:]
		}
	}
	return []string{plural(field)}
}

// checked reports whether a link into a collection needs its record to exist.
func checked(collection string) bool {
	return !lookups.has(collection) && (resources()[collection] != nil || resources()[singular(collection)+"Extend"] != nil)
}
