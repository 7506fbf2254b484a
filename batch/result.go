package batch

import (
	"net/http"
	"slices"
	"strconv"
	"time"
)

// Outcome is what happened to an item on the server.
type Outcome int

const (
	// Unknown means that the item may have run. It is the zero Outcome, and the
	// answer whenever nothing proves one of the others: the connection was lost,
	// the reply was a 5xx, a proxy's page or unreadable, the item's part was
	// missing, or its request was refused in a way that can follow the work.
	Unknown Outcome = iota
	// Succeeded means that the server did it. If the answer did not decode,
	// the result's Err holds a [*DecodeError].
	Succeeded
	// Rejected means that the server refused this item: with a 4xx of its own,
	// or a 5xx if it is a read.
	Rejected
	// NotApplied means that the item certainly had no effect: it was invalid,
	// never sent, throttled, skipped or rolled back, or its whole request was
	// refused before any work.
	NotApplied
)

// String returns "unknown", "succeeded", "rejected" or "not applied".
func (o Outcome) String() string {
	switch o {
	case Unknown:
		return "unknown"
	case Succeeded:
		return "succeeded"
	case Rejected:
		return "rejected"
	case NotApplied:
		return "not applied"
	}
	return "Outcome(" + strconv.Itoa(int(o)) + ")"
}

// Result is what became of one item.
type Result struct {
	// Index is the item's position, counted from 0 in the order added.
	Index int
	// ID is the one given with [ID], or else a generated one.
	ID      string
	Outcome Outcome
	// Status is 0 when the item got no answer of its own.
	Status int
	Header http.Header
	// Body is the item's own answer. It shares memory with the other answers of
	// its reply, so copy it if you keep a few of many.
	Body []byte
	// Err is nil if the item succeeded and decoded, and else an [*ItemError].
	Err error

	// Method and Path name the item. Secrets are removed from Path.
	Method, Path string
	// Attempts is the number of times the client tried to send the item.
	Attempts int
	// Age is how old the answer is, if it came from memory under [Fresh] or
	// [StaleOnError]. It is 0 for one that came from the server just now.
	Age time.Duration
}

// Results holds one result for each item, in the order added.
type Results []*Result

// Count returns the number of results with the given outcome.
func (rs Results) Count(outcome Outcome) int {
	n := 0
	for _, r := range rs {
		if r.Outcome == outcome {
			n++
		}
	}
	return n
}

// Map returns the results by their ids.
func (rs Results) Map() map[string]*Result {
	byID := make(map[string]*Result, len(rs))
	for _, r := range slices.Backward(rs) {
		byID[r.ID] = r
	}
	return byID
}

// ByID returns the result with the given id, or nil. It searches the whole
// list, so use [Results.Map] to look up many.
func (rs Results) ByID(id string) *Result {
	for _, r := range rs {
		if r.ID == id {
			return r
		}
	}
	return nil
}
