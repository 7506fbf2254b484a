// Package bridge lets package journal take part in a stream of package batch,
// with no public API between the two.
package bridge

import (
	"net/http"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/batch/internal/judge"
	"github.com/onecall/onecall/batch/internal/login"
	"github.com/onecall/onecall/batch/internal/order"
	"github.com/onecall/onecall/internal/base/redact"
)

// StreamHook decides which rows of a stream are sent, and hears what became of
// them. Unless they say otherwise, its methods are called on the consumer's
// goroutine. After an error from any of them nothing more is sent. Even then, each
// row must have been given its Step.
type StreamHook interface {
	// Start is called before the input is.
	Start(Stream) error
	// Take is called on the input's goroutine, before its yield returns. The
	// request must not be kept.
	Take(row *Row, request *driver.Item)
	// Admit is given every row once, in order, just before its chunk would go. If
	// the stream is ending, no row will be sent whatever its Step.
	Admit(rows []*Row, ending bool) error
	// BeforeRequest is called on the goroutine of each request, before it goes.
	BeforeRequest() error
	// Record is given rows whose Step was Send, with their last Answer, before the
	// caller hears of them. It may change either.
	Record(rows []*Row) error
	// Release is Admit for the rows on Hold, when no other is under way. It may
	// block, and may not hold them again.
	Release(rows []*Row, ending bool) error
}

// Stream describes the stream that a hook serves.
type Stream struct {
	Vendor string
	// URL is the API's root, without secrets.
	URL     string
	Ordered bool
	Caller  Caller
}

// Step is what happens to a row next.
type Step int

// The steps.
const (
	// Send leaves the row to the stream.
	Send Step = iota
	// Settle makes the row's Answer its result.
	Settle
	// Hold keeps the row for [StreamHook.Release]. The stream takes no input meanwhile.
	Hold
)

// Row is one item of a stream. The stream sets Request before the hook sees it.
// The hook sets Step, and whichever of the two settles the row sets Answer.
type Row struct {
	Request

	Step   Step
	Answer Answer
	// StillRunning means that the server may still be running an attempt.
	StillRunning bool
	// Blocked means that the row was not sent because of another such row.
	Blocked bool
}

// Request is what a hook needs to know of a row's request. It never changes.
type Request struct {
	// Invalid is why the row cannot be sent, or nil.
	Invalid error
	// Claim is nil unless the row is a valid write.
	Claim      *order.Claim
	Repeatable bool
	// Stops means that the row has StopOnError, which orders its stream.
	Stops bool
	// OwnUser is nil if the row runs as its stream's user.
	OwnUser *login.User
}

// Answer is a row's result before it is decoded.
type Answer struct {
	Outcome judge.Outcome
	Err     error
	Status  int
	Header  http.Header
	Body    []byte
	// NoValue means that there is nothing to decode.
	NoValue bool
	// Secrets returns those that the request carried. It may be nil.
	Secrets func() redact.Secrets
}
