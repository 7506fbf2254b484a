package ocamba_test

import (
	"encoding/json"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/ocamba"
	"github.com/onecall/onecall/internal/test/vendortest"
)

func TestEnvelopes(t *testing.T) {
	const (
		endpoint = "https://api.ocamba.com/v2/ocamba/batch"
		post     = `{"method":"POST","relative_url":"/roles","body":{"name":"a"}}`
		aborting = `{"method":"POST","relative_url":"/roles","abort_on_fail":true,"body":{"name":"a"}}`
		remove   = `{"method":"DELETE","relative_url":"/roles/b"}`
	)
	stop, ordered := []batch.Option{batch.StopOnError()}, []batch.Option{batch.Ordered()}
	for name, tt := range map[string]struct {
		ordering    ocamba.Ordering
		batch, item []batch.Option
		query       string
		bodies      []string
	}{
		"parallel":                {bodies: []string{"[" + post + "," + remove + "]"}},
		"parallel, if array":      {ordering: ocamba.SerialArray, bodies: []string{"[" + post + "," + remove + "]"}},
		"parallel, if one by one": {ordering: ocamba.OneByOne, bodies: []string{"[" + post + "," + remove + "]"}},
		"ordered":                 {batch: ordered, query: "?mode=serial", bodies: []string{`{"mode":"serial","parts":[` + post + "," + remove + "]}"}},
		"abort implies serial":    {item: stop, query: "?mode=serial", bodies: []string{`{"mode":"serial","parts":[` + aborting + "," + remove + "]}"}},
		"array":                   {ordering: ocamba.SerialArray, item: stop, query: "?mode=serial", bodies: []string{"[" + aborting + "," + remove + "]"}},
		"one by one":              {ordering: ocamba.OneByOne, batch: stop, bodies: []string{"[" + post + "]", "[" + remove + "]"}},
	} {
		t.Run(name, func(t *testing.T) {
			s := &script{replies: []string{okReply(2 / len(tt.bodies))}}
			_, err := s.client(t, ocamba.Config{Ordering: tt.ordering}).Batch(tt.batch...).
				Post("roles", map[string]string{"name": "a"}, nil, tt.item...).Delete("roles/b").Send(t.Context())
			require.NoError(t, err)
			assert.Equal(t, tt.bodies, s.bodies)
			assert.Equal(t, endpoint+tt.query, s.urls[0])
			assert.Equal(t, "application/json", s.header.Get("Content-Type"))
			assert.Equal(t, "Bearer the-token", s.header.Get("Authorization"))
		})
	}
}

func TestPaths(t *testing.T) {
	for _, tt := range []struct {
		mount, path, want string
		err               error
	}{
		{path: "members/10", want: "/members/10"},
		{path: "/members/10", want: "/members/10"},
		{path: "/v2/ocamba/members/10", want: "/members/10"},
		{path: "v2/ocamba/members/10", want: "/members/10"},
		{path: "https://ocamba.example/v2/ocamba/members?page=2,5", want: "/members?page=2,5"},
		{path: batch.Path("roles", "a/b c?%"), want: "/roles/a%2Fb%20c%3F%25"},
		{path: "/v2s/adex", want: "/v2s/adex"},
		{path: "/api/keys", want: "/api/keys"},
		{mount: "/api", path: "/api/v2/ocamba/members", want: "/members"},
		{path: "/v2%2Focamba/1", want: "/v2%2Focamba/1"},
		{path: "roles/v2/ocamba", want: "/roles/v2/ocamba"},
		{path: "batches", want: "/batches"},
		{path: "roles/batch", want: "/roles/batch"},
		{mount: "/apps", path: "https://ocamba.example/apps/v2/ocamba/members", want: "/members"},
		{mount: "/apps", path: "/apps/1/members", want: "/apps/1/members"},
		{mount: "/apps", path: "/apps/v2/adex/accounts", err: batch.ErrUnsupported},
		{path: "/v2/adex/accounts", err: batch.ErrUnsupported},
		{path: "/v1/reports/adex/click", err: batch.ErrUnsupported},
		{path: "/api/v1/adex/zones", err: batch.ErrUnsupported},
		{path: "https://ocamba.example/%761/ocamba/members", err: batch.ErrUnsupported},
		{path: "/v3", err: batch.ErrUnsupported},
		{path: "v1/hood/organizations", err: batch.ErrUnsupported},
		{path: "/v2/ocamba/v2/adex/accounts", err: batch.ErrUnsupported},
		{path: "batch", err: batch.ErrInvalid},
		{path: "/v2/ocamba/%62atch?mode=serial", err: batch.ErrInvalid},
		{path: "/v2/ocamba/v2/ocamba/batch", err: batch.ErrInvalid},
		{path: "/v2/ocamba", err: batch.ErrInvalid},
		{path: "/v2/ocamba/", err: batch.ErrInvalid},
		{path: "batch/", err: batch.ErrInvalid},
		{path: "https://other.example/v2/ocamba/members", err: batch.ErrInvalid},
	} {
		s := &script{replies: []string{okReply(1)}}
		_, err := s.client(t, ocamba.Config{URL: "https://ocamba.example" + tt.mount + "/"}).Batch().Get(tt.path, nil).Send(t.Context())
		require.ErrorIs(t, err, tt.err, tt.path)
		if tt.err != nil {
			assert.Empty(t, s.urls, tt.path)
			continue
		}
		assert.Equal(t, []string{`[{"method":"GET","relative_url":"` + tt.want + `"}]`}, s.bodies)
		assert.Equal(t, []string{"https://ocamba.example" + tt.mount + "/v2/ocamba/batch"}, s.urls)
	}
}

func TestHeadersGoOnEveryPart(t *testing.T) {
	s := &script{replies: []string{okReply(2)}}
	_, err := s.client(t, ocamba.Config{}).Batch(batch.Header("Content-Type", "text/plain"), batch.Header("X-Tag", "all")).
		Get("members", nil, batch.Header("Cookie", "a=1"), batch.Header("Cookie", "b=2")).
		Delete("roles/a", batch.Header("force-delete", "yes"), batch.Header("X-Tag", "1"), batch.Header("X-Tag", "2")).
		Send(t.Context())
	require.NoError(t, err)
	assert.JSONEq(t, `[
		{"method":"GET","relative_url":"/members","headers":{"content-type":"text/plain","x-tag":"all","cookie":"a=1; b=2"}},
		{"method":"DELETE","relative_url":"/roles/a","headers":{"content-type":"text/plain","x-tag":"1, 2","force-delete":"yes"}}]`, s.bodies[0])
	assert.Equal(t, "application/json", s.header.Get("Content-Type"))
}

func TestDeleteHasNoBody(t *testing.T) {
	_, err := batch.Do(t.Context(), replying(t, okReply(1)), batch.NewOp[batch.NoContent](http.MethodDelete, "roles/a", 1))
	assert.ErrorIs(t, err, batch.ErrUnsupported)
}

var anyBodies = []string{`"text \"<&>\" é"`, `12345678901234567890.10`, `false`, `null`, `[1, [2]]`, `{ "a": {} }`}

func TestRequestsMatchTheSpec(t *testing.T) {
	spec := vendortest.Spec(t, "../../openapi/ocamba/batch.yaml")
	for _, ordering := range []ocamba.Ordering{ocamba.SerialObject, ocamba.SerialArray, ocamba.OneByOne} {
		for _, opts := range [][]batch.Option{nil, {batch.Ordered()}} {
			srv := serve(t)
			b := gets(connect(t, srv, ordering), 47, append(opts, batch.Header("X-Tag", "1"))...)
			for _, body := range anyBodies {
				b.Post("things", json.RawMessage(body), nil, batch.Optional())
			}
			if opts != nil {
				b.Delete("things/1", batch.StopOnError())
			}
			_, err := b.Send(t.Context())
			require.NoError(t, err)
			for i, body := range anyBodies {
				assert.Equal(t, body, string(srv.Parts()[47+i].Body))
			}
			for _, r := range srv.Requests() {
				require.NoError(t, vendortest.Validate(spec, "/v2/ocamba/batch", nil, r))
				r.Body = []byte(strings.Replace(string(r.Body), "relative_url", "url", 1))
				require.Error(t, vendortest.Validate(spec, "/v2/ocamba/batch", nil, r))
			}
		}
	}
}

// The limit at which an item is refused shows the size that the driver gave it.
func TestSizeIsNearlyExact(t *testing.T) {
	for _, body := range anyBodies {
		send := func(opts ...batch.ClientOption) (*script, error) {
			s := &script{replies: []string{okReply(1)}}
			_, err := s.client(t, ocamba.Config{}, opts...).Batch(batch.Header("X-Tag", "\"\\\t\u2028"), batch.StopOnError()).
				Patch("things/é", json.RawMessage(body), nil, batch.Query("q", "a&b")).Send(t.Context())
			return s, err
		}
		s, err := send()
		require.NoError(t, err)
		_, err = send(batch.WithChunkBytes(len(s.bodies[0]) - 1))
		assert.ErrorIs(t, err, batch.ErrTooLarge)
		_, err = send(batch.WithChunkBytes(len(s.bodies[0]) + 1))
		assert.NoError(t, err)
	}
}
