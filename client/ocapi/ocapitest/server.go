package ocapitest

import (
	"crypto/rsa"
	"net/http"
	"time"

	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/internal/test/startgate"
)

// Server is a fake instance on a loopback port.
type Server struct{ *fake.Server }

// NewServer starts a fake instance. The caller must close it.
func NewServer(opts ...fake.Option) *Server {
	in := &instance{}
	vendor, open := startgate.Guard(fake.Vendor{
		Serve:    in.serve,
		Login:    in.logins(),
		Error:    writeError,
		ByID:     true,
		Settings: &in.settings,
		List:     writeList,
		Resources: func(store *fake.Store) http.Handler {
			return &resources{store: store, settings: &in.settings, orphans: map[string]string{}}
		},
	})
	defer open()
	in.Server = fake.NewServer(vendor, opts...)
	return &Server{in.Server}
}

// Shopper returns the id of the customer to whom a shopper's token was issued,
// or "" for any other token. A refresh keeps the id, and a new guest has a new one.
func (s *Server) Shopper(token string) string { return customerOf(token) }

type instance struct {
	*fake.Server
	settings
	slas slasState
}

type settings struct {
	sites, versions []string
	origins         []string
	batchPath       string
	putBlocked      bool
	validates       bool
	mergesLines     bool
	strictClient    bool
	jobDuration     time.Duration
	failingHooks    map[string]string // by operation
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

// WithValidation holds each part to the specs that the operations are generated
// from. An unknown path, an unknown member, a wrong type and a missing required
// member are refused. A basket takes only stored products, lists what it lacks in
// _flash, and cannot be ordered until that is nothing. A guest, too, may have only
// one open basket.
//
// What a path lies below must exist, such as the inventory list of a record, or the
// job to run. It does if it, or anything below it, is in the Store. Any site exists,
// unless [WithSites] names them.
func WithValidation() fake.Option {
	return fake.VendorOption(func(s *settings) { s.validates = true })
}

// WithMergedLines sets the site's "Add Product Behavior" so that adding a product
// without options raises the quantity of its line, if it has one. That line also
// takes the new custom attributes. By default every add makes a new line.
func WithMergedLines() fake.Option {
	return fake.VendorOption(func(s *settings) { s.mergesLines = true })
}

// WithStrictClientAuth makes SLAS refuse a customer's login that has no
// x-slas-client-auth header. A wrong one is always refused.
func WithStrictClientAuth() fake.Option {
	return fake.VendorOption(func(s *settings) { s.strictClient = true })
}

// WithJobDuration makes each run of a job take that long. Until then its execution
// is running, and the job cannot be started again. By default a job ends at once.
//
// A run ends well. To make one fail, store its execution with another status.
func WithJobDuration(d time.Duration) fake.Option {
	return fake.VendorOption(func(s *settings) { s.jobDuration = d })
}

// WithFailingHook makes one of the merchant's hooks fail on every call of a
// generated operation, which is named like "CreateOrder". If the extension point
// shapes the response, like "dw.ocapi.shop.order.modifyPOSTResponse", the write
// is stored all the same.
func WithFailingHook(operation, extensionPoint string) fake.Option {
	if shopAPI.Named(operation) == nil && dataAPI.Named(operation) == nil {
		panic("ocapitest: there is no operation " + operation)
	}
	return fake.VendorOption(func(s *settings) {
		if s.failingHooks == nil {
			s.failingHooks = map[string]string{}
		}
		s.failingHooks[operation] = extensionPoint
	})
}

// WithAssertionKey registers the key that signed assertions are checked with.
// Without one, every assertion is refused.
func WithAssertionKey(key *rsa.PublicKey) fake.Option {
	return fake.VendorOption(func(s *settings) { s.assertionKey = key })
}
