package driver_test

import (
	"fmt"
	"net/http"

	"github.com/onecall/onecall/batch/driver"
)

// What Encode needs of an item: its target, and the headers that reach it.
func ExampleItem() {
	item := driver.Item{
		Path:      "projects",
		Query:     driver.Query{driver.NewParam("$filter", "name eq 'R&D'")},
		Inherited: http.Header{"Accept-Language": {"en"}, "X-Trace": {"on"}},
		Header:    http.Header{"Accept-Language": {"hu"}},
	}
	fmt.Println(item.Target())
	fmt.Println(item.AllHeaders())
	// Output:
	// projects?$filter=name%20eq%20%27R%26D%27
	// map[Accept-Language:[hu] X-Trace:[on]]
}
