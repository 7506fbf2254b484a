//go:build worlds

package worlds_test

import (
	"strings"
	"time"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/client/shoprenter"
	"github.com/onecall/onecall/internal/test/scene"
	"github.com/onecall/onecall/internal/test/simserver"
)

const (
	latency     = 200 * time.Millisecond
	httpTimeout = 30 * time.Second
	// maxAttempts is the client's default.
	maxAttempts = 5
	// faultyCaller names the job whose requests fail in the pattern "one-caller".
	faultyCaller = "faulty"
)

// pattern says which requests fail. One of percent, burst, oneCaller, maxItems
// and cutOff is set.
type pattern struct {
	name      string
	percent   int
	burst     time.Duration
	oneCaller bool
	maxItems  int
	// cutOff is how long the proxy waits for a server that takes perItem for each item.
	cutOff, perItem time.Duration
}

// isLimit reports whether a request fails for being too large.
func (p pattern) isLimit() bool { return p.maxItems > 0 || p.cutOff > 0 }

var patterns = []pattern{
	{name: "random-1", percent: 1},
	{name: "random-5", percent: 5},
	{name: "random-10", percent: 10},
	{name: "random-30", percent: 30},
	{name: "bursts-1s", burst: time.Second},
	{name: "bursts-5s", burst: 5 * time.Second},
	{name: "bursts-30s", burst: 30 * time.Second},
	{name: "one-caller", oneCaller: true},
	{name: "above-size", maxItems: 12},
	{name: "above-duration", cutOff: 25 * time.Second, perItem: 2 * time.Second},
}

type world struct {
	kind
	pattern
	vendor scene.Vendor
}

func (w world) String() string {
	return strings.Join([]string{w.vendor.Name, w.kind.name, w.pattern.name}, "/")
}

// worldsOf returns every world of those patterns that can happen.
func worldsOf(patterns ...pattern) []world {
	var all []world
	for _, v := range []scene.Vendor{scene.OCAPI, scene.Shoprenter} {
		for _, k := range kinds() {
			for _, p := range patterns {
				w := world{k, p, v}
				if w.canHappen() {
					all = append(all, w)
				}
			}
		}
	}
	return all
}

func (w world) canHappen() bool {
	switch {
	case w.login:
		// A login has no size, and a run has too few for a small share to strike one.
		return !w.isLimit() && (w.percent == 0 || w.percent >= 10)
	case w.fate.Refuse:
		// A connection is refused before anyone knows what it would carry.
		return !w.isLimit() && !w.oneCaller
	case w.cutOff > 0:
		return w.isSlow()
	}
	return true
}

func (w world) isSerial() bool { return w.vendor.Name == scene.Shoprenter.Name }

// newLogin returns credentials that ask the login service.
func (w world) newLogin() auth.Credentials {
	if w.isSerial() {
		return shoprenter.ClientCredentials("client-id", "client-secret")
	}
	return ocapi.ClientCredentials("client-id", "client-secret")
}

// users returns the credentials of the faulty caller, and of all the others. A
// baseline shares them as the client does, so only the client differs.
func (w world) users() (faulty, others auth.Credentials) {
	token := auth.Token("a-fixed-token")
	switch {
	case !w.login:
		return token, token
	case w.oneCaller:
		return w.newLogin(), token
	}
	return token, w.newLogin()
}

// server returns the world's server, for work of so many items.
func (w world) server(items int, byChance func(simserver.Request) bool) simserver.Config {
	f := &faults{world: w, items: items, byChance: byChance}
	return simserver.Config{
		Latency:     latency,
		PerItem:     w.perItem,
		Timeout:     httpTimeout,
		Serial:      w.isSerial(),
		Decide:      f.decide,
		DecideLogin: f.decideLogin,
	}
}
