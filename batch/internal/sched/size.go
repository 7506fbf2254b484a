package sched

import (
	"cmp"
	"time"

	"github.com/onecall/onecall/batch/internal/judge"
)

const (
	// A learnt limit grows by a quarter after so many requests that it held back.
	// The number doubles whenever growing proves wrong, since a request that
	// times out can leave writes in doubt.
	firstTrust, maxTrust = 4, 256
	// It also doubles after this long.
	sizeMemory = 10 * time.Minute
)

// size is how large the client has learnt that a request may be.
type size struct {
	most    room // 0 where nothing has been learnt
	changed time.Time
	trust   int
	good    int
	grown   bool
}

func (z *size) room(cfg *Config) room {
	return room{min(cmp.Or(z.most.items, cfg.MaxItems), cfg.MaxItems), min(cmp.Or(z.most.bytes, cfg.MaxBytes), cfg.MaxBytes)}
}

func (z *size) learn(now time.Time, r Report, sent room, divisible, full bool) {
	switch {
	case (r.TooLarge || r.TooSlow) && divisible:
		if r.TooLarge {
			z.most.bytes = lowered(z.most.bytes, sent.bytes)
		} else {
			z.most.items = lowered(z.most.items, sent.items)
		}
		z.trust = max(z.trust, firstTrust)
		if z.grown {
			z.trust = min(2*z.trust, maxTrust)
		}
		z.changed = now
		z.good = 0
		z.grown = false
	case r.Health == judge.Healthy && full && z.most != room{}:
		z.good++
		if z.good >= z.trust {
			z.grow(now, 4)
		}
	}
}

func lowered(limit, failed int) int {
	half := (failed + 1) / 2
	return min(cmp.Or(limit, half), half)
}

func (z *size) grow(now time.Time, fraction int) {
	for _, limit := range []*int{&z.most.items, &z.most.bytes} {
		*limit += (*limit + fraction - 1) / fraction
	}
	z.changed = now
	z.good = 0
	z.grown = true
}

func (z *size) age(now time.Time, cfg *Config) {
	for z.most != (room{}) {
		if z.most.items >= cfg.MaxItems {
			z.most.items = 0
		}
		if z.most.bytes >= cfg.MaxBytes {
			z.most.bytes = 0
		}
		if z.most == (room{}) {
			*z = size{}
		} else if next := z.changed.Add(sizeMemory); now.After(next) {
			z.grow(next, 1)
		} else {
			return
		}
	}
}
