package ocamba

import (
	"fmt"
	"net/http"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/client/internal/envelope"
	"github.com/onecall/onecall/gen/ocambaapi"
)

// A reply's counters reach its results in this header.
const (
	countersHeader = "Onecall-Ocamba-Counters"
	countersFormat = "total=%d success=%d error=%d"
)

// Counters are what one reply claims about all its parts. They need not agree
// with the parts, and never make an item succeed or fail. One that the reply
// leaves out is 0.
type Counters struct {
	Total, Success, Error int
}

// CountersOf returns the counters of the reply that held a result's answer. A
// batch that was split or retried has several replies, so its results may
// differ. It reports false if the item got no answer of its own, as when it was
// skipped, or if the reply had no counters or an unreadable one.
//
// The counters are kept in r.Header, as Onecall-Ocamba-Counters.
func CountersOf(r *batch.Result) (Counters, bool) {
	if r == nil {
		return Counters{}, false
	}
	var c Counters
	if _, err := fmt.Sscanf(r.Header.Get(countersHeader), countersFormat, &c.Total, &c.Success, &c.Error); err != nil {
		return Counters{}, false
	}
	return c, true
}

// countersText returns the value of countersHeader, or "" if there is none.
func countersText(doc *ocambaapi.BatchResponse) string {
	total, okTotal := number(doc.TotalCounter)
	success, okSuccess := number(doc.SuccessCounter)
	failed, okFailed := number(doc.ErrorCounter)
	absent := blank(doc.TotalCounter) && blank(doc.SuccessCounter) && blank(doc.ErrorCounter)
	if absent || !okTotal || !okSuccess || !okFailed {
		return ""
	}
	return fmt.Sprintf(countersFormat, total, success, failed)
}

// checkSkips refuses a reply that seems to have stopped at a failure, if its
// counters know of that failure and yet count successes that no part shows. How
// skipped parts look is not documented, so nothing may speak against a skip.
func checkSkips(doc *ocambaapi.BatchResponse, answers []driver.Answer) error {
	var seen Counters
	for _, a := range answers {
		switch {
		case a.Status == 0 || a.Status == http.StatusFailedDependency:
			continue
		case a.Status >= http.StatusBadRequest:
			seen.Error++
		default:
			seen.Success++
		}
	}
	success, failed := envelope.Int(doc.SuccessCounter), envelope.Int(doc.ErrorCounter)
	if seen.Error > 0 && failed >= seen.Error && success > seen.Success {
		return fmt.Errorf("it counts %d parts that succeeded, but shows %d", success, seen.Success)
	}
	return nil
}
