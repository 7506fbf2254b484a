//go:build integration

package redislimit_test

import (
	"context"
	"fmt"
	"log/slog"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/redis/go-redis/v9"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/batch/redislimit"
	"github.com/onecall/onecall/client/ocamba"
	"github.com/onecall/onecall/client/ocamba/ocambatest"
	"github.com/onecall/onecall/client/shoprenter"
	"github.com/onecall/onecall/client/shoprenter/shoprentertest"
)

const (
	workerVariable = "ONECALL_TEST_WORKER" // Redis's socket, the shop's URL, and a number of requests or a steady worker's name
	keyPrefix      = "onecall:1:{shop}:"
)

func TestMain(m *testing.M) {
	args := strings.Split(os.Getenv(workerVariable), "\n")
	if len(args) != 3 {
		os.Exit(m.Run())
	}
	requests, err := strconv.Atoi(args[2])
	if err == nil {
		err = work(context.Background(), args[0], args[1], requests, slog.Default())
	} else {
		err = workSteadily(args[0], args[1], args[2])
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func share(socket string, logger *slog.Logger) (batch.ClientOption, error) {
	return shareThrough(redis.NewClient(&redis.Options{Network: "unix", Addr: socket}), logger)
}

func shareThrough(rdb redis.Scripter, logger *slog.Logger) (batch.ClientOption, error) {
	return redislimit.Share(rdb, redislimit.Config{Key: "shop", Processes: 3, Logger: logger})
}

func shopClient(socket, url string, logger *slog.Logger, opts ...batch.ClientOption) (*batch.Client, error) {
	shared, err := share(socket, logger)
	if err != nil {
		return nil, err
	}
	return shoprenter.New(shoprenter.Config{URL: url, Auth: auth.Token(token)}, append(opts, shared, noRetry, batch.WithChunkSize(1))...)
}

func work(ctx context.Context, socket, url string, requests int, logger *slog.Logger) error {
	c, err := shopClient(socket, url, logger)
	if err != nil {
		return err
	}
	return post(ctx, c, requests)
}

func startWorker(t *testing.T, socket, url string, requests int) *exec.Cmd {
	cmd := exec.CommandContext(t.Context(), os.Args[0])
	cmd.Env = append(os.Environ(), fmt.Sprintf("%s=%s\n%s\n%d", workerVariable, socket, url, requests))
	cmd.Stderr = os.Stderr
	require.NoError(t, cmd.Start())
	return cmd
}

func newSocket(t *testing.T) string {
	dir, err := os.MkdirTemp("", "redis") // a test's own folder is too long a path for a socket
	require.NoError(t, err)
	t.Cleanup(func() { _ = os.RemoveAll(dir) })
	return filepath.Join(dir, "socket")
}

// redisServer is a running Redis, and a client that may do anything to it.
type redisServer struct {
	*redis.Client
	socket  string
	process *os.Process
	stop    func()
}

func startRedis(t *testing.T, socket string) *redisServer {
	cmd := exec.Command("redis-server", "--port", "0", "--unixsocket", socket, "--save", "", "--dir", filepath.Dir(socket))
	require.NoError(t, cmd.Start())
	stop := sync.OnceFunc(func() {
		_ = cmd.Process.Kill()
		_ = cmd.Wait()
	})
	t.Cleanup(stop)
	rdb := redis.NewClient(&redis.Options{Network: "unix", Addr: socket})
	t.Cleanup(func() { _ = rdb.Close() })
	require.Eventually(t, func() bool {
		_, err := os.Stat(socket)
		return err == nil && rdb.Ping(t.Context()).Err() == nil
	}, time.Minute, 20*time.Millisecond)
	return &redisServer{Client: rdb, socket: socket, process: cmd.Process, stop: stop}
}

func (r *redisServer) members(t *testing.T, key string) []string {
	members, err := r.ZRange(context.Background(), keyPrefix+key, 0, -1).Result()
	assert.NoError(t, err)
	return members
}

func (r *redisServer) awaitKey(t *testing.T, key string) {
	eventually(t, func() bool { return r.Exists(t.Context(), keyPrefix+key).Val() == 1 }, "Redis has the key "+key)
}

func eventually(t *testing.T, condition func() bool, what string) {
	t.Helper()
	require.Eventually(t, condition, 30*time.Second, 10*time.Millisecond, what)
}

// strictShop is a Shoprenter that throttles the fourth request in any second.
type strictShop struct {
	*shoprentertest.Server
	mu        sync.Mutex
	arrivals  []time.Time
	throttled int
}

func startShop(t *testing.T) *strictShop {
	s := &strictShop{Server: shoprentertest.NewServer(accepting, fake.WithToken(token), fake.WithLatency(100*time.Millisecond))}
	t.Cleanup(s.Close)
	s.InjectFunc(func(*http.Request) fake.Fault {
		s.mu.Lock()
		defer s.mu.Unlock()
		if n := len(s.arrivals); n >= 3 && time.Since(s.arrivals[n-3]) < time.Second {
			s.throttled++
			return fake.Fault{Status: http.StatusTooManyRequests}
		}
		s.arrivals = append(s.arrivals, time.Now())
		return fake.Fault{}
	})
	return s
}

func TestThreeProcessesShareOneAllowance(t *testing.T) {
	socket, shop := newSocket(t), startShop(t)
	startRedis(t, socket)
	var workers []*exec.Cmd
	for range 3 {
		workers = append(workers, startWorker(t, socket, shop.URL, 16))
	}
	for _, w := range workers {
		assert.NoError(t, w.Wait())
	}

	assert.Zero(t, shop.throttled)
	assert.Equal(t, 1, shop.PeakConcurrency())
	require.Len(t, shop.Applied(), 48)
	// From the second second on, when every process has started.
	used := 42.0 / 3 / shop.arrivals[47].Sub(shop.arrivals[5]).Seconds()
	t.Logf("%.1f%% of the allowance was used", 100*used)
	assert.GreaterOrEqual(t, used, 0.9)
}

func TestADeadProcessFreesItsTurn(t *testing.T) {
	socket, shop := newSocket(t), startShop(t)
	startRedis(t, socket)
	shop.Inject(fake.Fault{Stall: time.Minute})
	stalled := startWorker(t, socket, shop.URL, 1)
	require.Eventually(t, func() bool { return shop.RoundTrips() == 1 }, time.Minute, 10*time.Millisecond)

	ctx, cancel := context.WithTimeout(t.Context(), 7*time.Second)
	defer cancel()
	require.ErrorIs(t, work(ctx, socket, shop.URL, 1, nil), context.DeadlineExceeded, "a living process keeps its turn beyond one lease")
	require.Equal(t, 1, shop.RoundTrips())

	require.NoError(t, stalled.Process.Kill())
	_ = stalled.Wait()
	ctx, cancel = context.WithTimeout(t.Context(), 30*time.Second)
	defer cancel()
	assert.NoError(t, work(ctx, socket, shop.URL, 1, nil))
}

func TestRetryAfterHoldsEveryProcess(t *testing.T) {
	socket, shop := newSocket(t), startShop(t)
	startRedis(t, socket)
	shop.Inject(fake.Fault{Status: http.StatusTooManyRequests, RetryAfter: "3600"})
	require.ErrorIs(t, work(t.Context(), socket, shop.URL, 1, nil), batch.ErrRateLimited)

	var limited *batch.RateLimitError
	require.ErrorAs(t, work(t.Context(), socket, shop.URL, 1, nil), &limited)
	assert.Greater(t, limited.RetryAfter, 50*time.Minute)
	assert.Equal(t, 1, shop.RoundTrips())
}

func TestAHookMayUseItsClient(t *testing.T) {
	socket, shop := newSocket(t), startShop(t)
	startRedis(t, socket)
	ctx, cancel := context.WithTimeout(t.Context(), 30*time.Second)
	defer cancel()
	type nested struct{}
	var c *batch.Client
	c, err := shopClient(socket, shop.URL, nil, batch.WithHooks(batch.Hooks{
		RoundTripStart: func(ctx context.Context, _ batch.RoundTripInfo) context.Context {
			if ctx.Value(nested{}) == nil {
				assert.NoError(t, post(context.WithValue(ctx, nested{}, true), c, 1))
			}
			return ctx
		},
	}))
	require.NoError(t, err)
	require.NoError(t, post(ctx, c, 1))
	assert.Len(t, shop.Applied(), 2)
}

func TestItemsAndQuotasAreCountedTogether(t *testing.T) {
	// The second server allows less than the vendor documents, and says so in its headers.
	for _, perMinute := range []int{150, 100} {
		socket := newSocket(t)
		server := startRedis(t, socket)
		srv := ocambatest.NewServer(accepting, ocambatest.WithRateLimits(ocambatest.RateLimits{PerMinute: perMinute}))
		t.Cleanup(srv.Close)
		send := func(items int) error {
			shared, err := share(socket, nil)
			require.NoError(t, err)
			c, err := ocamba.New(ocamba.Config{URL: srv.URL, Auth: auth.Token(srv.Credentials.Token)}, shared, noRetry)
			require.NoError(t, err)
			ctx, cancel := context.WithTimeout(t.Context(), 20*time.Second)
			defer cancel()
			return post(ctx, c, items)
		}
		require.NoError(t, send(perMinute-10))
		eventually(t, func() bool { return server.Get(t.Context(), keyPrefix+"quota").Val() == "10" }, "the last reply is reported")
		trips := srv.RoundTrips()
		assert.ErrorIs(t, send(11), batch.ErrRateLimited)
		assert.Equal(t, trips, srv.RoundTrips(), "it was not sent")
		assert.NoError(t, send(10))
	}
}

func TestSharingResumesWhenRedisIsBack(t *testing.T) {
	socket, shop := newSocket(t), startShop(t)
	server := startRedis(t, socket)
	var log logBook
	c, err := shopClient(socket, shop.URL, log.logger())
	require.NoError(t, err)
	require.NoError(t, post(t.Context(), c, 1))

	server.stop()
	require.NoError(t, post(t.Context(), c, 2))
	assert.Contains(t, log.String(), "Redis is down")
	startRedis(t, socket)
	for i := 0; i < 30 && !strings.Contains(log.String(), "Redis is back"); i++ {
		require.NoError(t, post(t.Context(), c, 1))
	}
	assert.Contains(t, log.String(), "Redis is back")
	assert.Zero(t, shop.throttled)
}

func TestAProgramThatExitsAtOnceFreesItsTurn(t *testing.T) {
	server := startRedis(t, newSocket(t))
	shop := shoprentertest.NewServer(accepting, fake.WithToken(token))
	t.Cleanup(shop.Close)
	// This takes the fake's lock, which shows the race detector that it was set up
	// before another process called it.
	shop.InjectFunc(func(*http.Request) fake.Fault { return fake.Fault{} })
	// Nothing waits for the last report, so on a busy machine a few may be lost.
	const runs = 40
	leftTaken := 0
	for range runs {
		require.NoError(t, startWorker(t, server.socket, shop.URL, 1).Wait())
		time.Sleep(20 * time.Millisecond)
		leftTaken += len(server.members(t, "turn"))
		require.NoError(t, server.FlushAll(t.Context()).Err())
	}
	t.Logf("%d of %d runs left the turn taken", leftTaken, runs)
	assert.Less(t, leftTaken, runs/4)
}
