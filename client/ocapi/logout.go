package ocapi

import (
	"context"
	"slices"
)

// Logout has the vendor revoke the session's tokens, and ends the session. It
// succeeds if they have been revoked already. After an error the session may still
// work, and Logout can be called again.
//
// SLAS has no logout for a guest, so a saved copy of such a session goes on
// working. The tokens before and after a renewal are revoked too, while the
// [Shoppers] remembers it. Those of an older renewal, or of one in another process,
// may outlive the logout.
func (s *Session) Logout(ctx context.Context) error {
	if s == nil || s.shoppers == nil || s.loggedOut.Load() {
		return nil
	}
	if s.shoppers.service.revokes(s.current()) {
		if err := s.shoppers.exchange(ctx, s.revoke); err != nil {
			return err
		}
	}
	s.loggedOut.Store(true)
	return nil
}

// revoke looks for further tickets after each one, since a renewal may end meanwhile.
func (s *Session) revoke(ctx context.Context, x loginCall) error {
	if err := s.checkSite(x.site); err != nil {
		return err
	}
	revoked := map[string]bool{}
	ended := map[ticketKey]bool{}
	for {
		tickets := s.knownTickets()
		i := slices.IndexFunc(tickets, func(t *ticket) bool { return !ended[t.key()] })
		if i < 0 {
			return nil
		}
		t := tickets[i]
		if !revoked[t.proof()] {
			x.Conceal(t.AccessToken, t.RefreshToken)
			if err := s.shoppers.service.logout(ctx, x, t); err != nil {
				return err
			}
			revoked[t.proof()] = true
		}
		s.shoppers.renewals.end(t)
		ended[t.key()] = true
	}
}

// knownTickets returns what the session holds, what it was restored from, and what
// came before or after either. A renewal is not known to revoke the old token.
func (s *Session) knownTickets() []*ticket {
	renewals := s.shoppers.renewals
	return append(renewals.lineage(s.current()), renewals.lineage(s.opened)...)
}
