package ocapi

import (
	"bytes"
	"encoding/json"
	"math"
	"slices"
	"strings"

	"github.com/onecall/onecall/gen/ocapibatch"
	"github.com/onecall/onecall/internal/base/httpbody"
)

// Fault is OCAPI's account of a failure: of one item, of a whole batch, or of a
// shopper's login. Reach it with errors.As. Any token that the server echoed has
// been replaced with REDACTED in every field.
type Fault struct {
	// Status is the HTTP status that came with the fault.
	Status int
	// Type names the exception, like "ProductNotFoundException". This package
	// has constants for those of the batch endpoint.
	Type string
	// Message explains it in English.
	Message string
	// Arguments holds the values that the message mentions, as encoding/json
	// decodes them, except that a number too large for a float64 to hold exactly
	// is a json.Number. One sent as {"type": ..., "value": ...} is just its value.
	Arguments map[string]any
	// Version is the API's version, like "24.5".
	Version string

	// DisplayMessagePattern, StackTrace and Cause are empty unless the instance
	// sends them.
	DisplayMessagePattern string
	StackTrace            string
	Cause                 *Fault

	// Body is the whole fault document. It is nil in a Cause.
	Body []byte
}

// Error returns the type and the message, on one line.
func (f *Fault) Error() string {
	if f.Message == "" {
		return httpbody.OneLine(f.Type)
	}
	return httpbody.OneLine(f.Type + ": " + f.Message)
}

// The values of [Fault.Type] with which the batch endpoint refuses a whole request.
const (
	IllegalContentTypeException         = "IllegalContentTypeException"         // not multipart/mixed with a boundary
	IllegalQueryStringException         = "IllegalQueryStringException"         // a query does not parse
	InvalidAuthorizationHeaderException = "InvalidAuthorizationHeaderException" // not a bearer token
	InvalidHTTPMethodException          = "InvalidHttpMethodException"          // a part has an unknown method
	InvalidRequestBodyException         = "InvalidRequestBodyException"         // the multipart body is malformed
	InvalidTokenException               = "InvalidTokenException"               // the token is wrong or has expired
	MethodNotAllowedException           = "MethodNotAllowedException"           // the batch is neither POST nor OPTIONS
	MissingClientIDException            = "MissingClientIdException"            // neither a token nor a client id
	MissingHTTPMethodException          = "MissingHttpMethodException"          // a part has no method
	MissingResourcePathException        = "MissingResourcePathException"        // a part has no path
	QuotaExceededException              = "QuotaExceededException"              // over 50 parts, or over a platform quota
	RequestEntityTooLargeException      = "RequestEntityTooLargeException"      // over 5 MB
	ResourcePathNotAllowedException     = "ResourcePathNotAllowedException"     // a part names several ids
	UnauthorizedOriginException         = "UnauthorizedOriginException"         // the origin is not in the client's settings
	UnknownClientIDException            = "UnknownClientIdException"            // Account Manager has no such client
	UnknownSiteIDException              = "UnknownSiteIdException"              // the instance has no such site
)

// parseFault returns nil for a body that is no fault document of OCAPI's.
func parseFault(status int, body []byte) *Fault {
	body = withoutTokens(body)
	var doc ocapibatch.FaultDocument
	// encoding/json passes over a member of the wrong type and fills in the rest,
	// and fills in nothing from what is not JSON.
	_ = json.Unmarshal(body, &doc)
	// Some gateways also answer with a "fault", whose "type" is a phrase.
	if name := doc.Fault.Type; name == "" || doc.Version == "" && strings.Contains(name, " ") {
		return nil
	}
	const maxCauses = 8
	fault := newFault(status, doc.Fault, maxCauses)
	fault.Version, fault.Body = doc.Version, slices.Clone(body)
	return fault
}

func newFault(status int, doc ocapibatch.Fault, causes int) *Fault {
	fault := &Fault{
		Status: status, Type: doc.Type, Message: doc.Message,
		DisplayMessagePattern: doc.DisplayMessagePattern, StackTrace: doc.StackTrace,
	}
	if len(doc.Arguments) > 0 {
		fault.Arguments = make(map[string]any, len(doc.Arguments))
	}
	for name, raw := range doc.Arguments {
		var value any
		decoder := json.NewDecoder(bytes.NewReader(raw))
		decoder.UseNumber()
		_ = decoder.Decode(&value) // raw came out of valid JSON
		fault.Arguments[name] = withFloats(untyped(value))
	}
	var cause ocapibatch.Fault
	if _ = json.Unmarshal(doc.Cause, &cause); causes > 0 && cause.Type+cause.Message != "" {
		fault.Cause = newFault(status, cause, causes-1)
	}
	return fault
}

// withFloats makes a float64 of each json.Number that is small enough to keep
// every digit of its whole part.
func withFloats(value any) any {
	switch v := value.(type) {
	case json.Number:
		if f, err := v.Float64(); err == nil && math.Abs(f) < 1<<53 {
			return f
		}
	case []any:
		for i := range v {
			v[i] = withFloats(v[i])
		}
	case map[string]any:
		for name := range v {
			v[name] = withFloats(v[name])
		}
	}
	return value
}

var argumentTypes = []string{"boolean", "date", "datetime", "decimal", "integer", "string", "time"}

// untyped returns the value of an argument in the typed form, and any other
// argument as it is.
func untyped(argument any) any {
	members, _ := argument.(map[string]any)
	kind, _ := members["type"].(string)
	if value, ok := members["value"]; ok && slices.Contains(argumentTypes, strings.ToLower(kind)) {
		return value
	}
	return argument
}
