// Package route describes an API's operations to its fake, so that a fake serves
// whatever the spec has without a list of its own.
//
// The tables are generated into client/internal/gen. They hold names and marks,
// and none of the code with which a client encodes or decodes.
package route

import (
	"net/url"
	"slices"
	"strings"
	"unicode"
)

// API is the table of one generated package. Nothing in it may be modified.
type API struct {
	// Routes are sorted by path and method.
	Routes []Route
	// Shapes are the objects that the routes send and return, by schema name.
	Shapes map[string]*Shape
}

// Route is one operation.
type Route struct {
	// Name is the generated function's.
	Name   string
	Method string
	// Path is relative to the API's root, like "/products/{id}".
	Path string
	// Status is that of a success.
	Status int
	// Read means that it changes nothing, and Idempotent that it may be repeated.
	Read, Idempotent bool
	// Params are the query and header parameters.
	Params []Field
	// Body and Result are nil if there is none. Result is the whole document on
	// the wire, with any page or wrapper.
	Body, Result *Field
	// Unwrap names the list in Result whose first element is what was asked for.
	Unwrap string
	Paging *Paging

	segments []string
}

// Paging names the parameters and members of a paged list.
type Paging struct {
	Param, SizeParam string
	Numbered, InBody bool
	First, MaxSize   int
	// Elements is empty if a page is a bare array.
	Elements, Total, Pages, Next string
}

// New completes a generated table.
func New(routes []Route, shapes map[string]*Shape) *API {
	link := func(fields ...*Field) {
		for _, f := range fields {
			for ; f != nil; f = f.Input {
				f.Shape = shapes[f.Of]
			}
		}
	}
	for name, shape := range shapes {
		shape.Name = name
		for i := range shape.Fields {
			link(&shape.Fields[i])
		}
	}
	for i := range routes {
		routes[i].segments = split(routes[i].Path)
		link(routes[i].Body, routes[i].Result)
	}
	return &API{Routes: routes, Shapes: shapes}
}

func split(path string) []string { return strings.Split(strings.Trim(path, "/"), "/") }

func isParam(segment string) bool { return strings.HasPrefix(segment, "{") }

// Named returns the route of a generated function, or nil.
func (a *API) Named(name string) *Route {
	if i := slices.IndexFunc(a.Routes, func(r Route) bool { return r.Name == name }); i >= 0 {
		return &a.Routes[i]
	}
	return nil
}

// Match returns the route for a request, or nil. The path is still escaped, and
// ids are the unescaped values of its parameters. A literal segment wins over a
// parameter, but only if it is not escaped: "%24count" is an id. Of routes that
// share a path, the one with the most required query parameters present wins.
func (a *API) Match(method, path string, query url.Values) (best *Route, ids []string) {
	segments := split(path)
	for i := range a.Routes {
		if r := &a.Routes[i]; r.Method == method && r.fits(segments) && (best == nil || r.beats(best, query)) {
			best = r
		}
	}
	if best == nil {
		return nil, nil
	}
	for i, pattern := range best.segments {
		if isParam(pattern) {
			id, err := url.PathUnescape(segments[i])
			if err != nil {
				return nil, nil
			}
			ids = append(ids, id)
		}
	}
	return best, ids
}

// Has reports whether any method is served at an escaped path.
func (a *API) Has(path string) bool {
	segments := split(path)
	return slices.ContainsFunc(a.Routes, func(r Route) bool { return r.fits(segments) })
}

func (r *Route) fits(segments []string) bool {
	return slices.EqualFunc(r.segments, segments, func(pattern, segment string) bool {
		return pattern == segment || isParam(pattern) && segment != ""
	})
}

func (r *Route) beats(other *Route, query url.Values) bool {
	for i, segment := range r.segments {
		if isParam(segment) != isParam(other.segments[i]) {
			return !isParam(segment)
		}
	}
	return r.score(query) > other.score(query)
}

// score counts the required query parameters, or is -1 if one is missing.
func (r *Route) score(query url.Values) (n int) {
	for _, p := range r.Params {
		if p.Is(Required) && !p.Is(Header) {
			if !query.Has(p.Name) {
				return -1
			}
			n++
		}
	}
	return n
}

// Verb returns the first word of the route's name, such as "Get" or "Create".
func (r *Route) Verb() string {
	if i := strings.IndexFunc(r.Name[1:], unicode.IsUpper); i >= 0 {
		return r.Name[:i+1]
	}
	return r.Name
}

// IDNames returns the names of the path's parameters.
func (r *Route) IDNames() (names []string) {
	for _, segment := range r.segments {
		if isParam(segment) {
			names = append(names, strings.Trim(segment, "{}"))
		}
	}
	return names
}

// Fill returns the escaped path with one id for each parameter.
func (r *Route) Fill(ids []string) string {
	var path strings.Builder
	for _, segment := range r.segments {
		if isParam(segment) {
			segment, ids = url.PathEscape(ids[0]), ids[1:]
		}
		path.WriteString("/" + segment)
	}
	return path.String()
}

// Record returns the shape of what the route returns, inside any page or
// wrapper. It is nil if that is no object.
func (r *Route) Record() *Shape {
	result, member := r.Result, r.Unwrap
	if r.Paging != nil {
		member = r.Paging.Elements
	}
	if result != nil && member != "" {
		result = result.Shape.Field(member)
	}
	if result == nil {
		return nil
	}
	return result.Shape
}
