package oro_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"net/http"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/oro"
	"github.com/onecall/onecall/client/oro/orotest"
)

// unlike gives the reason for each scenario in which the strict fake answers otherwise
// than the real server did.
var unlike = map[string]string{
	"limited-ROLE_USER-account":      "the fake has no permissions",
	"limited-ROLE_USER-account-sync": "the fake has no permissions",
	"limited-ROLE_USER-product":      "the fake has no permissions",
	"limited-ROLE_USER-stock":        "the fake has no permissions",
	"maintenance":                    "the fake has no maintenance mode",
}

// seedDatabase stores what the recordings show the server to have held before them.
func seedDatabase(t *testing.T, srv *orotest.Server, r recording) {
	put := func(typ, id string, attributes map[string]any, links ...string) {
		record := oro.Resource{Type: typ, ID: id, Attributes: attributes, Relationships: map[string]oro.Relationship{}}
		for link := range slices.Chunk(links, 3) {
			record.Relationships[link[0]] = oro.ToOne(link[1], link[2])
		}
		seed(t, srv, record)
	}
	for typ, ids := range map[string]string{
		"accounts": "2 3 24 25 26", "customers": "1", "customergroups": "1", "inventorylevels": "1 13 14", "productnames": "4",
		"leadstatuses": "new qualified",
	} {
		for id := range strings.FieldsSeq(ids) {
			put(typ, id, nil)
		}
	}
	put("emails", "1", map[string]any{"body": map[string]string{"type": "text", "content": "Hi"}})
	put("productvisibilities", "14", nil, "product", "products", "14")
	for id := range strings.FieldsSeq("1 2 7 8 12 13 14") {
		put("productunitprecisions", "90"+id, nil, "unit", "productunits", "item", "product", "products", id)
		put("products", id, map[string]any{"sku": "stored-" + id}, "primaryUnitPrecision", "productunitprecisions", "90"+id)
	}
	switch r.name { // these repeat a key that an earlier scenario had stored
	case "product-duplicate-sku":
		put("products", "1", map[string]any{"sku": "P014800-1"})
	case "order-dup-identifier", "order-upsert":
		put("orders", "1", map[string]any{"identifier": "F0150381"})
	case "price-duplicate-existing", "price-update":
		put("productprices", "adad493d-e893-4916-9390-2731e72cf1c5-1", map[string]any{"quantity": 1, "currency": "USD", "value": "10.5000"},
			"priceList", "pricelists", "1", "product", "products", "12", "unit", "productunits", "item")
	}

	// What a scenario read before it wrote was there, and so was all that it links to.
	for _, x := range r.Exchanges[:r.submit()] {
		var one struct{ Data oro.Resource }
		var list struct{ Data []oro.Resource }
		if json.Unmarshal(x.Reply, &list) != nil && json.Unmarshal(x.Reply, &one) == nil {
			list.Data = []oro.Resource{one.Data}
		}
		for _, record := range list.Data {
			seed(t, srv, record)
			for _, link := range record.Relationships {
				for _, target := range link.Data {
					if srv.Store.Get(batch.Path(target.Type, target.ID)) == nil {
						put(target.Type, target.ID, nil)
					}
				}
			}
		}
	}
}

var faultPlace = regexp.MustCompile(`^/(data|included)/\d+`)

// outcomeOf sums up how a batch ended, from the replies to its submit and to the reads of its
// operation: the HTTP status, the final state, the count of writes, and what was refused with
// which status.
func outcomeOf(t *testing.T, status int, bodies ...[]byte) string {
	type fault struct {
		Status json.Number
		Source struct{ Pointer string }
	}
	var ended string
	var faults []fault
	for _, body := range bodies {
		var operation struct {
			Errors []fault
			Data   struct {
				Attributes struct {
					Status  string
					Summary *struct{ WriteCount int }
				}
			}
		}
		var errorPage struct {
			Data []struct {
				Type       string
				Attributes fault
			}
		}
		// Each body fits one of these at most.
		_ = json.Unmarshal(body, &operation)
		_ = json.Unmarshal(body, &errorPage)
		faults = append(faults, operation.Errors...)
		if state := operation.Data.Attributes; state.Summary != nil {
			ended = fmt.Sprint(state.Status, ", wrote ", state.Summary.WriteCount)
		}
		for _, e := range errorPage.Data {
			if e.Type == "asyncoperationerrors" {
				faults = append(faults, e.Attributes)
			}
		}
	}
	refused := map[string]bool{}
	for _, f := range faults {
		if place := faultPlace.FindString(f.Source.Pointer); place != "" {
			refused[place+" "+f.Status.String()[:1]+"xx"] = true
		}
	}
	require.NotZero(t, status)
	return fmt.Sprint(status, " ", ended, " ", slices.Sorted(maps.Keys(refused)))
}

// recorded returns the outcome of the scenario's first batch on the real server.
func (r recording) recorded(t *testing.T) string {
	submit := r.Exchanges[r.submit()]
	var accepted struct{ Data struct{ ID string } }
	_ = json.Unmarshal(submit.Reply, &accepted) // any other reply has no operation
	bodies := [][]byte{submit.Reply}
	for _, x := range r.Exchanges {
		if rest, ok := strings.CutPrefix(x.Path, "/admin/api/asyncoperations/"+accepted.Data.ID); ok && (rest == "" || strings.HasPrefix(rest, "/errors")) {
			bodies = append(bodies, x.Reply)
		}
	}
	return outcomeOf(t, submit.Status, bodies...)
}

// faked sends the scenario's first batch to the strict fake, and returns its outcome.
func (r recording) faked(t *testing.T) string {
	killed := strings.HasPrefix(r.name, "consumer-killed")
	srv := orotest.NewServer(orotest.WithStrict(), orotest.WithMishap(func(orotest.Record) (m orotest.Mishap) {
		if killed {
			killed = false
			return orotest.RunsTwice
		}
		return m
	}))
	defer srv.Close()
	seedDatabase(t, srv, r)
	if strings.HasPrefix(r.name, "consumer-stopped") {
		srv.StopConsumer()
	}

	submit := r.Exchanges[r.submit()]
	do := func(method, path string, body []byte) (int, []byte) {
		req, err := http.NewRequestWithContext(t.Context(), method, srv.URL+path, bytes.NewReader(body))
		require.NoError(t, err)
		for name, value := range submit.RequestHeaders {
			req.Header.Set(name, value)
		}
		req.Header.Set("Authorization", "Bearer "+srv.Credentials.Token)
		req.Header.Set("Accept", "application/vnd.api+json")
		req.Header.Set("Content-Type", "application/vnd.api+json")
		resp, err := srv.Client().Do(req)
		require.NoError(t, err)
		defer resp.Body.Close()
		reply, err := io.ReadAll(resp.Body)
		require.NoError(t, err)
		return resp.StatusCode, reply
	}
	status, reply := do(http.MethodPatch, submit.Path, submit.Request)
	if status != http.StatusAccepted || r.name == "consumer-stopped" {
		return outcomeOf(t, status, reply)
	}
	srv.Drain()
	_, state := do(http.MethodGet, "/api/asyncoperations/1", nil)
	_, errs := do(http.MethodGet, "/api/asyncoperations/1/errors?page[size]=500", nil)
	return outcomeOf(t, status, state, errs)
}

func TestTheStrictFakeAgreesWithARealServer(t *testing.T) {
	var replayed, agreed int
	for _, r := range recordings(t) {
		// A request of several hundred kilobytes was recorded only in part, as a string.
		if r.submit() < 0 || r.Exchanges[r.submit()].Request[0] != '{' {
			continue
		}
		replayed++
		want := r.recorded(t)
		got := r.faked(t)
		if unlike[r.name] != "" {
			assert.NotEqual(t, want, got, "%s needs no excuse", r.name)
		} else if assert.Equal(t, want, got, r.name) {
			agreed++
		}
	}
	t.Logf("%d of %d scenarios agree", agreed, replayed)
	assert.GreaterOrEqual(t, agreed*100, replayed*95)
}

// Each read or delete that the real server refused is refused in the same way, and no other is.
func TestTheStrictFakeRefusesTheSameQueries(t *testing.T) {
	all := recordings(t)
	srv := orotest.NewServer(orotest.WithStrict())
	defer srv.Close()
	compared := 0
	for _, r := range all {
		for _, x := range r.Exchanges {
			path, _, _ := strings.Cut(strings.TrimPrefix(x.Path, "/admin/api/"), "?")
			isQuery := (x.Method == http.MethodGet || x.Method == http.MethodDelete) && !strings.Contains(path, "/")
			if !isQuery || x.Status == http.StatusUnauthorized {
				continue
			}
			req, err := http.NewRequestWithContext(t.Context(), x.Method, srv.URL+x.Path, nil)
			require.NoError(t, err)
			req.Header.Set("Authorization", "Bearer "+srv.Credentials.Token)
			req.Header.Set("Accept", "application/vnd.api+json")
			resp, err := srv.Client().Do(req)
			require.NoError(t, err)
			require.NoError(t, resp.Body.Close())
			assert.Equal(t, x.Status, resp.StatusCode, "%s: %s %.200s", r.name, x.Method, x.Path)
			compared++
		}
	}
	t.Log(compared, "queries")
	assert.Greater(t, compared, 100)
}
