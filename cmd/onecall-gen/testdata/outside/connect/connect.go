// Package connect starts a fake, and returns a client of it.
package connect

import (
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/client/ocapi/ocapitest"
	"github.com/onecall/onecall/client/oro"
	"github.com/onecall/onecall/client/oro/orotest"
)

// OCAPI connects to one of the two APIs.
func OCAPI(t *testing.T, api ocapi.API) (*batch.Client, *ocapitest.Server) {
	srv := ocapitest.NewServer()
	t.Cleanup(srv.Close)
	c, err := ocapi.New(ocapi.Config{URL: srv.URL, API: api, Auth: auth.Token(srv.Credentials.Token)},
		batch.WithRetry(batch.Retry{MaxAttempts: 2, MinDelay: 1, MaxDelay: 1}))
	require.NoError(t, err)
	return c, srv
}

// Oro connects to an Oro application.
func Oro(t *testing.T) (*oro.Client, *orotest.Server) {
	srv := orotest.NewServer()
	t.Cleanup(srv.Close)
	c, err := oro.New(oro.Config{URL: srv.URL + "/admin/api", Auth: auth.Token(srv.Credentials.Token), PollInterval: time.Millisecond})
	require.NoError(t, err)
	return c, srv
}
