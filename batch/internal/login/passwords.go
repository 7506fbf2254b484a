package login

import (
	"fmt"
	"maps"
	"sync"
	"time"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/internal/base/tokencache"
)

const (
	// A password that has worked this lately is not taken to be wrong, where a missing
	// permission would explain a refusal.
	trustTime = time.Minute
	// One that is denied so many permissions is.
	maxDeniedScopes = 3
)

// passwords remembers those that the API has refused, since a few more tries can
// lock their users out. Each is held as one that a token endpoint has refused.
type passwords struct {
	mu    sync.Mutex
	known map[GrantHash]*password
	swept time.Time
}

type password struct {
	accepted time.Time
	hold     tokencache.Hold
	// denied holds it back only from the scopes for which it was refused in words that
	// serve for a missing permission too.
	denied map[string]*tokencache.Hold
}

func isPassword(g auth.Grant) bool { return g.Token == "" && g.User != "" }

// with calls use for what is known of a grant, if that is a password.
func (p *passwords) with(g auth.Grant, use func(*password)) {
	if !isPassword(g) {
		return
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	if time.Since(p.swept) > trustTime {
		p.swept = time.Now()
		maps.DeleteFunc(p.known, func(_ GrantHash, known *password) bool { return known.stale() })
	}
	if p.known == nil {
		p.known = map[GrantHash]*password{}
	}
	key := HashOf(g)
	if p.known[key] == nil {
		p.known[key] = &password{}
	}
	use(p.known[key])
}

func (p *password) stale() bool {
	maps.DeleteFunc(p.denied, func(_ string, h *tokencache.Hold) bool { return h.Stale() })
	return !p.trusted() && p.hold.Stale() && len(p.denied) == 0
}

func (p *password) trusted() bool { return time.Since(p.accepted) < trustTime }

// check returns an error for a password that must not be sent yet.
func (p *passwords) check(g auth.Grant) (err error) {
	p.with(g, func(known *password) { err = known.hold.Err() })
	if err != nil {
		return fmt.Errorf("the password was refused: %w", err)
	}
	return nil
}

// checkScopes returns an error if the password is held back from all these scopes.
func (p *passwords) checkScopes(g auth.Grant, scopes func() []string) (err error) {
	p.with(g, func(known *password) {
		if len(known.denied) == 0 {
			return
		}
		for _, scope := range scopes() {
			if known.denied[scope] == nil {
				err = nil
				return
			}
			err = known.denied[scope].Err()
			if err == nil {
				return
			}
		}
	})
	if err != nil {
		return fmt.Errorf("the password is wrong, or its user lacks a permission: %w", err)
	}
	return nil
}

func (p *passwords) accepted(g auth.Grant) {
	p.with(g, func(known *password) { *known = password{accepted: time.Now()} })
}

func (p *passwords) refused(g auth.Grant, refusal error) {
	p.with(g, func(known *password) { hold(&known.hold, refusal) })
}

func (p *passwords) denied(g auth.Grant, scope string, refusal error) {
	p.with(g, func(known *password) {
		if known.trusted() {
			return
		}
		if known.denied == nil {
			known.denied = map[string]*tokencache.Hold{}
		}
		if known.denied[scope] == nil {
			known.denied[scope] = &tokencache.Hold{}
		}
		hold(known.denied[scope], refusal)
		if len(known.denied) >= maxDeniedScopes {
			hold(&known.hold, refusal)
		}
	})
}

func hold(h *tokencache.Hold, refusal error) {
	_ = h.Note(tokencache.Refusal(refusal)) // it hands the refusal back
}
