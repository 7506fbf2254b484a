package ocamba

import (
	stdjson "encoding/json"
	"errors"
	"fmt"
	"maps"
	"net/http"
	"slices"

	"github.com/go-json-experiment/json/jsontext"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/client/internal/envelope"
	"github.com/onecall/onecall/gen/ocambaapi"
)

// garbled is the status of a part that says something unreadable. Unlike 0 it
// cannot pass for a skipped part, so its item is never taken not to have run.
const garbled = -1

var reader = envelope.NewReader[part]()

// part is an answer that decodes from any JSON value, so that an odd one keeps
// its place and does not spoil the others.
type part struct {
	ocambaapi.BatchResponsePart
	Source envelope.Source
}

// status returns 0 only for a part that says nothing at all, and garbled for one
// that contradicts itself.
func (p *part) status() int {
	switch status, ok := number(p.Code); {
	case !ok, status == 0 && !hollow(p.Source), status/100 == 2 && hidesFailure(p.Body):
		return garbled
	default:
		return status
	}
}

// hollow reports whether a value is blank, or an object whose members are all
// blank or zero.
func hollow(value []byte) bool {
	var members map[string]stdjson.RawMessage
	if !blank(value) && reader.Unmarshal(value, &members) != nil {
		return false
	}
	for _, member := range members {
		if n, ok := number(member); !ok || n != 0 {
			return false
		}
	}
	return true
}

func (*wire) Decode(_ *driver.Request, reply *driver.Reply) ([]driver.Answer, error) {
	var doc struct {
		ocambaapi.BatchResponse
		Parts []part `json:"parts"`
	}
	if err := reader.Unmarshal(reply.Body, &doc); err != nil {
		return nil, err
	}
	if doc.Parts == nil {
		return nil, errors.New(`it has no "parts"`)
	}

	counters := countersText(&doc.BatchResponse)
	answers := make([]driver.Answer, len(doc.Parts))
	for i, p := range doc.Parts {
		if len(p.Headers) > driver.MaxHeaderBytes {
			return nil, fmt.Errorf("%w: the headers of part %d are over %d bytes", batch.ErrTooLarge, i, driver.MaxHeaderBytes)
		}
		a := driver.Answer{Status: p.status(), Header: headerOf(p.Headers), Body: p.Body}
		if string(a.Body) == "null" || a.Status == http.StatusNoContent && blank(a.Body) {
			a.Body = nil
		}
		if delete(a.Header, countersHeader); counters != "" {
			a.Header[countersHeader] = []string{counters}
		}
		answers[i] = a
	}
	if err := checkSkips(&doc.BatchResponse, answers); err != nil {
		return nil, err
	}
	return answers, nil
}

// headerOf reads an object whose values are texts or lists of them. Anything
// else is no headers, which is no reason to doubt the part's status.
func headerOf(raw stdjson.RawMessage) http.Header {
	header := http.Header{}
	if len(raw) == 0 {
		return header
	}
	var members map[string]stdjson.RawMessage
	if reader.Unmarshal(raw, &members) != nil {
		return header
	}
	for _, name := range slices.Sorted(maps.Keys(members)) {
		values := []stdjson.RawMessage{members[name]}
		if jsontext.Value(members[name]).Kind() == '[' && reader.Unmarshal(members[name], &values) != nil {
			continue
		}
		for _, value := range values {
			if text := envelope.Text(value); text != nil {
				header.Add(name, string(text))
			}
		}
	}
	return header
}

// number reads a whole number that may be in quotes, or absent, which is 0.
func number(raw stdjson.RawMessage) (n int, ok bool) {
	n = envelope.Int(raw)
	return n, n != 0 || blank(raw) || string(envelope.Text(raw)) == "0"
}

// blank reports whether a JSON value is absent, or one of the spellings of nothing.
func blank(raw []byte) bool {
	switch string(raw) {
	case "", "null", `""`, "{}", "[]":
		return true
	}
	return false
}
