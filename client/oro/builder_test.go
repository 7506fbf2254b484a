package oro_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/oro"
	"github.com/onecall/onecall/client/oro/orotest"
	"github.com/onecall/onecall/gen/oroapi"
	"github.com/onecall/onecall/internal/test/vendortest"
)

// raw is a caller's own record type.
type raw string

func (raw) ResourceType() string           { return "accounts" }
func (r raw) MarshalJSON() ([]byte, error) { return []byte(r), nil }

func TestRequestsFollowTheSpec(t *testing.T) {
	srv := startLax(t, orotest.WithUnique("accounts", "name"), orotest.WithUnique("contacts", "name"), orotest.WithNaturalIDs("accounts"))
	require.NoError(t, srv.Store.Set("accounts/a%2Fb", oro.Resource{Type: "accounts", ID: "a/b"}))
	require.NoError(t, srv.Store.Set("contacts/12", contact("12")))
	c := dial(t, srv, oro.Config{})

	first := account("first", "new", "12", "known")
	b := c.Batch().Create(&first).
		Update(oro.Resource{Type: "accounts", ID: "a/b", Attributes: map[string]any{}, Relationships: map[string]oro.Relationship{
			"owner": {}, "contacts": oro.ToMany("contacts"), "parent": oro.ToOne("accounts", "5"),
		}}).
		Upsert(&oroapi.Account{Name: new("third")}, "name").
		Upsert(raw(`{"type":"accounts","id":"r0","attributes":{},"relationships":{}}`)).
		Include(contact("new")).IncludeUpdate(contact("12")).IncludeUpsert(contact("known"), "name")
	first.Attributes["name"] = "changed too late"
	var dump strings.Builder
	require.NoError(t, b.Dump(&dump))
	require.Zero(t, srv.RoundTrips())
	results, err := b.Send(t.Context())
	require.NoError(t, err)

	sent := submits(srv)[0]
	assert.JSONEq(t, `{"data":[
		{"type":"accounts","attributes":{"name":"first"},"relationships":{"contacts":{"data":[
			{"type":"contacts","id":"new"},{"type":"contacts","id":"12"},{"type":"contacts","id":"known"}]}}},
		{"type":"accounts","id":"a/b","meta":{"update":true},"relationships":{
			"owner":{"data":null},"contacts":{"data":[]},"parent":{"data":{"type":"accounts","id":"5"}}}},
		{"type":"accounts","meta":{"upsert":["name"]},"attributes":{"name":"third"}},
		{"type":"accounts","id":"r0","meta":{"upsert":true}}
	],"included":[
		{"type":"contacts","id":"new","attributes":{"firstName":"Ann","name":"new"}},
		{"type":"contacts","id":"12","meta":{"update":true},"attributes":{"firstName":"Ann","name":"12"}},
		{"type":"contacts","id":"known","meta":{"upsert":["name"]},"attributes":{"firstName":"Ann","name":"known"}}
	]}`, string(sent.Body))
	assert.Contains(t, dump.String(), string(sent.Body))
	assert.Equal(t, fmt.Sprint(len(sent.Body)), sent.Header.Get("Content-Length"))
	assert.Equal(t, &batch.Result{Index: 1, ID: "a/b", Outcome: batch.Succeeded, Method: "PATCH", Path: "accounts/a%2Fb", Attempts: 1}, results[1])
	assert.Equal(t, 3, results.ByID("r0").Index, "a generated id gives way to the caller's")

	_, err = c.Batch(oro.Sync()).Create(account("sync")).Send(t.Context())
	require.NoError(t, err)
	spec := vendortest.Spec(t, "../../openapi/oro/batch.yaml")
	for _, r := range srv.Requests() {
		path := strings.NewReplacer("/api/accounts", "/{type}", "/api/asyncoperations/1", "/asyncoperations/{id}").Replace(r.URL.Path)
		assert.NoError(t, vendortest.Validate(spec, path, map[string]string{"type": "accounts", "id": "1"}, r))
	}
	sent.Body = []byte(`{"data":[{"type":"accounts","attributes":{}}]}`)
	assert.Error(t, vendortest.Validate(spec, "/{type}", map[string]string{"type": "accounts"}, sent))
}

func TestNothingIsSentIfAnythingIsInvalid(t *testing.T) {
	type builder = *oro.Builder
	create := func(r oro.Record) func(builder) { return func(b builder) { b.Create(r) } }
	for name, tt := range map[string]struct {
		sync bool
		add  func(builder)
		kind error
		text string
	}{
		"nil":              {false, create(nil), batch.ErrInvalid, "item 1 (PATCH accounts): not applied: the record is nil"},
		"a nil pointer":    {false, create((*oroapi.Account)(nil)), batch.ErrInvalid, "is nil"},
		"no type":          {false, create(oro.Resource{}), batch.ErrInvalid, "not a resource type"},
		"dots for a type":  {false, create(oro.Resource{Type: ".."}), batch.ErrInvalid, "not a resource type"},
		"two types":        {false, create(contact("c")), batch.ErrInvalid, "holds one type"},
		"a false type":     {false, create(raw(`{"type":"leads"}`)), batch.ErrInvalid, "its ResourceType"},
		"a numeric id":     {false, create(raw(`{"type":"accounts","id":1}`)), batch.ErrInvalid, "string ids"},
		"a blank id":       {false, create(resource("accounts", " ", "a")), batch.ErrInvalid, "blank"},
		"a dry run":        {false, create(raw(`{"type":"accounts","meta":{"validate":true}}`)), batch.ErrInvalid, "validate"},
		"its own flag":     {false, create(raw(`{"type":"accounts","meta":{"update":true}}`)), batch.ErrInvalid, "use Update"},
		"invalid UTF-8":    {false, create(raw("{\"type\":\"accounts\",\"attributes\":{\"a\":\"\xff\"}}")), batch.ErrInvalid, "UTF-8"},
		"a numeric link":   {false, create(raw(`{"type":"accounts","relationships":{"r":{"data":{"type":"t","id":1}}}}`)), batch.ErrInvalid, `relationship "r"`},
		"no link data":     {false, create(raw(`{"type":"accounts","relationships":{"r":{}}}`)), batch.ErrInvalid, "no data"},
		"an empty link":    {false, create(account("a", "")), batch.ErrInvalid, "needs a type and an id"},
		"a nameless field": {false, create(oro.Resource{Type: "accounts", Attributes: map[string]any{"": 1}}), batch.ErrInvalid, "no name"},
		"a channel":        {false, create(oro.Resource{Type: "accounts", Attributes: map[string]any{"c": make(chan int)}}), batch.ErrInvalid, "does not encode"},
		"update, no id":    {false, func(b builder) { b.Update(account("a")) }, batch.ErrInvalid, "needs an id"},
		"upsert, no id":    {false, func(b builder) { b.Upsert(account("a"), "id") }, batch.ErrInvalid, "needs an id"},
		"upsert, no field": {false, func(b builder) { b.Upsert(account("a"), "sku") }, batch.ErrInvalid, `"sku"`},
		"an item, no id":   {false, func(b builder) { b.Include(contact("")) }, batch.ErrInvalid, "included item 0"},
		"an item twice":    {false, func(b builder) { b.Create(account("a", "c")).Include(contact("c")).Include(contact("c")) }, batch.ErrInvalid, "included item 1"},
		"an island":        {false, func(b builder) { b.Include(contact("c", "d")).Include(contact("d", "c")) }, batch.ErrInvalid, "no record links"},
		"Into, queued":     {false, func(b builder) { b.Into(new(oro.Resource)) }, batch.ErrUnsupported, "Sync"},
		"Into, a value":    {true, func(b builder) { b.Into(oro.Resource{}) }, batch.ErrInvalid, "pointer"},
		"one label twice":  {true, func(b builder) { b.Create(resource("accounts", "x", "a")).Create(resource("accounts", "x", "b")) }, batch.ErrInvalid, "told apart"},
		"a shared item": {true, func(b builder) {
			b.Create(account("a", "c")).Create(account("b", "d")).Include(contact("c", "d")).Include(contact("d"))
		}, batch.ErrUnsupported, "records 1 and 2"},
		"101 records": {true, func(b builder) { accounts(b, 100) }, batch.ErrTooLarge, "MaxSyncRecords"},
		"51 items": {true, func(b builder) {
			for i := range 51 {
				b.Create(account("a", fmt.Sprint("c", i))).Include(contact(fmt.Sprint("c", i)))
			}
		}, batch.ErrTooLarge, "MaxSyncIncluded"},
	} {
		t.Run(name, func(t *testing.T) {
			srv := start(t)
			var opt oro.Option
			if tt.sync {
				opt = oro.Sync()
			}
			b := dial(t, srv, oro.Config{}).Batch(opt).Create(account("sound"))
			tt.add(b)
			var dump strings.Builder
			assert.ErrorIs(t, b.Dump(&dump), tt.kind)
			assert.Empty(t, dump.String())
			results, err := b.Send(t.Context())
			assert.ErrorIs(t, err, tt.kind)
			assert.ErrorContains(t, err, tt.text)
			assert.Equal(t, strings.Repeat("N", b.Len()), outcomes(results))
			assert.Zero(t, srv.RoundTrips())
		})
	}
}

func TestMisuse(t *testing.T) {
	srv := start(t)
	c, ctx := dial(t, srv, oro.Config{}), t.Context()
	results, err := c.Batch().Send(ctx)
	require.NoError(t, err)
	assert.Empty(t, results)
	job, err := c.Batch().Submit(ctx)
	require.NoError(t, err)
	_, err = c.Wait(ctx, reload(t, job))
	require.NoError(t, err)

	var noContext context.Context
	second := func(_ any, err error) error { return err }
	for name, err := range map[string]error{
		"no client":       second(accounts((*oro.Client)(nil).Batch(), 1).Send(ctx)),
		"a zero builder":  second(new(oro.Builder).Send(ctx)),
		"no context":      second(accounts(c.Batch(), 1).Send(noContext)),
		"Into first":      second(c.Batch(oro.Sync()).Into(new(int)).Send(ctx)),
		"only items":      second(c.Batch().Include(contact("c")).Submit(ctx)),
		"no job":          second(c.Wait(ctx, nil)),
		"a zero job":      second(c.Wait(ctx, &oro.Job{})),
		"saving that":     second(json.Marshal(oro.Job{})),
		"Sync on Wait":    second(c.Wait(ctx, job, oro.Sync())),
		"no operation id": second(c.Operation(ctx, "..")),
		"no URL":          second(oro.New(oro.Config{Auth: auth.Token("t")})),
		"no Auth":         second(oro.New(oro.Config{URL: cannedURL})),
		"plain http":      second(oro.New(oro.Config{URL: "http://oro.invalid/api", Auth: auth.Token("t")})),
		"a negative wait": second(oro.New(oro.Config{URL: cannedURL, Auth: auth.Token("t"), PollInterval: -1})),
		"HTTP Basic":      second(accounts(dial(t, srv, oro.Config{Auth: auth.Basic("u", "p")}).Batch(), 1).Send(ctx)),
	} {
		assert.ErrorIs(t, err, batch.ErrInvalid, name)
	}
	assert.ErrorIs(t, second(accounts(c.Batch(oro.Sync()), 1).Submit(ctx)), batch.ErrUnsupported)
	assert.Zero(t, srv.RoundTrips())

	b := accounts(c.Batch(), 1)
	_, err = b.Send(ctx)
	require.NoError(t, err)
	results, err = b.Send(ctx)
	assert.ErrorIs(t, err, batch.ErrInvalid)
	assert.Equal(t, "U", outcomes(results))
	assert.Len(t, submits(srv), 1)
}

func TestCutting(t *testing.T) {
	fill := func(c *oro.Client, opts ...oro.Option) *oro.Builder {
		return c.Batch(opts...).
			Create(account("0", "x")).Create(account("1", "own")).Create(refused(400, account("2"))).
			Create(account("3", "y")).Create(account("4", "bad")).
			Include(contact("own")).Include(refused(409, contact("bad"))).
			Include(contact("x", "z")).Include(contact("y", "z")).Include(contact("z", "x"))
	}
	t.Run("by count", func(t *testing.T) {
		srv := start(t)
		var seen []oro.Progress
		results, err := fill(dial(t, srv, oro.Config{}, batch.WithChunkSize(2)), oro.OnProgress(func(p oro.Progress) { seen = append(seen, p) })).Send(t.Context())
		assert.Equal(t, "SSRSR", outcomes(results))
		assert.Len(t, submits(srv), 3)
		assert.Len(t, srv.Store.List("contacts"), 4, "a shared item is created once")
		errs := oro.Errors(err)
		require.Len(t, errs, 2)
		assert.Equal(t, "/data/2/attributes/name", errs[0].Pointer)
		assert.Equal(t, "/included/1/attributes/name", errs[1].Pointer)
		assert.ErrorIs(t, results[4].Err, batch.ErrConflict)
		assert.ErrorContains(t, results[4].Err, `included contacts "bad": name: refused`)

		var fractions []float64
		for _, p := range seen {
			fractions = append(fractions, p.Fraction)
		}
		assert.Equal(t, []float64{0, 0.4, 0.4, 0.8, 0.8, 1}, fractions)
		assert.Equal(t, 3, seen[5].Summary.WriteCount)
	})
	t.Run("by bytes, exactly", func(t *testing.T) {
		srv := start(t)
		_, _ = fill(dial(t, srv, oro.Config{})).Send(t.Context())
		whole := len(submits(srv)[0].Body)
		for limit, want := range map[int]int{whole: 1, whole - 1: 2} {
			srv.Reset()
			results, _ := fill(dial(t, srv, oro.Config{}, batch.WithChunkBytes(limit))).Send(t.Context())
			assert.Equal(t, "SSRSR", outcomes(results))
			assert.Len(t, submits(srv), want)
		}
	})
	for name, opt := range map[string]batch.ClientOption{"WithChunkSize": batch.WithChunkSize(1), "WithChunkBytes": batch.WithChunkBytes(400)} {
		t.Run("a cluster over "+name, func(t *testing.T) {
			srv := start(t)
			results, err := fill(dial(t, srv, oro.Config{}, opt)).Send(t.Context())
			assert.ErrorContains(t, err, name)
			for i, r := range results {
				assert.Equal(t, i == 0 || i == 3, errors.Is(r.Err, batch.ErrTooLarge), i)
			}
			assert.Zero(t, srv.RoundTrips())
		})
	}
}
