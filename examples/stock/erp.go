package main

import (
	"fmt"

	"github.com/onecall/onecall/gen/oroapi"
	"github.com/onecall/onecall/scalar"
)

// article is one row of an ERP's export.
type article struct {
	sku, name    string
	unit         oroapi.ProductUnitID
	price, stock scalar.Decimal
}

// erpCatalogue stands in for that export. Every tenth article is out of stock, one has a
// unit that the shop lacks, and one a negative price.
func erpCatalogue() []article {
	articles := make([]article, 30)
	for i := range articles {
		articles[i] = article{
			sku: fmt.Sprintf("SKU-%04d", i), name: fmt.Sprint("Article ", i), unit: "item",
			price: scalar.MustDecimal(fmt.Sprint(i, ".95")), stock: scalar.DecimalFromInt(int64(i % 10)),
		}
	}
	articles[17].unit = "crate"
	articles[22].price = scalar.MustDecimal("-1")
	return articles
}
