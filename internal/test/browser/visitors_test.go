//go:build integration

package browser

import (
	"os"
	"syscall"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const (
	jacket = "1 × Trail Jacket"
	beanie = "1 × Wool Beanie"
	socks  = "1 × Wool Trail Socks"
)

func TestTwoVisitorsAndTwoTabs(t *testing.T) {
	s := startSite(t)
	bob := s.newVisitor()
	bob.add("wool-socks")

	left := s.newVisitor()
	right := left.anotherTab()
	left.openProduct("trail-jacket")
	right.openProduct("wool-beanie")
	s.raceTwoAdds(left.clicker(addButton), right.clicker(addButton))
	left.waitForText("Your basket")
	right.waitForText("Your basket")

	assert.ElementsMatch(t, []string{jacket, beanie}, left.basket())
	assert.ElementsMatch(t, []string{jacket, beanie}, right.basket())
	assert.Equal(t, []string{socks}, bob.basket())
	assert.Empty(t, run(left, chromedp.Evaluate[string](`document.cookie`)), "scripts cannot read the session")

	bob.click("Remove")
	assert.Empty(t, bob.basket())
	assert.Len(t, left.basket(), 2)
}

func TestADoubleClickAddsOnce(t *testing.T) {
	s := startSite(t)
	ann := s.newVisitor()
	// The first is a new visitor's, and the second finds a basket.
	for _, product := range []string{"trail-jacket", "wool-beanie"} {
		ann.openProduct(product)
		click := ann.clicker(addButton)
		s.raceTwoAdds(click, click)
		ann.waitForText("Your basket")
	}
	assert.Equal(t, []string{jacket, beanie}, ann.basket())
}

func TestGoingBackToAddAnother(t *testing.T) {
	ann := startSite(t).newVisitor()
	ann.add("wool-beanie")
	ann.add("trail-jacket")
	run(ann, chromedp.Evaluate[chromedp.Void](`history.back()`))
	ann.waitFor(`location.pathname == "/product/trail-jacket" && document.body.innerText.includes("Basket (2)")`)
	ann.click(addButton)
	assert.Equal(t, []string{beanie, jacket, jacket}, ann.basket())
}

func TestARestartSignsNobodyOut(t *testing.T) {
	s := startSite(t)
	ann := s.newVisitor()
	ann.add("trail-jacket")
	ann.signIn("fake-password")
	bob := s.newVisitor()
	bob.add("wool-beanie")

	for _, signal := range []os.Signal{os.Interrupt, syscall.SIGTERM, os.Kill} {
		err := s.stop(signal)
		if signal != os.Kill {
			require.NoError(t, err, "after %v", signal)
		}
		s.start()
		assert.Equal(t, []string{jacket}, ann.basket())
		assert.Contains(t, ann.text(), "You are signed in")
		assert.Equal(t, []string{beanie}, bob.basket())
	}
	ann.click("Sign out")
	assert.Empty(t, ann.basket())
}
