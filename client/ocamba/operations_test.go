package ocamba_test

import (
	"encoding/json"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/client/internal/gen/ocambaapifuncs"
	"github.com/onecall/onecall/client/internal/gen/ocambaapiroutes"
	"github.com/onecall/onecall/client/internal/route"
	"github.com/onecall/onecall/client/internal/route/routetest"
	"github.com/onecall/onecall/client/ocamba"
	"github.com/onecall/onecall/gen/ocambaapi"
)

func TestTheFakeServesEveryOperation(t *testing.T) {
	routetest.Maker{
		API: ocambaapiroutes.API, Functions: ocambaapifuncs.All, Full: true,
		Value: func(r *route.Route, name string) any {
			switch {
			case r.Body == nil:
			case name == "invitee", name == "id" && r.Name == "CreateLimitRecipient":
				return "ada@example.com"
			case name == "id" && strings.HasSuffix(r.Name, "Contact"):
				return (*string)(nil)
			case name == "contacts":
				return []ocambaapi.ContactInput{{Type: new(ocambaapi.ContactTypeSIP), Value: new("1")}}
			}
			return nil
		},
	}.Each(t, func(t *testing.T, call routetest.Call) {
		srv := serve(t)
		seeded := []string{"accounts/1", "members/1", "invites/1", "personal-api-keys/1"}
		if call.Route.Paging != nil {
			seeded = append(seeded, call.Path+"/1")
		} else if call.Route.Method != http.MethodPost {
			seeded = append(seeded, call.Path)
		}
		for _, path := range seeded {
			require.NoError(t, srv.Store.Set(path, json.RawMessage(`{"id":"1"}`)))
		}
		result := call.Send(t, connect(t, srv, ocamba.SerialObject))
		if call.Route.Method == http.MethodGet {
			require.JSONEq(t, `{"total":1,"items":[{"id":"1"}]}`, string(result.Body))
		}
	})
}
