package ocapitest

import (
	"cmp"
	"encoding/json"
	"net/http"
	"path"
	"strconv"
	"strings"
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

func writePage(w http.ResponseWriter, r *http.Request, doc document, f *fault) {
	if f != nil {
		f.ServeHTTP(w, r)
		return
	}
	writeJSON(w, http.StatusOK, doc)
}

func writeList(w http.ResponseWriter, r *http.Request, docs []json.RawMessage) {
	writeLinked(w, r, "data", docs)
}

// writeLinked answers a GET, whose neighbouring pages are URLs.
func writeLinked[D any](w http.ResponseWriter, r *http.Request, member string, docs []D) {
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
	writePage(w, r, doc, f)
}

// searched returns the collection that a POST to a search resource looks in.
func searched(target string) (collection string, ok bool) {
	if kind, ok := strings.CutPrefix(target, "/custom_objects_search/"); ok {
		return "/custom_objects/" + kind, true
	}
	thing, ok := strings.CutSuffix(target, "_search")
	if stem, found := strings.CutSuffix(thing, "y"); found {
		return stem + "ies", ok
	}
	return thing + "s", ok
}

func (s *resources) search(w http.ResponseWriter, r *http.Request, collection string, body []byte) {
	request := struct {
		window
		Query query     `json:"query"`
		Sorts []sortKey `json:"sorts"`
	}{window: window{Count: defaultCount}}
	if json.Unmarshal(body, &request) != nil || !request.Query.supported() {
		faultf(http.StatusBadRequest, "PropertyConstraintViolation", "The query is missing, or is not one that the fake can run.").ServeHTTP(w, r)
		return
	}
	var hits []document
	for _, text := range s.store.List(collection) {
		if doc := parse(text); request.Query.matches(doc) {
			hits = append(hits, doc)
		}
	}
	sortBy(hits, request.Sorts)
	if name := path.Base(collection); name == "customers" || name == "orders" {
		for i, doc := range hits {
			hits[i] = document{"relevance": json.RawMessage("1")}
			hits[i].set("data", doc)
		}
	}
	doc, f := page(r, "hits", hits, request.window, func(win window) window { return win })
	writePage(w, r, doc, f)
}

// searchProducts is the Shop API's search, by phrase and by primary category.
func (s *resources) searchProducts(w http.ResponseWriter, r *http.Request) {
	phrase := query{Text: &clause{Fields: []string{"id", "name"}, Phrase: r.URL.Query().Get("q")}}
	var category string
	for name, values := range r.URL.Query() {
		if id, ok := strings.CutPrefix(values[0], "cgid="); ok && strings.HasPrefix(name, "refine") && id != "root" {
			category = id
		}
	}
	var hits []document
	for _, text := range s.store.List("/products") {
		if product := parse(text); phrase.matches(product) && (category == "" || product.text("primary_category_id") == category) {
			hit := document{"hit_type": json.RawMessage(`"product"`)}
			for to, from := range map[string]string{"product_id": "id", "product_name": "name", "price": "price", "currency": "currency"} {
				if value, ok := product[from]; ok {
					hit[to] = value
				}
			}
			hits = append(hits, hit)
		}
	}
	writeLinked(w, r, "hits", hits)
}
