package journal_test

import (
	"context"
	"fmt"
	"log"
	"net/http"
	"os"
	"path/filepath"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/journal"
	"github.com/onecall/onecall/client/shoprenter"
	"github.com/onecall/onecall/client/shoprenter/shoprentertest"
)

func ExampleRun() {
	shop := shoprentertest.NewServer()
	defer shop.Close()
	c, err := shoprenter.New(shoprenter.Config{URL: shop.URL, Auth: auth.Token(shop.Credentials.Token)})
	if err != nil {
		log.Fatal(err)
	}
	dir, err := os.MkdirTemp("", "example")
	if err != nil {
		log.Fatal(err)
	}
	defer os.RemoveAll(dir)

	type maker struct {
		Name string `json:"name"`
	}
	job := func(names ...string) {
		j, err := journal.Open(filepath.Join(dir, "makers.journal"))
		if err != nil {
			log.Fatal(err)
		}
		defer j.Close()
		rows := func(yield func(string, batch.Op[maker]) bool) {
			for _, name := range names {
				if !yield(name, batch.NewOp[maker](http.MethodPost, "manufacturers", maker{name})) {
					return
				}
			}
		}
		for item, err := range journal.Run(context.Background(), j, c, rows) {
			fmt.Println(item.Value.Name, item.Replayed, err)
		}
	}
	job("Acme") // and here it stopped
	job("Acme", "Bolt")
	fmt.Println(len(shop.Applied()), "created")
	// Output:
	// Acme false <nil>
	// Acme true <nil>
	// Bolt false <nil>
	// 2 created
}
