package main

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/client/ocapi/ocapitest"
)

const screen = `Product:      Trail Jacket, 129.95 EUR
Category:     Outerwear
Content:      Free returns for 30 days
Availability: 12 to sell, orderable: true
Banner:       none (404 ContentNotFoundException: There is no content with the id 'no-such-banner'.)
Round trips:  1, for 5 items
`

func TestAgainstItsOwnFake(t *testing.T) {
	t.Setenv("ONECALL_OCAPI_URL", "")
	var out strings.Builder
	require.NoError(t, run(t.Context(), &out))
	notice, rest, _ := strings.Cut(out.String(), "\n")
	assert.Contains(t, notice, "fake")
	assert.Equal(t, screen, rest)
}

func TestAgainstTheInstanceInTheEnvironment(t *testing.T) {
	srv := ocapitest.NewServer(ocapitest.WithSites("Outlet"))
	defer srv.Close()
	require.NoError(t, seed(srv, "p", "c", "t"))
	for name, value := range map[string]string{"URL": srv.URL, "CLIENT_ID": "", "SITE": "Outlet", "PRODUCT": "p", "CATEGORY": "c", "CONTENT": "t"} {
		t.Setenv("ONECALL_OCAPI_"+name, value)
	}
	var out strings.Builder
	require.ErrorContains(t, run(t.Context(), &out), "ONECALL_OCAPI_CLIENT_ID")

	t.Setenv("ONECALL_OCAPI_CLIENT_ID", srv.Credentials.ClientID)
	require.NoError(t, run(t.Context(), &out))
	assert.Equal(t, screen, out.String())
	assert.Equal(t, 1, srv.RoundTrips())
}
