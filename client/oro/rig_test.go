package oro_test

import (
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/oro"
	"github.com/onecall/onecall/client/oro/orotest"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

var quickRetry = batch.WithRetry(batch.Retry{MaxAttempts: 3, MinDelay: time.Nanosecond, MaxDelay: time.Microsecond})

// start returns a strict fake that refuses whatever has the attribute "refuse", with
// that status. A record with the attribute "mishap" meets that one.
func start(t testing.TB, opts ...fake.Option) *orotest.Server {
	return startLax(t, append(opts, orotest.WithStrict(),
		orotest.WithCustomFields("accounts", "refuse", "mishap", "key", "note", "password", "logo"),
		orotest.WithCustomFields("contacts", "refuse", "name", "contacts", "big"),
		orotest.WithCustomFields("products", "mishap", "name"),
		orotest.WithCustomFields("files", "name"),
	)...)
}

// startLax is [start] for a test whose records or filters no Oro would take.
func startLax(t testing.TB, opts ...fake.Option) *orotest.Server {
	srv := orotest.NewServer(append(opts, orotest.WithValidator(func(r orotest.Record) []orotest.Problem {
		var status int
		if json.Unmarshal(r.Attributes["refuse"], &status) == nil && status != 0 {
			return []orotest.Problem{{Status: status, Title: "refused", Detail: string(r.Attributes["name"]), Pointer: "/attributes/name"}}
		}
		return nil
	}), orotest.WithMishap(func(r orotest.Record) (m orotest.Mishap) {
		_ = json.Unmarshal(r.Attributes["mishap"], &m)
		return m
	}))...)
	t.Cleanup(srv.Close)
	return srv
}

// dial returns a client of the fake. cfg needs no field.
func dial(t testing.TB, srv *orotest.Server, cfg oro.Config, opts ...batch.ClientOption) *oro.Client {
	cfg.URL, cfg.PollInterval = srv.URL+"/api", time.Nanosecond
	if cfg.Auth == nil {
		cfg.Auth = auth.Token(srv.Credentials.Token)
	}
	c, err := oro.New(cfg, append([]batch.ClientOption{batch.WithHTTPClient(srv.Client()), quickRetry}, opts...)...)
	require.NoError(t, err)
	return c
}

// replies is a server of canned answers that needs no network.
type replies func(*http.Request) (status int, body string)

func (f replies) RoundTrip(r *http.Request) (*http.Response, error) {
	status, body := f(r)
	return &http.Response{StatusCode: status, Header: http.Header{}, Body: io.NopCloser(strings.NewReader(body)), ContentLength: int64(len(body))}, nil
}

const cannedURL = "http://127.0.0.1/api"

func (f replies) client(t testing.TB, cfg oro.Config, opts ...batch.ClientOption) *oro.Client {
	cfg.URL = cannedURL
	if cfg.Auth == nil {
		cfg.Auth = auth.Token("canned-token")
	}
	c, err := oro.New(cfg, append([]batch.ClientOption{batch.WithHTTPClient(&http.Client{Transport: f}), quickRetry}, opts...)...)
	require.NoError(t, err)
	return c
}

var hasty = oro.Config{PollInterval: time.Nanosecond}

func operation(status, summary string) string {
	return fmt.Sprintf(`{"data":{"type":"asyncoperations","id":"7","attributes":{"status":%q,"entityType":"accounts","summary":%s}}}`, status, summary)
}

func counts(writes, errors int) string {
	return fmt.Sprintf(`{"writeCount":%d,"errorCount":%d}`, writes, errors)
}

// page makes a page of errors, each given as its status and pointer.
func page(errs ...string) string {
	list := make([]string, len(errs))
	for i, e := range errs {
		list[i] = fmt.Sprintf(`{"id":"7-1-%d","attributes":{"status":%s,"title":"trouble","detail":null,"source":{"pointer":%q}}}`, i, e[:3], e[3:])
	}
	return `{"data":[` + strings.Join(list, ",") + `]}`
}

// finished is a server whose operation 7 is in that state, with those pages of errors.
func finished(state string, pages ...string) replies {
	return func(r *http.Request) (int, string) {
		var n int
		switch _, _ = fmt.Sscan(r.URL.Query().Get("page[number]"), &n); {
		case r.Method == http.MethodPatch:
			return http.StatusAccepted, operation("new", "null")
		case n == 0:
			return http.StatusOK, state
		case n <= len(pages):
			return http.StatusOK, pages[n-1]
		}
		return http.StatusOK, page()
	}
}

func resource(typ, id, name string, links ...string) oro.Resource {
	r := oro.Resource{Type: typ, ID: id, Attributes: map[string]any{"name": name}}
	if typ == "contacts" {
		r.Attributes["firstName"] = "Ann"
	}
	if len(links) > 0 {
		r.Relationships = map[string]oro.Relationship{"contacts": oro.ToMany("contacts", links...)}
	}
	return r
}

func account(name string, links ...string) oro.Resource {
	return resource("accounts", "", name, links...)
}
func contact(id string, links ...string) oro.Resource { return resource("contacts", id, id, links...) }

func refused(status int, r oro.Resource) oro.Resource {
	r.Attributes["refuse"] = status
	return r
}

func with(r oro.Resource, name string, value any) oro.Resource {
	r.Attributes[name] = value
	return r
}

func befallen(m orotest.Mishap, r oro.Resource) oro.Resource { return with(r, "mishap", m) }

func seed(t testing.TB, srv *orotest.Server, records ...oro.Resource) {
	for _, r := range records {
		require.NoError(t, srv.Store.Set(batch.Path(r.Type, r.ID), r))
	}
}

func accounts(b *oro.Builder, n int) *oro.Builder {
	for i := range n {
		b.Create(account(fmt.Sprint("a", i)))
	}
	return b
}

// outcomes spells results with a letter each: Succeeded, Rejected, NotApplied, Unknown.
func outcomes(results batch.Results) string {
	var letters strings.Builder
	for _, r := range results {
		letters.WriteString(strings.ToUpper(r.Outcome.String()[:1]))
	}
	return letters.String()
}

func submits(srv *orotest.Server) []fake.Request { return requests(srv, http.MethodPatch) }

func requests(srv *orotest.Server, method string) (found []fake.Request) {
	for _, r := range srv.Requests() {
		if r.Method == method {
			found = append(found, r)
		}
	}
	return found
}

// reload passes a job through its stored form.
func reload(t testing.TB, job *oro.Job) *oro.Job {
	saved, err := json.Marshal(job)
	require.NoError(t, err)
	var loaded oro.Job
	require.NoError(t, json.Unmarshal(saved, &loaded))
	return &loaded
}
