package primatime_test

import (
	"net/http"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/primatime/primatimetest"
	api "github.com/onecall/onecall/gen/primatimeapi"
)

const (
	done       = batch.Succeeded
	refused    = batch.Rejected
	notApplied = batch.NotApplied
	unknown    = batch.Unknown
)

func outcomes(results batch.Results) (all []batch.Outcome) {
	for _, r := range results {
		all = append(all, r.Outcome)
	}
	return all
}

var newTag = api.CreateTag(api.TagInput{Name: new("a")}, nil)

func TestATransactionsFailureAsTheWholeReply(t *testing.T) {
	for name, culprit := range map[string]batch.Request{
		"400": batch.NewOp[batch.NoContent](http.MethodPost, "time/tags", "no object"),
		"404": api.DeleteTag("none", nil),
		"409": api.UpdateTag("t", api.TagInput{Version: new(int64(9))}, nil),
		"412": api.CreateProject(api.ProjectInput{}, nil),
	} {
		srv := start(t, primatimetest.WithWholeReplyFailure())
		require.NoError(t, srv.Store.Set("time/tags/t", api.Tag{}))
		results, _ := connect(t, configOf(srv)).Batch().Add(newTag).Atomic(func(b *batch.Builder) { b.Add(newTag, culprit) }).Send(t.Context())
		assert.Equal(t, []batch.Outcome{unknown, unknown, unknown}, outcomes(results), name)
		assert.Equal(t, []int{1, 1}, []int{srv.RoundTrips(), len(srv.Applied())}, name)
	}
}

func TestWhatAWholeFailureProves(t *testing.T) {
	for _, tt := range []struct {
		status int
		body   string
		want   [2]batch.Outcome
	}{
		{400, `{"code":"PE01-1003"}`, [...]batch.Outcome{notApplied, notApplied}},
		{403, `{"code":"PE01-1008"}`, [...]batch.Outcome{unknown, unknown}},
		{404, `{"code":"PE01-9003"}`, [...]batch.Outcome{unknown, unknown}},
		{400, `{"code":"PE01-9004"}`, [...]batch.Outcome{unknown, unknown}},
		{424, `{"code":"PE01-1108"}`, [...]batch.Outcome{unknown, unknown}},
		{400, `{"code":"PE01-1103"}`, [...]batch.Outcome{unknown, unknown}},
		{403, `{"code":"PE01-1009"}`, [...]batch.Outcome{unknown, unknown}},
		{412, `{"code":"PE01-9002"}`, [...]batch.Outcome{unknown, unknown}},
		{404, `{"status":500,"code":"PE01-9001"}`, [...]batch.Outcome{unknown, unknown}},
		{404, `{"status":404,"error":"Not Found","message":"a gateway"}`, [...]batch.Outcome{unknown, unknown}},
		{404, `<html>Not found`, [...]batch.Outcome{unknown, unknown}},
		{400, `[{"id":"r0","code":200},{"id":"r1","code":400}]`, [...]batch.Outcome{done, refused}},
		{403, `[{"id":"r0","code":200},{"id":"r1","co`, [...]batch.Outcome{done, unknown}},
		{400, `[{ id : "r0", code : 200 }]`, [...]batch.Outcome{unknown, unknown}},
	} {
		srv := start(t)
		c := connect(t, configOf(srv), batch.WithRetry(batch.Retry{MaxAttempts: 1}))
		_, err := c.Batch().Add(newTag).Send(t.Context())
		require.NoError(t, err, "the endpoint has worked")
		srv.Inject(fake.Fault{Status: tt.status, Body: []byte(tt.body)})
		results, _ := c.Batch().Add(newTag, newTag).Send(t.Context())
		assert.Equal(t, tt.want[:], outcomes(results), "%d %s", tt.status, tt.body)
	}
}

func TestWhatAPartProves(t *testing.T) {
	for _, tt := range []struct {
		status int
		body   string
		want   batch.Outcome
	}{
		{200, `{"code":"PE01-1101","name":"a project with an odd code"}`, done},
		{200, `{"status":404,"code":"PE01-1101"}`, unknown},
		{200, `{ status: 404, code : "PE01-1101" }`, unknown},
		{200, `{"message":"The transaction could not be committed and has been rolled back","status":424,"code":"PE01-1108"}`, unknown},
		{409, `{"status":409,"code":"PE01-1107"}`, refused},
		{400, `{"status":500,"code":"PE01-9000"}`, unknown},
		{406, `{"code":"PE01-9005"}`, unknown},
		{424, `{"code":"PE01-1108"}`, unknown},
	} {
		assert.Equal(t, tt.want, failedPart(t, tt.status, tt.body).Outcome, "%d %s", tt.status, tt.body)
	}
}

func TestAPartForTheTransactionItselfIsHeeded(t *testing.T) {
	const members = `{"id":"r0","code":201},{"id":"r1","code":201}`
	for _, tt := range []struct {
		status int
		body   string
	}{
		{200, `[` + members + `,{"id":"t1","code":424}]`},
		{424, `[` + members + `,{"id":"t1","code":424}]`},
		{500, `[` + members + `]`},
		{200, `[` + members + `,[{"id":"t1","code":424}]]`},
		{200, `[` + members + `,"rolled back"]`},
		{200, `[` + members + `,{"id":"t1","co`},
	} {
		results, _ := canned(t, tt.status, tt.body).Batch().Atomic(func(b *batch.Builder) { b.Add(newTag, newTag) }).Send(t.Context())
		assert.Equal(t, []batch.Outcome{unknown, unknown}, outcomes(results), "%d %s", tt.status, tt.body)
	}
}

func TestAFailedReadProvesNoRollback(t *testing.T) {
	for stored, option := range []fake.Option{primatimetest.WithSilentRollback(), primatimetest.WithReadsOutsideTransactions()} {
		srv := start(t, option)
		results, _ := connect(t, configOf(srv)).Batch().Atomic(func(b *batch.Builder) { b.Add(newTag, api.GetTag("none", nil)) }).Send(t.Context())
		assert.Equal(t, unknown, results[0].Outcome)
		assert.NotErrorIs(t, results[0].Err, batch.ErrRolledBack)
		assert.Len(t, srv.Store.List("time/tags"), stored)
	}
}

func TestAReadNeedsItsRecord(t *testing.T) {
	for _, part := range []string{`"code":204`, `"code":200`, `"code":200,"body":"null"`} {
		c := canned(t, 200, `[{"id":"r0",`+part+`}]`)
		_, err := batch.Do(t.Context(), c, api.GetTag("t", nil))
		assert.Error(t, err, part)
		_, err = batch.Do(t.Context(), c, api.CountTags(nil))
		assert.Error(t, err, part)
		err = nil
		for _, err = range batch.All(t.Context(), c, api.ListTags(nil)) {
			require.Error(t, err, part)
		}
		assert.Error(t, err, "the list: %s", part)
	}
}

func TestUsersShareARequest(t *testing.T) {
	srv := start(t)
	b, users := connect(t, configOf(srv)).Batch(), make([]api.User, 3)
	emails := []string{srv.Credentials.User, "ann@example.com", "bob@example.com"}
	for i, email := range emails {
		require.NoError(t, srv.Store.Set(batch.Path("users", email), api.User{ID: &email, Email: &email}))
		op := api.GetCurrentUser(nil)
		if i > 0 {
			op = op.With(batch.As(auth.Token(srv.TokenFor(email))))
		}
		b.Add(op.Into(&users[i]))
	}
	results, err := b.Add(newTag.With(batch.As(auth.Token("stale-token")))).Send(t.Context())
	assert.Equal(t, emails, []string{users[0].GetEmail(), users[1].GetEmail(), users[2].GetEmail()})
	assert.ErrorIs(t, results[3].Err, batch.ErrUnauthorized)
	assert.NotContains(t, err.Error(), "stale-token")
	assert.Equal(t, 1, srv.RoundTrips())
}

func TestARetryDoesNotUndoALaterWrite(t *testing.T) {
	request := func(method, path string) batch.Request {
		return batch.NewOp[batch.NoContent](method, path, map[string]string{"id": newID})
	}
	for _, tt := range []struct {
		path         string
		first, later batch.Request
	}{
		{"/time/projects/p", request("PUT", "time/projects/p"), request("POST", "time/projects/p/$set?name=x")},
		{"/time/projects/p/$set", request("POST", "time/projects/p/$set?name=x"), request("POST", "time/projects/p/$set?name=y")},
		{"/time/projects/p/$activate", api.ActivateProject("p", nil), api.DeactivateProject("p", nil)},
		{"/time/tasks/t", request("PUT", "time/tasks/t"), request("PUT", "time/projects/p/tasks/t")},
		{"/time/projects/p", request("POST", "time/projects/p?method=DELETE"), api.CreateProjectMember("p", api.ProjectMemberInput{}, nil)},
		{"/time/projects/p", api.DeleteProject("p", nil), request("PUT", "time/projects/p/tasks/t")},
		{"/time/tasks/" + newID, api.DeleteTask(newID, nil), request("POST", "time/projects/p/tasks")},
		{"/users/@self", request("PUT", "users/@self"), request("PUT", "users/u")},
		{"/storage/g/k", api.SetStorageText("g", "k", "old", nil), request("POST", "storage/g/k/private")},
	} {
		srv := start(t, anything)
		srv.InjectPart(tt.path, fake.PartFault{Status: http.StatusTooManyRequests})
		_, err := connect(t, configOf(srv)).Batch().Add(tt.first, tt.later).Send(t.Context())
		require.NoError(t, err, tt.path)
		assert.Equal(t, srv.Parts()[0].ID, srv.Applied()[0].ID, tt.path)
		assert.Equal(t, 3, srv.RoundTrips(), "%s: the later write waits for the retry", tt.path)
	}
}
