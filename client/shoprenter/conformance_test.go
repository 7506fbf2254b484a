package shoprenter_test

import (
	"testing"

	"go.uber.org/goleak"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/drivertest"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/shoprenter"
	"github.com/onecall/onecall/client/shoprenter/shoprentertest"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

func TestConformance(t *testing.T) { drivertest.Run(t, harness(false)) }

func TestXMLConforms(t *testing.T) { drivertest.Run(t, harness(true)) }

func harness(xml bool) drivertest.Harness {
	const maxBytes = 1 << 20 // the fake is slow to read the real limit, which TestLargestRequest covers
	return drivertest.Harness{
		Start: func(opts ...fake.Option) *fake.Server { return shoprentertest.NewServer(opts...).Server },
		Client: func(srv *fake.Server, creds auth.Credentials, opts ...batch.ClientOption) (*batch.Client, error) {
			opts = append([]batch.ClientOption{batch.WithChunkBytes(maxBytes)}, opts...)
			return shoprenter.New(shoprenter.Config{URL: srv.URL + "/api", Auth: creds, XML: xml}, opts...)
		},
		Methods:  []string{"GET", "POST", "PUT", "DELETE"},
		MaxItems: 200,
		MaxBytes: maxBytes,
		Ordered:  true,
		Serial:   true,

		PutMerges: true,
		Simulated: true,
	}
}
