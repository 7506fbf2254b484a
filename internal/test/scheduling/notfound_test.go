package scheduling_test

import (
	"net/http"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/internal/test/scene"
)

func TestAWebServersPageIsNoMissingRecord(t *testing.T) {
	page := fake.WithHandler(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		w.WriteHeader(http.StatusNotFound)
		_, _ = w.Write([]byte("<html><h1>404 Not Found</h1></html>"))
	}))
	scene.Each(t, scene.Four, func(t *testing.T, v scene.Vendor, way scene.Way) {
		srv := v.Start(t, page)
		c := v.Connect(t, srv.URL, auth.Token(srv.Credentials.Token), batch.WithHTTPClient(srv.Client()))
		err := way.Run(t.Context(), c, scene.Job{N: 1, Reads: true}).Results[0].Err
		require.ErrorContains(t, err, "404")
		assert.NotErrorIs(t, err, batch.ErrNotFound)
	})
}
