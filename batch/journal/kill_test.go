package journal_test

import (
	"bufio"
	"context"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/batch/journal"
)

const (
	childVariable = "ONECALL_JOURNAL_CHILD"
	killedRows    = 240
)

// plan is what a child process does.
type plan struct {
	Vendor, Concurrency int
	URL, Token, Path    string
	Check               bool
}

// child runs the job. It prints a line when it starts, and each row's outcome.
func child(text string) (status int) {
	var p plan
	fail := func(err error) int { fmt.Fprintln(os.Stderr, err); return 1 }
	if err := json.Unmarshal([]byte(text), &p); err != nil {
		return fail(err)
	}
	c, err := vendors[p.Vendor].connect(p.URL, auth.Token(p.Token), batch.WithLimiter(nil), batch.WithChunkSize(14), batch.WithConcurrency(p.Concurrency))
	if err != nil {
		return fail(err)
	}
	fmt.Println("started")
	j, err := journal.Open(p.Path)
	if err != nil {
		return fail(err)
	}
	defer j.Close()
	// The parent lets a dead child's requests finish before it starts the next.
	opts := []journal.Option{journal.Grace(time.Millisecond)}
	if p.Check {
		opts = append(opts, checked)
	}
	for item, err := range journal.Run(context.Background(), j, c, input(mixed(killedRows)), opts...) {
		if item.Index < 0 {
			return fail(err)
		}
		fmt.Println(item.Outcome)
	}
	return 0
}

func (p plan) command(t *testing.T) *exec.Cmd {
	text, err := json.Marshal(p)
	require.NoError(t, err)
	self, err := os.Executable()
	require.NoError(t, err)
	cmd := exec.CommandContext(t.Context(), self)
	cmd.Env = append(os.Environ(), childVariable+"="+string(text), "GORACE=atexit_sleep_ms=0")
	return cmd
}

// TestKill kills a real process at random moments, and runs it again until its job
// is done. ONECALL_KILLS sets the least number of kills.
func TestKill(t *testing.T) {
	want, seed := setting("ONECALL_KILLS", 12), setting("ONECALL_SEED", 1)
	random := rand.New(rand.NewPCG(uint64(seed), 0))
	var kills, jobs, doubts int
	for ; kills < want || jobs < len(vendors); jobs++ {
		p := plan{Vendor: jobs % len(vendors), Concurrency: 1 + random.IntN(3), Check: jobs%3 != 2, Path: filepath.Join(t.TempDir(), "job")}
		k, d := killJob(t, p, random)
		kills, doubts = kills+k, doubts+d
	}
	t.Logf("%d kills in %d jobs; after %d of them some rows were in doubt", kills, jobs, doubts)
}

func killJob(t *testing.T, p plan, random *rand.Rand) (kills, doubts int) {
	srv := vendors[p.Vendor].start(fake.WithHandler(&shop{}))
	defer srv.Close()
	p.URL = srv.URL
	for {
		p.Token = srv.Tokens.Issue()
		outcomes, killed := runChild(t, srv, p, random.IntN(14), time.Duration(random.IntN(6000))*time.Microsecond)
		srv.Tokens.Revoke(p.Token) // for a request that is still in a socket's buffer
		audit(t, srv, append(outcomes, make([]batch.Outcome, killedRows-len(outcomes))...), p.Check && !killed)

		j, err := journal.Open(p.Path)
		require.NoError(t, err)
		summary, err := j.Summary(t.Context())
		require.NoError(t, err)
		require.NoError(t, j.Close())
		applied := len(written(srv))
		require.LessOrEqual(t, summary.Succeeded, applied)
		require.GreaterOrEqual(t, summary.Succeeded+summary.Unknown, applied, "a row was sent and not recorded")
		if !killed {
			require.Len(t, outcomes, killedRows)
			for i, outcome := range outcomes {
				require.True(t, i%4 == 3 || outcome != batch.NotApplied, "row %d was lost", i)
			}
			return kills, doubts
		}
		if kills++; summary.Unknown > 0 {
			doubts++
		}
	}
}

// runChild kills the child a while after it has started and sent some requests.
func runChild(t *testing.T, srv *fake.Server, p plan, requests int, delay time.Duration) (outcomes []batch.Outcome, killed bool) {
	cmd := p.command(t)
	var stderr strings.Builder
	cmd.Stderr = &stderr
	stdout, err := cmd.StdoutPipe()
	require.NoError(t, err)
	arrived, ended := make(chan struct{}, 1000), make(chan struct{})
	srv.InjectFunc(func(*http.Request) fake.Fault {
		arrived <- struct{}{}
		return fake.Fault{Stall: time.Millisecond, At: fake.AfterRun}
	})
	require.NoError(t, cmd.Start())
	lines := bufio.NewScanner(stdout)
	lines.Scan()
	go func() {
		for range requests {
			select {
			case <-arrived:
			case <-ended:
				return
			}
		}
		time.Sleep(delay)
		_ = cmd.Process.Kill() // it may have finished
	}()
	for lines.Scan() {
		var outcome batch.Outcome
		require.NoError(t, outcome.UnmarshalText(lines.Bytes()))
		outcomes = append(outcomes, outcome)
	}
	close(ended)
	err = cmd.Wait()
	require.Empty(t, stderr.String())
	return outcomes, err != nil
}
