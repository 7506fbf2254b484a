package oro_test

import (
	"bytes"
	"errors"
	"fmt"
	"io"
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

// These tests hold what a real OroCommerce 6.0.8 was seen to do.

func TestProductsWhoseTotalIsThatOfThePage(t *testing.T) {
	srv := start(t)
	stock(t, srv, 12)
	for _, size := range []int{1, 4, 5, 12, 500} {
		got, err := collect(oro.All[oro.Resource](t.Context(), dial(t, srv, oro.Config{}), "products", oro.PageSize(size)))
		assert.NoError(t, err)
		assert.Len(t, got, 12, "pages of %d", size)
	}
}

func TestVerifyReadsPastAFullPage(t *testing.T) {
	s := newShop(t, orotest.WithMaxPageSize(5))
	results, ended := imported(t, oro.Import(t.Context(), s.c, upTo(12), func(b *oro.Builder, i int) {
		plainItem(fmt.Sprint("SKU-", i), "A name").addWith(b, func(r oro.Record) { b.Create(r) })
	}, oro.Verify("sku")))
	assert.NoError(t, ended)
	assert.Equal(t, 12, results.Count(batch.Succeeded))
}

func TestATypeWithoutPages(t *testing.T) {
	srv := start(t)
	for i := range 12 {
		seed(t, srv, resource("orderstatuses", fmt.Sprint("s", i), "A status"))
	}
	c := dial(t, srv, oro.Config{})
	for _, requests := range []int{2, 1} {
		srv.Reset()
		got, err := collect(oro.All[oro.Resource](t.Context(), c, "orderstatuses", oro.PageSize(5)))
		assert.NoError(t, err)
		assert.Len(t, got, 12)
		assert.Equal(t, requests, srv.RoundTrips())
	}
}

func TestAChunkThatRunsTwice(t *testing.T) {
	fill := func(b *oro.Builder) *oro.Builder {
		return b.Create(account("a")).Create(account("b")).Create(befallen(orotest.RunsTwice, account("c"))).Create(account("d "))
	}
	s := newShop(t, orotest.WithChunkSize(2))
	results, _ := fill(s.c.Batch()).Send(t.Context())
	assert.Equal(t, "SSSS", outcomes(results))
	assert.Len(t, s.Store.List("accounts"), 6)

	s = newShop(t, orotest.WithChunkSize(2))
	results, _ = fill(s.c.Batch(oro.Verify("name"))).Send(t.Context())
	assert.Equal(t, "SSUU", outcomes(results))
	twice, ok := errors.AsType[*oro.StoredTwiceError](results[2].Err)
	require.True(t, ok)
	assert.Equal(t, []string{"3", "5"}, twice.IDs)
	assert.ErrorContains(t, results[3].Err, "stored twice: its key and values are in the new records 4, 6")
}

func TestPricesThatAreDuplicatesOfThemselves(t *testing.T) {
	for want, verify := range map[string]oro.Option{"RR": nil, "SS": oro.Verify("product", oro.Filter("priceList", 3))} {
		srv := orotest.NewServer(orotest.WithStrict(), orotest.WithMishap(func(orotest.Record) orotest.Mishap { return orotest.RunsTwice }))
		t.Cleanup(srv.Close)
		seed(t, srv, oro.Resource{Type: "pricelists", ID: "3"}, oro.Resource{Type: "products", ID: "8"})
		results, err := dial(t, srv, oro.Config{}).Batch(verify).Create(price(1, "5")).Create(price(10, "4")).Send(t.Context())
		assert.Equal(t, want, outcomes(results))
		assert.Len(t, srv.Store.List("productprices"), 2)
		if verify == nil {
			assert.ErrorContains(t, err, "this batch may have made the duplicate")
		}
	}
}

func TestAConsumerThatDiesMidway(t *testing.T) {
	srv := start(t, orotest.WithChunkSize(1))
	c := dial(t, srv, oro.Config{QueueTimeout: time.Nanosecond})
	results, err := accounts(c.Batch(oro.OnProgress(func(p oro.Progress) {
		if p.Fraction >= 0.5 {
			srv.StopConsumer()
		}
	})), 4).Send(t.Context())
	assert.Equal(t, "UUUU", outcomes(results))
	assert.ErrorIs(t, err, oro.ErrNoConsumer)
	pending, ok := errors.AsType[*oro.PendingError](err)
	require.True(t, ok)

	srv.StartConsumer()
	results, _ = c.Wait(t.Context(), pending.Job)
	assert.Equal(t, "SSSS", outcomes(results), "an operation that moves is waited for")
}

func TestVerifyOfPricesByID(t *testing.T) {
	for _, version := range []string{"6.0.8", "7.0"} {
		srv := startPrices(t, orotest.WithVersion(version))
		c := dial(t, srv, oro.Config{})
		created, err := c.Batch(oro.Verify("product", oro.Filter("priceList", 3))).Create(price(1, "5")).Create(price(10, "4.12345")).Send(t.Context())
		require.NoError(t, err)
		assert.Contains(t, string(created[1].Body), `"4.1235"`)

		change := func(id, value string) oroapi.ProductPrice {
			return oroapi.ProductPrice{ID: oroapi.ProductPriceID(id), Value: new(scalar.MustDecimal(value))}
		}
		for _, verify := range []oro.Option{oro.Verify("id"), oro.Verify("product", oro.Filter("priceList", 3))} {
			results, err := c.Batch(verify).Update(change(oro.StoredID(created[0]), "6.00005")).Update(change(oro.StoredID(created[1]), "4.12345")).
				Update(change("00000000-0000-4000-8000-999999999999-3", "1")).Update(change("n-a", "1")).Send(t.Context())
			assert.Equal(t, "SSRR", outcomes(results), "%s: %v", version, err)
			assert.Contains(t, string(results[0].Body), `"6.0001"`)
		}
	}
}

func TestVerifyOfValuesThatOroTidies(t *testing.T) {
	s := newShop(t)
	seed(t, s.Server, resource("accounts", "101", "same"), resource("accounts", "102", "old"))
	results, err := s.c.Batch(oro.Verify("name")).Update(resource("accounts", "101", "same ")).Update(resource("accounts", "102", "\tnew\u00a0")).
		Create(account("Name ")).Create(account("Line\r\n")).Send(t.Context())
	assert.NoError(t, err)
	assert.Contains(t, string(results[2].Body), `"name":"Name"`)

	seed(t, s.Server, befallen(orotest.LostAtFlush, resource("accounts", "103", "padded ")))
	results, _ = s.c.Batch(oro.Verify("name")).Update(befallen(orotest.LostAtFlush, resource("accounts", "103", "padded"))).Send(t.Context())
	assert.Equal(t, "U", outcomes(results), "the stored text only looks like the one sent")

	s.upsert(plainItem("TENT", "Tent"))
	id, _ := s.product("TENT")
	_, err = s.c.Batch(oro.Verify("id")).Update(oroapi.Product{ID: id, AvailabilityDate: &scalar.Date{Year: 2027, Month: 3, Day: 4}}).Send(t.Context())
	assert.NoError(t, err)
}

func TestOneIDThatIsNoNumber(t *testing.T) {
	s := newShop(t)
	seed(t, s.Server, resource("accounts", "24", "a"), resource("accounts", "25", "b"))
	ids := []string{"24", "n/a", "25", "0024", "99999999999999999999"}
	results, ended := imported(t, oro.Import(t.Context(), s.c, upTo(len(ids)), func(b *oro.Builder, i int) {
		b.Update(resource("accounts", ids[i], "changed"))
	}, oro.Verify("id")))
	assert.NoError(t, ended)
	assert.Equal(t, "SRSRR", outcomes(results))
}

func TestWritingBackWhatWasRead(t *testing.T) {
	s := newShop(t)
	s.upsert(plainItem("TENT", "Tent"))
	id, _ := s.product("TENT")
	_, err := s.c.Batch().Update(oro.Resource{Type: "products", ID: string(id), Attributes: map[string]any{"availability_date": "2027-05-06T22:30:00Z"}}).Send(t.Context())
	require.NoError(t, err)
	product, err := oro.Get[oroapi.Product](t.Context(), s.c, "products", id)
	require.NoError(t, err)
	for _, tt := range []struct {
		day  int
		want string
	}{{6, "2027-05-06T22:30:00Z"}, {7, "2027-05-07T00:00:00Z"}} {
		product.AvailabilityDate.Day = tt.day
		results, err := s.c.Batch(oro.Verify("id")).Update(product).Send(t.Context())
		require.NoError(t, err)
		assert.Contains(t, string(results[0].Body), tt.want)
	}

	seed(t, s.Server, oro.Resource{Type: "orders", ID: "5", Relationships: map[string]oro.Relationship{"source": {}}})
	for range 2 {
		order, err := oro.Get[oroapi.Order](t.Context(), s.c, "orders", "5")
		require.NoError(t, err)
		order.Null = nil // the required fields that this order was stored without
		order.LineItems = nil
		_, err = s.c.Batch(oro.Verify("id")).Update(order).Send(t.Context())
		assert.NoError(t, err)
	}
}

func TestOnlyAMissingRecordIsNotFound(t *testing.T) {
	c := dial(t, start(t), oro.Config{})
	_, err := oro.Get[oro.Resource](t.Context(), c, "products", "9")
	assert.ErrorIs(t, err, batch.ErrNotFound)
	_, misspelt := oro.Get[oro.Resource](t.Context(), c, "prodcts", "9")
	storefront := replies(func(*http.Request) (int, string) {
		return 404, `{"errors":[{"status":"404","title":"not found http exception"}]}`
	})
	_, elsewhere := oro.Get[oro.Resource](t.Context(), storefront.client(t, hasty), "products", "9")
	for _, err := range []error{misspelt, elsewhere} {
		assert.Error(t, err)
		assert.NotErrorIs(t, err, batch.ErrNotFound)
	}
}

func TestRefusalsBeforeAnyWork(t *testing.T) {
	s := newShop(t, orotest.WithSyncLimits(1, 1))
	for name, tt := range map[string]struct {
		typ  string
		mode oro.Option
		kind error
	}{
		"no batches":          {"customergroups", nil, batch.ErrUnsupported},
		"no batches, sync":    {"customergroups", oro.Sync(), batch.ErrUnsupported},
		"a misspelt type":     {"acounts", nil, nil},
		"the same, sync":      {"acounts", oro.Sync(), nil},
		"over the sync limit": {"accounts", oro.Sync(), batch.ErrTooLarge},
	} {
		results, err := s.c.Batch(tt.mode).Create(resource(tt.typ, "", "a")).Create(resource(tt.typ, "", "b")).Send(t.Context())
		assert.Equal(t, "NN", outcomes(results), "%s: %v", name, err)
		assert.NotErrorIs(t, err, batch.ErrNotFound, name)
		if tt.kind != nil {
			assert.ErrorIs(t, err, tt.kind, name)
		}
	}
	assert.Empty(t, s.Applied())
	_, err := s.c.Delete(t.Context(), "inventorylevels", oro.Filter("id", 1))
	whole, _ := errors.AsType[*batch.EnvelopeError](err)
	assert.Equal(t, batch.NotApplied, whole.Outcome)
}

func TestWhatARefusedSubmitProves(t *testing.T) {
	document := func(status int, title string) string {
		return fmt.Sprintf(`{"errors":[{"status":"%d","title":%q}]}`, status, title)
	}
	for _, tt := range []struct {
		status             int
		allow, body        string
		one, two, syncMode string
	}{
		{400, "", "", "U", "UU", "U"},
		{403, "", "Forbidden", "U", "UU", "U"},
		{404, "", `{"code":404}`, "U", "UU", "U"},
		{405, "", "", "U", "UU", "U"},
		{405, "OPTIONS, GET", "<html>Not allowed</html>", "U", "UU", "U"},
		{405, "OPTIONS, GET", "", "N", "NN", "N"},
		{405, "", document(405, "action not allowed exception"), "N", "NN", "U"},
		{400, "", document(400, "some constraint"), "N", "UU", "U"},
		{403, "", document(403, "access denied exception"), "N", "NN", "N"},
		{403, "", document(500, "runtime exception"), "U", "UU", "U"},
		{415, "", "<html>Unsupported</html>", "N", "NN", "N"},
	} {
		server := transport(func(r *http.Request) (*http.Response, error) {
			resp, err := replies(func(*http.Request) (int, string) { return tt.status, tt.body }).RoundTrip(r)
			resp.Header.Set("Allow", tt.allow)
			return resp, err
		})
		send := func(records int, mode oro.Option) string {
			c := replies(nil).client(t, hasty, batch.WithHTTPClient(&http.Client{Transport: server}))
			results, _ := accounts(c.Batch(mode), records).Send(t.Context())
			return outcomes(results)
		}
		assert.Equal(t, []string{tt.one, tt.two, tt.syncMode}, []string{send(1, nil), send(2, nil), send(1, oro.Sync())}, "%d %s", tt.status, tt.body)
	}
}

func TestARefusalOfASecondCopyProvesNothing(t *testing.T) {
	srv := start(t)
	srv.Inject(fake.Fault{}, fake.Fault{Status: 403})
	twice := transport(func(r *http.Request) (*http.Response, error) {
		first, err := srv.Client().Transport.RoundTrip(r)
		require.NoError(t, err)
		require.NoError(t, first.Body.Close())
		again := r.Clone(r.Context())
		again.Body = io.NopCloser(bytes.NewReader(submits(srv)[0].Body))
		return srv.Client().Transport.RoundTrip(again)
	})
	results, _ := accounts(dial(t, srv, oro.Config{}, batch.WithHTTPClient(&http.Client{Transport: twice})).Batch(), 2).Send(t.Context())
	assert.Equal(t, "UU", outcomes(results))
}

func TestAnOperationThatFailedBeforeReading(t *testing.T) {
	const unread = `{"aggregateTime":0,"readCount":0,"writeCount":0,"errorCount":1,"createCount":0,"updateCount":0}`
	for want, server := range map[string]replies{
		"N, its error not filed yet": finished(operation("failed", unread)),
		"U, a chunk has crashed":     finished(operation("failed", unread), page("500")),
		"U, some job has run":        finished(strings.Replace(operation("failed", unread), `"status"`, `"progress":1,"status"`, 1)),
	} {
		results, _ := server.client(t, hasty).Batch(oro.Sync()).Create(account("a", "c")).Include(contact("c")).Send(t.Context())
		assert.Equal(t, want[:1], outcomes(results), want)
	}
}

func TestTheErrorOfARecordWithoutAnID(t *testing.T) {
	_, err := dial(t, start(t), oro.Config{}).Batch().Create(account("")).Send(t.Context())
	item, ok := errors.AsType[*batch.ItemError](err)
	require.True(t, ok)
	assert.Equal(t, "oro", item.Vendor)
	assert.Equal(t, 1, item.Attempts)
}

// The strict fake agrees with the real server on these filters, as the recordings show.
func TestTheFiltersOfTheManual(t *testing.T) {
	s := newShop(t)
	require.Equal(t, "SS", s.upsert(plainItem("TENT-2", "Tent"), plainItem("LAMP", "Lamp")))
	tent, _ := s.product("TENT-2")
	lamp, _ := s.product("LAMP")
	_, err := s.c.Batch().Create(tier(tent, "1", "5")).Create(tier(lamp, "1", "5")).Send(t.Context())
	require.NoError(t, err)
	_, err = s.c.Delete(t.Context(), "productprices", oro.Filter("priceList", "1"), oro.Filter("currency", "USD"))
	assert.ErrorIs(t, err, batch.ErrInvalid)
	deleted, err := s.c.Delete(t.Context(), "productprices", oro.Filter("priceList", "1"), oro.Filter("product.sku", "TENT-2"))
	assert.NoError(t, err)
	assert.Equal(t, 1, deleted)

	harbour := oroapi.Account{Name: new("Harbour Supplies"), ExternalID: new("ERP-1")}
	_, err = s.c.Batch(oro.Verify("externalId")).Create(harbour).Send(t.Context())
	assert.ErrorIs(t, err, batch.ErrInvalid)
	_, err = newShop(t, orotest.WithVersion("7.0.4")).c.Batch(oro.Verify("externalId")).Create(harbour).Send(t.Context())
	assert.NoError(t, err)
}

func TestAShortPageOfProductsIsNoProofOfTheEnd(t *testing.T) {
	for _, shortPage := range []string{"1", "2", "none"} {
		ids := []int{1, 2, 3, 4, 5, 6, 7, 8}
		server := transport(func(r *http.Request) (*http.Response, error) {
			size, _ := strconv.Atoi(r.URL.Query().Get("page[size]"))
			number, _ := strconv.Atoi(r.URL.Query().Get("page[number]"))
			from := min((number-1)*size, len(ids))
			to := min(from+size, len(ids))
			if size > 1 && strconv.Itoa(number) == shortPage {
				// One is deleted after Oro has read the page's ids.
				ids = slices.Delete(ids, from, from+1)
				to--
			}
			var data []string
			for _, id := range ids[from:to] {
				data = append(data, fmt.Sprintf(`{"type":"products","id":"%d"}`, id))
			}
			resp, err := replies(func(*http.Request) (int, string) { return 200, `{"data":[` + strings.Join(data, ",") + `]}` }).RoundTrip(r)
			resp.Header.Set("X-Include-Total-Count", strconv.Itoa(len(data)))
			return resp, err
		})
		c := replies(nil).client(t, hasty, batch.WithHTTPClient(&http.Client{Transport: server}))
		products, err := collect(oro.All[oroapi.Product](t.Context(), c, "products", oro.PageSize(3)))
		if shortPage == "none" {
			require.NoError(t, err)
			assert.Len(t, products, 8)
		} else {
			assert.ErrorIs(t, err, batch.ErrListChanged, "page %s", shortPage)
		}
	}
}
