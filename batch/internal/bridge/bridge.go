// Package bridge lets package journal take part in a stream of package batch,
// with no public API between the two. It cannot name the types of package batch,
// which imports it, so an option travels as an any and an outcome as an int.
package bridge

import (
	"net/http"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/batch/internal/sched"
	"github.com/onecall/onecall/internal/base/redact"
)

// Package batch sets these as it starts.
var (
	// Keep returns the option that gives a stream its keeper.
	Keep func(Keeper) any
	// Configure returns an option that calls set with the keeper that an earlier
	// option gave. Where there is none, the option is a mistake.
	Configure func(name string, set func(Keeper) error) any
	// IDsIn returns what could be the id of the record that a body creates.
	IDsIn func(body []byte) []string
)

// Keeper decides which rows of a stream are sent, and hears what became of them.
// Unless they say otherwise, its methods are called on the consumer's goroutine.
// After an error from any of them nothing more is sent. Even then, each row must
// have been given its Step.
type Keeper interface {
	// Start is called before the input is.
	Start(Stream) error
	// Take is called on the input's goroutine, before its yield returns. The
	// request must not be kept.
	Take(row *Row, request *driver.Item)
	// Admit is given every row once, in order, just before its chunk would go. If
	// the stream is ending, no row will be sent whatever its Step.
	Admit(rows []*Row, ending bool) error
	// Depart is called on the goroutine of each request, before it goes.
	Depart() error
	// Record is given rows whose Step was Send, with their last Answer, before the
	// caller hears of them. It may change either.
	Record(rows []*Row) error
	// Release is Admit for the rows on Hold, when no other is under way. It may
	// block, and may not hold them again.
	Release(rows []*Row, ending bool) error
}

// Stream describes the stream that a keeper serves.
type Stream struct {
	Vendor string
	// URL is the API's root, without secrets.
	URL     string
	Ordered bool
	Until   <-chan struct{}
	// Alike is an option that gives another stream this one's headers, query,
	// user and Until.
	Alike any
}

// Step is what happens to a row next.
type Step int

// The steps.
const (
	// Send leaves the row to the stream.
	Send Step = iota
	// Settle makes the row's Answer its result.
	Settle
	// Hold keeps the row for [Keeper.Release]. The stream takes no input meanwhile.
	Hold
)

// Row is one item of a stream.
type Row struct {
	// Invalid is why the row cannot be sent, or nil.
	Invalid error
	// Claim is nil unless the row is a valid write.
	Claim      *sched.Claim
	Repeatable bool
	// Stops means that the row has StopOnError, which orders its stream.
	Stops bool
	// As is an option that runs another item as this row's user, unless that item
	// has its own. It is nil if the row has none.
	As any

	Step   Step
	Answer Answer
	// Lost means that the server may still be running an attempt, and Haunted that
	// the row was not sent because of another such row.
	Lost, Haunted bool

	// Note is the keeper's own.
	Note any
}

// Answer is a row's result before it is decoded.
type Answer struct {
	Outcome int
	Err     error
	Status  int
	Header  http.Header
	Body    []byte
	// NoValue means that there is nothing to decode.
	NoValue bool
	// Secrets returns those that the request carried. It may be nil.
	Secrets func() redact.Secrets
}
