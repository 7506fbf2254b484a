package primatime

import (
	"net/http"
	"regexp"
	"slices"
	"strings"

	"github.com/onecall/onecall/batch/driver"
)

var uuid = regexp.MustCompile(`^[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}$`)

// queries are the "$" actions that change nothing. Any other may, even as a GET.
var queries = []string{"$count", "$metadata", "$dummy", "$calculateprice", "$findpricelist", "$unbilled", "$unbilledsummary", "$allowed"}

// homes gives the own path of each collection that can also be reached below a
// parent, or under a shorter name.
var homes = map[string]string{
	"accesses":    "accesses",
	"bills":       "billing/bills",
	"clients":     "time/clients",
	"pricelists":  "billing/pricelists/time",
	"projects":    "time/projects",
	"relations":   "relations",
	"tasks":       "time/tasks",
	"timerecords": "time/timerecords",
}

// describe says whether an item writes, what it changes, and how. segments are
// those of its path, as mostDecoded gives them.
func describe(it *driver.Item, segments []string) {
	override, overridden := methodOverride(it)
	action := slices.IndexFunc(segments, func(s string) bool { return strings.HasPrefix(s, "$") })
	changes := slices.ContainsFunc(segments, func(s string) bool { return strings.HasPrefix(s, "$") && !slices.Contains(queries, s) })
	switch {
	case overridden || changes || segments[0] == "auth":
		it.Access = driver.Write
	case it.Access == driver.ByMethod && it.Method == http.MethodPost && segments[len(segments)-1] == "$calculateprice":
		it.Access = driver.Read
	}
	if it.Access == driver.Read || it.Access == driver.ByMethod && it.Method == http.MethodGet {
		return
	}

	if action > 0 {
		segments = segments[:action]
	}
	if len(segments) > 1 && segments[len(segments)-1] == "@deleted" {
		segments = segments[:len(segments)-1]
	}
	method, last := it.Method, segments[len(segments)-1]
	if overridden {
		method = override
	}
	switch {
	case segments[0] == "storage":
		if len(segments) == len([]string{"storage", "group", "key"}) {
			segments = append(segments, "private")
		}
		if method == http.MethodPost {
			method = http.MethodPut
		}
	case len(segments) == 2 && (last == "@self" || last == "@own"):
		// Its id is not known here, so it stands for any object of its collection.
		segments, method = segments[:1], http.MethodPut
	case method == http.MethodDelete:
	case changes, method == http.MethodPost && (last == "upload" || uuid.MatchString(last)):
		method = http.MethodPatch
	}
	if it.Resource = "/v1/" + resource(segments); method != it.Method {
		it.RunsAs = method
	}
}

// methodOverride returns the method that an item asks for in place of its own. One
// that is unclear counts as DELETE, which has the widest effect.
func methodOverride(it *driver.Item) (method string, overridden bool) {
	asked := slices.Clip(it.AllHeaders().Values("X-HTTP-Method-Override"))
	for _, p := range it.Query {
		if named(p, "method") {
			asked = append(asked, p.Value)
		}
	}
	if len(asked) == 1 && strings.EqualFold(asked[0], http.MethodPut) {
		return http.MethodPut, true
	}
	return http.MethodDelete, len(asked) > 0
}

// resource gives one name to all the paths that reach an object: its path in the
// collection that is its home.
func resource(segments []string) string {
	name := strings.Join(segments, "/")
	if segments[0] == "storage" || strings.HasPrefix(name, homes["pricelists"]) {
		return name
	}
	// Collections and ids take turns, after the name of the module.
	first := 0
	if segments[0] == "time" || segments[0] == "billing" {
		first = 1
	}
	for i := first; i < len(segments); i += 2 {
		if home, ok := homes[segments[i]]; ok {
			name = strings.Join(append([]string{home}, segments[i+1:]...), "/")
		}
	}
	return name
}
