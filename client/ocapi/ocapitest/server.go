package ocapitest

import (
	"crypto/rsa"
	"net/http"
	"sync"

	"github.com/onecall/onecall/batch/fake"
)

// Server is a fake instance on a loopback port.
type Server struct{ *fake.Server }

// NewServer starts a fake instance. The caller must close it.
func NewServer(opts ...fake.Option) *Server {
	in := &instance{}
	in.Server = fake.NewServer(fake.Vendor{
		Serve: in.serve,
		Login: map[string]http.HandlerFunc{
			"POST /dwsso/oauth2/access_token":                        in.accountManager,
			"POST /dw/oauth2/access_token":                           in.businessManager,
			"POST /s/{site}/dw/shop/{version}/customers/auth":        in.shopperAuth,
			"POST /shopper/auth/v1/organizations/{org}/oauth2/token": in.slas,
		},
		Error:     writeError,
		ByID:      true,
		Settings:  &in.settings,
		List:      writeList,
		Resources: func(store *fake.Store) http.Handler { return &resources{store: store} },
	}, opts...)
	return &Server{in.Server}
}

// Shopper returns the id of the customer to whom a shopper's token was issued,
// or "" for any other token. A refresh keeps the id, and a new guest has a new one.
func (s *Server) Shopper(token string) string { return customerOf(token) }

type instance struct {
	*fake.Server
	settings
	refreshTokens sync.Map // to the id of their customer
}

type settings struct {
	sites, versions []string
	origins         []string
	batchPath       string
	putBlocked      bool
	assertionKey    *rsa.PublicKey
}

// WithSites names the only sites that exist. By default any does.
func WithSites(ids ...string) fake.Option {
	return fake.VendorOption(func(s *settings) { s.sites = ids })
}

// WithVersions names the only versions that exist, like "v24_5". By default any does.
func WithVersions(versions ...string) fake.Option {
	return fake.VendorOption(func(s *settings) { s.versions = versions })
}

// WithOrigins names the only values of an Origin header that the client's
// settings allow. By default any is allowed.
func WithOrigins(origins ...string) fake.Option {
	return fake.VendorOption(func(s *settings) { s.origins = origins })
}

// WithBatchPath serves batches at this path alone. By default they are served at
// /s/-/dw/batch, /s/{site}/dw/batch and /dw/batch.
func WithBatchPath(path string) fake.Option {
	return fake.VendorOption(func(s *settings) { s.batchPath = path })
}

// WithBlockedPUT refuses a PUT in a part unless it comes as a POST with an
// override, as staging and production instances do outside a batch.
func WithBlockedPUT() fake.Option {
	return fake.VendorOption(func(s *settings) { s.putBlocked = true })
}

// WithAssertionKey registers the key that signed assertions are checked with.
// Without one, every assertion is refused.
func WithAssertionKey(key *rsa.PublicKey) fake.Option {
	return fake.VendorOption(func(s *settings) { s.assertionKey = key })
}
