package batch

import (
	"net/http"
	"slices"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"golang.org/x/net/http/httpguts"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/batch/internal/bridge"
	"github.com/onecall/onecall/batch/internal/sched"
)

// Option modifies an item or a batch. Each says where it belongs, and giving it
// anywhere else is an error. Options of a batch also serve [Stream] and [All].
type Option func(*options)

// place is a set of the places where an option may be given.
type place int

const (
	onItem place = 1 << iota
	onBuilder
	onStream
	onList
	onBatch = onBuilder | onStream | onList
)

type options struct {
	bridge.Settings
	place place

	id          string
	optional    bool
	idempotent  bool
	stopOnError bool
	ordered     bool
	operation   driver.Operation
	progress    func(Progress)
	linger      time.Duration
	read        readOptions

	// history is set for a list, whose batches share their options.
	history *sched.History
}

func applyOptions(where place, opts []Option) *options {
	o := &options{place: where, linger: defaultStreamLinger}
	for _, opt := range opts {
		if opt != nil {
			opt(o)
		}
	}
	return o
}

func (o *options) fail(format string, args ...any) {
	if o.Err == nil {
		o.Err = invalidf(format, args...)
	}
}

func (o *options) belongs(name string, where place) {
	if o.place&where == 0 {
		here := map[place]string{onItem: "an item", onBuilder: "a batch", onStream: "a stream", onList: "a list"}
		o.fail("option %s does not apply to %s", name, here[o.place])
	}
}

// ID names an item, in its [Result] and, where the vendor has ids, on the wire.
// It must be unique in its batch.
func ID(id string) Option {
	return func(o *options) {
		o.belongs("ID", onItem)
		if id == "" || id != strings.TrimSpace(id) || !utf8.ValidString(id) || strings.ContainsFunc(id, unicode.IsControl) {
			o.fail("id %q is empty, or has a control character or a space at one end", id)
		}
		o.id = id
	}
}

// Headers that describe one HTTP message, and so cannot be given to an item.
var framingHeaders = []string{"Connection", "Content-Encoding", "Content-Length", "Host", "Transfer-Encoding"}

// Header adds a header to an item, or to every item of a batch. An item's
// header replaces the batch's of the same name.
func Header(name, value string) Option {
	return func(o *options) {
		switch {
		case !httpguts.ValidHeaderFieldName(name):
			o.fail("header name %q is not valid", name)
		case !httpguts.ValidHeaderFieldValue(value) || !utf8.ValidString(value):
			o.fail("header %s has CR, LF or another invalid character in its value", name)
		case slices.Contains(framingHeaders, http.CanonicalHeaderKey(name)):
			o.fail("header %s is set by the client", name)
		default:
			if o.Header == nil {
				o.Header = http.Header{}
			}
			o.Header.Add(name, value)
		}
	}
}

// Query adds a query parameter to an item, or to every item of a batch. Give
// the name and value unescaped. An item's parameter replaces one of the same
// name in its path, and either replaces the batch's.
func Query(name, value string) Option {
	return func(o *options) {
		if name == "" {
			o.fail("a query parameter has no name")
		}
		o.Query = append(o.Query, driver.NewParam(name, value))
	}
}

// Optional keeps an item's own failure out of the error of its batch. The
// item's result still holds it. A failure of the whole request is not forgiven,
// unless the item has [Within] and the server could not answer it.
func Optional() Option {
	return func(o *options) {
		o.belongs("Optional", onItem)
		o.optional = true
	}
}

// Idempotent promises that applying a write twice does no harm, so that the
// item may be sent again when its outcome is [Unknown].
func Idempotent() Option {
	return func(o *options) {
		o.belongs("Idempotent", onItem)
		o.idempotent = true
	}
}

// StopOnError on a batch skips everything after the first item that fails, even
// an [Optional] one. On an item it skips everything after that item if it
// fails. It implies [Ordered].
func StopOnError() Option {
	return func(o *options) {
		o.belongs("StopOnError", onItem|onBuilder|onStream)
		o.stopOnError = true
		o.ordered = true
	}
}

// Ordered makes the items of a batch run one after another, in the order added.
func Ordered() Option {
	return func(o *options) {
		o.belongs("Ordered", onBatch)
		o.ordered = true
	}
}

// Progress counts the items of a batch or stream.
type Progress struct {
	// Done is the number of items that have their final result, and Failed the
	// number of those with an error.
	Done, Failed int
	// Total is the number of items in a batch. It is 0 for a stream.
	Total int
}

// OnProgress calls report after each chunk of a batch or stream. Calls do not
// overlap, and sending waits for them.
func OnProgress(report func(Progress)) Option {
	return func(o *options) {
		o.belongs("OnProgress", onBuilder|onStream)
		o.progress = report
	}
}

// Linger sets how long an item of a [Stream] waits for its chunk to fill before
// the chunk goes as it is. The default is 100 ms.
func Linger(d time.Duration) Option {
	return func(o *options) {
		o.belongs("Linger", onStream)
		if d <= 0 {
			o.fail("Linger(%v) is not positive", d)
		}
		o.linger = d
	}
}

// Until stops a batch or stream gently once stop is closed. Requests in flight
// finish, and their items get their true outcomes. Nothing more is sent, and the
// items that never were are [NotApplied] with [ErrStopped]. Cancelling the
// context would instead cut the requests in flight, and leave them [Unknown].
func Until(stop <-chan struct{}) Option {
	return func(o *options) {
		o.belongs("Until", onBuilder|onStream)
		o.Until = stop
	}
}

// Describe tells the client what an API's description says about an item's
// operation. Generated operations use it; programs seldom need to.
func Describe(operation driver.Operation) Option {
	return func(o *options) {
		o.belongs("Describe", onItem)
		o.operation = operation
	}
}
