package generator

import (
	"cmp"
	"path"
	"regexp"
	"slices"
	"strings"
)

func ocapi(name, title string) *api {
	return &api{
		title: title, usage: batchUsage, spec: "ocapi/" + name + ".yaml",
		adapt: func(a *adapter) {
			a.checkOCAPI(name)
			a.adaptOperations()
		},
		prefix: regexp.MustCompile(`^.*/dw/` + name + `/[^/]+/`),
		skipped: []skipRule{
			{regexp.MustCompile(`(^|/)\(`), "OCAPI refuses a batch that holds a multi-id path, so add one item for each id"},
			{regexp.MustCompile(`^(customers/auth(/|$)|customers/[^/]+/auth$|sessions$)`), loginReason},
		},
		unwanted: regexp.MustCompile(`(^|_)(query|filter|fault)$`),
		// These carry only custom attributes, of which the instance may have none.
		isRecord: func(name string) bool { return strings.HasSuffix(name, "_request") || name == "empty_body" },
		fault:    "fault", succeedsByDefault: true, joinsLists: true, lists: []string{"hits", "data"},
		refine: refineOCAPI, finish: finishOCAPI,
	}
}

var ocapiBase = regexp.MustCompile(`/dw/(shop|data)/`)

// checkOCAPI refuses the spec of the other API, whose documents have the same
// names and other types.
func (a *adapter) checkOCAPI(name string) {
	base := lookup(a.root, "basePath")
	for _, server := range children(lookup(a.root, "servers")) {
		base = cmp.Or(base, lookup(server, "url"))
	}
	if base == nil {
		return
	}
	if found := ocapiBase.FindStringSubmatch(base.Value); found != nil && found[1] != name {
		a.fail(base, "this is a spec of the API ocapi-%s, not ocapi-%s", found[1], name)
	}
}

var ocapiSearch = regexp.MustCompile(`_search(/\{[^/]*\})*$`)

func queryType(name string, skipPointer bool) *schema {
	return &schema{GoType: "ocapiquery." + name, SkipPointer: &skipPointer}
}

func refineOCAPI(a *adapter, op *located) {
	// Every result with hits inherits a list of data that is never sent.
	if a.listIn(op.result, "hits") && a.listIn(op.result, "data") && !a.isOurs(a.structOf(op.result)) {
		page := a.structOf(op.result)
		page.Properties = slices.DeleteFunc(page.Properties, func(e entry[*schema]) bool { return e.Key == "data" && e.Value.Items.Ref == "" })
	}
	if refine := op.param("query", "refine"); refine != nil && refine.Schema.Type == "array" {
		refine.Numbered, refine.Schema.MaxItems = true, 9
	}
	if op.method != "POST" || !ocapiSearch.MatchString(op.route) {
		return
	}
	// The path alone does not show that nothing is written.
	request := a.structOf(op.body)
	hasQuery := request != nil && request.Properties.get("query") != nil
	switch {
	case op.Access != "":
	case hasQuery && a.listIn(op.result, "hits"):
		op.Access = "read"
	default:
		a.warn(op.node, "this is taken for a write, since it does not take a query and return hits: an overlay can set x-access: read")
	}
	if !hasQuery || a.isOurs(request) {
		return
	}
	request.Model = "input"
	request.Required = append(request.Required, "query", "select")
	sorts := &schema{Type: "array", Items: queryType("Sort", false)}
	for _, typed := range []entry[*schema]{{"query", queryType("Query", true)}, {"select", queryType("Select", true)}, {"sorts", sorts}} {
		old := cmp.Or(request.Properties.get(typed.Key), &schema{})
		typed.Value.Description, typed.Value.GoName = old.Description, old.GoName
		request.Properties.set(typed.Key, typed.Value)
	}
}

// finishOCAPI adds what every OCAPI server takes and sends, and no spec shows.
func finishOCAPI(a *adapter, ops []*located) {
	pages := map[*schema]bool{}
	var records []*schema
	for _, op := range ops {
		a.addOCAPIParameters(op)
		if style := a.out.Pagings[op.Paging]; style != nil && a.structOf(op.result) != nil {
			pages[a.structOf(op.result)] = true
			records = append(records, a.structOf(op.result).Properties.get(style.Elements).Items)
		}
		records = append(records, op.body, op.result)
	}
	for _, s := range records {
		record := a.structOf(s)
		if record == nil || pages[record] || record.Model != "" || a.isOurs(record) || record.Properties.get("_resource_state") != nil {
			continue
		}
		record.Properties.set("_resource_state", &schema{
			Type: "string", Description: "The version of the record. A write that carries it is refused with a conflict if the record has changed since.",
		})
	}
	var flash *schema
	for _, c := range a.out.Components.Schemas {
		if c.Value.Enum != nil || pages[c.Value] || c.Value.Model != "" || a.isOurs(c.Value) {
			continue
		}
		c.Value.Custom = cmp.Or(c.Value.Custom, new("c_"))
		if version := c.Value.Properties.get("_v"); version != nil && !a.isOverlaid(lookup(a.nodes[version], "readOnly")) {
			version.ReadOnly = true // one that differs from the URL's is refused
		}
		if c.Value.Properties.get("order_total") != nil && c.Value.Properties.get("_flash") == nil && path.Base(a.api.spec) == "shop.yaml" {
			if flash == nil {
				flash = a.addFlash()
			}
			c.Value.Properties.set("_flash", &schema{Type: "array", Items: flash, ReadOnly: true, Description: "The list of warnings that came with a successful call."})
		}
	}
}

func (a *adapter) addFlash() *schema {
	return a.add(claim(a.taken, "Flash"), &schema{Description: "A warning about a basket or order.", Properties: ordered[*schema]{
		{"type", &schema{Type: "string"}}, {"message", &schema{Type: "string"}}, {"path", &schema{Type: "string"}}, {"details", &schema{}},
	}})
}

func (a *adapter) addOCAPIParameters(op *located) {
	add := func(p *parameter) *parameter {
		if op.param(p.In, p.Name) == nil {
			op.Parameters = append(op.Parameters, p)
		}
		return op.param(p.In, p.Name)
	}
	switch {
	case op.method == "GET":
		selector := add(&parameter{
			Name: "select", In: "query", Schema: &schema{Type: "string"}, Description: "The fields to return, such as (id,name), or (**) for all.",
		})
		if a.out.Pagings[op.Paging] == nil {
			return
		}
		if selector.Schema = queryType("Select", true); path.Base(a.api.spec) == "data.yaml" {
			selector.Default = cmp.Or(selector.Default, "(**)") // a list would hold only ids and links
		}
	case op.Access != "read" && a.structOf(op.body) == nil:
		add(&parameter{
			Name: "x-dw-resource-state", In: "header", GoName: "ResourceState", Schema: &schema{Type: "string"},
			Description: "The ResourceState of an earlier read. If it is set, the call is refused with a conflict if the record has changed since.",
		})
	}
}
