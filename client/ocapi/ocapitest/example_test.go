package ocapitest_test

import (
	"context"
	"fmt"
	"log"
	"net/http"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/client/ocapi/ocapitest"
)

func ExampleNewServer() {
	srv := ocapitest.NewServer()
	defer srv.Close()
	c, err := ocapi.New(ocapi.Config{URL: srv.URL, API: ocapi.Data(), Auth: auth.Token(srv.Credentials.Token)})
	if err != nil {
		log.Fatal(err)
	}

	// The second write is applied, and then answered with a 500.
	srv.InjectPart("/products/p2", fake.PartFault{Status: http.StatusInternalServerError, At: fake.AfterRun})
	brand := map[string]string{"brand": "Alpine"}
	results, _ := c.Batch().Put("products/p1", brand, nil).Put("products/p2", brand, nil).Send(context.Background())
	fmt.Println(results[0].Outcome, results[1].Outcome, len(srv.Applied()))
	// Output: succeeded unknown 2
}
