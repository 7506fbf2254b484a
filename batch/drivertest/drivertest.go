package drivertest

import (
	"net/http"
	"slices"
	"testing"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
)

// Harness connects the suite to one vendor. State the vendor's abilities from
// its documentation rather than from the driver: the suite checks that each one
// stated works, and that each other is refused.
type Harness struct {
	// Start starts the vendor's fake with the options given. The fake must pass
	// any resource path and query on to the handler, and accept exactly the
	// tokens that are valid in its Tokens. The suite closes it.
	Start func(opts ...fake.Option) *fake.Server
	// Client makes a client of srv with the credentials and options given.
	Client func(srv *fake.Server, creds auth.Credentials, opts ...batch.ClientOption) (*batch.Client, error)

	// Methods are the methods that an item may have. GET and POST are required.
	Methods []string
	// MaxItems is the most items in one request. It must be at least 10.
	MaxItems int
	// MaxBytes is the largest request body, or 0 if there is no limit.
	MaxBytes int

	// ByID means that answers are paired by id rather than by position.
	ByID bool
	// ItemHeaders means that an item can have headers of its own.
	ItemHeaders bool
	// AnswerHeaders means that an item's answer can.
	AnswerHeaders bool
	// Ordered, StopOnError and Atomic mean that those features work.
	Ordered, StopOnError, Atomic bool
	// Serial means that a client must have only one request in flight.
	Serial bool
	// PutMerges means that a PUT keeps what it is not given, and so leaves alone
	// the records below its path.
	PutMerges bool

	// Simulated means that Start and Client can run in a testing/synctest bubble:
	// they open no socket of their own, and share no goroutine, channel or timer
	// between calls. The suite then adds the subtests that need a simulated
	// clock, and RandomFaults runs several callers at once.
	Simulated bool
}

// Run runs the suite as subtests of t. With -short it leaves out the subtest
// that fills a request to MaxBytes.
func Run(t *testing.T, h Harness) {
	t.Helper()
	if h.Start == nil || h.Client == nil || h.MaxItems < 10 || !h.has(http.MethodGet) || !h.has(http.MethodPost) {
		t.Fatal("drivertest: the Harness needs Start, Client, a MaxItems of 10 or more, and GET and POST in Methods")
	}
	for _, test := range []struct {
		name string
		run  func(Harness, *testing.T)
	}{
		{"Decode", Harness.decode},
		{"Statuses", Harness.statuses},
		{"Optional", Harness.optional},
		{"Headers", Harness.headers},
		{"Validation", Harness.validation},
		{"Unsupported", Harness.unsupported},
		{"SplitByCount", Harness.splitByCount},
		{"SplitByBytes", Harness.splitByBytes},
		{"FailedChunk", Harness.failedChunk},
		{"Ordered", Harness.ordered},
		{"StopOnError", Harness.stopOnError},
		{"Atomic", Harness.atomic},
		{"Correlation", Harness.correlation},
		{"Spellings", Harness.spellings},
		{"HTML", Harness.html},
		{"NeverRan", Harness.neverRan},
		{"MayHaveRun", Harness.mayHaveRun},
		{"RetryAfter", Harness.retryAfter},
		{"RetryKeepsOrder", Harness.retryKeepsOrder},
		{"Context", Harness.cancellation},
		{"Tokens", Harness.tokens},
		{"Text", Harness.text},
		{"OtherHosts", Harness.otherHosts},
		{"Secrets", Harness.secrets},
		{"Concurrent", Harness.concurrent},
		{"Stream", Harness.stream},
		{"Coalescer", Harness.coalescer},
		{"RewrittenStatus", Harness.rewrittenStatus},
		{"LateRefusal", Harness.lateRefusal},
		{"WrongURL", Harness.wrongURL},
		{"RetryingTransport", Harness.retryingTransport},
		{"LateRequest", Harness.lateRequest},
		{"BodyLimit", Harness.bodyLimit},
		{"Outage", Harness.outage},
		{"Identities", Harness.identities},
		{"RandomFaults", Harness.randomFaults},
	} {
		t.Run(test.name, func(t *testing.T) { test.run(h, t) })
	}
}

func (h Harness) has(method string) bool { return slices.Contains(h.Methods, method) }

// need skips the test of an ability that the vendor lacks.
func need(t *testing.T, ability bool) {
	t.Helper()
	if !ability {
		t.Skip("the vendor does not have this")
	}
}
