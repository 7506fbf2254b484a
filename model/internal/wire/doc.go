// Package wire encodes, decodes, converts and prints the generated models. Their
// tags are described in package model.
//
// A type is studied once, by reflection, into a plan (plan.go). The decoder and
// the encoder then reach its fields by their offsets. So generated code holds no
// codec of its own, and a program pays only for the models that it uses.
//
// An unsafe.Pointer called at always points to a value of the type of the plan
// that is passed with it.
package wire
