package orotest_test

import (
	"crypto/sha1"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"

	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/oro/orotest"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

type rig struct {
	*orotest.Server
	t *testing.T
}

func start(t *testing.T, opts ...fake.Option) rig {
	srv := orotest.NewServer(opts...)
	t.Cleanup(srv.Close)
	return rig{srv, t}
}

// do sends a request with sound headers, and then the given pairs.
func (r rig) do(method, path, body string, header ...string) (int, string) {
	req, err := http.NewRequestWithContext(r.t.Context(), method, r.URL+path, strings.NewReader(body))
	require.NoError(r.t, err)
	const media = "application/vnd.api+json"
	header = append([]string{"Accept", media, "Content-Type", media, "Authorization", "Bearer " + r.Credentials.Token}, header...)
	for i := 0; i < len(header); i += 2 {
		req.Header.Set(header[i], header[i+1])
	}
	resp, err := r.Client().Do(req)
	require.NoError(r.t, err)
	defer resp.Body.Close()
	text, err := io.ReadAll(resp.Body)
	require.NoError(r.t, err)
	return resp.StatusCode, string(text)
}

type state struct {
	Status   string
	Progress *float64
	Summary  map[string]int
}

func (r rig) poll() state {
	_, text := r.do("GET", "/api/asyncoperations/1", "")
	var doc struct{ Data struct{ Attributes state } }
	require.NoError(r.t, json.Unmarshal([]byte(text), &doc))
	return doc.Data.Attributes
}

// errors returns each error as its status and pointer.
func (r rig) errors(query string) (found []string) {
	_, text := r.do("GET", "/api/asyncoperations/1/errors"+query, "")
	var doc struct {
		Data []struct {
			Attributes struct {
				Status int
				Source struct{ Pointer string }
			}
		}
	}
	require.NoError(r.t, json.Unmarshal([]byte(text), &doc))
	for _, e := range doc.Data {
		found = append(found, fmt.Sprint(e.Attributes.Status, e.Attributes.Source.Pointer))
	}
	return found
}

const (
	good   = `{"type":"accounts","attributes":{"name":"A"}}`
	linked = `{"type":"accounts","relationships":{"c":{"data":{"type":"contacts","id":"c"}}}}`
	item   = `{"type":"contacts","id":"c","attributes":{"firstName":"C"}}`
)

func data(records ...string) string { return `{"data":[` + strings.Join(records, ",") + `]}` }

func times(n int, record string) string { return data(strings.Repeat(record+",", n-1) + record) }

func TestRefusesAtOnce(t *testing.T) {
	for name, tt := range map[string]struct {
		method, path, body string
		header             []string
		want               int
	}{
		"a sound request":       {"PATCH", "/admin/api/accounts", data(good), nil, 202},
		"malformed JSON":        {"PATCH", "/api/accounts", "}{", nil, 202},
		"no body":               {"PATCH", "/api/accounts", "", nil, 400},
		"a charset":             {"PATCH", "/api/accounts", data(good), []string{"Content-Type", "application/vnd.api+json; charset=utf-8"}, 415},
		"plain JSON":            {"PATCH", "/api/accounts", data(good), []string{"Accept", "application/json"}, 406},
		"a wrong token":         {"PATCH", "/api/accounts", data(good), []string{"Authorization", "Bearer no"}, 401},
		"a mode in upper case":  {"PATCH", "/api/accounts", data(good), []string{"X-Mode", "SYNC"}, 400},
		"over the sync limit":   {"PATCH", "/api/accounts", times(101, good), []string{"X-Mode", "sync"}, 400},
		"a type without batch":  {"PATCH", "/api/categories", data(good), nil, 405},
		"outside the API":       {"PATCH", "/accounts", data(good), nil, 404},
		"cancelling":            {"DELETE", "/api/asyncoperations/1", "", nil, 405},
		"listing operations":    {"GET", "/api/asyncoperations", "", nil, 405},
		"an unknown operation":  {"GET", "/api/asyncoperations/9", "", nil, 404},
		"a record that is gone": {"GET", "/api/accounts/9", "", nil, 404},
	} {
		t.Run(name, func(t *testing.T) {
			r := start(t)
			status, _ := r.do(tt.method, tt.path, tt.body, tt.header...)
			assert.Equal(t, tt.want, status)
			assert.Empty(t, r.Applied())
		})
	}
}

func TestJudgesTheBodyLater(t *testing.T) {
	with := func(members string) string { return data(`{"type":"accounts",`+members+`}`, good) }
	twice := `{"data":[` + linked + `],"included":[` + item + `,` + item + `]}`
	for name, tt := range map[string]struct {
		body, version, status string
		applied               int
		errors                []string
	}{
		"a numeric id":           {with(`"id":1`), "7.0", "success", 1, []string{"400/data/0/id"}},
		"a null id":              {with(`"id":null`), "7.0", "success", 1, []string{"400/data/0/id"}},
		"empty attributes":       {with(`"attributes":{}`), "7.0", "success", 1, []string{"400/data/0/attributes"}},
		"an unknown member":      {with(`"name":"A"`), "7.0", "success", 1, []string{"400/data/0/name"}},
		"a link without data":    {with(`"relationships":{"c":{"id":"1"}}`), "7.0", "success", 1, []string{"400/data/0/relationships/c"}},
		"a numeric link":         {with(`"relationships":{"c":{"data":[{"type":"t","id":1}]}}`), "7.0", "success", 1, []string{"400/data/0/relationships/c/data/0/id"}},
		"two flags":              {with(`"id":"1","meta":{"update":true,"upsert":true}`), "7.0", "success", 1, []string{"400/data/0/meta"}},
		"a flag in quotes":       {with(`"id":"1","meta":{"update":"true"}`), "7.0", "success", 1, []string{"400/data/0/meta/update"}},
		"an unknown id":          {with(`"id":"9","meta":{"update":true}`), "7.0", "success", 1, []string{"404/data/0"}},
		"upsert by generated id": {with(`"id":"9","meta":{"upsert":true}`), "7.0", "success", 1, []string{"400/data/0/meta/upsert"}},
		"upsert by any field":    {with(`"meta":{"upsert":["name"]},"attributes":{"name":"B"}`), "7.0", "success", 1, []string{"400/data/0/meta/upsert"}},
		"upsert on 5.1.1":        {with(`"id":"9","meta":{"upsert":true}`), "5.1.1", "success", 2, nil},
		"validate writes":        {with(`"meta":{"validate":true}`), "7.0", "success", 2, nil},
		"another type":           {data(item, good), "7.0", "success", 1, []string{"400/data/0/type"}},
		"a shared item":          {`{"included":[` + item + `],"data":[` + linked + `,` + linked + `]}`, "7.0", "success", 3, nil},
		"an orphan":              {`{"data":[` + good + `],"included":[` + item + `]}`, "7.0", "success", 1, []string{"400/included/0"}},
		"a repeated item":        {twice, "6.0", "success", 0, []string{"400/included/1"}},
		"a repeated item on 5.1": {twice, "5.1", "success", 2, []string{"400/included/1"}},
		"a truncated body":       {`{"data":[` + good + `,{"type":"acc`, "7.0", "success", 1, nil},
		"no records":             {`{"data":[]}`, "7.0", "success", 0, nil},
		"data as an object":      {`{"data":` + good + `}`, "7.0", "failed", 0, []string{"500"}},
		"jsonapi last":           {`{"data":[` + good + `],"jsonapi":{}}`, "7.0", "failed", 0, []string{"500"}},
		"invalid UTF-8":          {with("\"id\":\"\xff\""), "7.0", "failed", 0, []string{"500"}},
	} {
		t.Run(name, func(t *testing.T) {
			r := start(t, orotest.WithVersion(tt.version))
			status, _ := r.do("PATCH", "/api/accounts", tt.body)
			require.Equal(t, 202, status)
			r.Drain()
			assert.Equal(t, tt.status, r.poll().Status)
			assert.Equal(t, tt.errors, r.errors(""))
			assert.Len(t, r.Applied(), tt.applied)
		})
	}
}

func TestLifeCycle(t *testing.T) {
	r := start(t)
	r.StopConsumer()
	r.do("PATCH", "/api/accounts", times(250, good))
	assert.Equal(t, state{Status: "new"}, r.poll())
	require.True(t, r.Step())
	assert.Equal(t, state{Status: "running"}, r.poll())
	r.StartConsumer()
	assert.Equal(t, state{Status: "running", Progress: new(0.4)}, r.poll())
	assert.Len(t, r.Applied(), 100)
	r.poll()
	assert.Equal(t, 250, r.poll().Summary["writeCount"])
	assert.False(t, r.Step())

	_, text := r.do("GET", "/api/accounts/7", "")
	assert.JSONEq(t, `{"data":{"type":"accounts","id":"7","attributes":{"name":"A"}}}`, text)
	r.Purge()
	status, _ := r.do("GET", "/api/asyncoperations/1", "")
	assert.Equal(t, 404, status)
}

func TestErrorPages(t *testing.T) {
	for version, next := range map[string]bool{"5.0.9": false, "5.0.10": true} {
		r := start(t, orotest.WithVersion(version))
		r.do("PATCH", "/api/accounts", times(112, item))
		r.Drain()
		assert.Len(t, r.errors(""), 10)
		assert.Equal(t, []string{"400/data/110/type", "400/data/111/type"}, r.errors("?page[number]=12"))
		assert.Len(t, r.errors("?page[size]=-1"), 111, "the last error is dropped")
		_, text := r.do("GET", "/api/asyncoperations/1/errors", "")
		assert.Equal(t, next, strings.Contains(text, `"next"`))
	}
}

func TestSyncMode(t *testing.T) {
	missing := `{"type":"accounts","id":"9","meta":{"update":true}}`
	for name, tt := range map[string]struct {
		body, version   string
		status, applied int
	}{
		"written":        {data(good, good), "6.1", 200, 2},
		"one status":     {data(good, missing), "6.1", 404, 0},
		"mixed statuses": {data(item, missing), "6.1", 400, 0},
		"a shared item":  {`{"data":[` + linked + `,` + linked + `],"included":[` + item + `]}`, "6.1", 202, 2},
		"an old server":  {data(good, missing), "6.0.3", 202, 1},
		"no version":     {data(good), "latest", 501, 0},
	} {
		t.Run(name, func(t *testing.T) {
			r := start(t, orotest.WithVersion(tt.version))
			status, _ := r.do("PATCH", "/api/accounts", tt.body, "X-Mode", "sync")
			r.Drain()
			assert.Equal(t, tt.status, status)
			assert.Len(t, r.Applied(), tt.applied)
		})
	}
}

func TestWSSE(t *testing.T) {
	signed := func(r rig, nonce, key string, age time.Duration) int {
		created := time.Now().Add(-age).Format(time.RFC3339)
		digest := sha1.Sum([]byte(nonce + created + key))
		encode := base64.StdEncoding.EncodeToString
		status, _ := r.do("PATCH", "/api/accounts", data(good), "Authorization", `WSSE profile="UsernameToken"`, "X-WSSE", fmt.Sprintf(
			`UsernameToken Username=%q, PasswordDigest=%q, Nonce=%q, Created=%q`, r.Credentials.User, encode(digest[:]), encode([]byte(nonce)), created))
		return status
	}
	r := start(t)
	key := r.Credentials.APIKey
	assert.Equal(t, 202, signed(r, "a", key, time.Minute))
	assert.Equal(t, 401, signed(r, "a", key, time.Minute), "a nonce works once")
	assert.Equal(t, 401, signed(r, "b", r.Credentials.Password, time.Minute))
	assert.Equal(t, 401, signed(r, "c", key, -time.Minute))
	assert.Equal(t, 401, signed(r, "d", key, 2*time.Hour))
	assert.Equal(t, 401, signed(start(t, orotest.WithVersion("6.1")), "e", key, time.Minute))
}

func TestTokenEndpointTakesAForm(t *testing.T) {
	r := start(t)
	for secret, want := range map[string]int{r.Credentials.ClientSecret: 200, "wrong": 401} {
		form := url.Values{"grant_type": {"client_credentials"}, "client_id": {r.Credentials.ClientID}, "client_secret": {secret}}
		status, _ := r.do("POST", "/oauth2-token", form.Encode(), "Content-Type", "application/x-www-form-urlencoded")
		assert.Equal(t, want, status)
	}
}
