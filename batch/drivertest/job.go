package drivertest

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/internal/test/pagedlist"
)

// entry is a way into the client.
type entry string

const (
	viaSend      entry = "Send"
	viaDo        entry = "Do"
	viaStream    entry = "Stream"
	viaAll       entry = "All"
	viaCoalescer entry = "Coalescer"
)

// callers is what the jobs of a trial share.
type callers struct {
	client    *batch.Client
	merged    *batch.Coalescer
	users     []auth.Credentials // the first is the client's own
	byContext auth.Credentials   // any of them
}

// job is one caller's batch, stream, list or coalesced calls.
type job struct {
	via              entry
	items            []*item // a list has one, which stands for all its pages
	ordered, stopAll bool
	user             int
	total, pageSize  int

	start, gap, pause       time.Duration // before the job, each input and each result
	deadline, cancel, until time.Duration // the ways to end it early; 0 is never

	results batch.Results
	err     error
	taken   atomic.Int64 // the inputs that a stream accepted
	problem error        // what the caller saw to be wrong
}

func newJob(h Harness, d dice, via entry) *job {
	j := &job{via: via, ordered: via != viaCoalescer && h.Ordered && d.oneIn(3)}
	if via == viaAll {
		j.total = d.IntN(30)
		j.pageSize = 2 + d.IntN(4)
		j.items = []*item{read()}
		j.items[0].path = pagedlist.Path(j.items[0].key, j.total)
		return j
	}
	mayStop := h.StopOnError && via != viaCoalescer
	j.stopAll = mayStop && d.oneIn(8)
	stops := mayStop && d.oneIn(5)
	records := fmt.Sprint("r", keys.Add(1))
	one := func() *item { return drawItem(h, d, records) }
	for size, group := 1+d.IntN(pick(d, 4, 16)), 1; len(j.items) < size; group++ {
		if h.Atomic && via == viaSend && d.oneIn(6) {
			j.items = append(j.items, grouped(group, many(2+d.IntN(3), one)...)...)
			continue
		}
		it := one()
		it.stop = stops && d.oneIn(3)
		it.optional = !stops && !j.stopAll && d.oneIn(8)
		j.items = append(j.items, it)
	}
	return j
}

// drawItem draws an item that may share one of a few records, whose names start
// with the prefix.
func drawItem(h Harness, d dice, prefix string) *item {
	method := pick(d, http.MethodGet, http.MethodPost, http.MethodPut, http.MethodPatch, http.MethodDelete)
	if !h.has(method) {
		method = http.MethodGet
	}
	it := newItem(method)
	it.idempotent = it.isWrite() && d.oneIn(3)
	it.merges = h.PutMerges
	switch id := prefix + pick(d, "a", "a", "b"); {
	case d.oneIn(10):
		it.answered(pick(d, http.StatusBadRequest, http.StatusNotFound, http.StatusConflict, http.StatusInternalServerError))
	case !it.isWrite() || d.oneIn(2):
		// It keeps a record of its own.
	case !h.Simulated:
		// Only this much is asked of how any driver names its resources.
		if it.hasBody() && method != http.MethodPost {
			it.at("things/" + id)
		}
	case method == http.MethodPost:
		it.creating(id)
	default:
		it.at("things/" + id + pick(d, "", "", "/prices/eur"))
	}
	return it
}

// drawCaller decides who runs the job, when, and for how long.
func (j *job) drawCaller(d dice, users int, heavy bool) {
	j.user = d.IntN(users)
	j.start = pick(d, 0, 0, moment(d))
	j.gap = pick(d, 0, 0, time.Millisecond, 60*time.Millisecond)
	j.pause = pick(d, 0, 0, 0, 150*time.Millisecond)
	if d.oneIn(5) {
		end := pick(d, &j.deadline, &j.cancel, &j.until)
		if end == &j.until && j.via != viaSend && j.via != viaStream {
			end = &j.cancel
		}
		*end = moment(d)
	}
	for _, unit := range units(j.items) {
		user := j.user
		if j.via != viaAll && d.oneIn(3) {
			user = d.IntN(users)
		}
		for _, it := range unit {
			it.user = user
		}
		switch it := unit[0]; {
		case it.group != 0:
			// A transaction stays small, and is never shared.
		case heavy && it.hasBody():
			it.text = strings.Repeat("x", heavyText)
		case j.via == viaCoalescer && !it.isWrite() && !it.doomed && d.oneIn(2):
			it.path = "things/" + commonKey
			it.common = true
		}
	}
}

func (j *job) run(ctx context.Context, shared *callers) {
	time.Sleep(j.start)
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	var opts []batch.Option
	switch {
	case j.deadline > 0:
		ctx, cancel = context.WithTimeout(ctx, j.deadline)
		defer cancel()
	case j.cancel > 0:
		defer time.AfterFunc(j.cancel, cancel).Stop()
	case j.until > 0:
		stop := make(chan struct{})
		defer time.AfterFunc(j.until, func() { close(stop) }).Stop()
		opts = append(opts, batch.Until(stop))
	}
	if j.ordered {
		opts = append(opts, batch.Ordered())
	}
	if j.stopAll {
		opts = append(opts, batch.StopOnError())
	}
	inherited := 0
	if j.user != 0 && j.via != viaCoalescer {
		inherited = j.user
		opts = append(opts, batch.As(shared.users[j.user]))
	}
	for _, it := range j.items {
		if it.user != inherited {
			it.with(batch.As(shared.users[it.user]))
		}
	}

	switch j.via {
	case viaSend:
		j.results, j.err = build(shared.client, j.items, opts...).Send(ctx)
	case viaStream:
		j.stream(ctx, shared.client, opts)
	case viaAll:
		j.list(ctx, shared.client, opts)
	case viaCoalescer:
		j.coalesce(ctx, shared.merged)
	}
}

func (j *job) stream(ctx context.Context, c *batch.Client, opts []batch.Option) {
	input := func(yield func(batch.Op[thing]) bool) {
		for _, it := range j.items {
			time.Sleep(j.gap)
			if !yield(it.op()) {
				return
			}
			j.taken.Add(1)
		}
	}
	ended := false
	for got, err := range batch.Stream(ctx, c, input, opts...) {
		switch n := len(j.results); {
		case ended || got.Index == -1 && err == nil || got.Index != -1 && n == len(j.items):
			j.problem = fmt.Errorf("the stream yielded an item too many: %+v", got.Result)
		case got.Index == -1:
			ended = true
		case err == nil && got.Err != nil && !j.items[n].optional || err != nil && !errors.Is(err, got.Err):
			j.problem = fmt.Errorf("item %d came with another error than its own: %w", n, err)
		default:
			j.items[n].got = got.Value
			j.results = append(j.results, &got.Result)
		}
		if err != nil {
			j.err = err
		}
		time.Sleep(j.pause)
	}
}

func (j *job) list(ctx context.Context, c *batch.Client, opts []batch.Option) {
	it := j.items[0]
	n := 0
	for element, err := range batch.All(ctx, c, pagedlist.Op(it.key, j.total, j.pageSize), opts...) {
		switch {
		case j.err != nil:
			j.problem = errors.New("the list went on after a failed page")
		case err != nil:
			j.err = err
		case element.N != n || element.Name != it.key || element.Owner != "" && element.Owner != nameOf(j.user):
			j.problem = fmt.Errorf("element %d of the list is %+v", n, element)
		}
		n++
		time.Sleep(j.pause)
	}
	if j.err == nil && n != j.total {
		j.problem = fmt.Errorf("the list ended without an error after %d of %d elements", n, j.total)
	}
}

func (j *job) coalesce(ctx context.Context, merged *batch.Coalescer) {
	j.results = make(batch.Results, len(j.items))
	var calls sync.WaitGroup
	defer calls.Wait()
	for i, it := range j.items {
		calls.Go(func() {
			got, _ := batch.DoItem(ctx, merged, it.op()) // the result has the error
			got.Index = i
			got.ID = it.key // a call has no place among the others
			it.got = got.Value
			j.results[i] = &got.Result
		})
		time.Sleep(j.gap)
	}
}

// auditResults checks each result against the ledger, once the items are traced.
func (j *job) auditResults() error {
	switch j.via {
	case viaAll:
		return nil
	case viaSend:
		if err := auditItems(j.items, j.results); err != nil {
			return err
		}
		return auditSummary(j.items, j.err)
	}
	n := len(j.results)
	if n < len(j.items) && (j.err == nil || n < int(j.taken.Load())) {
		return fmt.Errorf("the stream took %d items and yielded %d, with the last error: %w", j.taken.Load(), n, j.err)
	}
	for _, it := range j.items[n:] {
		if it.sent > 0 {
			return fmt.Errorf("an item was sent, and never yielded\n%v", it)
		}
	}
	return auditItems(j.items[:n], j.results)
}

// auditProgress checks that the job stopped where it had to and, if nothing
// disturbed it, nowhere else.
func (j *job) auditProgress(undisturbed bool) error {
	if j.via == viaAll {
		if undisturbed && j.err != nil {
			return fmt.Errorf("a list failed for no reason: %w", j.err)
		}
		return nil
	}
	stopped := false
	for _, unit := range units(j.items) {
		doomed := false
		for _, it := range unit {
			doomed = doomed || it.doomed
		}
		for _, it := range unit {
			switch {
			case stopped && it.applied > 0:
				return fmt.Errorf("an item ran after the batch should have stopped\n%v", it)
			case undisturbed && !stopped && !doomed && !it.succeeded():
				return fmt.Errorf("an item failed for no reason\n%v", it)
			}
			stopped = stopped || it.doomed && (it.stop || j.stopAll)
		}
	}
	return nil
}

func (j *job) auditOrder() error {
	if j.via != viaSend && j.via != viaStream {
		return nil // calls of different callers owe each other no order
	}
	ordered := j.ordered || j.stopAll
	for _, it := range j.items {
		// A stream cannot know that such an item is to come.
		ordered = ordered || it.stop && j.via == viaSend
	}
	return errors.Join(auditRecords(j.items), auditOrder(j.items, ordered))
}

func (j *job) String() string {
	var text strings.Builder
	fmt.Fprintf(&text, "%s as %s, ordered %t, stop %t, start %v, gap %v, pause %v, deadline %v, cancel %v, until %v\n",
		j.via, nameOf(j.user), j.ordered, j.stopAll, j.start, j.gap, j.pause, j.deadline, j.cancel, j.until)
	for i, it := range j.items {
		if it.result == nil && i < len(j.results) {
			it.result = j.results[i]
		}
		fmt.Fprintf(&text, "  item %d: %v\n", i, it)
	}
	if j.via == viaAll {
		fmt.Fprintf(&text, "  %d to a page, error: %v\n", j.pageSize, j.err)
	}
	return text.String()
}
