package generator

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"
)

// api is what is known about a vendor's API and its specs, beyond what this
// project's own spec of it says.
type api struct {
	title, usage string // for the package comment
	spec         string // the name of this project's spec
	adapt        func(*adapter)
	// prune removes from a spec what is never generated, and need not be sound.
	prune func(root *yaml.Node)

	// prefix matches the start of a path that the client's base already has.
	prefix  *regexp.Regexp
	skipped []skipRule
	// unwanted matches the schemas that are not generated unless something uses them.
	unwanted *regexp.Regexp
	// isRecord says which schemas are structs even though they list no properties.
	isRecord func(name string) bool

	// fault names the schema of a failed reply.
	fault string

	succeedsByDefault bool // the response "default" may be the success
	joinsLists        bool // a list parameter has commas unless the spec says otherwise
	quotesNumbers     bool // a number with a fraction is sent as a string
	sendsForms        bool // the client sends a model as a form
	// lists are members that may hold a page's elements, beside those of its pagings.
	lists []string

	// refine adjusts an operation before its paging is worked out.
	refine func(*adapter, *located)
	// finish adjusts the models after that.
	finish func(*adapter, []*located)
}

// skipRule names operations that cannot travel in a batch.
type skipRule struct {
	route *regexp.Regexp
	why   string
}

const batchUsage = "Each function returns an operation to add to a batch of that API's client."

var apis = map[string]*api{
	"ocapi-shop": ocapi("shop", "the OCAPI Shop API"),
	"ocapi-data": ocapi("data", "the OCAPI Data API"),
	"oro": {
		title: "an Oro installation", spec: "oro/resources.yaml", adapt: (*adapter).adaptOro, prune: dropOroFilters, quotesNumbers: true,
		usage: "A model goes straight into the builder of package oro, and can be read with oro.All.",
	},
	"shoprenter": {
		title: "the Shoprenter API", usage: batchUsage, spec: "shoprenter/resources.yaml", adapt: (*adapter).adaptOperations,
		prefix: regexp.MustCompile(`^/api/`), sendsForms: true, skipped: []skipRule{batchEndpoint},
	},
	"ocamba": {
		title: "the Ocamba Core API", usage: batchUsage, spec: "ocamba/resources.yaml", adapt: (*adapter).adaptOperations,
		prefix: regexp.MustCompile(`^/v\d+/ocamba/`), joinsLists: true, skipped: []skipRule{batchEndpoint}, refine: refineOcamba,
	},
	"primatime": {
		title: "the Primatime API", usage: batchUsage, spec: "primatime/resources.yaml", adapt: (*adapter).adaptOperations,
		prefix: regexp.MustCompile(`^/v1/`), joinsLists: true, refine: refinePrimatime,
		skipped: []skipRule{batchEndpoint, {regexp.MustCompile(`^auth/`), loginReason}},
	},
}

const loginReason = "a login cannot be part of a batch, and the client's credentials do it"

var batchEndpoint = skipRule{regexp.MustCompile(`^\$?batch$`), "a batch cannot hold a batch"}

// APIs returns the names that [Options.API] may have.
func APIs() []string { return slices.Sorted(maps.Keys(apis)) }

// refineOcamba takes a single resource out of the list that Ocamba wraps it in.
func refineOcamba(a *adapter, op *located) {
	if op.method == "GET" && strings.HasSuffix(op.route, "}") && lookup(op.node, "x-unwrap") == nil && op.Unwrap == "" && a.listIn(op.result, "items") &&
		a.structOf(op.result).Properties.get("id") == nil {
		op.Unwrap = "items"
	}
}

var primatimeAction = regexp.MustCompile(`\$\w+`)

// refinePrimatime takes an action that it does not know for a write, since
// Primatime changes things by GET.
func refinePrimatime(_ *adapter, op *located) {
	if action := primatimeAction.FindString(op.route); op.Access == "" && !slices.Contains([]string{"", "$count", "$metadata", "$dummy"}, action) {
		op.Access = "write"
	}
}
