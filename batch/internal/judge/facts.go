package judge

import (
	"errors"
	"net/http"
	"time"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/internal/base/errkind"
)

// Ending is how an attempt at a request ended.
type Ending uint8

// The endings.
const (
	// Lost: the connection failed, and the server may have read the request.
	Lost Ending = iota
	// Unread: the connection was good, and turned the request away unread.
	Unread
	// Unsent: the request never left.
	Unsent
	// Malformed: it could not be made into an HTTP request.
	Malformed
	// Oversized: the reply is over one of the client's limits.
	Oversized
	// Refused: the reply's status is outside 2xx.
	Refused
	// Unreadable: a 2xx reply came, and could not be understood.
	Unreadable
	// Read: a 2xx reply came, and was cut into answers.
	Read
)

// Fault is what kind of failure a connection had.
type Fault uint8

// The faults.
const (
	// Passing may be gone by the next attempt.
	Passing Fault = iota
	// Timeout is a passing fault too: the HTTP client gave up waiting.
	Timeout
	// Lasting will not pass, like a bad certificate.
	Lasting
	// Cancelled means that the caller's context ended.
	Cancelled
)

// Failure is a status outside 2xx, of a whole reply or of one answer, and what
// the driver makes of it.
type Failure struct {
	Status int
	// Err describes it, and matches its kind.
	Err error
	// FromVendor means that its body is one that only the vendor writes.
	FromVendor bool
	// FollowsWork means that the vendor is known to give it after the work too.
	FollowsWork bool
	// Expired means that the token was refused, and that a new one would do.
	Expired bool
	// Refusal is set if the error is in the driver's table.
	Refusal    driver.Refusal
	RetryAfter time.Duration
}

func (f *Failure) is(kind error) bool { return errors.Is(f.Err, kind) }

func (f *Failure) throttled() bool { return f.is(errkind.ErrRateLimited) }

func (f *Failure) clientError() bool { return f.Status/100 == 4 }

// turnedDown reports whether the status is a redirect, or a 4xx that is no timeout.
func (f *Failure) turnedDown() bool {
	return f.Status/100 == 3 || f.clientError() && !f.stoppedWaiting()
}

// refusal is what the driver's table says. Under a 5xx or a timeout it says nothing:
// a proxy that fetches its error page from the vendor passes on such a pair.
func (f *Failure) refusal() driver.Refusal {
	if !f.turnedDown() {
		return driver.NotDocumented
	}
	return f.Refusal
}

// vendorsRefusal reports whether it is the vendor's own 4xx. A 424 is left out,
// since it says that something else was tried first.
func (f *Failure) vendorsRefusal() bool {
	return f.FromVendor && f.clientError() && f.turnedDown() && f.Status != http.StatusFailedDependency
}

const (
	statusClientClosed  = 499 // nginx
	statusFirstCDNError = 520 // Cloudflare
	statusOriginTimeout = 524 // Cloudflare
)

// stoppedWaiting reports whether the status says that someone stopped waiting for
// the work, which may then go on.
func (f *Failure) stoppedWaiting() bool {
	switch f.Status {
	case http.StatusRequestTimeout, statusClientClosed, http.StatusBadGateway, http.StatusGatewayTimeout:
		return true
	}
	return f.Status >= statusFirstCDNError
}

// serverTrouble reports whether the failure is the server's own, and may pass.
func (f *Failure) serverTrouble() bool {
	return f.stoppedWaiting() || f.Status >= 500 && f.Status != http.StatusNotImplemented
}

// Request is the facts of one attempt at a request.
type Request struct {
	Ending Ending
	// Fault is set if the ending is Lost, Unread or Unsent.
	Fault Fault
	// SentTwice means that the HTTP client repeated the request by itself.
	SentTwice bool

	// ClientsUser means that the request ran as the client's own user.
	ClientsUser bool
	// Call means that the request is one plain call, and not a list of items.
	Call bool

	// The remaining fields are set if the ending is Refused. FromVendor may be set
	// if it is Unreadable too.

	Failure
	// OneUnit means that the request held one item or one transaction, and nothing else.
	OneUnit bool
	// Reads and Writes count its items.
	Reads, Writes int
	// Page means that the reply's body is HTML.
	Page bool
	// KeepsPath means that the reply redirects to the path that was asked for.
	KeepsPath bool
	// DriverFollows means that it is a redirect that the driver knows as its vendor's.
	DriverFollows bool
	// SignsOfWork means that the reply shows that some items ran, or may have.
	SignsOfWork bool
	// CutShort means that the reply might have held answers, and is incomplete.
	CutShort bool
	// HasAnswers means that it holds answers to items, in spite of its status.
	HasAnswers bool
	// Blames means that the driver has found the item that it was refused for.
	Blames bool
}
