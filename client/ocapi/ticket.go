package ocapi

import (
	"cmp"
	"time"

	"golang.org/x/oauth2"
)

const sessionVersion = 1

// ticket is the state of a session, and as JSON its saved form. One that a session
// holds is never changed.
type ticket struct {
	Version      int       `json:"version"`
	Service      string    `json:"service"`
	Site         string    `json:"site"`
	CustomerID   string    `json:"customer_id"`
	Registered   bool      `json:"registered"`
	USID         string    `json:"usid,omitempty"`
	AccessToken  string    `json:"access_token"`
	RefreshToken string    `json:"refresh_token,omitempty"`
	Issued       time.Time `json:"issued"`
	Expires      time.Time `json:"expires"`

	// Not every text of version 1 has these, and not every reader knows them. A new
	// version would sign visitors out while two releases run side by side.
	RefreshExpires time.Time `json:"refresh_expires,omitzero"`
	DoNotTrack     bool      `json:"do_not_track,omitempty"`
}

func (t *ticket) token() *oauth2.Token {
	return &oauth2.Token{AccessToken: t.AccessToken, RefreshToken: t.RefreshToken, Expiry: t.Expires}
}

func (t *ticket) expired() bool { return !time.Now().Before(t.Expires) }

// proof returns the token with which the ticket is renewed.
func (t *ticket) proof() string { return cmp.Or(t.RefreshToken, t.AccessToken) }

// withTokensOf returns the ticket as a renewal leaves it.
func (t *ticket) withTokensOf(fresh *ticket) *ticket {
	next := *t
	next.AccessToken = fresh.AccessToken
	next.Issued = fresh.Issued
	next.Expires = fresh.Expires
	next.RefreshToken = cmp.Or(fresh.RefreshToken, t.RefreshToken)
	if !fresh.RefreshExpires.IsZero() {
		next.RefreshExpires = fresh.RefreshExpires
	}
	return &next
}

// ticketKey is the same for the copies of a ticket. It holds the tokens, so that
// only who has them can learn what replaced them.
type ticketKey struct{ access, refresh string }

func (t *ticket) key() ticketKey { return ticketKey{t.AccessToken, t.RefreshToken} }
