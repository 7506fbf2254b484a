package generator

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// styles lists the OpenAPI styles of each location, the default first.
var styles = map[string][]string{
	"query":  {"form", "spaceDelimited", "pipeDelimited", "deepObject"},
	"header": {"simple"},
	"path":   {"simple", "label", "matrix"},
}

func (p *goPackage) parameter(id string, param *parameter) *goField {
	if param.Schema == nil || styles[param.In] == nil {
		p.fail("%s: the parameter %s needs a schema, and must be in the path, query or header", id, param.Name)
		return &goField{}
	}
	u := p.use(param.Schema, writing)
	// A required number keeps its pointer, so that 0 is not taken for unset.
	f := newField(cmp.Or(param.GoName, exported(param.Name)), param.Description, u, p.skipsPointer(param.Schema, param.Required && p.basic(u) == "string"))
	if param.Required {
		f.Doc += " It is required."
	}
	if param.Default != "" {
		f.Doc += fmt.Sprintf(" If it is not set, %q is sent.", param.Default)
	}
	f.Tag = p.paramTag(id, param, u)
	return f
}

// basic returns the underlying type of an enum, and any other type as it is.
func (p *goPackage) basic(u typeUse) string {
	if t := p.types.get(u.expr); t != nil {
		return t.underlying
	}
	return u.expr
}

// paramTag returns the Go literal that describes a parameter to package model.
func (p *goPackage) paramTag(id string, param *parameter, u typeUse) string {
	if u.model != nil {
		p.fail("%s: the parameter %s cannot be a model", id, param.Name)
	}
	list, entries := strings.HasPrefix(u.expr, "[]"), strings.HasPrefix(u.expr, "map[")
	style, explode := param.Style, ""
	if param.Explode != nil && (list || entries) && !param.Numbered {
		explode = strconv.FormatBool(*param.Explode)
	}
	switch {
	case style == styles[param.In][0] || param.Numbered:
		style = ""
	case style == "":
	case !slices.Contains(styles[param.In], style), style == "deepObject" && !entries, strings.HasSuffix(style, "Delimited") && !list:
		p.fail("%s: the parameter %s cannot have the style %q", id, param.Name, style)
	case style == "deepObject":
		explode = "true"
	}
	if list && param.In == "query" && explode == "" && style == "" && !param.Numbered {
		p.fail("%s: the list %s needs `explode: false` to be joined with commas, or `explode: true` to be repeated", id, param.Name)
	}
	wire := slices.Clone(u.wire)
	if param.Numbered {
		wire = append(wire, "numbered")
	}
	if param.Schema != nil && param.Schema.MaxItems > 0 {
		wire = append(wire, "max="+strconv.Itoa(param.Schema.MaxItems))
	}
	if param.Required && param.In != "path" {
		wire = append(wire, "required")
	}
	tag := fmt.Sprintf("%s:%q", param.In, param.Name) + optionalTag("style", style) + optionalTag("explode", explode) +
		optionalTag("wire", strings.Join(wire, ",")) + optionalTag("default", param.Default)
	return fmt.Sprintf("%#q", tag)
}

var (
	unreserved  = regexp.MustCompile(`^[\w.~-]+$`)
	placeholder = regexp.MustCompile(`\{([^{}/]+)\}`)
)

// pathExpr builds the Go expression of a path.
type pathExpr struct {
	operands []string
	literal  string   // text that is not yet an operand
	segments []string // arguments of a batch.Path that is not yet an operand
}

func (e *pathExpr) flush() {
	if e.literal != "" {
		e.operands, e.literal = append(e.operands, strconv.Quote(e.literal)), ""
	}
	if e.segments != nil {
		e.operands, e.segments = append(e.operands, "batch.Path("+strings.Join(e.segments, ", ")+")"), nil
	}
}

func (e *pathExpr) text(text string) {
	if e.segments != nil {
		e.flush()
	}
	e.literal += text
}

// setPath writes the path as calls of batch.Path for whole segments, joined by
// the literal text that must not be escaped and by parameters that have a style.
func (p *goPackage) setPath(o *goOperation, route string, ids map[string]*parameter) {
	var e pathExpr
	for i, segment := range strings.Split(route, "/") {
		whole := p.wholeSegment(o, segment, ids)
		if i > 0 && (whole == "" || e.segments == nil) {
			e.text("/")
		}
		if whole != "" {
			e.segments = append(e.segments, whole)
			continue
		}
		names := placeholder.FindAllStringSubmatch(segment, -1)
		for j, text := range placeholder.Split(segment, -1) {
			if e.text(text); j == len(names) {
				break
			}
			param := ids[names[j][1]]
			if param == nil {
				p.fail("%s has no parameter %s", o.Name, names[j][0])
				return
			}
			name, u := p.pathArgument(o, param)
			e.flush()
			e.operands = append(e.operands, "model.PathParam("+name+", "+p.paramTag(o.Name, param, u)+", &err)")
			o.PathMayFail = true
		}
	}
	e.flush()
	o.Path = strings.Join(e.operands, " + ")
}

// wholeSegment returns an argument for batch.Path, if that can write the segment.
func (p *goPackage) wholeSegment(o *goOperation, segment string, ids map[string]*parameter) string {
	if unreserved.MatchString(segment) {
		return strconv.Quote(segment)
	}
	param := ids[strings.Trim(segment, "{}")]
	if param == nil || segment != "{"+param.Name+"}" || param.Style != "" && param.Style != "simple" {
		return ""
	}
	switch name, u := p.pathArgument(o, param); {
	case u.expr == "string":
		return name
	case slices.Contains([]string{"string", "int", "int64"}, p.basic(u)):
		return "fmt.Sprint(" + name + ")"
	}
	return ""
}

func (p *goPackage) pathArgument(o *goOperation, param *parameter) (string, typeUse) {
	name, u := cmp.Or(param.GoName, argument(param.Name)), p.use(param.Schema, writing)
	if !slices.Contains(o.Arguments, name+" "+u.expr) {
		o.Arguments = append(o.Arguments, name+" "+u.expr)
	}
	return name, u
}
