package httpbody_test

import (
	"bytes"
	"compress/gzip"
	"io"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/internal/base/httpbody"
	"github.com/onecall/onecall/internal/base/redact"
)

func zipped(s string) string {
	var out bytes.Buffer
	w := gzip.NewWriter(&out)
	_, _ = io.WriteString(w, s)
	_ = w.Close()
	return out.String()
}

func read(body, contentType string, length, limit int) (string, error) {
	got, err := httpbody.Read(&http.Response{
		Header: http.Header{"Content-Type": {contentType}}, ContentLength: int64(length), Body: io.NopCloser(strings.NewReader(body)),
	}, limit)
	return string(got), err
}

func TestSpellingsReadAlike(t *testing.T) {
	for _, tc := range [][2]string{
		{"tő", ""},
		{"\xef\xbb\xbftő", "text/html; charset=iso-8859-1"},
		{"tő", "application/json; charset=ISO-8859-1"},
		{"t\xf5", `application/json; charset="ISO-8859-2"`},
		{"\xff\xfet\x00\x51\x01", ""},
		{"\x00t\x01\x51", "application/json;charset=utf-16be"},
		{zipped("\xef\xbb\xbftő"), ""},
	} {
		for _, length := range []int{-1, 0, len(tc[0])} {
			got, err := read(tc[0], tc[1], length, 100)
			require.NoError(t, err)
			assert.Equal(t, "tő", got, "%q", tc)
		}
	}
}

func TestLimit(t *testing.T) {
	const limit = 100_000
	full := strings.Repeat("x", limit)
	for body, want := range map[string]error{full: nil, zipped(full): nil, full + "x": httpbody.ErrLimit, zipped(full + "x"): httpbody.ErrLimit} {
		for _, length := range []int{-1, len(body)} {
			_, err := read(body, "", length, limit)
			assert.Equal(t, want, err)
		}
	}
}

func TestCutBodyIsAnError(t *testing.T) {
	got, err := read("abc", "", 9, 100)
	assert.Equal(t, "abc", got)
	assert.ErrorIs(t, err, io.ErrUnexpectedEOF)

	packed := zipped("abcdef")
	_, err = read(packed[:len(packed)-3], "", -1, 100)
	assert.ErrorIs(t, err, io.ErrUnexpectedEOF)
}

func TestRetryAfter(t *testing.T) {
	for value, want := range map[string]time.Duration{
		"": 0, "soon": 0, "NaN": 0, "-1": 0, " 2 ": 2 * time.Second, "0.25": time.Second / 4,
		"Mon, 02 Mar 2020 10:00:30 GMT": 30 * time.Second, "Mon, 02 Mar 2020 09:00:00 GMT": 0,
	} {
		wait, crowded := httpbody.RetryAfter(http.Header{"Retry-After": {value}, "Date": {"Mon, 02 Mar 2020 10:00:00 GMT"}})
		assert.Equal(t, want, wait, value)
		assert.Equal(t, value == "-1", crowded, value)
	}
}

func TestSnippetDoesNotCutThroughASecret(t *testing.T) {
	body := strings.Repeat("x", 190) + "\n planted-secret-value and more"
	assert.Equal(t, strings.Repeat("x", 190)+" REDACTED ...", httpbody.Snippet([]byte(body), redact.Secrets{}.With("planted-secret-value")))
}

func FuzzReply(f *testing.F) {
	f.Add("{}", "application/json", "1.5")
	f.Add(zipped("\xef\xbb\xbf{}"), "text/xml; charset=utf-16", "Mon, 02 Mar 2020 10:00:30 GMT")
	f.Add("\xff\xfea\x00 ?token=planted-secret", "a/b;charset=latin2", "1e999")
	secrets := redact.Secrets{}.With("planted-secret")
	f.Fuzz(func(t *testing.T, body, contentType, retryAfter string) {
		const limit = 1 << 12
		got, _ := read(body, contentType, -1, limit)
		// No byte of another encoding takes more than three in UTF-8.
		require.LessOrEqual(t, len(got), 3*limit)
		snippet := httpbody.Snippet([]byte(got), secrets)
		require.NotContains(t, snippet, "planted-secret")
		require.NotContains(t, snippet, "\n")
		wait, _ := httpbody.RetryAfter(http.Header{"Retry-After": {retryAfter}})
		require.GreaterOrEqual(t, wait, time.Duration(0))
	})
}
