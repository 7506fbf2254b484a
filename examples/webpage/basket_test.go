package main

import (
	"net/url"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestEachVisitorHasABasket(t *testing.T) {
	withSite(t, 2, func(t *testing.T, s *site) {
		ann := s.newBrowser()
		bob := s.newBrowser()
		ann.add("trail-jacket")
		bob.add("wool-beanie")
		page := ann.add("wool-socks")
		assert.Equal(t, []string{"Trail Jacket", "Wool Trail Socks"}, inBasket(page))
		assertShows(t, page, "Total in EUR<th>144.85")

		item := url.Values{"item": itemIDs(page)[:1]}
		for range 2 {
			page = ann.post("/basket/remove", item)
			assert.Equal(t, []string{"Wool Trail Socks"}, inBasket(page))
			assert.NotContains(t, page, noticeFailed)
		}
		assert.Equal(t, []string{"Wool Beanie"}, bob.basket())

		cookies := bob.jar.Cookies(siteURL)
		cookies[0].Value = cookies[0].Value[1:]
		bob.jar.SetCookies(siteURL, cookies)
		assertShows(t, bob.get("/basket"), "It is empty")
	})
}

func TestTabsLoseNothingAndADoubleClickAddsOnce(t *testing.T) {
	for name, arrive := range map[string]func(*browser){
		"new visitor":             func(*browser) {},
		"guest":                   func(b *browser) { b.add("camp-sandals") },
		"customer with no basket": func(b *browser) { b.logIn() },
	} {
		// The gaps put one tab's request at each step of another's.
		for gap := time.Duration(0); gap <= 150*time.Millisecond; gap += 30 * time.Millisecond {
			t.Run(name+"/"+gap.String(), func(t *testing.T) {
				withSite(t, 2, func(t *testing.T, s *site) {
					ann := s.newBrowser()
					arrive(ann)
					want := append(ann.basket(), "Trail Jacket", "Wool Beanie", "Wool Beanie")
					clickedTwice := ann.addForm("trail-jacket")
					ann.addAtOnce(gap, clickedTwice, clickedTwice, ann.addForm("wool-beanie"), ann.addForm("wool-beanie"))
					assert.ElementsMatch(t, want, ann.basket())
					assert.Len(t, ann.jar.Cookies(siteURL), 1)
				})
			})
		}
	}
}

// beginTwoGuests leaves a browser with two cookies, since no page follows the forms.
func beginTwoGuests(t *testing.T, b *browser) {
	var tabs sync.WaitGroup
	for _, form := range []url.Values{b.addForm("trail-jacket"), b.addForm("wool-beanie")} {
		tabs.Go(func() { b.send("/basket/add", form) })
	}
	tabs.Wait()
	require.Len(t, b.jar.Cookies(siteURL), 2)
}

func TestTwoGuestsOutlastAnOutageAndBothSignIn(t *testing.T) {
	withSite(t, 2, func(t *testing.T, s *site) {
		ann := s.newBrowser()
		beginTwoGuests(t, ann)
		s.control("down")
		assert.Empty(t, ann.basket())
		s.control("up")
		assert.ElementsMatch(t, []string{"Trail Jacket", "Wool Beanie"}, inBasket(ann.logIn()))
		assert.Len(t, ann.jar.Cookies(siteURL), 1)
	})
}

func TestAProductThatSellsOutBetweenTwoGuestsIsNamed(t *testing.T) {
	withSite(t, 2, func(t *testing.T, s *site) {
		ann := s.newBrowser()
		beginTwoGuests(t, ann)
		s.control("sell-out/trail-jacket")
		s.control("sell-out/wool-beanie")
		assert.Regexp(t, "(Trail Jacket|Wool Beanie) can no longer be ordered", ann.get("/basket"))
		assert.Len(t, ann.jar.Cookies(siteURL), 1)
	})
}

func TestTheCookieLastsAsLongAsTheSession(t *testing.T) {
	withSite(t, 2, func(t *testing.T, s *site) {
		ann := s.newBrowser()
		bob := s.newBrowser()
		ann.add("trail-jacket")
		cookies := bob.send("/basket/add", bob.addForm("wool-beanie")).Result().Cookies()
		require.Len(t, cookies, 1)
		assert.WithinDuration(t, time.Now().Add(30*time.Minute), cookies[0].Expires, 2*time.Second)

		for range 4 {
			time.Sleep(20 * time.Minute)
			assert.Equal(t, []string{"Trail Jacket"}, ann.basket())
		}
		assert.Empty(t, bob.jar.Cookies(siteURL))
	})
}

func TestASessionThatTheShopHasEnded(t *testing.T) {
	withSite(t, 2, func(t *testing.T, s *site) {
		ann := s.newBrowser()
		bob := s.newBrowser()
		ann.add("trail-jacket")
		bob.add("trail-jacket")
		form := bob.addForm("wool-socks")
		s.shop.server.Tokens.ExpireAll()

		assertShows(t, ann.get("/search?q=wool"), noticeExpired, "Wool Beanie", "Basket (0)")
		assert.Empty(t, ann.jar.Cookies(siteURL))

		page := bob.post("/basket/add", form)
		assertShows(t, page, noticeExpired)
		assert.Equal(t, []string{"Wool Trail Socks"}, inBasket(page))
	})
}

func TestSigningInAndOut(t *testing.T) {
	withSite(t, 2, func(t *testing.T, s *site) {
		ann := s.newBrowser()
		ann.add("trail-jacket")
		assertShows(t, ann.post("/login", url.Values{"login": {"fake-user"}, "password": {"mistaken"}}), noticeWrongLogin)
		page := ann.logIn()
		assertShows(t, page, "Sign out")
		assert.NotContains(t, page, `class="notice"`)
		assert.Equal(t, []string{"Trail Jacket"}, inBasket(page))
		for range 2 {
			page = ann.post("/logout", url.Values{})
			assertShows(t, page, "It is empty")
			assert.NotContains(t, page, `class="notice"`)
		}
	})
}

func TestAGuestsSlowPageDoesNotUndoALogin(t *testing.T) {
	withSite(t, 2, func(t *testing.T, s *site) {
		b := s.newBrowser()
		b.add("wool-socks")
		guests := b.jar.Cookies(siteURL)
		time.Sleep(6 * time.Minute)
		slowTab := s.newBrowser()
		slowTab.jar.SetCookies(siteURL, guests)
		renewed := slowTab.send("/basket", nil).Result().Cookies()
		require.NotEmpty(t, renewed)

		b.logIn()
		b.jar.SetCookies(siteURL, renewed)
		assertShows(t, b.get("/basket"), `action="/logout"`)
		assert.Len(t, b.basket(), 1)
	})
}

func TestSigningInSaysWhatWasNotKept(t *testing.T) {
	withSite(t, 2, func(t *testing.T, s *site) {
		ann := s.newBrowser()
		ann.add("trail-jacket")
		ann.add("wool-socks")
		form := ann.addForm("wool-socks")
		s.control("sell-out/wool-socks")
		page := ann.logIn()
		assertShows(t, page, "Sign out", "could not keep these in your basket: 1 × Wool Trail Socks.")
		assert.Equal(t, []string{"Trail Jacket"}, inBasket(page))
		assertShows(t, ann.post("/basket/add", form), noticeNotForSale)
		assert.NotContains(t, ann.get("/basket?notice=forged"), `class="notice"`)
	})
}

func TestSigningInAfterTheGuestHasEnded(t *testing.T) {
	withSite(t, 2, func(t *testing.T, s *site) {
		ann := s.newBrowser()
		ann.add("trail-jacket")
		s.shop.server.Tokens.ExpireAll()
		assertShows(t, ann.logIn(), "Sign out", "could not bring your basket along")
	})
}

func TestARestartSignsNobodyOut(t *testing.T) {
	withSite(t, 2, func(t *testing.T, s *site) {
		ann := s.newBrowser()
		bob := s.newBrowser()
		bob.add("wool-beanie")
		ann.add("trail-jacket")
		ann.logIn()

		s.start()
		page := bob.add("wool-socks")
		assert.Equal(t, []string{"Wool Beanie", "Wool Trail Socks"}, inBasket(page))
		assert.Equal(t, []string{"Wool Beanie"}, inBasket(bob.post("/basket/remove", url.Values{"item": itemIDs(page)[1:]})))

		time.Sleep(20 * time.Minute) // so that the tokens are renewed
		assertShows(t, ann.get("/basket"), "Sign out", "Trail Jacket")
		time.Sleep(20 * time.Minute)
		s.start()
		assertShows(t, ann.get("/basket"), "Sign out", "Trail Jacket")
	})
}

func TestARestartSignsNobodyBackIn(t *testing.T) {
	withSite(t, 2, func(t *testing.T, s *site) {
		ann := s.newBrowser()
		ann.logIn()
		cookies := ann.jar.Cookies(siteURL)
		ann.post("/logout", url.Values{})

		s.start()
		ann.jar.SetCookies(siteURL, cookies)
		assertShows(t, ann.get("/basket"), noticeExpired)
	})
}
