package primatimetest

import (
	"cmp"
	"net/http"
	"sync"
	"time"

	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/internal/test/startgate"
)

// Server is a fake Primatime account on a loopback port. It is safe for
// concurrent use.
type Server struct {
	*fake.Server
	settings settings

	mu                sync.Mutex
	refreshTokens     map[string]bool
	logins, refreshes int
	users             map[string]string // the email of each token from TokenFor
	recent            []time.Time       // when each part within the rate's period came
}

type settings struct {
	rawPaths, mergedHeaders, silentRollback bool
	wholeReplyFailure, readsApart           bool

	rate   int
	period time.Duration
}

// NewServer starts a server. The caller must close it.
func NewServer(opts ...fake.Option) *Server {
	s := &Server{refreshTokens: map[string]bool{}, users: map[string]string{}}
	vendor, open := startgate.Guard(fake.Vendor{
		Serve: s.serve,
		Login: map[string]http.HandlerFunc{
			"GET /v1/auth/login":        s.login,
			"GET /v1/auth/refreshtoken": s.refresh,
		},
		Error: func(w http.ResponseWriter, r *http.Request, status int, message string) {
			p := problem{status: status, code: usualCodes[status], message: message}
			if status == http.StatusNotFound && r.URL.Path == batchPath {
				p.code = noResource.code
			}
			p.write(w)
		},
		ByID:     true,
		Settings: &s.settings,
		Resources: func(store *fake.Store) http.Handler {
			return &resources{store: store, emailOf: s.emailOf}
		},
	})
	defer open()
	s.Server = fake.NewServer(vendor, opts...)
	return s
}

// TokenFor returns an access token that acts as the user with that email, as
// though they had logged in. Any other token acts as Credentials.User.
func (s *Server) TokenFor(email string) string {
	token := s.Tokens.Issue()
	s.mu.Lock()
	defer s.mu.Unlock()
	s.users[token] = email
	return token
}

// userHeader carries the email of a token from TokenFor to the part's handler.
const userHeader = "Primatimetest-User"

func (s *Server) signIn(header http.Header, token string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if header.Del(userHeader); s.users[token] != "" {
		header.Set(userHeader, s.users[token])
	}
}

func (s *Server) emailOf(part *http.Request) string {
	return cmp.Or(part.Header.Get(userHeader), s.Credentials.User)
}

// WithRawPaths takes a part's path and query literally, without decoding
// percent-escapes.
func WithRawPaths() fake.Option {
	return fake.VendorOption(func(s *settings) { s.rawPaths = true })
}

// WithMergedHeaders adds a part's headers to those of its batch. By default they
// replace them.
func WithMergedHeaders() fake.Option {
	return fake.VendorOption(func(s *settings) { s.mergedHeaders = true })
}

// WithSilentRollback lets a part that was undone with its transaction keep its
// 2xx answer. By default it gets a 424.
func WithSilentRollback() fake.Option {
	return fake.VendorOption(func(s *settings) { s.silentRollback = true })
}

// WithWholeReplyFailure answers a batch in which a transaction has failed with that
// failure alone, in place of the list of answers. The other parts stay applied.
func WithWholeReplyFailure() fake.Option {
	return fake.VendorOption(func(s *settings) { s.wholeReplyFailure = true })
}

// WithReadsOutsideTransactions lets a transaction commit though one of its reads
// has failed. By default any failure undoes it.
func WithReadsOutsideTransactions() fake.Option {
	return fake.VendorOption(func(s *settings) { s.readsApart = true })
}

// WithRateLimit answers 503 to a batch that would make more than that many parts
// in one period. The vendor allows 500 in ten seconds. By default there is no
// limit, so that tests need not wait.
func WithRateLimit(parts int, period time.Duration) fake.Option {
	return fake.VendorOption(func(s *settings) { s.rate, s.period = parts, period })
}

// admit counts n parts against the rate, unless they would exceed it.
func (s *Server) admit(n int) bool {
	if s.settings.period <= 0 {
		return true
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	for len(s.recent) > 0 && time.Since(s.recent[0]) >= s.settings.period {
		s.recent = s.recent[1:]
	}
	if len(s.recent)+n > s.settings.rate {
		return false
	}
	for range n {
		s.recent = append(s.recent, time.Now())
	}
	return true
}
