package generator

import (
	"regexp"
	"strings"
)

var identifier = regexp.MustCompile(`[\pL\pN_.]+`)

// placeTypes gives each type the resource in whose files it is written. That is
// the first resource that takes or returns it, or else the only one that holds it
// at any depth. The others go to rest.
func (p *goPackage) placeTypes(rest string) {
	byName := map[string]*goType{}
	for _, t := range p.types {
		byName[t.Key] = t.Value
	}
	named := func(exprs ...string) (types []*goType) {
		for _, name := range identifier.FindAllString(strings.Join(exprs, " "), -1) {
			if t := byName[name]; t != nil {
				types = append(types, t)
			}
		}
		return types
	}
	placed := map[*goType]bool{}
	place := func(resource string, exprs ...string) {
		for _, t := range named(exprs...) {
			if !placed[t] {
				t.Resource, placed[t] = resource, true
			}
		}
	}
	for _, t := range p.types {
		if t.Value.ResourceType != "" {
			place(t.Value.ResourceType, t.Key, p.idTypes.get(t.Value.ResourceType))
		}
	}
	for _, o := range p.operations {
		place(o.Resource, o.Result)
		place(o.Resource, o.Arguments...)
		if t := byName[o.Result]; t != nil && t.Page != nil {
			place(o.Resource, t.Page.Element)
		}
	}
	var spread func(resource string, fields ordered[*goField])
	spread = func(resource string, fields ordered[*goField]) {
		for _, f := range fields {
			for _, t := range named(f.Value.Type) {
				if placed[t] || t.Resource == resource || t.Resource == rest {
					continue
				}
				if t.Resource == "" {
					t.Resource = resource
				} else {
					t.Resource = rest
				}
				spread(t.Resource, t.Fields)
			}
		}
	}
	for _, o := range p.operations {
		spread(o.Resource, o.params)
	}
	for _, t := range p.types {
		if placed[t.Value] {
			spread(t.Value.Resource, t.Value.Fields)
		}
	}
	for _, t := range p.types {
		if t.Value.Resource == "" {
			t.Value.Resource = rest
		}
	}
}
