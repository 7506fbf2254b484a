package generator

import (
	"cmp"
	"strings"
)

// goPage is what makes a type a batch.Page. The members are the Go names of its
// fields, and Elements is empty for a bare array.
type goPage struct {
	Element                      string
	Elements, Total, Pages, Next string
	LastWithoutNext              bool
	// Last links to the last page, whose number is counted from First in Param.
	Last, Param string
	First       int

	style *paging
}

// page returns the result type of a paged operation. A response that is a bare
// array gets a named type, which can have a page's methods.
func (p *goPackage) page(id string, response *schema, style *paging) string {
	if response == nil {
		p.fail("%s is paged, and has no result", id)
		return ""
	}
	if response.Type != "array" {
		t := p.use(response, reading).model
		if t == nil {
			p.fail("%s is paged, so its result must be an array or an object", id)
			return ""
		}
		return p.paged(id, t, style)
	}
	element := p.use(response.Items, reading).expr
	name := cmp.Or(response.GoTypeName, element+"Page")
	if t := p.types.get(name); t != nil && t.Page != nil && t.Page.Element == element {
		return p.paged(id, t, style)
	}
	if p.Components.Schemas.get(name) != nil || p.types.get(name) != nil {
		p.fail("the page of %s cannot be called %s: give its schema an x-go-type-name", id, name)
		return name
	}
	if style.Elements != "" {
		p.fail("%s is paged with its elements in %q, so its result must be an object", id, style.Elements)
	}
	p.types.set(name, &goType{
		Name: name, Doc: name + " is one page of a list of [" + element + "].", underlying: "[]" + element, Methods: true,
		Page: &goPage{Element: element, style: style},
	})
	return name
}

func (p *goPackage) paged(id string, t *goType, style *paging) string {
	if t.Page != nil {
		if have := t.Page.style; [4]string{have.Elements, have.Total, have.Pages, have.Next} != [4]string{style.Elements, style.Total, style.Pages, style.Next} ||
			have.LastWithoutNext != style.LastWithoutNext || have.Last != style.Last {
			p.fail("%s shares the page %s with a paging of another shape", id, t.Name)
		}
		return t.Name
	}
	field := func(member, typePrefix string) *goField {
		f := t.Fields.get(member)
		if member != "" && (f == nil || !strings.HasPrefix(f.Type, typePrefix)) {
			p.fail("%s: the page %s needs a member %q of type %s...", id, t.Name, member, typePrefix)
		}
		return cmp.Or(f, &goField{})
	}
	elements := field(cmp.Or(style.Elements, "elements"), "[]")
	t.Page = &goPage{
		Element: strings.TrimPrefix(elements.Type, "[]"), Elements: elements.Name,
		Total: field(style.Total, "*int").Name, Pages: field(style.Pages, "*int").Name, Next: field(style.Next, "").Name,
		LastWithoutNext: style.LastWithoutNext, style: style,
	}
	if last := t.Fields.get(style.Last); last != nil && last.Type == "*scalar.Link" {
		t.Page.Last, t.Page.Param, t.Page.First = last.Name, style.Param, style.First
	}
	return t.Name
}
