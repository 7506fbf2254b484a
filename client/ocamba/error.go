package ocamba

import (
	"cmp"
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
	var doc ocambaapi.ErrorDocument
	if reader.Unmarshal(body, &doc) != nil {
		return failure
	}
	// A message alone could be any gateway's.
	if code := envelope.Int(doc.Code); code != 0 || doc.Title != "" || doc.TraceID != "" {
		failure.Err = &Error{Status: status, Code: code, Title: doc.Title, Message: doc.Message, TraceID: doc.TraceID}
	}
	return failure
}
