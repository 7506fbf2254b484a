package generator

import (
	"cmp"
	"errors"
	"fmt"
	"net/url"
	"path"
	"regexp"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"
)

// located is an operation of the user's spec.
type located struct {
	method string // in upper case
	path   string // as written
	route  string // below the client's base, with no slash at either end
	item   *yaml.Node
	node   *yaml.Node

	*operation
	body, result *schema
}

// locate returns every operation of the spec.
func (a *adapter) locate() (all []*located) {
	for key, item := range children(a.member(a.root, "paths", yaml.MappingNode)) {
		if strings.HasPrefix(key, "x-") || item.Tag == "!!null" || !a.expect(item, yaml.MappingNode) {
			continue
		}
		if a.follow(item) == nil {
			a.warn(item, "skipped %s: it is described in another file", key)
		}
		item = a.follow(item)
		route, _, _ := strings.Cut(key, "#")
		if a.api.prefix != nil {
			route = a.api.prefix.ReplaceAllString(route, "")
		}
		for method, n := range children(item) {
			if slices.Contains(strings.Fields("get post put patch delete head options trace query"), method) && a.expect(n, yaml.MappingNode) {
				all = append(all, &located{method: strings.ToUpper(method), path: key, route: strings.Trim(route, "/"), item: item, node: n})
			}
		}
	}
	return all
}

// adaptOperations is how an API whose batches hold requests is adapted.
func (a *adapter) adaptOperations() {
	a.nameComponents()
	all := a.locate()
	a.nameOperations(all)
	var kept []*located
	for _, op := range all {
		if !a.chooses(op) {
			continue
		}
		if err := a.readOperation(op); err != nil {
			a.warn(op.node, "skipped %s %s (%s): %v", op.method, op.path, cmp.Or(textOf(op.node, "operationId"), op.ID), err)
		} else {
			kept = append(kept, op)
		}
	}
	if len(a.Tags)+len(a.Paths) == 0 {
		for key, n := range children(a.namedSchemas()) {
			if a.api.unwanted == nil || !a.api.unwanted.MatchString(key) || a.complete {
				a.shape(n, "", "")
			}
		}
	}
	a.fillStructs()
	a.supplyTraits(kept)
	for _, op := range kept {
		a.addOperation(op)
	}
}

func (a *adapter) nameOperations(all []*located) {
	for _, op := range all {
		op.operation = &operation{}
		if name := a.givenName(op.node, "x-go-name"); name != "" {
			op.ID = a.claimGiven(op.node, name, "Params")
		}
	}
	var unnamed []candidate
	for _, op := range all {
		if op.ID != "" {
			continue
		}
		id := lookup(op.node, "operationId")
		fromRoute := strings.ToLower(op.method) + " " + placeholder.ReplaceAllString(op.route, "by $1")
		want := keptName(cmp.Or(textOf(op.node, "operationId"), fromRoute), "Operation")
		if a.isOverlaid(id) {
			op.ID = a.claimGiven(id, want, "Params")
			continue
		}
		_, variant, _ := strings.Cut(op.path, "#")
		unnamed = append(unnamed, candidate{name: &op.ID, want: want, meaning: op.method + " " + anonymous(op.route) + variant, node: op.node})
	}
	a.assign(unnamed, a.taken, func(name string) string { return name + "Params" })
}

var (
	// pathText is what may be sent in a path as it is.
	pathText = regexp.MustCompile(`^([\w.~$@:,;=()!*'+&-]|%[0-9A-Fa-f]{2})*$`)
	verb     = regexp.MustCompile(`^[A-Za-z][a-z]+[^s]s\b`)
)

// readOperation fills in an operation, or returns why it cannot be generated.
func (a *adapter) readOperation(op *located) error {
	if !slices.Contains(methods, op.method) {
		return errors.New("operations of this method are not generated")
	}
	for segment := range strings.SplitSeq(anonymous(op.route), "/") {
		if plain, _ := url.PathUnescape(segment); plain == "." || plain == ".." || segment == "" || !pathText.MatchString(strings.ReplaceAll(segment, "{}", "")) {
			return fmt.Errorf("%q cannot be a segment of a path", segment)
		}
	}
	for _, rule := range a.api.skipped {
		if rule.route.MatchString(op.route) {
			return errors.New(rule.why)
		}
	}
	parameters, err := a.parametersOf(op)
	if err != nil {
		return err
	}
	body, bodyErr := a.bodyOf(op, parameters)
	result, resultErr := a.resultOf(op)
	if err := cmp.Or(bodyErr, resultErr); err != nil {
		return err
	}
	if err := a.readParameters(op, parameters); err != nil {
		return err
	}
	op.body, op.result = a.payload(body, op.ID+"Body"), a.payload(result, op.ID+"Result")
	a.readExtensions(op.node, op.operation)
	if !slices.Contains([]string{"", "read", "write"}, op.Access) {
		a.refuse(lookup(op.node, "x-access"), "this must be read or write")
		op.Access = "write"
	}
	for _, tag := range children(lookup(op.node, "tags")) {
		op.Tags = append(op.Tags, tag.Value)
	}
	op.Summary, op.Description = a.prose(op.node, "summary"), a.prose(op.node, "description")
	switch {
	case op.Summary == "" && verb.MatchString(op.Description):
		op.Summary, op.Description = op.Description, ""
	case op.Summary == "" || !verb.MatchString(op.Summary) && !a.complete:
		op.Description = op.Summary + "\n\n" + op.Description
		op.Summary = "Is the operation " + printable(cmp.Or(textOf(op.node, "operationId"), op.method+" "+op.route)) + "."
	}
	return nil
}

// payload returns the type of a body or result, or nil if there is none.
func (a *adapter) payload(n *yaml.Node, name string) *schema {
	if n == nil {
		return nil
	}
	// What a shared body or response holds inline is named after it.
	for at := a.places[n]; at.parent != nil; at = a.places[at.parent] {
		if kind := a.places[at.parent]; (kind.key == "requestBodies" || kind.key == "responses") && a.places[kind.parent].key == "components" {
			name = keptName(at.key, "Schema")
		}
	}
	s := a.schema(n, name, "")
	s.GoTypeName = a.givenName(n, "x-go-type-name")
	// Only a model's methods know a vendor's forms, so a bare value stays text.
	for leaf := &s; *leaf != nil; {
		copied := **leaf
		if *leaf = &copied; formats[string(copied.Type)+"/"+copied.Format].wire != nil || copied.Format == "date-time" {
			copied.Format = ""
		}
		copied.pointer, copied.nullable = copied.nullable && a.structOf(&copied) == nil, false
		if leaf = &copied.Items; copied.Items == nil {
			leaf = &copied.AdditionalProperties
		}
	}
	return s
}

var errElsewhere = errors.New("part of it is described in another file")

// bodyOf returns the schema of the request's body, or nil if it has none.
func (a *adapter) bodyOf(op *located, parameters []*yaml.Node) (*yaml.Node, error) {
	for _, n := range parameters {
		switch textOf(n, "in") {
		case "formData":
			return nil, errors.New("its body is a form, not JSON")
		case "body":
			return cmp.Or(lookup(n, "schema"), anything), a.checkMedia(op, "consumes", "body")
		}
	}
	body := a.member(op.node, "requestBody", yaml.MappingNode)
	if body != nil && a.follow(body) == nil {
		return nil, errElsewhere
	}
	return a.contentOf(a.follow(body), "body")
}

// anything stands for a schema that is left out.
var anything = &yaml.Node{Kind: yaml.MappingNode}

// isFailure reports whether a schema is that of a failed reply: the vendor's own
// fault, or one that some operation of the spec does not give for a success.
func (a *adapter) isFailure(s *yaml.Node) bool {
	if a.failures == nil {
		a.failures = map[*yaml.Node]bool{a.follow(lookup(a.namedSchemas(), a.api.fault)): true}
		for _, op := range a.locate() {
			hasSuccess := false
			for status := range children(lookup(op.node, "responses")) {
				hasSuccess = hasSuccess || strings.HasPrefix(status, "2") && !a.api.succeedsByDefault
			}
			for status, response := range children(lookup(op.node, "responses")) {
				if strings.HasPrefix(status, "4") || strings.HasPrefix(status, "5") || status == "default" && hasSuccess {
					a.noteFailure(a.follow(response))
				}
			}
		}
	}
	return s != nil && a.follow(s) != nil && a.failures[a.follow(s)]
}

func (a *adapter) noteFailure(response *yaml.Node) {
	a.failures[a.follow(lookup(response, "schema"))] = true
	for _, media := range children(lookup(response, "content")) {
		a.failures[a.follow(lookup(media, "schema"))] = true
	}
}

// resultOf returns the schema of a successful reply, or nil if it has none.
func (a *adapter) resultOf(op *located) (*yaml.Node, error) {
	responses := a.member(op.node, "responses", yaml.MappingNode)
	var successes []*yaml.Node
	for status, n := range children(responses) {
		if strings.HasPrefix(status, "2") {
			successes = append(successes, n)
		}
	}
	other := lookup(responses, "default")
	if other != nil && (successes == nil || a.api.succeedsByDefault) {
		successes = append(successes, other)
	}
	for _, response := range successes {
		n := a.follow(response)
		if n == nil {
			return nil, errElsewhere
		}
		s, err := a.contentOf(n, "reply")
		if direct := lookup(n, "schema"); direct != nil {
			s, err = direct, a.checkMedia(op, "produces", "reply")
		}
		if response == other && a.isFailure(s) {
			continue
		}
		if typeOf(a.follow(s)) == "file" || textOf(a.follow(s), "format") == "binary" {
			err = errors.New("its reply is a file")
		}
		if s != nil || err != nil {
			return s, err
		}
	}
	return nil, nil
}

func isJSON(mediaType string) bool {
	return strings.Contains(strings.ToLower(mediaType), "json") || strings.HasPrefix(mediaType, "*/*")
}

// contentOf returns the schema of the JSON form of an OpenAPI 3 body or response.
func (a *adapter) contentOf(n *yaml.Node, what string) (*yaml.Node, error) {
	var others []string
	var fallback *yaml.Node
	for mediaType, media := range children(a.member(n, "content", yaml.MappingNode)) {
		s := cmp.Or(lookup(media, "schema"), anything)
		if isJSON(mediaType) {
			return s, nil
		}
		number := strings.HasPrefix(mediaType, "text/plain") && slices.Contains([]string{"integer", "number", "boolean"}, typeOf(a.follow(s)))
		form := a.api.sendsForms && (strings.Contains(mediaType, "form-urlencoded") || strings.Contains(mediaType, "form-data"))
		if others = append(others, mediaType); number || form || a.complete {
			fallback = s
		}
	}
	if others != nil && fallback == nil {
		return nil, fmt.Errorf("its %s is %s, not JSON", what, strings.Join(others, " or "))
	}
	return fallback, nil
}

// checkMedia is the check of contentOf for Swagger 2.
func (a *adapter) checkMedia(op *located, key, what string) error {
	var others []string
	for _, mediaType := range children(cmp.Or(lookup(op.node, key), lookup(a.root, key))) {
		others = append(others, mediaType.Value)
	}
	if others == nil || slices.ContainsFunc(others, isJSON) {
		return nil
	}
	return fmt.Errorf("its %s is %s, not JSON", what, strings.Join(others, " or "))
}

func (a *adapter) addOperation(op *located) {
	a.nameParameters(op)
	if op.Paging == "none" {
		op.Paging = ""
	}
	if op.Paging != "" && op.result != nil {
		a.namePage(op)
	}
	if op.body != nil {
		op.RequestBody = contentFor(op.body)
	}
	if op.result != nil {
		op.Responses.set("200", contentFor(op.result))
	}
	item := &pathItem{}
	*item.slot(op.method) = op.operation
	a.out.Paths = append(a.out.Paths, entry[*pathItem]{"/" + op.route, item})
}

func contentFor(s *schema) *content {
	return &content{Content: ordered[struct{ Schema *schema }]{{Key: "application/json", Value: struct{ Schema *schema }{s}}}}
}

// namePage keeps the names that a page needs free.
func (a *adapter) namePage(op *located) {
	if page := a.structOf(op.result); page != nil {
		a.reserved[page] = []string{"Elements", "Extent"}
	}
	if op.result.Items == nil {
		return
	}
	name := cmp.Or(op.result.GoTypeName, op.ID+"Page")
	if op.result.Items.Ref != "" && op.result.GoTypeName == "" {
		name = path.Base(op.result.Items.Ref) + "Page"
	}
	key := name + " " + op.result.Items.Ref
	if a.pages[key] == "" {
		a.pages[key] = claim(a.taken, name)
	}
	op.result.GoTypeName = a.pages[key]
}
