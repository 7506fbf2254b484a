package main

import (
	"net/http"
	"net/http/cookiejar"
	"net/http/httptest"
	"net/url"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

var siteURL = &url.URL{Scheme: "http", Host: "shop.test"}

// site is storefronts that share a key and a fake, and take requests in turn.
type site struct {
	t         *testing.T
	stateFile string
	shop      *fakeShop
	servers   []http.Handler
	turn      atomic.Int64
}

// withSite runs a test on a simulated clock.
func withSite(t *testing.T, servers int, test func(*testing.T, *site)) {
	synctest.Test(t, func(t *testing.T) {
		s := &site{t: t, stateFile: filepath.Join(t.TempDir(), "fake-shop.json"), servers: make([]http.Handler, servers)}
		s.start()
		test(t, s)
	})
}

// start called again is a restart after a crash, since nothing is closed first.
func (s *site) start() {
	shop, err := startFakeShop(s.stateFile)
	require.NoError(s.t, err)
	s.t.Cleanup(shop.close)
	s.shop = shop
	for i := range s.servers {
		front, err := newStorefront(shop.instance(), make([]byte, keyBytes))
		require.NoError(s.t, err)
		s.t.Cleanup(func() { _ = front.api.Close() })
		s.servers[i] = front.routes()
	}
}

func (s *site) control(action string) {
	w := httptest.NewRecorder()
	s.shop.controls().ServeHTTP(w, httptest.NewRequest(http.MethodPost, "/fake/"+action, nil))
	require.Equal(s.t, http.StatusOK, w.Code)
}

// browser is one visitor. Each call is a tab, and they share the cookies.
type browser struct {
	site *site
	jar  *cookiejar.Jar
}

func (s *site) newBrowser() *browser {
	jar, err := cookiejar.New(nil)
	require.NoError(s.t, err)
	return &browser{site: s, jar: jar}
}

// send posts the form, if there is one.
func (b *browser) send(path string, form url.Values) *httptest.ResponseRecorder {
	r := httptest.NewRequest(http.MethodGet, path, nil)
	if form != nil {
		r = httptest.NewRequest(http.MethodPost, path, strings.NewReader(form.Encode()))
		r.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	}
	for _, cookie := range b.jar.Cookies(siteURL) {
		r.AddCookie(cookie)
	}
	w := httptest.NewRecorder()
	turn := int(b.site.turn.Add(1))
	b.site.servers[turn%len(b.site.servers)].ServeHTTP(w, r)
	b.jar.SetCookies(siteURL, w.Result().Cookies())
	assert.NotRegexp(b.site.t, `Exception|ocapi|deadline|dial|/dw/`, w.Body.String(), "no page shows an error's text")
	return w
}

func (b *browser) get(path string) string { return b.send(path, nil).Body.String() }

// post returns the page that the form leads to.
func (b *browser) post(path string, form url.Values) string {
	return b.get(b.send(path, form).Header().Get("Location"))
}

// addForm returns what the button on a product's page would send.
func (b *browser) addForm(product string) url.Values {
	return url.Values{"product": {product}, "form": matches(`name="form" value="([^"]+)`, b.get("/product/"+product))}
}

func (b *browser) add(product string) string { return b.post("/basket/add", b.addForm(product)) }

// addAtOnce sends each form from a tab of its own, gap after the one before.
func (b *browser) addAtOnce(gap time.Duration, forms ...url.Values) {
	var tabs sync.WaitGroup
	for _, form := range forms {
		tabs.Go(func() { assert.NotContains(b.site.t, b.post("/basket/add", form), `class="notice"`) })
		time.Sleep(gap)
	}
	tabs.Wait()
}

func (b *browser) logIn() string {
	return b.post("/login", url.Values{"login": {"fake-user"}, "password": {"fake-password"}})
}

func (b *browser) basket() []string { return inBasket(b.get("/basket")) }

func inBasket(page string) []string { return matches(`<tr><td>1 × ([^<]+)`, page) }

func itemIDs(page string) []string { return matches(`name="item" value="([^"]+)`, page) }

func matches(pattern, page string) (found []string) {
	for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(page, -1) {
		found = append(found, match[1])
	}
	return found
}

func failedSections(page string) int { return strings.Count(page, `class="failed"`) }

func assertShows(t *testing.T, page string, texts ...string) {
	t.Helper()
	_, body, _ := strings.Cut(page, "</style>")
	for _, text := range texts {
		assert.Contains(t, body, text)
	}
}
