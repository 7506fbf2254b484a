package ocapitest

import (
	"cmp"
	"encoding/json"
	"maps"
	"net/http"
	"net/url"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/onecall/onecall/client/internal/route"
)

// maxCustomers is how far into its hits a customer search can reach.
const maxCustomers = 10_000

var parameter = regexp.MustCompile(`\{\w+\}`)

// element returns the shape of what a list or search finds, and whether each is
// wrapped in a hit.
func (c *call) element() (shape *route.Shape, wrapped bool) {
	if shape = c.route.Record(); shape.Field("relevance") != nil {
		return shape.Field("data").Shape, true
	}
	return shape, c.route.Name == "" && slices.Contains([]string{"customer_search", "order_search"}, path.Base(c.target))
}

// collection returns the documents that a list or search looks in: those of its
// shape that lie nearest beside or below it, as a site's campaigns do for its
// campaign_search. If the spec has no path for such records, it is those under the
// list's own path, or under the plural of the search's name.
func (c *call) collection() []json.RawMessage {
	name := path.Base(c.target)
	if kind, ok := strings.CutPrefix(c.target, "/custom_objects_search/"); ok {
		return slices.Concat(c.store.List("/custom_objects/"+kind), c.store.Find("/sites/*/custom_objects/"+kind+"/*"))
	}
	if name == "shipping_methods" || name == "payment_methods" {
		return c.store.List(name)
	}
	own := c.target
	if thing, ok := strings.CutSuffix(own, "_search"); ok {
		own = strings.Replace(thing+"s/", "ys/", "ies/", 1)
	}
	docs := c.store.List(own)
	if home := c.home(); home != "" && path.Dir(home) != path.Clean(own) {
		docs = append(docs, c.store.Find(home)...)
	}
	return docs
}

// home returns a pattern for the paths of the records that the call finds, or "".
func (c *call) home() string {
	shape, _ := c.element()
	around := parameter.ReplaceAllString(strings.TrimSuffix(path.Dir(c.route.Path), "/"), "*") + "/"
	var best string
	for _, r := range c.api.Routes {
		holds := r.Paging == nil && r.Record() == shape || r.Body != nil && r.Body.Shape == shape
		if shape == nil || !holds || !strings.HasSuffix(r.Path, "}") || r.Verb() == "List" {
			continue
		}
		if rest, ok := strings.CutPrefix(parameter.ReplaceAllString(r.Path, "*"), around); ok && (best == "" || len(rest) < len(best)) {
			best = rest
		}
	}
	if best == "" {
		return ""
	}
	return path.Join(path.Dir(c.target), best)
}

func (c *call) search() http.Handler {
	request := struct {
		window
		Query query     `json:"query"`
		Sorts []sortKey `json:"sorts"`
	}{window: window{Count: defaultCount}}
	if json.Unmarshal(c.body, &request) != nil || !request.Query.supported() {
		return faultf(http.StatusBadRequest, "PropertyConstraintViolation", "The query is missing, or is not one that the fake can run.")
	}
	if path.Base(c.target) == "customer_search" && request.Start+request.Count > maxCustomers {
		return faultf(http.StatusBadRequest, "PropertyConstraintViolation", "start and count may add up to %d at most.", maxCustomers)
	}
	hits := c.collection()
	if request.Query.All == nil || request.Sorts != nil {
		var found []document
		for _, text := range hits {
			if doc := parse(text); request.Query.matches(doc) {
				found = append(found, doc)
			}
		}
		sortBy(found, request.Sorts)
		return searchPage(c, found, request.window)
	}
	return searchPage(c, hits, request.window)
}

func searchPage[D any](c *call, hits []D, win window) http.Handler {
	doc, f := page(c.r, "hits", hits, win, func(win window) window { return win })
	if f != nil {
		return f
	}
	if _, wrapped := c.element(); wrapped {
		onPage := doc.list("hits")
		for i, record := range onPage {
			onPage[i] = object(map[string]any{"relevance": 1, "data": record})
		}
		doc.setList("hits", onPage)
	}
	return answer{http.StatusOK, doc}
}

// phrase returns the documents of a collection whose id or name holds the Shop
// API's parameter q.
func (c *call) phrase(collection string) (found []document) {
	phrase := query{Text: &clause{Fields: []string{"id", "name"}, Phrase: c.query.Get("q")}}
	for _, text := range c.store.List(collection) {
		if doc := parse(text); phrase.matches(doc) {
			found = append(found, doc)
		}
	}
	return found
}

func (c *call) searchContent() http.Handler { return linkedPage("hits", c.phrase("/content")) }

// searchProducts is the Shop API's search, by phrase and by primary category.
func (c *call) searchProducts() http.Handler {
	var category string
	for name, values := range c.query {
		if id, ok := strings.CutPrefix(values[0], "cgid="); ok && strings.HasPrefix(name, "refine") && id != "root" {
			category = id
		}
	}
	var hits []document
	counts := map[string]int{}
	for _, product := range c.phrase("/products") {
		in := product.text("primary_category_id")
		if category != "" && in != category {
			continue
		}
		counts[in]++
		hit := document{"hit_type": json.RawMessage(`"product"`)}
		for to, from := range map[string]string{"product_id": "id", "product_name": "name", "price": "price", "currency": "currency"} {
			if value, ok := product[from]; ok {
				hit[to] = value
			}
		}
		hits = append(hits, hit)
	}
	return linkedPage("hits", hits, c.refinements(counts))
}

// refinements offers the categories of the hits.
func (c *call) refinements(counts map[string]int) document {
	var values []document
	for _, id := range slices.Sorted(maps.Keys(counts)) {
		if id != "" {
			label := parse(c.store.Get("/categories/" + url.PathEscape(id))).text("name")
			values = append(values, object(map[string]any{"value": id, "label": cmp.Or(label, id), "hit_count": counts[id]}))
		}
	}
	if values == nil {
		return nil
	}
	return object(map[string]any{"refinements": []any{map[string]any{"attribute_id": "cgid", "label": "Category", "values": values}}})
}
