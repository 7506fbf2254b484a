package fake

import (
	"cmp"
	"net/http"
	"time"
)

// Option configures a server as it starts.
type Option func(*settings)

type settings struct {
	handler     http.Handler
	credentials Credentials
	lifetime    time.Duration
	latency     time.Duration
	forgetful   bool
	inMemory    bool
	vendor      any
}

// Credentials are what a server accepts. Each vendor uses the fields that its
// login flows have.
type Credentials struct {
	// Token is an access token that never expires.
	Token        string
	ClientID     string
	ClientSecret string
	User         string
	Password     string
	APIKey       string
}

func newSettings(vendor any, opts []Option) settings {
	s := settings{
		vendor:   vendor,
		lifetime: time.Hour,
		credentials: Credentials{
			Token:        "fake-access-token",
			ClientID:     "fake-client-id",
			ClientSecret: "fake-client-secret",
			User:         "fake-user",
			Password:     "fake-password",
			APIKey:       "fake-api-key",
		},
	}
	for _, opt := range opts {
		if opt != nil {
			opt(&s)
		}
	}
	return s
}

// WithHandler sends every part to h in place of the store. It is called
// concurrently, with paths relative to the API's root. A 2xx answer counts as
// applied.
//
// If h has a method like [Store.Snapshot], a failed transaction is undone with
// it. Otherwise only the ledger knows of the rollback.
func WithHandler(h http.Handler) Option { return func(s *settings) { s.handler = h } }

// WithToken sets the access token that never expires.
func WithToken(token string) Option { return WithCredentials(Credentials{Token: token}) }

// WithCredentials sets what the server accepts. An empty field keeps its value.
func WithCredentials(c Credentials) Option {
	return func(s *settings) {
		old := s.credentials
		s.credentials = Credentials{
			Token:        cmp.Or(c.Token, old.Token),
			ClientID:     cmp.Or(c.ClientID, old.ClientID),
			ClientSecret: cmp.Or(c.ClientSecret, old.ClientSecret),
			User:         cmp.Or(c.User, old.User),
			Password:     cmp.Or(c.Password, old.Password),
			APIKey:       cmp.Or(c.APIKey, old.APIKey),
		}
	}
}

// WithTokenLifetime sets how long an issued token lasts. The default is an hour.
func WithTokenLifetime(d time.Duration) Option { return func(s *settings) { s.lifetime = d } }

// WithLatency delays every round trip by d.
func WithLatency(d time.Duration) Option { return func(s *settings) { s.latency = d } }

// WithoutRecording keeps no requests, parts or ledger, so that a long run does
// not grow in memory. Round trips are still counted.
func WithoutRecording() Option { return func(s *settings) { s.forgetful = true } }

// WithoutNetwork opens no port: [Server.Client] reaches the server through
// memory, and no other client can. Started inside a testing/synctest bubble, such
// a server takes no real time over latency, stalls and rate limits.
func WithoutNetwork() Option { return func(s *settings) { s.inMemory = true } }

// VendorOption makes an option for one vendor's fake: set is called with its
// [Vendor.Settings], if that is a *S. Any other fake ignores the option.
func VendorOption[S any](set func(*S)) Option {
	return func(s *settings) {
		if own, ok := s.vendor.(*S); ok && set != nil {
			set(own)
		}
	}
}
