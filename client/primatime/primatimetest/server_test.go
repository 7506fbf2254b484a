package primatimetest_test

import (
	"encoding/json"
	"fmt"
	"io"
	"log"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"

	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/primatime/primatimetest"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

const endpoint = "POST /v1/batch?token=fake-access-token"

func start(t *testing.T, opts ...fake.Option) *primatimetest.Server {
	srv := primatimetest.NewServer(opts...)
	t.Cleanup(srv.Close)
	return srv
}

// send returns the status and the body. header holds names and values in turn.
func send(srv *primatimetest.Server, line, body string, header ...string) (int, string) {
	method, target, _ := strings.Cut(line, " ")
	req, err := http.NewRequest(method, srv.URL+target, strings.NewReader(body))
	if err != nil {
		log.Panic(err)
	}
	req.Header = http.Header{"Content-Type": {"application/json"}, "Accept": {"application/json"}}
	for i := 0; i < len(header); i += 2 {
		req.Header.Set(header[i], header[i+1])
	}
	resp, err := srv.Client().Do(req)
	if err != nil {
		log.Panic(err)
	}
	defer resp.Body.Close()
	text, _ := io.ReadAll(resp.Body)
	return resp.StatusCode, string(text)
}

// summary gives a status, and the vendor's code if the body has one.
func summary(status int, body string) string {
	var doc struct{ Code string }
	_ = json.Unmarshal([]byte(body), &doc)
	return strings.TrimSpace(fmt.Sprint(status, " ", doc.Code))
}

// run sends parts, each given as its members after the id, and sums up the answers.
func run(t *testing.T, srv *primatimetest.Server, parts ...string) string {
	status, body := send(srv, endpoint, list(parts...))
	require.Equal(t, http.StatusOK, status, body)
	var answers []struct {
		Code int
		Body string
	}
	require.NoError(t, json.Unmarshal([]byte(body), &answers))
	var all []string
	for _, a := range answers {
		all = append(all, summary(a.Code, a.Body))
	}
	return strings.Join(all, ", ")
}

func list(parts ...string) string {
	objects := make([]string, len(parts))
	for i, members := range parts {
		objects[i] = fmt.Sprintf(`{"id":"%d",%s}`, i, members)
	}
	return "[" + strings.Join(objects, ",") + "]"
}

func part(method, path, body string) string {
	return fmt.Sprintf(`"method":%q,"path":%q,"body":%q`, method, path, body)
}

func users(n int) string {
	parts := make([]string, n)
	for i := range parts {
		parts[i] = part("GET", "/v1/users", "")
	}
	return list(parts...)
}

func TestRefusedBatches(t *testing.T) {
	srv := start(t)
	for _, tt := range []struct {
		line, body, want string
		header           []string
	}{
		{endpoint, users(100), "200", nil},
		{endpoint, users(101), "412 PE01-9002", nil},
		{"POST /v1/batch", users(1), "400 PE01-1002", []string{"Authorization", "Bearer fake-access-token"}},
		{"POST /v1/batch?token=wrong", users(1), "401 PE01-1010", nil},
		{"POST /batch?token=fake-access-token", users(1), "404 PE01-9003", nil},
		{"GET /v1/batch?token=fake-access-token", users(1), "501", nil},
		{endpoint, users(1), "400 PE01-9004", []string{"Content-Type", "text/plain"}},
		{endpoint, users(1), "406 PE01-9005", []string{"Accept", "text/html"}},
		{endpoint, `{"requests":[]}`, "400 PE01-9004", nil},
		{endpoint, `[{id:"1"}]`, "400 PE01-9004", nil},
		{endpoint, list(`"method":"POST","path":"/v1/users","body":{}`), "400 PE01-9004", nil},
		{endpoint, list(`"method":"GET","path":"/v1/users","url":"x"`), "400 PE01-9004", nil},
		{endpoint, list(`"method":"GET"`), "400 PE01-9004", nil},
		{endpoint, strings.Replace(users(2), `"1"`, `"0"`, 1), "400 PE01-9004", nil},
		{"GET /v1/auth/login?apikey=fake-api-key", "", "401 PE01-1001", nil},
		{"GET /v1/auth/refreshtoken?apikey=fake-api-key&refresh_token=x", "", "401 PE01-1011", nil},
	} {
		assert.Equal(t, tt.want, summary(send(srv, tt.line, tt.body, tt.header...)), "%s %.80s", tt.line, tt.body)
	}
	assert.Len(t, srv.Applied(), 100)
}

func TestRefusedParts(t *testing.T) {
	srv := start(t)
	const id = `{"id":"0e7a9c1d-3b52-4f08-8d6e-91c4a7b2e5f3"}`
	require.Equal(t, "200", run(t, srv, part("POST", "/v1/time/tags", id)))
	for members, want := range map[string]string{
		part("GET", "/v1/users?$filter=(weekStart eq 1)", ""):                   "200",
		part("GET", "/v1/users/$count", "") + `,"headers":"Accept: text/plain"`: "200",
		part("GET", "/v1/users", "") + `,"headers":"Accept: text/plain"`:        "406 PE01-9005",
		part("GET", "/users", ""):                                               "404 PE01-9003",
		part("GET", "/v1/projects", ""):                                         "404 PE01-9003",
		part("GET", "/v1/time/expensetypes", ""):                                "404 PE01-9003",
		part("POST", "/v1/batch", "[]"):                                         "404 PE01-9003",
		part("GET", "/v1/time/tags/x/$activate", ""):                            "404 PE01-9003",
		part("PUT", "/v1/time/tags/x", "{}"):                                    "404 PE01-1101",
		part("GET", "/v1/time/tags/x?suppress_response_code=true", ""):          "200 PE01-1101",
		part("PATCH", "/v1/time/tags/x", "{}"):                                  "501",
		part("GET", "/v1/users?token=wrong", ""):                                "401 PE01-1010",
		part("GET", "/v1/users?$filter=a eq 'it's'", ""):                        "400 PE01-1105",
		part("GET", "/v1/users?$filter=contains(a,'x')", ""):                    "400 PE01-1105",
		part("GET", "/v1/users?$filter=(a eq", ""):                              "400 PE01-1105",
		part("GET", "/v1/users?$orderby=a up", ""):                              "400 PE01-1105",
		part("GET", "/v1/users?$top=-1", ""):                                    "400 PE01-1105",
		part("POST", "/v1/time/tags", id):                                       "412 PE01-1104",
		part("POST", "/v1/time/tags", `{"id":"x"}`):                             "412 PE01-1104",
		part("POST", "/v1/time/projects", `{}`):                                 "412 PE01-1104",
		part("POST", "/v1/time/projects", `{"owner":"u"}`):                      "400 PE01-9004",
		part("POST", "/v1/time/locks", `{"lockedTo":"2026-01-01T00:00:00Z"}`):   "400 PE01-9004",
	} {
		assert.Equal(t, want, run(t, srv, members), members)
	}
}

func TestEitherSideOfTheOpenQuestions(t *testing.T) {
	ownHeaders := part("POST", "/v1/time/tags", "{}") + `,"headers":"X-A : 1 \n X-B: 2"`
	assert.Equal(t, "400 PE01-9004", run(t, start(t), ownHeaders))
	assert.Equal(t, "200", run(t, start(t, primatimetest.WithMergedHeaders()), ownHeaders))

	escaped := part("GET", "/v1/users?$filter=a%20eq%201", "")
	assert.Equal(t, "200", run(t, start(t), escaped))
	assert.Equal(t, "400 PE01-1105", run(t, start(t, primatimetest.WithRawPaths()), escaped))

	const member = `,"transaction":"x"`
	create, fail := part("POST", "/v1/time/tags", "{}"), part("DELETE", "/v1/time/tags/none", "")
	for want, opt := range map[string]fake.Option{"424 PE01-1108": nil, "200": primatimetest.WithSilentRollback()} {
		srv := start(t, opt)
		assert.Equal(t, want+", 200, 404 PE01-1101, 424 PE01-1108", run(t, srv, create+member, create, fail+member, create+member))
		assert.Len(t, srv.Store.List("time/tags"), 1)
	}
}

func TestRefreshTokenWorksOnce(t *testing.T) {
	srv := start(t)
	line := "GET /v1/auth/refreshtoken?apikey=fake-api-key&refresh_token=" + srv.IssueRefreshToken()
	_, body := send(srv, line, "")
	assert.Regexp(t, `"expiration":"/Date\(\d{13}\)/"`, body)
	assert.Equal(t, "401 PE01-1011", summary(send(srv, line, "")))
}

func TestRateLimit(t *testing.T) {
	srv := start(t, primatimetest.WithRateLimit(5, time.Hour))
	assert.Equal(t, "200", summary(send(srv, endpoint, users(4))))
	assert.Equal(t, "503", summary(send(srv, endpoint, users(2))))
	assert.Equal(t, "200", summary(send(srv, endpoint, users(1))))
}
