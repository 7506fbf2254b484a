package ocamba_test

import (
	"testing"

	"go.uber.org/goleak"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/drivertest"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/ocamba"
	"github.com/onecall/onecall/client/ocamba/ocambatest"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

func harness(ordering ocamba.Ordering, server ...fake.Option) drivertest.Harness {
	return drivertest.Harness{
		Start: func(opts ...fake.Option) *fake.Server {
			return ocambatest.NewServer(append(opts, server...)...).Server
		},
		Client: func(srv *fake.Server, creds auth.Credentials, opts ...batch.ClientOption) (*batch.Client, error) {
			return ocamba.New(ocamba.Config{URL: srv.URL, Auth: creds, Ordering: ordering}, opts...)
		},
		Methods:       []string{"GET", "POST", "PUT", "PATCH", "DELETE"},
		MaxItems:      50,
		ItemHeaders:   true,
		AnswerHeaders: true,
		Ordered:       true,
		StopOnError:   true,

		Simulated: true,
	}
}

func TestConformance(t *testing.T) {
	drivertest.Run(t, harness(ocamba.SerialObject, ocambatest.WithoutModeParameter()))
}

func TestOneByOneConformance(t *testing.T) { drivertest.Run(t, harness(ocamba.OneByOne)) }

func TestSerialArrayConformance(t *testing.T) {
	drivertest.Run(t, harness(ocamba.SerialArray, ocambatest.WithoutObjectEnvelope(), ocambatest.WithSkipped(ocambatest.SkippedCode424), ocambatest.WithOuterFailure()))
}
