package judge

import (
	"net/http"
	"slices"

	"github.com/onecall/onecall/batch/driver"
)

// proofs is the closed list of what shows that none of a request ran. After
// anything else, its writes are Unknown. docs/outcomes.md gives the same list.
//
// The rows that rest on a status assume that no proxy retries a request, or turns
// a failure into another request.
var proofs = []func(*Request) bool{
	nothingSent,
	turnedAwayUnread,
	refusedAtTheDoor,
	documentedAsBeforeWork,
	refusedAlone,
}

// nothingSent: there was no connection, or no request to put on it.
func nothingSent(r *Request) bool { return r.Ending == Unsent || r.Ending == Malformed }

// turnedAwayUnread: none of the body left, or an HTTP/2 GOAWAY named an earlier
// stream as the last.
func turnedAwayUnread(r *Request) bool { return r.Ending == Unread }

// refusedAtTheDoor: the status is one that a server gives before it passes a
// request on. A proxy can give any other afterwards. nginx turns a 502 into a 403,
// 404 or 405 if it cannot serve its error page, into a redirect if that page is a
// directory, and into a 401 page if it needs a password.
func refusedAtTheDoor(r *Request) bool {
	switch r.Status {
	case http.StatusProxyAuthRequired, http.StatusRequestEntityTooLarge, http.StatusRequestURITooLong,
		http.StatusUnsupportedMediaType, http.StatusTooManyRequests, http.StatusRequestHeaderFieldsTooLarge:
		return true
	case http.StatusUnauthorized:
		return !r.Page
	case http.StatusMovedPermanently, http.StatusFound, http.StatusTemporaryRedirect, http.StatusPermanentRedirect:
		// A 303 is missing here, since it says where to see the result of the work.
		return r.KeepsPath
	}
	return false
}

// documentedAsBeforeWork: the error is in the driver's table. A driver says as much
// if it follows a redirect, or calls a 4xx throttling or an expired token.
func documentedAsBeforeWork(r *Request) bool {
	return r.refusal() != driver.NotDocumented || r.DriverFollows || r.vendorsRefusal() && (r.throttled() || r.Expired)
}

// refusedAlone: the vendor refused a request in which no other write could have
// run before the item at fault. A transaction with a read does not count, since a
// server may commit it although the read has failed.
func refusedAlone(r *Request) bool {
	return r.vendorsRefusal() && (r.Writes == 0 || r.OneUnit && r.Reads == 0)
}

// showsWork reports whether the reply shows that work was done, or may have been.
// The part that is missing from it might have, unless it is a proxy's page.
func (r *Request) showsWork() bool {
	return r.SignsOfWork || r.FollowsWork || r.CutShort && !r.Page
}

// hasProof reports whether the attempt that was seen did not run. If the HTTP
// client sent the request twice, the other may have.
func (r *Request) hasProof() bool {
	if r.showsWork() {
		return false
	}
	return slices.ContainsFunc(proofs, func(holds func(*Request) bool) bool { return holds(r) })
}
