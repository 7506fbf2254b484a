package batch

import (
	"net/http"
	"slices"
	"strings"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/batch/internal/judge"
)

// This file is for a vendor that refuses a whole request in the same words for a
// missing permission as for wrong credentials.

// deniedAccess reports whether the reply is such a refusal.
func (r *request) deniedAccess() bool {
	_, scoped := r.conn.service.(driver.Scoped)
	return scoped && r.status() == http.StatusUnauthorized && r.facts.FromVendor && r.facts.Refusal != driver.NotDocumented
}

// scopeOf names the permission that an item needs. Where the driver does not know
// it, each collection is taken to have its own.
func (p *itemPayload) scopeOf(it *item) string {
	if scoped, ok := p.client.driver.(driver.Scoped); ok {
		if scope := scoped.Scope(&it.wire); scope != "" {
			return scope
		}
	}
	collection, _, _ := strings.Cut(strings.TrimPrefix(it.wire.Path, "/"), "/")
	return collection
}

// scopes returns the permissions that the request needs.
func (p *itemPayload) scopes() []string {
	var all []string
	for _, it := range p.onWire {
		all = append(all, p.scopeOf(it))
	}
	slices.Sort(all)
	return slices.Compact(all)
}

// noteDenial tells the login service and the scheduler which permissions a refused
// request needed. The scheduler sends the items of each again by themselves.
func (p *itemPayload) noteDenial(whole judged) {
	if scopes := p.scopes(); len(scopes) == 1 {
		p.conn.login.Denied(p.grant, scopes[0], unwrapEnvelope(whole.err))
	}
	for _, u := range p.units {
		u.Scope = p.scopeOf(u.Value[0])
	}
}

// checkDenied keeps back a request whose password has lately been refused for all
// that it asks. The result has no error if the request may go.
func (p *itemPayload) checkDenied() judged {
	if err := p.conn.login.CheckScopes(p.grant, p.scopes); err != nil {
		return notSent(judge.AccessDenied, tag(err.Error(), err, ErrUnauthorized))
	}
	return judged{}
}
