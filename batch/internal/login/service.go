package login

import (
	"context"
	"fmt"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/internal/base/ctxwait"
	"github.com/onecall/onecall/internal/base/errkind"
	"github.com/onecall/onecall/internal/base/redact"
)

// Service gets the grants of one client. It is safe for concurrent use.
type Service struct {
	own       auth.Credentials
	request   auth.Request
	passwords passwords
	scopes    missingScopes
}

// New returns the service of a client that has these credentials of its own. It
// gives request to whichever credentials it asks.
func New(own auth.Credentials, request auth.Request, observer Observer) *Service {
	request.HTTPClient = throttled(request.HTTPClient, observer)
	return &Service{own: own, request: request}
}

// Grant returns a user's grant, or else why there is none. secrets is called only
// after a failure, for what its error must not show. It may be nil.
func (s *Service) Grant(ctx context.Context, user *User, secrets func() []string) (auth.Grant, *Failure) {
	grant, err := s.ask(ctx, user, nil)
	if err != nil {
		var known redact.Secrets
		if secrets != nil {
			known = known.With(secrets()...)
		}
		f := failureOf(ctx, err, known)
		f.Err = errkind.Tag("getting credentials: "+f.Err.Error(), f.Err)
		return auth.Grant{}, f
	}
	if err := s.passwords.check(grant); err != nil {
		return auth.Grant{}, &Failure{Trouble: Refused, Err: err}
	}
	return grant, nil
}

// Renewal is what came of asking for a grant in place of a refused one.
type Renewal struct {
	// WorthRetrying means that there is another token, or may soon be.
	WorthRetrying bool
	// Err is why there is none. It may be nil.
	Err error
}

// Renew asks for a grant in place of one that the API has refused.
func (s *Service) Renew(ctx context.Context, user *User, refused auth.Grant, secrets redact.Secrets) Renewal {
	grant, err := s.ask(ctx, user, &refused)
	if err == nil {
		s.scopes.carryOver(refused, grant)
		return Renewal{WorthRetrying: grant.Token != refused.Token}
	}
	f := failureOf(ctx, err, secrets)
	if f.MayPass() {
		return Renewal{WorthRetrying: true}
	}
	return Renewal{Err: fmt.Errorf("renewing the token: %w", f.Err)}
}

// Accepted is told that the API has worked under a grant.
func (s *Service) Accepted(grant auth.Grant) { s.passwords.accepted(grant) }

// Refused is told that the API has refused a whole request for its grant.
func (s *Service) Refused(grant auth.Grant, refusal error) { s.passwords.refused(grant, refusal) }

// Denied is Refused for a refusal that may as well be of the one scope that the
// request needed.
func (s *Service) Denied(grant auth.Grant, scope string, refusal error) {
	s.passwords.denied(grant, scope, refusal)
}

// CheckScopes returns an error for a password that has lately been denied all the
// scopes of a request. scopes is seldom called.
func (s *Service) CheckScopes(grant auth.Grant, scopes func() []string) error {
	return s.passwords.checkScopes(grant, scopes)
}

// NoteMissing is told that a new token was refused for an item that needs a scope.
func (s *Service) NoteMissing(grant auth.Grant, scope string) { s.scopes.note(grant, scope) }

// IsMissing reports whether a new token has lately been refused for the scope, so
// that asking for another would be in vain.
func (s *Service) IsMissing(grant auth.Grant, scope string) bool { return s.scopes.has(grant, scope) }

// Masked returns a grant of the user's kind that holds no secret. It fetches nothing.
func (s *Service) Masked(user *User) auth.Grant {
	// Under an ended context, credentials hand out only what they have.
	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	grant, err := s.ask(ctx, user, nil)
	if err != nil {
		return auth.Grant{Token: redact.Mark}
	}
	for _, field := range []*string{&grant.Token, &grant.ClientID, &grant.User, &grant.Password} {
		if *field != "" {
			*field = redact.Mark
		}
	}
	grant.Header = grant.Header.Clone()
	for name := range grant.Header {
		grant.Header[name] = []string{redact.Mark}
	}
	return grant
}

func (s *Service) ask(ctx context.Context, user *User, refused *auth.Grant) (auth.Grant, error) {
	credentials := s.own
	if user != nil {
		credentials = user.credentials
	}
	request := s.request
	request.Rejected = refused
	grant, err := credentials.Authorize(ctx, request)
	if err != nil {
		return grant, ctxwait.WithoutCause(ctx, err)
	}
	return grant, nil
}
