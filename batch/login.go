package batch

import (
	"context"
	"maps"
	"slices"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/batch/internal/transport"
)

// This file gets the items of a flight their users' grants.

// login is one identity's grant for one flight.
type login struct {
	grant   auth.Grant
	print   transport.Print
	failure verdict // has an error if there is no grant
}

func (f *flight) failedLogin(u *unit) *login {
	for _, it := range u.Value {
		if it.login.failure.err != nil {
			return it.login
		}
	}
	return nil
}

// logIn gets each item a grant, asking each identity once.
func (f *flight) logIn(ctx context.Context) {
	known := map[any]*login{}
	for _, u := range f.units {
		for _, it := range u.Value {
			it.login = f.loginOf(ctx, it, known)
		}
	}
}

func (f *flight) loginOf(ctx context.Context, it *item, known map[any]*login) *login {
	key := it.who.same()
	if it.caller != nil {
		if it.caller.ctx.Err() != nil { // its caller may not have said so yet
			return &login{failure: unsent(callEnded(it.caller.ctx))}
		}
		// Its credentials may depend on its context, so only an equal grant shows
		// that it is the same user as another.
		if key = it.caller.print; known[key] == nil {
			key = it
		}
	}
	if known[key] != nil {
		return known[key]
	}
	ctx, cancel := it.caller.within(ctx)
	defer cancel()
	l := &login{}
	if l.grant, l.failure = f.conn.grant(ctx, it.who, f.carriedSecrets); l.failure.err == nil {
		l.print = transport.PrintOf(l.grant)
		known[l.print] = l
	}
	known[key], f.logins = l, append(f.logins, l)
	return l
}

// asItsUser returns the item as it must be sent to run as its own user in this
// request. If it returns nil, the item waits for another request, unless it has
// been given a failed login.
func (f *flight) asItsUser(it *item) *driver.Item {
	if it.login.print == f.own.print {
		return &it.wire
	}
	var err error
	wire := new(it.wire)
	switch {
	case f.mayJoin(it):
		err = f.client.sharer.AuthorizeItem(wire, it.login.grant)
	case len(f.sent) > 0:
		return nil
	default: // the request's user is that of another member of its group
		err = f.client.unsupported("an Atomic group of these users")
	}
	if err != nil {
		it.login = &login{failure: unusable(f.secrets().Error(asInvalid(err)))}
		return nil
	}
	return wire
}

// mayJoin reports whether an item would run as its own user, and as nothing else,
// in another user's request.
func (f *flight) mayJoin(it *item) bool {
	lacks := func(name string) bool { return it.login.grant.Header[name] == nil }
	return f.client.sharer != nil && !it.ownToken() && !slices.ContainsFunc(slices.Collect(maps.Keys(f.grant.Header)), lacks)
}

// share returns what the failure of the whole request means for an item in it. If
// the request's user was refused, the items of other users have not been tried.
func (f *flight) share(it *item, envelope verdict) verdict {
	if envelope.personal && envelope.outcome == NotApplied && it.login.print != f.own.print {
		return heldBack()
	}
	return envelope
}

// renewTokens renews each refused token, once for an item. It does so even when
// no attempt is left, or the next batch would meet the same refusal.
func (f *flight) renewTokens(ctx context.Context) {
	type asker struct {
		who   any
		print transport.Print
	}
	var renewals map[asker]renewal
	for i, u := range f.units {
		for _, it := range u.Value {
			if !f.aboard[i] || !it.verdict.expired {
				continue
			}
			key := asker{it.who.same(), it.login.print}
			r, asked := renewals[key]
			switch {
			case it.renewed:
				r = renewal{}
			case !asked:
				if r = f.renew(ctx, it); renewals == nil {
					renewals = map[asker]renewal{}
				}
				// One that ended with a caller's context says nothing to the others.
				if it.caller == nil || it.caller.ctx.Err() == nil {
					renewals[key] = r
				}
			}
			it.verdict, it.renewed = r.applyTo(it.verdict), true
		}
	}
}

func (f *flight) renew(ctx context.Context, it *item) renewal {
	ctx, cancel := it.caller.within(ctx)
	defer cancel()
	return f.conn.renew(ctx, it.who, it.login.grant, f.secrets())
}

// within returns a context with the values and the deadline of a coalesced call,
// which ends with that of its request. For any other item c is nil, and the
// request's context is the caller's own.
func (c *caller) within(request context.Context) (context.Context, context.CancelFunc) {
	if c == nil {
		return request, func() {}
	}
	ctx, cancel := context.WithCancel(c.ctx)
	stop := context.AfterFunc(request, cancel)
	return ctx, func() { stop(); cancel() }
}

// carriedSecrets returns the grants of all the flight's users, and what its
// items bring along. It reads only what never changes, so it may be called after
// the flight has landed.
func (f *flight) carriedSecrets() []string {
	var all []string
	for _, l := range f.logins {
		all = append(all, transport.SecretsOf(l.grant)...)
	}
	for _, u := range f.units {
		for _, it := range u.Value {
			all = append(all, it.secrets()...)
		}
	}
	return all
}
