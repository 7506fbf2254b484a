package generator

import (
	"cmp"
	"fmt"
	"go/token"
	"net/http"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// goOperation is one generated function. Its exported members serve the
// templates, and most are Go expressions.
type goOperation struct {
	API       string
	Name, Doc string
	Path      string
	// PathMayFail means that Path needs a variable err.
	PathMayFail bool
	Arguments   []string
	Body        string
	Result      string
	Access      string
	Idempotent  string
	Creates     bool
	// Guarded holds the members that a body that comes from a read must not leave out.
	Guarded []string
	Unwrap  string
	Paging  *paging
	Fixed   ordered[string]

	// Resource names the files that the operation is written to.
	Resource string

	method string
	params ordered[*goField] // by "in name"
}

func (p *goPackage) addOperations() {
	for _, item := range p.Paths {
		route, _, _ := strings.Cut(strings.TrimPrefix(item.Key, "/"), "#")
		for method, op := range item.Value.operations() {
			p.addOperation(method, route, item.Value.Parameters, op)
		}
	}
}

func (p *goPackage) addOperation(method, route string, shared []*parameter, op *operation) {
	if !token.IsIdentifier(op.ID) || !token.IsExported(op.ID) || op.Summary == "" {
		p.fail("%s %s needs a summary, and an operationId that is an exported Go name", method, route)
		return
	}
	o := &goOperation{API: cmp.Or(p.api, p.Package), Name: op.ID, method: method, Unwrap: op.Unwrap, Paging: p.Pagings[op.Paging]}
	parameters := slices.Concat(shared, op.Parameters)
	if o.Resource, _, _ = strings.Cut(route, "/"); len(op.Tags) > 0 {
		o.Resource = op.Tags[0]
	}
	if o.Paging == nil && op.Paging != "" {
		p.fail("%s: x-pagings has no %q", op.ID, op.Paging)
	}
	ids := map[string]*parameter{}
	for _, param := range parameters {
		if param.Ref != "" {
			if param = p.Components.Parameters.get(path.Base(param.Ref)); param == nil {
				p.fail("%s refers to a parameter that is not in the components", op.ID)
				continue
			}
		}
		p.hoist(&param.Schema, op.ID+cmp.Or(param.GoName, exported(param.Name)), param.Description)
		switch {
		case param.In == "path":
			ids[param.Name] = param
		case param.In == "query" && param.Required && param.Schema != nil && param.Schema.Const != nil:
			o.Fixed.set(param.Name, *param.Schema.Const)
		default:
			o.params.set(param.In+" "+param.Name, p.parameter(op.ID, param))
		}
	}
	p.checkNames(op.ID+"Params", o.params)
	p.setPath(o, route, ids)
	body := p.setBody(o, op)
	p.setResult(o, op)
	p.setSafety(o, op, body)
	p.checkPaging(o, body)

	o.Doc = fmt.Sprintf("%s %s\n\n%s\n\nIt sends %s %s. The params may be nil.", op.ID, lowerFirst(op.Summary), op.Description, method, route)
	o.Doc = regexp.MustCompile(`\n{3,}`).ReplaceAllString(o.Doc, "\n\n")
	o.Doc += safetyDoc(o, op)
	if o.Paging != nil {
		o.Doc += " [batch.All] reads every page."
	}
	p.operations = append(p.operations, o)
}

// schemaOf returns the schema of a body or response, or nil if it has none.
func (p *goPackage) schemaOf(c *content, components ordered[*content], name string) *schema {
	if c != nil && c.Ref != "" {
		name, c = path.Base(c.Ref), components.get(path.Base(c.Ref))
	}
	if c == nil || len(c.Content) == 0 {
		return nil
	}
	p.hoist(&c.Content[0].Value.Schema, name, "")
	return cmp.Or(c.Content[0].Value.Schema, &schema{})
}

// setBody returns the body's model, if it is one.
func (p *goPackage) setBody(o *goOperation, op *operation) *goType {
	o.Body = "nil"
	s := p.schemaOf(op.RequestBody, p.Components.RequestBodies, op.ID+"Body")
	if s == nil {
		return nil
	}
	u := p.use(s, writing)
	if u.wire != nil {
		p.fail("%s: a body of type %s must be inside an object", op.ID, u.expr)
	}
	o.Arguments, o.Body = append(o.Arguments, "body "+u.expr), "body"
	if strings.HasPrefix(u.expr, "[]") {
		o.Body = "model.List(body)"
	}
	return u.model
}

func (p *goPackage) setResult(o *goOperation, op *operation) {
	var s *schema
	for _, response := range op.Responses {
		if s == nil && strings.HasPrefix(response.Key, "2") {
			s = p.schemaOf(response.Value, p.Components.Responses, op.ID+"Result")
		}
	}
	if op.Unwrap != "" {
		s = p.unwrapped(op, s)
	}
	switch {
	case o.Paging != nil:
		o.Result = p.page(op.ID, s, o.Paging)
	case s == nil:
		o.Result = "batch.NoContent"
	default:
		u := p.use(s, reading)
		if o.Result = u.expr; u.wire != nil {
			p.fail("%s: a result of type %s must be inside an object", op.ID, u.expr)
		}
	}
}

// unwrapped returns the schema of an element of the list that x-unwrap names.
func (p *goPackage) unwrapped(op *operation, reply *schema) *schema {
	if reply != nil {
		if list := p.merged(reply).Properties.get(op.Unwrap); list != nil && list.Items != nil {
			return list.Items
		}
	}
	p.fail("%s: the result has no list %q to unwrap", op.ID, op.Unwrap)
	return nil
}

func (p *goPackage) setSafety(o *goOperation, op *operation, body *goType) {
	switch {
	case op.Access == "read" || op.Access == "" && o.method == http.MethodGet:
		o.Access = "driver.Read"
	case op.Access == "write" || op.Access == "":
		o.Access = "driver.Write"
	default:
		p.fail("%s: x-access is %q, and must be read or write", op.ID, op.Access)
	}
	o.Creates = op.creates(o.method)
	for _, member := range op.Guarded {
		if body == nil || body.Fields.get(member) == nil {
			p.fail("%s: the body has no writable member %q", op.ID, member)
			continue
		}
		body.guarded = append(body.guarded, member)
	}
	o.Guarded = op.Guarded
	var unset []string
	for _, member := range op.IdempotentUnless {
		if body == nil || body.Fields.get(member) == nil && !slices.Contains(op.inheritedUnless, member) {
			p.fail("%s: the body has no writable member %q", op.ID, member)
			continue
		}
		unset = append(unset, strconv.Quote(member))
	}
	if unset != nil {
		o.Idempotent = "model.Omits(&body, " + strings.Join(unset, ", ") + ")"
	} else if op.Idempotent {
		o.Idempotent = "true"
	}
}

// creates reports whether each call adds a record. In our own specs the verb says so.
func (op *operation) creates(method string) bool {
	return method == http.MethodPost && *cmp.Or(op.Creates, new(strings.HasPrefix(op.ID, "Create")))
}

// safetyDoc says when a write is sent again, and where the method misleads.
func safetyDoc(o *goOperation, op *operation) string {
	switch {
	case o.Access == "driver.Read" && o.method == http.MethodGet:
		return ""
	case o.Access == "driver.Read":
		return " It only reads."
	case len(op.IdempotentUnless) > 0:
		return "\n\nAfter an unknown outcome it is sent again, unless the body sets " + strings.Join(op.IdempotentUnless, " or ") + "."
	case op.Idempotent:
		return "\n\nAfter an unknown outcome it is sent again."
	}
	return "\n\nIt is a write that is not sent again after an unknown outcome."
}

func (p *goPackage) checkPaging(o *goOperation, body *goType) {
	if o.Paging == nil {
		return
	}
	if o.Access != "driver.Read" || o.Paging.Param == "" || o.Paging.Size <= 0 {
		p.fail("%s is paged, so it must be a read (x-access), and its paging needs a param and a size", o.Name)
	}
	for _, name := range []string{o.Paging.Param, o.Paging.SizeParam} {
		inBody := body != nil && body.Fields.get(name) != nil
		if name != "" && (o.Paging.InBody && !inBody || !o.Paging.InBody && o.params.get("query "+name) == nil) {
			p.fail("%s is paged by %q, which it does not take", o.Name, name)
		}
	}
}
