package shoprentertest_test

import (
	"context"
	"fmt"
	"log"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/shoprenter"
	"github.com/onecall/onecall/client/shoprenter/shoprentertest"
	"github.com/onecall/onecall/gen/shoprenterapi"
)

func Example() {
	srv := shoprentertest.NewServer(shoprentertest.WithXML())
	defer srv.Close()
	id, err := srv.Add("products", map[string]any{"sku": "MUG-1", "stock1": 12})
	if err != nil {
		log.Fatal(err)
	}
	c, err := shoprenter.New(shoprenter.Config{URL: srv.URL, Auth: auth.Token(srv.Credentials.Token)})
	if err != nil {
		log.Fatal(err)
	}

	product, err := batch.Do(context.Background(), c, shoprenterapi.GetProduct(id, nil))
	fmt.Println(product.GetSKU(), product.GetStock1(), srv.RoundTrips(), err)
	// Output: MUG-1 12 1 <nil>
}
