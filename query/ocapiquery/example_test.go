package ocapiquery_test

import (
	"encoding/json"
	"fmt"
	"time"

	"github.com/onecall/onecall/gen/ocapishop"
	"github.com/onecall/onecall/query/ocapiquery"
)

func Example() {
	search := ocapishop.SearchRequest{
		Query:  ocapiquery.Eq("export_status", ocapishop.ExportStatusReady),
		Select: "(hits.(data.(order_no)))",
	}
	body, err := json.Marshal(search)
	fmt.Println(string(body), err)
	// Output:
	// {"query":{"term_query":{"fields":["export_status"],"operator":"is","values":["ready"]}},"select":"(hits.(data.(order_no)),total)"} <nil>
}

func ExampleRange() {
	april := time.Date(2031, time.April, 1, 0, 0, 0, 0, time.UTC)
	query, err := ocapiquery.Range("creation_date", ocapiquery.From(april)).MarshalJSON()
	fmt.Println(string(query), err)
	// Output:
	// {"filtered_query":{"filter":{"range_filter":{"field":"creation_date","from":"2031-04-01T00:00:00.000Z","from_inclusive":true}},"query":{"match_all_query":{}}}} <nil>
}

func ExampleIn() {
	var ids []string // an empty list must not turn into a search for everything
	_, err := ocapiquery.In("id", ids...).MarshalJSON()
	fmt.Println(err)
	// Output: "id" one_of: there is no value
}
