package ocambatest

import (
	"net/http"

	"github.com/onecall/onecall/batch/fake"
)

type settings struct {
	noObject, noParameter bool
	noAbort, outerStatus  bool
	missing               int // the status of a GET of an unknown id, unless it is 404
	skipped               Skipped
	maxPageSize, maxBody  int
	rates                 RateLimits
}

// WithoutObjectEnvelope makes the server refuse any body but a bare array, with a 400.
func WithoutObjectEnvelope() fake.Option {
	return fake.VendorOption(func(s *settings) { s.noObject = true })
}

// WithoutModeParameter makes the server ignore ?mode=, so that a bare array is
// always parallel and abort_on_fail has no effect in it.
func WithoutModeParameter() fake.Option {
	return fake.VendorOption(func(s *settings) { s.noParameter = true })
}

// Skipped is a way to report the parts after an abort.
type Skipped int

// The ways in which Ocamba might report them.
const (
	SkippedOmitted Skipped = iota // the list of parts ends early
	SkippedNull                   // null
	SkippedEmpty                  // {}
	SkippedCode0                  // {"code":0}
	SkippedCode424                // a 424 with an error document
)

// WithSkipped chooses how skipped parts are reported. The default is [SkippedOmitted].
func WithSkipped(how Skipped) fake.Option {
	return fake.VendorOption(func(s *settings) { s.skipped = how })
}

// WithEmptyListForMissing makes the store answer a GET of an unknown id with a
// 200 and no items, in place of a 404.
func WithEmptyListForMissing() fake.Option {
	return fake.VendorOption(func(s *settings) { s.missing = http.StatusOK })
}

// WithNoContentForMissing makes the store answer a GET of an unknown id with a 204.
func WithNoContentForMissing() fake.Option {
	return fake.VendorOption(func(s *settings) { s.missing = http.StatusNoContent })
}

// WithoutAbort makes the server accept abort_on_fail, and run on all the same.
func WithoutAbort() fake.Option {
	return fake.VendorOption(func(s *settings) { s.noAbort = true })
}

// WithOuterFailure gives a reply the status of its first failed part, in place of 200.
func WithOuterFailure() fake.Option {
	return fake.VendorOption(func(s *settings) { s.outerStatus = true })
}

// WithMaxPageSize makes the store lower any larger page size to n, without saying so.
func WithMaxPageSize(n int) fake.Option {
	return fake.VendorOption(func(s *settings) { s.maxPageSize = n })
}

// WithMaxBodyBytes makes the server refuse a request of more than n bytes, with a 413.
func WithMaxBodyBytes(n int) fake.Option {
	return fake.VendorOption(func(s *settings) { s.maxBody = n })
}

// WithRateLimits makes the server throttle. Ocamba's own limits for batches are
// RateLimits{PerSecond: 10, PerMinute: 150}.
func WithRateLimits(limits RateLimits) fake.Option {
	return fake.VendorOption(func(s *settings) { s.rates = limits })
}
