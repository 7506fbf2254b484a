//go:build worlds

package worlds_test

import (
	"fmt"
	"time"

	"github.com/onecall/onecall/internal/test/simserver"
)

const (
	quick = 50 * time.Millisecond
	// slow is over the 5 s from which a failure may be taken for a cut-off, and
	// under the longest deadline, so that some callers see it.
	slow = 8 * time.Second
	// proxyRetryAfter is what Cloudflare sends.
	proxyRetryAfter = time.Minute
	loginRetryAfter = 5 * time.Second
)

// kind is a way for one request to fail.
type kind struct {
	name string
	fate simserver.Fate
	// login means that token requests meet it, and batches do not.
	login bool
}

func (k kind) isSlow() bool { return k.fate.After == slow || k.fate.Hang }

func kinds() []kind {
	var all []kind
	for _, status := range []int{500, 502, 503, 504, 520, 524} {
		for _, after := range []time.Duration{quick, slow} {
			all = append(all, page(status, after, 0), page(status, after, proxyRetryAfter))
		}
	}
	return append(all,
		page(521, quick, proxyRetryAfter),
		page(522, slow, proxyRetryAfter),
		kind{name: "refused", fate: simserver.Fate{Refuse: true, After: quick}},
		kind{name: "cut-quick", fate: simserver.Fate{Cut: true, After: quick}},
		kind{name: "cut-slow", fate: simserver.Fate{Cut: true, After: slow}},
		kind{name: "hang", fate: simserver.Fate{Hang: true}},
		ofLogin(page(500, quick, 0)),
		ofLogin(page(503, quick, loginRetryAfter)),
		ofLogin(page(504, slow, 0)),
		ofLogin(kind{name: "refused", fate: simserver.Fate{Refuse: true, After: quick}}),
		ofLogin(kind{name: "slow", fate: simserver.Fate{After: slow}}),
		ofLogin(kind{name: "hang", fate: simserver.Fate{Hang: true}}),
	)
}

func page(status int, after, retryAfter time.Duration) kind {
	name := fmt.Sprintf("%d-quick", status)
	if after == slow {
		name = fmt.Sprintf("%d-slow", status)
	}
	if retryAfter > 0 {
		name += "-retryafter"
	}
	return kind{name: name, fate: simserver.Fate{Status: status, After: after, RetryAfter: retryAfter}}
}

func ofLogin(k kind) kind {
	k.name = "login-" + k.name
	k.login = true
	return k
}
