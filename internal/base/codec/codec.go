// Package codec encodes and decodes JSON as encoding/json does, except where that
// would lose something in silence.
package codec

import (
	"bytes"
	"encoding"
	stdjson "encoding/json"
	"errors"
	"reflect"
	"slices"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"
	jsonv1 "github.com/go-json-experiment/json/v1"

	"github.com/onecall/onecall/internal/base/jsonscan"
)

// Options make json/v2 treat Go types as encoding/json does. The legacy error
// semantics are off because they cost a second pass over the input.
var Options = json.JoinOptions(
	jsonv1.DefaultOptionsV1(),
	jsonv1.ReportErrorsWithLegacySemantics(false),
	jsontext.EscapeForHTML(false),
)

var (
	// With the legacy error semantics json/v2 takes structs with sloppy tags, and
	// reads on past a value that does not fit.
	tolerant = json.JoinOptions(Options, jsonv1.ReportErrorsWithLegacySemantics(true))
	exact    = json.JoinOptions(tolerant, jsontext.AllowInvalidUTF8(false))

	readNumber = json.UnmarshalFunc(func(data []byte, n *stdjson.Number) error { return stdjson.Unmarshal(data, n) })
	numbers    = json.JoinOptions(Options, json.WithUnmarshalers(readNumber))

	// These call functions that use them in turn.
	exactWithHook, careful, carefulWithModels json.Options
)

func init() {
	exactWithHook = json.JoinOptions(exact, json.WithMarshalers(json.MarshalToFunc(writeAny)))
	methods := json.JoinUnmarshalers(readNumber, json.UnmarshalFromFunc(readJSON), json.UnmarshalFromFunc(readText))
	careful = json.JoinOptions(tolerant, json.WithUnmarshalers(methods))
	carefulWithModels = json.JoinOptions(tolerant, json.WithUnmarshalers(json.JoinUnmarshalers(json.UnmarshalFromFunc(readModel), methods)))
}

var byteOrderMark = []byte("\xef\xbb\xbf")

// TrimBOM returns data without a leading UTF-8 byte-order mark.
func TrimBOM(data []byte) []byte { return bytes.TrimPrefix(data, byteOrderMark) }

// Marshal encodes a request's body. It is encoding/json's Marshal, except that:
//
//   - it leaves <, > and & alone;
//   - it refuses text that is not UTF-8, so its result always is;
//   - a type that is defined from a model is encoded as that model;
//   - a struct that embeds a model has its own fields encoded too.
func Marshal(v any) ([]byte, error) {
	value := reflect.ValueOf(v)
	target := reflect.Indirect(value)
	if !target.IsValid() {
		return []byte("null"), nil
	}
	traits := traitsOf(target.Type())
	if traits.writing != nil {
		if !target.CanAddr() {
			value = reflect.New(target.Type())
			value.Elem().Set(target)
		}
		return traits.writing.marshal(value)
	}
	options := exact
	if traits.models || traits.interfaces || traits.number {
		options = exactWithHook
	}
	data, err := json.Marshal(v, options)
	if err != nil {
		// Callers may look for the error types of encoding/json.
		if _, theirs := stdjson.Marshal(v); theirs != nil {
			err = theirs
		}
		return nil, err
	}
	return data, nil
}

// writeAny writes the values that json/v2 does not know.
func writeAny(enc *jsontext.Encoder, pointer any) error {
	switch value := pointer.(type) {
	case *stdjson.Number:
		return writeNumber(enc, *value)
	case *any, *string, *float64, *int, *bool, *map[string]any, *[]any: // spared the look-up
		return errors.ErrUnsupported
	}
	v := reflect.ValueOf(pointer)
	layout := traitsOf(v.Type().Elem()).writing
	if layout == nil {
		return errors.ErrUnsupported
	}
	data, err := layout.marshal(v)
	if err != nil {
		return err
	}
	return enc.WriteValue(data)
}

func writeNumber(enc *jsontext.Encoder, n stdjson.Number) error {
	if kind, length := enc.StackIndex(enc.StackDepth()); kind == '{' && length%2 == 0 { // a map's key
		return errors.ErrUnsupported
	}
	digits, err := stdjson.Marshal(n)
	if err != nil {
		return err
	}
	if quoted, _ := json.GetOption(enc.Options(), json.StringifyNumbers); quoted {
		return enc.WriteToken(jsontext.String(string(digits)))
	}
	return enc.WriteValue(digits)
}

// Unmarshal decodes a reply. It is encoding/json's Unmarshal, except that:
//
//   - it reads on past every value that does not fit, and [Field] names the first;
//   - a model keeps nothing of what it held before;
//   - types that are defined from models, or embed them, are read as [Marshal]
//     writes them.
func Unmarshal(data []byte, into any) error {
	data = TrimBOM(data)
	v := reflect.ValueOf(into)
	if v.Kind() != reflect.Pointer || v.IsNil() {
		return json.Unmarshal(data, into, Options) // for its error
	}
	traits := traitsOf(v.Type().Elem())
	if traits.reading != nil {
		return traits.reading.unmarshal(data, v)
	}
	// An interface that is not nil may point to anything.
	unseen := traits.interfaces && !v.Elem().IsZero()
	if !traits.foreign && !traits.models && !unseen {
		// This way is faster, but gives up sooner. It calls none of the caller's
		// methods, so nobody can tell if the work is then done again.
		options := Options
		if traits.number {
			options = numbers
		}
		err := json.Unmarshal(data, into, options)
		if _, semantic := errors.AsType[*json.SemanticError](err); !semantic {
			return err
		}
	}
	options := careful
	if traits.models || unseen {
		options = carefulWithModels
	}
	err := json.Unmarshal(data, into, options)
	if err != nil && !jsonscan.Valid(data) {
		return jsonscan.Why(data)
	}
	return err
}

func readModel(dec *jsontext.Decoder, pointer any) error {
	v := reflect.ValueOf(pointer)
	layout := traitsOf(v.Type().Elem()).reading
	if layout == nil {
		return errors.ErrUnsupported
	}
	return read(dec, func(data []byte) error { return layout.unmarshal(data, v) })
}

func readJSON(dec *jsontext.Decoder, into stdjson.Unmarshaler) error {
	_, streams := into.(json.UnmarshalerFrom)
	if kind, n := dec.StackIndex(dec.StackDepth()); streams || kind == '{' && n%2 == 0 { // a map's key
		return errors.ErrUnsupported
	}
	return read(dec, into.UnmarshalJSON)
}

func readText(dec *jsontext.Decoder, into encoding.TextUnmarshaler) error {
	if _, streams := into.(json.UnmarshalerFrom); streams || dec.PeekKind() != '"' {
		return errors.ErrUnsupported
	}
	return read(dec, func(data []byte) error { return into.UnmarshalText(jsonscan.Text(data)) })
}

// read gives the next value to a method. The legacy error semantics would not say
// where its error arose.
func read(dec *jsontext.Decoder, method func([]byte) error) error {
	data, err := dec.ReadValue()
	if err != nil {
		return err
	}
	if err := method(data); err != nil {
		return &FieldError{Path: slices.Collect(dec.StackPointer().Tokens()), Err: err}
	}
	return nil
}
