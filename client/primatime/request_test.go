package primatime_test

import (
	"encoding/json"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/primatime"
	"github.com/onecall/onecall/client/primatime/primatimetest"
	"github.com/onecall/onecall/internal/test/vendortest"
)

// anything is a fake on which every part succeeds.
var anything = fake.WithHandler(http.HandlerFunc(func(http.ResponseWriter, *http.Request) {}))

func TestConfig(t *testing.T) {
	token := auth.Token("t")
	for want, cfg := range map[string]primatime.Config{
		"https://a-1.api.primatime.com/v1/batch":    {Tenant: "a-1"},
		"https://a.api.primaerp.com/v1/batch":       {URL: "https://a.api.primaerp.com/"},
		"https://a.api.eu.primatime.com/v1/batch":   {URL: "https://a.api.eu.primatime.com/v1/", Tenant: "a"},
		"https://gateway.example/upstream/v1/batch": {URL: "https://gateway.example/upstream", Tenant: "a"},
	} {
		cfg.Auth = token
		var dump strings.Builder
		require.NoError(t, connect(t, cfg).Batch().Get("users", nil).Dump(&dump))
		assert.Contains(t, dump.String(), "POST "+want+"?token=REDACTED\n")
	}
	for _, cfg := range []primatime.Config{
		{Auth: token}, {Tenant: "a"}, {Tenant: "Acme", Auth: token}, {Tenant: "a-", Auth: token}, {Tenant: "a.example/", Auth: token},
		{URL: "a.api.primatime.com", Auth: token}, {URL: "http://a.api.primatime.com", Auth: token},
		{URL: "https://a.example?token=x", Auth: token}, {URL: "https://b.api.primatime.com", Tenant: "a", Auth: token},
		{URL: "https://a.api.primatime.com/v1/batch", Auth: token},
	} {
		_, err := primatime.New(cfg)
		assert.ErrorIs(t, err, batch.ErrInvalid, "%+v", cfg)
	}
}

func TestRequestBytes(t *testing.T) {
	srv := start(t, anything)
	_, err := connect(t, configOf(srv)).Batch(batch.Header("X-Trace", "7")).
		Get("time/tags?$filter=name eq 'é'", nil, batch.ID(`a"b`)).
		Atomic(func(b *batch.Builder) {
			b.Put("/v1/time/tags/t", json.RawMessage("{\"name\":\n\"<\\\"é\\\\>\"}"), nil, batch.Header("X-Own", "1"))
			b.Delete("/time/tags/u")
		}).
		Atomic(func(b *batch.Builder) { b.Get("v1/users/@self", nil, batch.Query("token", srv.Credentials.Token)) }).
		Get(srv.URL+"/v1/v1x", nil).
		Send(t.Context())
	require.NoError(t, err)

	r := srv.Requests()[0]
	assert.Equal(t, `[{"id":"a\"b","method":"GET","path":"/v1/time/tags?$filter=name%20eq%20'%C3%A9'"},`+
		`{"id":"r1","method":"PUT","path":"/v1/time/tags/t",`+
		`"headers":"Accept: application/json\nContent-Type: application/json\nX-Own: 1\nX-Trace: 7",`+
		`"transaction":"t1","body":"{\"name\":\n\"<\\\"é\\\\>\"}"},`+
		`{"id":"r2","method":"DELETE","path":"/v1/time/tags/u","transaction":"t1"},`+
		`{"id":"r3","method":"GET","path":"/v1/users/@self?token=fake-access-token","transaction":"t2"},`+
		`{"id":"r4","method":"GET","path":"/v1/v1x"}]`, string(r.Body))
	assert.Equal(t, "/v1/batch?token=fake-access-token", r.URL.String())
	assert.Equal(t, "7", r.Header.Get("X-Trace"))

	spec := vendortest.Spec(t, "../../openapi/primatime/batch.yaml")
	require.NoError(t, vendortest.Validate(spec, "/v1/batch", nil, r))
	r.Body = []byte(`[{"id":"1","method":"PUT","path":"/v1/x","body":{}}]`)
	assert.Error(t, vendortest.Validate(spec, "/v1/batch", nil, r), "a body that is not a string")
}

func TestBatchHeadersLeaveTheEnvelopeAlone(t *testing.T) {
	srv := start(t, anything)
	const mediaType = "application/json; charset=utf-8"
	_, err := connect(t, configOf(srv)).Batch(batch.Header("content-type", mediaType), batch.Header("If-Match", "3")).
		Post("time/tags", struct{}{}, nil).Send(t.Context())
	require.NoError(t, err)
	r := srv.Requests()[0]
	assert.Equal(t, []string{"application/json", ""}, []string{r.Header.Get("Content-Type"), r.Header.Get("If-Match")})
	assert.Equal(t, []string{mediaType, "3"}, []string{r.Parts[0].Header.Get("Content-Type"), r.Parts[0].Header.Get("If-Match")})
}

func TestRefusedItems(t *testing.T) {
	srv := start(t)
	c := connect(t, configOf(srv))
	builders := []*batch.Builder{
		c.Batch(batch.Query("Suppress_Response_Code", "true")).Get("users", nil),
		c.Batch().Get("users", nil, batch.Header("X-Name", "\xff")),
	}
	for _, path := range []string{
		"batch", "/v1/batch", "/v1/%42atch;x", srv.URL + "/v1/batch", "/v1", "%2F", "users?token=",
		"users?suppress_response_code=true", "users?SUPPRESS%5FRESPONSE_CODE=1",
		"users?callback=f", "users.json?Callback=", "batch.json", "users/", "users/?",
		batch.Path("time", "tags", "../projects/p"), "time/tags/..;/projects",
	} {
		builders = append(builders, c.Batch().Get(path, nil))
	}
	for i, b := range builders {
		_, err := b.Send(t.Context())
		assert.ErrorIs(t, err, batch.ErrInvalid, "batch %d", i)
	}
	assert.Zero(t, srv.RoundTrips())
}

func TestBatchNeedsAToken(t *testing.T) {
	srv := start(t)
	_, err := connect(t, primatime.Config{URL: srv.URL, Auth: auth.Basic("u", "p")}).Batch().Get("users", nil).Send(t.Context())
	assert.ErrorIs(t, err, batch.ErrInvalid)
	assert.Zero(t, srv.RoundTrips())
}

func TestGETsThatWriteAreNotRepeated(t *testing.T) {
	for path, want := range map[string]int{
		"time/projects/p": 2, "time/projects/$count": 2, "time/projects/activate": 2, "authors": 2, "users?$filter=method eq 1": 2,
		"time/projects/p/$activate": 1, "/v1/time/projects/p/$Deactivate;x=1": 1, "trash/x/$restore": 1, "auth/logout": 1,
		"time/tags/t?method=DELETE": 1, "time/tags/t?METHOD=put": 1, "time/tags/t/$set?name=x": 1,
		"time/impulses/i/$stop": 1, "time/impulses/i/$watchnotify": 1, "users/u/$setEmail?email=a": 1, "users/u/$confirmation": 1,
		"billing/bills/$getNextDocNumber": 1, "accesses/product/TIME/$free": 1, "time/tags/t/$invented": 1, "time/projects/p/$activate.json": 1,
		"time/tags/$metadata": 2, "time/timerecords/$unbilled": 2, "time/tags/$count.json": 2, "time/tags/@deleted": 2,
		// A server that decodes before it routes would take these ids for actions.
		batch.Path("time", "projects", "p", "$activate"): 1, batch.Path("time", "projects", "p/$activate"): 1,
	} {
		t.Run(path, func(t *testing.T) {
			srv := start(t, anything)
			srv.Inject(fake.Fault{Cut: true, At: fake.AfterRun})
			results, _ := connect(t, configOf(srv)).Batch().Get(path, nil).Send(t.Context())
			require.Len(t, srv.Applied(), want)
			assert.Equal(t, want == 1, results[0].Outcome == batch.Unknown)
			assert.Equal(t, strings.Contains(path, "%24"), strings.Contains(srv.Applied()[0].Path, "%24"))
		})
	}
}

func TestRetryDoesNotPassAWriteToTheSameObject(t *testing.T) {
	const id = "0e7a9c1d-3b52-4f08-8d6e-91c4a7b2e5f3"
	for _, tt := range []struct {
		first, later string
		same         bool
	}{
		{"/time/projects/p", "/v1/time/projects/p/$set?name=x", true},
		{"/time/projects/p/$activate", "time/projects/%70/$deactivate", true},
		{"/time/tasks/" + id, "time/projects/p/tasks/" + id, true},
		{"/time/projects/p/$set", "time/projects/q/$set", false},
	} {
		srv := start(t, anything)
		srv.InjectPart(tt.first, fake.PartFault{Status: http.StatusTooManyRequests})
		results, _ := connect(t, configOf(srv)).Batch().Post(tt.first, nil, nil).Post(tt.later, nil, nil).Send(t.Context())
		require.Equal(t, 2, results.Count(batch.Succeeded), tt.first)
		assert.Equal(t, tt.same, srv.Applied()[0].ID == "r0", tt.first)
	}
}

func TestRawPaths(t *testing.T) {
	srv := start(t, primatimetest.WithRawPaths())
	require.NoError(t, srv.Store.Set("time/tags/a%20b", map[string]string{"name": "é (x)"}))
	read := func(c *batch.Client) (n int, err error) {
		_, err = c.Batch(batch.Query("$filter", "name eq 'é (x)'")).
			Get("time/tags/$count?flag", &n).Get(batch.Path("time", "tags", "a b"), nil).Send(t.Context())
		return n, err
	}
	cfg := configOf(srv)
	_, err := read(connect(t, cfg))
	require.Error(t, err, "escapes reach this server undecoded")

	cfg.RawPaths = true
	c := connect(t, cfg)
	srv.Reset()
	n, err := read(c)
	require.NoError(t, err)
	assert.Equal(t, 1, n)
	assert.Contains(t, string(srv.Requests()[0].Body), `"/v1/time/tags/$count?$filter=name eq 'é (x)'&flag"`)

	srv.Reset()
	var builders []*batch.Builder
	for _, id := range []string{"a/b", "a?b", "a#b", "100%", "a;b", "a+b", "$activate", "@deleted", "a\nb", "\xff"} {
		builders = append(builders, c.Batch().Delete(batch.Path("time", "tags", id)))
	}
	for _, text := range []string{"a&hard=true", "a=b", "a#b", "%41", "a+b", "a\nb", "\xff"} {
		builders = append(builders, c.Batch().Get("users", nil, batch.Query("q", text)), c.Batch().Get("users", nil, batch.Query(text, "1")))
	}
	for _, b := range builders {
		_, err := b.Send(t.Context())
		assert.ErrorIs(t, err, batch.ErrInvalid)
		assert.ErrorContains(t, err, "RawPaths")
	}
	assert.Zero(t, srv.RoundTrips())
}

func TestOwnTokenIsNotRenewed(t *testing.T) {
	srv := start(t)
	results, _ := connect(t, loginConfig(srv)).Batch().
		Get("users", nil, batch.Query("token", srv.Tokens.Issue())).
		Get("users", nil, batch.Query("token", "stale")).Send(t.Context())
	assert.NoError(t, results[0].Err)
	assert.ErrorIs(t, results[1].Err, batch.ErrUnauthorized)
	assert.Equal(t, []int{1, 0}, []int{srv.RoundTrips(), srv.Refreshes()})
}
