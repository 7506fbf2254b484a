package oro_test

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/oro"
	"github.com/onecall/onecall/client/oro/orotest"
	"github.com/onecall/onecall/gen/oroapi"
	"github.com/onecall/onecall/scalar"
)

func TestOroMisreportsAWrite(t *testing.T) {
	crash := func(b *oro.Builder) {
		b.Create(befallen(orotest.CrashBeforeCount, account("a", "c"))).Include(contact("c"))
	}
	withFile := func(b *oro.Builder) {
		r := account("a")
		r.Relationships = map[string]oro.Relationship{"logo": oro.ToOne("files", "f")}
		b.Create(r).Include(resource("files", "f", "logo.png"))
	}
	two := func(m orotest.Mishap) func(*oro.Builder) {
		return func(b *oro.Builder) { b.Create(befallen(m, account("a"))).Create(account("b")) }
	}
	for name, tt := range map[string]struct {
		mode            oro.Option
		fill            func(*oro.Builder)
		plain, verified string
		stored          int
	}{
		"a check fails at flush":           {nil, two(orotest.LostAtFlush), "SS", "NN", 0},
		"the same, sync":                   {oro.Sync(), two(orotest.LostAtFlush), "UU", "NN", 0},
		"a 500 after the commit":           {nil, two(orotest.FailsAfterSave), "US", "SS", 2},
		"the same, sync and with no error": {oro.Sync(), two(orotest.FailsAfterSave), "UU", "SS", 2},
		"a crash before the count":         {nil, crash, "U", "S", 1},
		"a 405 from the read after it":     {oro.Sync(), withFile, "U", "S", 1},
	} {
		t.Run(name, func(t *testing.T) {
			for want, verify := range map[string]oro.Option{tt.plain: nil, tt.verified: oro.Verify("name")} {
				srv := start(t)
				b := dial(t, srv, oro.Config{}).Batch(tt.mode, verify)
				tt.fill(b)
				results, err := b.Send(t.Context())
				assert.Equal(t, want, outcomes(results), "%v", err)
				assert.Equal(t, want[0] == 'N', errors.Is(err, oro.ErrNotStored))
				assert.Len(t, srv.Store.List("accounts"), tt.stored)
				assert.Len(t, submits(srv), 1)
			}
		})
	}
}

func TestAFailureWithNothingInDoubt(t *testing.T) {
	srv := start(t)
	srv.FailNext(0)
	results, _ := accounts(dial(t, srv, oro.Config{}).Batch(), 2).Send(t.Context())
	assert.Equal(t, "NN", outcomes(results))
}

func price(quantity int, value string) oroapi.ProductPrice {
	return oroapi.ProductPrice{
		Quantity: new(scalar.DecimalFromInt(int64(quantity))), Value: new(scalar.MustDecimal(value)),
		PriceList: new(oroapi.PriceListID("3")), Product: new(oroapi.ProductID("8")),
		Currency: new("USD"), Unit: new(oroapi.ProductUnitID("item")),
	}
}

// startPrices returns a fake that has what a [price] links to.
func startPrices(t *testing.T, opts ...fake.Option) *orotest.Server {
	srv := start(t, opts...)
	seed(t, srv, oro.Resource{Type: "pricelists", ID: "3"}, oro.Resource{Type: "products", ID: "8"})
	return srv
}

func TestSyncPricesComeBackInAnyOrder(t *testing.T) {
	answer := func(first, second string) replies {
		one := func(id, values string) string {
			quantity, value, _ := strings.Cut(values, " ")
			return fmt.Sprintf(`{"type":"productprices","id":"%s-3","attributes":{"quantity":%s,"value":%q}}`, id, quantity, value)
		}
		return func(*http.Request) (int, string) {
			return 200, `{"data":[` + one("x", first) + "," + one("y", second) + `]}`
		}
	}
	for name, tt := range map[string]struct {
		server replies
		ids    [2]oroapi.ProductPriceID
	}{
		"swapped":     {answer("10.0 4.0000", "1 4.5000"), [2]oroapi.ProductPriceID{"y-3", "x-3"}},
		"one rounded": {answer("10 4.0000", "1 5.0000"), [2]oroapi.ProductPriceID{1: "x-3"}},
		"both alike":  {answer("1 4.5", "1 4.5"), [2]oroapi.ProductPriceID{}},
	} {
		t.Run(name, func(t *testing.T) {
			var got [2]oroapi.ProductPrice
			results, _ := tt.server.client(t, hasty).Batch(oro.Sync()).
				Create(price(1, "4.50")).Into(&got[0]).Create(price(10, "4")).Into(&got[1]).Send(t.Context())
			assert.Equal(t, "SS", outcomes(results))
			for i, r := range results {
				assert.Equal(t, tt.ids[i], got[i].ID)
				_, empty := errors.AsType[*batch.DecodeError](r.Err)
				assert.Equal(t, tt.ids[i] == "", empty)
			}
		})
	}
	for version, want := range map[string]string{"7.0": "SS", "6.1.7": "UU"} {
		srv := startPrices(t, orotest.WithVersion(version))
		var cheap oroapi.ProductPrice
		results, _ := dial(t, srv, oro.Config{}).Batch(oro.Sync()).Create(price(1, "5")).Create(price(10, "4")).Into(&cheap).Send(t.Context())
		assert.Equal(t, want, outcomes(results), version)
		assert.Len(t, srv.Store.List("productprices"), 2)
		assert.Equal(t, want == "SS", cheap.GetValue().String() == "4.0000")
	}
}

func TestARefusedPageOfErrorsIsAskedForSmaller(t *testing.T) {
	b := dial(t, start(t, orotest.WithMaxPageSize(7)), oro.Config{}).Batch().Create(account("good"))
	for range 20 {
		b.Create(refused(400, account("bad")))
	}
	results, err := b.Send(t.Context())
	assert.Equal(t, "S"+strings.Repeat("R", 20), outcomes(results))
	assert.Len(t, oro.Errors(err), 20)

	clean := finished(operation("success", counts(2, 0)))
	results, err = accounts(replies(func(r *http.Request) (int, string) {
		if size, _ := strconv.Atoi(r.URL.Query().Get("page[size]")); size > 10 {
			return 400, `{"errors":[{"title":"no"}]}`
		}
		return clean(r)
	}).client(t, hasty).Batch(), 2).Send(t.Context())
	assert.NoError(t, err)
	assert.Equal(t, "SS", outcomes(results))
}

func TestASubmitThatIsTooLargeIsHalved(t *testing.T) {
	srv := start(t, orotest.WithMaxBodyBytes(2000))
	c := dial(t, srv, oro.Config{})
	fill := func() *oro.Builder {
		b := c.Batch()
		for i := range 100 {
			switch name := fmt.Sprint("a", i); i {
			case 40:
				b.Create(account(strings.Repeat("x", 3000)))
			case 3, 90:
				b.Create(account(name, "shared"))
			case 70:
				b.Create(refused(400, account(name)))
			default:
				b.Create(account(name))
			}
		}
		return b.Include(contact("shared"))
	}
	job, err := fill().Submit(t.Context())
	assert.ErrorIs(t, err, batch.ErrTooLarge)
	results, _ := c.Wait(t.Context(), reload(t, job))
	assert.Equal(t, strings.Repeat("S", 40)+"N"+strings.Repeat("S", 29)+"R"+strings.Repeat("S", 29), outcomes(results))
	assert.ErrorIs(t, results[40].Err, batch.ErrTooLarge)
	assert.Equal(t, "/data/70/attributes/name", oro.Errors(results[70].Err)[0].Pointer)
	assert.Len(t, srv.Store.List("accounts"), 98)
	assert.Len(t, srv.Store.List("contacts"), 1)

	srv.Reset()
	results, _ = fill().Send(t.Context())
	assert.Equal(t, 98, results.Count(batch.Succeeded))
	assert.Len(t, slices.DeleteFunc(submits(srv), func(r fake.Request) bool { return len(r.Body) <= 2000 }), 1, "the client has learned the limit")
}

func TestHalvingStopsWhenEverythingIsTooLarge(t *testing.T) {
	srv := start(t, orotest.WithMaxBodyBytes(10))
	results, err := accounts(dial(t, srv, oro.Config{}).Batch(), 1000).Send(t.Context())
	assert.Equal(t, 1000, results.Count(batch.NotApplied))
	assert.ErrorIs(t, err, batch.ErrTooLarge)
	assert.Less(t, len(submits(srv)), 20)
}

func TestErrorTextsAreCut(t *testing.T) {
	huge := strings.Repeat("é", 1<<20)
	c := finished(operation("success", counts(0, 1)), strings.Replace(page("400/data/0"), "null", `"`+huge+`"`, 1)).client(t, hasty)
	_, err := c.Batch().Create(resource("accounts", "row-812", "a")).Send(t.Context())
	assert.Less(t, len(err.Error()), 1000)
	assert.ErrorContains(t, err, `... (oro, id "row-812", 1 attempt)`)
	assert.Equal(t, huge, oro.Errors(err)[0].Detail)
}

func TestAFailedSubmitSaysWhereItWent(t *testing.T) {
	srv := start(t)
	throttled := fake.Fault{Status: 429, Header: http.Header{"X-Request-Id": {"q-7"}}}
	srv.Inject(throttled, throttled, throttled)
	results, err := dial(t, srv, oro.Config{}).Batch().Create(resource("accounts", "row-812", "a")).Send(t.Context())
	assert.Equal(t, "N", outcomes(results))
	assert.ErrorIs(t, err, batch.ErrRateLimited)
	assert.ErrorContains(t, err, srv.URL+`/api/accounts) (oro, id "row-812", 3 attempts)`)
	item, _ := errors.AsType[*batch.ItemError](err)
	assert.Equal(t, "q-7", item.Header().Get("X-Request-Id"))
}

func TestAProxysPageAfterASubmitIsNoRefusal(t *testing.T) {
	srv := start(t)
	srv.Inject(fake.Fault{}, fake.Fault{Status: 404, HTML: true, At: fake.AfterRun})
	results, _ := accounts(dial(t, srv, oro.Config{}, batch.WithChunkSize(1)).Batch(), 2).Send(t.Context())
	assert.Equal(t, "SU", outcomes(results))
	assert.Len(t, submits(srv), 2)
}

// An errgroup cancels its context with the error of the call that failed first.
func TestACauseLendsOnlyItsText(t *testing.T) {
	foreign := fmt.Errorf("another call: %w, %w", batch.ErrConflict, &oro.Error{Title: "not ours"})
	for at := range 6 { // the request during which the context ends
		srv := start(t)
		ctx, cancel := context.WithCancelCause(t.Context())
		n := 0
		srv.InjectFunc(func(*http.Request) fake.Fault {
			if n++; n <= at {
				return fake.Fault{}
			}
			cancel(foreign)
			return fake.Fault{Stall: time.Hour}
		})
		_, err := accounts(dial(t, srv, oro.Config{}).Batch(oro.Verify("name")), 1).Send(ctx)
		cancel(nil)
		assert.ErrorIs(t, err, context.Canceled, at)
		assert.ErrorContains(t, err, "another call", at)
		assert.NotErrorIs(t, err, batch.ErrConflict, at)
		assert.Empty(t, oro.Errors(err), at)
	}
}

type explosive struct{}

func (*explosive) UnmarshalJSON([]byte) error { panic("boom") }

func TestAPanicReachesTheCaller(t *testing.T) {
	c, ctx := dial(t, start(t), oro.Config{}, batch.WithConcurrency(4)), t.Context()
	for name, call := range map[string]func(){
		"Into":       func() { _, _ = accounts(c.Batch(oro.Sync()), 1).Into(new(explosive)).Send(ctx) },
		"OnProgress": func() { _, _ = accounts(c.Batch(oro.OnProgress(func(oro.Progress) { panic("boom") })), 1).Send(ctx) },
		"OnJob":      func() { _, _ = accounts(c.Batch(oro.OnJob(func(*oro.Job) error { panic("boom") })), 1).Send(ctx) },
		"All":        func() { _, _ = collect(oro.All[explosive](ctx, c, "accounts")) },
		"Import":     func() { _, _ = collect(oro.Import(ctx, c, upTo(1), func(*oro.Builder, int) { panic("boom") })) },
	} {
		_, err := accounts(c.Batch(), 1).Send(ctx)
		require.NoError(t, err, "the client still works")
		assert.PanicsWithValue(t, "boom", call, name)
	}
}
