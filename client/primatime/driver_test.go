package primatime

import (
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch/driver"
)

func prepared(t *testing.T, w *wire, request string) *driver.Item {
	method, target, _ := strings.Cut(request, " ")
	path, query, _ := strings.Cut(target, "?")
	it := &driver.Item{ID: "1", Method: method, Path: path}
	if name, value, ok := strings.Cut(query, "="); ok {
		it.Query = driver.Query{driver.NewParam(name, value)}
	}
	require.NoError(t, w.Prepare(it), request)
	return it
}

func TestWhatAWriteChanges(t *testing.T) {
	const id = "0e7a9c1d-3b52-4f08-8d6e-91c4a7b2e5f3"
	for request, want := range map[string]string{
		"POST time/tags":                             " time/tags",
		"PUT /v1/Time/Tags/%74.json":                 " time/tags/t",
		"DELETE time/tags/t/@deleted":                " time/tags/t",
		"POST time/tags/t/$set?name=x":               "PATCH time/tags/t",
		"POST time/tags/" + id:                       "PATCH time/tags/" + id,
		"GET time/impulses/i/$stop":                  "PATCH time/impulses/i",
		"PUT time/tags/g/timerecords/r/$updateprice": "PATCH time/timerecords/r",
		"GET time/tags/t?method=delete":              "DELETE time/tags/t",
		"POST time/tags/t?method=PUT":                "PUT time/tags/t",
		"POST time/tags/t?method=other":              "DELETE time/tags/t",
		"PUT time/projects/p/tasks/t":                " time/tasks/t",
		"PUT time/projects/tasks":                    " time/projects/tasks",
		"GET users/u/projects/p/$activate":           "PATCH time/projects/p",
		"PUT projects/p/members/m":                   " time/projects/p/members/m",
		"DELETE time/clients/c/bills/b/items/i":      " billing/bills/b/items/i",
		"PUT time/users/u/pricelists/x":              " billing/pricelists/time/x",
		"PUT billing/pricelists/time/x":              " billing/pricelists/time/x",
		"POST users/@self/$set?phone=1":              "PUT users",
		"POST users/@self/secretkeys":                " users/@self/secretkeys",
		"POST storage/projects/k":                    "PUT storage/projects/k/private",
		"POST storage/g/k/public":                    "PUT storage/g/k/public",
		"GET users/@self":                            " ",
	} {
		it := prepared(t, &wire{}, request)
		assert.Equal(t, want, it.RunsAs+" "+strings.TrimPrefix(it.Resource, "/v1/"), request)
	}
	assert.Equal(t, driver.Read, prepared(t, &wire{}, "POST time/timerecords/$calculateprice").Access)

	it := &driver.Item{Method: "GET", Path: "time/tags/t", Inherited: http.Header{"X-Http-Method-Override": {"DELETE"}}}
	require.NoError(t, new(wire).Prepare(it))
	assert.Equal(t, []any{driver.Write, "DELETE"}, []any{it.Access, it.RunsAs})
}

func TestAuthorizeItem(t *testing.T) {
	w := &wire{}
	original := prepared(t, w, "GET users?a=1")
	original.Query = append(make(driver.Query, 0, 2), original.Query...)
	ann, bob := *original, *original
	require.NoError(t, w.AuthorizeItem(&ann, auth.Grant{Token: "a&b", Header: http.Header{"X-Signed": {"1"}}}))
	require.NoError(t, w.AuthorizeItem(&bob, auth.Grant{Token: "c"}))
	assert.Equal(t, []string{"/v1/users?a=1", "/v1/users?a=1&token=a%26b", "/v1/users?a=1&token=c"}, []string{original.Target(), ann.Target(), bob.Target()})
	assert.Equal(t, []string{"", "1"}, []string{original.Header.Get("X-Signed"), ann.Header.Get("X-Signed")})
	req, err := w.Encode(driver.Chunk{Items: []*driver.Item{&ann}})
	require.NoError(t, err)
	assert.Len(t, req.Body, ann.Size+w.Info().Overhead)

	assert.ErrorContains(t, w.AuthorizeItem(&bob, auth.Grant{Token: "d"}), "both")
	assert.ErrorContains(t, w.AuthorizeItem(original, auth.Grant{User: "u"}), "needs a token")
	assert.ErrorContains(t, (&wire{rawPaths: true}).AuthorizeItem(original, auth.Grant{Token: "a&b"}), "RawPaths")
}
