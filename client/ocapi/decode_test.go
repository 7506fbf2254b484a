package ocapi_test

import (
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/ocapi"
)

const multipartB = "multipart/mixed; boundary=B"

// answered sends writes with the ids a and b, and has them answered with body.
func answered(t *testing.T, contentType, body string) batch.Results {
	t.Helper()
	srv := serve(t)
	srv.Inject(fake.Fault{Status: http.StatusOK, Body: []byte(body), Header: http.Header{"Content-Type": {contentType}}})
	results, _ := connect(t, srv, ocapi.Config{}, noRetry).Batch().
		Post("x", nil, nil, batch.ID("a")).Post("x", nil, nil, batch.ID("b")).Send(t.Context())
	return results
}

const (
	headA = "x-dw-content-id: a\nx-dw-status-code: 200\n"
	headB = "x-dw-content-id: b\nx-dw-status-code: 204\n"
	plain = "--B\n" + headA + "\n{\"n\":1}\n--B\n" + headB + "--B--\n"
)

func TestSpellingsOfOneReply(t *testing.T) {
	const mentions = "{\"n\":\"--B\",\n\"x-dw-status-code\": 500}\n--Bx\n --B\n--B--x\n--B-\nx-dw-content-id: b"
	for name, test := range map[string]struct{ contentType, body, want string }{
		"LF":                   {body: plain},
		"CRLF":                 {body: strings.ReplaceAll(plain, "\n", "\r\n")},
		"mixed":                {body: "--B\r\nx-dw-content-id: a\nx-dw-status-code: 200\r\n\n{\"n\":1}\r\n--B\n" + headB + "\r\n--B--"},
		"blank lines":          {body: "--B\n" + headA + " \n{\"n\":1}\n--B\n" + headB + "\n\n\n--B--"},
		"no blank line":        {body: "--B\n" + headA + "{\"n\":1}\n--B\n" + headB + "--B--"},
		"indented, no blank":   {body: "--B\n" + headA + "{\n\"_v\" : \"23.2\",\n\n\"n\":1\n}\n--B\n" + headB + "--B--", want: "{\n\"_v\" : \"23.2\",\n\n\"n\":1\n}"},
		"header case":          {body: "--B\nX-DW-Status-Code:200 OK\nX-Dw-Content-Id:\ta \n\n{\"n\":1}\n--B\n" + headB + "--B--"},
		"other order":          {body: "--B\n" + headB + "--B\n" + headA + "\n{\"n\":1}\n--B--"},
		"preamble, epilogue":   {body: "\nThis is --B\n--Bx\n" + plain + "--B\n" + headA + "--B--"},
		"padded delimiters":    {body: "--B \t\n" + headA + "\n{\"n\":1}\n--B \n" + headB + "--B-- \n"},
		"empty parts":          {body: "--B\n--B\n\n" + plain},
		"a stranger's part":    {body: "--B\nx-dw-content-id: z\nx-dw-status-code: 500\n--B\nnonsense\n" + plain},
		"a mark in a part":     {body: strings.Replace(plain, "{", "\uFEFF{", 1)},
		"mentions in the body": {body: "--B\n" + headA + "\n" + mentions + "\n--B\n" + headB + "--B--", want: mentions},
		"quoted boundary":      {contentType: `Multipart/Mixed; charset=utf-8; Boundary="=_a b"`, body: "--not\na: b\n" + strings.ReplaceAll(plain, "--B", "--=_a b")},
		"wrong type":           {contentType: "application/json", body: "preamble\n-- dashes\n\n" + plain},
		"wrong boundary":       {contentType: "multipart/mixed; boundary=other", body: strings.ReplaceAll(plain, "\n", "\r\n")},
	} {
		t.Run(name, func(t *testing.T) {
			if test.contentType == "" {
				test.contentType = multipartB
			}
			if test.want == "" {
				test.want = `{"n":1}`
			}
			results := answered(t, test.contentType, test.body)
			require.NoError(t, results[0].Err)
			require.NoError(t, results[1].Err)
			assert.Equal(t, []int{200, 204}, []int{results[0].Status, results[1].Status})
			assert.Equal(t, test.want, string(results[0].Body))
			assert.Empty(t, results[1].Body)
		})
	}
}

func TestAnOddPartSpoilsOnlyItself(t *testing.T) {
	for name, part := range map[string]string{
		"two ids":          "x-dw-content-id: z\n" + headA,
		"one id twice":     "x-dw-content-id: a\n" + headA,
		"two statuses":     headA + "X-DW-STATUS-CODE: 500\n",
		"no id":            "x-dw-status-code: 200\n",
		"no status":        "x-dw-content-id: a\n\nx-dw-status-code: 200\n",
		"odd status":       "x-dw-content-id: a\nx-dw-status-code: 200x\n",
		"long status":      "x-dw-content-id: a\nx-dw-status-code: 0200\n",
		"blank line first": "\n" + headA,
	} {
		t.Run(name, func(t *testing.T) {
			results := answered(t, multipartB, "--B\n"+part+"--B\n"+headB+"--B--")
			assert.Equal(t, batch.Unknown, results[0].Outcome)
			require.ErrorIs(t, results[0].Err, batch.ErrProtocol)
			assert.NoError(t, results[1].Err)
		})
	}
}

func TestEveryTruncationPoint(t *testing.T) {
	const doc = "{\"n\":1}\n--Bx\n{}"
	for _, eol := range []string{"\n", "\r\n"} {
		spell := func(s string) string { return strings.ReplaceAll(s, "\n", eol) }
		first := spell("--B\n" + headA + "\n" + doc + "\n--B\n")
		whole := first + spell(headB+"--B--")
		srv := serve(t)
		for size := range len(whole) + 1 {
			for _, contentType := range []string{multipartB, "text/plain"} {
				c := connect(t, srv, ocapi.Config{}, noRetry)
				srv.Inject(fake.Fault{Status: http.StatusOK, Body: []byte(whole[:size]), Header: http.Header{"Content-Type": {contentType}}})
				results, _ := c.Batch().Post("x", nil, nil, batch.ID("a")).Post("x", nil, nil, batch.ID("b")).Send(t.Context())

				want := []batch.Outcome{batch.Unknown, batch.Unknown}
				if size >= len(first) {
					want[0] = batch.Succeeded
					assert.Equal(t, spell(doc), string(results[0].Body))
				}
				if size == len(whole) {
					want[1] = batch.Succeeded
				}
				require.Equal(t, want, []batch.Outcome{results[0].Outcome, results[1].Outcome}, "%q", whole[:size])
			}
		}
	}
}

func TestLimitsOnAReply(t *testing.T) {
	for name, body := range map[string]string{
		"parts":        strings.Repeat("--B\nx-dw-content-id: z\n", driver.MaxAnswers) + plain,
		"one header":   "--B\nx: " + strings.Repeat("y", driver.MaxHeaderBytes) + "\n" + plain,
		"many headers": "--B\n" + strings.Repeat("x: y\n", driver.MaxHeaderBytes/4) + plain,
	} {
		t.Run(name, func(t *testing.T) {
			r := answered(t, multipartB, body)[0]
			require.ErrorIs(t, r.Err, batch.ErrTooLarge)
			assert.Equal(t, batch.Unknown, r.Outcome)
		})
	}
	t.Run("a long body is no header", func(t *testing.T) {
		body := fmt.Sprintf("--B\n%s{\"n\":%q}\n--B--", headA, strings.Repeat("y", driver.MaxHeaderBytes))
		assert.NoError(t, answered(t, multipartB, body)[0].Err)
	})
}
