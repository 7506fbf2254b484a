package batch

import (
	"context"
	"log/slog"
	"net/http"
	"net/url"
	"slices"
	"time"

	"github.com/onecall/onecall/batch/internal/login"
)

// Hooks observe a client. Any of them may be nil. They are called from several
// goroutines at once, sending waits for them, and no error, URL or path that
// they are given holds a secret. A hook may use its client. Its panic reaches
// the callers whose items it was called for.
type Hooks struct {
	// BatchStart is called when a batch begins. Each chunk of a stream or list
	// counts as a batch, and so do the calls that a [Coalescer] merges. The
	// context it returns is used from then on.
	BatchStart func(ctx context.Context, b Info) context.Context
	// BatchDone is called when all its items have their results.
	BatchDone func(ctx context.Context, b Info)
	// RoundTripStart is called before each HTTP request to the API. The request
	// and RoundTripDone get the context it returns.
	RoundTripStart func(ctx context.Context, rt RoundTripInfo) context.Context
	// RoundTripDone is called when the reply has been read, or has failed.
	RoundTripDone func(ctx context.Context, rt RoundTripInfo)
	// ItemDone is called once for each item, with its final result.
	ItemDone func(ctx context.Context, r Result)
	// CallDone is called once for each item too, with its caller's context and the
	// whole time that the caller waited. Oro's client also calls it for each
	// operation that has no items, such as a read.
	CallDone func(ctx context.Context, c CallInfo)
	// LoginDone is called after each request that credentials make with the client's
	// HTTP client.
	LoginDone func(ctx context.Context, l LoginInfo)
	// Held is called when a batch, stream, list or call begins to wait for something
	// other than a reply. It gets the caller's context.
	Held func(ctx context.Context, h HoldInfo)
}

// Info describes a batch to [Hooks].
type Info struct {
	Vendor string
	Items  int
	// Err is the batch's error. It is set for BatchDone only.
	Err error
}

// RoundTripInfo describes one HTTP request to [Hooks].
type RoundTripInfo struct {
	Vendor string
	Method string
	URL    string
	// Items is the number of items in the request.
	Items int
	// Attempt is 1 for the first try.
	Attempt      int
	RequestBytes int
	// Waited is the longest time that an item waited for this request: for other
	// calls to join it, for its turn, for allowance, or in a back-off.
	Waited time.Duration

	// The remaining fields are set for RoundTripDone only.

	// Status is 0 if no reply came.
	Status     int
	ReplyBytes int
	Duration   time.Duration
	// Err is the failure of the request as a whole, never that of one item.
	Err error
	// Canceled means that Err is no fault: the request held only reads and its callers
	// cancelled it, or it was withdrawn before it left.
	Canceled bool

	more *roundTripDetail
}

// roundTripDetail is behind a pointer, so that a RoundTripInfo can be compared.
type roundTripDetail struct {
	header  http.Header
	callers []context.Context
	root    *url.URL // of the API; set if the path below it may name a record
}

// Header returns the reply's header, without secrets. It is nil if no reply has come.
func (rt RoundTripInfo) Header() http.Header {
	if rt.more == nil {
		return nil
	}
	return rt.more.header
}

// Callers returns the contexts of the calls that a [Coalescer] has merged into
// the request. It is nil for any other request.
func (rt RoundTripInfo) Callers() []context.Context {
	if rt.more == nil {
		return nil
	}
	return rt.more.callers
}

type hookList []Hooks

// observe calls every start hook, and returns a function that calls every done
// hook with the context that its own start hook made.
func observe[I any](ctx context.Context, hooks hookList, info I,
	pick func(Hooks) (start func(context.Context, I) context.Context, done func(context.Context, I)),
) (context.Context, func(I)) {
	contexts := make([]context.Context, len(hooks))
	for i, h := range hooks {
		if start, _ := pick(h); start != nil {
			if next := start(ctx, info); next != nil {
				ctx = next
			}
		}
		contexts[i] = ctx
	}
	return ctx, func(info I) {
		for i := len(hooks) - 1; i >= 0; i-- {
			if _, done := pick(hooks[i]); done != nil {
				done(contexts[i], info)
			}
		}
	}
}

func (l hookList) batch(ctx context.Context, info Info) (context.Context, func(Info)) {
	return observe(ctx, l, info, func(h Hooks) (func(context.Context, Info) context.Context, func(context.Context, Info)) {
		return h.BatchStart, h.BatchDone
	})
}

func (l hookList) roundTrip(ctx context.Context, info RoundTripInfo) (context.Context, func(RoundTripInfo)) {
	return observe(ctx, l, info, func(h Hooks) (func(context.Context, RoundTripInfo) context.Context, func(context.Context, RoundTripInfo)) {
		return h.RoundTripStart, h.RoundTripDone
	})
}

func (l hookList) item(ctx context.Context, r *Result) {
	for _, h := range l {
		if h.ItemDone != nil {
			h.ItemDone(ctx, *r)
		}
	}
}

func (l hookList) held(ctx context.Context, info HoldInfo) {
	for _, h := range l {
		if h.Held != nil {
			h.Held(ctx, info)
		}
	}
}

func (l hookList) call(ctx context.Context, info CallInfo) {
	for _, h := range l {
		if h.CallDone != nil {
			h.CallDone(ctx, info)
		}
	}
}

func (l hookList) loginObserver(vendor string) login.Observer {
	return func(ctx context.Context, status int, took time.Duration) {
		for _, h := range l {
			if h.LoginDone != nil {
				h.LoginDone(ctx, LoginInfo{Vendor: vendor, Status: status, Duration: took})
			}
		}
	}
}

func (l hookList) watchCalls() bool {
	return slices.ContainsFunc(l, func(h Hooks) bool { return h.CallDone != nil })
}

func (l hookList) watchHolds() bool {
	return slices.ContainsFunc(l, func(h Hooks) bool { return h.Held != nil })
}

func logHooks(logger *slog.Logger) Hooks {
	log := func(ctx context.Context, warn bool, message string, err error, attrs ...slog.Attr) {
		level := slog.LevelDebug
		if warn {
			level = slog.LevelWarn
		}
		if !logger.Enabled(ctx, level) {
			return
		}
		if err != nil {
			attrs = append(attrs, slog.String("error", err.Error()))
		}
		logger.LogAttrs(ctx, level, message, attrs...)
	}
	return Hooks{
		RoundTripDone: func(ctx context.Context, rt RoundTripInfo) {
			log(ctx, rt.Err != nil && !rt.Canceled, "batch round trip", rt.Err,
				slog.String("vendor", rt.Vendor), slog.String("method", rt.Method), slog.String("url", rt.URL),
				slog.Int("items", rt.Items), slog.Int("attempt", rt.Attempt), slog.Int("status", rt.Status),
				slog.Int("request_bytes", rt.RequestBytes), slog.Int("reply_bytes", rt.ReplyBytes),
				slog.Duration("duration", rt.Duration))
		},
		ItemDone: func(ctx context.Context, r Result) {
			log(ctx, r.needsAttention(), "batch item", r.Err, r.attrs()...)
		},
		LoginDone: func(ctx context.Context, l LoginInfo) {
			log(ctx, false, "batch login", nil,
				slog.String("vendor", l.Vendor), slog.Int("status", l.Status), slog.Duration("duration", l.Duration))
		},
		Held: func(ctx context.Context, h HoldInfo) {
			attrs := []slog.Attr{slog.String("vendor", h.Vendor), slog.String("reason", h.Reason)}
			if !h.Until.IsZero() {
				attrs = append(attrs, slog.Time("until", h.Until))
			}
			log(ctx, false, "batch held", nil, attrs...)
		},
	}
}
