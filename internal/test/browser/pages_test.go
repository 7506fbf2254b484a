//go:build integration

package browser

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

var screenshots = flag.String("screenshots", "", "a `folder` for a picture of each page")

const unavailable = "Not available right now"

// inspect checks the page at phone and desktop size.
func (b *tab) inspect(name string) {
	assert.NotRegexp(b.t, `Exception|ocapi|deadline|dial|/dw/`, run(b, chromedp.OuterHTML(chromedp.CSS("html"))), name)
	for _, width := range []int64{360, 1280} {
		run(b, chromedp.EmulateViewport(width, 640))
		overflow := run(b, chromedp.Evaluate[int](`document.documentElement.scrollWidth - document.documentElement.clientWidth`))
		assert.Zero(b.t, overflow, "%s is cut off at %d px", name, width)
		if *screenshots != "" {
			path := filepath.Join(*screenshots, fmt.Sprintf("%s-%d.png", name, width))
			require.NoError(b.t, os.WriteFile(path, run(b, chromedp.FullScreenshot(100)), 0o644))
		}
	}
}

func TestEveryPage(t *testing.T) {
	s := startSite(t)
	ann := s.newVisitor()
	ann.openUntil("/", "Free returns")
	assert.Contains(t, ann.text(), unavailable, "the offer is missing")
	ann.inspect("home")
	ann.openUntil("/search?q=trail", "For the way up")
	ann.inspect("search")
	ann.openUntil("/search?q="+strings.Repeat("w", 80), "Nothing matches")
	ann.inspect("search-empty")
	ann.openUntil("/product/trail-jacket", "Camp Sandals")
	ann.inspect("product")
	ann.openUntil("/product/rain-shell", "Jackets and shells")
	assert.Contains(t, ann.text(), unavailable, "its recommendations never come")
	ann.inspect("product-slow")
	ann.openUntil("/product/nothing", "No such product")
	ann.inspect("product-missing")

	assert.Empty(t, ann.basket())
	ann.inspect("basket-empty")
	for _, product := range []string{"trail-jacket", "wool-socks", "camp-sandals"} {
		ann.add(product)
	}
	assert.Len(t, ann.basket(), 3)
	ann.inspect("basket")
	ann.signIn("mistaken")
	ann.waitForText("The login or the password is wrong")
	ann.inspect("basket-wrong-login")

	s.control("sell-out/wool-socks")
	ann.signIn("fake-password")
	ann.waitForText("could not keep these in your basket: " + socks)
	ann.inspect("basket-not-kept")
	ann.openUntil("/product/wool-socks", "Sold out")
	ann.inspect("product-sold-out")
}

func TestAnOutage(t *testing.T) {
	s := startSite(t)
	ann := s.newVisitor()
	ann.add("trail-jacket")
	ann.openUntil("/product/trail-jacket", "Camp Sandals")

	s.control("down")
	ann.openUntil("/product/trail-jacket", "may be out of date")
	assert.Contains(t, ann.text(), "129.95 EUR")
	assert.NotContains(t, ann.text(), unavailable)
	ann.inspect("down-product-cached")
	ann.click(addButton)
	ann.waitForText("That may not have worked")
	ann.inspect("down-basket")
	for name, path := range map[string]string{"down-home": "/", "down-search": "/search", "down-product": "/product/trail-shoes"} {
		ann.openUntil(path, unavailable)
		ann.inspect(name)
	}

	s.control("up")
	assert.Equal(t, []string{jacket}, ann.basket())
	ann.openProduct("trail-shoes")
}
