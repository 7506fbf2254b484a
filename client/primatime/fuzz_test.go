package primatime

import (
	"encoding/json"
	"net/http"
	"net/url"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/internal/base/urlref"
)

// FuzzWire gives one text to every parser, and to the encoder.
func FuzzWire(f *testing.F) {
	for _, seed := range []string{
		`[{"id":"1","code":200,"headers":"A : b\nC:d","body":"{\"a\":\"\\ud83d\"}"},null,{"id":2,"body":{}}]`,
		`[{"id":"1","code":200},{"id":"2","co`, "{\t\"a\":\r\n\"\\\\é<\u2028\x7f\"}",
		`{ code : "PE01-1010", message : "a\nb" }`, `{"code":"PE01-1104","constraintViolation":{"field":"x"}}`,
		"https://acme.api.eu.primatime.com/x?y", "time/projects/%24activate;x/@deleted", "%2F",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		w := &wire{root: "https://acme.api.primatime.com"}
		checkDecode(t, w, text)
		checkEncode(t, w, text)
		checkEncode(t, &wire{rawPaths: true}, text)

		if e := parseError(400, []byte(text)); e != nil {
			require.NotContains(t, e.Error(), "\n")
		}
		reply := &driver.Reply{Status: 301, Header: http.Header{"Location": {text}}, Body: []byte(text)}
		require.Contains(t, []string{"", "https://acme.api.eu.primatime.com/v1/batch", "https://acme.api.us.primatime.com/v1/batch"},
			w.Redirect(&driver.Request{URL: w.root + "/v1/batch"}, reply))
	})
}

// checkDecode wants the ids and bodies that encoding/json finds in a sound reply,
// and no other answers from a reply that is cut short.
func checkDecode(t *testing.T, w *wire, text string) {
	answers, err := w.Decode(nil, &driver.Reply{Body: []byte(text)})
	if err == nil {
		cut, _ := w.Decode(nil, &driver.Reply{Body: []byte(text[:len(text)*2/3])})
		for i := range cut {
			require.Equal(t, answers[i], cut[i])
		}
	}
	_ = w.Inspect(driver.Chunk{Items: []*driver.Item{{ID: "1"}}}, &driver.Reply{Status: 409, Body: []byte(text)}) // must not panic
	if !utf8.ValidString(text) {
		return
	}
	reply, err := json.Marshal([]map[string]any{{"id": text, "code": 200, "headers": text, "body": text}, {"body": "next"}})
	require.NoError(t, err)
	answers, err = w.Decode(nil, &driver.Reply{Body: reply})
	require.NoError(t, err)
	_ = append(answers[0].Body, '!') // must not reach its neighbour
	require.Equal(t, []string{text, text, "next"}, []string{answers[0].ID, string(answers[0].Body), string(answers[1].Body)})
}

// checkEncode wants an item's size to be exact, and its parts to arrive whole.
func checkEncode(t *testing.T, w *wire, text string) {
	it := &driver.Item{ID: text, Method: "PUT", Path: "x/" + urlref.Escape("a"+text, ""), Query: driver.Query{driver.NewParam("q", text)}, Group: len(text)}
	if utf8.ValidString(text) {
		if it.Body = []byte(text); !json.Valid(it.Body) {
			it.Header = http.Header{"Content-Type": {"text/plain"}}
		}
	}
	if path, err := urlref.Normalize(text); err == nil && path != "" && !strings.Contains(path, "?") {
		_ = w.Prepare(&driver.Item{Path: path}) // must not panic
	}
	if w.Prepare(it) != nil {
		return
	}
	req, err := w.Encode(driver.Chunk{Items: []*driver.Item{it, it}})
	require.NoError(t, err)
	require.Len(t, req.Body, 2*it.Size+w.Info().Overhead)
	var parts []map[string]string
	require.NoError(t, json.Unmarshal(req.Body, &parts))
	require.Equal(t, []string{text, string(it.Body)}, []string{parts[1]["id"], parts[1]["body"]})
	u, err := url.Parse(parts[1]["path"])
	require.NoError(t, err)
	require.Equal(t, []string{"/v1/x/a" + text, text}, []string{u.Path, u.Query().Get("q")})
}
