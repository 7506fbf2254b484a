package oro_test

import (
	"encoding/json"
	"errors"
	"net/http"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/oro"
	"github.com/onecall/onecall/client/oro/orotest"
	"github.com/onecall/onecall/gen/oroapi"
)

// Each case has a server that holds the accounts in before until the submit, and
// those in after from then on.
func TestWhatReadingBackProves(t *testing.T) {
	type builder = *oro.Builder
	held := func(id, attributes string) string {
		return `{"type":"accounts","id":"` + id + `","attributes":{"key":"k"` + attributes + `}}`
	}
	keyed := func(id, attributes string) raw { return raw(strings.Replace(held(id, attributes), `"id":"",`, "", 1)) }
	create := func(attributes ...string) func(builder) {
		return func(b builder) {
			for _, a := range attributes {
				b.Create(keyed("", a))
			}
		}
	}
	update := func(attributes string) func(builder) { return func(b builder) { b.Update(keyed("1", attributes)) } }
	updates := func(first, second string) func(builder) {
		return func(b builder) { b.Update(keyed("1", first)).Update(keyed("1", second)) }
	}
	version := func(text string) string { return held("1", `,"n":"`+text+`"`) }
	wider := held("1", `,"o":{"a":1,"b":2}`)
	upsert := func(b builder) { b.Upsert(keyed("", `,"n":2`), "key") }
	one, two := held("1", `,"n":1`), held("1", `,"n":2`)
	wrote := func(n int) replies { return finished(operation("success", counts(n, 0))) }
	vague, cancelled := finished(operation("failed", "null")), finished(operation("cancelled", "null"))
	lost := replies(func(*http.Request) (int, string) { return 502, "" })
	conflict := finished(operation("success", counts(0, 1)), page("409/data/0"))
	halfConflict := finished(operation("success", counts(1, 1)), page("409/data/0"))

	for name, tt := range map[string]struct {
		fill          func(builder)
		oro           replies
		before, after string
		want, ids     string
	}{
		"a create":                        {create(`,"n":1`), wrote(1), "", one, "S", "1"},
		"a create that is missing":        {create(`,"n":1`), wrote(1), "", "", "N", ""},
		"a create that was there before":  {create(`,"n":1`), wrote(1), one, one, "N", ""},
		"the same, in doubt":              {create(`,"n":1`), lost, one, one, "U", ""},
		"a create beside an old twin":     {create(`,"n":1`), vague, one, one + "," + held("2", `,"n":1`), "S", "2"},
		"a create that was tidied":        {create(`,"n":1.04`), wrote(1), "", one, "S", "1"},
		"the same, without Oro's word":    {create(`,"n":1.04`), vague, "", one, "U", ""},
		"a key in another case":           {create(""), vague, "", strings.Replace(one, `"k"`, `"K"`, 1), "U", ""},
		"a lost reply, and it is there":   {create(`,"n":1`), lost, "", one, "S", "1"},
		"a lost reply, and it is not yet": {create(`,"n":1`), lost, "", "", "U", ""},
		"cancelled, and it is not there":  {create(`,"n":1`), cancelled, "", "", "U", ""},
		"failed, and it is not there":     {create(`,"n":1`), vague, "", "", "N", ""},
		"stored twice":                    {create(`,"n":1`), wrote(1), "", one + "," + held("2", `,"n":1`), "U", ""},
		"a 409 for its own row":           {create(`,"n":1`), conflict, "", one, "S", "1"},
		"a 409 for an old row":            {create(`,"n":1`), conflict, one, one, "R", ""},
		"a 409 for its own row, tidied":   {create(`,"n":1.04`), conflict, "", one, "U", ""},
		"a 409 for its twin's row":        {create(`,"n":2`, `,"n":1.04`), halfConflict, "", one, "RS", "1"},
		"a 409 beside its twin's row":     {create(`,"n":2`, `,"n":1`), halfConflict, "", one + "," + held("2", `,"n":2`), "US", "1"},
		"one key, two values":             {create(`,"n":2`, `,"n":1`), wrote(2), "", one + "," + held("2", `,"n":2`), "SS", "2 1"},
		"one key, one of them lost":       {create(`,"n":2`, `,"n":1`), wrote(2), "", one, "NS", "1"},
		"twins, one of them lost":         {create(`,"n":1`, `,"n":1`), wrote(2), "", one, "UU", ""},
		"one fits what the other wrote":   {create(``, `,"n":1.04`), wrote(2), "", one, "UU", ""},

		"an update":                    {update(`,"n":2`), vague, one, two, "S", "1"},
		"an update that was lost":      {update(`,"n":2`), wrote(1), one, one, "N", ""},
		"an update to the same value":  {update(`,"n":1`), wrote(1), one, one, "S", "1"},
		"an update, then another's":    {update(`,"n":3`), wrote(1), one, two, "U", ""},
		"an update of a hidden record": {update(`,"n":2`), wrote(1), "", "", "U", ""},
		"a password alone":             {update(`,"password":"p"`), wrote(1), one, one, "U", ""},
		"a password and a change":      {update(`,"password":"p","n":2`), wrote(1), one, two, "S", "1"},
		"a field that is not shown":    {update(`,"other":1,"n":1`), wrote(1), one, one, "U", ""},
		"leading zeros count":          {update(`,"n":"01"`), wrote(1), one, one, "N", ""},
		"values respelled": {
			update(`,"n":"2.50","e":1e3,"t":"2026-01-02T04:00:00+01:00","s":"","o":{"a":1},"l":[{"a":1},{"a":2}]`), wrote(1), one,
			held("1", `,"n":"2.5000","e":1000,"t":"2026-01-02T03:00:00Z","s":null,"o":{"a":1,"b":2},"l":[{"a":2},{"a":1,"b":null}]`), "S", "1",
		},
		"text that looks like a number":  {update(`,"n":"1.10"`), wrote(1), version("1.1"), version("1.1"), "U", ""},
		"the same, written":              {update(`,"n":"1.10"`), wrote(1), version("1.1"), version("1.10"), "S", "1"},
		"a decimal that stays as it was": {update(`,"n":"1.10"`), wrote(1), version("1.1000"), version("1.1000"), "S", "1"},
		"a member that should have gone": {update(`,"o":{"a":1}`), wrote(1), wider, wider, "U", ""},
		"an update that the batch undid": {updates(`,"n":2`, `,"n":1`), wrote(2), one, one, "US", "1"},
		"a change that is the other's":   {updates(`,"n":2,"password":"p"`, `,"n":2`), wrote(2), one, two, "US", "1"},

		"an upsert that creates":  {upsert, vague, "", two, "S", "1"},
		"an upsert that updates":  {upsert, vague, one, two, "S", "1"},
		"an upsert that was lost": {upsert, wrote(1), one, one, "N", ""},
	} {
		t.Run(name, func(t *testing.T) {
			list := tt.before
			b := replies(func(r *http.Request) (int, string) {
				switch {
				case r.Method == http.MethodPatch:
					list = tt.after
				case r.URL.Path != "/api/accounts":
				case r.URL.Query().Get("page[number]") == "1":
					return 200, `{"data":[` + list + `]}`
				case r.URL.Query().Get("page[size]") == "1" && strings.Count(list, `"id"`) > 1:
					return 200, `{"data":[` + list[strings.LastIndex(list, `{"type"`):] + `]}`
				default:
					return 200, `{"data":[]}`
				}
				return tt.oro(r)
			}).client(t, hasty).Batch(oro.Verify("key"))
			tt.fill(b)
			results, err := b.Send(t.Context())
			assert.Equal(t, tt.want, outcomes(results), "%v", err)
			assert.Equal(t, strings.Trim(tt.want, "S") == "", err == nil)
			var found []string
			for _, r := range results {
				found = append(found, oro.StoredID(r))
				assert.Equal(t, r.Outcome == batch.NotApplied, errors.Is(r.Err, oro.ErrNotStored))
			}
			assert.Equal(t, tt.ids, strings.TrimSpace(strings.Join(found, " ")))
		})
	}
}

func TestVerifyFollowsIncludedItems(t *testing.T) {
	for mishap, want := range map[orotest.Mishap]string{0: "SS", orotest.LostAtFlush: "UU"} {
		srv := start(t)
		first, second := befallen(mishap, resource("accounts", "1", "a", "7")), resource("accounts", "2", "b", "new")
		seed(t, srv, first, resource("accounts", "2", "b"), resource("contacts", "7", "old"))
		results, _ := dial(t, srv, oro.Config{}).Batch(oro.Verify("id")).
			Update(first).IncludeUpdate(resource("contacts", "7", "changed")).
			Update(second).Include(contact("new")).Send(t.Context())
		assert.Equal(t, want, outcomes(results))
	}
}

func TestVerifyTakesNoOtherRecordForItsOwn(t *testing.T) {
	run := func(t *testing.T, opt oro.Option, fill func(*oro.Builder), before ...oro.Resource) string {
		srv := orotest.NewServer(orotest.WithChunkSize(1), orotest.WithUnique("accounts", "key"), orotest.WithMishap(func(r orotest.Record) orotest.Mishap {
			if r.ID == "lost" || r.ID == "1.10" {
				return orotest.LostAtFlush
			}
			return 0
		}))
		t.Cleanup(srv.Close)
		seed(t, srv, before...)
		b := dial(t, srv, oro.Config{}).Batch(opt)
		fill(b)
		results, _ := b.Send(t.Context())
		return outcomes(results)
	}
	named := func(id, name string) oro.Resource { return resource("accounts", id, name) }

	assert.Equal(t, "SN", run(t, oro.Verify("name"), func(b *oro.Builder) {
		b.Update(named("1", "new")).Create(named("lost", "new"))
	}, named("1", "old")), "an update has given an old record the key")
	assert.Equal(t, "SU", run(t, oro.Verify("id"), func(b *oro.Builder) {
		b.Update(named("1.1", "new")).Update(named("1.10", "new"))
	}, named("1.1", "old"), named("1.10", "old")), "ids that look alike")
	assert.Equal(t, "SU", run(t, oro.Verify("key"), func(b *oro.Builder) {
		b.Upsert(with(account("new"), "key", "2.1"), "key").Upsert(with(named("lost", "new"), "key", "2.10"), "key")
	}, with(named("1", "old"), "key", "2.1")), "keys that look alike")
	assert.Equal(t, "SUN", run(t, oro.Verify("name", oro.Filter("list", 3)), func(b *oro.Builder) {
		b.Create(with(account("a"), "list", 3)).Create(with(account("b"), "list", 4)).Create(with(named("lost", "c"), "list", 3))
	}), "a record that the filter hides is not missing")
}

func TestVerifyPrices(t *testing.T) {
	srv := startPrices(t)
	var bulk oroapi.ProductPrice
	results, err := dial(t, srv, oro.Config{}).Batch(oro.Verify("product", oro.Filter("priceList", 3))).
		Create(price(1, "5")).Create(price(10, "4")).Into(&bulk).Send(t.Context())
	require.NoError(t, err)
	assert.EqualValues(t, oro.StoredID(results[1]), bulk.ID)
	assert.Contains(t, string(srv.Store.Get("productprices/"+string(bulk.ID))), `"value":"4.0000"`)
}

func TestVerifySendsNothingThatItCouldNotCheck(t *testing.T) {
	srv := start(t)
	c := dial(t, srv, oro.Config{})
	for name, b := range map[string]*oro.Builder{
		"no key":            c.Batch(oro.Verify("sku")).Create(account("a")),
		"a comma":           c.Batch(oro.Verify("name")).Create(account("a,b")),
		"only spaces":       c.Batch(oro.Verify("name")).Create(account(" \u00a0")),
		"a label as its id": c.Batch(oro.Verify("id")).Create(resource("accounts", "5", "a")),
		"a secret":          c.Batch(oro.Verify("password")).Create(with(account("a"), "password", "p")),
		"no name":           c.Batch(oro.Verify("")).Create(account("a")),
		"a sort":            c.Batch(oro.Verify("name", oro.Sort("id"))).Create(account("a")),
		"an empty filter":   c.Batch(oro.Verify("name", oro.Filter("owner", []int{}))).Create(account("a")),
	} {
		results, err := b.Send(t.Context())
		assert.ErrorIs(t, err, batch.ErrInvalid, name)
		assert.Equal(t, "N", outcomes(results), name)
	}
	require.Zero(t, srv.RoundTrips())

	srv.Inject(fake.Fault{Status: 403})
	results, err := accounts(c.Batch(oro.Verify("name")), 1).Send(t.Context())
	assert.ErrorIs(t, err, batch.ErrForbidden)
	assert.Equal(t, "N", outcomes(results))
	assert.Empty(t, submits(srv))
}

func TestAFailedReadBackCanBeResumed(t *testing.T) {
	srv := start(t, orotest.WithChunkSize(1))
	srv.InjectFunc(func(r *http.Request) fake.Fault {
		if r.URL.Path == "/api/accounts" && r.Method == http.MethodGet && len(submits(srv)) > 0 {
			return fake.Fault{Status: 403}
		}
		return fake.Fault{}
	})
	results, err := dial(t, srv, oro.Config{}).Batch(oro.Verify("name")).
		Create(with(with(account("a"), "password", "hunter2"), "note", "private")).
		Create(befallen(orotest.LostAtFlush, account("b"))).Create(refused(400, account("c"))).Send(t.Context())
	assert.Equal(t, "UUR", outcomes(results))
	pending, ok := errors.AsType[*oro.PendingError](err)
	require.True(t, ok)
	saved, err := json.Marshal(pending.Job)
	require.NoError(t, err)
	assert.NotContains(t, string(saved), "private")
	assert.Contains(t, string(saved), `"/password":""`)

	srv.InjectFunc(func(*http.Request) fake.Fault { return fake.Fault{} })
	results, _ = dial(t, srv, oro.Config{}).Wait(t.Context(), reload(t, pending.Job))
	assert.Equal(t, "SNR", outcomes(results))
}

// The file must never change: it stands for the jobs of verified imports that users have saved.
func TestASavedVerificationLoads(t *testing.T) {
	text, err := os.ReadFile("testdata/job-v1-verify.json")
	require.NoError(t, err)
	var job oro.Job
	require.NoError(t, json.Unmarshal(text, &job))
	srv := start(t, orotest.WithVersion("7.0.2"))
	seed(t, srv, savedProduct("1", "A", "new"), savedProduct("2", "B", "old"), resource("brands", "7", "renamed"))
	results, _ := replies(nil).client(t, hasty, batch.WithHTTPClient(&http.Client{Transport: transport(func(r *http.Request) (*http.Response, error) {
		if strings.Contains(r.URL.Path, "asyncoperations") {
			return finished(strings.Replace(operation("success", counts(2, 0)), "accounts", "products", 1)).RoundTrip(r)
		}
		r = r.Clone(r.Context())
		r.URL.Host = strings.TrimPrefix(srv.URL, "http://")
		r.Header.Set("Authorization", "Bearer "+srv.Credentials.Token)
		return srv.Client().Transport.RoundTrip(r)
	})})).Wait(t.Context(), &job)
	assert.Equal(t, "SNN", outcomes(results))
	assert.Equal(t, 3, results[0].Index)
	assert.ErrorIs(t, results[1].Err, oro.ErrNotStored)
	assert.ErrorIs(t, results[2].Err, batch.ErrInvalid)

	saved, err := json.Marshal(job)
	require.NoError(t, err)
	assert.JSONEq(t, string(text), string(saved))
	newer := strings.Replace(string(saved), `"verify":{"version":1`, `"verify":{"version":2`, 1)
	assert.ErrorIs(t, json.Unmarshal([]byte(resealed(t, newer)), &job), batch.ErrUnsupported)
}

func savedProduct(id, sku, name string) oro.Resource {
	r := with(with(resource("products", id, name), "sku", sku), "status", "enabled")
	r.Relationships = map[string]oro.Relationship{"brand": oro.ToOne("brands", "7")}
	return r
}
