package batch_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/gen/ocambaapi"
	"github.com/onecall/onecall/gen/ocapidata"
	"github.com/onecall/onecall/gen/shoprenterapi"
)

func TestAFullPageNeverEndsAList(t *testing.T) {
	for name, says := range map[string]func(*pageOf[row]) driver.Extent{
		"the total is the page's length": func(p *pageOf[row]) driver.Extent { return driver.Extent{Total: len(p.Items)} },
		"the total stops at ten":         func(*pageOf[row]) driver.Extent { return driver.Extent{Total: 10} },
		"there is always one page":       func(*pageOf[row]) driver.Extent { return driver.Extent{Pages: 1} },
		"no page links to the next":      func(*pageOf[row]) driver.Extent { return driver.Extent{Last: true} },
	} {
		for _, paging := range []driver.Paging{byOffset, byNumber} {
			for _, length := range []int{10, 13, 60} {
				l := newTable(paging, "", length)
				l.spoil = func(_ int, p *pageOf[row]) { p.Says = says(p) }
				ids, err := l.read(t, newServer(), nil)
				about := fmt.Sprintf("%s, numbered %t, length %d", name, paging.Numbered, length)
				assert.NoError(t, err, about)
				assert.Equal(t, upTo(1, length+1), ids, about)
			}
		}
	}
}

func TestWhatMayFollowAFullLastPage(t *testing.T) {
	for status, whole := range map[int]bool{200: true, 404: true, 400: false, 403: false} {
		l := newTable(byNumber, "total", 10)
		l.move = func(at int) int { return min(at, 1) } // the last page again
		s := newServer()
		s.each = func(n int, p *part) {
			l.serve(n, p)
			if strings.Contains(p.Target, "at=2&") {
				p.Status = status
			}
		}
		var last error
		records := 0
		for _, err := range batch.All(t.Context(), s.client(t), l.op()) {
			last = err
			if err == nil {
				records++
			}
		}
		assert.Equal(t, 10, records, status)
		assert.Equal(t, whole, last == nil, "%d: %v", status, last)
	}
}

func TestAllLetsTheCallerDeleteOneFullPage(t *testing.T) {
	l := newTable(byOffset, "total", 5)
	ids, err := l.read(t, newServer(), l.remove)
	assert.NoError(t, err)
	assert.Equal(t, upTo(1, 6), ids)
}

func TestAPagingThatCountsRecordsWhereTheServerCountsPages(t *testing.T) {
	for _, says := range []string{"pages", "total", "next"} {
		for _, length := range []int{6, 15, 30, 100} {
			l := newTable(byNumber, says, length)
			l.spoil = func(_ int, p *pageOf[row]) { p.Says.More = says == "next" && p.Says.More }
			s := newServer()
			s.each = l.serve
			op := batch.NewOp[pageOf[record]]("GET", "list", nil, batch.Describe(driver.Operation{Paging: &byOffset}))
			var last error
			for _, err := range batch.All(t.Context(), s.client(t), op) {
				last = err
			}
			assert.ErrorIs(t, last, batch.ErrProtocol, "%s, length %d", says, length)
		}
	}
}

// errorOfList reads a list whose every page is body, and returns its last error.
func errorOfList[P batch.Page[E], E any](t *testing.T, body string) (last error) {
	s := newServer()
	s.each = func(_ int, p *part) { p.Body = []byte(body) }
	op := batch.NewOp[P]("GET", "list", nil, batch.Describe(driver.Operation{Paging: &byOffset}))
	for _, err := range batch.All(t.Context(), s.client(t), op) {
		last = err
	}
	return last
}

func TestOnlyAnEmptyPageIsAnEmptyList(t *testing.T) {
	own := errorOfList[pageOf[record]]
	ocapi := errorOfList[ocapidata.ABTestHits]
	ocamba := errorOfList[ocambaapi.AccountPage]
	shoprenter := errorOfList[shoprenterapi.AddressPage]
	for _, tt := range []struct {
		read  func(*testing.T, string) error
		body  string
		empty bool
	}{
		{own, `{"id":7,"name":"Lamp"}`, false},
		{own, `{"name":"Lamp","tags":[]}`, false},
		{own, `{"result":{"Items":[{"id":7}]}}`, false},
		{own, `{"message":"Back soon"}`, false},
		{own, `{"items":null,"name":"All lamps"}`, true},
		{own, `{"count":0,"query":{"text":"lamp"}}`, true},
		{own, `{}`, true},
		{ocapi, `{"_v":"23.2","_type":"ab_test","id":"a","enabled":true}`, false},
		{ocapi, `{"_v":"23.2","_type":"ab_test_search_result","count":0,"start":0,"total":0}`, true},
		{ocapi, `{"_v":"23.2","_type":"ab_test_search_result"}`, true},
		{ocamba, `{"id":"7","name":"Acme","total":0}`, false},
		{ocamba, `{"total":0}`, true},
		{shoprenter, `{"href":"http://shop.invalid/addresses/YQ==","id":"YQ==","city":"Pécs"}`, false},
		{shoprenter, `{"href":"http://shop.invalid/addresses","page":0,"next":null,"items":[]}`, true},
	} {
		if err := tt.read(t, tt.body); tt.empty {
			assert.NoError(t, err, tt.body)
		} else {
			assert.ErrorIs(t, err, batch.ErrProtocol, tt.body)
		}
	}
}
