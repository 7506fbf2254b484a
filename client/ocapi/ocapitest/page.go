package ocapitest

import (
	"cmp"
	"encoding/json"
	"net/http"
	"strconv"

	"github.com/onecall/onecall/client/internal/route"
)

const defaultCount, maxCount = 25, 200

// window is the part of a list that a request asks for.
type window struct {
	Start int `json:"start"`
	Count int `json:"count"`
}

// page returns the window's share of docs under the given member, which is left
// out when there is none. link gives the value of "next" and "previous".
func page[D, L any](r *http.Request, member string, docs []D, win window, link func(window) L) (document, *fault) {
	if win.Start < 0 || win.Count < 1 || win.Count > maxCount {
		return nil, faultf(http.StatusBadRequest, "PropertyConstraintViolation", "start must be 0 or more, and count 1 to %d.", maxCount)
	}
	from := min(win.Start, len(docs))
	to := min(from+win.Count, len(docs))
	doc := document{}
	doc.set("_v", versionOf(r.Header))
	doc.set("start", win.Start)
	doc.set("count", to-from)
	doc.set("total", len(docs))
	if to > from {
		doc.set(member, docs[from:to])
	}
	if to < len(docs) {
		doc.set("next", link(window{Start: to, Count: win.Count}))
	}
	if from > 0 {
		doc.set("previous", link(window{Start: max(from-win.Count, 0), Count: win.Count}))
	}
	return doc, nil
}

func writeList(w http.ResponseWriter, r *http.Request, docs []json.RawMessage) {
	linkedPage("data", docs).ServeHTTP(w, r)
}

// linkedPage answers a GET, whose neighbouring pages are URLs. more are members
// for the page itself.
func linkedPage[D any](member string, docs []D, more ...document) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		query := r.URL.Query()
		number := func(name string, usual int) int {
			n, err := strconv.Atoi(cmp.Or(query.Get(name), strconv.Itoa(usual)))
			if err != nil {
				return -1
			}
			return n
		}
		doc, f := page(r, member, docs, window{Start: number("start", 0), Count: number("count", defaultCount)}, func(win window) string {
			query.Set("start", strconv.Itoa(win.Start))
			query.Set("count", strconv.Itoa(win.Count))
			return "http://" + r.Host + r.Header.Get(baseHeader) + r.URL.EscapedPath()[1:] + "?" + query.Encode()
		})
		if f != nil {
			f.ServeHTTP(w, r)
			return
		}
		for _, members := range more {
			doc.fillIn(members)
		}
		writeJSON(w, http.StatusOK, doc)
	})
}

// wholeList answers for a list that has no pages, in the member that its result
// has for one.
func (c *call) wholeList(docs []json.RawMessage) http.Handler {
	doc := object(map[string]any{"_v": versionOf(c.r.Header)})
	for _, f := range c.route.Record().Fields {
		switch {
		case f.Name == "total" || f.Name == "count":
			doc.set(f.Name, len(docs))
		case f.Is(route.List) && f.Shape != nil && len(docs) > 0:
			doc.set(f.Name, docs)
		}
	}
	return answer{http.StatusOK, doc}
}
