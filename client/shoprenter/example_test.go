package shoprenter_test

import (
	"context"
	"errors"
	"fmt"
	"log"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/client/shoprenter"
	"github.com/onecall/onecall/client/shoprenter/shoprentertest"
	"github.com/onecall/onecall/gen/shoprenterapi"
	"github.com/onecall/onecall/scalar"
)

// An outer id lets a later item of a batch refer to what an earlier one creates.
func Example() {
	srv := shoprentertest.NewServer()
	defer srv.Close()
	c, err := shoprenter.New(shoprenter.Config{
		URL: srv.URL, TokenURL: srv.TokenURL(), // for a real shop, Shop replaces both
		Auth: shoprenter.ClientCredentials(srv.Credentials.ClientID, srv.Credentials.ClientSecret),
	})
	if err != nil {
		log.Fatal(err)
	}

	var product shoprenterapi.Product
	input := shoprenterapi.ProductInput{SKU: new("MUG-1"), Manufacturer: scalar.RefTo("acme")}
	_, err = c.Batch().
		Post("manufacturers/acme", map[string]string{"name": "Acme"}, nil).
		Add(shoprenterapi.CreateProduct(input, nil).Into(&product)).
		Send(context.Background())
	if err != nil {
		log.Fatal(err)
	}

	// A link's href is a path, whichever of the shop's hosts it names.
	var maker struct{ Name string }
	if _, err = c.Batch().Get(product.GetManufacturer().Href, &maker).Send(context.Background()); err != nil {
		log.Fatal(err)
	}
	fmt.Println(product.GetSKU(), "by", maker.Name)
	// Output: MUG-1 by Acme
}

func ExampleError() {
	srv := shoprentertest.NewServer()
	defer srv.Close()
	c, err := shoprenter.New(shoprenter.Config{URL: srv.URL, Auth: auth.Token(srv.Credentials.Token)})
	if err != nil {
		log.Fatal(err)
	}

	results, _ := c.Batch().Post("products", map[string]string{"sku": "MUG-1", "innerId": "7"}, nil).Send(context.Background())
	if e, ok := errors.AsType[*shoprenter.Error](results[0].Err); ok {
		fmt.Println(e.Status, e.Code, e.Message)
	}
	// Output: 400 40002 innerId is read-only
}
