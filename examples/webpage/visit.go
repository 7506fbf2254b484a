package main

import (
	"context"
	"errors"
	"log"
	"net/http"
	"sync/atomic"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/ocapi"
)

// visit is one request of one visitor.
type visit struct {
	*storefront
	request *http.Request

	arrived     map[string][]byte // the saved sessions, by the names of their cookies
	session     *ocapi.Session    // nil until the visitor needs one
	otherGuests []*ocapi.Session  // which other tabs began
	notice      string            // for the top of the page

	// The sections of a page set these side by side.
	requests atomic.Int64
	stale    atomic.Bool
}

type visitKey struct{}

// begin finds out who the visitor is. The context that it returns lets countRequest find the visit.
func (s *storefront) begin(ctx context.Context, r *http.Request) (context.Context, *visit) {
	v := &visit{storefront: s, request: r}
	ctx = context.WithValue(ctx, visitKey{}, v)
	v.readCookies()
	v.joinBaskets(ctx)
	return ctx, v
}

// countRequest counts a request to the shop once for each page that has calls in it.
func countRequest(ctx context.Context, rt batch.RoundTripInfo) context.Context {
	counted := map[*visit]bool{}
	// A request that the coalescer has merged has callers. Any other has its caller's context.
	for _, caller := range append([]context.Context{ctx}, rt.Callers()...) {
		if v, ok := caller.Value(visitKey{}).(*visit); ok && !counted[v] {
			counted[v] = true
			v.requests.Add(1)
		}
	}
	return ctx
}

// failed logs an error, and reports whether there was one. Its text names paths and
// faults, so it is for whoever runs the shop. A template is given only the bool.
func failed(err error) bool {
	visitorLeft := errors.Is(err, context.Canceled)
	if err != nil && !visitorLeft {
		log.Print(err)
	}
	return err != nil
}
