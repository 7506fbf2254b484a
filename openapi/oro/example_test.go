package oro_test

import (
	"encoding/json"
	"fmt"

	"github.com/onecall/onecall/gen/oroapi"
)

// A change sets one attribute, clears another, and links to a stored record.
func Example() {
	change := oroapi.Contact{
		ID:         "12",
		JobTitle:   new("Buyer"),
		AssignedTo: new(oroapi.UserID("4")),
		Null:       []string{"Fax"},
	}
	data, err := json.Marshal(change)
	fmt.Println(string(data), err)
	// Output: {"type":"contacts","id":"12","attributes":{"jobTitle":"Buyer","fax":null},"relationships":{"assignedTo":{"data":{"type":"users","id":"4"}}}} <nil>
}
