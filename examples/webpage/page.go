package main

import (
	"bytes"
	"cmp"
	"context"
	"crypto/rand"
	_ "embed"
	"errors"
	"html/template"
	"net/http"
	"net/url"
	"sync"
	"time"

	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/gen/ocapishop"
)

//go:embed page.html
var pageHTML string

var pages = template.Must(template.New("").Funcs(template.FuncMap{"newFormID": rand.Text, "pathEscape": url.PathEscape}).Parse(pageHTML))

// view is what a template is given.
type view struct {
	Content      any
	Basket       ocapishop.Basket
	BasketFailed bool
	Registered   bool
	Query        string
	Notice       string
	Stale        bool
	Requests     int64
	Took         time.Duration
}

// A contentLoader fetches what is particular to one page.
type contentLoader func(context.Context, *visit) (content any, status int)

// page shows a template. Every page has the basket, which loads beside the rest.
func (s *storefront) page(name string, load contentLoader) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		start := time.Now()
		ctx, cancel := context.WithTimeout(r.Context(), visitTimeout)
		defer cancel()
		ctx, v := s.begin(ctx, r)

		page := view{Query: r.FormValue("q")}
		status := http.StatusOK
		var loading sync.WaitGroup
		if load != nil {
			loading.Go(func() { page.Content, status = load(ctx, v) })
		}
		basket, err := v.readBasket(ctx, v.session)
		loading.Wait()

		if errors.Is(err, ocapi.ErrSessionExpired) {
			v.session = nil
			v.notice = noticeExpired
			err = nil
		}
		page.Basket = basket
		page.BasketFailed = failed(err)
		page.Registered = v.session != nil && v.session.Registered()
		page.Notice = cmp.Or(v.notice, string(s.sealer.open("notice", r.FormValue("notice"))))
		page.Stale = v.stale.Load()
		page.Requests = v.requests.Load()
		page.Took = time.Since(start).Round(time.Millisecond)

		v.writeCookies(w)
		render(w, status, name, &page)
	}
}

// render writes nothing of a page that breaks off, which would pass for a whole one.
func render(w http.ResponseWriter, status int, name string, page *view) {
	w.Header().Set("Cache-Control", "no-store")
	var html bytes.Buffer
	err := pages.ExecuteTemplate(&html, name, page)
	if failed(err) {
		http.Error(w, "This page is not available right now.", http.StatusInternalServerError)
		return
	}
	w.WriteHeader(status)
	_, _ = html.WriteTo(w) // it fails only if the visitor has left
}
