package shoprenter

import (
	"net/http"
	"slices"
	"strings"

	"github.com/onecall/onecall/batch/driver"
)

// scopeAreas lists the collections that each scope covers, by their plain names.
// It follows development/api/11_scopes.md in Shoprenter's API docs.
var scopeAreas = map[string][]string{
	"cms.content": {
		"cmsContentCmsListRelations", "cmsContentDescriptions", "cmsContentListDescriptions", "cmsContentLists",
		"cmsContents",
	},
	"cms.document":            {"documentDescriptions", "documents"},
	"cms.information":         {"informationDescriptions", "informations"},
	"customer.customer":       {"addresses", "customers"},
	"customer.customerGroup":  {"customerGroups"},
	"localization.currency":   {"currencies"},
	"localization.language":   {"languages"},
	"localization.lengthUnit": {"lengthClassDescriptions", "lengthClasses"},
	"localization.location":   {"countries", "geoZones", "zones"},
	"localization.weightUnit": {"weightClassDescriptions", "weightClasses"},
	"marketing.coupon":        {"couponCategoryRelations", "couponDescriptions", "couponProductRelations", "coupons"},
	"marketing.loyaltyPoint":  {"loyaltyPoints", "loyaltyPointsUsed"},
	"newsletter.subscriber":   {"newsletterSubscribers"},
	"order.order": {
		"orderHistories", "orderInvoices", "orderProductAddons", "orderProductOptions", "orderProducts", "orderTotals",
		"orders",
	},
	"order.reorderLink":     {"reloadUrl"},
	"order.status":          {"orderStatusDescriptions", "orderStatuses"},
	"payment.paymentMethod": {"paymentModes"},
	"product.addon":         {"productAddons"},
	"product.attribute": {
		"attributeDescriptions", "attributeWidgetCategoryRelations", "attributeWidgetDescriptions",
		"listAttributeValueDescriptions", "listAttributeValues", "listAttributeWidgets", "listAttributes",
		"numberAttributeWidgetLimits", "numberAttributeWidgets", "numberAttributes", "productClassAttributeRelations",
		"productClasses", "textAttributes",
	},
	"product.badge":           {"productBadgeDescriptions", "productBadges"},
	"product.category":        {"categories", "categoryCustomerGroupRelations", "categoryDescriptions"},
	"product.manufacturer":    {"manufacturerDescriptions", "manufacturers"},
	"product.priceMultiplier": {"priceMultipliers"},
	"product.product": {
		"customerGroupProductPrices", "numberAttributeValues", "productAddonProductRelations", "productCategoryRelations",
		"productCollateralProductRelations", "productDescriptions", "productDocumentRelations", "productImages",
		"productListAttributeValueRelations", "productOptionDescriptions", "productOptionValueDescriptions",
		"productOptionValues", "productOptions", "productProductBadgeRelations", "productRelatedProductRelations",
		"productSpecials", "productTags", "products", "textAttributeValueDescriptions", "textAttributeValues",
	},
	"product.stockStatus":     {"stockStatusDescriptions", "stockStatuses"},
	"shipping.shippingMethod": {"shippingLanes", "shippingModeDescriptions", "shippingModes"},
	"store.domain":            {"domains"},
	"store.file":              {"files"},
	"store.scriptTag":         {"scriptTags"},
	"store.setting":           {"settings"},
	"store.urlAlias":          {"urlAliases"},
	"store.webhook":           {"webHooks"},
	"taxClass.taxClass":       {"taxClasses", "taxRates"},
}

func (*wire) Scope(it *driver.Item) string {
	collection, _, _ := strings.Cut(strings.TrimPrefix(it.Path, "/"), "/")
	for area, collections := range scopeAreas {
		if !slices.Contains(collections, plainName(collection)) {
			continue
		}
		if it.Method == http.MethodGet {
			return area + ":read"
		}
		return area + ":write"
	}
	return ""
}
