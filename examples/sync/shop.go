package main

import (
	"net/http"
	"strings"

	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/shoprenter/shoprentertest"
)

// startShop returns a fake shop that lacks three of the products, throttles the
// first request, and fails on one product after changing it.
func startShop(products int) (*shoprentertest.Server, error) {
	shop := shoprentertest.NewServer(fake.WithoutRecording())
	for row := range products {
		if (row+1)%(products*3/10) == 0 {
			continue
		}
		if _, err := shop.Add("products", map[string]string{"sku": sku(row)}); err != nil {
			shop.Close()
			return nil, err
		}
	}
	shop.Inject(fake.Fault{Status: http.StatusTooManyRequests})
	unlucky := sku(products * 3 / 4)
	shop.InjectFunc(func(*http.Request) fake.Fault {
		return fake.Fault{Parts: func(p fake.Part) fake.PartFault {
			if strings.Contains(p.Query, unlucky) {
				return fake.PartFault{Status: http.StatusInternalServerError, At: fake.AfterRun}
			}
			return fake.PartFault{}
		}}
	})
	return shop, nil
}
