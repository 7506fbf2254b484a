package reuse_test

import (
	"io"
	"net/http"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/ocamba"
)

// earlyAnswers is a transport that answers when it has read only the start of a body.
type earlyAnswers struct{ unread []io.Reader }

func (e *earlyAnswers) RoundTrip(req *http.Request) (*http.Response, error) {
	_, err := req.Body.Read(make([]byte, 1))
	e.unread = append(e.unread, req.Body)
	return &http.Response{StatusCode: http.StatusOK, Body: io.NopCloser(strings.NewReader(`{"parts":[{"code":201}]}`))}, err
}

func TestABodyThatIsStillBeingReadIsNotReused(t *testing.T) {
	transport := &earlyAnswers{}
	c, err := ocamba.New(ocamba.Config{URL: "http://127.0.0.1", Auth: auth.Token("t")},
		batch.WithHTTPClient(&http.Client{Transport: transport}), batch.WithLimiter(nil))
	require.NoError(t, err)
	for i := range 10 {
		_, err := c.Batch().Post("orders", map[string]int{"number": i}, nil).Send(t.Context())
		require.NoError(t, err)
	}
	for i, body := range transport.unread {
		rest, err := io.ReadAll(body)
		require.NoError(t, err)
		assert.Contains(t, string(rest), `{"number":`+strconv.Itoa(i)+`}`)
	}
}
