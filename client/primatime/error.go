package primatime

import (
	"bytes"
	"cmp"
	"net/http"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/client/internal/envelope"
	"github.com/onecall/onecall/gen/primatimeapi"
	"github.com/onecall/onecall/internal/base/codec"
	"github.com/onecall/onecall/internal/base/httpbody"
)

// Error is Primatime's account of a failure: of one item, of a whole batch or
// of a login. Find it with errors.As.
type Error struct {
	// Status is the HTTP status.
	Status int
	// Code is the kind of failure, such as "PE01-1107" for a stale version. It
	// is empty for throttling and for an unsupported action.
	Code string
	// Message names that kind in English.
	Message string
	// Description is the detail of this failure, if there is any.
	Description string
	// ConstraintViolations are the validation rules that were broken.
	ConstraintViolations []primatimeapi.ConstraintViolation
}

// Error returns the code and the explanation on one line.
func (e *Error) Error() string {
	return httpbody.OneLine(cmp.Or(e.Code, "status "+strconv.Itoa(e.Status)) + " " + e.explanation())
}

func (e *Error) explanation() string {
	detail := e.Description
	if detail == "" {
		broken := make([]string, len(e.ConstraintViolations))
		for i, v := range e.ConstraintViolations {
			broken[i] = v.Field + " " + cmp.Or(v.Message, v.Constraint)
		}
		detail = strings.Join(broken, "; ")
	}
	if detail == "" || e.Message == "" {
		return e.Message + detail
	}
	return e.Message + ": " + detail
}

const (
	codeBadToken    = "PE01-1010"
	codeOtherRegion = "PE01-1012"
	codeOther       = "PE01-9000"
	codeUnhandled   = "PE01-9001"
	codeLimit       = "PE01-9002"
)

// kinds holds the codes whose status would mislead.
var kinds = map[string]error{
	"PE01-1002": batch.ErrUnauthorized, // no token, under a 400
	"PE01-1005": batch.ErrUnauthorized, // no such tenant
	"PE01-1104": batch.ErrInvalid,      // validation, under a 412
	"PE01-1109": batch.ErrTooLarge,     // a file, under a 412
	codeLimit:   batch.ErrTooLarge,     // a limit, under a 412
	"PE01-9003": batch.ErrInvalid,      // no such path, which says nothing of any record
	"PE01-9005": batch.ErrUnsupported,  // the content type asked for
}

func (*wire) Classify(status int, _ http.Header, body []byte) (f driver.Failure) {
	// A server may find that it cannot write the type asked for, or cannot commit,
	// only when the work is done.
	f.MayHaveRun = status == http.StatusNotAcceptable || status == http.StatusFailedDependency
	if doc, ok := parseDocument(body); ok {
		f.Err = errorOf(status, &doc)
		f.Kind = kinds[doc.Code]
		f.Refusal = refusals[doc.Code].then
		f.Expired = doc.Code == codeBadToken
		f.MayHaveRun = f.MayHaveRun || doc.Code == codeOther || doc.Code == codeUnhandled ||
			envelope.Int(doc.Status) >= http.StatusInternalServerError
	}
	if status == http.StatusServiceUnavailable {
		f.Kind = batch.ErrRateLimited
	}
	return f
}

// Inspect looks for signs that items ran before the whole request failed. The
// vendor documents no such reply, and does not rule one out.
func (w *wire) Inspect(chunk driver.Chunk, reply *driver.Reply) driver.Finding {
	answers, _ := w.Decode(nil, reply) // the complete answers of a damaged list count
	belongs := func(a driver.Answer) bool {
		return slices.ContainsFunc(chunk.Items, func(it *driver.Item) bool { return it.ID == a.ID })
	}
	if slices.ContainsFunc(answers, belongs) {
		return driver.Finding{Answers: answers}
	}
	return driver.Finding{MayHaveRun: startOfAnswers.Match(reply.Body)}
}

var startOfAnswers = regexp.MustCompile(`^\s*\[\s*\{`)

// hidesFailure reports whether a body is an error document with a failing status,
// which is how the vendor reports a failure when it has turned the status into 200.
func hidesFailure(body []byte) bool {
	const head = 1 << 10 // the code comes early, and large results are spared a second parse
	if !bytes.Contains(body[:min(len(body), head)], []byte(`"PE0`)) {
		return false
	}
	doc, ok := parseDocument(body)
	return ok && envelope.Int(doc.Status) >= http.StatusBadRequest
}

var (
	codeForm = regexp.MustCompile(`^PE\d+-\d+$`)
	// looseMember finds a string or number whose name may lack its quotes, as in
	// the vendor's own example of a failed part.
	looseMember = regexp.MustCompile(`[{,]\s*"?(\w+)"?\s*:\s*("(?:[^"\\]|\\.)*"|\d+)`)
	// ownMember tells a document without a code from a gateway's, which may have a
	// status and a message too.
	ownMember = regexp.MustCompile(`[{,]\s*"?(code"?\s*:\s*null|constraintViolations?"?\s*:)`)
)

// parseError returns nil for a body that is not one of the vendor's errors.
func parseError(status int, body []byte) *Error {
	doc, ok := parseDocument(body)
	if !ok {
		return nil
	}
	return errorOf(status, &doc)
}

func errorOf(status int, doc *primatimeapi.ErrorDocument) *Error {
	return &Error{
		Status: status, Code: doc.Code, Message: doc.Message, Description: doc.Description,
		ConstraintViolations: append(violations(doc.ConstraintViolations), violations(doc.ConstraintViolation)...),
	}
}

func parseDocument(body []byte) (doc primatimeapi.ErrorDocument, ok bool) {
	body = bytes.TrimSpace(codec.TrimBOM(body))
	if !bytes.HasPrefix(body, []byte("{")) {
		return doc, false
	}
	if codec.Unmarshal(body, &doc) != nil {
		doc = primatimeapi.ErrorDocument{}
		var status string
		members := map[string]*string{"status": &status, "code": &doc.Code, "message": &doc.Message, "description": &doc.Description}
		for _, match := range looseMember.FindAllSubmatch(body, 32) {
			if member := members[string(match[1])]; member != nil && *member == "" {
				*member = string(envelope.Text(match[2]))
			}
		}
		doc.Status = []byte(status)
	}
	if doc.Code != "" {
		return doc, codeForm.MatchString(doc.Code)
	}
	return doc, doc.Message != "" && envelope.Int(doc.Status) != 0 && ownMember.Match(body)
}

// violations reads a list of them, or one alone.
func violations(raw []byte) (list []primatimeapi.ConstraintViolation) {
	if bytes.HasPrefix(raw, []byte("{")) {
		raw = []byte("[" + string(raw) + "]")
	}
	if codec.Unmarshal(raw, &list) != nil || len(list) == 0 {
		return nil
	}
	return list
}
