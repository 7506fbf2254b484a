// Package scene runs one job on any vendor, through any way of sending, and
// compares its results with the fake's ledger. The scheduling tests, the
// integration tests and the benchmarks share it.
package scene

import (
	"net/http"
	"path"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/ocamba"
	"github.com/onecall/onecall/client/ocamba/ocambatest"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/client/ocapi/ocapitest"
	"github.com/onecall/onecall/client/oro"
	"github.com/onecall/onecall/client/oro/orotest"
	"github.com/onecall/onecall/client/primatime"
	"github.com/onecall/onecall/client/primatime/primatimetest"
	"github.com/onecall/onecall/client/shoprenter"
	"github.com/onecall/onecall/client/shoprenter/shoprentertest"
	"github.com/onecall/onecall/internal/test/jsonreply"
	"github.com/onecall/onecall/internal/test/pagedlist"
)

// Vendor is a fake, and the way to make a client of it.
type Vendor struct {
	Name string
	// Chunk is the most items in one request.
	Chunk int
	// Ways are the ways of sending that the vendor has.
	Ways []Way

	start   func(...fake.Option) *fake.Server
	connect func(url string, creds auth.Credentials, opts []batch.ClientOption) (*Client, error)
}

// Client is a vendor's client. Either Oro is set, or the other two are.
type Client struct {
	*batch.Client
	Merged *batch.Coalescer
	Oro    *oro.Client
}

// The vendors.
var (
	OCAPI = Vendor{"ocapi", 50, Ways,
		func(opts ...fake.Option) *fake.Server { return ocapitest.NewServer(opts...).Server },
		func(url string, creds auth.Credentials, opts []batch.ClientOption) (*Client, error) {
			return merging(ocapi.New(ocapi.Config{URL: url, TokenURL: url + "/dw/oauth2/access_token", API: ocapi.Shop("Main"), Auth: creds}, opts...))
		}}
	Shoprenter = Vendor{"shoprenter", 200, Ways,
		func(opts ...fake.Option) *fake.Server { return shoprentertest.NewServer(opts...).Server },
		func(url string, creds auth.Credentials, opts []batch.ClientOption) (*Client, error) {
			tokenURL := url + "/" + shoprentertest.Shop + "/app/token"
			return merging(shoprenter.New(shoprenter.Config{URL: url + "/api", TokenURL: tokenURL, Auth: creds}, opts...))
		}}
	Ocamba = Vendor{"ocamba", 50, Ways,
		func(opts ...fake.Option) *fake.Server { return ocambatest.NewServer(opts...).Server },
		func(url string, creds auth.Credentials, opts []batch.ClientOption) (*Client, error) {
			return merging(ocamba.New(ocamba.Config{URL: url, Auth: creds}, opts...))
		}}
	Primatime = Vendor{"primatime", 100, Ways,
		func(opts ...fake.Option) *fake.Server { return primatimetest.NewServer(opts...).Server },
		func(url string, creds auth.Credentials, opts []batch.ClientOption) (*Client, error) {
			return merging(primatime.New(primatime.Config{URL: url, Auth: creds}, opts...))
		}}
	Oro = Vendor{"oro", 100, []Way{Import},
		func(opts ...fake.Option) *fake.Server {
			return orotest.NewServer(append(opts, orotest.WithStrict(), orotest.WithCustomFields("accounts", "text"))...).Server
		},
		func(url string, creds auth.Credentials, opts []batch.ClientOption) (*Client, error) {
			opts = append([]batch.ClientOption{batch.WithChunkSize(100)}, opts...)
			c, err := oro.New(oro.Config{URL: url + "/api", Auth: creds, PollInterval: 1}, opts...)
			return &Client{Oro: c}, err
		}}

	// Four are the vendors whose batches are lists of requests.
	Four = []Vendor{OCAPI, Shoprenter, Ocamba, Primatime}
	Five = []Vendor{OCAPI, Shoprenter, Ocamba, Primatime, Oro}
)

func merging(c *batch.Client, err error) (*Client, error) {
	return &Client{Client: c, Merged: batch.NewCoalescer(c)}, err
}

// Start starts the vendor's fake, until the test ends. It serves the lists of
// package pagedlist, answers /status/N/... with that status, and takes any other
// part for a success.
func (v Vendor) Start(t testing.TB, opts ...fake.Option) *fake.Server {
	if v.Name != Oro.Name {
		opts = append([]fake.Option{fake.WithHandler(http.HandlerFunc(serve))}, opts...)
	}
	srv := v.start(opts...)
	t.Cleanup(srv.Close)
	return srv
}

// Connect makes a client of the fake or proxy at url.
func (v Vendor) Connect(t testing.TB, url string, creds auth.Credentials, opts ...batch.ClientOption) *Client {
	c, err := v.connect(url, creds, opts)
	require.NoError(t, err)
	return c
}

// Each runs a subtest for every way of sending of every vendor given.
func Each(t *testing.T, vendors []Vendor, test func(*testing.T, Vendor, Way)) {
	for _, v := range vendors {
		for _, way := range v.Ways {
			t.Run(v.Name+"/"+way.Name, func(t *testing.T) { test(t, v, way) })
		}
	}
}

// Through returns the vendors with only these ways of sending.
func Through(vendors []Vendor, ways ...Way) []Vendor {
	narrowed := make([]Vendor, len(vendors))
	for i, v := range vendors {
		v.Ways = ways
		narrowed[i] = v
	}
	return narrowed
}

func serve(w http.ResponseWriter, r *http.Request) {
	if pagedlist.Serve(w, r, "") {
		return
	}
	status := http.StatusOK
	if rest, ok := strings.CutPrefix(r.URL.Path, "/status/"); ok {
		status, _ = strconv.Atoi(path.Dir(rest))
	}
	jsonreply.Style{ContentType: "application/json"}.Write(w, status, Doc{Key: path.Base(r.URL.Path)})
}
