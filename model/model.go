package model

import (
	"log/slog"

	"github.com/onecall/onecall/model/internal/wire"
)

// These functions take pointers to models. They are not generic, because a copy
// of each for every model would slow the build and swell the program.

// Marshal encodes all that a model holds, which may be more than is sent. An error names its member.
func Marshal(model any) ([]byte, error) { return wire.Marshal(model) }

// Unmarshal decodes data into a model or a page. As in encoding/json, a field
// or a map's entry that data does not mention keeps its value, at any depth. A value that cannot be read costs
// only its field, and is named in the error.
func Unmarshal(data []byte, model any) error { return wire.Unmarshal(data, model) }

// ToInput fills a zero write model from a read model, which may be nil.
func ToInput(model, input any) { wire.Convert(model, input) }

// String returns a model or a page as JSON for people to read, without secrets.
func String(model any) string { return wire.Show(model) }

// LogValue returns what [String] does, as an object to a handler that writes JSON.
func LogValue(model any) slog.Value { return wire.LogValue(model) }

// Omits reports whether a write model sends none of the members, not even as
// null.
func Omits(input any, members ...string) bool { return wire.Omits(input, members) }
