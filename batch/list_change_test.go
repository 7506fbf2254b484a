package batch_test

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"math/rand/v2"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/synctest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
)

type row struct {
	ID    int    `json:"id,omitzero"`
	Price any    `json:"price,omitzero"`
	Name  string `json:"name,omitzero"`
}

type record struct {
	ID    int    `json:"id"`
	Name  string `json:"name"`
	Price int    `json:"price"`
}

type pageOf[E any] struct {
	Items []E
	Says  driver.Extent
}

func (p pageOf[E]) Elements() []E         { return p.Items }
func (p pageOf[E]) Extent() driver.Extent { return p.Says }

// table is a list whose rows can change while it is read.
type table struct {
	paging      driver.Paging
	rows        []row
	says        string // "total", "pages", "next" or nothing
	cap         int
	pastIsError bool
	// move changes the position that was asked for, and spoil the page.
	move  func(at int) int
	spoil func(at int, page *pageOf[row])
}

func newTable(paging driver.Paging, says string, length int) *table {
	l := &table{paging: paging, says: says}
	for id := range length {
		l.rows = append(l.rows, row{ID: id + 1})
	}
	return l
}

func (l *table) serve(_ int, p *part) {
	u, _ := url.Parse(p.Target)
	at, _ := strconv.Atoi(u.Query().Get("at"))
	n, _ := strconv.Atoi(u.Query().Get("size"))
	if l.paging.Window > 0 && at+n > l.paging.Window {
		p.Status, p.Body = 400, []byte(`"too far"`)
		return
	}
	if l.move != nil {
		at = l.move(at)
	}
	from := at
	if n = min(n, cmp.Or(l.cap, n)); l.paging.Numbered {
		from *= n
	}
	length := len(l.rows)
	if l.pastIsError && from >= length {
		p.Status, p.Body = 400, []byte(`"past"`)
		return
	}
	page := pageOf[row]{Items: slices.Clone(l.rows[min(from, length):min(from+n, length)])}
	switch more := from+n < length; l.says {
	case "total":
		page.Says.Total = length
	case "pages":
		page.Says = driver.Extent{Pages: (length + n - 1) / n, More: more}
	case "next":
		page.Says = driver.Extent{More: more, Last: !more}
	}
	if l.spoil != nil {
		l.spoil(at, &page)
	}
	p.Body, _ = json.Marshal(page)
}

func (l *table) op() batch.Op[pageOf[record]] {
	return batch.NewOp[pageOf[record]]("GET", "list", nil, batch.Describe(driver.Operation{Paging: &l.paging}))
}

// read returns the ids up to the first error. each, if not nil, is the loop's body.
func (l *table) read(t *testing.T, s *server, each func(id int), opts ...batch.ClientOption) (ids []int, failure error) {
	s.each = l.serve
	for r, err := range batch.All(t.Context(), s.client(t, opts...), l.op()) {
		require.NoError(t, failure, "something was yielded after an error")
		require.Less(t, len(ids), 1000, "the list does not end")
		if failure = err; err == nil {
			if ids = append(ids, r.ID); each != nil {
				each(r.ID)
			}
		}
	}
	return ids, failure
}

func (l *table) remove(id int) {
	l.rows = slices.DeleteFunc(l.rows, func(r row) bool { return r.ID == id })
}

// styles are the ways in which a list is paged, and tells its length.
var styles = []struct {
	paging driver.Paging
	says   string
}{
	{byOffset, "total"}, {byOffset, "next"}, {byOffset, ""},
	{byNumber, "total"}, {byNumber, "pages"}, {byNumber, "next"}, {byNumber, ""},
}

func forEachStyle(t *testing.T, length int, test func(*testing.T, *table)) {
	for _, style := range styles {
		t.Run(fmt.Sprintf("numbered=%v/says=%s", style.paging.Numbered, style.says), func(t *testing.T) {
			test(t, newTable(style.paging, style.says, length))
		})
	}
}

func TestAllReportsDeletions(t *testing.T) {
	forEachStyle(t, 14, func(t *testing.T, l *table) {
		_, err := l.read(t, newServer(), l.remove)
		assert.ErrorIs(t, err, batch.ErrListChanged)
	})
}

func TestAllReportsADeletionThatAnAdditionHides(t *testing.T) {
	for _, chunk := range []int{1, 10} {
		forEachStyle(t, 14, func(t *testing.T, l *table) {
			ids, err := l.read(t, newServer(), func(id int) {
				if id == 2 {
					l.rows = append(l.rows[1:], row{ID: 99})
				}
			}, batch.WithChunkSize(chunk))
			assert.ErrorIs(t, err, batch.ErrListChanged)
			assert.Equal(t, upTo(1, 6), ids)
		})
	}
}

func TestAllLetsTheCallerDeleteAListOfOnePage(t *testing.T) {
	forEachStyle(t, 4, func(t *testing.T, l *table) {
		ids, err := l.read(t, newServer(), l.remove)
		assert.NoError(t, err)
		assert.Equal(t, upTo(1, 5), ids)
	})
}

func TestAllLetsTheCallerUpdateAndAppend(t *testing.T) {
	forEachStyle(t, 14, func(t *testing.T, l *table) {
		ids, err := l.read(t, newServer(), func(id int) {
			if l.rows[id-1].Name = "seen"; id == 3 {
				l.rows = append(l.rows, row{ID: 15}, row{ID: 16})
			}
		})
		assert.NoError(t, err)
		assert.Equal(t, upTo(1, 17), ids)
	})
}

func TestAllReportsAnIgnoredPosition(t *testing.T) {
	for _, ids := range []bool{true, false} {
		forEachStyle(t, 15, func(t *testing.T, l *table) {
			for i := range l.rows {
				if !ids {
					l.rows[i] = row{Name: strconv.Itoa(i)}
				}
			}
			l.move = func(int) int { return 0 }
			got, err := l.read(t, newServer(), nil)
			assert.ErrorIs(t, err, batch.ErrProtocol)
			assert.NotErrorIs(t, err, batch.ErrListChanged, "reading again would not help")
			assert.Len(t, got, 5)
		})
	}
}

func TestAllTakesAShortListThatHasNoPaging(t *testing.T) {
	l := newTable(byOffset, "", 3)
	l.move = func(int) int { return 0 }
	ids, err := l.read(t, newServer(), nil)
	assert.NoError(t, err)
	assert.Equal(t, upTo(1, 4), ids)
}

func TestAllTakesRecordsThatLookAlike(t *testing.T) {
	for _, names := range []string{"aaaaaaaaaaaa", "abcdefgbhijk"} {
		l := newTable(byOffset, "total", len(names))
		for i, name := range names {
			l.rows[i] = row{Name: string(name)}
		}
		got, err := l.read(t, newServer(), nil)
		assert.NoError(t, err, names)
		assert.Len(t, got, len(names))
	}
}

func TestAllKeepsEarlierPromises(t *testing.T) {
	for _, at := range []int{1, 2} {
		for _, says := range []driver.Extent{{}, {Last: true}, {Pages: 3}, {Pages: at}} {
			l := newTable(byNumber, "pages", 15)
			l.spoil = func(page int, p *pageOf[row]) {
				if page == at {
					*p = pageOf[row]{Says: says}
				}
			}
			ids, err := l.read(t, newServer(), nil)
			assert.ErrorIs(t, err, batch.ErrListChanged, "page %d says %+v", at, says)
			assert.Len(t, ids, 5*at)
		}
	}
}

func TestAllReadsToTheEdgeOfAWindow(t *testing.T) {
	paging := driver.Paging{Param: "at", SizeParam: "size", Size: 15, Window: 100}
	for _, length := range []int{95, 99} {
		ids, err := newTable(paging, "total", length).read(t, newServer(), nil)
		assert.NoError(t, err)
		assert.Equal(t, upTo(1, length+1), ids)
	}
	l := newTable(paging, "total", 300)
	l.spoil = func(_ int, p *pageOf[row]) { p.Says.Total = 100 } // a search index stops counting there too
	ids, err := l.read(t, newServer(), nil)
	assert.Equal(t, upTo(1, 101), ids)
	assert.ErrorIs(t, err, batch.ErrTooLarge)
	assert.ErrorIs(t, err, batch.ErrInvalid)
	assert.ErrorContains(t, err, "only its first 100 records, so read it in parts")
}

func TestAllReadsPagesThatOnlyFitAlone(t *testing.T) {
	l := newTable(byNumber, "total", 20)
	for i := 5; i < 20; i++ {
		l.rows[i].Name = strings.Repeat("x", 500)
	}
	ids, err := l.read(t, newServer(), nil, batch.WithMaxReplyBytes(4000))
	assert.NoError(t, err)
	assert.Equal(t, upTo(1, 21), ids)
}

func TestAllAsksForFewerPagesAfterATimeout(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		l, s := newTable(byNumber, "pages", 25*5), newServer()
		s.info.MaxItems = 200
		s.whole = func(n int, _ *http.Request) (*http.Response, error) {
			if strings.Count(s.sent()[n], "list?") > 10 {
				return respond(http.StatusGatewayTimeout, ""), nil
			}
			return nil, nil
		}
		ids, err := l.read(t, s, nil)
		assert.NoError(t, err)
		assert.Equal(t, upTo(1, 126), ids)
	})
}

func TestAllGoesOnPastAnUnreadableRecord(t *testing.T) {
	l, s := newTable(byOffset, "total", 12), newServer()
	l.rows[6].Price, l.rows[8].Price = "cheap", true
	s.each = l.serve
	var ids []int
	fields := map[int]string{}
	for r, err := range batch.All(t.Context(), s.client(t), l.op()) {
		if ids = append(ids, r.ID); err != nil {
			fields[r.ID] = as[*batch.DecodeError](t, err).Field
		}
	}
	assert.Equal(t, upTo(1, 13), ids)
	assert.Equal(t, map[int]string{7: "Items.1.price", 9: "Items.3.price"}, fields)
}

func TestAllEndsAtAnUnreadablePage(t *testing.T) {
	for _, body := range []string{`{"Items":[{"id":6}],"Says":"x"}`, `{"Items":[{"price":"x"}],"Says":1}`, `{"Items":7}`, `[1]`, `"text"`} {
		l, s := newTable(byOffset, "total", 12), newServer()
		s.each = func(n int, p *part) {
			if l.serve(n, p); strings.Contains(p.Target, "at=5&") {
				p.Body = []byte(body)
			}
		}
		var errs []error
		for _, err := range batch.All(t.Context(), s.client(t), l.op()) {
			errs = append(errs, err)
		}
		require.Len(t, errs, 6, body)
		assert.ErrorAs(t, errs[5], new(*batch.DecodeError), body)
	}
}

// Whatever a list does, All gives each record that was there throughout, once, or
// else an error. A list that keeps the rules gives no error.
func TestAllGivesTheWholeListOrAnError(t *testing.T) {
	faults := []string{"none", "append", "insert", "delete", "swap", "stuck", "cycle", "repeat", "empty", "short", "understate", "overstate"}
	failed := map[string]int{}
	for seed := range uint64(2000) {
		rnd := rand.New(rand.NewPCG(seed, 0))
		style, fault := styles[rnd.IntN(len(styles))], faults[rnd.IntN(len(faults))]
		l, s := newTable(style.paging, style.says, rnd.IntN(60)), newServer()
		l.paging.Size, l.cap, l.pastIsError = 2+rnd.IntN(8), rnd.IntN(2)*(2+rnd.IntN(6)), rnd.IntN(2) == 0
		if len(l.rows) <= l.paging.Size && style.says == "" {
			fault = "none" // with no count and no full page, a fault leaves no trace
		}
		stayed := upTo(1, len(l.rows)+1)
		l.misbehave(fault, rnd, s, func(id int) { stayed = slices.DeleteFunc(stayed, func(x int) bool { return x == id }) })

		ids, err := l.read(t, s, nil, batch.WithChunkSize(1+rnd.IntN(10)))
		about := fmt.Sprintf("seed %d: %s in %+v, cap %d: %v from %q", seed, fault, style, l.cap, ids, s.sent())
		require.Len(t, slices.Compact(slices.Sorted(slices.Values(ids))), len(ids), about)
		if err == nil {
			require.Subset(t, ids, stayed, about)
			continue
		}
		failed[fault]++
		require.ErrorIs(t, err, batch.ErrProtocol, about)
		require.NotEqual(t, "none", fault, "%v, %s", err, about)
		require.True(t, fault != "append" || errors.Is(err, batch.ErrListChanged), "%v, %s", err, about)
	}
	for _, fault := range faults[2:] {
		assert.Positive(t, failed[fault], "%s never had an effect", fault)
	}
}

// misbehave gives the table a fault, and tells gone of each row that it deletes.
func (l *table) misbehave(fault string, rnd *rand.Rand, s *server, gone func(id int)) {
	width := min(l.paging.Size, cmp.Or(l.cap, l.paging.Size))
	step := width
	if l.paging.Numbered {
		step = 1
	}
	target, next := (1+rnd.IntN(4))*step, 100
	s.whole = func(n int, _ *http.Request) (*http.Response, error) {
		for i := 0; n > 0 && n < 4 && i < rnd.IntN(4); i++ {
			if (fault == "delete" || fault == "swap") && len(l.rows) > 0 {
				id := l.rows[rnd.IntN(len(l.rows))].ID
				l.remove(id)
				gone(id)
			}
			switch next++; fault {
			case "append", "swap":
				l.rows = append(l.rows, row{ID: next})
			case "insert":
				l.rows = slices.Insert(l.rows, rnd.IntN(len(l.rows)+1), row{ID: next})
			}
		}
		return nil, nil
	}
	l.move = func(at int) int {
		switch fault {
		case "stuck":
			return min(at, target)
		case "cycle":
			return at % (target + step)
		}
		return at
	}
	l.spoil = func(at int, p *pageOf[row]) {
		if at != target || len(p.Items) == 0 {
			return
		}
		// Where no page counts the records, losing the last few cannot be seen.
		traced := l.says == "total" || p.Says.More
		switch {
		case fault == "repeat":
			p.Items[rnd.IntN(len(p.Items))] = l.rows[rnd.IntN(width)]
		case fault == "empty" && l.says != "":
			*p = pageOf[row]{Says: []driver.Extent{{}, {Last: true}, p.Says}[rnd.IntN(3)]}
		case fault == "short" && traced:
			p.Items = p.Items[:len(p.Items)-1]
		case fault == "understate":
			p.Says.Total, p.Says.Pages = p.Says.Total/2, p.Says.Pages/2
		case fault == "overstate":
			p.Says.Total, p.Says.Pages = p.Says.Total*2, p.Says.Pages*2
		}
	}
}
