package ocapi

import (
	"bytes"
	"encoding/json"
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch/driver"
)

func testWire(t testing.TB) *wire {
	w, err := newWire(Config{URL: "https://shop.example.com", API: Shop("Main"), MethodOverride: true})
	require.NoError(t, err)
	return w
}

func encode(t testing.TB, w *wire, items ...*driver.Item) (req *driver.Request, bound int) {
	bound = w.Info().Overhead
	for _, it := range items {
		require.NoError(t, w.Prepare(it))
		bound += it.Size
	}
	req, err := w.Encode(driver.Chunk{Items: items})
	require.NoError(t, err)
	return req, bound
}

func TestSizeIsNearlyExactWhenNothingIsShared(t *testing.T) {
	req, bound := encode(t, testWire(t),
		&driver.Item{ID: "é", Method: "PUT", Path: "a/b;c", Body: []byte("{}"), Header: http.Header{"X-A": {"1", "2"}}},
		&driver.Item{ID: "b", Method: "GET", Path: "/s/-/dw/data/v25_6/a", Query: driver.Query{driver.NewParam("q", "é")}},
	)
	assert.GreaterOrEqual(t, bound, len(req.Body))
	assert.LessOrEqual(t, bound, len(req.Body)+4)
}

func TestABoundaryThatOccursInAPartIsReplaced(t *testing.T) {
	inBody, inHeader, free := strings.Repeat("a", boundarySize), strings.Repeat("b", boundarySize), strings.Repeat("c", boundarySize)
	w, draws := testWire(t), []string{inBody, inHeader, free}
	w.boundary = func() (next string) {
		next, draws = draws[0], draws[1:]
		return next
	}
	req, _ := encode(t, w, &driver.Item{ID: inHeader, Method: "GET", Path: "a"}, &driver.Item{ID: "b", Method: "POST", Path: "a", Body: []byte(`"` + inBody + `"`)})
	assert.Equal(t, multipartType+free, req.Header.Get("Content-Type"))
	assert.Equal(t, 3, bytes.Count(req.Body, []byte("--"+free)))
	assert.Equal(t, 1, bytes.Count(req.Body, []byte(inBody)))
	assert.NotEqual(t, randomBoundary(), randomBoundary())
}

func TestTheBoundarySentComesBeforeAnApparentOne(t *testing.T) {
	req := &driver.Request{Header: http.Header{"Content-Type": {multipartType + "B"}}}
	answers, err := testWire(t).Decode(req, &driver.Reply{Body: []byte("--note\na: b\n--B\nx-dw-content-id: a\nx-dw-status-code: 204\n--B--")})
	require.NoError(t, err)
	assert.Equal(t, []driver.Answer{{ID: "a", Status: 204}}, answers)
}

// FuzzWire feeds one text to every parser: as a reply, a fault, a JWT, an id and
// a path.
func FuzzWire(f *testing.F) {
	for _, seed := range []string{
		"--B\nx-dw-content-id: a\nx-dw-status-code: 200\n\n{}\n--B\nx-dw-content-id: b\nx-dw-status-code: 204\n--B--\n",
		"pre\r\n--B \r\nX-DW-Content-ID: a\r\nx-dw-status-code: 401\r\n{\"token\":\"t\"}\r\n--Bx\r\n--B\r\n--B--",
		"--other\na: b\n--other--", `{"fault":{"type":"E","arguments":{"accessToken":{"type":"string","value":"t"}},"cause":{"type":"C"}}}`,
		"e30.eyJleHAiOjF9.x", "s/Outlet/dw/shop/v24_5/a/b", "dw/data/v1_1/(a,b)", "s/x",
	} {
		f.Add(seed, uint16(len(seed)/2))
	}
	w := testWire(f)
	req := &driver.Request{Header: http.Header{"Content-Type": {multipartType + "B"}}}
	decode := func(body string) ([]driver.Answer, error) { return w.Decode(req, &driver.Reply{Body: []byte(body)}) }

	f.Fuzz(func(t *testing.T, text string, cut uint16) {
		// What a cut reply yields is the start of what the whole yields, unless
		// the cut makes a closing delimiter of a line that only starts like one.
		_, _ = decode(text)
		reply := "--B\n" + text
		whole, _ := decode(reply)
		if part, err := decode(reply[:int(cut)%(len(reply)+1)]); err != nil && len(part) > 0 && len(whole) < driver.MaxAnswers {
			require.LessOrEqual(t, len(part), len(whole))
			require.Equal(t, whole[:len(part)], part)
		}

		// Any id and any body without a delimiter come back as they were framed.
		if id := strings.TrimSpace(text); !strings.Contains(text, "--B") && id != "" && !strings.HasPrefix(text, "\uFEFF") && len(text) < 1<<16 && !isFault([]byte(text)) {
			answers, err := decode(fmt.Sprintf("--B\n%s: %s\n%s: 200\n\n%s\r\n--B--", idHeader, wireID(id), statusHeader, text))
			require.NoError(t, err)
			require.Equal(t, []driver.Answer{{ID: id, Status: 200, Body: []byte(text)}}, answers)
		}

		// Scrubbing keeps JSON valid, and finds a token beside any text.
		require.True(t, !json.Valid([]byte(text)) || json.Valid(withoutTokens([]byte(text))))
		_ = w.Classify(http.StatusUnauthorized, nil, []byte(text))
		const token = "Planted-0123456789"
		message, _ := json.Marshal(text + token)
		fault := parseFault(http.StatusUnauthorized, fmt.Appendf(nil, `{"fault":{"type":"E","message":%s,"arguments":{"accessToken":%q}}}`, message, token))
		require.NotContains(t, fault.Message+string(fault.Body), token)

		_ = expiryOf(text, &driver.Reply{})

		// A path that is accepted is rooted, and is encoded within its size.
		it := &driver.Item{ID: "a", Method: "PUT", Path: text}
		if strings.Contains("/"+text+"/", "//") || w.Prepare(it) != nil {
			return
		}
		_, rooted := locate(it.Path)
		require.True(t, rooted)
		sent, err := w.Encode(driver.Chunk{Items: []*driver.Item{it}})
		require.NoError(t, err)
		require.LessOrEqual(t, len(sent.Body), it.Size+closingSize)
		extension, ok := strings.CutPrefix(it.Path, sent.Header.Get(baseHeader))
		require.True(t, ok)
		require.Contains(t, string(sent.Body), extensionHeader+": "+extension+"\n")
	})
}
