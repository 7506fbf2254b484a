package drivertest_test

import (
	"context"
	"errors"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/batch/drivertest"
	"github.com/onecall/onecall/batch/fake"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

var (
	plain    = drivertest.Harness{ByID: true, ItemHeaders: true, AnswerHeaders: true}
	serial   = drivertest.Harness{Ordered: true, Serial: true}
	aborting = drivertest.Harness{ItemHeaders: true, AnswerHeaders: true, Ordered: true, StopOnError: true}
	atomic   = drivertest.Harness{ByID: true, ItemHeaders: true, Ordered: true, Atomic: true}
)

func simulated(h drivertest.Harness) drivertest.Harness {
	h.Simulated = true
	return h
}

func TestToys(t *testing.T) {
	for name, can := range map[string]drivertest.Harness{"plain": plain, "serial": serial, "aborting": aborting, "atomic": atomic} {
		t.Run(name, func(t *testing.T) { drivertest.Run(t, toyHarness(simulated(can), flaw{})) })
	}
	t.Run("ordered alone", func(t *testing.T) {
		drivertest.Run(t, toyHarness(simulated(aborting), flaw{info: func(i *driver.Info) { i.OrderedAlone = true }}))
	})
	t.Run("writes at a path of their own", func(t *testing.T) {
		const prefix = "/changes"
		moved := eachPart(func(p *toyPart) { p.Target = strings.TrimPrefix(p.Target, prefix) })
		moved.prepare = func(it *driver.Item) {
			if it.Method != http.MethodGet {
				it.Path = prefix + it.Path
			}
		}
		drivertest.Run(t, toyHarness(simulated(plain), moved))
	})
	// Such a harness would never let a simulated clock move.
	t.Run("with a socket of its own", func(t *testing.T) {
		h := toyHarness(atomic, flaw{})
		start := h.Start
		h.Start = func(opts ...fake.Option) *fake.Server {
			t.Cleanup(httptest.NewServer(http.NotFoundHandler()).Close)
			return start(opts...)
		}
		drivertest.Run(t, h)
	})
}

func eachPart(change func(*toyPart)) flaw {
	return flaw{encode: func(b *toyBatch) {
		for i := range b.Parts {
			change(&b.Parts[i])
		}
	}}
}

// broken lists flawed drivers, and the subtests that must each catch the flaw.
var broken = map[string]struct {
	can      drivertest.Harness
	flaw     flaw
	caughtBy []string
}{
	"swaps bodies": {plain, flaw{decode: func(_ toyBatch, got []driver.Answer) []driver.Answer {
		if last := len(got) - 1; last > 0 {
			got[0].Body, got[last].Body = got[last].Body, got[0].Body
		}
		return got
	}}, []string{"Decode", "Stream", "Coalescer", "RandomFaults"}},

	"claims success for missing parts": {plain, flaw{decode: func(sent toyBatch, got []driver.Answer) []driver.Answer {
		for _, p := range sent.Parts {
			if !slices.ContainsFunc(got, func(a driver.Answer) bool { return a.ID == p.ID }) {
				got = append(got, driver.Answer{ID: p.ID, Status: http.StatusNoContent})
			}
		}
		return got
	}}, []string{"Correlation", "RandomFaults"}},

	"pairs by position": {plain, flaw{info: func(i *driver.Info) { i.ByID = false }}, []string{"Correlation", "RandomFaults"}},

	"reads a 5xx as throttling": {plain, flaw{decode: func(_ toyBatch, got []driver.Answer) []driver.Answer {
		for i := range got {
			if got[i].Status >= http.StatusInternalServerError {
				got[i].Status = http.StatusTooManyRequests
			}
		}
		return got
	}}, []string{"Statuses", "MayHaveRun", "RandomFaults"}},

	"takes writes for reads": {plain, flaw{prepare: func(it *driver.Item) { it.Access = driver.Read }}, []string{"MayHaveRun", "RandomFaults"}},
	"forgets the framing":    {plain, flaw{prepare: func(it *driver.Item) { it.Size = len(it.Body) }}, []string{"SplitByBytes"}},
	"overfills a request":    {plain, flaw{info: func(i *driver.Info) { i.MaxItems++ }}, []string{"SplitByCount"}},
	"drops an ability":       {atomic, flaw{info: func(i *driver.Info) { i.Atomic = false }}, []string{"Unsupported", "Atomic"}},
	"claims an ability":      {plain, flaw{info: func(i *driver.Info) { i.Ordered = true }}, []string{"Unsupported"}},
	"is not serial":          {serial, flaw{info: func(i *driver.Info) { i.Serial = false }}, []string{"Concurrent"}},
	"forgets the order":      {serial, flaw{encode: func(b *toyBatch) { b.Ordered = false }}, []string{"Ordered", "RandomFaults"}},
	"forgets to stop":        {aborting, eachPart(func(p *toyPart) { p.Stop = false }), []string{"StopOnError", "RandomFaults"}},
	"forgets transactions":   {atomic, eachPart(func(p *toyPart) { p.Group = 0 }), []string{"Atomic", "RandomFaults"}},
	"forgets headers":        {plain, eachPart(func(p *toyPart) { p.Header = nil }), []string{"Headers"}},
	"unescapes":              {plain, eachPart(func(p *toyPart) { p.Target, _ = url.PathUnescape(p.Target) }), []string{"Text"}},
	"follows any redirect":   {plain, flaw{redirect: true}, []string{"OtherHosts"}},
	"never renews":           {plain, flaw{classify: func(f *driver.Failure, _ auth.Credentials) { f.Expired = false }}, []string{"Tokens"}},

	"mixes users":                  {simulated(plain), flaw{mixesUsers: true}, []string{"Identities", "RandomFaults"}},
	"repeats writes among callers": {simulated(plain), flaw{prepare: func(it *driver.Item) { it.Access = driver.Read }}, []string{"LateRequest", "RandomFaults"}},
	"hides a path above another": {simulated(plain), flaw{prepare: func(it *driver.Item) {
		it.RunsAs = http.MethodPatch
	}}, []string{"RandomFaults"}},
	"forgets the order among callers": {simulated(serial), flaw{encode: func(b *toyBatch) { b.Ordered = false }}, []string{"RandomFaults"}},
	"loses the page size": {simulated(plain), eachPart(func(p *toyPart) {
		p.Target = strings.Replace(p.Target, "size=", "size=0&was=", 1)
	}), []string{"RandomFaults"}},

	"shows the token": {plain, flaw{classify: func(f *driver.Failure, creds auth.Credentials) {
		grant, _ := creds.Authorize(context.Background(), auth.Request{})
		f.Err = errors.New("refused " + grant.Token[:len(grant.Token)-2])
	}}, []string{"Secrets"}},
}

const brokenVariable = "DRIVERTEST_BROKEN"

// A failing subtest fails its parent, so each broken driver runs in a process
// of its own: this test again, with the driver's name in the environment.
func TestBroken(t *testing.T) {
	if test, isChild := broken[os.Getenv(brokenVariable)]; isChild {
		drivertest.Run(t, toyHarness(test.can, test.flaw))
		return
	}
	self, err := os.Executable()
	require.NoError(t, err)
	for name, test := range broken {
		t.Run(name, func(t *testing.T) {
			child := exec.CommandContext(t.Context(), self, "-test.run=^TestBroken$/^("+strings.Join(test.caughtBy, "|")+")$")
			child.Env = append(os.Environ(), brokenVariable+"="+name, "ONECALL_SEED=1", "ONECALL_SOAK=1000")
			out, err := child.CombinedOutput()
			require.Error(t, err, "the suite passed")
			require.NotContains(t, string(out), "panic:")
			for _, subtest := range test.caughtBy {
				assert.Contains(t, string(out), "--- FAIL: TestBroken/"+subtest+" ")
			}
		})
	}
}
