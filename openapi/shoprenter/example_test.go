package shoprenter_test

import (
	"encoding/json"
	"fmt"

	"github.com/onecall/onecall/gen/shoprenterapi"
	"github.com/onecall/onecall/scalar"
)

// A change sends what was set and nothing else. Here the product moves to the
// category with the outer id erp-7, and loses its special prices.
func Example() {
	change := shoprenterapi.ProductExtendInput{
		Price:                    new(scalar.MustDecimal("4990.00")),
		ProductSpecials:          []shoprenterapi.NestedProductSpecialInput{},
		ProductCategoryRelations: []shoprenterapi.NestedProductCategoryRelationInput{{Category: scalar.RefTo("erp-7")}},
	}
	data, err := json.Marshal(change)
	fmt.Println(string(data), err)
	// Output: {"price":"4990.00","productSpecials":[],"productCategoryRelations":[{"category":{"id":"erp-7"}}]} <nil>
}
