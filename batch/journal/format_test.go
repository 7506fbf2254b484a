package journal_test

import (
	"net/http"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/batch/journal"
)

// toFake sends every request to a fake, whose address differs from test to test.
type toFake struct{ srv *fake.Server }

func (t toFake) RoundTrip(r *http.Request) (*http.Response, error) {
	r = r.Clone(r.Context())
	r.URL.Host = strings.TrimPrefix(t.srv.URL, "http://")
	return t.srv.Client().Transport.RoundTrip(r)
}

// useFixtureURL gives the rig's server the URL that the fixture names.
func (r *rig) useFixtureURL() {
	r.options = []batch.ClientOption{batch.WithHTTPClient(&http.Client{Transport: toFake{r.srv}})}
	r.vendor.connect = func(_ string, who auth.Credentials, opts ...batch.ClientOption) (*batch.Client, error) {
		return onOCAPI.connect("http://127.0.0.1", who, opts...)
	}
}

// The fixture's job was killed at the start of the simulated clock, while it was
// sending the second four of these. An earlier run had the first four.
var fixtureRows = []row{
	write("created", http.MethodPost, "things", "", batch.Query("lang", "hu"), batch.Header("If-Match", "1")),
	write("rejected", http.MethodPost, "things", "bad"),
	write("overtaken", http.MethodDelete, "things/created/", ""),
	put("stored", "a"),
	create("lost"), put("repeatable", "b"), create("also lost"), {"read", lookUp("read")},
}

// Every later version must read this file as this one does. Never write it anew.
func TestVersion1(t *testing.T) {
	fixture, err := os.ReadFile("testdata/v1.journal")
	require.NoError(t, err)
	simulate(t, onOCAPI, func(r *rig) {
		r.useFixtureURL()
		_, err := r.useFile(fixture)
		require.NoError(r, err)
		assert.Equal(r, "2 succeeded, 1 rejected, 1 not applied, 4 unknown", r.summary().String())

		rows := append([]row{}, fixtureRows...)
		rows[1], rows[2] = create("rejected"), write("overtaken", http.MethodDelete, "things/a", "")
		rows = append(rows, put("haunted", "b"), put("haunted by a create", "lost"))
		got := r.run("jSNjUSURNN", rows)
		assert.Equal(r, thing{"created", "stored"}, got[0].Value)
		assert.Equal(r, "/things/created", got[0].Header.Get("Location"))

		time.Sleep(3 * time.Minute)
		rows[3] = put("stored", "c")
		assert.ErrorIs(r, r.run("jjNNSjSRSS", rows, checked)[3].Err, journal.ErrChanged)
	})
}
