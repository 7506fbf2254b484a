package drivertest

import (
	"net/http"
	"time"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
)

// There are few records, so that reads meet each other and the writes.
const (
	mainRecord  = shelfRoot + "/a"
	lowerRecord = mainRecord + "/prices/eur"
	otherRecord = shelfRoot + "/b"
)

// drawVisitors adds callers who use the cache and Within, and the faults that matter
// to those.
func (t *trial) drawVisitors(d dice) {
	t.shelf = newShelf()
	t.runs.shelf = t.shelf
	t.cacheBytes = pick(d, 0, 0, 0, 4000) // room for two or three answers
	users := pick(d, 1, 1, 2, 3)
	writeOdds := pick(d, 3, 6, 30)
	for range 2 + d.IntN(3) {
		visits := make(visitor, 3+d.IntN(6))
		for i := range visits {
			visits[i] = drawVisit(t.h, d, users, writeOdds)
		}
		t.visitors = append(t.visitors, visits)
	}
	t.drawVisitorsFaults(d)
}

func (t *trial) drawVisitorsFaults(d dice) {
	for _, it := range t.visitItems() {
		t.faults.items[it.key] = it.item
		if it.isWrite() && d.oneIn(3) {
			t.faults.hideOutcome(d, it.item)
		}
	}
	if d.oneIn(2) {
		t.faults.script = nil // or most reads would have an excuse for anything
	}
	t.faults.replyDelay = pick(d, 0, 50*time.Millisecond, time.Second, time.Second)
	if d.oneIn(3) {
		t.faults.drawOutage(d)
	}
	for range pick(d, 0, 0, 1, 1, 2) {
		from := 300*time.Millisecond + moment(d)
		t.shelf.faults = append(t.shelf.faults, recordFault{
			path:   pick(d, mainRecord, mainRecord, mainRecord, lowerRecord),
			status: pick(d, http.StatusUnauthorized, http.StatusForbidden, http.StatusNotFound, http.StatusServiceUnavailable),
			from:   from,
			until:  from + pick(d, time.Second, faultPeriod),
		})
	}
}

// hideOutcome lets a write run without a success to show for it, in any request that
// has other faults of its parts.
func (plan *faultPlan) hideOutcome(d dice, write *item) {
	hidden := pick(d, fake.PartFault{Drop: true}, fake.PartFault{Status: http.StatusInternalServerError, At: fake.AfterRun})
	for _, f := range plan.script {
		if f.parts != nil {
			f.parts[write] = hidden
		}
	}
}

// drawOutage draws one that begins when there are answers in memory.
func (plan *faultPlan) drawOutage(d dice) {
	plan.downFrom = 300*time.Millisecond + moment(d)
	plan.downFor = pick(d, time.Second, 20*time.Second)
	plan.down = pick(d,
		fake.Fault{Refuse: true},
		fake.Fault{Status: http.StatusBadGateway, HTML: true},
		fake.Fault{Stall: time.Minute},
		fake.Fault{Status: pick(d, http.StatusUnauthorized, http.StatusForbidden, http.StatusNotFound)},
	)
}

func drawVisit(h Harness, d dice, users, writeOdds int) *visit {
	v := &visit{
		via:       pick(d, viaSend, viaDo, viaCoalescer),
		user:      d.IntN(users),
		byContext: d.oneIn(4),
		wait:      pick(d, 0, 0, 10*time.Millisecond, 100*time.Millisecond, 400*time.Millisecond, 2*time.Second),
	}
	if d.oneIn(10) {
		v.wait = 150 * time.Second // so that a write which was lost is over
	}
	if d.oneIn(8) {
		end := pick(d, &v.deadline, &v.cancel)
		*end = time.Duration(1+d.IntN(300)) * time.Millisecond
	}
	size := 1
	if v.via == viaSend {
		size += d.IntN(4)
	}
	if v.via == viaSend && d.oneIn(3) {
		v.policy = new(drawPolicy(d))
	}
	for range size {
		var it *visitItem
		if d.oneIn(writeOdds) {
			it = drawShelfWrite(h, d)
		} else {
			it = drawShelfRead(h, d, v.policy)
		}
		it.user = v.user
		it.visit = v
		v.items = append(v.items, it)
	}
	return v
}

func drawShelfWrite(h Harness, d dice) *visitItem {
	method := pick(d, http.MethodPut, http.MethodPatch, http.MethodDelete, http.MethodPost)
	if !h.has(method) {
		method = http.MethodPost
	}
	it := newItem(method).at(pick(d, mainRecord, mainRecord, lowerRecord, otherRecord))
	it.idempotent = d.oneIn(3)
	return &visitItem{item: it}
}

// drawShelfRead draws a read with options of its own, or else with its batch's.
func drawShelfRead(h Harness, d dice, ofBatch *readPolicy) *visitItem {
	it := &visitItem{item: read()}
	it.path = pick(d, mainRecord, mainRecord, mainRecord, lowerRecord, otherRecord)
	it.common = true
	it.optional = d.oneIn(4)
	if d.oneIn(8) {
		it.query = "other"
		it.with(batch.Query("q", it.query))
	}
	if h.ItemHeaders && d.oneIn(8) {
		it.header = "other"
		it.with(batch.Header(probeHeader, it.header))
	}
	if ofBatch != nil {
		it.policy = *ofBatch
		return it
	}
	it.policy = drawPolicy(d)
	it.with(it.policy.options()...)
	return it
}

func drawPolicy(d dice) readPolicy {
	return readPolicy{
		fresh:  pick(d, 0, 50*time.Millisecond, time.Second, time.Minute, 10*time.Minute),
		stale:  pick(d, 0, 2*time.Second, 10*time.Minute, 10*time.Minute),
		within: pick(d, 0, 0, 0, 0, 30*time.Millisecond, 250*time.Millisecond, 3*time.Second),
	}
}
