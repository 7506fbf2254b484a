package ocapi

import (
	"bytes"
	"net/http"
	"net/url"
	"regexp"
	"slices"
	"strings"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
)

const hookFault = "HookStatusException"

// expiredTypes are the only faults that a new token cures.
var expiredTypes = []string{InvalidTokenException, "InvalidAccessTokenException", "ExpiredTokenException"}

// kinds holds the faults whose status would mislead. Three of them are a 404
// that says that the URL is wrong, and nothing about any record.
var kinds = map[string]error{
	"ResourcePathNotFoundException": batch.ErrInvalid,
	"VersionNotFoundException":      batch.ErrInvalid,
	"UnknownSiteException":          batch.ErrInvalid,
	UnknownSiteIDException:          batch.ErrInvalid,
	RequestEntityTooLargeException:  batch.ErrTooLarge,
}

// Classify makes an item eligible for a resend only through a 401 that names the
// token. The vendor documents a write as one transaction, so another 4xx is a
// refusal unless it can come from making the response, which follows the commit.
func (*wire) Classify(status int, header http.Header, body []byte) driver.Failure {
	var failure driver.Failure
	if status == http.StatusServiceUnavailable && strings.EqualFold(header.Get("sfdc_load_status"), "THROTTLE") {
		failure.Kind = batch.ErrRateLimited
	}
	fault := parseFault(status, body)
	if fault == nil {
		// An item's Accept header can make it XML.
		failure.MayHaveRun = bytes.Contains(body, []byte(hookFault))
		return failure
	}
	failure.Err = fault
	// Gateways have faults too, but neither a version nor such names.
	failure.Generic = fault.Version == "" && !strings.HasSuffix(fault.Type, "Exception")
	failure.Expired = status == http.StatusUnauthorized && slices.Contains(expiredTypes, fault.Type)
	failure.MayHaveRun = followsCommit(fault)
	failure.Refusal = refusalOf(fault)
	if kind, ok := kinds[fault.Type]; ok {
		failure.Kind = kind
	}
	return failure
}

var (
	hookName = regexp.MustCompile(`\bdw(\.\w+){2,}`)
	// hookInTransaction matches the hooks whose failure rolls the write back.
	hookInTransaction = regexp.MustCompile(`\.(before|after)[A-Z]\w*$|^dw\.order\.calculate\w*$`)
)

func followsCommit(fault *Fault) bool {
	switch fault.Type {
	case "MalformedSelectorException", "CharsetNotAcceptableException":
		return true // the vendor does not say when it looks at these
	case hookFault:
		for _, text := range []any{fault.Arguments["extensionPoint"], fault.Arguments["extensionPointName"], hookName.FindString(fault.Message)} {
			if hook, _ := text.(string); hook != "" {
				return !hookInTransaction.MatchString(hook)
			}
		}
		// An instance always sends both, so a bare type is a test's plain refusal.
		return fault.Message != "" || fault.Arguments != nil
	}
	return fault.Cause != nil && followsCommit(fault.Cause)
}

// Inspect judges a reply by its parts if it has any. Otherwise it looks for
// what is left of some, or for the item that a fault is about.
func (*wire) Inspect(chunk driver.Chunk, reply *driver.Reply) driver.Finding {
	answers, _ := readAnswers(&driver.Request{}, reply) // the complete parts of a damaged reply count
	// A proxy's page may quote the request, whose parts have no status.
	if slices.ContainsFunc(answers, func(a driver.Answer) bool { return a.Status > 0 }) {
		return driver.Finding{Answers: answers}
	}
	fault := parseFault(reply.Status, reply.Body)
	switch {
	case fault == nil:
		return driver.Finding{MayHaveRun: declaredBoundary(reply.Header) != "" || bytes.Contains(reply.Body, []byte(statusHeader))}
	case fault.Type == ResourcePathNotAllowedException:
		return driver.Finding{Blamed: listOfIDs(chunk.Items)}
	}
	return driver.Finding{}
}

// listOfIDs returns the only item with an id like "(a,b)", which the server may
// take for a list although it is escaped. It returns nil if there are several.
func listOfIDs(items []*driver.Item) (found *driver.Item) {
	for _, it := range items {
		if plain, _ := url.PathUnescape(it.Path); strings.Contains(plain, "/(") {
			if found != nil {
				return nil
			}
			found = it
		}
	}
	return found
}
