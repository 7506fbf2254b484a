package sixthvendor_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/drivertest"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/examples/sixthvendor"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

func TestConformance(t *testing.T) {
	drivertest.Run(t, drivertest.Harness{
		Start: newServer,
		Client: func(srv *fake.Server, creds auth.Credentials, opts ...batch.ClientOption) (*batch.Client, error) {
			return sixthvendor.New(sixthvendor.Config{URL: srv.URL, Auth: creds}, opts...)
		},
		Methods:  []string{"GET", "POST", "PUT", "DELETE"},
		MaxItems: 25,
		MaxBytes: 1_000_000,
		ByID:     true,
		Ordered:  true,

		Simulated: true,
	})
}

func TestPageShowsTheWholeDriver(t *testing.T) {
	source, err := os.ReadFile("sixthvendor.go")
	require.NoError(t, err)
	page, err := os.ReadFile("../../docs/adding-a-vendor.md")
	require.NoError(t, err)

	assert.True(t, strings.Contains(string(page), "```go\n"+string(source)+"```\n"), "copy sixthvendor.go into the page")
	assert.Less(t, strings.Count(string(source), "\n"), 150)
	assert.NotContains(t, string(source), "/internal/")
}

func Example() {
	srv := newServer()
	defer srv.Close()
	c, err := sixthvendor.New(sixthvendor.Config{URL: srv.URL, Auth: auth.Token(srv.Credentials.Token)})
	if err != nil {
		log.Fatal(err)
	}

	var lamp struct{ ID, Name string }
	results, err := c.Batch(batch.Ordered()).
		Post("lamps", map[string]string{"name": "Arc"}, nil).
		Get("lamps/1", &lamp).
		Get("lamps/2", nil, batch.Optional()).
		Send(context.Background())
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(lamp.ID, lamp.Name, "in", srv.RoundTrips(), "round trip")
	if refusal, ok := errors.AsType[*sixthvendor.Error](results[2].Err); ok {
		fmt.Println(refusal.Reason)
	}
	// Output:
	// 1 Arc in 1 round trip
	// Not Found: /lamps/2
}
