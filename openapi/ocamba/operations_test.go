package ocamba_test

import (
	"fmt"
	"net/http"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/ocamba"
	"github.com/onecall/onecall/client/ocamba/ocambatest"
	api "github.com/onecall/onecall/gen/ocambaapi"
	"github.com/onecall/onecall/query/ocambaquery"
	"github.com/onecall/onecall/scalar"
)

func start(t *testing.T, opts ...fake.Option) (*ocambatest.Server, *batch.Client) {
	srv := ocambatest.NewServer(opts...)
	t.Cleanup(srv.Close)
	c, err := ocamba.New(ocamba.Config{URL: srv.URL, Auth: auth.Token(srv.Credentials.Token)},
		batch.WithLimiter(nil), batch.WithRetry(batch.Retry{MaxAttempts: 2, MinDelay: time.Microsecond}))
	require.NoError(t, err)
	return srv, c
}

func do[T any](t *testing.T, c *batch.Client, op batch.Op[T]) *T {
	t.Helper()
	result, err := batch.Do(t.Context(), c, op)
	require.NoError(t, err)
	return &result
}

// Each operation is answered with a 503, which shows whether it is repeated.
func TestEveryOperation(t *testing.T) {
	const repeated, once = 2, 1
	expiry := time.Date(2030, 1, 1, 1, 0, 0, 0, time.FixedZone("CET", 3600))
	srv, c := start(t, fake.WithHandler(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		w.WriteHeader(http.StatusServiceUnavailable)
	})))
	for _, tt := range []struct {
		op    batch.Request
		want  string
		times int
	}{
		{api.ListMembers(&api.ListMembersParams{
			Page: ocambaquery.Page{Number: 2, Size: 5}, Sort: []string{"id", "-name"}, Search: new("a&b"), SearchFields: []string{"name"},
		}), "GET /members?page=2%2C5&sort=id%2C-name&q=a%26b&q_fields=name", repeated},
		{api.GetMember("a/b", &api.GetMemberParams{Fields: []string{"id"}, View: new(api.ViewFull)}), "GET /members/a%2Fb?fields=id&view=full", repeated},
		{api.UpdateMember("1", api.MemberInput{Name: new(""), Null: []string{"image"}}, nil), `PATCH /members/1 {"name":"","image":null}`, once},
		{api.ListMemberRoles("1", nil), "GET /members/1/roles", repeated},
		{api.CreateRole(api.RoleInput{Permissions: []string{}}, nil), `POST /roles {"permissions":[]}`, once},
		{api.DeleteRole("r", &api.DeleteRoleParams{ForceDelete: new("yes")}), "DELETE /roles/r yes", once},
		{api.ListInvites(nil), "GET /invites", repeated},
		{api.GetInvite("1", nil), "GET /invites/1", repeated},
		{api.CreateInvite(api.InviteInput{Access: map[string]string{"1": "2"}}, nil), `POST /invites {"access":{"1":"2"}}`, once},
		{api.ListAccounts(&api.ListAccountsParams{IsDefault: ocambaquery.Eq(false)}), "GET /accounts?is_default=0", repeated},
		{api.GetAccount("1", nil), "GET /accounts/1", repeated},
		{api.CreateAccount(api.AccountInput{}, nil), "POST /accounts {}", once},
		{api.UpdateAccount("1", api.AccountInput{Status: new(api.AccountStatusPaused)}, nil), `PATCH /accounts/1 {"status":"paused"}`, once},
		{api.DeleteAccount("1", nil), "DELETE /accounts/1", repeated},
		{api.ListAccountContacts("1", nil), "GET /accounts/1/contacts", repeated},
		{api.GetAccountContact("1", "2", nil), "GET /accounts/1/contacts/2", repeated},
		{api.CreateAccountContact("1", api.ContactInput{Type: new(api.ContactTypeSIP)}, nil), `POST /accounts/1/contacts {"type":"sip"}`, once},
		{api.UpdateAccountContact("1", "2", api.ContactInput{Value: new("v")}, nil), `PATCH /accounts/1/contacts/2 {"value":"v"}`, once},
		{api.DeleteAccountContact("1", "2", nil), "DELETE /accounts/1/contacts/2", repeated},
		{api.ListAccountLimits("1", nil), "GET /accounts/1/limits", repeated},
		{api.GetAccountLimit("1", "2", nil), "GET /accounts/1/limits/2", repeated},
		{api.CreateAccountLimit("1", api.LimitInput{Value: new(scalar.MustDecimal("0.10"))}, nil), `POST /accounts/1/limits {"value":0.10}`, once},
		{api.UpdateAccountLimit("1", "2", api.LimitInput{Period: new(api.LimitPeriodDay)}, nil), `PATCH /accounts/1/limits/2 {"period":"day"}`, once},
		{api.DeleteAccountLimit("1", "2", nil), "DELETE /accounts/1/limits/2", repeated},
		{api.ListApps(nil), "GET /apps", repeated},
		{api.ListAppMembers("1", nil), "GET /apps/1/members", repeated},
		{api.UpdateAppMembers("1", api.AppMembersInput{Remove: []string{"2"}}, nil), `POST /apps/1/members {"remove":["2"]}`, once},
		{api.ListInvoices(nil), "GET /invoices", repeated},
		{api.ListPersonalAPIKeys(nil), "GET /personal-api-keys", repeated},
		{api.GetPersonalAPIKey("1", nil), "GET /personal-api-keys/1", repeated},
		{api.CreatePersonalAPIKey(api.PersonalAPIKeyInput{EndTime: &expiry}, nil), `POST /personal-api-keys {"end_time":"2030-01-01 00:00:00"}`, once},
		{api.GetApp("1", nil), "GET /apps/1", repeated},
		{api.RejectInvite("1", nil), "POST /invites/1/reject", once},
		{api.UpdatePersonalAPIKey("1", api.PersonalAPIKeyInput{Description: new("d")}, nil), `PATCH /personal-api-keys/1 {"description":"d"}`, once},
		{api.RollPersonalAPIKey("1", nil), "POST /personal-api-keys/1/roll", once},
		{api.ValidatePersonalAPIKey(nil), "POST /personal-api-keys/validate", repeated},
		{api.GetCompany(nil), "GET /company", repeated},
		{api.UpdateCompany(api.CompanyInput{ShortName: new("s")}, nil), `PATCH /company {"short_name":"s"}`, once},
		{api.ListOrders(nil), "GET /orders", repeated},
		{api.GetOrder("1", nil), "GET /orders/1", repeated},
		{api.ListTransactions(nil), "GET /transactions", repeated},
		{api.GetTransaction("1", nil), "GET /transactions/1", repeated},
		{api.ListUsage(nil), "GET /usage", repeated},
		{api.ListResourceUsage(nil), "GET /resource-usage", repeated},
		{api.ListLimitRecipients(nil), "GET /limit-recipients", repeated},
		{api.CreateLimitRecipient(api.LimitRecipientInput{ID: new("a@example.com")}, nil), `POST /limit-recipients {"id":"a@example.com"}`, once},
		{api.GetStoreApp("1", nil), "GET /app-store/1", repeated},
		{api.ListStoreAppPlans("1", nil), "GET /app-store/1/pricing", repeated},
		{api.ListAppRateLimits("1", nil), "GET /developer/app/1/rate-limits", repeated},
		{api.GetAppRateLimit("1", "2", nil), "GET /developer/app/1/rate-limits/2", repeated},
		{api.ListIntegrations(nil), "GET /event-system/integrations", repeated},
		{api.CreateAutomation(api.AutomationInput{Event: &api.AutomationEventInput{ID: new("1")}}, nil), `POST /ebs/automations {"event":{"id":"1"}}`, once},
	} {
		srv.Reset()
		_, err := c.Batch().Add(tt.op).Send(t.Context())
		require.Len(t, srv.Parts(), tt.times, "%s: %v", tt.want, err)
		p := srv.Parts()[0]
		target := strings.TrimSuffix(p.Path+"?"+p.Query, "?")
		assert.Equal(t, tt.want, strings.TrimSpace(p.Method+" "+target+" "+string(p.Body)+p.Header.Get("force-delete")))
	}
}

func TestLifeCycle(t *testing.T) {
	for _, opts := range [][]fake.Option{nil, {ocambatest.WithEmptyListForMissing()}} {
		srv, c := start(t, opts...)
		id := do(t, c, api.CreateAccount(api.AccountInput{Name: new("Spring")}, nil)).GetID()
		do(t, c, api.UpdateAccount(id, api.AccountInput{Status: new(api.AccountStatusRejected)}, nil))
		account := do(t, c, api.GetAccount(id, nil))
		assert.Equal(t, "Spring", account.GetName())
		assert.Equal(t, api.AccountStatusRejected, account.GetConfiguredStatus())
		assert.WithinDuration(t, time.Now(), account.GetCreateTime(), 10*time.Minute)

		do(t, c, api.DeleteAccount(id, nil))
		results, err := c.Batch().Add(api.GetAccount(id, nil)).Send(t.Context())
		assert.ErrorIs(t, err, batch.ErrNotFound)
		assert.Equal(t, batch.Rejected, results[0].Outcome)

		require.NoError(t, srv.Store.Set("members/7", api.Member{ID: new("7")}))
		do(t, c, api.UpdateAppMembers("1", api.AppMembersInput{Add: []string{"7"}}, nil))
		assert.Equal(t, []api.Member{{ID: new("7")}}, do(t, c, api.ListAppMembers("1", nil)).Items)
		do(t, c, api.UpdateAppMembers("1", api.AppMembersInput{Remove: []string{"7"}}, nil))
		assert.Empty(t, do(t, c, api.ListAppMembers("1", nil)).Items)

		key := do(t, c, api.CreatePersonalAPIKey(api.PersonalAPIKeyInput{Name: new("ci")}, nil))
		require.NotEmpty(t, key.GetSecret())
		assert.NotContains(t, fmt.Sprintf("%v %+v %#v %s", key, key, key, key.GetSecret()), string(key.GetSecret()))
	}
}

func TestAnAccountNamesItsContactsByID(t *testing.T) {
	_, c := start(t)
	account := do(t, c, api.CreateAccount(api.AccountInput{Name: new("a"), Contacts: []api.ContactInput{{Value: new("old")}}}, nil))
	id := account.Contacts[0].ID
	require.NotNil(t, id)
	do(t, c, api.UpdateAccount(account.GetID(), api.AccountInput{Contacts: []api.ContactInput{{ID: id, Value: new("new")}}}, nil))
	do(t, c, api.UpdateAccount(account.GetID(), do(t, c, api.GetAccount(account.GetID(), nil)).ToInput(), nil))
	contact := do(t, c, api.GetAccount(account.GetID(), nil)).Contacts[0]
	assert.Equal(t, []string{*id, "new"}, []string{contact.GetID(), contact.GetValue()})

	_, err := batch.Do(t.Context(), c, api.UpdateAccount(account.GetID(), api.AccountInput{Contacts: []api.ContactInput{{ID: new("other")}}}, nil))
	assert.ErrorContains(t, err, "no contact other")
}

func TestRollingAKey(t *testing.T) {
	_, c := start(t)
	validate := func(key *api.PersonalAPIKey) error {
		_, err := batch.Do(t.Context(), c, api.ValidatePersonalAPIKey(nil).With(batch.Header("Authorization", "Bearer "+string(key.GetSecret()))))
		return err
	}
	old := do(t, c, api.CreatePersonalAPIKey(api.PersonalAPIKeyInput{Name: new("ci")}, nil))
	require.NoError(t, validate(old))
	rolled := do(t, c, api.RollPersonalAPIKey(old.GetID(), nil))
	assert.Equal(t, "ci", rolled.GetName())
	assert.NoError(t, validate(rolled))
	assert.ErrorIs(t, validate(old), batch.ErrUnauthorized)
}

func TestSeedingSetsWhatOcambaWould(t *testing.T) {
	srv, c := start(t)
	made := time.Date(2020, 1, 2, 3, 4, 5, 0, time.UTC)
	require.NoError(t, srv.Store.Set("orders/1", api.Order{ID: new("1"), CreateTime: &made}))
	require.NoError(t, srv.Store.Set("company", api.Company{ID: new("6"), CreateTime: &made}))
	require.NoError(t, srv.Store.Set("usage/1", api.Usage{ID: new("1"), Items: []api.InvoiceItem{{Name: new("calls")}}}))
	assert.Equal(t, made, do(t, c, api.GetOrder("1", nil)).GetCreateTime())
	do(t, c, api.UpdateCompany(api.CompanyInput{Name: new("Acme")}, nil))
	company := do(t, c, api.GetCompany(nil))
	assert.Equal(t, []any{"Acme", made}, []any{company.GetName(), company.GetCreateTime()})

	var usage api.Usage
	_, err := c.Batch().Get("usage", &usage).Send(t.Context())
	require.NoError(t, err)
	assert.Equal(t, "calls", usage.Items[0].GetName(), "its lines are not the wrapper's list")
}

func memberIDs(t *testing.T, c *batch.Client, params *api.ListMembersParams) (ids []string) {
	for member, err := range batch.All(t.Context(), c, api.ListMembers(params)) {
		require.NoError(t, err)
		ids = append(ids, member.GetID())
	}
	return ids
}

func TestAll(t *testing.T) {
	for _, tt := range []struct{ members, maxPageSize, trips int }{
		{0, 0, 1}, {99, 0, 1}, {100, 0, 2}, {101, 0, 2}, {230, 0, 2}, {130, 25, 2}, {55, 1, 3},
	} {
		srv, c := start(t, ocambatest.WithMaxPageSize(tt.maxPageSize))
		var want []string
		for i := range tt.members {
			want = append(want, strconv.Itoa(i+1))
			id := strconv.Itoa(tt.members - i)
			require.NoError(t, srv.Store.Set("members/"+id, api.Member{ID: &id}))
		}
		assert.Equal(t, want, memberIDs(t, c, nil), "%+v", tt)
		assert.Equal(t, tt.trips, srv.RoundTrips(), "%+v", tt)
	}
}

func TestFilters(t *testing.T) {
	srv, c := start(t)
	day := func(n int) time.Time { return time.Date(2024, 7, n, 0, 30, 0, 0, time.FixedZone("CEST", 2*3600)) }
	for i, name := range []string{"gt:a", "a,b", "b & c=d%"} {
		id := strconv.Itoa(i + 1)
		require.NoError(t, srv.Store.Set("members/"+id, api.Member{ID: &id, Name: &name, CreateTime: new(day(i + 1))}))
	}
	require.NoError(t, srv.Store.Set("members/4", api.Member{ID: new("4"), Status: new(api.MemberStatusSuspended)}))

	for i, tt := range []struct {
		params api.ListMembersParams
		want   string
	}{
		{api.ListMembersParams{Name: ocambaquery.Eq("gt:a")}, "1"},
		{api.ListMembersParams{Name: ocambaquery.Eq("a,b")}, "2"},
		{api.ListMembersParams{Name: ocambaquery.Eq("b & c=d%")}, "3"},
		{api.ListMembersParams{Name: ocambaquery.IsNull[string]()}, "4"},
		{api.ListMembersParams{Name: ocambaquery.NotNull[string](), ID: ocambaquery.Neq("2")}, "13"},
		{api.ListMembersParams{Status: ocambaquery.In(api.MemberStatusActive, api.MemberStatusSuspended)}, "4"},
		{api.ListMembersParams{ID: ocambaquery.NotIn("1", "4")}, "23"},
		{api.ListMembersParams{CreateTime: ocambaquery.Eq(day(2).UTC())}, "2"},
		{api.ListMembersParams{CreateTime: ocambaquery.Gt(day(2))}, "3"},
		{api.ListMembersParams{CreateTime: ocambaquery.Gte(day(2))}, "23"},
		{api.ListMembersParams{CreateTime: ocambaquery.Lt(day(2))}, "1"},
		{api.ListMembersParams{CreateTime: ocambaquery.Lte(day(2))}, "12"},
		{api.ListMembersParams{CreateTime: ocambaquery.Between(day(1), day(3))}, "123"},
		{api.ListMembersParams{CreateTime: ocambaquery.GtLt(day(1), day(3))}, "2"},
		{api.ListMembersParams{CreateTime: ocambaquery.GteLt(day(1), day(3))}, "12"},
		{api.ListMembersParams{CreateTime: ocambaquery.GtLte(day(1), day(3))}, "23"},
	} {
		assert.Equal(t, tt.want, strings.Join(memberIDs(t, c, &tt.params), ""), "case %d", i)
	}

	srv.Reset()
	for _, filter := range []ocambaquery.Filter[string]{ocambaquery.In("a,b"), ocambaquery.In[string](), ocambaquery.Eq("")} {
		_, err := batch.Do(t.Context(), c, api.ListMembers(&api.ListMembersParams{Name: filter}))
		assert.ErrorIs(t, err, batch.ErrInvalid)
		assert.ErrorContains(t, err, "parameter name")
	}
	assert.Zero(t, srv.RoundTrips())
}
