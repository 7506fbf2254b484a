package batch

import (
	"context"
	"fmt"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/batch/internal/judge"
	"github.com/onecall/onecall/batch/internal/login"
)

// This file gets the items of a request their users' grants.

// userGrant is one user's grant for one request.
type userGrant struct {
	grant   auth.Grant
	hash    login.GrantHash
	failure judged // has an error if there is no grant
}

func failedGrant(u *unit) *userGrant {
	for _, it := range u.Value {
		if it.attempt.grant.failure.err != nil {
			return it.attempt.grant
		}
	}
	return nil
}

// knownGrants are those that a request has got so far.
type knownGrants struct {
	byUser map[login.UserKey]*userGrant
	byHash map[login.GrantHash]*userGrant
}

// getGrants gets each item a grant, asking each user once.
func (p *itemPayload) getGrants(ctx context.Context) {
	known := knownGrants{byUser: map[login.UserKey]*userGrant{}, byHash: map[login.GrantHash]*userGrant{}}
	for _, u := range p.units {
		for _, it := range u.Value {
			it.attempt.grant = p.grantOf(ctx, it, known)
		}
	}
}

func (p *itemPayload) grantOf(ctx context.Context, it *item, known knownGrants) *userGrant {
	var g *userGrant
	switch {
	case it.caller == nil:
		g = known.byUser[it.user.Key()]
	case it.caller.ctx.Err() != nil: // its caller may not have said so yet
		return &userGrant{failure: notSent(judge.CallerGone, callEnded(it.caller.ctx))}
	default:
		// If its credentials look at its context, only an equal grant shows that it
		// is the same user as another.
		g = known.byHash[it.caller.grantHash]
		if g == nil && !it.caller.personal {
			g = known.byUser[it.user.Key()]
		}
	}
	if g != nil {
		return g
	}

	if it.caller == nil {
		g = p.newGrant(ctx, it)
		known.byUser[it.user.Key()] = g
		return g
	}

	ctx, cancel := it.caller.within(ctx)
	defer cancel()
	watched := &login.Watched{Context: ctx}
	g = p.newGrant(watched, it)
	if g.failure.err == nil {
		known.byHash[g.hash] = g
		if !watched.Personal() {
			known.byUser[it.user.Key()] = g
		}
	}
	return g
}

func (p *itemPayload) newGrant(ctx context.Context, it *item) *userGrant {
	g := &userGrant{}
	g.grant, g.failure = p.conn.grant(ctx, it.user, p.carriedSecrets)
	if g.failure.err == nil {
		g.hash = login.HashOf(g.grant)
	}
	p.grants = append(p.grants, g)
	return g
}

// isGuest reports whether an item runs as another user than its request.
func (p *itemPayload) isGuest(it *item) bool { return it.attempt.grant.hash != p.ownGrant.hash }

// asItsUser returns the item as it must be sent to run as its own user in this
// request. If it returns nil, the item waits for another request, unless it has
// been given a failed grant.
func (p *itemPayload) asItsUser(it *item) *driver.Item {
	if !p.isGuest(it) {
		return &it.wire
	}
	var err error
	wire := new(it.wire)
	switch {
	case p.mayJoin(it):
		err = p.client.sharer.AuthorizeItem(wire, it.attempt.grant.grant)
	case len(p.onWire) > 0:
		return nil
	default: // the request's user is that of another member of its group
		err = p.client.unsupported("an Atomic group of these users")
	}
	if err != nil {
		it.attempt.grant = &userGrant{failure: notSent(judge.LoginRefused, p.secrets().Error(asInvalid(err)))}
		return nil
	}
	return wire
}

// mayJoin reports whether an item would run as its own user, and as nothing else,
// in another user's request.
func (p *itemPayload) mayJoin(it *item) bool {
	if p.client.sharer == nil || it.ownToken() {
		return false
	}
	for name := range p.grant.Header {
		if it.attempt.grant.grant.Header[name] == nil {
			return false // it would inherit the other user's
		}
	}
	return true
}

// asSeenBy returns what a decision means for one item of the request.
func (p *itemPayload) asSeenBy(it *item, j judged) judged {
	if p.isGuest(it) && j.ForGuest() != j.Decision {
		return heldBack()
	}
	return j
}

// renewTokens renews each refused token, once for an item. It does so even when
// no attempt is left, or the next batch would meet the same refusal.
func (p *itemPayload) renewTokens(ctx context.Context) {
	renewals := map[asker]login.Renewal{}
	for i, u := range p.units {
		for _, it := range u.Value {
			if p.included[i] && it.attempt.Again() == judge.WithNewToken {
				p.renewFor(ctx, it, renewals)
			}
		}
	}
}

func (p *itemPayload) renewFor(ctx context.Context, it *item, renewals map[asker]login.Renewal) {
	a := &it.attempt
	grant := a.grant.grant
	var scope string
	if scoped, ok := p.client.driver.(driver.Scoped); ok && grant.Token != "" {
		scope = scoped.Scope(&it.wire)
	}

	var r login.Renewal
	if a.renewed && scope != "" {
		p.conn.login.NoteMissing(grant, scope)
	}
	if !a.renewed && !p.conn.login.IsMissing(grant, scope) {
		r = p.renew(ctx, it, renewals)
	}
	a.judged = a.afterRenewal(r)
	a.renewed = true
	if p.deniedAccess() && r.Err == nil {
		a.Decision = a.AsDeniedAccess()
	}
	if scope != "" && !r.WorthRetrying && r.Err == nil {
		a.err = fmt.Errorf("%w; the token may lack the scope %s, which this operation needs", a.err, scope)
	}
}

// asker is the same for items that one renewal serves.
type asker struct {
	user  login.UserKey
	grant login.GrantHash
}

func (p *itemPayload) renew(ctx context.Context, it *item, renewals map[asker]login.Renewal) login.Renewal {
	key := asker{it.user.Key(), it.attempt.grant.hash}
	if r, asked := renewals[key]; asked {
		return r
	}
	ctx, cancel := it.caller.within(ctx)
	defer cancel()
	r := p.conn.login.Renew(ctx, it.user, it.attempt.grant.grant, p.secrets())
	// One that ended with a caller's context says nothing to the others.
	if it.caller == nil || it.caller.ctx.Err() == nil {
		renewals[key] = r
	}
	return r
}

// carriedSecrets returns the grants of all the request's users, and what its items
// bring along. It reads only what never changes, so it may be called after the
// slot has been finished.
func (p *itemPayload) carriedSecrets() []string {
	var all []string
	for _, g := range p.grants {
		all = append(all, login.SecretsOf(g.grant)...)
	}
	for _, u := range p.units {
		for _, it := range u.Value {
			all = append(all, it.secrets()...)
		}
	}
	return all
}
