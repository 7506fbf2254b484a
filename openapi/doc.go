// Package openapi holds each vendor's specs, from which openapi/generate writes
// the packages under gen/. Its tests check what those packages do on the wire.
// See docs/adding-a-resource.md.
package openapi

import "embed"

// Specs holds the specs by their paths in this folder, such as "ocapi/data.yaml".
// onecall-gen reads them to fill in what a vendor's own spec leaves unsaid.
//
//go:embed */*.yaml
var Specs embed.FS
