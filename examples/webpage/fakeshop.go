package main

import (
	"bytes"
	"errors"
	"io"
	"net"
	"net/http"
	"regexp"
	"slices"
	"strings"
	"sync/atomic"
	"time"

	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/ocapi/ocapitest"
)

// fakeShop stands in for an OCAPI instance, and for the network on the way to it.
type fakeShop struct {
	server *ocapitest.Server
	memory *fakeMemory
	down   atomic.Bool
}

func startFakeShop(stateFile string) (*fakeShop, error) {
	server := ocapitest.NewServer(
		ocapitest.WithValidation(), // which allows a guest only one basket
		fake.WithLatency(40*time.Millisecond),
		fake.WithTokenLifetime(30*time.Minute),
		fake.WithoutNetwork(),
		fake.WithoutRecording(),
	)
	memory := &fakeMemory{server: server, path: stateFile}
	if err := errors.Join(seed(server.Store), memory.load()); err != nil {
		server.Close()
		return nil, err
	}
	return &fakeShop{server: server, memory: memory}, nil
}

func (f *fakeShop) close() {
	f.server.Close()
	f.memory.save() // a write may have landed after its caller left
}

func (f *fakeShop) instance() instance {
	return instance{url: f.server.URL, site: "SiteGenesis", clientID: f.server.Credentials.ClientID, httpClient: &http.Client{Transport: f}}
}

// RoundTrip is the network. The fake's own faults would not do, since they spare logins.
func (f *fakeShop) RoundTrip(r *http.Request) (*http.Response, error) {
	body, err := takeBody(r)
	if err != nil {
		return nil, err
	}
	if f.down.Load() {
		return nil, &net.OpError{Op: "dial", Net: "tcp", Err: errors.New("the fake shop is down")}
	}
	select {
	case <-time.After(extraDelay(r, body)):
	case <-r.Context().Done():
		return nil, r.Context().Err()
	}

	forwarded := r.Clone(r.Context())
	forwarded.Body = io.NopCloser(bytes.NewReader(body))
	resp, err := f.server.Client().Transport.RoundTrip(forwarded)
	if err != nil {
		return nil, err
	}
	f.memory.noteToken(resp.Header.Get("Authorization"))
	f.memory.save()
	return resp, nil
}

func takeBody(r *http.Request) ([]byte, error) {
	if r.Body == nil {
		return nil, nil
	}
	defer r.Body.Close()
	return io.ReadAll(r.Body)
}

var partPath = regexp.MustCompile(`x-dw-resource-path-extension: (.*)`)

// extraDelay makes recommendations slow, and those of one product too slow to be shown.
func extraDelay(r *http.Request, body []byte) time.Duration {
	var delay time.Duration
	for _, match := range partPath.FindAllSubmatch(body, -1) {
		path := r.Header.Get("x-dw-resource-path") + string(match[1])
		if strings.HasSuffix(path, "/products/rain-shell/recommendations") {
			return time.Hour
		}
		if strings.HasSuffix(path, "/recommendations") {
			delay = 150 * time.Millisecond
		}
	}
	return delay
}

// controls lets whoever tries the example make things go wrong.
func (f *fakeShop) controls() http.Handler {
	mux := http.NewServeMux()
	mux.HandleFunc("POST /fake/down", func(http.ResponseWriter, *http.Request) { f.down.Store(true) })
	mux.HandleFunc("POST /fake/up", func(http.ResponseWriter, *http.Request) { f.down.Store(false) })
	mux.HandleFunc("POST /fake/sell-out/{id}", f.sellOut)
	return mux
}

func (f *fakeShop) sellOut(w http.ResponseWriter, r *http.Request) {
	i := slices.IndexFunc(fakeProducts, func(p fakeProduct) bool { return p.id == r.PathValue("id") })
	if i < 0 {
		http.NotFound(w, r)
		return
	}
	product := fakeProducts[i]
	product.stock = 0
	_ = f.server.Store.Set("products/"+product.id, product.document()) // seed has encoded the like
}
