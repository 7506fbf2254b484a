//go:build worlds

package worlds_test

import (
	"context"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/internal/test/scene"
	"github.com/onecall/onecall/internal/test/simserver"
)

// route is how the calls reach the server.
type route string

const (
	ownClients route = "own clients"
	oneClient  route = "one client"
	coalesced  route = "Coalescer"
)

func TestSteadyCalls(t *testing.T) {
	steadyRow.run(t, worldsOf(patterns...), func(t *testing.T, w world, found *report) {
		load := loadOf(w)
		baseline := load.run(t, ownClients)
		for _, via := range []route{oneClient, coalesced} {
			var counted, failed, failedAlone int
			for i, c := range load.run(t, via) {
				if c.metFault {
					continue
				}
				counted++
				if c.failed {
					failed++
				}
				if baseline[i].failed {
					failedAlone++
				}
			}
			allowed := 1.25*float64(failedAlone) + 0.02*float64(counted)
			found.add(float64(failed)/allowed, "%s fails %d of %d, alone %d", via, failed, counted, failedAlone)
			if float64(failed) > allowed || counted == 0 {
				found.miss("%s may fail %d", via, int(allowed))
			}
		}
	})
}

// load is a run of screens. A screen's calls are made at once, with one deadline.
type load struct {
	world
	screens, width int
	gap            time.Duration
	deadlines      []time.Duration
}

// loadOf returns a load that a healthy server carries with ease.
func loadOf(w world) load {
	l := load{world: w, screens: 120, width: 3, gap: 100 * time.Millisecond}
	l.deadlines = []time.Duration{450 * time.Millisecond, time.Second, 3 * time.Second, 10 * time.Second}
	switch {
	case w.isLimit():
		// Only a wide screen is over the limit, and its calls need the time to go again.
		l.screens = 20
		l.width = 16
		l.gap = 2 * time.Minute
		l.deadlines = []time.Duration{3 * time.Minute}
	case w.isSerial():
		l.width = 2
		l.gap = 4 * time.Second
		l.deadlines = []time.Duration{3 * time.Second, 10 * time.Second}
	case w.burst > 0:
		l.gap = w.burst / 12
	case w.login:
		l.gap = time.Second
	}
	return l
}

// call is what became of one.
type call struct {
	failed bool
	// metFault means that its first request held an item of the faulty caller.
	metFault bool
}

// screenFails draws the fate of a screen's nth attempt, which is so the same on
// every route, merged or not.
func (l load) screenFails(r simserver.Request) bool {
	oldest := 0
	for i, it := range r.Items {
		if it.N < r.Items[oldest].N {
			oldest = i
		}
	}
	screen := r.Items[oldest].N / l.width
	return evenly(l.percent, r.Failures[oldest]*1000+screen)
}

// writes reports whether a screen's calls are writes. Over a limit none is, since
// a merged write that is cut off cannot go again, and the size has to be found.
func (l load) writes(screen int) bool { return screen%5 == 4 && !l.isLimit() }

// credentials returns the client's own, and the options of every call but the
// faulty caller's. If only one login fails, it is the application's.
func (l load) credentials() (own auth.Credentials, asCaller []batch.Option) {
	faulty, others := l.users()
	if l.login && l.oneCaller {
		return faulty, []batch.Option{batch.As(others)}
	}
	return others, nil
}

func (l load) run(t *testing.T, via route) []call {
	calls := make([]call, l.screens*l.width)
	synctest.Test(t, func(t *testing.T) {
		srv := simserver.New(t, l.recordingServer(calls))
		own, asCaller := l.credentials()
		shared := srv.ConnectAs(l.vendor, own)
		do := func(op batch.Op[scene.Doc], deadline time.Duration) batch.Outcome {
			ctx, cancel := context.WithTimeout(srv.Context(), deadline)
			defer cancel()
			var doer batch.Doer = shared.Client
			switch via {
			case ownClients:
				doer = srv.ConnectAs(l.vendor, own).Client
			case coalesced:
				doer = shared.Merged
			}
			item, _ := batch.DoItem(ctx, doer, op) // the outcome says enough
			return item.Outcome
		}

		reads := scene.Job{N: len(calls), Reads: true}.Ops()
		writes := scene.Job{N: len(calls)}.Ops()
		faulty := scene.Job{Name: faultyCaller, N: l.screens, Reads: true}.Ops()
		outcomes := make([]batch.Outcome, len(calls))
		var callers sync.WaitGroup
		for screen := range l.screens {
			chance := draw(screen, -1)
			deadline := l.deadlines[chance.IntN(len(l.deadlines))]
			ops := reads
			if l.writes(screen) {
				ops = writes
			}
			for i := screen * l.width; i < (screen+1)*l.width; i++ {
				callers.Go(func() { outcomes[i] = do(ops[i].With(asCaller...), deadline) })
			}
			// The faulty caller comes with a screen at times, and else between two.
			gap := l.gap/2 + time.Duration(chance.Int64N(int64(l.gap)))
			if l.oneCaller && screen%4 == 0 {
				callers.Go(func() {
					time.Sleep(time.Duration(screen%3) * gap / 3)
					do(faulty[screen], 10*time.Second)
				})
			}
			time.Sleep(gap)
		}
		callers.Wait()

		for i, outcome := range outcomes {
			calls[i].failed = outcome != batch.Succeeded
			if l.writes(i / l.width) {
				checkLedger(t, srv, simserver.Item{N: i, Write: true}, outcome)
			}
		}
	})
	return calls
}

// recordingServer returns a server that notes which calls met the item at fault.
func (l load) recordingServer(calls []call) simserver.Config {
	cfg := l.server(len(calls), l.screenFails)
	cfg.MaxRequests = 2 * maxAttempts * len(calls)
	cfg.TokenLife = 10 * l.gap.Round(time.Second)
	if l.burst > 0 {
		// A token must run out during a burst.
		cfg.TokenLife = max(l.burst/2, time.Second)
	}
	decide := cfg.Decide
	cfg.Decide = func(r simserver.Request) simserver.Fate {
		for i, it := range r.Items {
			if it.Job != faultyCaller && r.Failures[i] == 0 && holdsFaulty(r) {
				calls[it.N].metFault = true
			}
		}
		return decide(r)
	}
	return cfg
}
