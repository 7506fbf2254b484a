package generator

import (
	"fmt"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"
)

// extensions are all that a spec may use, so that a misspelled one is an error
// rather than an operation that is quietly retried.
var extensions = strings.Fields(`
	x-go-package x-go-package-doc x-go-imports x-plain x-lenient x-time x-jsonapi x-oro-types x-pagings
	x-go-type x-onecall-type x-go-name x-go-type-name x-go-type-skip-optional-pointer x-enum-varnames
	x-model x-custom x-input x-ref x-merges x-held-back x-send-back x-was-custom x-underscored
	x-access x-idempotent x-idempotent-unless x-paging x-unwrap x-creates x-guarded x-default x-numbered`)

// flatten copies a node with its aliases and merge keys resolved.
func flatten(n *yaml.Node) *yaml.Node {
	if n.Kind == yaml.AliasNode {
		return flatten(n.Alias)
	}
	out := &yaml.Node{Kind: n.Kind, Style: n.Style, Tag: n.Tag, Value: n.Value, Line: n.Line}
	for i := 0; i < len(n.Content); i++ {
		if n.Kind != yaml.MappingNode || n.Content[i].Tag != "!!merge" {
			out.Content = append(out.Content, flatten(n.Content[i]))
			continue
		}
		i++
		sources := []*yaml.Node{flatten(n.Content[i])}
		if sources[0].Kind == yaml.SequenceNode {
			sources = sources[0].Content
		}
		for _, source := range sources {
			for pair := range slices.Chunk(source.Content, 2) {
				if lookup(n, pair[0].Value) == nil && lookup(out, pair[0].Value) == nil {
					out.Content = append(out.Content, pair...)
				}
			}
		}
	}
	return out
}

func lookup(mapping *yaml.Node, key string) *yaml.Node {
	for i := 0; mapping != nil && mapping.Kind == yaml.MappingNode && i < len(mapping.Content); i += 2 {
		if mapping.Content[i].Value == key {
			return mapping.Content[i+1]
		}
	}
	return nil
}

// checkKeys finds unknown extensions, and the stray keys that an unquoted comma
// leaves in a {flow: mapping}.
func checkKeys(n *yaml.Node, names bool) error {
	for i, child := range n.Content {
		key := ""
		if n.Kind == yaml.MappingNode && i%2 == 1 {
			key = n.Content[i-1].Value
		}
		switch {
		case key != "" && child.Tag == "!!null" && child.Value == "":
			return fmt.Errorf("line %d: %q has no value; quote a description that holds a comma", child.Line, key)
		case strings.HasPrefix(key, "x-") && !names && !slices.Contains(extensions, key):
			return fmt.Errorf("line %d: unknown extension %s", child.Line, key)
		}
		if err := checkKeys(child, !names && (key == "headers" || key == "properties" || key == "parameters")); err != nil {
			return err
		}
	}
	return nil
}
