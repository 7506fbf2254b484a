package journal_test

import (
	"context"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/batch/journal"
)

// late is a request that the server runs just before it could no longer.
var late = fake.Fault{Cut: true, Late: 2*time.Minute - time.Second}

func TestCheckAfterACrash(t *testing.T) {
	for name, test := range map[string]struct {
		fault fake.Fault
		want  string
		trips int
	}{
		"applied": {applied, "jjjjjjjjSS", 2}, "dropped": {dropped, "jjjjSSSSSS", 3}, "late": {late, "jjjjjjjjSS", 2},
	} {
		t.Run(name, func(t *testing.T) {
			everyVendor(t, func(r *rig) {
				rows := creates(10)
				r.crash(2, test.fault, rows, checked)
				start := time.Now()
				got := r.run(test.want, rows, checked)
				assert.Equal(r, 2*time.Minute, time.Since(start))
				assert.Equal(r, got[4].Replayed, got[4].NoValue)
				assert.Equal(r, 2+test.trips, r.srv.RoundTrips(), "the checks share a request")
				assert.ElementsMatch(r, keysOf(rows), written(r.srv))
				r.run("jjjjjjjjjj", rows)
			})
		})
	}
}

func TestTheWaitCountsFromTheCrash(t *testing.T) {
	for pause, want := range map[time.Duration]time.Duration{0: 2 * time.Minute, 20 * time.Second: 2 * time.Minute, time.Hour: 0} {
		simulate(t, onOCAPI, func(r *rig) {
			// The rows are recorded minutes before the request that is lost.
			r.options = []batch.ClientOption{batch.WithRetry(batch.Retry{MaxAttempts: 10})}
			r.srv.Inject(slices.Repeat([]fake.Fault{{Status: http.StatusTooManyRequests, RetryAfter: "29"}}, 8)...)
			r.crash(1, late, creates(1))
			time.Sleep(pause)
			start := time.Now()
			r.run("j", creates(1), checked)
			assert.Equal(r, want, time.Since(start).Truncate(time.Millisecond))
			assert.Len(r, written(r.srv), 1)
		})
	}
}

func TestRestartsDoNotProlongTheWait(t *testing.T) {
	simulate(t, onOCAPI, func(r *rig) {
		r.crash(1, dropped, creates(1))
		start := time.Now()
		ctx, cancel := context.WithTimeout(r.Context(), time.Minute)
		defer cancel()
		assert.ErrorContains(r, r.runIn(ctx, creates(1), checked)[0].Err, "the deadline comes sooner")
		assert.Zero(r, time.Since(start))

		stop := make(chan struct{})
		time.AfterFunc(time.Minute, func() { close(stop) })
		assert.ErrorIs(r, r.run("U", creates(1), checked, batch.Until(stop))[0].Err, batch.ErrStopped)
		r.run("S", creates(1), checked)
		assert.Equal(r, 2*time.Minute, time.Since(start))
	})
}

func TestGrace(t *testing.T) {
	simulate(t, onOCAPI, func(r *rig) {
		r.crash(1, fake.Fault{Cut: true, Late: 9 * time.Minute}, creates(1))
		r.run("j", creates(1), checked, journal.Grace(10*time.Minute))
		assert.Len(r, written(r.srv), 1)
	})
}

func TestCheckWithinOneRun(t *testing.T) {
	for name, fault := range map[string]fake.Fault{"applied": applied, "dropped": dropped, "late": late, "502": {Status: 502, HTML: true}} {
		t.Run(name, func(t *testing.T) {
			everyVendor(t, func(r *rig) {
				var heard int
				var progress batch.Progress
				r.options = []batch.ClientOption{batch.WithConcurrency(2), batch.WithHooks(batch.Hooks{ItemDone: func(_ context.Context, result batch.Result) {
					if result.Method != http.MethodGet {
						heard++
					}
				}})}
				r.srv.Inject(fake.Fault{}, fault)
				rows := creates(14)
				r.run(strings.Repeat("S", 14), rows, checked, batch.OnProgress(func(p batch.Progress) { progress = p }))
				assert.ElementsMatch(r, keysOf(rows), written(r.srv))
				assert.Equal(r, batch.Progress{Done: 14}, progress)
				assert.Equal(r, 14, heard)
			})
		})
	}
}

func TestARowThatAlwaysFailsIsGivenUp(t *testing.T) {
	simulate(t, onOCAPI, func(r *rig) {
		r.srv.InjectPart("/things", slices.Repeat([]fake.PartFault{{Status: http.StatusInternalServerError}}, 3)...)
		start := time.Now()
		assert.ErrorContains(r, r.run("N", creates(1), checked)[0].Err, "500")
		assert.Zero(r, time.Since(start), "a row that has been answered is no longer running")
		assert.Equal(r, 6, r.srv.RoundTrips())
		r.run("S", creates(1))
	})
}

func TestAnOutageEndsTheJob(t *testing.T) {
	simulate(t, onOCAPI, func(r *rig) {
		r.srv.InjectFunc(func(*http.Request) fake.Fault { return fake.Fault{Status: http.StatusBadGateway, HTML: true} })
		got := r.runIn(r.Context(), creates(400), checked)
		assert.Less(r, len(got), 100)
		assert.ErrorIs(r, got[len(got)-1].Err, batch.ErrOutage)
	})
}

func TestChecksThatDecideNothing(t *testing.T) {
	simulate(t, onOCAPI, func(r *rig) {
		rows := creates(4)
		r.crash(1, dropped, rows)
		r.srv.InjectPart("/seen/k2", fake.PartFault{Status: http.StatusForbidden})
		got := r.run("UUUU", rows, journal.Check(func(key string) batch.Op[thing] {
			return map[string]batch.Op[thing]{"k1": create("k1").op, "k2": lookUp("k2"), "k3": lookUp("k3")}[key]
		}, func(key string, _ thing, _ bool) batch.Outcome {
			assert.Equal(r, "k3", key)
			return batch.Unknown
		}))
		assert.ErrorContains(r, got[1].Err, "a check must be a read")
		assert.ErrorContains(r, got[2].Err, "its check failed")
		assert.ErrorContains(r, got[3].Err, "its check could not tell")

		r.srv.Inject(fake.Fault{Status: http.StatusNotFound, HTML: true}, fake.Fault{Status: http.StatusNotFound})
		r.options = []batch.ClientOption{batch.WithRetry(batch.Retry{MaxAttempts: 1})}
		r.run("UUUU", rows, checked)
		r.run("UUUU", rows, checked)
		assert.Empty(r, written(r.srv))
	})
}

func TestAChangedRowIsNotChecked(t *testing.T) {
	simulate(t, onOCAPI, func(r *rig) {
		r.crash(1, applied, creates(1))
		changed := []row{write("k0", http.MethodPost, "things", "corrected")}
		assert.ErrorIs(r, r.run("U", changed, checked)[0].Err, journal.ErrChanged)
		assert.Equal(r, 1, r.srv.RoundTrips())
	})
}

func TestACheckIsSentLikeItsRow(t *testing.T) {
	simulate(t, onOcamba, func(r *rig) {
		r.srv.Tokens.Add("the-rows-user")
		rows := []row{write("k0", http.MethodPost, "things", "", batch.As(auth.Token("the-rows-user")))}
		r.srv.Inject(applied)
		r.run("S", rows, checked, batch.Query("site", "outlet"))
		check := r.srv.Requests()[1]
		assert.Contains(r, check.Header.Get("Authorization"), "the-rows-user")
		assert.Equal(r, []string{"/seen/k0", "site=outlet"}, []string{check.Parts[0].Path, check.Parts[0].Query})
	})
}
