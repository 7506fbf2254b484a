package drivertest

import (
	"bytes"
	"encoding/json"
	"fmt"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
)

var (
	// everyday texts must arrive. An awkward one may be refused instead.
	everyday = []string{"a b", "é日本", "a+b", "YQ==", "a&b=c", "o'neil"}
	awkward  = []string{"a/b", "a?b", "a#b", "100%", "%2F", "%25", "(a,b)", "a,b", "..", ".", "../a", " a ", `"a\`, "<a>", "a;b", "a:b"}
)

func (h Harness) text(t *testing.T) {
	// Each place sends a text, and returns what the server made of it.
	places := map[string]func(r *rig, text string) (string, error){
		"path": func(r *rig, text string) (string, error) {
			got, err := batch.Do(r.Context(), r.c, batch.NewOp[thing](http.MethodGet, batch.Path("things", text), nil))
			if parts := r.srv.Parts(); err == nil && (strings.Count(parts[0].Path, "/") != 2 || parts[0].Query != "") {
				return parts[0].Path + "?" + parts[0].Query, nil
			}
			return got.Key, err
		},
		"query": func(r *rig, text string) (string, error) {
			got, err := batch.Do(r.Context(), r.c, read().with(batch.Query("q", text)).op())
			return got.Query, err
		},
		"id": func(r *rig, text string) (string, error) {
			items := []*item{read().with(batch.ID(text)), read()}
			err := r.send(items)
			return items[0].result.ID, err
		},
	}
	for name, send := range places {
		t.Run(name, func(t *testing.T) {
			r := h.start(t, noRetry)
			for i, text := range append(everyday[:len(everyday):len(everyday)], awkward...) {
				r.srv.Reset()
				got, err := send(r, text)
				mayRefuse := i >= len(everyday) || name == "id"
				if err != nil && mayRefuse && r.srv.RoundTrips() == 0 {
					continue
				}
				if err != nil || got != text {
					t.Errorf("%q arrived as %q, with the error: %v", text, got, err)
				}
			}
		})
	}
	t.Run("body", func(t *testing.T) {
		r := h.start(t)
		equal(t, "error of the first batch", r.send(many(2, write)), nil)
		// A whole request, with its boundary if it has one, is the worst of bodies.
		framing := strings.ReplaceAll(string(r.srv.Requests()[0].Body), keyPrefix, "")
		for _, text := range []string{framing, "a\r\n\r\n--\n", `\"}]`, "<![CDATA[&]]>", "\u2028😀"} {
			items := many(2, write)
			items[0].text = text
			equal(t, "error", r.send(items), nil)
			equal(t, "text", items[0].got.Text, text)
		}

		var got thing
		_, err := r.c.Batch().Post("things", json.RawMessage("{\n\n\"key\":\r\n\"raw\",\"n\":9007199254740993\n}\n"), &got).Send(t.Context())
		equal(t, "error of a body on several lines", err, nil)
		equal(t, "its key", got.Key, "raw")
		if parts := r.srv.Parts(); !bytes.Contains(parts[len(parts)-1].Body, []byte("9007199254740993")) {
			t.Errorf("a number lost digits: %s", parts[len(parts)-1].Body)
		}
	})
}

func (h Harness) otherHosts(t *testing.T) {
	var visits atomic.Int64
	other := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { visits.Add(1) }))
	defer other.Close()

	for _, path := range []string{other.URL + "/things/a", strings.TrimPrefix(other.URL, "http:") + "/things/a"} {
		t.Run("absolute URL", func(t *testing.T) {
			r := h.start(t)
			r.refused(r.c.Batch().Get(path, nil), nil)
		})
	}
	for _, status := range []int{http.StatusMovedPermanently, http.StatusFound, http.StatusTemporaryRedirect, http.StatusPermanentRedirect} {
		t.Run("redirect "+strconv.Itoa(status), func(t *testing.T) {
			r := h.start(t)
			r.srv.Inject(fake.Fault{Status: status, Header: http.Header{"Location": {other.URL + "/batch"}}})
			mentions(t, r.send([]*item{write()}), strconv.Itoa(status))
			r.wantTrips(1)
		})
	}
	equal(t, "requests to the other host", visits.Load(), 0)
}

func (h Harness) secrets(t *testing.T) {
	// The tail changes when it is escaped, so the search is for the head.
	const planted = "PlantedSecret"
	const token = planted + "+9/7="
	leak := "no good: " + token + " " + url.QueryEscape(token)
	everyPart := func(fake.Part) fake.PartFault { return fake.PartFault{Status: http.StatusUnauthorized} }

	for name, fault := range map[string]fake.Fault{
		"echoed by an item":   {},
		"refused connection":  {Refuse: true},
		"cut":                 {Cut: true},
		"cut in the reply":    {Cut: true, At: fake.MidReply},
		"401":                 {Status: http.StatusUnauthorized},
		"401 on each item":    {Parts: everyPart},
		"echoed in an error":  {Status: http.StatusBadRequest, Body: fmt.Appendf(nil, `{"message":%q}`, leak)},
		"echoed in a page":    {Status: http.StatusBadGateway, Body: []byte("<html>" + leak)},
		"echoed in a bad 200": {Status: http.StatusOK, Body: []byte(leak)},
		"echoed in a header":  {Status: http.StatusFound, Header: http.Header{"Location": {"/login?next=" + url.QueryEscape(token)}}},
	} {
		t.Run(name, func(t *testing.T) {
			r := h.serve(t, fake.WithToken(token), fake.WithHandler(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
				w.WriteHeader(http.StatusForbidden)
				fmt.Fprintf(w, `{"message":%q}`, leak)
			})))
			var seen bytes.Buffer
			logger := slog.New(slog.NewTextHandler(&seen, &slog.HandlerOptions{Level: slog.LevelDebug - 4}))
			r.connect(auth.Token(token), batch.WithLogger(logger))
			r.srv.InjectFunc(func(*http.Request) fake.Fault { return fault })

			b := build(r.c, []*item{read(), write()})
			results, err := b.Send(t.Context())
			if err == nil || seen.Len() == 0 {
				t.Fatalf("want an error and some log lines to search, got %d bytes and: %v", seen.Len(), err)
			}
			show(&seen, r.c, b, results)
			showChain(&seen, err)
			for _, result := range results {
				show(&seen, *result, string(result.Body))
				showChain(&seen, result.Err)
			}
			for line := range strings.Lines(seen.String()) {
				if strings.Contains(line, planted) {
					t.Fatalf("the token is shown in: %s", line)
				}
			}
		})
	}
}

func show(w *bytes.Buffer, values ...any) {
	for _, v := range values {
		fmt.Fprintf(w, "%v\n%+v\n%#v\n", v, v, v)
	}
}

// showChain prints an error and all that it wraps.
func showChain(w *bytes.Buffer, err error) {
	show(w, err)
	switch wrapper := err.(type) { //nolint:errorlint // walks the tree one link at a time
	case interface{ Unwrap() error }:
		showChain(w, wrapper.Unwrap())
	case interface{ Unwrap() []error }:
		for _, inner := range wrapper.Unwrap() {
			showChain(w, inner)
		}
	}
}
