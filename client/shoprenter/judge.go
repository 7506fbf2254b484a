package shoprenter

import (
	"bytes"
	"errors"
	"net/http"
	"slices"
	"strings"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
)

// The codes that the driver acts on.
const (
	codeNoData     = 40001
	codeUnknownID  = 40007
	codePastEnd    = 40008
	codeTooLarge   = 40013
	codeEmptyOrBig = 40014
	codeNoAccess   = 40101
	codeNotFound   = 40401
)

// noSuchPath starts the message for a path that names no resource, in the example
// on the vendor's batch page. A missing record has the same code.
const noSuchPath = "resource matching uri"

// messageCodes gives the code of an error that comes with only its message, as
// in the vendor's example of a batch.
var messageCodes = []struct {
	start string
	code  int
}{
	{"data parameter not found", codeNoData},
	{"the following fields are readonly", 40002},
	{"the following fields are required", 40003},
	{"the following query parameters", 40004},
	{"some resource identity", 40006},
	{"the given resource id is wrong", codeUnknownID},
	{"the given outerid is not exist", codeUnknownID},
	{"the given ", 40005},
	{"page not found!", codePastEnd},
	{"resource identity is missing", 40011},
	{"post content length exceeds", codeTooLarge},
	{"post is either empty", codeEmptyOrBig},
	{"reached maximum", 40015},
	{"product not found with sku", 40033},
	{"you have no permission", codeNoAccess},
	{"resource not found!", codeNotFound},
	{noSuchPath, codeNotFound},
	{"resource exists!", 40901},
}

// code returns the vendor's code that e has or that its message stands for, or 0.
// A gateway's document may have a status in the same place.
func (e *Error) code() int {
	if e == nil {
		return 0
	}
	if e.Code >= 40000 && e.Code < 60000 {
		return e.Code
	}
	for _, known := range messageCodes {
		if e.startsWith(known.start) {
			return known.code
		}
	}
	return 0
}

func (e *Error) startsWith(text string) bool {
	return strings.HasPrefix(strings.ToLower(strings.TrimSpace(e.Message)), text)
}

// bareStatuses are those that Shoprenter may send with no code of its own.
var bareStatuses = []int{
	http.StatusUnauthorized, http.StatusForbidden, http.StatusTooManyRequests,
	http.StatusInternalServerError, http.StatusServiceUnavailable, http.StatusGatewayTimeout,
}

func (*wire) Classify(status int, header http.Header, body []byte) driver.Failure {
	// An expired token and a missing scope look alike. Package batch renews once,
	// and resends only if that gave another token.
	failure := driver.Failure{Expired: status == http.StatusUnauthorized}
	e := parseError(status, body)
	code := e.code()
	// Only a whole reply has a header, and only that can be a gateway's, whose
	// errors have a "message" too.
	whole := len(header) > 0
	if e == nil || whole && code == 0 && !slices.Contains(bareStatuses, status) {
		return failure
	}
	failure.Err = e
	// A message alone is the shop's only with the status that the shop gives it.
	failure.Generic = code == 0 || code != e.Code && code/100 != status
	if status/100 != 4 {
		return failure
	}
	if !failure.Generic {
		failure.Refusal = refusals[code].then
	}
	switch {
	case e.startsWith(noSuchPath):
		failure.Kind = batch.ErrInvalid
	case code == codePastEnd:
		failure.PastEnd = true
	case code == codeUnknownID && !whole:
		failure.Kind = errors.Join(batch.ErrNotFound, batch.ErrInvalid)
	case code == codeTooLarge, code == codeEmptyOrBig && whole: // a batch is never empty
		failure.Kind = errors.Join(batch.ErrTooLarge, batch.ErrInvalid)
	}
	return failure
}

// Inspect looks for answers in a reply whose own status is a failure. The vendor
// documents none, since it answers 200 once any item has run.
func (w *wire) Inspect(chunk driver.Chunk, reply *driver.Reply) driver.Finding {
	if parts, err := decodeParts(reply.Body); err == nil {
		sent := make([]sentPart, len(chunk.Items))
		for i, it := range chunk.Items {
			sent[i] = sentPart{[]byte(it.Method), []byte(w.part(it).URI)}
		}
		answers, _ := w.answersTo(sent, parts)
		return driver.Finding{Answers: answers, MayHaveRun: len(answers) == 0}
	}
	if bytes.Contains(reply.Body, []byte(`"statusCode"`)) && bytes.Contains(reply.Body, []byte(`"requests"`)) ||
		bytes.Contains(reply.Body, []byte("<statusCode>")) {
		return driver.Finding{MayHaveRun: true} // answers that are cut short, or beside an error
	}
	if len(chunk.Items) == 1 && aboutAnItem(parseError(reply.Status, reply.Body)) {
		return driver.Finding{Blamed: chunk.Items[0]}
	}
	return driver.Finding{}
}

// aboutAnItem reports whether an error is one that only running an item can find.
// A 404 may be about the batch's own path.
func aboutAnItem(e *Error) bool {
	_, aboutTheBatch := refusals[e.code()]
	return e.code() != 0 && e.code() != codeNotFound && !aboutTheBatch
}

// isRefusal reports whether a body is one of the vendor's errors, whatever the
// status that it came with.
func isRefusal(body []byte) bool {
	const longest = 4 << 10
	if len(body) > longest || !bytes.Contains(body, []byte(`"error"`)) && !bytes.Contains(body, []byte(`"message"`)) {
		return false
	}
	e := parseError(0, body)
	// A record may have a message of its own, and then has an id and no code.
	return e.code() != 0 && (e.Code != 0 || e.ID == "")
}
