package shoprentertest

import (
	"encoding/base64"
	"slices"
	"strconv"
	"strings"
)

// words is a set of names, separated by spaces.
type words string

func (w words) has(name string) bool {
	return strings.Contains(string(w), name) && slices.Contains(w.all(), name)
}

func (w words) all() []string { return strings.Fields(string(w)) }

// resource is what the fake knows of one kind of record.
type resource struct {
	entity        string // starts the text of an id
	extend        string // the path of its Extend form
	required      words
	readOnly      words  // beyond those of every record
	nested        words  // inline in the Extend form, and links in the plain one
	filters       words  // beyond page, limit and full
	extendFilters words  // those of the Extend form alone
	unique        string // a field that no two records share
	refused       words  // methods
}

const (
	alwaysReadOnly words = "href innerId dateCreated dateUpdated"
	timeFilters    words = "createdAfter createdBefore updatedAfter updatedBefore createdAtMin createdAtMax updatedAtMin updatedAtMax"
	// lookups can be listed and written, and links to them are not checked.
	lookups words = "languages currencies countries zones geoZones taxClasses taxRates stockStatuses orderStatuses " +
		"customerGroups productClasses weightClasses lengthClasses shippingModes paymentModes settings productBadges " +
		"productTags productAddons manufacturerDescriptions categoryCustomerGroupRelations loyaltyPoints " +
		"productRelatedProductRelations productCollateralProductRelations productProductBadgeRelations " +
		"productAddonProductRelations orderProductAddons orderGiftWrappings"
)

var resources = map[string]resource{
	"products": {
		entity: "product-product_id", extend: "productExtend", required: "sku", unique: "sku",
		readOnly: "allImages productPrices productAttributeExtend",
		nested: "productDescriptions productSpecials productCategoryRelations customerGroupProductPrices productTags " +
			"productRelatedProductRelations productCollateralProductRelations productProductBadgeRelations productAddonProductRelations",
		filters:       "innerId sku createdAt updatedAt parentProductId",
		extendFilters: "createdAfter createdBefore updatedAfter updatedBefore published",
	},
	"productDescriptions": {entity: "productDescription-product_id", required: "product language", filters: "productId languageId name"},
	"productSpecials":     {entity: "productSpecial-product_special_id", required: "product", filters: "productId"},
	"productImages":       {entity: "productImage-product_image_id", required: "imagePath product", filters: "productId imagePath"},
	"productCategoryRelations": {
		entity: "productCategory-product_id", required: "product category", filters: "productId categoryId", refused: "PUT",
	},
	"customerGroupProductPrices": {
		entity: "customerGroupProductPrice-customer_group_id", required: "customerGroup product", filters: "productId customerGroupId",
	},
	"categories": {
		entity: "category-category_id", extend: "categoryExtend", nested: "categoryDescriptions categoryCustomerGroupRelations",
		filters: "innerId", extendFilters: "createdAfter createdBefore",
	},
	"categoryDescriptions": {
		entity: "categoryDescription-category_id", required: "category language", filters: "categoryId languageId name metaDescription",
	},
	"manufacturers": {entity: "manufacturer-manufacturer_id", filters: "innerId name"},
	"urlAliases": {
		entity: "urlAlias-url_alias_id", required: "type urlAliasEntity urlAlias", unique: "urlAlias",
		filters: "type productId categoryId manufacturerId urlAlias",
	},
	"orders": {
		entity: "order-order_id", extend: "orderExtend", refused: "DELETE", readOnly: "shippingMethodLocalizedName",
		nested: "orderTotals orderProducts orderProductAddons orderGiftWrappings",
		filters: "innerId innerIdMin orderStatusId email excludeAbandonedCart excludeStorno createdAtMin createdAtMax " +
			"updatedAtMin updatedAtMax createdAt updatedAt shippingModeInnerId externalInfo",
	},
	"orderProducts": {
		entity: "orderProduct-order_product_id", filters: "orderId",
		readOnly: "productInnerId parentProduct grossPrice originalGrossPrice priceCurrency originalPriceCurrency " +
			"grossPriceCurrency originalGrossPriceCurrency",
	},
	"orderTotals": {entity: "orderTotal-order_total_id", filters: "orderId"},
	"customers": {
		entity: "customer-customer_id", extend: "customerExtend", required: "firstname lastname email telephone password",
		nested: "addresses loyaltyPoints", filters: "innerId email createdAtMin createdAtMax updatedAtMin updatedAtMax",
	},
	"addresses": {
		entity: "address-address_id", required: "firstname lastname address1 postcode city customer country", filters: "innerId customerId",
	},
}

// id returns the API id of the record with an inner id.
func (r resource) id(inner int) string {
	return base64.StdEncoding.EncodeToString([]byte(r.entity + "=" + strconv.Itoa(inner)))
}

// innerID returns the number in an API id of this resource, or 0 for any other id.
func (r resource) innerID(id string) int {
	text, _ := base64.StdEncoding.DecodeString(id)
	digits, ok := strings.CutPrefix(string(text), r.entity+"=")
	if n, err := strconv.Atoi(digits); ok && err == nil {
		return max(n, 0)
	}
	return 0
}

// singular is the name by which other records link to this one.
func (r resource) singular() string {
	name, _, _ := strings.Cut(r.entity, "-")
	return name
}

// linkTarget returns the collection that a link field points into.
func linkTarget(field, id string) string {
	switch lower := strings.ToLower(field); {
	case field == "urlAliasEntity":
		for name, r := range resources {
			if r.innerID(id) > 0 {
				return name
			}
		}
	case field == "defaultAddress":
		return "addresses"
	case field == "volumeUnit":
		return "lengthClasses"
	case field == "weightUnit":
		return "weightClasses"
	case strings.Contains(lower, "stock"):
		return "stockStatuses"
	case strings.HasSuffix(lower, "product"):
		return "products"
	case strings.HasSuffix(lower, "country"):
		return "countries"
	case strings.HasSuffix(lower, "zone"):
		return "zones"
	case field == "category", field == "parentCategory":
		return "categories"
	case strings.HasSuffix(field, "y"):
		return strings.TrimSuffix(field, "y") + "ies"
	case strings.HasSuffix(field, "s"):
		return field + "es"
	}
	return field + "s"
}
