package primatime_test

import (
	"encoding/json"
	"fmt"
	"strconv"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/primatime"
	"github.com/onecall/onecall/client/primatime/primatimetest"
	api "github.com/onecall/onecall/gen/primatimeapi"
	q "github.com/onecall/onecall/query/primatimequery"
	"github.com/onecall/onecall/scalar"
)

func connect(t *testing.T) (*primatimetest.Server, *batch.Client) {
	srv := primatimetest.NewServer()
	t.Cleanup(srv.Close)
	c, err := primatime.New(primatime.Config{URL: srv.URL, Auth: auth.Token(srv.Credentials.Token)},
		batch.WithRetry(batch.Retry{MaxAttempts: 2, MinDelay: time.Microsecond, MaxDelay: time.Microsecond}))
	require.NoError(t, err)
	return srv, c
}

func do[T any](t *testing.T, c *batch.Client, op batch.Op[T]) T {
	t.Helper()
	result, err := batch.Do(t.Context(), c, op)
	require.NoError(t, err)
	return result
}

func TestRequests(t *testing.T) {
	start := time.UnixMilli(1700000000123)
	for _, tt := range []struct {
		op       batch.Request
		want     string
		repeated bool // after a reply is lost
	}{
		{api.GetProject("a/b?", &api.GetProjectParams{Append: []api.ProjectCount{api.ProjectCountTasks, api.ProjectCountMembers}}),
			"GET /time/projects/a%2Fb%3F?append=tasks-count%2Cmembers-count ", true},
		{api.ListTasks(&api.ListTasksParams{Filter: q.Eq(q.Field("name"), "a&b"), OrderBy: []q.Order{q.Desc("name"), q.Asc("id")}, Top: new(5)}),
			"GET /time/tasks?$filter=name%20eq%20%27a%26b%27&$top=5&$orderby=name%20desc%2Cid%20asc ", true},
		{api.ListExpenseTypes(nil), "GET /time/expenseTypes? ", true},
		{api.ListUserTimeRecords("u", nil), "GET /time/users/u/timerecords? ", true},
		{api.ListOwnProjects(nil), "GET /time/projects/@own? ", true},
		{api.GetCurrentUser(nil), "GET /users/@self? ", true},
		{api.GetDeletedBillItem("b", "i", nil), "GET /billing/bills/b/items/i/@deleted? ", true},
		{api.CreateTimeRecord(api.TimeRecordInput{User: scalar.RefTo("u"), Start: &start}, &api.CreateTimeRecordParams{CalculatePrice: new(true)}),
			`POST /time/timerecords?calculate_price=true&response_object=true {"user":{"id":"u"},"start":"/Date(1700000000123)/"}`, false},
		{api.UpdateProject("p", api.ProjectInput{Version: new(int64(0)), Active: new(false), Null: []string{"client"}}, nil),
			`PUT /time/projects/p?response_object=true {"version":0,"client":null,"active":false}`, false},
		{primatime.NoResult(api.UpdateTag("t", api.TagInput{}, nil)), "PUT /time/tags/t?response_object=false {}", false},
		{api.SetTagFields("t", &api.SetTagFieldsParams{Fields: map[string]string{"name": "a b"}, Version: new(int64(0))}),
			"POST /time/tags/t/$set?name=a%20b&version=0 ", false},
		{api.UpdateTimeRecordPrice("r", nil), "PUT /time/timerecords/r/$updateprice? ", false},
		{api.DeactivateProject("p", nil), "GET /time/projects/p/$deactivate? ", false},
		{api.RestoreTrashItem("x", nil), "GET /trash/x/$restore? ", false},
		{api.CreateSecretKey(api.SecretKeyInput{}, nil), "POST /users/@self/secretkeys?response_object=true {}", false},
		{api.DeleteClient("c", &api.DeleteClientParams{Hard: new(true)}), "DELETE /time/clients/c?hard=true ", false},
		{api.DeleteTrashItem("x", nil), "DELETE /trash/x? ", false},
	} {
		t.Run(tt.want, func(t *testing.T) {
			srv, c := connect(t)
			srv.Inject(fake.Fault{Cut: true, At: fake.AfterRun})
			_, _ = c.Batch().Add(tt.op).Send(t.Context())
			parts := srv.Parts()
			require.NotEmpty(t, parts)
			assert.Equal(t, tt.want, fmt.Sprintf("%s %s?%s %s", parts[0].Method, parts[0].Path, parts[0].Query, parts[0].Body))
			assert.Equal(t, tt.repeated, len(parts) == 2)
		})
	}
}

// The caller chooses ids, so a second delete could meet another object.
func TestDeleteDoesNotEraseItsSuccessor(t *testing.T) {
	const id = "5b1f0c52-7d0e-4c7a-9a43-2f6f3f1f8a10"
	srv, c := connect(t)
	do(t, c, api.CreateTag(api.TagInput{ID: new(id), Name: new("old")}, nil))
	srv.Inject(fake.Fault{Cut: true, At: fake.AfterRun})
	results, _ := c.Batch().Add(
		api.DeleteTag(id, &api.DeleteTagParams{Hard: new(true)}),
		api.CreateTag(api.TagInput{ID: new(id), Name: new("new")}, nil),
	).Send(t.Context())
	assert.Equal(t, []any{batch.Unknown, 1}, []any{results[0].Outcome, results[0].Attempts})
	assert.ErrorIs(t, results[1].Err, batch.ErrSkipped, "the delete may still be running")
}

func TestAWriteThatReturnsNothingHasNoID(t *testing.T) {
	srv, c := connect(t)
	srv.Inject(fake.Fault{Status: 200, Body: []byte(`[{"id":"r0","code":201,"body":""}]`)})
	assert.Nil(t, do(t, c, api.CreateTag(api.TagInput{Name: new("a")}, nil)).ID)
}

func TestBadParametersSendNothing(t *testing.T) {
	srv, c := connect(t)
	for _, op := range []batch.Request{
		api.ListTags(&api.ListTagsParams{Filter: q.Eq(q.Field("name eq 'x' or id"), "y")}),
		api.ListTags(&api.ListTagsParams{Filter: q.Or()}),
		api.ListTags(&api.ListTagsParams{OrderBy: []q.Order{{}}}),
		api.SetTagFields("t", nil),
		api.DeleteTag("", nil),
		api.DeleteTag("", &api.DeleteTagParams{Hard: new(true)}),
		api.GetTag("", &api.GetTagParams{NoExpand: new(true)}),
	} {
		_, err := c.Batch().Add(op).Send(t.Context())
		assert.ErrorIs(t, err, batch.ErrInvalid)
	}
	assert.Zero(t, srv.RoundTrips())
}

func TestLifeOfAProject(t *testing.T) {
	srv, c := connect(t)
	require.NoError(t, srv.Store.Set("users/u1", map[string]string{"id": "u1", "email": srv.Credentials.User}))
	me := do(t, c, api.GetCurrentUser(nil))

	p := do(t, c, api.CreateProject(api.ProjectInput{Name: new("Roof"), Owner: scalar.RefTo(me.GetID()), PriceBudget: new(scalar.MustDecimal("10.50"))}, nil))
	id := p.GetID()
	assert.Equal(t, srv.Credentials.User, p.Owner.GetEmail())
	assert.Equal(t, new(int64(0)), p.Version)
	assert.WithinDuration(t, time.Now(), p.GetCreatedAt(), time.Hour)

	change := api.ProjectInput{Note: new("tiles"), Version: p.Version}
	p = do(t, c, api.UpdateProject(id, change, nil))
	assert.Equal(t, "Roof tiles 10.50", fmt.Sprint(p.GetName(), " ", p.GetNote(), " ", p.GetPriceBudget()))
	_, err := batch.Do(t.Context(), c, api.UpdateProject(id, change, nil))
	require.ErrorIs(t, err, batch.ErrConflict)
	do(t, c, api.UpdateProject(id, change, &api.UpdateProjectParams{VersionIgnore: new(true)}))

	results, err := c.Batch().Add(primatime.NoResult(api.CreateTask(api.TaskInput{Project: scalar.RefTo(id)}, nil))).Send(t.Context())
	require.NoError(t, err)
	assert.Empty(t, results[0].Body)
	assert.Len(t, do(t, c, api.ListProjectTasks(id, nil)), 1)
	assert.Zero(t, do(t, c, api.CountProjectTasks("other", nil)))

	do(t, c, api.DeactivateProject(id, nil))
	do(t, c, api.SetProjectFields(id, &api.SetProjectFieldsParams{Fields: map[string]string{"name": "42", "timeBudget": "42"}}))
	p = do(t, c, api.GetProject(id, &api.GetProjectParams{Append: []api.ProjectCount{api.ProjectCountTasks}, NoExpand: new(true)}))
	assert.Equal(t, []any{new(false), "42", int64(42), int64(1), ""}, []any{p.Active, p.GetName(), p.GetTimeBudget(), p.GetTasksCount(), p.Owner.GetEmail()})
	assert.Len(t, do(t, c, api.ListOwnProjects(nil)), 1)
	assert.Empty(t, do(t, c, api.ListMemberProjects(nil)))
	do(t, c, api.CreateProjectMember(id, api.ProjectMemberInput{User: scalar.RefTo("u1")}, nil))
	assert.Len(t, do(t, c, api.ListMemberProjects(nil)), 1)

	do(t, c, api.DeleteProject(id, nil))
	_, err = batch.Do(t.Context(), c, api.GetProject(id, nil))
	require.ErrorIs(t, err, batch.ErrNotFound)
	assert.Len(t, do(t, c, api.ListDeletedProjects(nil)), 1)
	do(t, c, api.RestoreTrashItem(do(t, c, api.GetDeletedProject(id, nil)).TrashItem.GetID(), nil))
	assert.Equal(t, 1, do(t, c, api.CountProjects(nil)))
	do(t, c, api.DeleteProject(id, &api.DeleteProjectParams{Hard: new(true)}))
	assert.Zero(t, do(t, c, api.CountTrashItems(nil)))

	assert.Equal(t, new("Project"), do(t, c, api.GetProjectMetadata(nil)).Type)
	assert.NotNil(t, do(t, c, api.GetProjectDummy(nil)).ID)
	assert.NotNil(t, do(t, c, api.CreateSecretKey(api.SecretKeyInput{}, nil)).SecretKey)
}

func TestAll(t *testing.T) {
	for _, tt := range []struct {
		length int
		top    *int
		trips  int
	}{
		{0, nil, 1}, {9, new(10), 1}, {10, new(10), 2}, {30, new(10), 2}, {90, new(10), 3}, {95, new(10), 3},
		{1000, nil, 2}, {1001, new(5000), 2},
	} {
		t.Run(strconv.Itoa(tt.length), func(t *testing.T) {
			srv, c := connect(t)
			var want, got []string
			for i := range tt.length {
				want = append(want, fmt.Sprintf("%04d", i))
				id := fmt.Sprintf("%04d", tt.length-1-i) // stored in reverse, so that only $orderby sorts them
				require.NoError(t, srv.Store.Set("time/tags/"+id, api.Tag{ID: &id}))
			}
			for tag, err := range batch.All(t.Context(), c, api.ListTags(&api.ListTagsParams{Top: tt.top})) {
				require.NoError(t, err)
				got = append(got, tag.GetID())
			}
			assert.Equal(t, want, got)
			assert.Equal(t, tt.trips, srv.RoundTrips())
		})
	}
}

func TestAllReportsAFailedPage(t *testing.T) {
	srv, c := connect(t)
	for _, id := range []string{"a", "b", "c"} {
		require.NoError(t, srv.Store.Set("time/tags/"+id, api.Tag{ID: &id}))
	}
	srv.InjectPart("/time/tags", fake.PartFault{}, fake.PartFault{Status: 403})
	var errs []error
	for _, err := range batch.All(t.Context(), c, api.ListTags(&api.ListTagsParams{Top: new(1)})) {
		errs = append(errs, err)
	}
	require.Len(t, errs, 2)
	assert.ErrorIs(t, errs[1], batch.ErrForbidden)
}

func TestFiltersSelect(t *testing.T) {
	srv, c := connect(t)
	for path, doc := range map[string]string{
		"time/clients/c":  `{"id":"c","name":"Acme"}`,
		"time/projects/a": `{"id":"a","name":"O'Neil & Co","priceBudget":10,"active":true,"begins":"/Date(1000)/","client":{"id":"c"}}`,
		"time/projects/b": `{"id":"b","name":"Barn","priceBudget":25.5,"active":false,"begins":"/Date(2500)/"}`,
		"time/projects/n": `{"id":"n","name":"x' or name ne '"}`,
	} {
		require.NoError(t, srv.Store.Set(path, json.RawMessage(doc)))
	}
	name, budget := q.Field("name"), q.Field("priceBudget")
	for _, tt := range []struct {
		filter q.Filter
		want   string
	}{
		{q.Filter{}, "abn"},
		{q.Eq(name, "O'Neil & Co"), "a"}, {q.Eq(name, "x' or name ne '"), "n"}, {q.Neq(name, "Barn"), "an"},
		{q.Eq(q.Field("active"), false), "b"}, {q.IsNull(q.Field("active")), "n"}, {q.NotNull(budget), "ab"},
		{q.Eq(q.Field("client/name"), "Acme"), "a"}, {q.Gte(q.Field("begins"), time.UnixMilli(2500)), "b"},
		{q.Gt(budget, 10), "b"}, {q.Lte(budget, 10), "a"}, {q.Lt(q.Sub(budget, 11), -0.5), "a"},
		{q.Eq(q.Mul(q.Add(budget, 1), 2), 22), "a"}, {q.Eq(q.Mod(q.Div(budget, 2), 3), 2), "a"},
		{q.And(q.Or(q.StartsWith(name, "B"), q.EndsWith(name, "Co")), q.Not(q.Contains(name, "&"))), "b"},
		{q.Eq(q.Concat(q.ToLower(q.SubstringN(name, 0, 1)), q.ToUpper(q.Substring(name, 1))), "bARN"), "b"},
		{q.Eq(q.IndexOf(name, "n"), q.Sub(q.Length(name), 1)), "b"},
	} {
		got := ""
		for _, p := range do(t, c, api.ListProjects(&api.ListProjectsParams{Filter: tt.filter})) {
			got += p.GetID()
		}
		assert.ElementsMatch(t, []byte(tt.want), []byte(got), "%v", tt.filter)
	}
}

func TestSecretsDoNotPrint(t *testing.T) {
	var record api.TimeRecord
	require.NoError(t, json.Unmarshal([]byte(`{"user":{"secretKey":"planted","password":"planted"}}`), &record))
	input := api.UserInput{Password: new(scalar.Secret("planted"))}
	for _, value := range []any{record, *record.User, record.User.GetSecretKey(), record.User.SecretKey, input, *input.Password} {
		assert.NotContains(t, fmt.Sprintf("%v %+v %#v %s", value, value, value, value), "planted")
	}
	assert.Equal(t, "planted", string(record.User.GetSecretKey()))
	sent, err := json.Marshal(input)
	require.NoError(t, err)
	assert.JSONEq(t, `{"password":"planted"}`, string(sent))
}
