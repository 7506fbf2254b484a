package batch

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/batch/internal/cache"
	"github.com/onecall/onecall/batch/internal/judge"
	"github.com/onecall/onecall/batch/internal/login"
	"github.com/onecall/onecall/batch/internal/sched"
)

// itemPayload is a request that carries items. It owns their attempts until it has
// finished its slot.
type itemPayload struct {
	request
	client *Client
	units  []*unit

	grants   []*userGrant
	ownGrant *userGrant // the request's: that of its first item
	onWire   []*item    // in the order of the wire
	chunk    driver.Chunk
	// duplicates holds the reads that are not sent, each with the equal one that is.
	duplicates map[*item]*item
	dedupKeys  map[dedupKey]*item

	answers  []driver.Answer
	complete bool // the answers are all that the server has to say
	blamed   int
	writes   *cache.Write // set while the cache is told of writes under way
}

// dedupKey is the same for reads that one answer serves.
type dedupKey struct {
	read  string
	grant login.GrantHash
}

func (c *Client) newItemPayload(s *slot, deadline time.Time) *itemPayload {
	p := &itemPayload{request: request{conn: c.conn, slot: s, deadline: deadline, items: s.Items()}, client: c, units: s.Units()}
	p.carried = p.carriedSecrets
	p.leaving = p.markSent
	return p
}

// finish is finishSlot for items. A panic goes to their callers.
func (p *itemPayload) finish(body func() []judge.Decision) {
	finishSlot(p.slot, body, func(crashed *crash) {
		p.endWrites(true)
		for _, u := range p.units {
			for _, it := range u.Value {
				it.attempt.crash = crashed
			}
		}
	})
}

// attemptAll makes one attempt, and returns the decision on each unit.
func (p *itemPayload) attemptAll(ctx context.Context) []judge.Decision {
	whole := p.run(ctx, p)
	if p.sent {
		p.judgeItems(whole)
	}
	p.endWrites(false)
	p.forgetRefused()
	if whole.server.RetryAfter > 0 {
		p.client.fetches.holdAll()
	}
	if p.sent {
		p.renewTokens(ctx)
	}
	if p.deniedAccess() {
		p.noteDenial(whole)
	}

	decisions := make([]judge.Decision, len(p.units))
	for i, u := range p.units {
		if !p.sent || !p.included[i] {
			j := p.leftBehind(i, whole)
			if j.Again() == judge.Untried {
				decisions[i] = j.Decision
				continue
			}
			for _, it := range u.Value {
				it.attempt.begin()
				it.decide(j)
			}
		}
		decisions[i] = decideUnit(u)
		if first := u.Value[0]; first.fetch != nil {
			first.fetch.attempted(&first.attempt)
		}
	}
	return decisions
}

// leftBehind judges a unit that was not sent.
func (p *itemPayload) leftBehind(i int, whole judged) judged {
	if p.cancelled || p.included == nil {
		return whole
	}
	if p.included[i] {
		return p.asSeenBy(p.units[i].Value[0], whole)
	}
	if failed := failedGrant(p.units[i]); failed != nil {
		return failed.failure
	}
	return heldBack()
}

func decideUnit(u *unit) judge.Decision {
	var few [4]judge.Decision // spares most units an allocation
	members := few[:0]
	traits := judge.Traits{Repeatable: u.Risk != sched.Once}
	for _, it := range u.Value {
		members = append(members, it.attempt.Decision)
		traits.OwnUser = traits.OwnUser || it.ownUser
	}
	return judge.Unit(members, traits)
}

func (p *itemPayload) load(ctx context.Context) (*driver.Request, judged) {
	p.logIn(ctx, func() { p.getGrants(ctx) })
	recalled := p.slot.Recalled()
	p.included = make([]bool, len(p.units))
	p.chunk = driver.Chunk{Ordered: p.slot.Ordered}
	for i, u := range p.units {
		if recalled[i] || failedGrant(u) != nil {
			continue
		}
		if len(p.onWire) == 0 {
			first := u.Value[0]
			p.ownGrant = first.attempt.grant
			p.grant = p.ownGrant.grant
			p.clientsUser = first.user == nil
		}
		p.included[i] = p.include(u)
	}
	if len(p.onWire) == 0 {
		if failed := failedGrant(p.units[0]); failed != nil {
			return nil, failed.failure
		}
		return nil, heldBack()
	}

	if denied := p.checkDenied(); denied.err != nil {
		return nil, denied
	}

	p.readOnly = !slices.ContainsFunc(p.onWire, (*item).writes)
	p.beginWrites()
	p.items = len(p.onWire)
	p.reuser, _ = p.client.driver.(bodyReuser)
	req, err := p.client.driver.Encode(p.chunk)
	switch {
	case err == nil:
		return req, judged{}
	case errors.Is(err, ErrTooLarge):
		return nil, notSent(judge.TooLarge, p.secrets().Error(err))
	case errors.Is(err, ErrInvalid):
		return nil, notSent(judge.BadItem, p.secrets().Error(err))
	}
	return nil, notSent(judge.BadRequest, p.secrets().Error(err))
}

// include puts a unit into the request, unless it cannot run there as its own user.
func (p *itemPayload) include(u *unit) bool {
	start := len(p.chunk.Items)
	for _, it := range u.Value {
		wire := p.asItsUser(it)
		if wire == nil {
			p.chunk.Items = p.chunk.Items[:start]
			return false
		}
		p.chunk.Items = append(p.chunk.Items, wire)
	}

	first := u.Value[0]
	p.attempt = max(p.attempt, first.attempt.number+1)
	if first.caller != nil {
		p.callers = append(p.callers, first.caller.ctx)
	}
	if u.DedupKey != "" && p.joinEqualRead(first, u.DedupKey) {
		p.chunk.Items = p.chunk.Items[:start]
	} else {
		p.onWire = append(p.onWire, u.Value...)
	}
	return true
}

// joinEqualRead reports whether the request holds an equal read already, whose
// answer will then serve the item too.
func (p *itemPayload) joinEqualRead(it *item, read string) bool {
	if p.dedupKeys == nil {
		p.dedupKeys = map[dedupKey]*item{}
		p.duplicates = map[*item]*item{}
	}
	key := dedupKey{read, it.attempt.grant.hash}
	original, found := p.dedupKeys[key]
	if found {
		p.duplicates[it] = original
	} else {
		p.dedupKeys[key] = it
	}
	return found
}
