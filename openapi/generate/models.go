package main

import (
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/onecall/onecall/internal/generator"
)

var decodingMethod = regexp.MustCompile(`(?m)^func \(m \*(\w+)\) UnmarshalJSON`)

// writeModelList lists a package's models and pages, for the test that encodes them all.
func writeModelList(dir, pkg string, files generator.Files) error {
	var lines []string
	for _, code := range files {
		for _, found := range decodingMethod.FindAllSubmatch(code, -1) {
			lines = append(lines, fmt.Sprintf("(*%s.%s)(nil),\n", pkg, found[1]))
		}
	}
	if lines == nil {
		return nil
	}
	slices.Sort(lines)
	return writeGo(filepath.Join(dir, pkg+"models", "models.gen.go"), fmt.Sprintf(
		"// Package %[1]smodels lists the models of %[1]s, for tests.\npackage %[1]smodels\n\nimport %[2]q\n\n"+
			"// All holds a nil pointer to each.\nvar All = []any{\n%[3]s}\n",
		pkg, module+"/gen/"+pkg, strings.Join(lines, "")))
}
