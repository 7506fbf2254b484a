// Command generate turns the specs under openapi/ into the packages under gen/,
// and into the fakes' tables of routes under client/internal/gen/.
//
//	go run ./openapi/generate [vendor, package or spec file ...]
//
// It runs from the module's root. With no arguments it regenerates everything.
// docs/adding-a-resource.md describes the conventions of the specs.
package main

import (
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"

	"github.com/onecall/onecall/internal/generator"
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
	specs, wanted := map[string][]generator.Source{}, map[string]bool{}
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
		specs[pkg] = append(specs[pkg], generator.Source{Name: path, Text: text})
		named := func(name string) bool {
			return name == pkg || name == filepath.Base(filepath.Dir(path)) || filepath.Join(root, name) == path
		}
		if len(names) == 0 || slices.ContainsFunc(names, named) {
			wanted[pkg] = true
		}
		unknown = slices.DeleteFunc(unknown, named)
	}
	var failures []error
	for _, pkg := range slices.Sorted(maps.Keys(wanted)) {
		files, err := generator.Generate(specs[pkg]...)
		if err == nil {
			err = files.Write(filepath.Join(root, "gen", pkg))
		}
		if err == nil {
			err = writeTables(filepath.Join(root, "client", "internal", "gen"), pkg, specs[pkg])
		}
		if err == nil {
			err = writeOroTypes(filepath.Join(root, "client", "internal", "gen"), pkg, specs[pkg])
		}
		if err == nil {
			err = writeModelList(filepath.Join(root, "client", "internal", "gen"), pkg, files)
		}
		failures = append(failures, err)
	}
	for _, name := range unknown {
		failures = append(failures, fmt.Errorf("%s is neither a vendor, a generated package nor a spec", name))
	}
	return errors.Join(failures...)
}
