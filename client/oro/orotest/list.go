package orotest

import (
	"cmp"
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/onecall/onecall/batch/fake"
)

// maxDeletes is the most records that one DELETE removes, as in Oro by default.
const maxDeletes = 100

// maxRequestLine is nginx's default limit.
const maxRequestLine = 8 << 10

// badParameter is the refusal of one query parameter.
type badParameter struct{ name, detail string }

func (e *badParameter) fault() fault {
	return fault{Problem: Problem{Status: http.StatusBadRequest, Title: "filter constraint", Detail: e.detail}, parameter: e.name}
}

func (e *badParameter) write(w http.ResponseWriter) { refuseAll(w, []fault{e.fault()}) }

func (s *Server) checkPageSize(size int) *badParameter {
	if s.set.maxPage > 0 && size > s.set.maxPage {
		return &badParameter{"page[size]", fmt.Sprintf("The value should be less than or equals to %d.", s.set.maxPage)}
	}
	return nil
}

// listing is the parameters of a request for a list.
type listing struct {
	shape
	filters      []filter
	sort         []string
	size, number int
}

var parameterName = regexp.MustCompile(`^(\w+)(?:\[([\w.-]+)\])?(?:\[(\w+)\])?$`)

func (v *view) parse(query string) (*listing, *badParameter) {
	l := &listing{shape: shape{fields: map[string][]string{}}, size: 10, number: 1}
	for pair := range strings.SplitSeq(query, "&") {
		name, value, _ := strings.Cut(pair, "=")
		name, _ = url.QueryUnescape(name)
		value, _ = url.QueryUnescape(value) // a comma is a comma, escaped or not
		parts := parameterName.FindStringSubmatch(name)
		number, _ := strconv.Atoi(value)
		switch {
		case parts == nil: // Oro skips what it cannot read as a parameter
		case parts[1] == "filter" && parts[2] != "":
			if !v.set.since(6, 1) {
				l.filters = slices.DeleteFunc(l.filters, func(f filter) bool { return f.path == parts[2] })
			}
			l.filters = append(l.filters, filter{name: name, path: parts[2], operator: cmp.Or(parts[3], "eq"), text: value})
		case parts[1] == "fields" && parts[2] != "":
			l.fields[parts[2]] = strings.Split(value, ",")
		case name == "include":
			l.include = strings.Split(value, ",")
		case name == "sort":
			l.sort = strings.Split(value, ",")
		case name == "page[size]" && (number > 0 || number == -1):
			if err := v.checkPageSize(number); err != nil {
				return nil, err
			}
			l.size = number
		case name == "page[number]" && number > 0:
			l.number = number
		default:
			return nil, &badParameter{name, "The parameter is unknown, or its value is wrong."}
		}
	}
	return l, nil
}

// find returns what a request's filters match, in its order. If it cannot, it
// answers the request and returns no listing.
func (v *view) find(w http.ResponseWriter, r *http.Request, typ string) ([]*entity, *listing) {
	if len(r.RequestURI) > maxRequestLine {
		http.Error(w, "414 Request-URI Too Large", http.StatusRequestURITooLong)
		return nil, nil
	}
	found := v.all(typ)
	l, err := v.parse(r.URL.RawQuery)
	if err == nil && typ == "productprices" && !slices.ContainsFunc(l.filters, func(f filter) bool { return f.path == "priceList" }) {
		err = &badParameter{detail: "Prices are read by their list."}
	}
	if err == nil && slices.ContainsFunc(l.filters, func(f filter) bool { return v.set.breaksOn(typ, f) }) {
		refuseAll(w, []fault{{Problem: Problem{Status: http.StatusInternalServerError, Title: databaseError}}})
		return nil, nil
	}
	for i := 0; err == nil && i < len(l.filters); i++ {
		err = v.prepare(&l.filters[i], typ, found)
	}
	if err != nil {
		err.write(w)
		return nil, nil
	}
	found = slices.DeleteFunc(found, func(e *entity) bool {
		return slices.ContainsFunc(l.filters, func(f filter) bool { return !f.matches(v.values(e, f.path)) })
	})
	for _, field := range slices.Backward(l.sort) {
		name, reverse := strings.CutPrefix(field, "-")
		keys := make(map[*entity]string, len(found))
		for _, e := range found {
			keys[e] = strings.Join(v.values(e, name), ",")
		}
		slices.SortStableFunc(found, func(a, b *entity) int {
			if reverse {
				return compare(keys[b], keys[a])
			}
			return compare(keys[a], keys[b])
		})
	}
	if asks(r, "totalCount") {
		w.Header().Set("X-Include-Total-Count", strconv.Itoa(len(found)))
	}
	return found, l
}

func asks(r *http.Request, key string) bool {
	return slices.Contains(strings.Split(r.Header.Get("X-Include"), ";"), key)
}

func (v *view) list(w http.ResponseWriter, r *http.Request, typ string) {
	if v.refusesPaging(w, r, typ) {
		return
	}
	found, l := v.find(w, r, typ)
	if l == nil {
		return
	}
	from := 0
	to := len(found)
	if v.set.takes(typ, "pages") {
		from, to = l.page(len(found))
	}
	data, doc := v.document(found[from:to], l.shape)
	for _, e := range data {
		delete(e.Attributes, "password")
	}
	doc["data"] = data
	miscounts := v.set.countsOnlyThePage(typ)
	if miscounts && asks(r, "totalCount") {
		w.Header().Set("X-Include-Total-Count", strconv.Itoa(len(data)))
	}
	if to < len(found) && !miscounts && !asks(r, "noHateoas") {
		next := r.URL.Query()
		next.Set("page[number]", strconv.Itoa(l.number+1))
		doc["links"] = object{"next": "http://oro.invalid/api/" + typ + "?" + next.Encode()}
	}
	write(w, http.StatusOK, doc)
}

// page returns the bounds of the page that is asked for, in a list of that length.
func (l *listing) page(length int) (from, to int) {
	if l.size < 0 {
		return 0, length
	}
	from = min(l.size*(l.number-1), length)
	return from, min(from+l.size, length)
}

// get answers for one record, or with a page of one of its to-many relationships.
// route is what follows the type in the path.
func (v *view) get(w http.ResponseWriter, r *http.Request, typ string, route []string) {
	l, err := v.parse(r.URL.RawQuery)
	if err != nil {
		err.write(w)
		return
	}
	id, _ := url.PathUnescape(route[0]) // net/http has checked it
	if v.hasIntegerIDs(typ) && !integerText.MatchString(id) {
		refuseAll(w, []fault{{Problem: Problem{Status: http.StatusBadRequest, Title: "entity identifier constraint", Detail: notAnInteger(id)}}})
		return
	}
	found := []*entity{v.entity(reference{typ, id})}
	if v.bySKU && typ == "products" {
		found = slices.DeleteFunc(v.all(typ), func(e *entity) bool { return v.id(e.reference) != id })
	}
	if len(found) == 0 || found[0] == nil {
		refuse(w, http.StatusNotFound, noSuchRecord)
		return
	}
	if len(route) > 1 {
		v.related(w, r, l, found[0], route[1:])
		return
	}
	data, doc := v.document(found[:1], l.shape)
	doc["data"] = data[0]
	isCut := func(link linkage) bool { return link.Links != nil }
	if r.URL.RawQuery == "" && !v.bySKU && !slices.ContainsFunc(slices.Collect(maps.Values(data[0].Relationships)), isCut) {
		doc["data"] = v.Store.Get(pathOf(typ, id)) // with whatever else a test has put there
	}
	write(w, http.StatusOK, doc)
}

// related answers the routes "name" with records, and "relationships/name" with their ids.
func (v *view) related(w http.ResponseWriter, r *http.Request, l *listing, owner *entity, route []string) {
	name := route[len(route)-1]
	idsOnly := slices.Equal(route, []string{"relationships", name})
	_, many := owner.Relationships[name].targets()
	if !many || len(route) > 1 && !idsOnly {
		refuse(w, http.StatusNotFound, "There is no such route.")
		return
	}
	targets := v.follow([]*entity{owner}, name)
	from, to := l.page(len(targets))
	data, doc := v.document(targets[from:to], l.shape)
	for i, e := range data {
		delete(e.Attributes, "password")
		if idsOnly {
			data[i] = entity{reference: e.reference}
		}
	}
	doc["data"] = data
	if asks(r, "totalCount") {
		w.Header().Set("X-Include-Total-Count", strconv.Itoa(len(targets)))
	}
	write(w, http.StatusOK, doc)
}

func (v *view) delete(w http.ResponseWriter, r *http.Request, x *fake.Exchange, typ string) {
	found, l := v.find(w, r, typ)
	switch {
	case l == nil:
		return
	case len(l.filters) == 0:
		(&badParameter{detail: "A list is deleted by at least one filter."}).write(w)
		return
	}
	found = slices.DeleteFunc(found[:min(len(found), maxDeletes)], v.isKitPart)
	for _, e := range found {
		v.Store.Delete(pathOf(typ, e.ID))
		x.NoteApplied(fake.Part{ID: e.ID, Method: http.MethodDelete, Path: pathOf(typ, e.ID)})
	}
	if asks(r, "deletedCount") {
		w.Header().Set("X-Include-Deleted-Count", strconv.Itoa(len(found)))
	}
	w.WriteHeader(http.StatusNoContent)
}
