package drivertest

import (
	"net/http"
	"strconv"
	"strings"
	"testing"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
)

func (h Harness) correlation(t *testing.T) {
	for name, fault := range map[string]fake.PartFault{"missing": {Drop: true}, "duplicated": {Duplicate: true}} {
		for at := range 3 {
			t.Run(name+" "+strconv.Itoa(at), func(t *testing.T) {
				r := h.start(t)
				items := many(3, write)
				r.srv.InjectPart(items[at].path, fault)
				_ = r.send(items)
				for i, it := range items {
					if h.ByID && i != at {
						r.want(batch.Succeeded, nil, it)
					} else {
						r.want(batch.Unknown, batch.ErrProtocol, it)
					}
				}
			})
		}
	}
	t.Run("shuffled", func(t *testing.T) {
		need(t, h.ByID)
		r := h.start(t)
		r.srv.Inject(fake.Fault{Shuffle: true})
		items := append(many(8, write), write().answered(http.StatusConflict))
		_ = r.send(items)
		r.want(batch.Succeeded, nil, items[:8]...)
		r.want(batch.Rejected, batch.ErrConflict, items[8])
	})
	t.Run("one path", func(t *testing.T) {
		r := h.start(t)
		items := many(3, write)
		for _, it := range items {
			it.path = "things"
		}
		equal(t, "error", r.send(items), nil)
	})
	t.Run("cut anywhere", func(t *testing.T) {
		r := h.start(t)
		for percent := 2; percent < 100; percent += 3 {
			keep := float64(percent) / 100
			for _, fault := range []fake.Fault{{Truncate: true, Keep: keep}, {Cut: true, At: fake.MidReply, Keep: keep}} {
				r.srv.Reset()
				r.connect(auth.Token(r.srv.Credentials.Token)) // one that has seen no failures
				r.srv.Inject(fault)
				items := many(3, write)
				_ = r.send(items)
				if percent < 75 {
					r.want(batch.Unknown, nil, items[2])
				}
			}
		}
	})
}

func contentType(values ...string) http.Header { return http.Header{"Content-Type": values} }

func (h Harness) spellings(t *testing.T) {
	for name, fault := range map[string]fake.Fault{
		"byte-order mark":    {BOM: true},
		"gzip":               {Gzip: true},
		"charset":            {Charset: true},
		"wrong type":         {Header: contentType("text/html")},
		"no type":            {Header: contentType()},
		"all at once":        {BOM: true, Gzip: true, Charset: true},
		"closed when done":   {Cut: true, At: fake.AfterReply},
		"sent in two pieces": {At: fake.MidReply},
	} {
		t.Run(name, func(t *testing.T) {
			r := h.start(t, noRetry)
			r.srv.Inject(fault)
			post := write()
			absent := read().answered(http.StatusNotFound)
			post.text = "árvíztűrő 日本"
			_ = r.send([]*item{post, absent})
			r.want(batch.Succeeded, nil, post)
			r.want(batch.Rejected, batch.ErrNotFound, absent)
			equal(t, "text", post.got.Text, post.text)
		})
	}
}

func (h Harness) html(t *testing.T) {
	for status, outcome := range map[int]batch.Outcome{
		http.StatusOK:         batch.Unknown,
		http.StatusForbidden:  batch.Unknown,
		http.StatusBadGateway: batch.Unknown,
	} {
		t.Run(strconv.Itoa(status), func(t *testing.T) {
			r := h.start(t)
			it := write()
			r.srv.Inject(fake.Fault{Status: status, HTML: true})
			err := r.send([]*item{it})
			r.want(outcome, nil, it)
			mentions(t, err, strconv.Itoa(status), "Proxy error")
			if strings.Contains(err.Error(), "invalid character") {
				t.Errorf("a page is reported as a syntax error: %v", err)
			}
		})
	}
}
