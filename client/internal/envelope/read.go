// Package envelope reads and writes the JSON envelopes that hold a batch's
// parts, without copying or scanning their bodies more often than it must.
package envelope

import (
	"bytes"
	stdjson "encoding/json"
	"fmt"
	"slices"
	"strconv"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/internal/base/codec"
)

// Reader decodes envelopes. It is safe for concurrent use.
type Reader struct{ options json.Options }

// NewReader returns a reader for envelopes whose parts are a []P. Make one and
// keep it. It differs from codec.Unmarshal in three ways:
//
//   - every json.RawMessage is a slice of the input, not a copy;
//   - a lone object is read as a []P of one, and a null part as a zero P;
//   - more than driver.MaxAnswers parts are batch.ErrTooLarge.
func NewReader[P any]() Reader {
	return Reader{json.JoinOptions(codec.Options, json.WithUnmarshalers(json.JoinUnmarshalers(
		json.UnmarshalFromFunc(readRaw),
		json.UnmarshalFromFunc(readParts[P]),
	)))}
}

// Unmarshal decodes data, which must not be modified afterwards.
func (r Reader) Unmarshal(data []byte, into any) error {
	return json.Unmarshal(data, into, r.options)
}

// readRaw relies on json.Unmarshal reading its input in place.
func readRaw(dec *jsontext.Decoder, raw *stdjson.RawMessage) error {
	value, err := dec.ReadValue()
	*raw = stdjson.RawMessage(slices.Clip(value))
	return err
}

func readParts[P any](dec *jsontext.Decoder, parts *[]P) error {
	*parts = nil
	next := func() error {
		if len(*parts) == driver.MaxAnswers {
			return fmt.Errorf("%w: the reply has over %d parts", batch.ErrTooLarge, driver.MaxAnswers)
		}
		var zero P
		*parts = append(*parts, zero)
		return json.UnmarshalDecode(dec, &(*parts)[len(*parts)-1])
	}
	switch dec.PeekKind() {
	case 'n':
		return dec.SkipValue()
	case '[':
	default:
		return next()
	}

	*parts = []P{}
	if _, err := dec.ReadToken(); err != nil {
		return err
	}
	for dec.PeekKind() != ']' {
		if err := next(); err != nil {
			return err
		}
	}
	_, err := dec.ReadToken()
	return err
}

// Int reads a whole number that may be in quotes. It returns 0 for anything else.
func Int(raw stdjson.RawMessage) int {
	n, err := strconv.Atoi(string(bytes.Trim(raw, `" `)))
	if err != nil {
		return 0
	}
	return n
}

// Text returns the contents of a JSON string, nothing for null, and any other
// value as it stands.
func Text(raw stdjson.RawMessage) []byte {
	switch {
	case len(raw) == 0 || string(raw) == "null":
		return nil
	case raw[0] != '"':
		return raw
	}
	// The only error left in a value that has been scanned is invalid UTF-8,
	// which is replaced as encoding/json replaces it.
	text, _ := jsontext.AppendUnquote(make([]byte, 0, len(raw)), raw)
	return text
}
