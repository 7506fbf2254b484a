package primatimetest

import (
	"encoding/json"
	"net/http"

	"github.com/onecall/onecall/internal/test/jsonreply"
)

// problem is an error in the vendor's terms.
type problem struct {
	status      int
	code        string // without its prefix
	message     string
	description string
	violations  []violation
}

type violation struct {
	EntityPath string `json:"entityPath"`
	EntityType string `json:"entityType"`
	Field      string `json:"field"`
	Constraint string `json:"constraint"`
	Message    string `json:"message"`
}

var (
	noToken       = problem{status: http.StatusBadRequest, code: "1002", message: "The token is missing"}
	badParameter  = problem{status: http.StatusBadRequest, code: "1105", message: "A parameter is wrong"}
	notUnderstood = problem{status: http.StatusBadRequest, code: "9004", message: "The request cannot be read"}
	badLogin      = problem{status: http.StatusUnauthorized, code: "1001", message: "The credentials are wrong"}
	badToken      = problem{status: http.StatusUnauthorized, code: "1010", message: "The token is wrong or has expired"}
	badRefresh    = problem{status: http.StatusUnauthorized, code: "1011", message: "The refresh token is wrong or has expired"}
	noObject      = problem{status: http.StatusNotFound, code: "1101", message: "There is no such object"}
	noResource    = problem{status: http.StatusNotFound, code: "9003", message: "There is no such resource"}
	notAcceptable = problem{status: http.StatusNotAcceptable, code: "9005", message: "That content type is not offered"}
	staleVersion  = problem{status: http.StatusConflict, code: "1107", message: "The version is stale"}
	notValid      = problem{status: http.StatusPreconditionFailed, code: "1104", message: "The object is not valid"}
	tooLong       = problem{status: http.StatusPreconditionFailed, code: "1109", message: "The content is too long"}
	overLimit     = problem{status: http.StatusPreconditionFailed, code: "9002", message: "A limit was exceeded"}
	undone        = problem{status: http.StatusFailedDependency, code: "1108", message: "The transaction failed"}
	unsupported   = problem{status: http.StatusNotImplemented, message: "The action is not supported"}
	throttled     = problem{status: http.StatusServiceUnavailable, message: "There are too many requests"}
)

// usualCodes go with the statuses that faults inject.
var usualCodes = map[int]string{
	http.StatusMovedPermanently:    "1012",
	http.StatusBadRequest:          "9004",
	http.StatusUnauthorized:        "1010",
	http.StatusForbidden:           "1008",
	http.StatusNotFound:            "1101",
	http.StatusNotAcceptable:       "9005",
	http.StatusConflict:            "1107",
	http.StatusPreconditionFailed:  "1104",
	http.StatusFailedDependency:    "1108",
	http.StatusInternalServerError: "9000",
}

func (p problem) because(description string) *problem {
	p.description = description
	return &p
}

func (p problem) document() []byte {
	orNull := func(prefix, text string) *string {
		if text == "" {
			return nil
		}
		return new(prefix + text)
	}
	doc, _ := json.Marshal(struct { // strings and numbers always encode
		Status      int         `json:"status"`
		Code        *string     `json:"code"`
		Message     string      `json:"message"`
		Description *string     `json:"description"`
		Violations  []violation `json:"constraintViolations"`
	}{p.status, orNull("PE01-", p.code), p.message, orNull("", p.description), p.violations})
	return doc
}

func (p problem) write(w http.ResponseWriter) { writeJSON(w, p.status, json.RawMessage(p.document())) }

func (p problem) refuse(w http.ResponseWriter, _ *http.Request) { p.write(w) }

var writeJSON = jsonreply.Style{ContentType: "application/json;charset=UTF-8"}.Write
