package fake_test

import (
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/http/httptrace"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"

	"github.com/onecall/onecall/batch/fake"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

// lines is a vendor whose parts are lines of "METHOD PATH [stop|group]", and
// whose answers are lines of "PATH STATUS". A query makes a batch ordered.
var lines = fake.Vendor{
	ByID: true,
	Serve: func(w http.ResponseWriter, r *http.Request, x *fake.Exchange) {
		body, _ := io.ReadAll(r.Body)
		var parts []fake.Part
		for line := range strings.Lines(string(body)) {
			f := strings.Fields(line)
			p := fake.Part{Method: f[0], Path: f[1], Body: []byte("{}"), StopOnError: strings.Contains(line, "stop")}
			if strings.Contains(line, "group") {
				p.Group = "g"
			}
			if strings.Contains(line, "refuse") {
				p.Refuse = http.NotFound
			}
			parts = append(parts, p)
		}
		w.Header().Set("Content-Type", "text/plain")
		for _, a := range x.Run(parts, r.URL.RawQuery != "") {
			fmt.Fprintln(w, a.Part.Path, a.Status)
		}
	},
	Login: map[string]http.HandlerFunc{"POST /login": func(http.ResponseWriter, *http.Request) {}},
}

func start(t *testing.T, v fake.Vendor, opts ...fake.Option) *fake.Server {
	srv := fake.NewServer(v, opts...)
	t.Cleanup(srv.Close)
	return srv
}

type reply struct {
	status int
	header http.Header
	body   string
}

func post(c *http.Client, url, body string) (reply, error) {
	resp, err := c.Post(url, "text/plain", strings.NewReader(body))
	if err != nil {
		return reply{}, err
	}
	defer resp.Body.Close()
	text, err := io.ReadAll(resp.Body)
	return reply{resp.StatusCode, resp.Header, string(text)}, err
}

func paths(parts []fake.Part) string {
	var all string
	for _, p := range parts {
		all += p.Path
	}
	return all
}

func TestFaults(t *testing.T) {
	const whole = "/a 201\n/b 201\n"
	for name, test := range map[string]struct {
		fault         fake.Fault
		broken        bool
		status        int
		body, applied string
	}{
		"none":       {fake.Fault{}, false, 200, whole, "/a/b"},
		"refused":    {fake.Fault{Refuse: true}, true, 0, "", ""},
		"cut before": {fake.Fault{Cut: true}, true, 0, "", ""},
		"cut after":  {fake.Fault{Cut: true, At: fake.AfterRun}, true, 0, "", "/a/b"},
		"cut during": {fake.Fault{Cut: true, At: fake.MidReply}, true, 200, "/a 201\n", "/a/b"},
		"cut at end": {fake.Fault{Cut: true, At: fake.AfterReply}, false, 200, whole, "/a/b"},
		"truncated":  {fake.Fault{Truncate: true, Keep: 0.2}, false, 200, "/a", "/a/b"},
		"stalled":    {fake.Fault{Stall: time.Millisecond, At: fake.MidReply}, false, 200, whole, "/a/b"},
		"500 before": {fake.Fault{Status: 500}, false, 500, `{"message":"Internal Server Error"}`, ""},
		"500 after":  {fake.Fault{Status: 500, At: fake.AfterRun, Body: []byte("no")}, false, 500, "no", "/a/b"},
		"mark, gzip": {fake.Fault{BOM: true, Gzip: true}, false, 200, "\uFEFF" + whole, "/a/b"},
		"reversed":   {fake.Fault{Reverse: true}, false, 200, whole, "/b/a"},
		"shuffled":   {fake.Fault{Shuffle: true}, false, 200, "/b 201\n/a 201\n", "/a/b"},
	} {
		for _, client := range []string{"own", "foreign"} {
			t.Run(name+"/"+client, func(t *testing.T) {
				srv := start(t, lines)
				c := srv.Client()
				if client == "foreign" {
					c = &http.Client{Transport: &http.Transport{}}
					defer c.CloseIdleConnections()
				}
				srv.Inject(test.fault)
				got, err := post(c, srv.URL, "PUT /a\nPUT /b")
				assert.Equal(t, test.broken, err != nil, "error: %v", err)
				assert.Equal(t, test.status, got.status)
				assert.Equal(t, test.body, got.body)
				assert.Equal(t, test.applied, paths(srv.Applied()))
			})
		}
	}
}

func TestFaultHeaders(t *testing.T) {
	srv := start(t, lines)
	srv.Inject(fake.Fault{Status: 503, HTML: true, Charset: true, RetryAfter: "7"})
	srv.InjectFunc(func(*http.Request) fake.Fault { return fake.Fault{Header: http.Header{"content-type": nil}} })

	got, err := post(srv.Client(), srv.URL, "PUT /a")
	require.NoError(t, err)
	assert.Equal(t, "7", got.header.Get("Retry-After"))
	assert.Equal(t, "text/html; charset=UTF-8", got.header.Get("Content-Type"))
	assert.Contains(t, got.body, "503 Service Unavailable")

	got, err = post(srv.Client(), srv.URL, "PUT /a")
	require.NoError(t, err)
	assert.NotContains(t, got.header, "Content-Type")
}

func TestRefusalNeverConnects(t *testing.T) {
	srv := start(t, lines)
	_, err := post(srv.Client(), srv.URL, "PUT /a") // leaves a connection in the pool
	require.NoError(t, err)
	srv.Inject(fake.Fault{Refuse: true})
	_, err = post(srv.Client(), srv.URL+"/login", "")
	require.NoError(t, err, "a login takes no fault")

	var asked, got bool
	ctx := httptrace.WithClientTrace(t.Context(), &httptrace.ClientTrace{
		GetConn: func(string) { asked = true },
		GotConn: func(httptrace.GotConnInfo) { got = true },
	})
	req, err := http.NewRequestWithContext(ctx, http.MethodPost, srv.URL, nil)
	require.NoError(t, err)
	_, err = srv.Client().Do(req) //nolint:bodyclose // there is no response
	assert.ErrorContains(t, err, "connection refused")
	assert.True(t, asked)
	assert.False(t, got)
	assert.Equal(t, 1, srv.RoundTrips())
}

func TestRun(t *testing.T) {
	type faults = map[string]fake.PartFault
	for name, test := range map[string]struct {
		positional            bool
		query, parts          string
		faults                faults
		want, applied, undone string
	}{
		"stop":           {query: "?ordered", parts: "PUT /a\nPATCH /b stop\nPUT /c", want: "/a 201 /b 404 /c 0", applied: "/a"},
		"stop unordered": {parts: "PATCH /a stop\nPUT /b", want: "/a 404 /b 201", applied: "/b"},
		"refuse":         {parts: "PUT /a refuse\nPUT /b", want: "/a 404 /b 201", applied: "/b"},
		"rollback":       {parts: "PUT /a group\nPUT /b\nPATCH /c group\nPUT /d group", want: "/a 201 /b 201 /c 404 /d 0", applied: "/b", undone: "/a"},
		"status before":  {parts: "PUT /a\nPUT /b", faults: faults{"a": {Status: 429}}, want: "/a 429 /b 201", applied: "/b"},
		"status after":   {parts: "PUT /a group\nPUT /b group", faults: faults{"a": {Status: 500, At: fake.AfterRun}}, want: "/a 500 /b 201", applied: "/a/b"},
		"both by id":     {parts: "PUT /a\nPUT /b", faults: faults{"a": {Drop: true}, "b": {Duplicate: true}}, want: "/b 201 /b 201", applied: "/a/b"},
		"both by place":  {positional: true, parts: "PUT /a\nPUT /b", faults: faults{"a": {Drop: true}, "b": {Duplicate: true}}, want: "/b 201", applied: "/a/b"},
		"like an abort":  {positional: true, query: "?ordered", parts: "PUT /a stop\nPATCH /b", faults: faults{"a": {Drop: true}}, want: "/a 201 /b 404", applied: "/a"},
	} {
		t.Run(name, func(t *testing.T) {
			v := lines
			v.ByID = !test.positional
			srv := start(t, v)
			for path, fault := range test.faults {
				srv.InjectPart(path, fault)
			}
			got, err := post(srv.Client(), srv.URL+test.query, test.parts)
			require.NoError(t, err)
			assert.Equal(t, test.want, strings.Join(strings.Fields(got.body), " "))
			assert.Equal(t, test.applied, paths(srv.Applied()))
			assert.Equal(t, test.undone, paths(srv.RolledBack()))
			assert.Len(t, srv.Store.List("/"), len(srv.Applied()))
		})
	}
}

func TestRecord(t *testing.T) {
	noting := fake.Vendor{Serve: func(_ http.ResponseWriter, _ *http.Request, x *fake.Exchange) {
		x.NoteApplied(fake.Part{Path: "/a"})
	}}
	srv, forgetful := start(t, noting), start(t, noting, fake.WithoutRecording())
	for _, s := range []*fake.Server{srv, forgetful} {
		_, err := post(s.Client(), s.URL+"/batch", "text")
		require.NoError(t, err)
		assert.Equal(t, 1, s.RoundTrips())
	}
	assert.Empty(t, forgetful.Requests())
	assert.Empty(t, forgetful.Applied())

	require.Len(t, srv.Requests(), 1)
	request := srv.Requests()[0]
	assert.Equal(t, "/batch text", request.URL.Path+" "+string(request.Body))
	assert.NotContains(t, request.Header, "X-Fake-Ticket")
	assert.Equal(t, "/a/a", paths(srv.Parts())+paths(srv.Applied()))

	srv.Reset()
	assert.Zero(t, srv.RoundTrips()+len(srv.Requests())+len(srv.Applied())+srv.PeakConcurrency())
}

func TestPeakConcurrency(t *testing.T) {
	var arrived, clients sync.WaitGroup
	arrived.Add(3)
	srv := start(t, lines, fake.WithHandler(http.HandlerFunc(func(http.ResponseWriter, *http.Request) {
		arrived.Done()
		arrived.Wait()
	})))
	for range 3 {
		clients.Go(func() { _, _ = post(srv.Client(), srv.URL, "GET /a") })
	}
	clients.Wait()
	assert.Equal(t, 3, srv.PeakConcurrency())
}

func TestServerGoesOnWithoutItsClient(t *testing.T) {
	srv := start(t, lines, fake.WithLatency(time.Hour))
	c := srv.Client()
	c.Timeout = 20 * time.Millisecond
	for srv.RoundTrips() == 0 {
		_, err := post(c, srv.URL, "PUT /a")
		require.Error(t, err)
	}
	srv.Wait()
	assert.NotEmpty(t, srv.Applied())
}

func TestTokens(t *testing.T) {
	srv := start(t, lines, fake.WithToken("fixed"), fake.WithCredentials(fake.Credentials{User: "ada"}))
	assert.Equal(t, "ada fake-password", srv.Credentials.User+" "+srv.Credentials.Password)
	issued := srv.Tokens.Issue()
	assert.True(t, srv.Tokens.Valid(issued))
	assert.False(t, srv.Tokens.Valid("other"))
	srv.Tokens.ExpireAll()
	assert.False(t, srv.Tokens.Valid(issued))
	assert.True(t, srv.Tokens.Valid("fixed"))
	assert.Equal(t, 1, srv.Tokens.Issued())

	brief := start(t, lines, fake.WithTokenLifetime(0))
	assert.False(t, brief.Tokens.Valid(brief.Tokens.Issue()))
}

func TestVendorShapesTheStore(t *testing.T) {
	type settings struct{ field string }
	own := &settings{}
	v := lines
	v.Settings, v.IDField = own, "no"
	v.NewID = func(_ string, n int) json.RawMessage { return fmt.Append(nil, 100+n) }
	v.List = func(w http.ResponseWriter, _ *http.Request, docs []json.RawMessage) { w.WriteHeader(210 + len(docs)) }
	v.Error = func(w http.ResponseWriter, _ *http.Request, status int, _ string) { w.WriteHeader(status + 6) }
	v.Resources = func(s *fake.Store) http.Handler { return http.StripPrefix("/v1", s) }
	srv := start(t, v, fake.VendorOption(func(s *settings) { s.field = "set" }), fake.VendorOption(func(*int) { t.Error("called") }))
	assert.Equal(t, "set", own.field)

	got, err := post(srv.Client(), srv.URL, "POST /v1/a\nGET /v1/a\nGET /v1/a/1")
	require.NoError(t, err)
	assert.Equal(t, "/v1/a 201\n/v1/a 211\n/v1/a/1 410\n", got.body)
	assert.JSONEq(t, `{"no":101}`, string(srv.Store.Get("a/101")))
}
