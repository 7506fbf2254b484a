package ocamba_test

import (
	"errors"
	"net/http"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/ocamba"
	"github.com/onecall/onecall/client/ocamba/ocambatest"
	api "github.com/onecall/onecall/gen/ocambaapi"
)

func newAccount(name string) batch.Request {
	return api.CreateAccount(api.AccountInput{Name: &name}, nil)
}

func TestPartsCountUnderAFailingStatus(t *testing.T) {
	srv := serve(t, ocambatest.WithOuterFailure())
	var account api.Account
	results, _ := connect(t, srv, ocamba.SerialObject).Batch().
		Add(api.CreateAccount(api.AccountInput{Name: new("a")}, nil).Into(&account), newAccount("")).Send(t.Context())
	assert.Equal(t, []batch.Outcome{done, refused}, outcomes(results))
	assert.Equal(t, "a", account.GetName())
	assert.Equal(t, []int{1, 1}, []int{srv.RoundTrips(), len(srv.Applied())})
}

func TestWhatAWholeFailureProves(t *testing.T) {
	const own = `"title":"Failed.","message":"No.","trace_id":"t"`
	for _, tt := range []struct {
		status int
		body   string
		want   [2]batch.Outcome
	}{
		{403, `{"code":403,` + own + `}`, [...]batch.Outcome{unknown, unknown}},
		{429, `{"code":429,` + own + `}`, [...]batch.Outcome{skipped, skipped}},
		{404, `{"code":404,` + own + `,"parts":[]}`, [...]batch.Outcome{unknown, unknown}},
		{429, `{"parts":[{"code":201},{"code":429}]}`, [...]batch.Outcome{done, skipped}},
		{401, `{"parts":[{"code":201},{"code":403}]}`, [...]batch.Outcome{done, refused}},
		{500, `{"parts":[{"code":201},{"code":500}]}`, [...]batch.Outcome{done, unknown}},
		{400, `{"code":400,` + own + `,"parts":[{"code":201}]}`, [...]batch.Outcome{unknown, unknown}},
		{400, `{"parts":[{"code":201},{"co`, [...]batch.Outcome{unknown, unknown}},
		{400, `{"code":400,` + own + `,"success_counter":1}`, [...]batch.Outcome{unknown, unknown}},
		{400, `{"code":500,` + own + `}`, [...]batch.Outcome{unknown, unknown}},
		{409, `{"code":409,` + own + `}`, [...]batch.Outcome{unknown, unknown}},
		{404, `<html>Not found`, [...]batch.Outcome{unknown, unknown}},
		{404, `{"code":404,"message":"a gateway"}`, [...]batch.Outcome{unknown, unknown}},
		{404, `{"title":"a gateway","status":404}`, [...]batch.Outcome{unknown, unknown}},
	} {
		s := &script{replies: []string{okReply(1), tt.body}}
		c := s.client(t, ocamba.Config{}, noRetry)
		_, err := gets(c, 1).Send(t.Context())
		require.NoError(t, err, "the endpoint has worked")
		s.status = tt.status
		results, _ := c.Batch().Add(newAccount("a"), newAccount("b")).Send(t.Context())
		assert.Equal(t, tt.want[:], outcomes(results), "%d %s", tt.status, tt.body)
		assert.Len(t, s.urls, 2, "%d %s", tt.status, tt.body)
	}
}

func TestARefusalThatNamesAPartProvesNothingOfTheOthers(t *testing.T) {
	srv := serve(t)
	body := []byte(`{"code":400,"title":"Bad request.","message":"parts[3]: the body is too long"}`)
	srv.Inject(fake.Fault{Status: 400, Body: body, At: fake.AfterRun, Partly: true})
	results, _ := connect(t, srv, ocamba.SerialObject).Batch().Add(newAccount("a"), newAccount("b"), newAccount("c"), newAccount("d")).Send(t.Context())
	assert.Equal(t, []batch.Outcome{unknown, unknown, unknown, unknown}, outcomes(results))
	assert.Equal(t, []int{1, 2}, []int{srv.RoundTrips(), len(srv.Applied())})
}

func TestAServerThatRunsOnAfterAFailure(t *testing.T) {
	for ordering, option := range map[ocamba.Ordering]fake.Option{
		ocamba.SerialObject: ocambatest.WithoutAbort(), ocamba.SerialArray: ocambatest.WithoutModeParameter(),
	} {
		results, err := connect(t, serve(t, option), ordering).Batch(batch.StopOnError()).Add(newAccount(""), newAccount("b")).Send(t.Context())
		assert.Equal(t, []batch.Outcome{refused, done}, outcomes(results))
		assert.ErrorIs(t, err, batch.ErrProtocol)
		assert.ErrorIs(t, err, batch.ErrInvalid)
	}
}

func TestAReplyThatContradictsItself(t *testing.T) {
	for reply, want := range map[string][]batch.Outcome{
		`{"success_counter":0,"error_counter":1,"parts":[{"code":400}]}`:                         {refused, skipped},
		`{"success_counter":1,"error_counter":1,"parts":[{"code":400}]}`:                         {unknown, unknown},
		`{"success_counter":1,"error_counter":1,"parts":[{"code":400},null]}`:                    {unknown, unknown},
		`{"parts":[{"code":201},{"code":200,"body":{"code":403,"title":"Forbidden."}}]}`:         {done, unknown},
		`{"parts":[{"code":201},{"code":201,"body":{"id":"1","code":"450","title":"Voucher"}}]}`: {done, done},
		`{"parts":[{"code":201},{"code":400,"body":{"code":500,"title":"Failed."}}]}`:            {done, unknown},
	} {
		results, _ := replying(t, reply).Batch(batch.StopOnError()).Add(newAccount("a"), newAccount("b")).Send(t.Context())
		assert.Equal(t, want, outcomes(results), reply)
	}
}

func TestAReadNeedsItsRecord(t *testing.T) {
	_, err := batch.Do(t.Context(), connect(t, serve(t, ocambatest.WithNoContentForMissing()), ocamba.SerialObject), api.GetMember("1", nil))
	assert.Error(t, err)

	for part, missing := range map[string]bool{
		`"code":200,"body":{"total":0,"items":[]}`: true, `"code":200,"body":{"total":0}`: true,
		`"code":204`: false, `"code":200`: false, `"code":200,"body":{"id":"1"}`: false, `"code":200,"body":{"total":1,"items":[]}`: false,
	} {
		c := replying(t, `{"parts":[{`+part+`}]}`)
		_, err := batch.Do(t.Context(), c, api.GetMember("1", nil))
		require.Error(t, err, part)
		assert.Equal(t, missing, errors.Is(err, batch.ErrNotFound), part)

		var listErr error
		for _, listErr = range batch.All(t.Context(), c, api.ListMembers(nil)) {
			require.Error(t, listErr, part)
		}
		assert.Equal(t, missing, listErr == nil, "the list: %s", part)
	}
}

func TestTheClientWaitsOutAnAllowanceThatOthersHaveSpent(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		srv := ocambatest.NewServer(fake.WithoutNetwork(), ocambatest.WithRateLimits(ocambatest.RateLimits{PerMinute: 10}))
		defer srv.Close()
		_, err := gets(connect(t, srv, ocamba.SerialObject), 8).Send(t.Context())
		require.NoError(t, err)

		c, start := connect(t, srv, ocamba.SerialObject, noRetry), time.Now()
		for range 2 {
			_, err = gets(c, 2).Send(t.Context())
			require.NoError(t, err)
		}
		assert.WithinRange(t, time.Now(), start.Add(time.Minute), start.Add(time.Minute+5*time.Second))
		assert.Equal(t, 3, srv.RoundTrips(), "no request was throttled")
	})
}

func TestARetryDoesNotUndoALaterWrite(t *testing.T) {
	members := func(change api.AppMembersInput) batch.Request { return api.UpdateAppMembers("1", change, nil) }
	for path, pair := range map[string][2]batch.Request{
		"/apps/1/members":      {members(api.AppMembersInput{Add: []string{"7"}}), members(api.AppMembersInput{Remove: []string{"7"}})},
		"/roles/r":             {api.DeleteRole("r", nil), api.CreateRole(api.RoleInput{Name: new("r")}, nil)},
		"/personal-api-keys/1": {api.UpdatePersonalAPIKey("1", api.PersonalAPIKeyInput{}, nil), api.RollPersonalAPIKey("1", nil)},
		"/accounts/1": {
			api.UpdateAccount("1", api.AccountInput{Contacts: []api.ContactInput{}}, nil), api.CreateAccountContact("1", api.ContactInput{}, nil),
		},
	} {
		srv := serve(t, fake.WithHandler(http.HandlerFunc(func(http.ResponseWriter, *http.Request) {})))
		srv.InjectPart(path, fake.PartFault{Status: http.StatusTooManyRequests})
		_, err := connect(t, srv, ocamba.SerialObject).Batch().Add(pair[0], pair[1]).Send(t.Context())
		require.NoError(t, err, path)
		first := srv.Applied()[0]
		assert.True(t, first.Path == path && !strings.Contains(string(first.Body), "remove"), "%s: %s %s ran first", path, first.Method, first.Path)
	}
}
