package ocamba_test

import (
	"context"
	"fmt"
	"net/http"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/oauth2"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/ocamba"
	"github.com/onecall/onecall/internal/test/vendortest"
)

func TestSecretsStaySecret(t *testing.T) {
	const token, partToken = "planted-client-token", "planted-part-token"
	echo := fmt.Sprintf(`{"code":400,"title":%[1]q,"message":"got %[1]s and %[2]s","trace_id":%[2]q}`, token, partToken)
	srv := serve(t, fake.WithToken(token), fake.WithHandler(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("X-Echo", token)
		http.Error(w, echo, http.StatusBadRequest)
	})))
	srv.Tokens.Add(partToken)

	watch := vendortest.NewWatch()
	for _, creds := range []auth.Credentials{
		auth.Token(token),
		auth.Renewing(func(context.Context) (*oauth2.Token, error) { return &oauth2.Token{AccessToken: token}, nil }),
	} {
		cfg := ocamba.Config{URL: srv.URL, Auth: creds}
		c, err := ocamba.New(cfg, append(watch.Options(), batch.WithHTTPClient(srv.Client()), batch.WithLimiter(nil), noRetry)...)
		require.NoError(t, err)
		for _, fault := range []fake.Fault{
			{},
			{Status: http.StatusUnauthorized, Body: []byte(echo)},
			{Status: http.StatusOK, Body: []byte(echo)},
			{Status: http.StatusBadGateway, Body: []byte("<html>" + echo)},
			{Refuse: true},
			{Cut: true, At: fake.MidReply},
		} {
			srv.Inject(fault)
			b := c.Batch().Get("members", nil).Get("invites", nil, batch.Header("Authorization", "Bearer "+partToken))
			require.NoError(t, b.Dump(watch))
			results, err := b.Send(t.Context())
			require.Error(t, err)
			watch.Show(cfg, c, results, err)
		}
	}
	watch.Check(t, token, partToken)
}

func TestOnlyA401RenewsTheToken(t *testing.T) {
	for status, issued := range map[int]int{http.StatusUnauthorized: 2, http.StatusForbidden: 1} {
		srv := serve(t)
		c, err := ocamba.New(ocamba.Config{URL: srv.URL, Auth: auth.Renewing(func(context.Context) (*oauth2.Token, error) {
			return &oauth2.Token{AccessToken: srv.Tokens.Issue()}, nil
		})}, batch.WithHTTPClient(srv.Client()))
		require.NoError(t, err)
		srv.InjectPart("/members", fake.PartFault{Status: status})
		_, err = gets(c, 1).Send(t.Context())
		assert.Equal(t, issued == 2, err == nil, "%v", err)
		assert.Equal(t, issued, srv.Tokens.Issued())
	}
}
