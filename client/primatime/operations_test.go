package primatime_test

import (
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/internal/gen/primatimeapifuncs"
	"github.com/onecall/onecall/client/internal/gen/primatimeapiroutes"
	"github.com/onecall/onecall/client/internal/route"
	"github.com/onecall/onecall/client/internal/route/routetest"
	"github.com/onecall/onecall/client/primatime/primatimetest"
	"github.com/onecall/onecall/query/primatimequery"
)

const newID = "5b1f0c52-7d0e-4c7a-9a43-2f6f3f1f8a10"

var everyOperation = routetest.Maker{
	API: primatimeapiroutes.API, Functions: primatimeapifuncs.All, Full: true,
	Values: []any{primatimequery.Summarize(primatimequery.Count())},
	Value: func(r *route.Route, name string) any {
		switch {
		case name == "id":
			return newID
		case name == "version":
			return int64(0)
		case name == "arguments" && r.Name == "SetNextBillNumberPart":
			return map[string]string{"number": "7"}
		}
		return nil
	},
}

// seedFor stores what an operation needs: the signed-in user, and whatever its
// path names.
func seedFor(t *testing.T, srv *primatimetest.Server, call routetest.Call) {
	set := func(path string, doc any) { require.NoError(t, srv.Store.Set(path, doc)) }
	record := map[string]string{"id": "1"}
	for _, path := range []string{"accounts/1", "roles/1", "billing/pricelists/time/1"} {
		set(path, record)
	}
	path := strings.NewReplacer("/@self", "/1", "/@own", "/1").Replace(call.Path)
	path, _, _ = strings.Cut(path, "/$")
	if live, trashed := strings.CutSuffix(path, "/1/@deleted"); trashed {
		path = "@deleted" + live + "/1"
	}
	if call.Route.Paging == nil {
		set(path, record)
	}
	set("users/1", map[string]string{"id": "1", "email": srv.Credentials.User})
	set("@origins/1", map[string]string{"path": "time/tags/2"})
	set("@deleted/time/tags/2", record)
	for _, owner := range []string{"public", srv.Credentials.User} {
		set(batch.Path("storage", owner, "1", "1"), map[string]string{"text": "a note"})
	}
}

func TestTheFakeServesEveryOperation(t *testing.T) {
	srv := start(t)
	c, empty := connect(t, configOf(srv), batch.WithLimiter(nil)), srv.Store.Snapshot()
	everyOperation.Each(t, func(t *testing.T, call routetest.Call) {
		empty()
		seedFor(t, srv, call)
		call.Send(t, c)
	})
}

// The driver must judge a plain path as the spec judges its operation.
func TestOnlyReadsAreRepeated(t *testing.T) {
	srv := start(t, anything)
	everyOperation.Each(t, func(t *testing.T, call routetest.Call) {
		c := connect(t, configOf(srv))
		for _, request := range []batch.Request{call.Request, batch.NewOp[batch.NoContent](call.Route.Method, call.Path, nil)} {
			srv.Reset()
			srv.InjectPart(call.Path, fake.PartFault{Status: http.StatusBadGateway, At: fake.AfterRun})
			_, _ = c.Batch().Add(request).Send(t.Context())
			assert.Equal(t, call.Route.Read, len(srv.Applied()) > 1)
		}
	})
}
