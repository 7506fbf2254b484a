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
	// complete means that the spec is written to this project's conventions, as a
	// copy of ours is. What it shares with ours is taken as it is written.
	complete bool

	taken      map[string]bool           // the package's identifiers
	components map[*yaml.Node]string     // the Go names of the named schemas
	shapes     map[*yaml.Node]*schema    // nil while a node is being worked out
	declared   map[string]*schema        // by Go name
	pages      map[string]string         // the names of bare pages, by element
	reserved   map[*schema][]string      // names that a struct's fields may not have
	pending    []func()                  // fills in the structs declared so far
	chosen     map[string]bool           // the Tags and Paths that matched
	givenAt    map[string]*yaml.Node     // where each Go name was asked for
	nodes      map[*schema]*yaml.Node    // where each field, struct and enum was written
	extended   map[*yaml.Node]*yaml.Node // the inherited property that a property adds members to
	failures   map[*yaml.Node]bool       // the schemas of failed replies
}

// Adapt returns the files of a package for a user's spec, and a warning for each
// thing that it left out or could not type. It is not safe for concurrent use.
func Adapt(source Source, opts Options) (files Files, warnings []string, err error) {
	d, err := readDocument(source, opts)
	if err != nil {
		return nil, nil, err
	}
	own, err := readOwnSpec(opts.Own, apis[opts.API].spec)
	if err != nil {
		return nil, nil, err
	}
	a := newAdapter(d, opts, own)
	a.checkReferences(a.root, false)
	if len(a.problems) == 0 {
		a.run()
	}
	if err := a.failure(); err != nil {
		return nil, a.warnings, err
	}
	p, err := newPackage(a.out)
	if err == nil {
		a.checkHeldBack()
		a.checkOverlays()
		if err := a.failure(); err != nil {
			return nil, a.warnings, err
		}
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

func (a *adapter) run() {
	a.readSettings()
	a.api.adapt(a)
	a.finishNames()
}

// checkHeldBack warns of a name that an overlay holds back, but that no model has.
// It is no error, since it may be that of an unknown member.
func (a *adapter) checkHeldBack() {
	for _, name := range children(lookup(a.root, "x-held-back")) {
		hasField := func(c entry[*schema]) bool { return c.Value.Properties.get(name.Value) != nil }
		if a.isOverlaid(name) && !slices.ContainsFunc(a.out.Components.Schemas, hasField) {
			a.warn(name, "no model has a field for %q, so only an unknown member of that name is held back", name.Value)
		}
	}
}

// readDocument returns a user's spec with its overlays applied.
func readDocument(source Source, opts Options) (*document, error) {
	switch {
	case apis[opts.API] == nil:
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
		name: source.Name, root: root, overlaid: map[*yaml.Node]origin{}, restated: map[*yaml.Node]bool{},
		places: map[*yaml.Node]place{}, children: map[place]*yaml.Node{}, reported: map[string]bool{},
	}
	for _, overlay := range opts.Overlays {
		if err := d.overlay(overlay); err != nil {
			return nil, err
		}
	}
	if prune := apis[opts.API].prune; prune != nil {
		prune(root)
	}
	d.index(root)
	return d, nil
}

func newAdapter(d *document, opts Options, own *ownSpec) *adapter {
	return &adapter{
		document: d, Options: opts, api: apis[opts.API], own: own, complete: textOf(d.root, "x-go-package") != "",
		taken: map[string]bool{}, components: map[*yaml.Node]string{}, shapes: map[*yaml.Node]*schema{},
		declared: map[string]*schema{}, pages: map[string]string{}, reserved: map[*schema][]string{}, chosen: map[string]bool{},
		givenAt: map[string]*yaml.Node{}, nodes: map[*schema]*yaml.Node{}, extended: map[*yaml.Node]*yaml.Node{},
	}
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
		Package: a.Package, api: a.own.Package, Lenient: a.own.Lenient, Merges: a.own.Merges, Time: a.own.Time,
		Underscored: a.own.Underscored,
		Imports:     slices.Clone(a.own.Imports), Pagings: map[string]*paging{},
		PackageDoc: fmt.Sprintf("Package %s was generated from a spec of %s.\n%s", a.Package, a.api.title, a.api.usage),
	}
	if lookup(a.root, "x-lenient") != nil {
		a.out.Lenient = said.Lenient
	}
	if lookup(a.root, "x-merges") != nil {
		a.out.Merges = said.Merges
	}
	if lookup(a.root, "x-underscored") != nil {
		a.out.Underscored = said.Underscored
	}
	// Only x-send-back lets through what our spec holds back.
	a.out.HeldBack = slices.Concat(a.own.HeldBack, said.HeldBack)
	if slices.Contains([]string{"millis", "gmt", "epoch"}, said.Time) {
		a.out.Time = said.Time
	} else if said.Time != "" {
		a.refuse(lookup(a.root, "x-time"), "this must be millis, gmt or epoch")
	}
	maps.Copy(a.out.Pagings, a.own.Pagings)
	maps.Copy(a.out.Pagings, said.Pagings)
	for name, style := range children(lookup(a.root, "x-pagings")) {
		for key, value := range children(style) {
			if _, unknown := cmp.Or(said.Pagings[name], &paging{}).Unknown[key]; unknown {
				a.refuse(value, "%s is not a key of a paging", key)
			}
		}
	}
	// An import runs code, so only the user's own overlay may ask for any.
	for _, n := range children(lookup(a.root, "x-go-imports")) {
		switch {
		case slices.Contains(a.out.Imports, n.Value) || slices.Contains(imports, n.Value):
		case ownQuery.MatchString(n.Value) || a.isOverlaid(n) && importPath.MatchString(n.Value):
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
		if key == "x-input" || !slices.Contains(extensions, key) {
			continue
		}
		if (&yaml.Node{Kind: yaml.MappingNode, Content: n.Content[i : i+2]}).Decode(into) != nil {
			a.refuse(value, "this is not a value that %s can have", key)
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
