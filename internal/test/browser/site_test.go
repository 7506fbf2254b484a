//go:build integration

package browser

import (
	"bufio"
	"bytes"
	"context"
	"io"
	"log"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/require"
)

// program is the path of the built example.
var program string

func TestMain(m *testing.M) {
	dir, err := os.MkdirTemp("", "webpage")
	if err != nil {
		log.Fatal(err)
	}
	defer os.RemoveAll(dir)
	program = filepath.Join(dir, "webpage")
	output, err := exec.Command("go", "-C", "../../..", "build", "-o", program, "./examples/webpage").CombinedOutput()
	if err != nil {
		log.Panicf("building the example: %v\n%s", err, output)
	}
	m.Run()
}

// site is the example behind a proxy, which keeps its address across a restart and can
// hold forms back.
type site struct {
	t        *testing.T
	url      string
	stateDir string
	process  *exec.Cmd
	backend  atomic.Pointer[url.URL]
	gate     atomic.Pointer[gate]
}

func startSite(t *testing.T) *site {
	s := &site{t: t, stateDir: t.TempDir()}
	s.start()
	proxy := &httputil.ReverseProxy{Rewrite: func(r *httputil.ProxyRequest) { r.SetURL(s.backend.Load()) }}
	front := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if g := s.gate.Load(); g != nil && r.URL.Path == "/basket/add" {
			g.pass(t.Context(), w, r, proxy)
			return
		}
		proxy.ServeHTTP(w, r)
	}))
	t.Cleanup(front.Close)
	s.url = front.URL
	return s
}

func (s *site) start() {
	process := exec.CommandContext(s.t.Context(), program, "-addr", "127.0.0.1:0", "-state", s.stateDir)
	process.Stderr = s.t.Output()
	stdout, err := process.StdoutPipe()
	require.NoError(s.t, err)
	require.NoError(s.t, process.Start())
	s.t.Cleanup(func() { _ = process.Wait() }) // the test's context has killed it
	s.process = process

	line, err := bufio.NewReader(stdout).ReadString('\n')
	require.NoError(s.t, err)
	backend, err := url.Parse(strings.TrimSpace(strings.TrimPrefix(line, "Open ")))
	require.NoError(s.t, err)
	s.backend.Store(backend)
}

// stop returns how the program ended.
func (s *site) stop(signal os.Signal) error {
	require.NoError(s.t, s.process.Process.Signal(signal))
	return s.process.Wait()
}

func (s *site) control(action string) {
	resp, err := http.Post(s.url+"/fake/"+action, "", nil)
	require.NoError(s.t, err)
	defer resp.Body.Close()
	require.Equal(s.t, http.StatusOK, resp.StatusCode)
}

// A gate makes a race certain. It holds forms until it is opened, and then delivers even
// one that the browser has given up, as a network may.
type gate struct {
	arrived  chan struct{}
	opened   chan struct{}
	answered chan struct{}
}

// raceTwoAdds lets neither form reach the example before the other has left the browser.
func (s *site) raceTwoAdds(first, second func()) {
	g := &gate{arrived: make(chan struct{}, 2), opened: make(chan struct{}), answered: make(chan struct{}, 2)}
	s.gate.Store(g)
	defer s.gate.Store(nil)
	first()
	s.await(g.arrived)
	second()
	s.await(g.arrived)
	close(g.opened)
	s.await(g.answered)
	s.await(g.answered)
}

func (s *site) await(signal <-chan struct{}) {
	ctx, cancel := context.WithTimeout(s.t.Context(), patience)
	defer cancel()
	select {
	case <-signal:
	case <-ctx.Done():
		s.t.Fatal("a form did not pass the gate")
	}
}

func (g *gate) pass(ctx context.Context, w http.ResponseWriter, r *http.Request, next http.Handler) {
	form, err := io.ReadAll(r.Body)
	if err != nil {
		return
	}
	g.arrived <- struct{}{}
	select {
	case <-g.opened:
	case <-ctx.Done():
		return
	}
	held := r.Clone(ctx)
	held.Body = io.NopCloser(bytes.NewReader(form))
	next.ServeHTTP(w, held)
	g.answered <- struct{}{}
}
