package driver

import (
	"net/http"
	"time"

	"github.com/onecall/onecall/auth"
)

// Limits on what a driver reads. Past one, Decode returns an error that wraps
// batch.ErrTooLarge.
const (
	// MaxAnswers is the most parts that one reply may have.
	MaxAnswers = 10_000
	// MaxHeaderBytes is the most header text that a reply, or one part of it,
	// may have.
	MaxHeaderBytes = 1 << 20
)

// Service is a vendor's HTTP endpoint. Its methods are called concurrently.
type Service interface {
	// Info is called once, when the client is made.
	Info() Info

	// Authorize puts the grant where the vendor expects it. It is called for
	// every attempt, on a copy of the request whose Header is not nil. An
	// error means that the vendor has no use for this kind of grant.
	Authorize(req *Request, grant auth.Grant) error

	// Classify explains a status outside 2xx, of the whole reply or of one
	// part. The body may be empty, or a proxy's HTML page. Known secrets have
	// been removed from it, unless it is so long that Failure.Err is not used.
	Classify(status int, header http.Header, body []byte) Failure
}

// Driver is a vendor whose batches are lists of HTTP-like requests.
type Driver interface {
	Service

	// Prepare checks an item and puts it in the vendor's form. It resolves
	// Path, sets Size, and sets Access if the vendor has state-changing GETs
	// or read-only POSTs. It is called once for each item, before anything is
	// sent. An error should wrap batch.ErrUnsupported if the vendor cannot do
	// what the item asks; any other counts as batch.ErrInvalid.
	Prepare(item *Item) error

	// Encode writes the request for a chunk that fits the limits in Info. It
	// must not modify the chunk, which may be encoded again.
	Encode(chunk Chunk) (*Request, error)

	// Decode cuts a 2xx reply into answers, in the order of the wire. It does
	// not pair, drop or invent any. A vendor that pairs by id may return the
	// complete answers of a damaged reply along with the error. Bodies may be
	// slices of the reply's.
	Decode(req *Request, reply *Reply) ([]Answer, error)
}

// Redirector is a Service that follows some redirects. No other does.
type Redirector interface {
	// Redirect returns the URL to which the same request must be sent in place
	// of a 301, 307 or 308, or "" to treat the reply as a refusal. A URL is taken
	// as proof that nothing ran, so return one only for the vendor's own redirect.
	// The request has not been authorized. Credentials go to the URL returned, so
	// it must be one that the driver trusts, whatever the server says.
	Redirect(req *Request, reply *Reply) string
}

// Inspector is a Driver that can tell more from a reply outside 2xx than its
// status does.
type Inspector interface {
	// Inspect is given such a reply to a chunk, which it must not modify. The
	// body may be empty, cut short, or a proxy's page.
	Inspect(chunk Chunk, reply *Reply) Finding
}

// Finding is what a reply outside 2xx shows about single items. The zero value
// leaves the whole request to [Service.Classify].
type Finding struct {
	// Answers are the parts that the reply holds in spite of its status. They
	// are paired as those of a 2xx reply are. An item that they do not account
	// for may have run.
	Answers []Answer
	// Blamed is the item of the chunk for whose fault the server refused the
	// request. It is no proof that nothing ran. If there is such proof, that item is
	// rejected and the others go again.
	Blamed *Item
	// MayHaveRun means that the reply can follow some of the work, though it holds
	// no answers. It is for what only a whole request's reply can show, such as a
	// fault that one item ran into after others had run.
	MayHaveRun bool
}

// Metered is a Service whose replies say how much of an allowance is left.
type Metered interface {
	// Quota reads the header of a reply, or of one part. It reports false if
	// the header does not say.
	Quota(header http.Header) (Quota, bool)
}

// Quota is what is left of an allowance. It counts items if any of Info.Rates
// does, and else requests.
type Quota struct {
	Remaining int
	// Reset is the time until the allowance is full again.
	Reset time.Duration
}

// ItemAuthorizer is a Driver whose vendor lets the items of one request run as
// different users. With any other, each user's items have their own requests.
type ItemAuthorizer interface {
	// AuthorizeItem makes a prepared item run under the grant, whatever that of
	// its request. It is given a copy, and must not modify the slices and maps
	// that the copy shares with the original.
	AuthorizeItem(item *Item, grant auth.Grant) error
}

// Scoped is a Driver whose vendor refuses a token that lacks a scope just as it
// refuses an expired one. If a new token is refused too, the error names the scope.
type Scoped interface {
	// Scope returns the scope that a prepared item needs, or "" if that is not known.
	Scope(item *Item) string
}

// Unmarshaler is a Driver whose bodies are not always plain JSON.
type Unmarshaler interface {
	// Unmarshal decodes the non-empty body of a successful answer into the
	// caller's non-nil pointer.
	Unmarshal(body []byte, into any) error
}

// Info is what a vendor can do, and how much of it.
type Info struct {
	// Name is the vendor's name in errors, logs and spans.
	Name string
	// BaseURL is the API's root. An absolute path must be on its host.
	BaseURL string
	// Auth supplies a grant for every attempt. It is required.
	Auth auth.Credentials
	// TokenURL is passed on to Auth.
	TokenURL string

	// Rates are the vendor's documented allowances. All of them are kept.
	Rates []Rate
	// Serial means that a client may have only one request in flight.
	Serial bool
	// MinDelay is the first retry's back-off, if the default does not suit.
	MinDelay time.Duration

	// The remaining fields concern a Driver only.

	// APIs are the values of Operation.API that the client serves.
	APIs []string
	// Alias reports whether another host name stands for this API in the links
	// that the vendor returns. Such a link is accepted as a path, and nothing
	// is sent to its host. Alias may be nil.
	Alias func(host string) bool
	// Methods are the methods that an item may have.
	Methods []string

	// SlashBeforeQuery means that the vendor writes "things/?a=1" for
	// "things?a=1". Such a slash is dropped from a GET. It is otherwise refused,
	// as the sign of a missing id.
	SlashBeforeQuery bool
	// TextBodies means that an item's body need not be JSON. A string given with
	// a Content-Type other than JSON then reaches Prepare as its own bytes, and
	// an answer with such a Content-Type reaches a *string as it came.
	TextBodies bool

	// MaxItems is the most items in one request.
	MaxItems int
	// MaxBytes is the largest request body, or 0 if the vendor states none.
	MaxBytes int
	// Overhead is the most bytes that a body holds beyond its items' Size.
	Overhead int

	// ByID means that answers carry their item's ID. Otherwise they are paired
	// by position.
	ByID bool
	// ItemHeaders means that each item can have headers of its own.
	ItemHeaders bool
	// Ordered means that the items of an ordered chunk run one after another.
	Ordered bool
	// AlwaysOrdered means that the items of every chunk run one after another,
	// even if it is not ordered. Two writes to one record can then share a request.
	AlwaysOrdered bool
	// OrderedAlone means that an ordered batch is sent one item to a request, so
	// that Ordered and StopOnError do not depend on the server.
	OrderedAlone bool
	// StopOnError means that the server skips the rest of an ordered chunk
	// when an item with StopOnError fails.
	StopOnError bool
	// Atomic means that the items of a Group are applied all or not at all.
	Atomic bool
}

// Rate allows Count calls in any period of length Per.
type Rate struct {
	Count int
	Per   time.Duration
	// Items means that every item counts as a call. Otherwise a request does.
	Items bool
}

// Refusal says that an error comes before any work, and what may help.
type Refusal int

// The refusals. In an item's own answer, only RefusedForNow has an effect.
const (
	// NotDocumented is for every error of which the vendor does not say so.
	NotDocumented Refusal = iota
	// RefusedForGood means that sending it again would not help.
	RefusedForGood
	// RefusedUntilHalved means that the request's size or one item may be at fault.
	RefusedUntilHalved
	// RefusedForNow means that the same may succeed later. It is sent again after
	// a back-off, with the rest of its transaction.
	RefusedForNow
)

// Failure is what a status outside 2xx means. The zero value leaves everything
// to the status.
type Failure struct {
	// Err is the vendor's typed error. Set it only if the body is the vendor's
	// own error document: it is taken as proof that no proxy wrote the reply.
	// If it is nil, the caller is shown the status and the start of the body.
	Err error
	// Generic takes that proof back, for a document that a gateway writes too,
	// such as one with only a message.
	Generic bool
	// Refusal is set for an error that the vendor documents as coming before any
	// work. It counts only with a 3xx or 4xx. A request of several writes that gets
	// another error leaves them unknown, unless its status is proof, as 429 is.
	Refusal Refusal
	// Kind is the sentinel of package batch that the failure matches, where the
	// status alone would mislead. batch.ErrRateLimited on a 5xx marks
	// throttling that does not prove that nothing ran.
	Kind error
	// Expired means that the token was refused, and a new one would do.
	Expired bool
	// MayHaveRun means that this 4xx can also come after the work was done.
	MayHaveRun bool
	// PastEnd means that the page asked for lies beyond the end of its list.
	PastEnd bool
}
