package batch_test

import (
	"cmp"
	"encoding/json"
	"fmt"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
)

type numberPage struct {
	Numbers []int
	Says    driver.Extent
}

func (p numberPage) Elements() []int       { return p.Numbers }
func (p numberPage) Extent() driver.Extent { return p.Says }

// numbers is a list of the numbers below length.
type numbers struct {
	paging      driver.Paging
	length, cap int
	says        string // "total", "next" or nothing
	pastIsError bool
}

func (l numbers) serve(_ int, p *part) {
	u, _ := url.Parse(p.Target)
	at, size := u.Query().Get("at"), u.Query().Get("size")
	if l.paging.InBody {
		var body struct{ At, Size json.Number }
		_ = json.Unmarshal(p.Body, &body)
		at, size = string(body.At), string(body.Size)
	} else if l.paging.SizeParam == "" {
		at, size, _ = strings.Cut(at, ",")
	}
	from, _ := strconv.Atoi(at)
	n, _ := strconv.Atoi(size)
	if n = min(n, cmp.Or(l.cap, n)); l.paging.Numbered {
		from = (from - l.paging.First) * n
	}
	if l.pastIsError && from >= l.length {
		p.Status, p.Body = 400, []byte(`"past"`)
		return
	}
	var page numberPage
	for i := from; i < min(from+n, l.length); i++ {
		page.Numbers = append(page.Numbers, i)
	}
	switch l.says {
	case "total":
		page.Says.Total = l.length
	case "next":
		page.Says = driver.Extent{More: from+n < l.length, Last: from+n >= l.length}
	}
	p.Body, _ = json.Marshal(page)
}

func (l numbers) read(t *testing.T, c *batch.Client, path string) (got []int, last error) {
	op := batch.NewOp[numberPage]("POST", path, nil, batch.Describe(driver.Operation{Access: driver.Read, Paging: &l.paging}))
	for n, err := range batch.All(t.Context(), c, op) {
		if last = err; err == nil {
			got = append(got, n)
		}
	}
	return got, last
}

func upTo(from, to int) (list []int) {
	for i := from; i < to; i++ {
		list = append(list, i)
	}
	return list
}

var (
	byOffset = driver.Paging{Param: "at", SizeParam: "size", Size: 5}
	byNumber = driver.Paging{Param: "at", SizeParam: "size", Size: 5, Numbered: true}
)

func TestAllReadsWholeLists(t *testing.T) {
	for name, tc := range map[string]struct {
		numbers
		trips int // for 50 elements
	}{
		"offset with total": {numbers{paging: byOffset, says: "total"}, 2},
		"offset, no total":  {numbers{paging: byOffset}, 3},
		"offset, capped":    {numbers{paging: byOffset, says: "total", cap: 3}, 3},
		"in the body":       {numbers{paging: driver.Paging{Param: "at", SizeParam: "size", Size: 5, InBody: true}, says: "total"}, 2},
		"numbered, capped":  {numbers{paging: byNumber, says: "total", cap: 3}, 3},
		"next link":         {numbers{paging: byNumber, says: "next", pastIsError: true}, 3},
		"error at the end":  {numbers{paging: byNumber, pastIsError: true}, 3},
		"size after comma":  {numbers{paging: driver.Paging{Param: "at", Size: 5, Numbered: true, First: 1}, says: "total"}, 2},
	} {
		for _, length := range []int{0, 1, 5, 6, 50, 123} {
			t.Run(fmt.Sprint(name, "/", length), func(t *testing.T) {
				s := newServer()
				tc.length = length
				s.each = tc.serve
				got, err := tc.read(t, s.client(t), "list")
				require.NoError(t, err)
				assert.Equal(t, upTo(0, length), got)
				if length == 50 {
					assert.Len(t, s.sent(), tc.trips)
				}
			})
		}
	}
}

func TestAllStartsWhereTheCallerSays(t *testing.T) {
	l := numbers{paging: byOffset, length: 30, says: "total"}
	l.paging.MaxSize = 10
	l.paging.Defaults = driver.Query{driver.NewParam("order", "id"), driver.NewParam("full", "1")}
	s := newServer()
	s.each = l.serve
	got, err := l.read(t, s.client(t), "list?at=12&size=99&order=name")
	require.NoError(t, err)
	assert.Equal(t, upTo(12, 30), got)
	assert.Equal(t, []string{"list?order=name&full=1&at=12&size=10", "list?order=name&full=1&at=22&size=10"}, s.sent())
}

func TestAllNeverPassesAShortListForWhole(t *testing.T) {
	for name, spoil := range map[string]func(*part){
		"refused":      func(p *part) { p.Status = 403 },
		"past the end": func(p *part) { p.Status, p.Body = 400, []byte(`"past"`) },
		"blank":        func(p *part) { p.Body = []byte(`{}`) },
		"no body":      func(p *part) { p.Body = nil },
		"empty":        func(p *part) { p.Body = []byte(`{"Says":{"Total":50}}`) },
	} {
		l, s := numbers{paging: byNumber, length: 50, says: "total"}, newServer()
		s.each = func(n int, p *part) {
			if l.serve(n, p); strings.Contains(p.Target, "at=3&") {
				spoil(p)
			}
		}
		got, err := l.read(t, s.client(t), "list")
		assert.Error(t, err, name)
		assert.Equal(t, upTo(0, 15), got, name)
	}
}

func TestAllStaysWithinTheReplyLimit(t *testing.T) {
	l, s := numbers{paging: byNumber, length: 100, says: "total"}, newServer()
	s.each = func(n int, p *part) {
		// Later pages are far heavier than the first suggests.
		if l.serve(n, p); n > 0 {
			p.Body = append([]byte(`{"pad":"`+strings.Repeat("x", 1000)+`",`), p.Body[1:]...)
		}
	}
	got, err := l.read(t, s.client(t, batch.WithMaxReplyBytes(4000)), "list")
	require.NoError(t, err)
	assert.Equal(t, upTo(0, 100), got)
}

func TestAllDoesNotTakeAFailedRequestForTheEnd(t *testing.T) {
	l, s := numbers{paging: byNumber, length: 50}, newServer()
	s.each = l.serve
	s.whole = func(n int, _ *http.Request) (*http.Response, error) {
		if n >= 1 {
			return respond(400, `"past"`), nil
		}
		return nil, nil
	}
	got, err := l.read(t, s.client(t), "list")
	assert.Equal(t, upTo(0, 5), got)
	assert.ErrorIs(t, err, batch.ErrInvalid)
}
