package drivertest

import (
	"context"
	"encoding/json"
	"errors"
	"net/http"
	"net/url"
	"path"
	"strconv"
	"strings"
	"testing"
	"time"

	"golang.org/x/oauth2"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
)

const (
	attempts    = 3
	probeHeader = "X-Probe"
)

var noRetry = batch.WithRetry(batch.Retry{MaxAttempts: 1})

// thing is both the body of every write and the handler's account of a part.
type thing struct {
	Key    string `json:"key"`
	ID     string `json:"id,omitempty"`
	User   string `json:"user,omitempty"`
	Method string `json:"method,omitempty"`
	Text   string `json:"text,omitempty"`
	Query  string `json:"query,omitempty"`
	Header string `json:"header,omitempty"`
}

// echo answers /status/N/KEY with status N, and any other path with a thing.
func echo(w http.ResponseWriter, r *http.Request) { answer(w, r, thingOf(r)) }

func thingOf(r *http.Request) (got thing) {
	if r.ContentLength > 0 {
		_ = json.NewDecoder(r.Body).Decode(&got) // a wrong body shows as a wrong answer
	}
	if got.Key == "" {
		got.Key = keyOf(fake.Part{Path: r.URL.EscapedPath(), Query: r.URL.RawQuery})
	}
	return got
}

func answer(w http.ResponseWriter, r *http.Request, got thing) {
	w.Header().Set("Content-Type", "application/json")
	if rest, ok := strings.CutPrefix(r.URL.Path, "/status/"); ok {
		status, _ := strconv.Atoi(path.Dir(rest))
		if status >= http.StatusMultipleChoices {
			refuse(w, status, got.Key)
			return
		}
		w.WriteHeader(status)
		if status == http.StatusNoContent {
			return
		}
	}
	got.Method = r.Method
	got.Query = r.URL.Query().Get("q")
	got.Header = r.Header.Get(probeHeader)
	if len(got.Text) > 1<<16 || len(got.Text) == heavyText {
		got.Text = "" // a test of the request's size is not one of the reply's
	}
	w.Header().Set(probeHeader, "seen")
	_ = json.NewEncoder(w).Encode(got)
}

func refuse(w http.ResponseWriter, status int, key string) {
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(map[string]string{"message": "refused " + key})
}

func lastSegment(escaped string) string {
	segment, _ := url.PathUnescape(escaped[strings.LastIndex(escaped, "/")+1:])
	return segment
}

// rig is one fake and one client of it.
type rig struct {
	*testing.T
	h   Harness
	srv *fake.Server
	c   *batch.Client
}

func (h Harness) start(t *testing.T, opts ...batch.ClientOption) *rig {
	t.Helper()
	r := h.serve(t)
	r.connect(auth.Token(r.srv.Credentials.Token), opts...)
	return r
}

// serve returns a rig with no client yet.
func (h Harness) serve(t *testing.T, opts ...fake.Option) *rig {
	srv := h.Start(append([]fake.Option{fake.WithHandler(http.HandlerFunc(echo))}, opts...)...)
	t.Cleanup(srv.Close)
	return &rig{T: t, h: h, srv: srv}
}

func (r *rig) connect(creds auth.Credentials, opts ...batch.ClientOption) {
	r.Helper()
	var err error
	r.c, err = r.h.Client(r.srv, creds, append([]batch.ClientOption{
		batch.WithHTTPClient(r.srv.Client()),
		batch.WithLimiter(nil),
		batch.WithRetry(batch.Retry{MaxAttempts: attempts, MinDelay: time.Microsecond, MaxDelay: 10 * time.Microsecond}),
	}, opts...)...)
	if err != nil {
		r.Fatalf("making a client: %v", err)
	}
}

// renewing returns credentials that take their tokens straight from the fake.
func (r *rig) renewing() auth.Credentials {
	return auth.Renewing(func(context.Context) (*oauth2.Token, error) {
		return &oauth2.Token{AccessToken: r.srv.Tokens.Issue(), Expiry: time.Now().Add(time.Hour)}, nil
	})
}

// send sends the items, and fails the test unless the results pass the audit.
func (r *rig) send(items []*item, opts ...batch.Option) error {
	r.Helper()
	return r.sendUnder(r.Context(), items, opts...)
}

func (r *rig) sendUnder(ctx context.Context, items []*item, opts ...batch.Option) error {
	r.Helper()
	results, err := build(r.c, items, opts...).Send(ctx)
	if problem := audit(r.srv, items, results, err); problem != nil {
		r.Fatalf("%v\nSend returned: %v", problem, err)
	}
	return err
}

// want checks the items' outcome and, unless it is nil, what their errors match.
func (r *rig) want(outcome batch.Outcome, kind error, items ...*item) {
	r.Helper()
	for _, it := range items {
		if it.result.Outcome != outcome || kind != nil && !errors.Is(it.result.Err, kind) {
			r.Fatalf("%v\nwant %v with an error that matches: %v", it, outcome, kind)
		}
	}
}

func (r *rig) wantSent(times int, items ...*item) {
	r.Helper()
	for _, it := range items {
		if it.sent != times {
			r.Fatalf("%v\nwant it sent %d times", it, times)
		}
	}
}

func (r *rig) wantTrips(n int) {
	r.Helper()
	equal(r.T, "round trips", r.srv.RoundTrips(), n)
}

// refused checks that Send fails with kind, if that is not nil, and sends nothing.
func (r *rig) refused(b *batch.Builder, kind error) batch.Results {
	r.Helper()
	results, err := b.Send(r.Context())
	if err == nil || kind != nil && !errors.Is(err, kind) {
		r.Fatalf("Send returned: %v\nwant an error that matches: %v", err, kind)
	}
	r.wantTrips(0)
	for _, result := range results {
		equal(r.T, "outcome", result.Outcome, batch.NotApplied)
	}
	return results
}

func equal[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Fatalf("%s: got %v, want %v", what, got, want)
	}
}

func mentions(t *testing.T, err error, texts ...string) {
	t.Helper()
	for _, text := range texts {
		if err == nil || !strings.Contains(err.Error(), text) {
			t.Fatalf("the error does not mention %q: %v", text, err)
		}
	}
}
