// Command generate turns the specs under openapi/ into the packages under gen/.
//
//	go run ./openapi/generate [package or spec file ...]
//
// It runs from the module's root. With no arguments it regenerates everything.
//
// A spec is expanded (expand.go) and read (spec.go). Its Go types and operations
// are worked out (types.go, models.go, operations.go), including those that it
// only implies, such as write models and pages. They are then handed to
// oapi-codegen as a second, explicit OpenAPI document, which it renders with the
// templates beside this file (render.go). docs/adding-a-resource.md describes
// the conventions.
package main

import (
	"bytes"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

func main() {
	if err := run(".", os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "generate:", err)
		os.Exit(1)
	}
}

// packageLine finds a spec's package without parsing it, so that a broken spec
// does not stop the generation of another.
var packageLine = regexp.MustCompile(`(?m)^x-go-package: *(\w+)`)

func run(root string, names []string) error {
	paths, err := filepath.Glob(filepath.Join(root, "openapi", "*", "*.yaml"))
	if err != nil || len(paths) == 0 {
		return errors.Join(err, errors.New("no specs under openapi/: run this from the module's root"))
	}
	var failures []error
	unknown := slices.Clone(names)
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			return err
		}
		var pkg string
		if match := packageLine.FindSubmatch(text); match != nil {
			pkg = string(match[1])
		}
		named := func(name string) bool { return name == pkg || filepath.Join(root, name) == path }
		if len(names) > 0 && !slices.ContainsFunc(names, named) {
			continue
		}
		unknown = slices.DeleteFunc(unknown, named)
		files, err := generate(strings.TrimSuffix(filepath.Base(path), ".yaml"), text)
		if err == nil {
			err = write(filepath.Join(root, "gen", pkg), files)
		}
		if err != nil {
			failures = append(failures, fmt.Errorf("%s: %w", path, err))
		}
	}
	for _, name := range unknown {
		failures = append(failures, fmt.Errorf("%s is neither a generated package nor a spec", name))
	}
	return errors.Join(failures...)
}

// generate returns the files of one spec by name. One that it has no use for is
// nil.
func generate(base string, text []byte) (map[string][]byte, error) {
	s, err := load(text)
	if err != nil {
		return nil, err
	}
	p, err := newPackage(s)
	if err != nil {
		return nil, err
	}
	return p.render(base)
}

func write(dir string, files map[string][]byte) error {
	if err := os.MkdirAll(dir, 0o755); err != nil {
		return err
	}
	for _, name := range slices.Sorted(maps.Keys(files)) {
		path := filepath.Join(dir, name)
		old, err := os.ReadFile(path)
		switch code := files[name]; {
		case code == nil && err == nil:
			err = os.Remove(path)
		case bytes.Equal(old, code):
			err = nil
		default:
			err = os.WriteFile(path, code, 0o644)
		}
		if err != nil {
			return err
		}
	}
	return nil
}
