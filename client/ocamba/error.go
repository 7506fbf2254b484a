package ocamba

import (
	"bytes"
	"cmp"
	"encoding/json"
	"net/http"
	"strconv"
	"strings"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/client/internal/envelope"
	"github.com/onecall/onecall/gen/ocambaapi"
	"github.com/onecall/onecall/internal/base/httpbody"
)

// Error is Ocamba's account of a failure, of one item or of a whole request.
// Reach it with errors.As. A field that Ocamba left out is zero.
type Error struct {
	// Status is the HTTP status of the part, or of the whole reply.
	Status int
	// Code is the status as the error document repeats it.
	Code int
	// Title names the kind of failure, such as "Bad request."
	Title string
	// Message says what was wrong.
	Message string
	// TraceID is what Ocamba's support needs to find the request.
	TraceID string
}

// Error gives the title, message and trace id on one line.
func (e *Error) Error() string {
	text := cmp.Or(e.Message, e.Title, "error "+strconv.Itoa(cmp.Or(e.Code, e.Status)))
	if e.Title != "" && e.Title != text {
		text = strings.TrimSuffix(e.Title, ".") + ": " + text
	}
	if e.TraceID != "" {
		text += " (trace " + e.TraceID + ")"
	}
	return httpbody.OneLine(text)
}

func (*wire) Classify(status int, _ http.Header, body []byte) driver.Failure {
	// Ocamba has no symbolic codes to tell an expired token from a wrong one.
	failure := driver.Failure{Expired: status == http.StatusUnauthorized}
	if e := parseError(status, body); e != nil {
		failure.Err = e
		failure.MayHaveRun = e.Code/100 == 5
		// Gateways write a code too, with a title or a message. Ocamba's examples have both, or a trace id.
		failure.Generic = e.TraceID == "" && (e.Title == "" || e.Message == "")
		if e.Code == status {
			failure.Refusal = refusals[e.Code].then
		}
	}
	return failure
}

// parseError returns nil for a body that is not one of Ocamba's errors. A title
// or a message without a code could be any gateway's.
func parseError(status int, body []byte) *Error {
	var doc ocambaapi.ErrorDocument
	if readable := reader.Unmarshal(body, &doc) == nil; !readable || envelope.Int(doc.Code) == 0 {
		return nil
	}
	return &Error{Status: status, Code: envelope.Int(doc.Code), Title: doc.Title, Message: doc.Message, TraceID: doc.TraceID}
}

// hidesFailure reports whether the body of a success is an error document.
func hidesFailure(body []byte) bool {
	const longest = 2 << 10 // spares large results a second parse
	if len(body) > longest || !bytes.Contains(body, []byte(`"title"`)) {
		return false
	}
	e := parseError(0, body)
	if e == nil || e.Code/100 < 4 || e.Code/100 > 5 || e.Title == "" {
		return false
	}
	// A record may have a code and a title of its own.
	var record struct {
		ID json.RawMessage `json:"id"`
	}
	return reader.Unmarshal(body, &record) != nil || blank(record.ID)
}
