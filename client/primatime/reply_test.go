package primatime_test

import (
	"errors"
	"fmt"
	"net/http"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/primatime"
	"github.com/onecall/onecall/gen/primatimeapi"
)

// canned returns a client that makes one attempt, and always gets this reply.
func canned(t *testing.T, status int, reply string) *batch.Client {
	srv := start(t)
	srv.InjectFunc(func(*http.Request) fake.Fault { return fake.Fault{Status: status, Body: []byte(reply)} })
	return connect(t, configOf(srv), batch.WithRetry(batch.Retry{MaxAttempts: 1}))
}

func TestAnswerSpellings(t *testing.T) {
	for reply, want := range map[string]string{
		`[{"id":"1","code":200,"body":"{\"n\":\"\\u00e9\u00e9\\\/\"}"}]`:    `{"n":"\u00e9é\/"}`,
		`[{"body":{"n":1},"code":"200","id":1,"extra":[{}]}]`:               `{"n":1}`,
		`[null,7,"x",[],{"id":{},"code":[]},{"id":"1","code":201}]`:         ``,
		`[{"id":"1","code":204,"headers":null,"body":null}]`:                ``,
		`[{"id":"1","code":200,"headers":{"a":"b"},"body":""}]`:             ``,
		` {"id":"1","code":200,"body":"plain text"}`:                        `plain text`,
		"\xef\xbb\xbf[{\"id\":\"1\",\"code\":200,\"body\":\"a\xff\"}]":      "a\ufffd",
		`[{"id":"2","code":500,"body":"b"},{"id":"1","code":200,"body":5}]`: `5`,
	} {
		results, err := canned(t, 200, reply).Batch().Post("time/tags", nil, nil, batch.ID("1")).Send(t.Context())
		require.NoError(t, err, reply)
		assert.Equal(t, want, string(results[0].Body), reply)
		assert.Empty(t, results[0].Header, reply)
	}
}

func TestCountAndHeaders(t *testing.T) {
	var n int
	results, err := canned(t, 200, `[{"id":"r0","code":200,"body":"42\n",
		"headers":"content-type : text/plain \n X-A: 1\r\nX-A:b:c\nno colon\n: x\n"}]`).
		Batch().Get("time/tags/$count", &n).Send(t.Context())
	require.NoError(t, err)
	assert.Equal(t, 42, n)
	assert.Equal(t, http.Header{"Content-Type": {"text/plain"}, "X-A": {"1", "b:c"}}, results[0].Header)
}

func TestDamagedReplies(t *testing.T) {
	const first = `{"id":"r0","code":200}`
	for _, tt := range []struct {
		reply, mention string
		kind           error
		succeeded      int
	}{
		{`[` + first + `,{"id":"r1","code":200,"body":"{`, "unreadable", batch.ErrProtocol, 1},
		{`[` + first + `,{"id":"r1","code":20`, "unreadable", batch.ErrProtocol, 1},
		{`[` + first, "unreadable", batch.ErrProtocol, 1},
		{`[` + first + `,{"id":"r1","code":"fine"}]`, "no valid status", batch.ErrProtocol, 1},
		{`[{ id : "r0", code : 200 }]`, "id : ", batch.ErrProtocol, 0},
		{`{"status":500,"code":"PE01-9000"}`, "PE01-9000", batch.ErrProtocol, 0},
		{`null`, "not a list", batch.ErrProtocol, 0},
		{`<html><h1>Down for repair`, "Down for repair", batch.ErrProtocol, 0},
		{`[` + strings.Repeat(first+",", driver.MaxAnswers) + `{}]`, "parts", batch.ErrTooLarge, 0},
		{`[{"id":"r0","code":200,"headers":"` + strings.Repeat("x", driver.MaxHeaderBytes) + `"}]`, "headers", batch.ErrTooLarge, 0},
		{`[{"body":` + strings.Repeat("[", 20_000), "too deeply", batch.ErrTooLarge, 0},
	} {
		results, err := canned(t, 200, tt.reply).Batch().Post("time/tags", nil, nil).Post("time/tags", nil, nil).Send(t.Context())
		assert.ErrorIs(t, err, tt.kind, tt.mention)
		assert.ErrorContains(t, err, tt.mention)
		assert.Equal(t, []int{tt.succeeded, 2 - tt.succeeded}, []int{results.Count(batch.Succeeded), results.Count(batch.Unknown)}, tt.mention)
	}
}

func failedPart(t *testing.T, status int, body string) *batch.Result {
	reply := fmt.Sprintf(`[{"id":"r0","code":%d,"body":%s}]`, status, strconv.Quote(body))
	results, _ := canned(t, 200, reply).Batch().Post("time/tags", nil, nil).Send(t.Context())
	return results[0]
}

func TestErrorBodies(t *testing.T) {
	const broken = `{"entityPath":"items[0]","entityType":"Item","field":"unit","constraint":"NotNull","message":"is missing"}`
	violations := []primatimeapi.ConstraintViolation{{EntityPath: "items[0]", EntityType: "Item", Field: "unit", Constraint: "NotNull", Message: "is missing"}}
	for _, tt := range []struct {
		body, text string
		want       *primatime.Error
	}{
		{`{"status":412,"code":"PE01-1104","message":"Bad","description":"two\nlines","constraintViolations":[` + broken + `]}`,
			"PE01-1104 Bad: two lines", &primatime.Error{Status: 412, Code: "PE01-1104", Message: "Bad", Description: "two\nlines", ConstraintViolations: violations}},
		{`{"code":"PE01-1104","message":"Bad","description":null,"constraintViolation":` + broken + `}`,
			"PE01-1104 Bad: unit is missing", &primatime.Error{Status: 412, Code: "PE01-1104", Message: "Bad", ConstraintViolations: violations}},
		{`{ status: 412, code : "PE01-1106", message : "Is \"locked\"", description : null, constraintViolation : null }`,
			`PE01-1106 Is "locked"`, &primatime.Error{Status: 412, Code: "PE01-1106", Message: `Is "locked"`}},
		{`{"status":412,"code":null,"message":"No"}`, "status 412 No", &primatime.Error{Status: 412, Message: "No"}},
		{`not now`, "412 Precondition Failed: not now", nil},
		{`{"code":"other","message":"a gateway"}`, "a gateway", nil},
		{`{"code":"PERMISSION_DENIED","message":"a gateway"}`, "a gateway", nil},
		{`{"timestamp":1,"status":412,"error":"Failed","message":"a gateway"}`, "a gateway", nil},
	} {
		r := failedPart(t, 412, tt.body)
		got, _ := errors.AsType[*primatime.Error](r.Err)
		assert.Equal(t, tt.want, got)
		assert.ErrorContains(t, r.Err, tt.text)
		assert.Equal(t, []any{batch.Rejected, 412, tt.body}, []any{r.Outcome, r.Status, string(r.Body)})
	}
}

func TestErrorKinds(t *testing.T) {
	sentinels := []error{
		batch.ErrNotFound, batch.ErrUnauthorized, batch.ErrForbidden, batch.ErrConflict, batch.ErrInvalid,
		batch.ErrRateLimited, batch.ErrUnsupported, batch.ErrTooLarge,
	}
	for _, tt := range []struct {
		status int
		code   string
		want   error
	}{
		{400, "1002", batch.ErrUnauthorized}, {400, "1105", batch.ErrInvalid}, {401, "1005", batch.ErrUnauthorized},
		{404, "1005", batch.ErrUnauthorized}, {403, "1008", batch.ErrForbidden}, {404, "1101", batch.ErrNotFound},
		{404, "9003", batch.ErrInvalid}, {406, "9005", batch.ErrUnsupported}, {409, "1107", batch.ErrConflict},
		{412, "1104", batch.ErrInvalid}, {412, "1106", batch.ErrConflict}, {412, "1109", batch.ErrTooLarge},
		{412, "9002", batch.ErrTooLarge}, {501, "", batch.ErrUnsupported}, {503, "", batch.ErrRateLimited},
	} {
		body := ""
		if tt.code != "" {
			body = `{"code":"PE01-` + tt.code + `"}`
		}
		outer, _ := canned(t, tt.status, body).Batch().Post("time/tags", nil, nil).Send(t.Context())
		own := failedPart(t, tt.status, body)
		for _, sentinel := range sentinels {
			assert.Equal(t, sentinel == tt.want, errors.Is(own.Err, sentinel), "%v is %v", own.Err, sentinel) //nolint:errorlint // picks a row
		}
		assert.Equal(t, tt.status >= 500 || tt.status == 406, own.Outcome == batch.Unknown, own.Err)
		assert.NotEqual(t, batch.Succeeded, outer[0].Outcome)
		assert.Equal(t, tt.code != "1101", errors.Is(outer[0].Err, tt.want), outer[0].Err)
	}
}

func TestTransactionOutcomes(t *testing.T) {
	for _, tt := range []struct {
		codes []int // 0 is a missing answer
		want  []batch.Outcome
	}{
		{[]int{200, 200, 200}, []batch.Outcome{batch.Succeeded, batch.Succeeded, batch.Succeeded}},
		{[]int{424, 412, 424}, []batch.Outcome{batch.NotApplied, batch.Rejected, batch.NotApplied}},
		{[]int{200, 409, 200}, []batch.Outcome{batch.NotApplied, batch.Rejected, batch.NotApplied}},
		{[]int{200, 424, 200}, []batch.Outcome{batch.Unknown, batch.Unknown, batch.Unknown}},
		{[]int{200, 500, 424}, []batch.Outcome{batch.Unknown, batch.Unknown, batch.Unknown}},
		{[]int{200, 0, 200}, []batch.Outcome{batch.Unknown, batch.Unknown, batch.Unknown}},
	} {
		reply := `[{"id":"r3","code":200}`
		for i, code := range tt.codes {
			if code != 0 {
				reply += fmt.Sprintf(`,{"id":"r%d","code":%d,"body":"7"}`, i, code)
			}
		}
		into := make([]int, 3)
		results, _ := canned(t, 200, reply+"]").Batch().Atomic(func(b *batch.Builder) {
			for i := range into {
				b.Post("time/tags", nil, &into[i])
			}
		}).Post("time/tags", nil, nil).Send(t.Context())
		for i, want := range tt.want {
			assert.Equal(t, want, results[i].Outcome, "%v item %d", tt.codes, i)
			assert.Equal(t, want == batch.NotApplied, errors.Is(results[i].Err, batch.ErrRolledBack), results[i].Err)
			assert.Equal(t, want == batch.Succeeded, into[i] == 7, "%v item %d", tt.codes, i)
		}
		assert.NoError(t, results[3].Err)
	}
}

func TestABodyThatNestsTooDeeplyFailsAlone(t *testing.T) {
	deep := strings.Repeat("[", 10_001) + strings.Repeat("]", 10_001)
	results, _ := canned(t, 200, `[{"id":"r0","code":200,"body":"`+deep+`"},{"id":"r1","code":200,"body":"[]"}]`).
		Batch().Get("time/tags", new(any)).Get("time/tasks", new(any)).Send(t.Context())
	assert.ErrorAs(t, results[0].Err, new(*batch.DecodeError))
	assert.ErrorIs(t, results[0].Err, batch.ErrTooLarge)
	assert.NoError(t, results[1].Err)
}
