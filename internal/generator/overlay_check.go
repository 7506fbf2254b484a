package generator

import (
	"cmp"
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"
)

// A key of an overlay that changes nothing is a mistake: it is misspelled, in the
// wrong place, or overruled. Rather than list those cases, the package is worked
// out again with the key changed, and then without it. If it comes out the same both
// times, the key has no effect.

var (
	// keywords are those of Swagger 2, OpenAPI 3 and JSON Schema.
	keywords = strings.Fields(`
		openapi swagger info servers host basePath schemes consumes produces paths webhooks components definitions security tags
		externalDocs jsonSchemaDialect schemas responses parameters examples requestBodies headers securitySchemes
		securityDefinitions links callbacks pathItems get put post delete options head patch trace query summary description
		operationId requestBody deprecated name in required allowEmptyValue style explode allowReserved schema example content
		encoding collectionFormat title type format enum const default nullable readOnly writeOnly discriminator xml multipleOf
		maximum exclusiveMaximum minimum exclusiveMinimum maxLength minLength pattern items prefixItems additionalItems
		unevaluatedItems contains minContains maxContains maxItems minItems uniqueItems properties patternProperties
		additionalProperties unevaluatedProperties propertyNames maxProperties minProperties dependentRequired dependentSchemas
		allOf oneOf anyOf not if then else contentEncoding contentMediaType contentSchema $ref $id $schema $anchor $defs $comment`)
	// collections hold things under names that their author chose.
	collections = strings.Fields(`paths webhooks definitions schemas responses parameters requestBodies headers content
		properties patternProperties dependentSchemas pathItems $defs`)
	// opaque keys hold neither keywords nor schemas.
	opaque = strings.Fields(`info servers security tags externalDocs example examples securitySchemes securityDefinitions links
		callbacks encoding enum const default discriminator xml dependentRequired`)
	// labels only describe or group things, so it does no harm where they are unused.
	labels = strings.Fields("title summary description tags")
)

// setting is a key that an overlay has put in one or more places.
type setting struct {
	keys []*yaml.Node
	// samples are the values, or of a list its last element.
	samples []*yaml.Node
	value   *yaml.Node // in the first place
	// restated means that in some place it says what holds anyway, which is no mistake.
	restated bool
}

// checkOverlays fails for each key of an overlay that has no effect on any of its
// targets. The operations that were not chosen count too, so that several packages
// can share an overlay.
func (a *adapter) checkOverlays() {
	if len(a.Overlays) == 0 {
		return
	}
	want := a.outcome() // first, since it notes what the operations that were not chosen restate
	var settings []*setting
	byOrigin := map[origin]*setting{}
	a.findSettings(a.root, false, func(key, value *yaml.Node) {
		s := byOrigin[a.overlaid[value]]
		if s == nil {
			s = &setting{}
			byOrigin[a.overlaid[value]] = s
			settings = append(settings, s)
		}
		if value.Kind == yaml.SequenceNode && len(value.Content) > 0 {
			s.samples = append(s.samples, value.Content[len(value.Content)-1])
		} else {
			s.samples = append(s.samples, value)
		}
		s.keys = append(s.keys, key)
		s.value = cmp.Or(s.value, value)
		s.restated = s.restated || a.restated[value]
	})
	for _, s := range settings {
		key := s.keys[0].Value
		if !s.restated && a.outcomeWith(s.samples, otherValue(key, s.samples[0].Value)) == want && a.outcomeWith(s.keys, "x-ignored") == want {
			a.fail(s.value, "%s has no effect here", key)
		}
	}
}

// findSettings yields the overlaid keys that must have an effect. Those are our own,
// and any that was added to a part of the spec. A whole new part may have any keyword.
// If named is set, the keys of n are names.
func (a *adapter) findSettings(n *yaml.Node, named bool, yield func(key, value *yaml.Node)) {
	if n.Kind != yaml.MappingNode {
		for _, element := range n.Content {
			a.findSettings(element, false, yield)
		}
		return
	}
	for pair := range slices.Chunk(n.Content, 2) {
		key, value := pair[0].Value, pair[1]
		ours := slices.Contains(extensions, key) || !named && (key == "readOnly" || key == "writeOnly")
		isCollection := !named && slices.Contains(collections, key) && value.Kind == yaml.MappingNode
		switch {
		case !a.isOverlaid(value):
		case ours:
			yield(pair[0], value)
		case named || isCollection || key == "components" || slices.Contains(labels, key):
		case !slices.Contains(keywords, key) && key != "x-nullable":
			a.fail(value, "%s means nothing to this generator", key)
		case !a.isOverlaid(n):
			yield(pair[0], value)
		}
		if named || key == "x-input" || !strings.HasPrefix(key, "x-") && !slices.Contains(opaque, key) {
			a.findSettings(value, isCollection, yield)
		}
	}
}

// otherValue returns a value that would have another effect, so that a key which
// only confirms what holds anyway is not taken for a mistake.
func otherValue(key, value string) string {
	opposites := map[string]string{"true": "false", "false": "true", "read": "write", "write": "read"}
	switch opposite := opposites[strings.ToLower(value)]; {
	case opposite != "":
		return opposite
	case key == "type" && value == "boolean":
		return "string"
	case key == "type":
		return "boolean"
	}
	return value + "X"
}

// outcomeWith returns the outcome while some nodes have another text.
func (a *adapter) outcomeWith(nodes []*yaml.Node, text string) string {
	for _, n := range nodes {
		defer func(old string) { n.Value = old }(n.Value)
		n.Value = text
	}
	return a.outcome()
}

// outcome returns a text that holds all that the whole spec would be rendered from.
func (a *adapter) outcome() string {
	d, opts := *a.document, a.Options
	d.warnings, d.problems, d.reported = nil, nil, map[string]bool{}
	opts.Tags, opts.Paths = nil, nil
	again := newAdapter(&d, opts, a.own)
	again.run()
	p, _ := newPackage(again.out) // a mistake shows in what it leaves out
	var text strings.Builder
	fmt.Fprintln(&text, p.Imports, len(d.problems))
	encoder := json.NewEncoder(&text)
	for _, t := range p.types {
		_ = encoder.Encode([]any{t.Value, t.Value.underlying}) // they hold only plain data
	}
	for _, o := range p.operations {
		_ = encoder.Encode([]any{o, o.method, o.params})
	}
	return text.String()
}
