package drivertest

import (
	"net/http"
	"slices"
	"time"

	"github.com/onecall/onecall/batch/fake"
)

// atTheDoor are the statuses that a client may take for proof, whoever wrote them.
var atTheDoor = []int{
	http.StatusProxyAuthRequired, http.StatusRequestEntityTooLarge, http.StatusRequestURITooLong,
	http.StatusUnsupportedMediaType, http.StatusTooManyRequests, http.StatusRequestHeaderFieldsTooLarge,
}

var streamErrors = []string{"REFUSED_STREAM", "REFUSED_STREAM", "PROTOCOL_ERROR", "INTERNAL_ERROR", "CANCEL", "ENHANCE_YOUR_CALM", "NO_ERROR"}

// newHostileFault draws a proxy that hides some or all of the work behind anything
// that proves nothing. If mayLandLate is set, the work may be done after that.
func newHostileFault(d dice, mayLandLate bool) fake.Fault {
	if d.oneIn(5) {
		// The vendor runs some items, and ends the request with the error of the next.
		status := pick(d, http.StatusBadRequest, http.StatusNotFound, http.StatusConflict, http.StatusUnprocessableEntity)
		return fake.Fault{At: fake.AfterRun, Partly: true, Status: status}
	}
	f := fake.Fault{StreamError: pick(d, streamErrors...)}
	if !d.oneIn(5) {
		f = proxyReply(hostileStatus(d), pick(d, bodyForms...))
	}
	f.Partly = d.oneIn(3)
	if mayLandLate && d.oneIn(3) {
		f.Late = pick(d, 2*time.Second, 20*time.Second, 100*time.Second)
	} else {
		f.At = fake.AfterRun
	}
	return f
}

// hostileStatus favours those that proxies have been seen to give.
func hostileStatus(d dice) int {
	if d.oneIn(2) {
		return pick(d, 301, 302, 400, 401, 403, 404, 405, 500, 503)
	}
	for {
		status := pick(d, 200, 300, 400, 400, 500) + d.IntN(32)
		if !slices.Contains(atTheDoor, status) {
			return status
		}
	}
}

type bodyForm string

const (
	pageBody  bodyForm = "page"
	plainBody bodyForm = "text"
	emptyBody bodyForm = "empty"
)

var bodyForms = []bodyForm{pageBody, plainBody, emptyBody}

// proxyReply is a reply that proves nothing, if the status is not one of atTheDoor.
func proxyReply(status int, form bodyForm) fake.Fault {
	f := fake.Fault{Status: status}
	switch {
	case status == http.StatusNoContent, status == http.StatusNotModified:
		f.Body = []byte{}
	case form == pageBody, status == http.StatusUnauthorized:
		f.HTML = true
	case form == plainBody:
		f.Body = []byte("the upstream went away")
	default:
		f.Body = []byte{}
	}
	if status/100 == 3 {
		f.Header = http.Header{"Location": {"/errors/"}}
	}
	return f
}
