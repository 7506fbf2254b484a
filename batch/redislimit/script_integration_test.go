//go:build integration

package redislimit_test

import (
	"context"
	"fmt"
	"net/http"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"syscall"
	"testing"
	"time"

	"github.com/redis/go-redis/v9"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/ocamba"
	"github.com/onecall/onecall/client/ocamba/ocambatest"
	"github.com/onecall/onecall/client/shoprenter"
	"github.com/onecall/onecall/client/shoprenter/shoprentertest"
)

// process is what one process has: a client with its own limiter, and a log.
type process struct {
	*batch.Client
	vendor *fake.Server
	log    logBook
}

func (p *process) options(t *testing.T, rdb redis.Scripter) []batch.ClientOption {
	t.Cleanup(p.vendor.Close)
	shared, err := shareThrough(rdb, p.log.logger())
	require.NoError(t, err)
	return []batch.ClientOption{shared, noRetry, batch.WithHTTPClient(p.vendor.Client())}
}

// ocambaProcess has a vendor that names no quota, so only the count in Redis holds it.
func ocambaProcess(t *testing.T, rdb redis.Scripter) *process {
	p := &process{vendor: ocambatest.NewServer(fake.WithoutNetwork(), accepting, fake.WithToken(token), ocambatest.WithRateLimits(ocambatest.RateLimits{})).Server}
	var err error
	p.Client, err = ocamba.New(ocamba.Config{URL: p.vendor.URL, Auth: auth.Token(token)}, p.options(t, rdb)...)
	require.NoError(t, err)
	return p
}

func shopProcess(t *testing.T, rdb redis.Scripter) *process {
	p := &process{vendor: shoprentertest.NewServer(fake.WithoutNetwork(), accepting, fake.WithToken(token)).Server}
	var err error
	p.Client, err = shoprenter.New(shoprenter.Config{URL: p.vendor.URL, Auth: auth.Token(token)}, p.options(t, rdb)...)
	require.NoError(t, err)
	return p
}

// startRequest returns once a request has arrived. That lasts until end is called.
func (p *process) startRequest(t *testing.T) (end func()) {
	arrived := make(chan struct{})
	release := make(chan struct{})
	p.vendor.InjectFunc(func(*http.Request) fake.Fault {
		close(arrived)
		<-release
		return fake.Fault{}
	})
	result := make(chan error, 1)
	go func() { result <- post(context.Background(), p.Client, 1) }()
	<-arrived
	end = sync.OnceFunc(func() {
		close(release)
		assert.NoError(t, <-result)
	})
	t.Cleanup(end)
	return end
}

func (r *redisServer) itemsCounted(t *testing.T) (total int) {
	for _, member := range r.members(t, "sent") {
		_, text, _ := strings.Cut(member, ":")
		items, err := strconv.Atoi(text)
		assert.NoError(t, err)
		total += items
	}
	return total
}

// faultyLink is a way to Redis that can be cut, or can hold one call back.
type faultyLink struct {
	redis.Scripter
	cut     atomic.Bool
	hold    atomic.Value // the action whose next call is held back
	held    chan struct{}
	release chan struct{}
	landed  chan struct{}
}

func newLink(server *redisServer) *faultyLink {
	return &faultyLink{Scripter: server, held: make(chan struct{}), release: make(chan struct{}), landed: make(chan struct{})}
}

func (l *faultyLink) EvalSha(ctx context.Context, sha string, keys []string, args ...any) *redis.Cmd {
	if l.hold.CompareAndSwap(args[0], "") {
		close(l.held)
		<-l.release
		defer close(l.landed)
		return l.Scripter.EvalSha(context.WithoutCancel(ctx), sha, keys, args...)
	}
	if l.cut.Load() {
		return redis.NewCmdResult(nil, syscall.ECONNREFUSED)
	}
	return l.Scripter.EvalSha(ctx, sha, keys, args...)
}

func (l *faultyLink) land() {
	close(l.release)
	<-l.landed
}

func TestAClaimThatWasGivenUpLeavesNothing(t *testing.T) {
	for name, tt := range map[string]struct {
		late time.Duration
		cut  bool
	}{
		"it lands after its withdrawal":            {late: 300 * time.Millisecond},
		"it lands after its withdrawal is history": {late: lease + time.Second},
		"its withdrawal never arrives":             {late: 2500 * time.Millisecond, cut: true},
	} {
		t.Run(name, func(t *testing.T) {
			server := startRedis(t, newSocket(t))
			link := newLink(server)
			p := shopProcess(t, link)
			require.NoError(t, post(t.Context(), p.Client, 1))
			eventually(t, func() bool { return len(server.members(t, "turn")) == 0 }, "the first turn ends")
			before := server.members(t, "sent")

			link.hold.Store("take")
			ctx, cancel := context.WithCancel(t.Context())
			go func() {
				<-link.held
				link.cut.Store(tt.cut)
				cancel()
			}()
			require.ErrorIs(t, post(ctx, p.Client, 1), context.Canceled)
			time.Sleep(tt.late)
			link.land()
			assert.Empty(t, server.members(t, "turn"))
			assert.Empty(t, server.members(t, "line"))
			assert.Subset(t, before, server.members(t, "sent"))
		})
	}
}

func TestALateRenewalDoesNotBringBackAnEndedTurn(t *testing.T) {
	server := startRedis(t, newSocket(t))
	link := newLink(server)
	p := shopProcess(t, link)
	end := p.startRequest(t)
	link.hold.Store("report")
	eventually(t, func() bool { return link.hold.Load() == "" }, "a renewal is on its way")
	end()
	// The next claim tells Redis that the first has ended.
	p.vendor.InjectFunc(func(*http.Request) fake.Fault { return fake.Fault{} })
	require.NoError(t, post(t.Context(), p.Client, 1))
	link.cut.Store(true)
	before := server.members(t, "turn")
	link.land()
	assert.Subset(t, before, server.members(t, "turn"))
}

func TestARenewalPutsALostTurnBack(t *testing.T) {
	server := startRedis(t, newSocket(t))
	p := shopProcess(t, server)
	end := p.startRequest(t)
	require.NoError(t, server.FlushAll(t.Context()).Err())
	server.awaitKey(t, "turn")
	assert.ErrorIs(t, postWithin(2*time.Second, shopProcess(t, server).Client, 1), context.DeadlineExceeded)
	assert.Contains(t, p.log.String(), "lost keys")
	end()
	assert.NoError(t, postWithin(lease-time.Second, shopProcess(t, server).Client, 1))
}

func TestRedisLearnsWhatWasSentWithoutIt(t *testing.T) {
	server := startRedis(t, newSocket(t))
	link := newLink(server)
	link.cut.Store(true)
	require.NoError(t, post(t.Context(), ocambaProcess(t, link).Client, 50))
	link.cut.Store(false)
	eventually(t, func() bool { return server.itemsCounted(t) == 50 }, "the idle process reports")

	other := ocambaProcess(t, server)
	require.NoError(t, postWithin(20*time.Second, other.Client, 100))
	assert.ErrorIs(t, postWithin(20*time.Second, other.Client, 1), batch.ErrRateLimited)
}

func TestWhatOthersSentIsKnownWithoutRedis(t *testing.T) {
	server := startRedis(t, newSocket(t))
	require.NoError(t, post(t.Context(), ocambaProcess(t, server).Client, 140))
	link := newLink(server)
	p := ocambaProcess(t, link)
	require.NoError(t, post(t.Context(), p.Client, 5))
	link.cut.Store(true)
	assert.ErrorIs(t, postWithin(20*time.Second, p.Client, 6), batch.ErrRateLimited)
	assert.NoError(t, postWithin(20*time.Second, p.Client, 5))
}

func TestLostCountsArePutBack(t *testing.T) {
	for cause, lose := range map[string]func(*testing.T, *redisServer){
		"by a flush": func(t *testing.T, server *redisServer) {
			require.NoError(t, server.FlushAll(t.Context()).Err())
		},
		`most likely by eviction" key=shop maxmemory-policy=volatile-lru`: func(t *testing.T, server *redisServer) {
			require.NoError(t, server.ConfigSet(t.Context(), "maxmemory-policy", "volatile-lru").Err())
			require.NoError(t, server.ConfigSet(t.Context(), "maxmemory", "1").Err())
			eventually(t, func() bool { return server.DBSize(t.Context()).Val() == 0 }, "the keys are evicted")
			require.NoError(t, server.ConfigSet(t.Context(), "maxmemory", "100mb").Err())
		},
	} {
		server := startRedis(t, newSocket(t))
		require.NoError(t, post(t.Context(), ocambaProcess(t, server).Client, 50))
		p := ocambaProcess(t, server)
		require.NoError(t, post(t.Context(), p.Client, 100))
		time.Sleep(time.Second) // for the last report
		require.Empty(t, p.log.String())

		lose(t, server)
		assert.ErrorIs(t, postWithin(20*time.Second, p.Client, 1), batch.ErrRateLimited)
		assert.Equal(t, 150, server.itemsCounted(t))
		assert.Contains(t, p.log.String(), cause)
	}
}

func TestALostHoldIsPutBackByAProcessThatItHeld(t *testing.T) {
	for key, value := range map[string]int{"told": 1, "quota": 0} {
		t.Run(key, func(t *testing.T) {
			server := startRedis(t, newSocket(t))
			endOfHold := func() float64 {
				return server.PExpireTime(t.Context(), keyPrefix+key).Val().Seconds()
			}
			require.NoError(t, server.Set(t.Context(), keyPrefix+key, value, time.Minute).Err())
			want := endOfHold()
			p := ocambaProcess(t, distantLink{server})
			require.ErrorIs(t, postWithin(20*time.Second, p.Client, 1), batch.ErrRateLimited)

			require.NoError(t, server.FlushAll(t.Context()).Err())
			for range 3 {
				assert.ErrorIs(t, postWithin(20*time.Second, p.Client, 1), batch.ErrRateLimited)
			}
			assert.ErrorIs(t, postWithin(20*time.Second, ocambaProcess(t, server).Client, 1), batch.ErrRateLimited)
			assert.InDelta(t, want, endOfHold(), 0.09, "round trips do not make it longer")
		})
	}
}

// distantLink takes 100 ms to reach Redis.
type distantLink struct{ redis.Scripter }

func (l distantLink) EvalSha(ctx context.Context, sha string, keys []string, args ...any) *redis.Cmd {
	time.Sleep(100 * time.Millisecond)
	return l.Scripter.EvalSha(ctx, sha, keys, args...)
}

func TestAPolicyThatEvictsIsWarnedOfOnce(t *testing.T) {
	server := startRedis(t, newSocket(t))
	require.NoError(t, server.ConfigSet(t.Context(), "maxmemory-policy", "allkeys-lru").Err())
	unlimited := ocambaProcess(t, server)
	require.NoError(t, post(t.Context(), unlimited.Client, 1))
	assert.Empty(t, unlimited.log.String(), "nothing is evicted without a limit on memory")

	require.NoError(t, server.ConfigSet(t.Context(), "maxmemory", "100mb").Err())
	p := ocambaProcess(t, server)
	require.NoError(t, post(t.Context(), p.Client, 100))
	assert.Equal(t, 1, strings.Count(p.log.String(), "maxmemory-policy=allkeys-lru"), p.log.String())
}

func TestTheDocumentedACLIsEnoughAndALackIsNamed(t *testing.T) {
	page, err := os.ReadFile("../../docs/redis.md")
	require.NoError(t, err)
	rules := strings.Fields(regexp.MustCompile(`ACL SETUSER onecall on >\S+ (.*)`).FindStringSubmatch(string(page))[1])

	// logWithout uses every command that the script has.
	logWithout := func(t *testing.T, command string) string {
		server := startRedis(t, newSocket(t))
		granted := slices.DeleteFunc(slices.Clone(rules), func(rule string) bool { return rule == "+"+command })
		require.NoError(t, server.ACLSetUser(t.Context(), "onecall", append(granted, "on", ">secret")...).Err())
		rdb := redis.NewClient(&redis.Options{Network: "unix", Addr: server.socket, Username: "onecall", Password: "secret"})
		t.Cleanup(func() { _ = rdb.Close() })
		p := ocambaProcess(t, rdb)
		p.vendor.Inject(fake.Fault{Header: http.Header{"X-Ratelimit-Remaining": {"100"}, "X-Ratelimit-Reset": {"60"}}})
		for range 3 {
			require.NoError(t, post(t.Context(), p.Client, 1))
		}
		return p.log.String()
	}
	assert.Empty(t, logWithout(t, "nothing"))
	for _, rule := range rules[1:] {
		command := strings.TrimPrefix(rule, "+")
		t.Run(command, func(t *testing.T) {
			log := logWithout(t, command)
			if command == "info" {
				assert.Empty(t, log)
				return
			}
			assert.Contains(t, log, "Redis refuses a command")
			assert.Regexp(t, fmt.Sprintf(`(?i)command was %s\)|'%[1]s'`, command), log)
		})
	}
}

func TestAnIdleClientEndsUpWithNoGoroutine(t *testing.T) {
	server := startRedis(t, newSocket(t))
	p := shopProcess(t, server)
	require.NoError(t, post(t.Context(), p.Client, 1))
	before := goleak.IgnoreCurrent()
	require.NoError(t, server.process.Signal(syscall.SIGSTOP))
	require.NoError(t, post(t.Context(), p.Client, 1))
	require.Error(t, goleak.Find(before), "Redis is being tested")
	deadline := time.Now().Add(time.Minute)
	for goleak.Find(before) != nil {
		require.True(t, time.Now().Before(deadline), "goroutines are left")
	}
}

// The script of an earlier release may run on the same keys during a deploy.
func TestTheReleasedScriptSharesTheKeys(t *testing.T) {
	source, err := os.ReadFile("testdata/released.lua")
	require.NoError(t, err)
	var keys []string
	for _, name := range []string{"sent", "line", "seen", "turn", "told", "quota"} {
		keys = append(keys, keyPrefix+name)
	}
	released := func(server *redisServer, action, id string, args ...any) []int64 {
		reply, err := server.Eval(t.Context(), string(source), keys, append([]any{action, id, "old", lease.Milliseconds()}, args...)...).Int64Slice()
		require.NoError(t, err)
		return reply
	}
	granted := []int64{1, 0, 0}

	server := startRedis(t, newSocket(t))
	oneAtATime := []any{1, 1, 0, 3, 1050, 0}
	require.Equal(t, granted, released(server, "take", "a", oneAtATime...))
	shop := shopProcess(t, server)
	assert.ErrorIs(t, postWithin(2*time.Second, shop.Client, 1), context.DeadlineExceeded)
	released(server, "finish", "a", 1, 1, 0, 0, -1, 0)
	shop.startRequest(t)
	assert.Equal(t, []int64{0, 0, 0}, released(server, "take", "b", oneAtATime...))

	server = startRedis(t, newSocket(t))
	items := func(n int) []any { return []any{n, 0, 1, 150, 60250, 1} }
	require.Equal(t, granted, released(server, "take", "a", items(100)...))
	p := ocambaProcess(t, server)
	require.NoError(t, post(t.Context(), p.Client, 40))
	assert.ErrorIs(t, postWithin(20*time.Second, p.Client, 11), batch.ErrRateLimited)
	assert.Positive(t, released(server, "take", "b", items(11)...)[1])
	assert.Equal(t, granted, released(server, "take", "c", items(10)...))
	assert.Empty(t, p.log.String())
}
