package shoprenter

import (
	"bytes"
	"fmt"
	"strings"

	"github.com/onecall/onecall/client/internal/envelope"
	"github.com/onecall/onecall/gen/shoprenterapi"
	"github.com/onecall/onecall/internal/base/codec"
	"github.com/onecall/onecall/internal/base/httpbody"
	"github.com/onecall/onecall/internal/base/xmljson"
)

// Error is Shoprenter's account of a failure, of one item or of a whole batch.
// Get it with [errors.As].
type Error struct {
	// Status is the HTTP status of the item, or of the batch.
	Status int
	// Code is Shoprenter's own code, such as 40002 for a read-only field. It is 0
	// if none came, and does not always start with Status.
	Code int
	// Message is the explanation.
	Message string
	// ID is the id of the record that a new one conflicts with, if that is given.
	ID string
}

// Error returns the code, the message and the id on one line.
func (e *Error) Error() string {
	var parts []string
	if e.Code != 0 {
		parts = append(parts, fmt.Sprintf("error %d", e.Code))
	}
	if e.Message != "" {
		parts = append(parts, e.Message)
	}
	if e.ID != "" {
		parts = append(parts, "id "+e.ID)
	}
	if len(parts) == 0 {
		return fmt.Sprintf("status %d", e.Status)
	}
	return httpbody.OneLine(strings.Join(parts, ": "))
}

// errorDocument reads an error object in JSON or XML, or a JSON string as its
// message. For anything else the document is empty.
func errorDocument(body []byte) (doc shoprenterapi.BatchError) {
	if xmljson.Is(body) {
		root, err := xmljson.Parse(body, nil)
		if err != nil || !root.Is("response") && !root.Is("error") {
			return doc
		}
		body = root.JSON()
	}
	target := any(&doc)
	if bytes.HasPrefix(bytes.TrimSpace(body), []byte(`"`)) {
		target = &doc.Message
	}
	if codec.Unmarshal(body, target) != nil {
		return shoprenterapi.BatchError{}
	}
	if doc.Response != nil && doc.Error == nil && doc.Message == nil {
		return *doc.Response
	}
	return doc
}

// parseError returns nil for a body that has not the form of Shoprenter's errors.
func parseError(status int, body []byte) *Error {
	doc := errorDocument(body)
	e := &Error{Status: status, Code: envelope.Int(doc.Error), ID: string(envelope.Text(doc.ID))}
	if !isHollow(doc.Message) {
		e.Message = string(envelope.Text(doc.Message))
	}
	if e.Code == 0 && isError(doc.Error) { // a word, as OAuth has it
		e.Message = strings.TrimSuffix(string(envelope.Text(doc.Error))+": "+e.Message, ": ")
	}
	if e.Code == 0 && e.Message == "" {
		return nil
	}
	return e
}
