package oro_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"log"
	"time"

	"github.com/onecall/onecall/client/oro"
	"github.com/onecall/onecall/client/oro/orotest"
	"github.com/onecall/onecall/gen/oroapi"
)

// connect returns a client of a fake.
func connect() (c *oro.Client, stop func()) {
	srv := orotest.NewServer(orotest.WithStrict())
	c, err := oro.New(oro.Config{
		URL:          srv.URL + "/admin/api",
		Auth:         oro.ClientCredentials(srv.Credentials.ClientID, srv.Credentials.ClientSecret),
		PollInterval: time.Millisecond,
	})
	if err != nil {
		log.Fatal(err)
	}
	return c, srv.Close
}

func Example() {
	c, stop := connect()
	defer stop()

	results, err := c.Batch().
		Create(oroapi.Account{Name: new("Harbour Supplies")}).
		Create(oroapi.Account{Name: new("")}).
		Update(oro.Resource{Type: "accounts", ID: "404", Attributes: map[string]any{"name": "Gone"}}).
		Send(context.Background())

	for _, r := range results {
		fmt.Println(r.Index, r.Outcome, r.Status)
	}
	if e, ok := errors.AsType[*oro.Error](results[1].Err); ok {
		fmt.Println(e.Field, e.Pointer)
	}
	fmt.Println(err)
	// Output:
	// 0 succeeded 0
	// 1 rejected 400
	// 2 rejected 404
	// name /data/1/attributes/name
	// batch: 2 of 3 items failed (2 rejected): item 1 (PATCH accounts): rejected: name: not blank constraint: A value is needed.
}

func ExampleSync() {
	c, stop := connect()
	defer stop()

	var account oroapi.Account
	var contact oroapi.Contact
	_, err := c.Batch(oro.Sync()).
		Create(oroapi.Account{Name: new("Harbour Supplies"), Contacts: []oroapi.ContactID{"buyer"}}).Into(&account).
		Include(oroapi.Contact{ID: "buyer", FirstName: new("Buyer")}).Into(&contact).
		Send(context.Background())
	fmt.Println(account.ID, account.Contacts, contact.ID, err)
	// Output: 1 [2] 2 <nil>
}

func ExampleClient_Wait() {
	c, stop := connect()
	defer stop()
	ctx := context.Background()

	job, err := c.Batch().Create(oroapi.Account{Name: new("Harbour Supplies")}).Submit(ctx)
	if job == nil {
		log.Fatal(err) // with a job, Wait accounts for a failed submit too
	}
	saved, err := json.Marshal(job)
	if err != nil {
		log.Fatal(err)
	}

	// Later, in any process:
	var loaded oro.Job
	if err := json.Unmarshal(saved, &loaded); err != nil {
		log.Fatal(err)
	}
	results, err := c.Wait(ctx, &loaded, oro.OnProgress(func(p oro.Progress) {
		fmt.Println(p.Operation.Status, p.Fraction, p.Summary.WriteCount)
	}))
	fmt.Println(results[0].Outcome, err)
	// Output:
	// running 0 0
	// success 1 1
	// succeeded <nil>
}

func ExampleVerify() {
	c, stop := connect()
	defer stop()
	ctx := context.Background()

	results, err := c.Batch(oro.Verify("name")).
		Create(oroapi.Account{Name: new("Harbour Supplies")}).
		Send(ctx)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("stored as", oro.StoredID(results[0]))

	for account, err := range oro.All[oroapi.Account](ctx, c, "accounts", oro.Filter("name", "Harbour Supplies")) {
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(account.ID, account.GetName())
	}
	// Output:
	// stored as 1
	// 1 Harbour Supplies
}

func ExampleBuilder_UpsertByKey() {
	c, stop := connect()
	defer stop()

	for _, name := range []string{"Tent", "Tent", "Large tent"} {
		results, err := c.Batch().
			UpsertByKey(oroapi.Product{
				SKU:                  new("TENT-2"),
				Names:                []oroapi.ProductNameID{"name"},
				PrimaryUnitPrecision: new(oroapi.ProductUnitPrecisionID("unit")),
				AttributeFamily:      new(oroapi.AttributeFamilyID("1")),
				InventoryStatus:      new(oroapi.InventoryStatusID("in_stock")),
			}).
			Include(oroapi.ProductName{ID: "name", String: &name}).
			Include(oroapi.ProductUnitPrecision{ID: "unit", Precision: new(0), Unit: new(oroapi.ProductUnitID("item"))}).
			Send(context.Background())
		fmt.Println(name, "sent:", results[0].Attempts > 0, err)
	}
	// Output:
	// Tent sent: true <nil>
	// Tent sent: false <nil>
	// Large tent sent: true <nil>
}
