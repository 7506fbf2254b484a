package main

import (
	"net/http"
	"net/http/httptest"
	"net/url"
	"regexp"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/ocapi/ocapitest"
)

// browser is a visitor whose requests go to each of the servers in turn.
type browser struct {
	servers []http.Handler
	turn    int
	cookie  *http.Cookie
}

// open follows redirects. It posts the form, if there is one.
func (b *browser) open(path string, form url.Values) string {
	r := httptest.NewRequest(http.MethodGet, path, nil)
	if form != nil {
		r = httptest.NewRequest(http.MethodPost, path, strings.NewReader(form.Encode()))
		r.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	}
	if b.cookie != nil && b.cookie.MaxAge >= 0 {
		r.AddCookie(b.cookie)
	}
	w := httptest.NewRecorder()
	b.turn++
	b.servers[b.turn%len(b.servers)].ServeHTTP(w, r)
	if cookie, err := http.ParseSetCookie(w.Header().Get("Set-Cookie")); err == nil {
		b.cookie = cookie
	}
	if next := w.Header().Get("Location"); next != "" {
		return b.open(next, nil)
	}
	return w.Body.String()
}

func (b *browser) add(product string) string {
	return b.open("/basket/add", url.Values{"product": {product}})
}

func visitors(t *testing.T, test func(t *testing.T, ann, bob *browser)) {
	synctest.Test(t, func(t *testing.T) {
		instance := ocapitest.NewServer(fake.WithoutNetwork(), fake.WithLatency(100*time.Millisecond), fake.WithTokenLifetime(30*time.Minute))
		defer instance.Close()
		require.NoError(t, seed(instance.Store))
		var servers []http.Handler
		for range 2 {
			s, err := newStorefront(instance, make([]byte, 32), 5*time.Millisecond)
			require.NoError(t, err)
			servers = append(servers, s.routes())
		}
		test(t, &browser{servers: servers}, &browser{servers: servers})
	})
}

func inBasket(page string) (names []string) {
	for _, row := range regexp.MustCompile(`<tr><td>([^<]+)`).FindAllStringSubmatch(page, -1) {
		names = append(names, row[1])
	}
	return names
}

func TestASearchTakesTwoRoundTrips(t *testing.T) {
	visitors(t, func(t *testing.T, ann, bob *browser) {
		ann.add("rain-shell")
		var both sync.WaitGroup
		for b, basket := range map[*browser]string{ann: "Basket (1)", bob: "Basket (0)"} {
			b.turn = 0
			both.Go(func() {
				page := b.open("/search?q=trail", nil)
				for _, want := range []string{basket, ">2 round trips<", "Trail Shoes", "9 in stock", "For the way up", "Jackets and shells"} {
					assert.Contains(t, page, want)
				}
				assert.NotContains(t, page, "Beanie")
			})
		}
		both.Wait()
		assert.Nil(t, bob.cookie, "looking needs no session")
	})
}

func TestEachVisitorHasABasket(t *testing.T) {
	visitors(t, func(t *testing.T, ann, bob *browser) {
		ann.add("trail-jacket")
		bob.add("wool-beanie")
		page := ann.add("wool-socks")
		assert.Equal(t, []string{"Trail Jacket", "Wool Trail Socks"}, inBasket(page))
		assert.Contains(t, page, "144.85 EUR")

		item := url.Values{"item": regexp.MustCompile(`name="item" value="([^"]+)`).FindStringSubmatch(page)[1:]}
		assert.Equal(t, []string{"Wool Trail Socks"}, inBasket(ann.open("/basket/remove", item)))
		assert.Equal(t, []string{"Wool Beanie"}, inBasket(bob.open("/basket", nil)))

		bob.cookie.Value = bob.cookie.Value[1:]
		assert.Contains(t, bob.open("/basket", nil), "It is empty")
	})
}

func TestTheBasketLastsWhileTheVisitorStays(t *testing.T) {
	visitors(t, func(t *testing.T, ann, bob *browser) {
		ann.add("trail-jacket")
		bob.add("wool-beanie")
		for range 4 {
			time.Sleep(20 * time.Minute)
			assert.Equal(t, []string{"Trail Jacket"}, inBasket(ann.open("/basket", nil)))
		}
		page := bob.open("/search?q=wool", nil)
		assert.Contains(t, page, notices["expired"])
		assert.Contains(t, page, "Wool Beanie")
		assert.Equal(t, []string{"Rain Shell"}, inBasket(bob.add("rain-shell")))
	})
}

func TestSigningInKeepsTheBasket(t *testing.T) {
	visitors(t, func(t *testing.T, ann, _ *browser) {
		ann.add("trail-jacket")
		assert.Contains(t, ann.open("/login", url.Values{"login": {"fake-user"}, "password": {"mistaken"}}), notices["refused"])
		page := ann.open("/login", url.Values{"login": {"fake-user"}, "password": {"fake-password"}})
		assert.Contains(t, page, "Sign out")
		assert.Equal(t, []string{"Trail Jacket"}, inBasket(page))
		assert.Contains(t, ann.open("/logout", url.Values{}), "It is empty")
	})
}
