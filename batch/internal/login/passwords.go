package login

import (
	"fmt"
	"maps"
	"sync"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/internal/base/tokencache"
)

// passwords remembers those that the API has refused, since a few more tries can
// lock their users out. Each is held as one that a token endpoint has refused.
type passwords struct {
	mu    sync.Mutex
	holds map[GrantHash]*tokencache.Hold
}

func isPassword(g auth.Grant) bool { return g.Token == "" && g.User != "" }

// check returns an error for a password that must not be sent yet.
func (p *passwords) check(g auth.Grant) error {
	if !isPassword(g) {
		return nil
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	hold := p.holds[HashOf(g)]
	if hold == nil {
		return nil
	}
	if err := hold.Err(); err != nil {
		return fmt.Errorf("the password was refused: %w", err)
	}
	return nil
}

func (p *passwords) accepted(g auth.Grant) {
	if !isPassword(g) {
		return
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	delete(p.holds, HashOf(g))
}

func (p *passwords) refused(g auth.Grant, refusal error) {
	if !isPassword(g) {
		return
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	maps.DeleteFunc(p.holds, func(_ GrantHash, h *tokencache.Hold) bool { return h.Stale() })
	if p.holds == nil {
		p.holds = map[GrantHash]*tokencache.Hold{}
	}
	key := HashOf(g)
	if p.holds[key] == nil {
		p.holds[key] = &tokencache.Hold{}
	}
	_ = p.holds[key].Note(tokencache.Refusal(refusal)) // it hands the refusal back
}
