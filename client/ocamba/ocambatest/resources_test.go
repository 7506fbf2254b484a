package ocambatest_test

import (
	"encoding/json"
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/client/ocamba/ocambatest"
)

func call(t *testing.T, srv *ocambatest.Server, method, url, body string) (int, string) {
	if body != "" {
		body = `,"body":` + body
	}
	var part struct {
		Code int
		Body json.RawMessage
	}
	require.NoError(t, json.Unmarshal(send(t, srv, fmt.Sprintf(`[{"method":%q,"relative_url":%q%s}]`, method, url, body)).Parts[0], &part))
	return part.Code, string(part.Body)
}

func TestWrites(t *testing.T) {
	const limit = `{"type":"budget","item":"income","period":"day","value":5}`
	srv := serve(t)
	for _, step := range []struct {
		method, url, body string
		code              int
		reply             string
	}{
		{"POST", "/accounts", `{}`, 400, "name is required"},
		{"POST", "/accounts", `[]`, 400, "not an object"},
		{"POST", "/accounts", `{"name":"a","id":"9"}`, 400, "id cannot be written"},
		{"POST", "/accounts", `{"name":"a","status":"daily-limit"}`, 400, "must be one of"},
		{"POST", "/accounts", `{"name":"a"}`, 201, `^{"configured_status":"active","create_time":"\d{4}-\d\d-\d\d \d\d:\d\d:\d\d","id":"1"`},
		{"PATCH", "/accounts/1", `{}`, 400, "at least one"},
		{"PATCH", "/accounts/1", `{"name":null}`, 400, "name is required"},
		{"PATCH", "/accounts/1", `{"status":"paused"}`, 204, "^$"},
		{"PATCH", "/accounts/8", `{"name":"b"}`, 404, "no such"},
		{"PUT", "/accounts/1", `{"name":"b"}`, 405, "method"},
		{"GET", "/accounts/1?fields=name,status", "", 200, `^{"total":1,"items":\[{"name":"a","status":"paused"}\]}$`},
		{"POST", "/accounts/8/limits", limit, 404, "no such account"},
		{"POST", "/accounts/1/limits", `{"type":"budget","item":"clicks","period":"day","value":5}`, 400, "does not suit"},
		{"POST", "/accounts/1/limits", limit, 201, `"account_id":"1"`},
		{"POST", "/accounts/1/limits", limit, 409, "already"},
		{"POST", "/accounts/1/contacts", `{"type":"email","value":"nobody"}`, 400, "email"},
		{"POST", "/accounts/1/contacts", `{"type":"phone","value":"1"}`, 201, `"id":"[0-9a-f-]{36}"`},
		{"POST", "/personal-api-keys", `{"name":"k","end_time":"2030-01-01T00:00:00Z"}`, 400, "not a timestamp"},
		{"POST", "/members", `{"name":"Ada"}`, 405, "method"},
		{"POST", "/apps/1/members", `{}`, 400, "add or remove"},
		{"POST", "/apps/1/members", `{"add":["4"]}`, 400, "no member 4"},
		{"POST", "/roles", `{"name":"a b"}`, 201, `"name":"a b"`},
		{"POST", "/roles", `{"name":"a b"}`, 409, "taken"},
		{"DELETE", "/roles/a%20b", "", 204, "^$"},
		{"DELETE", "/roles/a%20b", "", 404, `"trace_id"`},
	} {
		code, reply := call(t, srv, step.method, step.url, step.body)
		assert.Equal(t, step.code, code, "%v", step)
		assert.Regexp(t, step.reply, reply, "%v", step)
	}
}

func TestLists(t *testing.T) {
	srv := serve(t, ocambatest.WithMaxPageSize(3))
	for _, m := range [][3]string{{"10", "Ada", "x"}, {"9", "Bob", "ada"}, {"11", "Bob", "y"}, {"12", "Cy", "z"}} {
		require.NoError(t, srv.Store.Set("members/"+m[0], map[string]string{"id": m[0], "name": m[1], "email": m[2]}))
	}
	for query, want := range map[string]string{
		"":                    "4 [{10} {9} {11}]",
		"page=2,50":           "4 [{12}]",
		"page=3,2":            "4 []",
		"sort=id":             "4 [{9} {10} {11}]",
		"sort=name,-id":       "4 [{10} {11} {9}]",
		"q=AD":                "2 [{10} {9}]",
		"q=ad&q_fields=email": "1 [{9}]",
		"name=Bob&id=gt:9":    "1 [{11}]",
	} {
		var page struct {
			Total int
			Items []struct{ ID string }
		}
		_, reply := call(t, srv, "GET", "/members?"+query, "")
		require.NoError(t, json.Unmarshal([]byte(reply), &page))
		assert.Equal(t, want, fmt.Sprint(page.Total, page.Items), query)
	}
	for _, query := range []string{"page=0", "page=1,x", "view=all", "id=rf:1", "q=%zz"} {
		code, _ := call(t, srv, "GET", "/members?"+query, "")
		assert.Equal(t, 400, code, query)
	}
}
