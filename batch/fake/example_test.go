package fake_test

import (
	"fmt"
	"log"
	"net/http"

	"github.com/onecall/onecall/batch/fake"
)

// The ledger knows what a lost reply keeps from the client.
func ExampleServer_Inject() {
	// This vendor runs each request as a batch of one.
	srv := fake.NewServer(fake.Vendor{Serve: func(w http.ResponseWriter, r *http.Request, x *fake.Exchange) {
		for _, answer := range x.Run([]fake.Part{{Method: r.Method, Path: r.URL.EscapedPath(), Body: []byte("{}")}}, true) {
			w.WriteHeader(answer.Status)
		}
	}})
	defer srv.Close()

	srv.Inject(fake.Fault{Status: http.StatusBadGateway, At: fake.AfterRun})
	resp, err := srv.Client().Post(srv.URL+"/orders", "application/json", nil)
	if err != nil {
		log.Fatal(err)
	}
	defer resp.Body.Close()

	fmt.Println(resp.Status)
	fmt.Printf("applied: %d, stored: %s\n", len(srv.Applied()), srv.Store.Get("orders/1"))
	// Output:
	// 502 Bad Gateway
	// applied: 1, stored: {"id":"1"}
}
