// Package openapi holds no code. Its folders hold each vendor's specs, from
// which openapi/generate writes the packages under gen/, and its tests check
// what those packages do on the wire. See docs/adding-a-resource.md.
package openapi
