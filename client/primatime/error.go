package primatime

import (
	"bytes"
	"cmp"
	"net/http"
	"regexp"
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
)

// kinds holds the codes whose status would mislead.
var kinds = map[string]error{
	"PE01-1002": batch.ErrUnauthorized, // no token, under a 400
	"PE01-1005": batch.ErrUnauthorized, // no such tenant
	"PE01-1104": batch.ErrInvalid,      // validation, under a 412
	"PE01-1109": batch.ErrTooLarge,     // a file, under a 412
	"PE01-9002": batch.ErrTooLarge,     // a limit, under a 412
	"PE01-9003": batch.ErrInvalid,      // no such path, which says nothing of any record
	"PE01-9005": batch.ErrUnsupported,  // the content type asked for
}

func (*wire) Classify(status int, _ http.Header, body []byte) (f driver.Failure) {
	if e := parseError(status, body); e != nil {
		f = driver.Failure{Err: e, Kind: kinds[e.Code], Expired: e.Code == codeBadToken}
	}
	if status == http.StatusServiceUnavailable {
		f.Kind = batch.ErrRateLimited
	}
	return f
}

// looseMember finds a string member whose name may lack its quotes, as in the
// vendor's own example of a failed part.
var looseMember = regexp.MustCompile(`[{,]\s*"?(\w+)"?\s*:\s*("(?:[^"\\]|\\.)*")`)

// parseError returns nil for a body that is not one of the vendor's errors.
func parseError(status int, body []byte) *Error {
	body = bytes.TrimSpace(codec.TrimBOM(body))
	if !bytes.HasPrefix(body, []byte("{")) {
		return nil
	}
	var doc primatimeapi.ErrorDocument
	if codec.Unmarshal(body, &doc) != nil {
		doc = primatimeapi.ErrorDocument{}
		members := map[string]*string{"code": &doc.Code, "message": &doc.Message, "description": &doc.Description}
		for _, match := range looseMember.FindAllSubmatch(body, 32) {
			if member := members[string(match[1])]; member != nil && *member == "" {
				*member = string(envelope.Text(match[2]))
			}
		}
	}
	uncoded := doc.Code == "" && doc.Message != "" && envelope.Int(doc.Status) != 0
	if !uncoded && !strings.HasPrefix(doc.Code, "PE") {
		return nil
	}
	return &Error{
		Status: status, Code: doc.Code, Message: doc.Message, Description: doc.Description,
		ConstraintViolations: append(violations(doc.ConstraintViolations), violations(doc.ConstraintViolation)...),
	}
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
