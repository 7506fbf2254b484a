package ocamba

import (
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch/driver"
)

func TestWhatAWriteChanges(t *testing.T) {
	for request, want := range map[string]string{
		`POST accounts {"name":"a"}`:       " /accounts",
		`PATCH /v2/ocamba/accounts/%31 {}`: " /accounts/1",
		`PATCH accounts/1 {"contacts":[]}`: "PUT /accounts/1",
		`POST apps/1/members {"add":[]}`:   "PATCH /apps/1/members",
		`POST personal-api-keys/1/roll`:    "PATCH /personal-api-keys/1",
		`POST invites/1/reject`:            "PATCH /invites/1",
		`POST roles {"name":"a/b"}`:        "PUT /roles/a%2Fb",
		`DELETE roles/a%2fb`:               " /roles/a%2Fb",
		`POST roles 1`:                     " /roles",
	} {
		words := append(strings.Fields(request), "")
		it := &driver.Item{Method: words[0], Path: words[1]}
		if words[2] != "" {
			it.Body = []byte(words[2])
		}
		require.NoError(t, new(wire).Prepare(it))
		assert.Equal(t, want, it.RunsAs+" "+it.Resource, request)
	}
}

func TestQuota(t *testing.T) {
	for values, want := range map[[2]string]*driver.Quota{
		{"7", "42"}: {Remaining: 7, Reset: 42 * time.Second}, {"0", "0"}: {},
		{"", "42"}: nil, {"7", ""}: nil, {"-1", "1"}: nil, {"0", "-1"}: nil, {"0", "1700000000"}: nil, {"few", "1"}: nil,
	} {
		got, ok := new(wire).Quota(http.Header{"X-Ratelimit-Remaining": {values[0]}, "X-Ratelimit-Reset": {values[1]}})
		if assert.Equal(t, want != nil, ok, values) && ok {
			assert.Equal(t, *want, got)
		}
	}
}
