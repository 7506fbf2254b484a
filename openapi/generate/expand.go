package main

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"
)

// extensions are all that a spec may use, so that a misspelled one is an error
// rather than an operation that is quietly retried.
var extensions = strings.Fields(`
	x-go-package x-go-package-doc x-go-imports x-plain x-lenient x-time x-anchors
	x-templates x-resources x-pagings x-resource-types
	x-go-type x-go-name x-go-type-name x-go-type-skip-optional-pointer x-enum-varnames
	x-model x-custom x-input x-ref x-resource-type x-to-one x-to-many
	x-access x-idempotent x-idempotent-unless x-paging x-unwrap x-fixed x-default x-numbered`)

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

// expand adds the paths of every entry of x-resources to the document.
func expand(root *yaml.Node) error {
	resources, paths := lookup(root, "x-resources"), lookup(root, "paths")
	if paths == nil {
		return errors.New("the spec has no paths: write `paths: {}`")
	}
	if resources == nil {
		return nil
	}
	for _, resource := range resources.Content {
		use := lookup(resource, "use")
		if use == nil || len(use.Content) == 0 {
			return fmt.Errorf("line %d: the resource has no `use` list", resource.Line)
		}
		for _, name := range use.Content {
			template := lookup(lookup(root, "x-templates"), name.Value)
			if template == nil {
				return fmt.Errorf("line %d: there is no template %q", name.Line, name.Value)
			}
			filled, err := substitute(template, resource)
			if err == nil {
				err = addPaths(paths, filled)
			}
			if err != nil {
				return fmt.Errorf("line %d: template %s: %w", resource.Line, name.Value, err)
			}
		}
	}
	return nil
}

func addPaths(paths, more *yaml.Node) error {
	for path := range slices.Chunk(more.Content, 2) {
		item := lookup(paths, path[0].Value)
		if item == nil {
			paths.Content = append(paths.Content, path...)
			continue
		}
		for method := range slices.Chunk(path[1].Content, 2) {
			if lookup(item, method[0].Value) != nil {
				return fmt.Errorf("%s already has %s", path[0].Value, method[0].Value)
			}
			item.Content = append(item.Content, method...)
		}
	}
	return nil
}

var variable = regexp.MustCompile(`<(\w+)(\??)>`)

// substitute copies a template with its variables filled in. It returns nil for
// an optional variable that stands alone and has no value.
func substitute(n, values *yaml.Node) (out *yaml.Node, err error) {
	if match := variable.FindStringSubmatch(n.Value); match != nil && match[0] == n.Value {
		if value := lookup(values, match[1]); value != nil {
			return flatten(value), nil
		}
		if match[2] == "?" {
			return nil, nil
		}
	}
	out = &yaml.Node{Kind: n.Kind, Style: n.Style, Tag: n.Tag, Line: n.Line}
	out.Value = variable.ReplaceAllStringFunc(n.Value, func(text string) string {
		match := variable.FindStringSubmatch(text)
		if value := lookup(values, match[1]); value != nil {
			return value.Value
		}
		if match[2] == "" {
			err = fmt.Errorf("%s has no value", text)
		}
		return ""
	})
	for _, child := range n.Content {
		filled, err := substitute(child, values)
		switch {
		case err != nil:
			return nil, err
		case filled == nil && n.Kind == yaml.MappingNode && len(out.Content)%2 == 1:
			out.Content = out.Content[:len(out.Content)-1]
		case filled == nil:
		case n.Kind == yaml.SequenceNode && child.Kind == yaml.ScalarNode && filled.Kind == yaml.SequenceNode:
			out.Content = append(out.Content, filled.Content...)
		default:
			out.Content = append(out.Content, filled)
		}
	}
	return out, err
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
