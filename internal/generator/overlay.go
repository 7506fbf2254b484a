package generator

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/theory/jsonpath"
	pathspec "github.com/theory/jsonpath/spec"
	"go.yaml.in/yaml/v3"
)

// overlay applies an OpenAPI Overlay to the tree. oapi-codegen's own support
// works on maps, which forget the order and the place of what was written.
func (d *document) overlay(source Source) error {
	root, err := readTree(source.Text)
	if err != nil {
		return fmt.Errorf("%s: %w", source.Name, err)
	}
	actions := lookup(root, "actions")
	if !strings.HasPrefix(textOf(root, "overlay"), "1.") || actions == nil || actions.Kind != yaml.SequenceNode {
		return fmt.Errorf("%s: this is not an OpenAPI Overlay, which has `overlay: 1.0.0` and a list of actions", source.Name)
	}
	for key, value := range children(root) {
		if !isForeign(key) && !slices.Contains([]string{"overlay", "info", "extends", "actions"}, key) {
			return fmt.Errorf("%s:%d: %s has no effect at the top of an overlay: put it in the update of an action", source.Name, value.Line, key)
		}
	}
	for _, action := range actions.Content {
		if err := d.act(action, source.Name); err != nil {
			return fmt.Errorf("%s:%d: %w", source.Name, action.Line, err)
		}
	}
	return nil
}

// isForeign reports whether a key is an extension for another tool. An overlay may
// have those at its top and in its actions.
func isForeign(key string) bool {
	return strings.HasPrefix(key, "x-") && !slices.Contains(extensions, key)
}

// checkAction refuses an action of which a part would be ignored.
func checkAction(action *yaml.Node) error {
	var verbs []string
	for key, value := range children(action) {
		switch {
		case key == "remove" && value.Tag != "!!bool":
			return errors.New("remove must be true or false")
		case key == "update" && value.Kind != yaml.ScalarNode && len(value.Content) == 0:
			return errors.New("the update is empty")
		case key == "update" || key == "copy" || key == "remove" && isSet(action, key):
			verbs = append(verbs, key)
		case key != "target" && key != "description" && key != "remove" && !isForeign(key):
			return fmt.Errorf("%s is not a key of an action, which has a target and an update, copy or remove", key)
		}
	}
	if len(verbs) > 1 {
		return fmt.Errorf("the action has both %s and %s: make two actions of it", verbs[0], verbs[1])
	}
	return nil
}

func (d *document) act(action *yaml.Node, file string) error {
	if err := checkAction(action); err != nil {
		return err
	}
	for key, value := range children(action) {
		if isForeign(key) { // it may also be one of ours, misspelled and indented too little
			d.warnings = append(d.warnings, printable(fmt.Sprintf("%s:%d: %s is not in the update, and is ignored", file, value.Line, key)))
		}
	}
	targets, err := d.find(textOf(action, "target"))
	if err != nil {
		return err
	}
	update := lookup(action, "update")
	if from := textOf(action, "copy"); from != "" {
		sources, err := d.find(from)
		if err != nil {
			return err
		}
		if len(sources) > 1 {
			return fmt.Errorf("%s matches %d things, and only one can be copied", from, len(sources))
		}
		update, file = d.copyOf(sources[0].node, ""), ""
	}
	for _, target := range targets {
		switch {
		case isSet(action, "remove") && target.parent == nil:
			return errors.New("the whole spec cannot be removed")
		case isSet(action, "remove"):
			end := slices.Index(target.parent.Content, target.node) + 1
			start := end - 1
			if target.parent.Kind == yaml.MappingNode {
				start--
			}
			target.parent.Content = slices.Delete(target.parent.Content, start, end)
		case update == nil:
			return errors.New("the action has no update, copy or remove")
		case target.node.Kind == yaml.SequenceNode && update.Kind != yaml.SequenceNode:
			element := d.copyOf(update, file)
			target.node.Content = append(target.node.Content, element)
			d.overlaid[target.node] = d.overlaid[element]
		case target.node.Kind != update.Kind:
			return fmt.Errorf("the update is not of the same kind as its target at %s:%d", d.name, target.node.Line)
		default:
			d.merge(target.node, d.copyOf(update, file))
		}
	}
	return nil
}

type match struct{ parent, node *yaml.Node }

// find returns what a JSONPath selects. Nothing is an error, since a trait that
// was silently not set could have a write taken for a read.
func (d *document) find(query string) ([]match, error) {
	path, err := jsonpath.Parse(query)
	if err != nil {
		return nil, fmt.Errorf("%q is not a JSONPath as in RFC 9535, where a name such as a-b is written ['a-b']: %w", query, err)
	}
	var matches []match
	for located := range path.SelectLocated(plainValue(d.root)).Deduplicate().All() {
		m := match{node: d.root}
		for _, step := range located.Path {
			switch step := step.(type) {
			case pathspec.Name:
				m = match{m.node, lookup(m.node, string(step))}
			case pathspec.Index:
				m = match{m.node, m.node.Content[step]}
			}
		}
		matches = append(matches, m)
	}
	if matches == nil {
		return nil, fmt.Errorf("%s matches nothing in %s", query, d.name)
	}
	return matches, nil
}

// plainValue returns a node as encoding/json would decode it.
func plainValue(n *yaml.Node) any {
	switch n.Kind {
	case yaml.MappingNode:
		members := map[string]any{}
		for key, child := range children(n) {
			members[key] = plainValue(child)
		}
		return members
	case yaml.SequenceNode:
		elements := make([]any, len(n.Content))
		for i, child := range n.Content {
			elements[i] = plainValue(child)
		}
		return elements
	}
	switch number, err := strconv.ParseFloat(n.Value, 64); {
	case n.Tag == "!!null":
		return nil
	case n.Tag == "!!bool":
		return strings.EqualFold(n.Value, "true")
	case n.Tag != "!!str" && err == nil:
		return number
	}
	return n.Value
}

// copyOf copies a tree, and notes that it came from file unless that is "".
func (d *document) copyOf(n *yaml.Node, file string) *yaml.Node {
	out := *n
	out.Content = nil
	for _, child := range n.Content {
		out.Content = append(out.Content, d.copyOf(child, file))
	}
	d.overlaid[&out] = d.overlaid[n]
	if file != "" {
		d.overlaid[&out] = origin{file, n}
	}
	return &out
}

// merge joins objects by name and lists end to end, and replaces anything else.
func (d *document) merge(target, update *yaml.Node) {
	switch {
	case target.Kind != update.Kind || target.Kind == yaml.ScalarNode:
		fromSpec := d.restated[target] || !d.isOverlaid(target)
		d.restated[target] = fromSpec && target.Kind == update.Kind && target.Value == update.Value
		*target = *update
		d.overlaid[target] = d.overlaid[update]
	case target.Kind == yaml.SequenceNode:
		target.Content = append(target.Content, update.Content...)
		d.overlaid[target] = d.overlaid[update]
	default:
		for pair := range slices.Chunk(update.Content, 2) {
			if old := lookup(target, pair[0].Value); old != nil {
				d.merge(old, pair[1])
				if slices.Contains(extensions, pair[0].Value) {
					delete(d.restated, old) // the spec may have it in the wrong place too
				}
			} else {
				target.Content = append(target.Content, pair...)
			}
		}
	}
}
