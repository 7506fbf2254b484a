package generator

import (
	"cmp"
	"errors"
	"fmt"
	"iter"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/go-json-experiment/json/jsontext"
	"go.yaml.in/yaml/v3"
)

// document is a user's spec as a tree that knows where each part was written,
// together with what has been found wrong with it.
type document struct {
	name string
	root *yaml.Node
	// overlaid tells where each node that an overlay added or changed was written.
	overlaid map[*yaml.Node]origin
	// restated marks the overlaid values that say only what holds without them.
	restated map[*yaml.Node]bool
	places   map[*yaml.Node]place
	children map[place]*yaml.Node

	warnings []string
	problems []error
	reported map[string]bool
}

// origin is a node of an overlay.
type origin struct {
	file string
	node *yaml.Node
}

func (d *document) isOverlaid(n *yaml.Node) bool { return d.overlaid[n].node != nil }

// place is where a node hangs in the tree.
type place struct {
	parent *yaml.Node
	key    string
}

// children yields the members of a mapping, or the elements of a list by number.
func children(n *yaml.Node) iter.Seq2[string, *yaml.Node] {
	return func(yield func(string, *yaml.Node) bool) {
		for i := 0; n != nil && i < len(n.Content); i++ {
			key := strconv.Itoa(i)
			if n.Kind == yaml.MappingNode {
				key = n.Content[i].Value
				i++
			}
			if !yield(key, n.Content[i]) {
				return
			}
		}
	}
}

// textOf returns a member that is a single value, or "".
func textOf(n *yaml.Node, key string) string {
	if member := lookup(n, key); member != nil && member.Tag != "!!null" {
		return member.Value
	}
	return ""
}

func isSet(n *yaml.Node, key string) bool { return strings.EqualFold(textOf(n, key), "true") }

// index notes the place of every node, once the tree no longer changes.
func (d *document) index(n *yaml.Node) {
	for key, child := range children(n) {
		d.places[child], d.children[place{n, key}] = place{n, key}, child
		d.index(child)
	}
}

// where gives a node's file, line and JSON pointer, since JSON may be one line.
func (d *document) where(n *yaml.Node) string {
	var keys []string
	for at := d.places[n]; at.parent != nil; at = d.places[at.parent] {
		keys = append(keys, strings.NewReplacer("~", "~0", "/", "~1").Replace(at.key))
	}
	slices.Reverse(keys)
	written := cmp.Or(d.overlaid[n], origin{d.name, n})
	return fmt.Sprintf("%s:%d: /%s", written.file, written.node.Line, strings.Join(keys, "/"))
}

func (d *document) report(n *yaml.Node, format string, args []any) (message string, fresh bool) {
	message = printable(d.where(n) + ": " + fmt.Sprintf(format, args...))
	fresh = !d.reported[message]
	d.reported[message] = true
	return message, fresh
}

// warn notes something that the generated code leaves out or does not type.
func (d *document) warn(n *yaml.Node, format string, args ...any) {
	if message, fresh := d.report(n, format, args); fresh {
		d.warnings = append(d.warnings, message)
	}
}

// fail notes something that stops the generation.
func (d *document) fail(n *yaml.Node, format string, args ...any) {
	if message, fresh := d.report(n, format, args); fresh {
		d.problems = append(d.problems, errors.New(message))
	}
}

// refuse notes a setting that cannot be followed. In an overlay that is the
// user's mistake. In the spec it may be meant for another tool.
func (d *document) refuse(n *yaml.Node, format string, args ...any) {
	if d.isOverlaid(n) {
		d.fail(n, format, args...)
	} else {
		d.warn(n, format+", and is ignored", args...)
	}
}

// member returns a member of the given kind, or nil if it is absent or null.
func (d *document) member(n *yaml.Node, key string, kind yaml.Kind) *yaml.Node {
	member := lookup(n, key)
	if member == nil || member.Tag == "!!null" || !d.expect(member, kind) {
		return nil
	}
	return member
}

// expect reports whether a node is of a kind. An empty list passes for a
// mapping, since PHP writes it so.
func (d *document) expect(n *yaml.Node, kind yaml.Kind) bool {
	if n.Kind == kind || kind == yaml.MappingNode && n.Kind == yaml.SequenceNode && len(n.Content) == 0 {
		return true
	}
	d.fail(n, "this must be %s", map[yaml.Kind]string{yaml.MappingNode: "an object", yaml.SequenceNode: "a list", yaml.ScalarNode: "a single value"}[kind])
	return false
}

// target returns what a node's $ref names, or nil if that is not in this file.
func (d *document) target(n *yaml.Node) *yaml.Node {
	ref := textOf(n, "$ref")
	pointer, local := strings.CutPrefix(ref, "#/")
	if !local {
		return nil
	}
	if plain, err := url.PathUnescape(pointer); err == nil {
		pointer = plain
	}
	at := d.root
	for key := range jsontext.Pointer("/" + pointer).Tokens() {
		if at = d.children[place{at, key}]; at == nil {
			d.fail(lookup(n, "$ref"), "%s does not exist", ref)
			return nil
		}
	}
	return at
}

// follow returns the end of a chain of references, or nil if it has none here.
func (d *document) follow(n *yaml.Node) *yaml.Node {
	for seen := []*yaml.Node(nil); textOf(n, "$ref") != ""; n = d.target(n) {
		if slices.Contains(seen, n) {
			d.fail(n, "the reference leads back to itself")
			return nil
		}
		seen = append(seen, n)
	}
	return n
}

// checkReferences follows every reference but those in examples and extensions.
// If named is set, the keys of n are names that the spec's author chose.
func (d *document) checkReferences(n *yaml.Node, named bool) {
	if !named {
		d.follow(n)
	}
	for key, child := range children(n) {
		if named || !strings.HasPrefix(key, "x-") && !slices.Contains([]string{"example", "examples", "default", "enum", "const"}, key) {
			d.checkReferences(child, !named && slices.Contains([]string{"properties", "schemas", "definitions", "responses"}, key))
		}
	}
}
