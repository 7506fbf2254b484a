package main

import (
	"net/http"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/onecall/onecall/batch/fake"
)

const staleNotice = "may be out of date"

func TestTheHomePageTakesOneRequest(t *testing.T) {
	withSite(t, 1, func(t *testing.T, s *site) {
		page := s.newBrowser().get("/")
		assertShows(t, page, ">1 request<", "129.95 EUR", "12 in stock", "Outerwear", "24.50 EUR", "Free returns", "Not available right now")
		assert.Equal(t, 1, failedSections(page))
	})
}

func TestASearchTakesTwoRequestsAndIsCachedForEverybody(t *testing.T) {
	withSite(t, 1, func(t *testing.T, s *site) {
		ann := s.newBrowser()
		page := ann.get("/search?q=trail")
		assertShows(t, page, "Basket (0)", ">2 requests<", "Trail Shoes", "9 in stock", "For the way up", "Jackets and shells")
		assert.NotContains(t, page, "Beanie")
		assert.Empty(t, ann.jar.Cookies(siteURL), "looking needs no session")
		assertShows(t, ann.get("/search?q=trail"), ">0 requests<", "Trail Shoes")

		bob := s.newBrowser()
		bob.add("wool-beanie")
		assertShows(t, bob.get("/search?q=trail"), "Basket (1)", ">1 request<")

		time.Sleep(freshFor)
		assertShows(t, ann.get("/search?q=trail"), ">2 requests<")
	})
}

func TestTheProductPage(t *testing.T) {
	withSite(t, 1, func(t *testing.T, s *site) {
		ann := s.newBrowser()
		page := ann.get("/product/trail-jacket")
		assertShows(t, page, ">3 requests<", "129.95 EUR", "Jackets and shells", `href="/product/wool-beanie"`)
		assert.Zero(t, failedSections(page))
		assertShows(t, ann.get("/product/trail-jacket"), ">0 requests<")

		for _, id := range []string{"nothing", "a%2Fb", "(a,b)", "%0A", "%FF"} {
			assert.Equal(t, http.StatusNotFound, ann.send("/product/"+id, nil).Code, id)
		}
	})
}

func TestSlowRecommendationsCostOnlyTheirOwnTime(t *testing.T) {
	withSite(t, 1, func(t *testing.T, s *site) {
		ann := s.newBrowser()
		for range 20 {
			start := time.Now()
			page := ann.get("/product/rain-shell")
			assert.Less(t, time.Since(start), recommendationsTimeout+100*time.Millisecond)
			assertShows(t, page, "89.00 EUR", "Jackets and shells")
			assert.Equal(t, 1, failedSections(page))
		}
		assert.Zero(t, failedSections(ann.get("/product/trail-shoes")))
	})
}

func TestAnOutage(t *testing.T) {
	for name, begin := range map[string]func(*site){
		"refused": func(s *site) { s.control("down") },
		"503":     func(s *site) { s.shop.server.InjectFunc(always(fake.Fault{Status: 503, HTML: true})) },
		"silent":  func(s *site) { s.shop.server.InjectFunc(always(fake.Fault{Stall: time.Hour})) },
	} {
		t.Run(name, func(t *testing.T) {
			withSite(t, 1, func(t *testing.T, s *site) {
				ann := s.newBrowser()
				ann.add("trail-jacket")
				form := ann.addForm("trail-jacket")
				begin(s)
				assert.NotContains(t, ann.get("/product/trail-jacket"), staleNotice)

				// This is long enough for the session's renewal to fall due.
				for range 10 {
					time.Sleep(time.Minute)
					start := time.Now()
					page := ann.get("/product/trail-jacket")
					assert.LessOrEqual(t, time.Since(start), 2*readTimeout)
					assertShows(t, page, staleNotice, "129.95 EUR", "Jackets and shells", "Wool Beanie", ">Basket<")
					assert.Zero(t, failedSections(page))
				}
				for _, path := range []string{"/product/trail-shoes", "/search?q=wool"} {
					reply := ann.send(path, nil)
					assert.Equal(t, http.StatusServiceUnavailable, reply.Code)
					assertShows(t, reply.Body.String(), "Not available right now")
				}
				assertShows(t, ann.post("/basket/add", form), noticeFailed, "Not available right now")

				s.control("up")
				s.shop.server.InjectFunc(nil)
				assert.Equal(t, []string{"Trail Jacket"}, ann.basket())
				assert.Zero(t, failedSections(ann.get("/product/trail-shoes")))
				assert.NotContains(t, ann.get("/product/trail-jacket"), staleNotice)
			})
		})
	}
}

func always(fault fake.Fault) func(*http.Request) fake.Fault {
	return func(*http.Request) fake.Fault { return fault }
}
