package generator

import (
	"cmp"
	"errors"
	"fmt"
	"go/token"
	"io/fs"
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"
)

// Options say how to generate a package from a user's spec.
type Options struct {
	// API is one of [APIs].
	API     string
	Package string
	// Overlays are applied to the spec in order, before anything else.
	Overlays []Source
	// Tags and Paths choose the operations that have one of the tags, or lie at
	// or below one of the paths. Without either, all are chosen.
	Tags, Paths []string
	// Own holds this project's specs, which supply what the user's does not say.
	Own fs.FS
}

// adapter turns a user's spec, which may be any OpenAPI and is not trusted, into
// one that follows this project's conventions. Only the adapter has to be
// careful: what it hands on has valid names that do not clash, and plain text.
type adapter struct {
	*document
	Options
	api *api
	own *ownSpec
	out *spec
	// complete means that the spec is written to this project's conventions, so
	// that a trait which it lacks is meant to be absent.
	complete bool

	taken      map[string]bool        // the package's identifiers
	components map[*yaml.Node]string  // the Go names of the named schemas
	shapes     map[*yaml.Node]*schema // nil while a node is being worked out
	declared   map[string]*schema     // by Go name
	pages      map[string]string      // the names of bare pages, by element
	reserved   map[*schema][]string   // names that a struct's fields may not have
	pending    []func()               // fills in the structs declared so far
	chosen     map[string]bool        // the Tags and Paths that matched
}

// Adapt returns the files of a package for a user's spec, and a warning for each
// thing that it left out or could not type. It is not safe for concurrent use.
func Adapt(source Source, opts Options) (files Files, warnings []string, err error) {
	a, err := newAdapter(source, opts)
	if err != nil {
		return nil, nil, err
	}
	if a.checkReferences(a.root, false); len(a.problems) == 0 {
		a.readSettings()
		a.api.adapt(a)
		a.finishNames()
	}
	if err := a.failure(); err != nil {
		return nil, a.warnings, err
	}
	p, err := newPackage(a.out)
	if err == nil {
		p.placeTypes("shared")
		files, err = p.files()
	}
	if err != nil {
		return nil, a.warnings, fmt.Errorf("%s: %w", source.Name, err)
	}
	// The name doc.go is left to the user.
	files["doc.gen.go"] = files["doc.go"]
	delete(files, "doc.go")
	return files, a.warnings, nil
}

func newAdapter(source Source, opts Options) (*adapter, error) {
	vendor := apis[opts.API]
	switch {
	case vendor == nil:
		return nil, fmt.Errorf("there is no API %q: choose one of %s", opts.API, strings.Join(APIs(), ", "))
	case !token.IsIdentifier(opts.Package) || opts.Package == "_":
		return nil, fmt.Errorf("%q cannot be the name of a Go package", opts.Package)
	}
	root, err := readTree(source.Text)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", source.Name, err)
	}
	if version := cmp.Or(textOf(root, "openapi"), textOf(root, "swagger")); version == "" {
		return nil, fmt.Errorf("%s:%d: this is not an OpenAPI or Swagger spec: it has neither `openapi` nor `swagger` at the top", source.Name, root.Line)
	} else if !regexp.MustCompile(`^(2|2\.0|3(\.\d+)*)$`).MatchString(version) {
		return nil, fmt.Errorf("%s:%d: the version %q is not Swagger 2 or OpenAPI 3", source.Name, root.Line, version)
	}
	d := &document{
		name: source.Name, root: root, overlaid: map[*yaml.Node]string{},
		places: map[*yaml.Node]place{}, children: map[place]*yaml.Node{}, reported: map[string]bool{},
	}
	for _, overlay := range opts.Overlays {
		if err := d.overlay(overlay); err != nil {
			return nil, err
		}
	}
	if vendor.prune != nil {
		vendor.prune(root)
	}
	d.index(root)
	own, err := readOwnSpec(opts.Own, vendor.spec)
	return &adapter{
		document: d, Options: opts, api: vendor, own: own, complete: textOf(root, "x-go-package") != "",
		taken: map[string]bool{}, components: map[*yaml.Node]string{}, shapes: map[*yaml.Node]*schema{},
		declared: map[string]*schema{}, pages: map[string]string{}, reserved: map[*schema][]string{}, chosen: map[string]bool{},
	}, err
}

var (
	importPath = regexp.MustCompile(`^[\w.~/-]+$`)
	ownQuery   = regexp.MustCompile(`^` + regexp.QuoteMeta(module) + `/query/[a-z]+$`)
)

// readSettings starts the result from the keys at the top of the spec.
func (a *adapter) readSettings() {
	var said spec
	a.readExtensions(a.root, &said)
	a.out = &spec{
		Package: a.Package, api: a.own.Package, Lenient: a.own.Lenient, Merges: a.own.Merges, HeldBack: a.own.HeldBack, Time: a.own.Time,
		Imports: slices.Clone(a.own.Imports), Pagings: map[string]*paging{},
		PackageDoc: fmt.Sprintf("Package %s was generated from a spec of %s.\n%s", a.Package, a.api.title, a.api.usage),
	}
	if lookup(a.root, "x-lenient") != nil {
		a.out.Lenient = said.Lenient
	}
	if lookup(a.root, "x-merges") != nil {
		a.out.Merges = said.Merges
	}
	if said.HeldBack != nil {
		a.out.HeldBack = said.HeldBack
	}
	if slices.Contains([]string{"millis", "gmt", "epoch"}, said.Time) {
		a.out.Time = said.Time
	} else if said.Time != "" {
		a.refuse(lookup(a.root, "x-time"), "this must be millis, gmt or epoch")
	}
	maps.Copy(a.out.Pagings, a.own.Pagings)
	maps.Copy(a.out.Pagings, said.Pagings)
	// An import runs code, so only the user's own overlay may ask for any.
	for _, n := range children(lookup(a.root, "x-go-imports")) {
		switch _, overlaid := a.overlaid[n]; {
		case slices.Contains(a.out.Imports, n.Value) || slices.Contains(imports, n.Value):
		case ownQuery.MatchString(n.Value) || overlaid && importPath.MatchString(n.Value):
			a.out.Imports = append(a.out.Imports, n.Value)
		default:
			a.refuse(n, "%q is not an import path given in an overlay", n.Value)
		}
	}
}

// readExtensions decodes the x- keys that this generator knows into a struct.
func (a *adapter) readExtensions(n *yaml.Node, into any) {
	for i := 0; n.Kind == yaml.MappingNode && i < len(n.Content); i += 2 {
		key, value := n.Content[i].Value, n.Content[i+1]
		_, overlaid := a.overlaid[value]
		switch {
		case key == "x-input":
		case slices.Contains(extensions, key):
			if (&yaml.Node{Kind: yaml.MappingNode, Content: n.Content[i : i+2]}).Decode(into) != nil {
				a.refuse(value, "this is not a value that %s can have", key)
			}
		case overlaid && strings.HasPrefix(key, "x-"):
			a.warn(value, "%s means nothing to this generator", key)
		}
	}
}

// chooses reports whether the user asked for an operation.
func (a *adapter) chooses(op *located) bool {
	chosen := len(a.Tags)+len(a.Paths) == 0
	for _, tag := range children(lookup(op.node, "tags")) {
		if slices.Contains(a.Tags, tag.Value) {
			a.chosen["tag "+tag.Value], chosen = true, true
		}
	}
	for _, prefix := range a.Paths {
		if liesBelow(op.route, prefix) || liesBelow(op.path, prefix) {
			a.chosen["path "+prefix], chosen = true, true
		}
	}
	return chosen
}

// liesBelow reports whether a route starts with the segments of a pattern, in
// which * matches anything within a segment, and any {name} matches any other.
func liesBelow(route, pattern string) bool {
	split := func(s string) []string { return strings.Split(strings.Trim(anonymous(s), "/"), "/") }
	have, want := split(route), split(pattern)
	if len(have) < len(want) {
		return false
	}
	matched, _ := path.Match(strings.Join(want, "/"), strings.Join(have[:len(want)], "/"))
	return matched
}

// anonymous drops the names of a route's parameters.
func anonymous(route string) string { return placeholder.ReplaceAllString(route, "{}") }

// failure returns what stops the generation, if anything does.
func (a *adapter) failure() error {
	const most = 20
	if len(a.problems) > most {
		return errors.Join(append(a.problems[:most:most], fmt.Errorf("and %d more", len(a.problems)-most))...)
	}
	if len(a.problems) > 0 {
		return errors.Join(a.problems...)
	}
	for _, choice := range []entry[[]string]{{"tag", a.Tags}, {"path", a.Paths}} {
		for _, value := range choice.Value {
			if !a.chosen[choice.Key+" "+value] {
				return fmt.Errorf("%s: no operation has the %s %q", a.name, choice.Key, value)
			}
		}
	}
	if len(a.out.Paths)+len(a.out.Components.Schemas) == 0 {
		return fmt.Errorf("%s: the spec has nothing to generate for %s", a.name, a.api.title)
	}
	return nil
}
