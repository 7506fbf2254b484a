package main

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/onecall/onecall/client/oro"
	"github.com/onecall/onecall/client/oro/orotest"
	"github.com/onecall/onecall/gen/oroapi"
	"github.com/onecall/onecall/scalar"
)

const products = 1000

func sku(n int) string { return fmt.Sprintf("SKU-%04d", n) }

// erpCounts stands in for an ERP's export. Every fourth count differs from the
// shop's, one is negative, and one SKU is not in the shop.
func erpCounts() map[string]scalar.Decimal {
	counts := map[string]scalar.Decimal{}
	for n := 1; n <= products+1; n++ {
		if counts[sku(n)] = scalar.DecimalFromInt(10); n%4 == 0 {
			counts[sku(n)] = scalar.DecimalFromInt(int64(n))
		}
	}
	counts[sku(40)] = scalar.DecimalFromInt(-3)
	return counts
}

// startShop returns a fake Oro that has ten of each product. It refuses a negative
// count. It also loses the last chunk, and counts it as written, as Oro can.
func startShop() (*orotest.Server, error) {
	srv := orotest.NewServer(
		orotest.WithChunkSize(62),
		orotest.WithValidator(func(r orotest.Record) []orotest.Problem {
			if strings.HasPrefix(string(r.Attributes["quantity"]), `"-`) {
				return []orotest.Problem{{Title: "range constraint", Detail: "It must not be negative.", Pointer: "/attributes/quantity"}}
			}
			return nil
		}),
		orotest.WithMishap(func(r orotest.Record) (none orotest.Mishap) {
			if string(r.Attributes["quantity"]) == `"1000"` {
				return orotest.LostAtFlush
			}
			return none
		}),
	)
	for n := 1; n <= products; n++ {
		product, level := strconv.Itoa(n), strconv.Itoa(5000+n)
		if err := errors.Join(
			srv.Store.Set("products/"+product, oroapi.Product{ID: oroapi.ProductID(product), SKU: new(sku(n))}),
			srv.Store.Set("inventorylevels/"+level, oro.Resource{
				Type: "inventorylevels", ID: level, Attributes: map[string]any{"quantity": "10.0000000000"},
				Relationships: map[string]oro.Relationship{"product": oro.ToOne("products", product)},
			}),
		); err != nil {
			srv.Close()
			return nil, err
		}
	}
	return srv, nil
}
