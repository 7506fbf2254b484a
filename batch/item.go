package batch

import (
	"net/http"
	"strconv"
	"sync/atomic"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/batch/internal/bridge"
	"github.com/onecall/onecall/batch/internal/cache"
	"github.com/onecall/onecall/batch/internal/login"
	"github.com/onecall/onecall/internal/base/redact"
)

// item is one subrequest on its way through the client. Each of its three parts
// has one writer.
type item struct {
	asked
	attempt attempt
	result  result
	// sent is set by a request's goroutine, and may be read by any.
	sent atomic.Pointer[sentRequest]
}

// asked is what the caller asked for. The caller's goroutine fills it in before
// the item is submitted. It does not change until the item is settled, which
// drops the body and the destination.
type asked struct {
	wire    driver.Item
	invalid error // why it cannot be sent, or nil

	into       any
	unwrap     func([]byte) ([]byte, error)
	named      bool // the id is the caller's
	optional   bool
	idempotent bool
	creates    bool
	paged      bool // its answer is a page of a list
	described  bool // by an API's description
	operation  string
	policy     *readPolicy // nil unless it has Fresh, StaleOnError or Within
	coalesced  bool

	vendor  string
	user    *login.User
	ownUser bool // user is the item's, and not its batch's

	hookBatch *hookBatch  // set unless it is a coalesced call
	caller    *caller     // set if it is
	row       *bridge.Row // set if its stream has a hook
	fetch     *fetch      // set if it is the copy that a fetch sends
}

// attempt is the item's latest attempt. The goroutine of the request that holds
// the item writes it, and the caller's reads it once the scheduler has ended it.
type attempt struct {
	judged
	answer      driver.Reply          // the item's own; its Status is 0 if it has none
	pastEnd     bool                  // the answer says that a list has no such page
	notStopped  bool                  // the server went on in spite of its StopOnError
	replyHeader http.Header           // of the whole reply
	secrets     func() redact.Secrets // those of the whole request
	grant       *userGrant
	crash       *crash

	// These outlast an attempt.
	number  int
	doubt   error // the failure of an earlier attempt that may have run
	renewed bool  // a new token has been asked for
}

// result is what the caller is told. Only the caller's goroutine writes it. Its
// Index, ID, Method and Path are set with what was asked, so any may read those.
type result struct {
	Result
	cause        error   // of Result.Err, which is made when the item is settled
	unforgivable bool    // Optional does not cover it
	forgivable   bool    // Optional does, although the failure may be a request's
	noValue      bool    // there is nothing to decode
	end          *ending // why it was not sent again; may be nil

	cache string      // what the cache did for it
	key   *cache.Key  // under which its answer may be kept
	keep  *cachedRead // set if it keeps its answer itself, and no fetch does

	resource  []byte // the answer, once unwrapped
	unwrapErr error
	settled   atomic.Bool
}

// An item is sized before it has its place, so it stands in with this id.
const longestGeneratedID = "r9999999999_"

func generatedID(index int) string { return "r" + strconv.Itoa(index) }

// place gives the item its index and, unless the caller named it, an id that is
// not among the taken ones.
func (it *item) place(index int, taken map[string]int) {
	it.result.Index = index
	if it.named {
		return
	}
	id := generatedID(index)
	for isTaken(id, taken) {
		id += "_"
	}
	it.result.ID = id
	it.wire.ID = id
}

func isTaken(id string, taken map[string]int) bool {
	_, found := taken[id]
	return found
}

func (it *item) writes() bool { return it.wire.Access != driver.Read }

// repeatable reports whether the item may be sent again after it may have run.
func (it *item) repeatable() bool { return !it.writes() || it.idempotent }

// secrets returns the credentials that the caller put on the item itself.
func (it *item) secrets() []string {
	found := redact.InHeader(it.wire.AllHeaders())
	for _, p := range it.wire.Query {
		if redact.Sensitive(p.Name) {
			found = append(found, p.Value)
		}
	}
	return found
}

// ownToken reports whether the item runs under a token that is not the client's,
// which renewing the client's would not cure.
func (it *item) ownToken() bool {
	_, token := it.wire.Query.Get("token")
	_, accessToken := it.wire.Query.Get("access_token")
	return token || accessToken || it.wire.AllHeaders().Get("Authorization") != ""
}

// standIn returns an item with the same names and no history. It reads nothing
// that a request's goroutine may be writing.
func (it *item) standIn() *item {
	r := &it.result
	other := &item{asked: asked{wire: driver.Item{Access: it.wire.Access}, vendor: it.vendor, fetch: it.fetch}}
	other.result.Result = Result{Index: r.Index, ID: r.ID, Method: r.Method, Path: r.Path}
	return other
}
