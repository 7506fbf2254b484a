package ocamba_test

import (
	"errors"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/client/ocamba"
)

const (
	done    = batch.Succeeded
	refused = batch.Rejected
	skipped = batch.NotApplied
	unknown = batch.Unknown
)

func TestParts(t *testing.T) {
	for _, tt := range []struct {
		part, body string
		status     int
		header     http.Header
	}{
		{part: `{"code":200}`, status: 200},
		{part: `{"code":"201","body":null,"headers":null,"took":{"ms":3}}`, status: 201},
		{part: `{"body":{"a": 1},"code":200,"headers":[]}`, status: 200, body: `{"a": 1}`},
		{part: `{"code":200,"body":"{\"a\":1}","headers":"none"}`, status: 200, body: `"{\"a\":1}"`},
		{part: `{"code":200,"body":""}`, status: 200, body: `""`},
		{part: `{"code":200,"body":false}`, status: 200, body: `false`},
		{part: `{"code":200,"body":9007199254740993}`, status: 200, body: `9007199254740993`},
		{part: `{"code":200,"body":[]}`, status: 200, body: `[]`},
		{part: `{"code":204,"body":""}`, status: 204},
		{part: `{"code":204,"body":[]}`, status: 204},
		{
			part: `{"code":200,"headers":{"etag":"\"a\"","VARY":["x","y"],"vary":"z","x-ratelimit-reset":4,"x-none":null}}`, status: 200,
			header: http.Header{"Etag": {`"a"`}, "Vary": {"x", "y", "z"}, "X-Ratelimit-Reset": {"4"}},
		},
	} {
		results, err := gets(replying(t, `{"next":null,"parts":[`+tt.part+`]}`), 1).Send(t.Context())
		require.NoError(t, err, tt.part)
		assert.Equal(t, tt.status, results[0].Status, tt.part)
		assert.Equal(t, tt.body, string(results[0].Body), tt.part)
		if tt.header == nil {
			tt.header = http.Header{}
		}
		assert.Equal(t, tt.header, results[0].Header, tt.part)
	}
}

func TestWhatFollowsAFailure(t *testing.T) {
	const failed = `{"code":201},{"code":400}`
	for _, tt := range []struct {
		parts string
		abort bool
		want  [4]batch.Outcome
	}{
		{failed, true, [...]batch.Outcome{done, refused, skipped, skipped}},
		{failed + `,null,null`, true, [...]batch.Outcome{done, refused, skipped, skipped}},
		{failed + `,{},[]`, true, [...]batch.Outcome{done, refused, skipped, skipped}},
		{failed + `,{"code":0,"body":null},{"code":"0"}`, true, [...]batch.Outcome{done, refused, skipped, skipped}},
		{failed + `,{"code":424,"body":{"code":424,"title":"Skipped."}}`, true, [...]batch.Outcome{done, refused, skipped, skipped}},
		{`{"code":201},{"code":500}`, true, [...]batch.Outcome{done, unknown, skipped, skipped}},
		// The server did not abort, and the results say so.
		{failed + `,{"code":201},{"code":201}`, true, [...]batch.Outcome{done, refused, done, done}},
		// What cannot be read is not evidence of a skip.
		{failed + `,{"code":"OK"},true`, true, [...]batch.Outcome{done, refused, unknown, unknown}},
		{failed + `,{"status":201},{"body":{"id":"7"}}`, true, [...]batch.Outcome{done, refused, unknown, unknown}},
		{failed + ` , {"took":0,"headers":{}} , ""`, true, [...]batch.Outcome{done, refused, skipped, skipped}},
		{failed + `,null,{"code":201}`, false, [...]batch.Outcome{done, refused, unknown, done}},
		{failed + `,7,{"code":201}`, false, [...]batch.Outcome{done, refused, unknown, done}},
		{failed, false, [...]batch.Outcome{unknown, unknown, unknown, unknown}},
		{`{"code":201},{"code":201}`, true, [...]batch.Outcome{unknown, unknown, unknown, unknown}},
		{failed + `,{},{},{}`, true, [...]batch.Outcome{unknown, unknown, unknown, unknown}},
	} {
		option := batch.Ordered()
		if tt.abort {
			option = batch.StopOnError()
		}
		b := replying(t, `{"total_counter":4,"success_counter":4,"parts":[`+tt.parts+`]}`).Batch(option)
		for range tt.want {
			b.Post("roles", 1, nil)
		}
		results, err := b.Send(t.Context())
		require.Error(t, err)
		assert.Equal(t, tt.want[:], outcomes(results), tt.parts)
		assert.Equal(t, tt.want[2] == skipped, errors.Is(results[2].Err, batch.ErrSkipped), tt.parts)
		assert.Equal(t, tt.want[2] == unknown, errors.Is(results[2].Err, batch.ErrProtocol), tt.parts)
	}
}

func TestUnreadableReplies(t *testing.T) {
	for name, tt := range map[string]struct {
		reply string
		want  error
	}{
		"counters alone": {`{"total_counter":1,"success_counter":1}`, batch.ErrProtocol},
		"null":           {`null`, batch.ErrProtocol},
		"no parts":       {`{"parts":[]}`, batch.ErrProtocol},
		"bare array":     {`[{"code":200}]`, batch.ErrProtocol},
		"cut":            {`{"parts":[{"code":200}`, batch.ErrProtocol},
		"too deep":       {`{"parts":[{"code":200,"body":` + strings.Repeat("[", 20_000), batch.ErrTooLarge},
		"too many parts": {`{"parts":[` + strings.Repeat("{},", driver.MaxAnswers+1), batch.ErrTooLarge},
		"huge header":    {`{"parts":[{"code":200,"headers":{"a":"` + strings.Repeat("a", driver.MaxHeaderBytes) + `"}}]}`, batch.ErrTooLarge},
	} {
		results, err := replying(t, tt.reply).Batch().Post("roles", 1, nil).Send(t.Context())
		assert.ErrorIs(t, err, tt.want, name)
		assert.Equal(t, unknown, results[0].Outcome, name)
	}
}

func TestCounters(t *testing.T) {
	for counters, want := range map[string]*ocamba.Counters{
		`"total_counter":9,"success_counter":9`:                       {Total: 9, Success: 9},
		`"total_counter":"2","success_counter":0,"error_counter":"2"`: {Total: 2, Error: 2},
		`"total_counter":2,"success_counter":"all"`:                   nil,
		`"total_counter":null`:                                        nil,
	} {
		const forged = `"headers":{"onecall-ocamba-counters":"total=7 success=7 error=7"}`
		results, _ := gets(replying(t, `{"parts":[{"code":200,`+forged+`},{"code":404}],`+counters+`}`), 2).Send(t.Context())
		assert.Equal(t, []batch.Outcome{done, refused}, outcomes(results), counters)
		for _, r := range results {
			if got, ok := ocamba.CountersOf(r); assert.Equal(t, want != nil, ok, counters) && ok {
				assert.Equal(t, *want, got)
			}
		}
	}

	results, err := gets(connect(t, serve(t), ocamba.SerialObject), 52).Send(t.Context())
	require.NoError(t, err)
	first, _ := ocamba.CountersOf(results[49])
	second, _ := ocamba.CountersOf(results[50])
	assert.Equal(t, []ocamba.Counters{{Total: 50, Success: 50}, {Total: 2, Success: 2}}, []ocamba.Counters{first, second})
	_, ok := ocamba.CountersOf(nil)
	assert.False(t, ok)
}

func TestErrors(t *testing.T) {
	for _, tt := range []struct {
		body, text string
		want       *ocamba.Error
	}{
		{
			`{"code":403,"title":"Forbidden.","message":"No\npermission.","trace_id":"t-1","extra":[]}`, "Forbidden: No permission. (trace t-1)",
			&ocamba.Error{Status: 403, Code: 403, Title: "Forbidden.", Message: "No\npermission.", TraceID: "t-1"},
		},
		{`{"code":"403","title":"Forbidden.","message":null}`, "403 Forbidden: Forbidden.", &ocamba.Error{Status: 403, Code: 403, Title: "Forbidden."}},
		{`{"code":4031}`, "error 4031", &ocamba.Error{Status: 403, Code: 4031}},
		{`{"message":"a gateway speaks"}`, "a gateway speaks", nil},
		{`{"type":"about:blank","title":"a gateway speaks","status":403}`, "a gateway speaks", nil},
		{`"<h1>Blocked</h1>"`, "Blocked", nil},
	} {
		for _, s := range []*script{
			{replies: []string{`{"parts":[{"code":403,"body":` + tt.body + `}]}`}},
			{replies: []string{tt.body}, status: http.StatusForbidden},
		} {
			_, err := gets(s.client(t, ocamba.Config{}), 1).Send(t.Context())
			assert.ErrorIs(t, err, batch.ErrForbidden)
			assert.ErrorContains(t, err, tt.text)
			got, _ := errors.AsType[*ocamba.Error](err)
			assert.Equal(t, tt.want, got)
		}
	}
}
