package scheduling_test

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/client/oro"
	"github.com/onecall/onecall/client/primatime"
	"github.com/onecall/onecall/client/shoprenter"
	"github.com/onecall/onecall/internal/test/scene"
)

func TestAnOversizedTokenAnswerIsNoRefusal(t *testing.T) {
	logins := map[string]func() auth.Credentials{
		"ocapi":      func() auth.Credentials { return ocapi.ClientCredentials("id", "secret") },
		"shoprenter": func() auth.Credentials { return shoprenter.ClientCredentials("id", "secret") },
		"primatime":  func() auth.Credentials { return primatime.Login("user", "password", "key") },
		"oro":        func() auth.Credentials { return oro.ClientCredentials("id", "secret") },
	}
	vendors := []scene.Vendor{scene.OCAPI, scene.Shoprenter, scene.Primatime, scene.Oro}
	scene.Each(t, vendors, func(t *testing.T, v scene.Vendor, way scene.Way) {
		var requests atomic.Int32
		srv := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
			requests.Add(1)
			fmt.Fprintf(w, `{"access_token":%q}`, strings.Repeat("a", 2<<20))
		}))
		defer srv.Close()
		c := v.Connect(t, srv.URL, logins[v.Name](), batch.WithHTTPClient(srv.Client()))
		result := way.Run(t.Context(), c, scene.Job{N: 1}).Results[0]
		assert.Equal(t, batch.NotApplied, result.Outcome)
		assert.ErrorIs(t, result.Err, batch.ErrTooLarge)
		assert.NotErrorIs(t, result.Err, batch.ErrUnauthorized)
		assert.EqualValues(t, 1, requests.Load())
	})
}
