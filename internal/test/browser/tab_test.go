//go:build integration

package browser

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/require"
)

// patience only ends a test that would otherwise hang.
const patience = time.Minute

type tab struct {
	t    *testing.T
	site *site
	ctx  context.Context
}

// newVisitor starts a browser with an empty profile, and returns its first tab.
func (s *site) newVisitor() *tab {
	path, err := exec.LookPath("chromium")
	require.NoError(s.t, err, "make integration installs chromium")
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(path),
		chromedp.StartTimeout(patience),
		chromedp.DisableGPU,
		chromedp.Flag("no-sandbox", os.Geteuid() == 0), // as root it does not start otherwise
		chromedp.Flag("disable-background-networking", true),
		chromedp.Flag("disable-component-update", true),
		chromedp.Flag("disable-quic", true),
		chromedp.Flag("no-proxy-server", true),
		// Some of its services ignore the flags above. This leaves them no host to call.
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"),
	)
	allocator, cancel := chromedp.NewExecAllocator(context.Background(), options...)
	s.t.Cleanup(cancel)
	return s.newTab(allocator)
}

func (s *site) newTab(parent context.Context) *tab {
	ctx, cancel := chromedp.NewContext(parent)
	s.t.Cleanup(cancel)
	require.NoError(s.t, chromedp.Do(ctx))
	return &tab{t: s.t, site: s, ctx: ctx}
}

// anotherTab shares this one's cookies.
func (b *tab) anotherTab() *tab { return b.site.newTab(b.ctx) }

func run[T any](b *tab, action chromedp.Action[T]) T {
	b.t.Helper()
	ctx, cancel := context.WithTimeout(b.ctx, patience)
	defer cancel()
	result, err := chromedp.Run(ctx, action)
	require.NoError(b.t, err)
	return result
}

func (b *tab) open(path string) { run(b, chromedp.Navigate(b.site.url+path)) }

func (b *tab) text() string { return run(b, chromedp.Evaluate[string](`document.body.innerText`)) }

// openUntil reloads until the page has the text. On a busy machine a section may miss its time.
func (b *tab) openUntil(path, text string) {
	b.t.Helper()
	ctx, cancel := context.WithTimeout(b.ctx, patience)
	defer cancel()
	for {
		b.open(path)
		shown := b.text()
		if strings.Contains(shown, text) {
			return
		}
		require.NoError(b.t, ctx.Err(), "%s never showed %q:\n%s", path, text, shown)
		time.Sleep(200 * time.Millisecond)
	}
}

// waitFor polls a condition across navigations, during which asking fails.
func (b *tab) waitFor(condition string) {
	b.t.Helper()
	ctx, cancel := context.WithTimeout(b.ctx, patience)
	defer cancel()
	for {
		met, err := chromedp.Run(ctx, chromedp.Evaluate[bool](`document.readyState == "complete" && `+condition))
		if met {
			return
		}
		require.NoError(b.t, ctx.Err(), "waiting for %s: %v", condition, err)
		time.Sleep(50 * time.Millisecond)
	}
}

func (b *tab) waitForText(text string) {
	b.t.Helper()
	b.waitFor(fmt.Sprintf(`document.body.innerText.includes(%q)`, text))
}

// clicker finds a link or a button, and returns what clicks there without waiting for a page.
func (b *tab) clicker(label string) func() {
	centre := run(b, chromedp.Evaluate[[2]float64](fmt.Sprintf(`{
		const element = [...document.querySelectorAll("a, button")].find(e => e.innerText == %q);
		element.scrollIntoView({block: "center"});
		const box = element.getBoundingClientRect();
		[box.x + box.width / 2, box.y + box.height / 2];
	}`, label)))
	return func() { run(b, chromedp.MouseClickXY(centre[0], centre[1])) }
}

// click waits for the next page.
func (b *tab) click(label string) {
	run(b, chromedp.Evaluate[chromedp.Void](`window.oldPage = true`))
	b.clicker(label)()
	b.waitFor(`!window.oldPage`)
}

const addButton = "Add to basket"

func (b *tab) openProduct(id string) { b.openUntil("/product/"+id, addButton) }

func (b *tab) add(id string) {
	b.openProduct(id)
	b.click(addButton)
}

func (b *tab) signIn(password string) {
	b.open("/basket")
	run(b, chromedp.SendKeys(chromedp.CSS("[name=login]"), "fake-user"))
	run(b, chromedp.SendKeys(chromedp.CSS("[name=password]"), password))
	b.click("Sign in")
}

func (b *tab) basket() []string {
	b.openUntil("/basket", "Basket (")
	return run(b, chromedp.Evaluate[[]string](`[...document.querySelectorAll("td:first-child")].map(cell => cell.innerText)`))
}
