package drivertest

import (
	"context"
	"fmt"
	"net/http"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"golang.org/x/oauth2"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/internal/test/pagedlist"
)

// A token starts with a mark, followed by the digit of its user.
const tokenMark = "tokenof"

const tokenLife = time.Hour

func tokenOf(user int, serial int64) string { return fmt.Sprintf("%s%d-%08d", tokenMark, user, serial) }

func nameOf(user int) string { return fmt.Sprint("user", user) }

// user returns credentials that renew, and whose tokens say whose they are.
func user(srv *fake.Server, n int) auth.Credentials {
	var serial atomic.Int64
	return auth.Renewing(func(context.Context) (*oauth2.Token, error) {
		token := tokenOf(n, serial.Add(1))
		srv.Tokens.Add(token)
		return &oauth2.Token{AccessToken: token, Expiry: time.Now().Add(tokenLife)}, nil
	})
}

// userOf names the user of a part's own token, or else of its request's. It is
// empty if neither shows a token in its query or a header.
func userOf(part *http.Request) string {
	for _, r := range []*http.Request{part, fake.Outer(part)} {
		texts := []string{r.URL.RawQuery}
		for _, values := range r.Header {
			texts = append(texts, values...)
		}
		for _, text := range texts {
			if _, rest, _ := strings.Cut(text, tokenMark); rest != "" {
				return "user" + rest[:1]
			}
		}
	}
	return ""
}

// runs is a handler that notes as whom each item ran, and says so in its answer.
type runs struct {
	shelf *shelf // nil unless there are visitors

	mu    sync.Mutex
	users map[string][]string // by key
}

func (h *runs) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	got := thingOf(r)
	got.User = userOf(r)
	if got.User != "" {
		h.mu.Lock()
		if h.users == nil {
			h.users = map[string][]string{}
		}
		h.users[got.Key] = append(h.users[got.Key], got.User)
		h.mu.Unlock()
	}
	if isOnShelf(r) {
		h.shelf.serve(w, r, got)
	} else if !pagedlist.Serve(w, r, got.User) {
		answer(w, r, got)
	}
}

// audit checks that no item of a job ran as, or got the answer of, another user.
func (h *runs) audit(j *job) error {
	h.mu.Lock()
	defer h.mu.Unlock()
	for _, it := range j.items {
		own := nameOf(it.user)
		for _, name := range h.users[it.key] {
			if name != own {
				return fmt.Errorf("an item ran as %s\n%v", name, it)
			}
		}
		if len(h.users) > 0 && it.succeeded() && it.got.User != own {
			return fmt.Errorf("an item got the answer of %q\n%v", it.got.User, it)
		}
	}
	return nil
}

func (h Harness) identities(t *testing.T) {
	for _, via := range []entry{viaSend, viaStream, viaAll, viaCoalescer} {
		var seen runs
		h.simulate(t, string(via), func(r *rig) {
			shared := &callers{users: []auth.Credentials{user(r.srv, 0), user(r.srv, 1), user(r.srv, 2)}}
			r.connect(shared.users[0])
			shared.client = r.c
			shared.merged = batch.NewCoalescer(r.c, batch.ShareReads())
			defer shared.merged.Close()

			for round := 1; round <= 2; round++ {
				j := &job{via: via, user: 1, items: many(9, write), total: 7, pageSize: 2}
				for i, it := range j.items {
					it.user = (i + 1) % 3
				}
				users := 3
				if via == viaAll {
					j.items = j.items[:1]
					users = 1
				}
				j.run(r.Context(), shared)
				trace(r.srv, j.items)
				for _, err := range []error{j.problem, j.err, j.auditResults(), j.auditProgress(true), seen.audit(j)} {
					equal(r.T, "error", err, nil)
				}
				if len(seen.users) == 0 {
					r.Skip("the token is in neither a query nor a header")
				}
				equal(r.T, "tokens issued", r.srv.Tokens.Issued() >= round*users, true)
				r.srv.Tokens.ExpireAll()
			}
		}, fake.WithHandler(&seen))
	}
}
