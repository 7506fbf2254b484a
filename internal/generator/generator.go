// Package generator turns OpenAPI specs into Go packages of models and operations.
//
// A spec is read (spec.go). Its Go types and operations are worked out (types.go,
// models.go, operations.go), including those that it only implies, such as write
// models. They are then handed to oapi-codegen as a second, explicit OpenAPI
// document, which it renders with the templates beside this file (render.go).
// The result is split into files by resource (files.go).
//
// A user's spec goes through one step before that, which rewrites it to this
// project's conventions (adapt*.go) and adds what is known about its vendor
// (api*.go, traits.go). docs/own-types.md describes the result, and
// docs/adding-a-resource.md describes the conventions.
package generator

import (
	"fmt"
	"maps"
	"path/filepath"
	"strings"
)

// Source is the name and content of a file.
type Source struct {
	Name string
	Text []byte
}

// Generate returns the files of the package that some of this project's specs
// describe together. It is not safe for concurrent use.
func Generate(specs ...Source) (Files, error) {
	all := Files{}
	for _, source := range specs {
		files, err := generateOne(source)
		for name := range files {
			if all[name] != nil {
				err = fmt.Errorf("another spec of the package also gives %s", name)
			}
		}
		if err != nil {
			return nil, fmt.Errorf("%s: %w", source.Name, err)
		}
		maps.Copy(all, files)
	}
	return all, nil
}

func generateOne(source Source) (Files, error) {
	s, err := load(source.Text)
	if err != nil {
		return nil, err
	}
	p, err := newPackage(s)
	if err != nil {
		return nil, err
	}
	rest := "shared"
	if s.Plain {
		rest = strings.TrimSuffix(filepath.Base(source.Name), ".yaml")
	}
	p.placeTypes(rest)
	return p.files()
}
