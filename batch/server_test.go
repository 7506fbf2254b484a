package batch_test

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"io"
	"net/http"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

// part is both an item and an answer on the wire of the tests' own vendor.
type part struct {
	ID, Method, Target string
	Header             http.Header
	Body               json.RawMessage `json:",omitempty"`
	Group              int
	Stop               bool
	Status             int
}

type testDriver struct{ info driver.Info }

func (d *testDriver) Info() driver.Info { return d.info }

func (*testDriver) Authorize(req *driver.Request, g auth.Grant) error {
	req.Header.Set("Authorization", g.Authorization())
	return nil
}

func (*testDriver) Classify(status int, _ http.Header, body []byte) driver.Failure {
	if bytes.Equal(body, []byte("malformed")) {
		return driver.Failure{Err: errors.New("malformed"), Refusal: driver.RefusedUntilHalved}
	}
	return driver.Failure{Expired: status == 401 && !bytes.Contains(body, []byte("scope")), PastEnd: bytes.Contains(body, []byte("past"))}
}

func (*testDriver) Prepare(it *driver.Item) error {
	it.Size = len(it.Body) + 100
	return nil
}

func (d *testDriver) Encode(chunk driver.Chunk) (*driver.Request, error) {
	var parts []part
	for _, it := range chunk.Items {
		parts = append(parts, part{
			ID: it.ID, Method: it.Method, Target: it.Target(), Header: it.AllHeaders(),
			Body: it.Body, Group: it.Group, Stop: it.StopOnError,
		})
	}
	body, err := json.Marshal(parts)
	return &driver.Request{Method: http.MethodPost, URL: d.info.BaseURL + "/batch", Body: body}, err
}

func (*testDriver) Decode(_ *driver.Request, reply *driver.Reply) ([]driver.Answer, error) {
	var parts []part
	if err := json.Unmarshal(reply.Body, &parts); err != nil {
		return nil, err
	}
	var answers []driver.Answer
	for _, p := range parts {
		answers = append(answers, driver.Answer{ID: p.ID, Method: p.Method, Status: p.Status, Header: p.Header, Body: p.Body})
	}
	return answers, nil
}

// server answers in memory, so that it works under testing/synctest.
type server struct {
	info    driver.Info
	latency time.Duration
	// whole, if it returns a response or an error, answers the nth request.
	whole func(n int, r *http.Request) (*http.Response, error)
	// each changes the default answer, a 200 that echoes the target.
	each func(n int, p *part)
	// edit changes the list of answers.
	edit func(n int, answers []part) []part

	mu             sync.Mutex
	requests       [][]part
	times          []time.Duration
	start          time.Time
	inFlight, peak int
}

func newServer() *server {
	return &server{start: time.Now(), info: driver.Info{
		Name: "test", BaseURL: "https://api.test", Auth: auth.Token("test-token"), APIs: []string{"testapi"},
		Methods: []string{"GET", "POST", "PUT", "PATCH", "DELETE"}, MaxItems: 10,
		ByID: true, ItemHeaders: true, Ordered: true, StopOnError: true, Atomic: true,
	}}
}

func (s *server) client(t testing.TB, opts ...batch.ClientOption) *batch.Client {
	t.Helper()
	c, err := batch.NewClient(&testDriver{s.info}, append(opts, batch.WithHTTPClient(&http.Client{Transport: s}))...)
	require.NoError(t, err)
	return c
}

func (s *server) RoundTrip(r *http.Request) (*http.Response, error) {
	var parts []part
	if err := errors.Join(json.NewDecoder(r.Body).Decode(&parts), r.Body.Close()); err != nil {
		return nil, err
	}
	s.mu.Lock()
	n := len(s.requests)
	s.requests, s.times = append(s.requests, parts), append(s.times, time.Since(s.start))
	s.inFlight++
	s.peak = max(s.peak, s.inFlight)
	s.mu.Unlock()
	defer func() { s.mu.Lock(); s.inFlight--; s.mu.Unlock() }()

	select {
	case <-time.After(s.latency):
	case <-r.Context().Done():
		return nil, context.Cause(r.Context()) // as net/http does
	}
	if s.whole != nil {
		if resp, err := s.whole(n, r); resp != nil || err != nil {
			return resp, err
		}
	}
	var answers []part
	for _, p := range parts {
		p.Status, p.Header = 200, nil
		if p.Body == nil {
			p.Body, _ = json.Marshal(echo{p.Target})
		}
		if s.each != nil {
			s.each(n, &p)
		}
		answers = append(answers, p)
		if p.Stop && p.Status >= 400 {
			break
		}
	}
	if s.edit != nil {
		answers = s.edit(n, answers)
	}
	body, err := json.Marshal(answers)
	return respond(200, string(body)), err
}

// sent returns each request's targets, separated by spaces.
func (s *server) sent() []string {
	s.mu.Lock()
	defer s.mu.Unlock()
	var all []string
	for _, parts := range s.requests {
		var targets []string
		for _, p := range parts {
			targets = append(targets, p.Target)
		}
		all = append(all, strings.Join(targets, " "))
	}
	return all
}

// first gives the parts of the first request these statuses, by position.
func (s *server) first(statuses ...int) {
	s.each = func(n int, p *part) {
		if n == 0 {
			p.Status, statuses = statuses[0], statuses[1:]
		}
	}
}

// always answers every request with this status and header.
func (s *server) always(status int, header ...string) {
	s.whole = func(int, *http.Request) (*http.Response, error) { return respond(status, "", header...), nil }
}

type echo struct{ Target string }

func respond(status int, body string, header ...string) *http.Response {
	resp := &http.Response{StatusCode: status, Header: http.Header{}, Body: io.NopCloser(strings.NewReader(body)), ContentLength: -1}
	for i := 0; i < len(header); i += 2 {
		resp.Header.Set(header[i], header[i+1])
	}
	return resp
}

// malformed is the refusal that the tests' vendor documents as coming before any work.
func malformed() *http.Response { return respond(400, "malformed") }

// outcomes spells results with one letter each: S, R, N or U.
func outcomes(results batch.Results) string {
	var letters []byte
	for _, r := range results {
		letters = append(letters, strings.ToUpper(r.Outcome.String())[0])
	}
	return string(letters)
}

func get(path string, opts ...batch.Option) batch.Op[echo] {
	return batch.NewOp[echo](http.MethodGet, path, nil, opts...)
}

func put(path string, opts ...batch.Option) batch.Op[echo] {
	return batch.NewOp[echo](http.MethodPut, path, nil, opts...)
}

func as[E error](t *testing.T, err error) E {
	t.Helper()
	found, ok := errors.AsType[E](err)
	require.True(t, ok, "no %T in %v", found, err)
	return found
}
