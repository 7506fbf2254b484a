package main

import (
	"bytes"
	"context"
	_ "embed"
	"errors"
	"html/template"
	"log"
	"net/http"
	"sync"
	"sync/atomic"
	"time"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/gen/ocapishop"
)

//go:embed page.html
var pageHTML string

var pages = template.Must(template.New("").Parse(pageHTML))

// visit is one request of one visitor.
type visit struct {
	*storefront
	request    *http.Request
	arrived    []byte         // the session as the cookie had it
	session    *ocapi.Session // nil until the visitor needs one
	roundTrips atomic.Int64
}

// call runs an operation as the visitor. Calls that have no session run as the
// client, so different visitors can share their requests.
func call[T any](ctx context.Context, v *visit, op batch.Op[T]) (T, error) {
	if v.session != nil {
		op = op.With(batch.As(v.session))
	}
	return batch.Do(ctx, v.api, op)
}

type visitKey struct{}

func (s *storefront) begin(r *http.Request) (context.Context, context.CancelFunc, *visit) {
	v := &visit{storefront: s, request: r, arrived: s.cookies.read(r)}
	v.session, _ = s.shoppers.Restore(v.arrived) // whoever has no usable cookie is a new visitor
	ctx, cancel := context.WithTimeout(context.WithValue(r.Context(), visitKey{}, v), 10*time.Second)
	return ctx, cancel, v
}

// remember writes the cookie, if the session or its tokens have changed.
func (v *visit) remember(w http.ResponseWriter) {
	var saved []byte
	if v.session != nil {
		saved = v.session.Save()
	}
	if !bytes.Equal(saved, v.arrived) {
		v.cookies.write(w, v.request, saved)
	}
}

// countRoundTrip counts a request once for each page that has calls in it.
func countRoundTrip(ctx context.Context, rt batch.RoundTripInfo) context.Context {
	counted := map[*visit]bool{}
	for _, caller := range rt.Callers() {
		if v, ok := caller.Value(visitKey{}).(*visit); ok && !counted[v] {
			counted[v] = true
			v.roundTrips.Add(1)
		}
	}
	return ctx
}

// view is what a template is given.
type view struct {
	Content    any
	Basket     ocapishop.Basket
	BasketErr  error
	Registered bool
	Query      string
	Notice     string
	RoundTrips int64
	Took       time.Duration
}

var notices = map[string]string{
	"expired":  "You were away for a while, so your basket has been emptied.",
	"refused":  "The login or the password is wrong.",
	"not-kept": "You are signed in, but we could not keep all of your basket.",
	"failed":   "That may not have worked. Please check your basket before you try again.",
}

// page shows a template. Every page has the basket, which loads beside the rest.
func (s *storefront) page(name string, content func(context.Context, *visit) any) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		start := time.Now()
		ctx, cancel, v := s.begin(r)
		defer cancel()

		page := view{Query: r.FormValue("q"), Notice: notices[r.FormValue("notice")]}
		load := func() {
			var loading sync.WaitGroup
			loading.Go(func() { page.Basket, page.BasketErr = basket(ctx, v) })
			if content != nil {
				page.Content = content(ctx, v)
			}
			loading.Wait()
		}
		if load(); errors.Is(page.BasketErr, ocapi.ErrSessionExpired) {
			v.session, page.Notice = nil, notices["expired"]
			load()
		}
		page.Registered = v.session != nil && v.session.Registered()
		page.RoundTrips, page.Took = v.roundTrips.Load(), time.Since(start).Round(time.Millisecond)

		v.remember(w)
		w.Header().Set("Cache-Control", "no-store")
		if err := pages.ExecuteTemplate(w, name, &page); err != nil {
			log.Print(err)
		}
	}
}

// action handles a form, and then shows the basket.
func (s *storefront) action(do func(context.Context, *visit) error) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		ctx, cancel, v := s.begin(r)
		defer cancel()

		next := "/basket"
		switch err := do(ctx, v); {
		case errors.Is(err, ocapi.ErrBasketNotKept):
			next += "?notice=not-kept"
		case errors.Is(err, ocapi.ErrSessionExpired):
			v.session = nil
			next += "?notice=expired"
		case errors.Is(err, errRefused):
			next += "?notice=refused"
		case err != nil:
			log.Print(err)
			next += "?notice=failed"
		}
		v.remember(w)
		http.Redirect(w, r, next, http.StatusSeeOther)
	}
}
