package ocapi_test

import (
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/internal/test/samples"
)

// exceptions are the differences from the published specs that are meant.
var exceptions = map[string]string{
	`^get /\w+/\(\{ids\}\): only published$`:                         "a batch refuses a list of ids: add an item for each",
	`^\w+ /(customers/(\{\w+\}/)?auth\S*|sessions): only published$`: "logins, which answer in headers and take other credentials than a batch",

	`\._resource_state: not published$|\._flash: not published$`:            "documents carry them, but the specs model no metadata",
	` parameter (select|x-dw-resource-state): not published$`:               "they apply to every resource, and are seldom listed",
	`^ReplaceABTest parameter x-dw-validate-existing: not published$`:       "only its description names it",
	`^\w+(Hits|Page|Result)\.(select|expand): not published$`:               "most pages echo them, so all have the fields",
	`^\w+(Hits|Page)\.data: only published$`:                                "an untyped twin of hits",
	`\.db_start_record_: only published$`:                                   "internal to the server",
	`^(FolderAssignment|Locale|SlotConfiguration)(Input)?\.(200|default): `: "the published file has 200 where it means default",

	`^(Basket|Order)\.(grouped_tax_items|tax_rounded_at_group|temporary_basket|guest): not published$`:   "newer than 20.4",
	`^(Product.price_per_unit|ImageGroup.variation_value|Category.parent_category_tree): not published$`: "newer than 20.4",
	`^(Customer\.(visit_id|hashed_login)|CreateBasket parameter temporary): not published$`:              "newer than 20.4",
	`^User.password: only published$`:             "it is only written",
	`^JobExecution.log_file_name: not published$`: "instances send it",
	`^(Flash|FlashDetails|GroupedTax|CategoryStep|JobExecutionRequest|JobParameterInput): compared with nothing$`: "reached only through other exceptions",

	`^(OrderRequest|BasketChange|PriceAdjustmentChange)\.\w+: only published$`: "the vendor says that the server passes over the other members",
	`^ReplaceBasket\w+AddressWithSaved body: `:                                 "the server refuses a body beside customer_address_id",
	`^CreateBasketItems body: is \[\]ProductItemInput, published as obj`:       "the server takes an array",
	`^CreateJobExecution body: is JobExecutionRequest, published as str`:       "the spec passes the job's JSON through as text",
	`^(Product|ProductHits)\.fetch_date: is int64, published as int32$`:        "a time stamp outgrows 32 bits",
}

// published is a spec in Swagger 2 or OpenAPI 3.
type published struct {
	Paths       map[string]map[string]json.RawMessage
	Definitions map[string]*node
	Components  struct{ Schemas, RequestBodies map[string]*node }

	operations map[string]*node
}

// node is a schema, parameter, body, response or operation.
type node struct {
	Ref                            string `json:"$ref"`
	Type, Format, Name, In         string
	Enum                           []any
	Required                       any
	Items, Schema, RequestBody     *node
	AdditionalProperties           *node
	AllOf, Parameters              []*node
	Properties, Content, Responses map[string]*node
}

// UnmarshalJSON takes the schemas true and false as {}.
func (n *node) UnmarshalJSON(data []byte) error {
	if data[0] != '{' {
		return nil
	}
	type plain node
	return json.Unmarshal(data, (*plain)(n))
}

func readPublished(t *testing.T, name string) *published {
	var p published
	require.NoError(t, json.Unmarshal(samples.Read(t, name), &p))
	if p.Definitions == nil {
		p.Definitions = p.Components.Schemas
	}
	return &p
}

// schema follows references and wrappers to a schema, or to nil.
func (p *published) schema(n *node) *node {
	switch {
	case n == nil:
		return nil
	case strings.Contains(n.Ref, "/requestBodies/"):
		return p.schema(p.Components.RequestBodies[path.Base(n.Ref)])
	case n.Ref != "":
		return p.schema(p.Definitions[path.Base(n.Ref)])
	case n.Schema != nil:
		return p.schema(n.Schema)
	case n.Content != nil:
		return p.schema(n.Content["application/json"])
	case len(n.AllOf) == 1:
		return p.schema(n.AllOf[0])
	}
	return n
}

var pathParameter = regexp.MustCompile(`\{\w+\}`)

// operation takes a path with {} for each parameter.
func (p *published) operation(t *testing.T, method, route string) *node {
	if p.operations == nil {
		p.operations = map[string]*node{}
		for key, item := range p.Paths {
			var shared []*node
			if item["parameters"] != nil {
				require.NoError(t, json.Unmarshal(item["parameters"], &shared))
			}
			for method, text := range item {
				var op node
				require.NoError(t, json.Unmarshal(text, &op))
				op.Parameters = append(op.Parameters, shared...)
				p.operations[method+pathParameter.ReplaceAllString(key, "{}")] = &op
			}
		}
	}
	return p.operations[method+route]
}

// comparison walks our types and the published schemas side by side.
type comparison struct {
	ours    *generated
	theirs  *published
	visited map[string][]*node
	found   []string
}

func (c *comparison) report(format string, args ...any) {
	c.found = append(c.found, fmt.Sprintf(format, args...))
}

func differences(t *testing.T, ours *generated, theirs *published) []string {
	c := &comparison{ours: ours, theirs: theirs, visited: map[string][]*node{}}
	for _, op := range ours.operations {
		if other := theirs.operation(t, op.method, op.path); other != nil {
			c.operation(op, other)
		} else {
			c.report("%s: %s %s is not published", op.name, op.method, op.path)
		}
	}
	for route, item := range theirs.Paths {
		for method := range item {
			if method != "parameters" {
				c.coverage(t, method, route)
			}
		}
	}
	for name := range ours.structs {
		if c.visited[name] == nil && !strings.HasSuffix(name, "Params") {
			c.report("%s: compared with nothing", name)
		}
	}
	slices.Sort(c.found)
	return slices.Compact(c.found)
}

// coverage reports a published operation that we lack, and the parameters that
// none of our functions for it has.
func (c *comparison) coverage(t *testing.T, method, route string) {
	plain := pathParameter.ReplaceAllString(route, "{}")
	var have []string
	for _, op := range c.ours.operations {
		if op.method == method && op.path == plain {
			have = append(have, op.literals...)
			for _, f := range c.ours.structs[op.name+"Params"] {
				have = append(have, f.tag.Get("query")+f.tag.Get("header"))
			}
		}
	}
	if have == nil {
		c.report("%s %s: only published", method, route)
		return
	}
	for _, p := range c.theirs.operation(t, method, plain).Parameters {
		if p.In != "path" && p.In != "body" && !slices.Contains(have, p.Name) {
			c.report("%s %s parameter %s: only published", method, route, p.Name)
		}
	}
}

func (c *comparison) operation(op operation, other *node) {
	body, parameters := other.RequestBody, map[string]*node{}
	for _, p := range other.Parameters {
		parameters[p.In+" "+p.Name] = p
		if p.In == "body" {
			body = p
		}
	}
	for _, f := range c.ours.structs[op.name+"Params"] {
		in := "query"
		if f.tag.Get(in) == "" {
			in = "header"
		}
		c.value(op.name+" parameter "+f.tag.Get(in), f.typ, parameters[in+" "+f.tag.Get(in)])
	}
	if op.body != "" || body != nil {
		c.value(op.name+" body", op.body, body)
	}
	if op.result != "batch.NoContent" || other.Responses["204"] == nil {
		c.value(op.name+" result", op.result, cmp.Or(other.Responses["200"], other.Responses["default"]))
	}
}

// wireTypes gives the published type that each Go type stands for.
var wireTypes = map[string]string{
	"string": "string", "bool": "boolean", "int": "int32", "int64": "int64", "float64": "double",
	"scalar.Decimal": "double", "scalar.Date": "date", "time.Time": "date-time",
	"scalar.Secret": "string", "ocapiquery.Select": "string", "ocapiquery.Query": "object", "ocapiquery.Sort": "object",
	"json.RawMessage": "object",
}

func (n *node) kind() string {
	switch {
	case slices.Contains([]string{"int32", "int64", "double", "date", "date-time"}, n.Format):
		return n.Format
	case n.AdditionalProperties != nil && n.Properties == nil:
		return "map"
	}
	return cmp.Or(n.Type, "object")
}

func (c *comparison) value(where, typ string, n *node) {
	if n = c.theirs.schema(n); n == nil {
		c.report("%s: not published", where)
		return
	}
	typ = strings.TrimPrefix(typ, "*")
	switch kind := n.kind(); {
	case kind == "array" && strings.HasPrefix(typ, "[]"):
		c.value(where, strings.TrimPrefix(typ, "[]"), n.Items)
	case kind == "map" && strings.HasPrefix(typ, "map[string]"):
		c.value(where, strings.TrimPrefix(typ, "map[string]"), n.AdditionalProperties)
	case kind == "object" && c.ours.structs[typ] != nil:
		c.object(typ, n)
	case wireTypes[cmp.Or(c.ours.underlying[typ], typ)] != kind:
		c.report("%s: is %s, published as %s", where, typ, kind)
	case c.ours.constants[typ] != nil:
		for _, value := range n.Enum {
			if !slices.Contains(c.ours.constants[typ], fmt.Sprint(value)) {
				c.report("%s: no constant for %v", where, value)
			}
		}
	}
}

func (c *comparison) object(name string, n *node) {
	if slices.Contains(c.visited[name], n) {
		return
	}
	c.visited[name] = append(c.visited[name], n)
	left := maps.Clone(n.Properties)
	var custom, input bool
	for _, f := range c.ours.structs[name] {
		member, _, _ := strings.Cut(f.tag.Get("json"), ",")
		custom, input = custom || f.tag.Get("wire") == "custom=c_", input || f.tag.Get("wire") == "null"
		if member != "-" {
			c.value(name+"."+member, f.typ, n.Properties[member])
			delete(left, member)
		}
	}
	required, _ := n.Required.([]any)
	for member := range left {
		// The write model of a record leaves out what the server works out.
		if isCustom := strings.HasPrefix(member, "c_"); isCustom && !custom || !isCustom && (!input || !strings.HasSuffix(name, "Input") || slices.Contains(required, any(member))) {
			c.report("%s.%s: only published", name, member)
		}
	}
}

// unexplained drops the exceptions from a list of differences, and notes those
// that it used.
func unexplained(found []string, used map[string]bool) []string {
	for pattern := range exceptions {
		before := len(found)
		found = slices.DeleteFunc(found, regexp.MustCompile(pattern).MatchString)
		used[pattern] = used[pattern] || len(found) < before
	}
	return found
}

var publishedSpecs = map[string]string{"ocapishop": "ocapi/shop*.json", "ocapidata": "ocapi/data*.json"}

func TestAgainstPublishedSpecs(t *testing.T) {
	used := map[string]bool{}
	for pkg, pattern := range publishedSpecs {
		for _, name := range samples.Glob(t, pattern) {
			for _, line := range unexplained(differences(t, readGenerated(t, pkg), readPublished(t, name)), used) {
				t.Errorf("%s: %s", name, line)
			}
		}
	}
	for pattern, reason := range exceptions {
		assert.True(t, used[pattern], "nothing needs the exception %s (%s)", pattern, reason)
	}
}

func TestComparisonFindsMutations(t *testing.T) {
	for pkg, pattern := range publishedSpecs {
		theirs := readPublished(t, samples.Glob(t, pattern)[0])
		for _, tc := range []struct{ from, to, want string }{
			{`json:"brand,`, `json:"make,`, "Product.make: not published"},
			{`json:"brand,`, `json:"-,`, "Product.brand: only published"},
			{"Brand *string", "Brand *int", "Product.brand: is int, published as string"},
			{"Birthday *scalar.Date", "Birthday *time.Time", "CustomerInput.birthday: is time.Time, published as date"},
			{"Variants []Variant", "Variants []string", "Product.variants: is string, published as object"},
			{`= "part_paid"`, `= "partly_paid"`, "no constant for part_paid"},
			{`wire:"custom=c_"`, ``, "Product.c_"},
			{`batch.Path("products", id)`, `batch.Path("product", id)`, "GetProduct: get /product/{} is not published"},
			{"[Customer](http.MethodPatch", "[Customer](http.MethodPost", "UpdateCustomer: post"},
			{`query:"levels"`, `query:"depth"`, "GetCategory parameter depth: not published"},
			{`query:"levels"`, `query:"depth"`, "parameter levels: only published"},
			{`batch.Path("products", id)`, `batch.Path("product", id)`, "get /products/{id}: only published"},
			{`query:"levels"`, `header:"levels"`, "GetCategory parameter levels: not published"},
		} {
			found := unexplained(differences(t, readGenerated(t, pkg, tc.from, tc.to), theirs), map[string]bool{})
			assert.Contains(t, strings.Join(found, "\n"), tc.want, "%s with %s", pkg, tc.to)
		}
	}
}
