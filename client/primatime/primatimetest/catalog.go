package primatimetest

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/onecall/onecall/client/internal/gen/primatimeapiroutes"
	"github.com/onecall/onecall/client/internal/route"
)

var api = primatimeapiroutes.API

// kind is one type of object.
type kind struct {
	*route.Shape
	home string // the path of its own collection, with "*" for a parent's id
}

// place is a path at which objects of one kind are listed.
type place struct {
	pattern []string // with "*" for an id
	kind    *kind
	// Unless the place is the kind's home, it holds those that belong to the parent
	// whose id is in the segment parentAt.
	parent   *kind
	parentAt int
}

var (
	// kinds are by the name of their schema.
	kinds = findKinds()
	// places are sorted longest first.
	places = findPlaces()
	// references gives the collection that each field points into.
	references = findReferences()
)

var idSegment = regexp.MustCompile(`\{\w+\}|@self`)

func patternOf(r *route.Route) string { return idSegment.ReplaceAllString(r.Path[1:], "*") }

// findKinds relies on every collection having its $dummy.
func findKinds() map[string]*kind {
	found := map[string]*kind{}
	for _, r := range api.Routes {
		if home, ok := strings.CutSuffix(patternOf(&r), "/$dummy"); ok {
			found[r.Record().Name] = &kind{r.Record(), home}
		}
	}
	return found
}

func findPlaces() (found []place) {
	// A parent is known by the last segment of its home, or by its plural.
	parents := map[string]*kind{}
	for _, k := range kinds {
		parents[k.home[strings.LastIndex(k.home, "/")+1:]], parents[strings.ToLower(k.Name)+"s"] = k, k
	}
	for _, r := range api.Routes {
		pattern := patternOf(&r)
		if r.Paging == nil || strings.ContainsAny(pattern, "$@") {
			continue
		}
		p := place{pattern: strings.Split(pattern, "/"), kind: kinds[r.Record().Name]}
		if pattern != p.kind.home {
			p.parentAt = strings.Count(pattern[:strings.LastIndex(pattern, "*")], "/")
			p.parent = parents[p.pattern[p.parentAt-1]]
		}
		found = append(found, p)
	}
	slices.SortStableFunc(found, func(a, b place) int { return cmp.Compare(len(b.pattern), len(a.pattern)) })
	return found
}

// findReferences leaves out the trash item, which an object holds whole.
func findReferences() map[string]string {
	found := map[string]string{}
	for _, k := range kinds {
		for _, f := range k.Fields {
			if target := kinds[f.Of]; f.Is(route.Ref) && f.Name != "trashItem" && !strings.Contains(target.home, "*") {
				found[f.Name] = target.home
			}
		}
	}
	return found
}

func (k *kind) marked(field string, mark route.Mark) bool {
	f := k.Field(field)
	return f != nil && f.Is(mark)
}

func (c *call) metadata() object {
	fields := make([]object, len(c.Fields))
	for i, f := range c.Fields {
		fields[i] = object{"name": f.Name, "access": "READ_WRITE"}
		if f.Is(route.ReadOnly) {
			fields[i]["access"] = "READ_ONLY"
		} else if f.Is(route.WriteOnly) {
			fields[i]["access"] = "WRITE_ONLY"
		}
		if f.Is(route.Required) || f.Name == "id" {
			fields[i]["constraints"] = []object{{"type": "NotNull"}}
		}
	}
	return object{"type": strings.Replace(c.Name, "VAT", "Vat", 1), "path": "/v1/" + c.collection, "fields": fields}
}
