// Package codec encodes and decodes JSON as encoding/json does, only faster.
package codec

import (
	"bytes"
	stdjson "encoding/json"
	"errors"
	"strings"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"
	jsonv1 "github.com/go-json-experiment/json/v1"
)

// Options make json/v2 treat Go types as encoding/json does. The legacy error
// semantics are off because they cost a second pass over the input.
var Options = json.JoinOptions(
	jsonv1.DefaultOptionsV1(),
	jsonv1.ReportErrorsWithLegacySemantics(false),
	jsontext.EscapeForHTML(false),
)

var numberOptions = json.JoinOptions(Options, json.WithUnmarshalers(json.UnmarshalFunc(
	func(data []byte, n *stdjson.Number) error { return stdjson.Unmarshal(data, n) },
)))

var byteOrderMark = []byte("\xef\xbb\xbf")

// TrimBOM returns data without a leading UTF-8 byte-order mark.
func TrimBOM(data []byte) []byte { return bytes.TrimPrefix(data, byteOrderMark) }

// Marshal is encoding/json's Marshal, except that it leaves <, > and & alone.
func Marshal(v any) ([]byte, error) {
	if model, ok := v.(stdjson.Marshaler); ok && traitsOf(v).generated {
		return model.MarshalJSON()
	}
	var out exact
	enc := stdjson.NewEncoder(&out)
	enc.SetEscapeHTML(false)
	if err := enc.Encode(v); err != nil {
		return nil, err
	}
	return bytes.TrimSuffix(out, []byte("\n")), nil
}

// exact is a buffer that allocates no more than the encoder's single write.
type exact []byte

func (e *exact) Write(p []byte) (int, error) {
	*e = append(*e, p...)
	return len(p), nil
}

// Unmarshal is encoding/json's Unmarshal. [Field] tells where its error arose.
func Unmarshal(data []byte, into any) error {
	data = TrimBOM(data)
	traits := traitsOf(into)
	if model, ok := into.(stdjson.Unmarshaler); ok && traits.generated {
		return model.UnmarshalJSON(data)
	}
	options := Options
	if traits.number {
		options = numberOptions
	}
	err := json.Unmarshal(data, into, options)
	if _, semantic := errors.AsType[*json.SemanticError](err); !semantic {
		return err
	}
	// json/v2 refuses a few types that encoding/json accepts, such as structs
	// with sloppy tags. The older package has the last word, and starts from
	// what the first attempt left.
	if stdjson.Unmarshal(data, into) == nil {
		return nil
	}
	return err
}

// TooDeep reports whether err is the decoder's refusal of JSON that nests too
// deeply, for which it exports no error.
func TooDeep(err error) bool {
	syntax, ok := errors.AsType[*jsontext.SyntacticError](err)
	return ok && syntax.Err != nil && strings.Contains(syntax.Err.Error(), "max depth")
}

// Field returns the dotted path of the member at which decoding failed, such
// as "items.3.price", or "" if err names none.
func Field(err error) string {
	var path []string
	for ; err != nil; err = errors.Unwrap(err) {
		switch e := err.(type) { //nolint:errorlint // each link adds its own part of the path
		case *json.SemanticError:
			for token := range e.JSONPointer.Tokens() {
				path = append(path, token)
			}
		case *stdjson.UnmarshalTypeError:
			if e.Field != "" {
				path = append(path, e.Field)
			}
		}
	}
	return strings.Join(path, ".")
}
