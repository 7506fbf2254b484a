package ocapi_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/internal/test/vendortest"
)

func failing(status int, body string) fake.Option {
	return fake.WithHandler(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		w.WriteHeader(status)
		fmt.Fprint(w, body)
	}))
}

func failureOf(t *testing.T, status int, body string) *batch.Result {
	t.Helper()
	results, _ := connect(t, serve(t, failing(status, body)), ocapi.Config{}, noRetry).Batch().Post("x", nil, nil).Send(t.Context())
	return results[0]
}

func TestFaultFields(t *testing.T) {
	for name, test := range map[string]struct {
		body string
		want ocapi.Fault
	}{
		"flat arguments": {
			`{"_v":"24.5","fault":{"type":"E","message":"two\nlines","arguments":{"id":"x","n":2,"details":{"type":"card","value":1}}}}`,
			ocapi.Fault{Version: "24.5", Type: "E", Message: "two\nlines", Arguments: map[string]any{
				"id": "x", "n": 2.0, "details": map[string]any{"type": "card", "value": 1.0},
			}},
		},
		"typed arguments": {
			`{"fault":{"type":"E","arguments":{"id":{"type":"string","value":"x"},"ok":{"_type":"a","type":"boolean","value":false}}}}`,
			ocapi.Fault{Type: "E", Arguments: map[string]any{"id": "x", "ok": false}},
		},
		"large numbers": {
			`{"fault":{"type":"E","arguments":{"key":{"type":"integer","value":9007199254740993},"list":[1,1e999]}}}`,
			ocapi.Fault{Type: "E", Arguments: map[string]any{"key": json.Number("9007199254740993"), "list": []any{1.0, json.Number("1e999")}}},
		},
		"a mention of tokens": {
			`{"fault":{"type":"E","message":"Send a Bearer token."}}`, ocapi.Fault{Type: "E", Message: "Send a Bearer token."},
		},
		"rare members": {
			`{"fault":{"type":"E","display_message_pattern":"{0}","stack_trace":"at a","cause":{"type":"C","message":"m"},"new":1}}`,
			ocapi.Fault{Type: "E", DisplayMessagePattern: "{0}", StackTrace: "at a", Cause: &ocapi.Fault{Status: 400, Type: "C", Message: "m"}},
		},
		"odd members": {`{"_v":24.5,"fault":{"arguments":[],"message":null,"cause":"?","stack_trace":[],"type":"E"}}`, ocapi.Fault{Type: "E"}},
	} {
		t.Run(name, func(t *testing.T) {
			var fault *ocapi.Fault
			require.ErrorAs(t, failureOf(t, http.StatusBadRequest, test.body).Err, &fault)
			test.want.Status, test.want.Body = http.StatusBadRequest, []byte(test.body)
			assert.Equal(t, test.want, *fault)
			assert.NotContains(t, fault.Error(), "\n")
		})
	}
	for _, body := range []string{"", "<html>Blocked</html>", `{"fault":null}`, `{"fault":{"type":"E"`} {
		err := failureOf(t, http.StatusBadRequest, body).Err
		_, isFault := errors.AsType[*ocapi.Fault](err)
		assert.False(t, isFault, body)
		assert.ErrorContains(t, err, body)
	}
}

func TestWhatAFaultMeans(t *testing.T) {
	for _, test := range []struct {
		status  int
		name    string
		kind    error
		renewed bool
	}{
		{404, "ProductNotFoundException", batch.ErrNotFound, false},
		{404, "ResourcePathNotFoundException", batch.ErrInvalid, false},
		{404, "VersionNotFoundException", batch.ErrInvalid, false},
		{404, "UnknownSiteException", batch.ErrInvalid, false},
		{400, ocapi.RequestEntityTooLargeException, batch.ErrTooLarge, false},
		{413, ocapi.RequestEntityTooLargeException, batch.ErrTooLarge, false},
		{400, ocapi.QuotaExceededException, batch.ErrInvalid, false},
		{400, "HookStatusException", batch.ErrInvalid, false},
		{403, "SiteOfflineException", batch.ErrForbidden, false},
		{409, "ResourceStateConflictException", batch.ErrConflict, false},
		{412, "ResourceLockedException", batch.ErrConflict, false},
		{401, ocapi.InvalidTokenException, batch.ErrUnauthorized, true},
		{401, "InvalidAccessTokenException", batch.ErrUnauthorized, true},
		{401, "ExpiredTokenException", batch.ErrUnauthorized, true},
		{400, ocapi.InvalidTokenException, batch.ErrInvalid, false},
		{401, "UnauthorizedWriteAccessException", batch.ErrUnauthorized, false},
		{401, ocapi.UnknownClientIDException, batch.ErrUnauthorized, false},
		{401, ocapi.InvalidAuthorizationHeaderException, batch.ErrUnauthorized, false},
	} {
		for _, whole := range []bool{false, true} {
			if whole && errors.Is(test.kind, batch.ErrNotFound) {
				continue
			}
			t.Run(fmt.Sprint(test.status, test.name, whole), func(t *testing.T) {
				body := fmt.Sprintf(`{"fault":{"type":%q}}`, test.name)
				srv, outcome := serve(t, failing(test.status, body)), batch.Rejected
				if whole {
					srv.InjectFunc(func(*http.Request) fake.Fault { return fake.Fault{Status: test.status, Body: []byte(body)} })
					outcome = batch.NotApplied
				}
				creds := ocapi.ClientCredentials(srv.Credentials.ClientID, srv.Credentials.ClientSecret)
				results, err := connect(t, srv, ocapi.Config{Auth: creds}).Batch().Post("x", nil, nil).Send(t.Context())

				var fault *ocapi.Fault
				require.ErrorAs(t, err, &fault)
				assert.Equal(t, test.name, fault.Type)
				assert.Equal(t, outcome, results[0].Outcome)
				require.ErrorIs(t, err, test.kind)
				assert.Equal(t, errors.Is(test.kind, batch.ErrNotFound), errors.Is(err, batch.ErrNotFound))
				assert.Equal(t, test.renewed, srv.RoundTrips() == 2)
				assert.Equal(t, srv.RoundTrips(), srv.Tokens.Issued())
			})
		}
	}
}

func TestLoadSheddingProvesNothingAboutAWrite(t *testing.T) {
	srv := serve(t, agreeable)
	srv.Inject(fake.Fault{Status: http.StatusServiceUnavailable, HTML: true, Header: http.Header{"sfdc_load_status": {"THROTTLE"}}})
	results, err := connect(t, srv, ocapi.Config{}).Batch().Post("x", nil, nil).Send(t.Context())
	require.ErrorIs(t, err, batch.ErrRateLimited)
	assert.Equal(t, batch.Unknown, results[0].Outcome)
	assert.Equal(t, 1, srv.RoundTrips())
}

func TestEchoedTokensThatAreNotTheClients(t *testing.T) {
	for name, shape := range map[string]string{
		"flat":         `{"fault":{"type":"InvalidAccessTokenException","message":"@ @ is no good","arguments":{"accessToken":"@"}}}`,
		"typed":        `{"fault":{"type":"E","message":"no good: @.","arguments":{"accessToken":{"type":"string","value":"@"}},"cause":{"message":"@"}}}`,
		"message only": `{"fault":{"type":"InvalidTokenException","message":"The token '@' is no good"}}`,
		"header":       `{"fault":{"type":"E","message":"Bearer @ is no good"}}`,
	} {
		for _, token := range []string{"zq9", "zq9-somebody/else+token="} {
			t.Run(name+" "+token, func(t *testing.T) {
				body := strings.ReplaceAll(shape, "@", token)
				watch := vendortest.NewWatch()
				srv := serve(t, failing(http.StatusUnauthorized, body))
				c := connect(t, srv, ocapi.Config{}, append(watch.Options(), noRetry)...)
				for _, fault := range []fake.Fault{{}, {Status: http.StatusUnauthorized, Body: []byte(body)}} {
					srv.Inject(fault)
					results, err := c.Batch().Get("x", nil).Send(t.Context())
					var f *ocapi.Fault
					require.ErrorAs(t, err, &f)
					assert.Contains(t, f.Message, "no good")
					watch.Show(results, err, *f, string(f.Body), f.Cause)
				}
				watch.Check(t, "zq9")
			})
		}
	}
	t.Run("in a reply that is cut short", func(t *testing.T) {
		const body = "--B\nx-dw-content-id: a\nx-dw-status-code: 401\n\n" +
			`{"fault":{"message":"token 'zq9' is bad","arguments":{"accessToken":{"type":"string","value":"zq9`
		err := answered(t, multipartB, body)[0].Err
		require.ErrorContains(t, err, "is bad")
		assert.NotContains(t, err.Error(), "zq9")
	})
}
