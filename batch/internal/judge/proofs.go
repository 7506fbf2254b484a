package judge

import (
	"net/http"
	"slices"
)

// gatewayStatuses are those that a proxy gives in place of passing a request on.
var gatewayStatuses = []int{
	http.StatusMovedPermanently, http.StatusTemporaryRedirect, http.StatusPermanentRedirect,
	http.StatusBadRequest, http.StatusUnauthorized, http.StatusProxyAuthRequired, http.StatusLengthRequired,
	http.StatusRequestEntityTooLarge, http.StatusRequestURITooLong, http.StatusUnsupportedMediaType,
	http.StatusExpectationFailed, http.StatusMisdirectedRequest, http.StatusUpgradeRequired,
	http.StatusTooManyRequests, http.StatusRequestHeaderFieldsTooLarge,
}

// proofs lists what shows that none of a request ran.
var proofs = []func(*Request) bool{
	// Nothing was sent.
	func(r *Request) bool { return r.Ending == Unsent || r.Ending == Malformed },
	// The connection turned it away unread.
	func(r *Request) bool { return r.Ending == Unread },
	// It got a status that a proxy gives first.
	func(r *Request) bool { return slices.Contains(gatewayStatuses, r.Status) },
	// It got the vendor's own 4xx.
	func(r *Request) bool { return r.clientError() && r.FromVendor },
	// It got a 4xx from an endpoint that has never worked.
	func(r *Request) bool {
		return r.clientError() && !r.Worked && (r.Status == http.StatusForbidden || !r.Page)
	},
}

// didNotRun reports whether there is proof that none of the request ran.
func (r *Request) didNotRun() bool {
	if r.SignsOfWork || r.FollowsWork && r.clientError() || r.stoppedWaiting() || r.Status == http.StatusFailedDependency {
		return false
	}
	return slices.ContainsFunc(proofs, func(holds func(*Request) bool) bool { return holds(r) })
}
