package oro_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"math/rand/v2"
	"net/http"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/oro"
	"github.com/onecall/onecall/client/oro/orotest"
	"github.com/onecall/onecall/gen/oroapi"
	"github.com/onecall/onecall/scalar"
)

// item is a product as a catalogue has it. Its names are by localization, and its first
// unit is the main one.
type item struct {
	sku      string
	names    map[string]string
	units    []string
	featured bool
}

func plainItem(sku, name string) item {
	return item{sku: sku, names: map[string]string{"": name}, units: []string{"item"}}
}

func (it item) add(b *oro.Builder) { it.addWith(b, func(r oro.Record) { b.UpsertByKey(r) }) }

func (it item) addWith(b *oro.Builder, add func(oro.Record)) {
	p := oroapi.Product{
		SKU: &it.sku, Featured: &it.featured,
		AttributeFamily: new(oroapi.AttributeFamilyID("1")), InventoryStatus: new(oroapi.InventoryStatusID("in_stock")),
	}
	var items []oro.Record
	for _, localization := range slices.Sorted(maps.Keys(it.names)) {
		name := oroapi.ProductName{ID: oroapi.ProductNameID(it.sku + localization), String: new(it.names[localization])}
		if localization != "" {
			name.Localization = new(oroapi.LocalizationID(localization))
		}
		p.Names = append(p.Names, name.ID)
		items = append(items, name)
	}
	for _, unit := range it.units {
		precision := oroapi.ProductUnitPrecision{ID: oroapi.ProductUnitPrecisionID(it.sku + unit), Precision: new(0), Unit: new(oroapi.ProductUnitID(unit))}
		p.UnitPrecisions = append(p.UnitPrecisions, precision.ID)
		items = append(items, precision)
	}
	if len(it.units) > 0 {
		p.PrimaryUnitPrecision = &p.UnitPrecisions[0]
	}
	add(p)
	for _, r := range items {
		b.Include(r)
	}
}

// shop is a strict fake with a client.
type shop struct {
	*orotest.Server
	t *testing.T
	c *oro.Client
}

func newShop(t *testing.T, opts ...fake.Option) shop {
	srv := start(t, opts...)
	return shop{srv, t, dial(t, srv, oro.Config{})}
}

// sent spells results as [outcomes] does, with "=" for a record that needed no write.
func sent(results batch.Results) string {
	letters := []byte(outcomes(results))
	for i, r := range results {
		if r.Outcome == batch.Succeeded && r.Attempts == 0 {
			letters[i] = '='
		}
	}
	return string(letters)
}

func (s shop) upsert(items ...item) string {
	b := s.c.Batch()
	for _, it := range items {
		it.add(b)
	}
	results, err := b.Send(s.t.Context())
	if err != nil {
		s.t.Log(err)
	}
	return sent(results)
}

// product describes the stored one with that SKU: its id, then its names and units.
func (s shop) product(sku string) (id oroapi.ProductID, described string) {
	found, err := collect(oro.All[oro.Linked[oroapi.Product]](s.t.Context(), s.c, "products", oro.Filter("sku", sku), oro.Include("names", "unitPrecisions")))
	require.NoError(s.t, err)
	require.Len(s.t, found, 1)
	p := found[0]
	var words []string
	for _, id := range p.Record.Names {
		name, err := oro.Related[oroapi.ProductName](p.Included, id)
		require.NoError(s.t, err)
		words = append(words, fmt.Sprint(name.GetLocalization(), ":", name.GetString(), name.GetFallback()))
	}
	for _, id := range p.Record.UnitPrecisions {
		precision, err := oro.Related[oroapi.ProductUnitPrecision](p.Included, id)
		require.NoError(s.t, err)
		words = append(words, string(precision.GetUnit())+map[bool]string{true: "*"}[id == p.Record.GetPrimaryUnitPrecision()])
	}
	slices.Sort(words)
	return p.Record.ID, strings.Join(words, " ")
}

func tier(product oroapi.ProductID, quantity, value string) oroapi.ProductPrice {
	return oroapi.ProductPrice{
		Product: &product, PriceList: new(oroapi.PriceListID("1")), Unit: new(oroapi.ProductUnitID("item")), Currency: new("USD"),
		Quantity: new(scalar.MustDecimal(quantity)), Value: new(scalar.MustDecimal(value)),
	}
}

func TestUpsertOfProducts(t *testing.T) {
	s := newShop(t)
	named := func(names map[string]string, units ...string) item {
		return item{sku: "TENT", names: names, units: units}
	}
	tent := map[string]string{"": "Tent"}
	for _, step := range []struct {
		about      string
		item       item
		sent, want string
	}{
		{"new", named(tent, "item"), "S", "1:system :Tent item*"},
		{"text that Oro trims", named(map[string]string{"": " Tent\u00a0"}, "item"), "=", "1:system :Tent item*"},
		{"a flag", item{"TENT", tent, []string{"item"}, true}, "S", "1:system :Tent item*"},
		{"a translation alone", named(map[string]string{"1": "Zelt"}), "S", "1:Zelt :Tent item*"},
		{"a new name keeps the translation", named(map[string]string{"": "Dome"}, "item"), "S", "1:Zelt :Dome item*"},
		{"a second unit", named(nil, "item", "set"), "S", "1:Zelt :Dome item* set"},
		{"a unit that is left out stays", named(nil, "item"), "=", "1:Zelt :Dome item* set"},
		{"another main unit", named(nil, "set"), "S", "1:Zelt :Dome item set*"},
	} {
		assert.Equal(t, step.sent, s.upsert(step.item), step.about)
		_, got := s.product("TENT")
		assert.Equal(t, step.want, got, step.about)
		writes := len(s.Applied())
		assert.Equal(t, "=", s.upsert(step.item), "%s, again", step.about)
		assert.Len(t, s.Applied(), writes)
	}
	assert.Len(t, s.Store.List("productunitprecisions"), 2)
	assert.Len(t, s.Store.List("inventorylevels"), 2)
}

func TestUpsertChangesAUnitInPlace(t *testing.T) {
	s := newShop(t)
	require.Equal(t, "S", s.upsert(plainItem("TENT", "Tent")))
	level := string(s.Store.List("inventorylevels")[0])
	results, err := s.c.Batch(oro.Verify("sku")).
		UpsertByKey(oroapi.Product{SKU: new("TENT"), PrimaryUnitPrecision: new(oroapi.ProductUnitPrecisionID("u"))}).
		Include(oroapi.ProductUnitPrecision{ID: "u", Precision: new(3), Unit: new(oroapi.ProductUnitID("item"))}).Send(t.Context())
	require.NoError(t, err)
	assert.Equal(t, "S", sent(results))
	require.Len(t, s.Store.List("productunitprecisions"), 1)
	assert.Contains(t, string(s.Store.List("productunitprecisions")[0]), `"precision":3`)
	assert.Equal(t, level, string(s.Store.List("inventorylevels")[0]), "the stock stays")
}

func TestANumericLabelHidesNoStoredItem(t *testing.T) {
	s := newShop(t)
	require.Equal(t, "S", s.upsert(plainItem("TENT", "Tent")))
	tent, err := collect(oro.All[oroapi.Product](t.Context(), s.c, "products"))
	require.NoError(t, err)
	b := s.c.Batch()
	item{"TENT", map[string]string{"": "Tent"}, nil, true}.add(b)
	b.UpsertByKey(oroapi.Product{
		SKU: new("LAMP"), Names: tent[0].Names[:1], PrimaryUnitPrecision: new(oroapi.ProductUnitPrecisionID("u")),
		AttributeFamily: tent[0].AttributeFamily, InventoryStatus: tent[0].InventoryStatus,
	}).Include(oroapi.ProductName{ID: tent[0].Names[0], String: new("Lamp")}).
		Include(oroapi.ProductUnitPrecision{ID: "u", Precision: new(0), Unit: new(oroapi.ProductUnitID("item"))})
	_, err = b.Send(t.Context())
	require.NoError(t, err)
	_, got := s.product("TENT")
	assert.Equal(t, "1:system :Tent item*", got)
}

func TestUpsertOfPrices(t *testing.T) {
	for name, opts := range map[string][]oro.Option{"plain": nil, "verified": {oro.Verify("product", oro.Filter("priceList", 1))}} {
		s := newShop(t)
		s.upsert(plainItem("TENT", "Tent"))
		id, _ := s.product("TENT")
		run := func(prices ...oroapi.ProductPrice) string {
			b := s.c.Batch(opts...)
			for _, p := range prices {
				b.UpsertByKey(p)
			}
			results, _ := b.Send(t.Context())
			return sent(results)
		}
		assert.Equal(t, "SS", run(tier(id, "1", "9.5"), tier(id, "10", "4.12345")), name)
		assert.Equal(t, "==", run(tier(id, "1.0", "9.50"), tier(id, "10", "4.12345")), name)
		assert.Equal(t, "S=SRN", run(tier(id, "1", "8"), tier(id, "10", "4.1235"), tier(id, "20", "3"), tier(id, "30", "-1"), tier("TENT", "1", "1")), name)
		assert.Len(t, s.Store.List("productprices"), 3)
		assert.Contains(t, string(s.Store.List("productprices")[0]), `"value":"8.0000"`)
		assert.False(t, slices.ContainsFunc(s.Requests(), func(r fake.Request) bool { return strings.Contains(r.URL.Path, "productprices/") }), "no price is read by itself")
	}
}

func TestUpsertOfStock(t *testing.T) {
	s := newShop(t)
	s.upsert(item{sku: "TENT", names: map[string]string{"": "Tent"}, units: []string{"item", "set"}}, plainItem("LAMP", "Lamp"))
	tent, _ := s.product("TENT")
	lamp, _ := s.product("LAMP")
	run := func() batch.Results {
		results, _ := s.c.Batch(oro.Verify("id")).
			UpsertByKey(oro.Stock{Product: tent, Unit: "set", Quantity: scalar.MustDecimal("2.50")}).
			UpsertByKey(oro.Stock{Product: tent, Unit: "item"}).
			UpsertByKey(&oroapi.InventoryLevel{Product: &lamp, Quantity: new(scalar.MustDecimal("-3"))}).
			UpsertByKey(oro.Stock{Product: tent, Unit: "kg"}).
			UpsertByKey(oro.Stock{Product: tent}).Send(t.Context())
		return results
	}
	results := run()
	assert.Equal(t, "S=SNN", sent(results))
	assert.ErrorIs(t, results[3].Err, batch.ErrNotFound)
	assert.ErrorIs(t, results[4].Err, batch.ErrConflict)
	level, err := oro.Get[oro.Linked[oroapi.InventoryLevel]](t.Context(), s.c, "inventorylevels", oro.StoredID(results[0]), oro.Include("productUnitPrecision"))
	require.NoError(t, err)
	precision, err := oro.Related[oroapi.ProductUnitPrecision](level.Included, level.Record.GetProductUnitPrecision())
	require.NoError(t, err)
	assert.Equal(t, "2.5 set", fmt.Sprint(level.Record.Quantity, " ", precision.GetUnit()))
	assert.Equal(t, "===NN", sent(run()))
}

func TestUpsertOfARecordWithOtherItems(t *testing.T) {
	s := newShop(t)
	s.upsert(plainItem("TENT", "Tent"))
	tent, _ := s.product("TENT")
	seed(t, s.Server, resource("customers", "9", "Quay"))
	run := func(po string, quantities ...int64) string {
		order := oroapi.Order{ID: "order", Identifier: new("A-1"), PONumber: &po, Customer: new(oroapi.CustomerID("9"))}
		b := s.c.Batch()
		for i, quantity := range quantities {
			order.LineItems = append(order.LineItems, oroapi.OrderLineItemID(fmt.Sprint("line", i)))
			b.Include(oroapi.OrderLineItem{
				ID: order.LineItems[i], Order: &order.ID, Product: &tent, ProductUnit: new(oroapi.ProductUnitID("item")),
				Quantity: new(scalar.DecimalFromInt(quantity)), Value: new(scalar.MustDecimal("9.5")), Currency: new("USD"),
			})
		}
		before := len(s.Applied())
		results, err := b.UpsertByKey(order, "identifier").Send(t.Context())
		require.NoError(t, err)
		return fmt.Sprint(sent(results), " writes ", len(s.Applied())-before, " lines ", len(s.Store.List("orderlineitems")))
	}
	assert.Equal(t, "S writes 4 lines 3", run("a", 1, 2, 2))
	assert.Equal(t, "= writes 0 lines 3", run("a", 2, 1, 2))
	assert.Equal(t, "S writes 1 lines 3", run("b", 1, 2, 2))
	assert.Equal(t, "S writes 2 lines 3", run("b", 1, 2, 5))
	assert.Equal(t, "S writes 1 lines 2", run("b", 1, 5))
}

func TestUpsertTellsKeysApart(t *testing.T) {
	s := newShop(t)
	seed(t, s.Server, resource("accounts", "101", "1.1"), resource("accounts", "102", "twin"), resource("accounts", "103", "twin"),
		with(resource("accounts", "104", "note"), "note", "2.1"))
	results, _ := s.c.Batch().UpsertByKey(account("1.10"), "name").UpsertByKey(account("1.1 "), "name").UpsertByKey(account("twin"), "name").
		UpsertByKey(with(account("note"), "note", "2.10"), "name").Send(t.Context())
	assert.Equal(t, "S=NS", sent(results))
	assert.Equal(t, "101", oro.StoredID(results[1]))
	assert.ErrorContains(t, results[2].Err, `2 records have the name "twin": 102, 103`)
	assert.Len(t, s.Store.List("accounts"), 5)

	seed(t, s.Server, resource("accounts", "105", "3.5000"))
	results, _ = s.c.Batch().UpsertByKey(account("3.5"), "name").UpsertByKey(account("3.5000"), "name").Send(t.Context())
	assert.Equal(t, "S=", sent(results), "a stored record belongs to the one that has its very key")
}

func TestUpsertGivesWayToAnotherWriteOfItsRecord(t *testing.T) {
	s := newShop(t)
	s.upsert(plainItem("TENT", "Tent"))
	tent, _ := s.product("TENT")
	seed(t, s.Server, resource("accounts", "101", "held"), resource("accounts", "102", "renamed"))
	five := scalar.DecimalFromInt(5)
	for name, test := range map[string]struct {
		b    *oro.Builder
		want string
	}{
		"stock with and without its unit": {s.c.Batch().UpsertByKey(oro.Stock{Product: tent, Quantity: five}).UpsertByKey(oro.Stock{Product: tent, Unit: "item"}), "NN"},
		"an update by id": {s.c.Batch().UpsertByKey(account("held"), "name").UpsertByKey(account("other"), "name").
			Update(oro.Resource{Type: "accounts", ID: "101", Attributes: map[string]any{"note": "x"}}), "NSS"},
		"a create with its key":        {s.c.Batch().Create(account("new")).UpsertByKey(account("new"), "name"), "SN"},
		"an update that takes its key": {s.c.Batch().Update(resource("accounts", "102", "taken")).UpsertByKey(account("taken"), "name"), "SN"},
		"another key of a new record": {s.c.Batch().UpsertByKey(with(account("both"), "key", "k"), "name").
			UpsertByKey(with(account("both"), "key", "k"), "key"), "NN"},
	} {
		results, err := test.b.Send(t.Context())
		assert.Equal(t, test.want, sent(results), name)
		assert.ErrorIs(t, err, batch.ErrConflict, name)
		assert.Empty(t, oro.StoredID(results[strings.LastIndex(test.want, "N")]), name)
	}
	assert.Len(t, s.Store.List("accounts"), 4)
}

func TestUpsertPairsItemsInAnyOrder(t *testing.T) {
	s := newShop(t)
	run := func(labels ...string) string {
		results, err := s.c.Batch().UpsertByKey(account("Quay", labels...), "name").
			Include(with(resource("contacts", "titled", "Ann"), "jobTitle", "Buyer")).
			Include(resource("contacts", "plain", "Ann")).Send(t.Context())
		require.NoError(t, err)
		return sent(results)
	}
	assert.Equal(t, "S", run("titled", "plain"))
	assert.Equal(t, "=", run("plain", "titled"))
	assert.Len(t, s.Store.List("contacts"), 2)
}

func TestUpsertComparesTextAsText(t *testing.T) {
	s := newShop(t)
	for _, name := range []string{"1.0000", "1", "2026-01-01T00:00:00Z", "2026-01-01T01:00:00+01:00"} {
		assert.Equal(t, "S", s.upsert(plainItem("TENT", name)), name)
		assert.Equal(t, "=", s.upsert(plainItem("TENT", name)), name)
		_, got := s.product("TENT")
		assert.Equal(t, "1:system :"+name+" item*", got)
	}
}

func TestUpsertFindsAKeyThatOroRespells(t *testing.T) {
	s := newShop(t)
	for _, want := range []string{"S", "="} {
		results, err := s.c.Batch().UpsertByKey(oro.Resource{
			Type: "opportunities", Attributes: map[string]any{"name": "A deal", "budgetAmountValue": "10.5", "probability": "0.50"},
			Relationships: map[string]oro.Relationship{"status": oro.ToOne("opportunitystatuses", "won")},
		}, "status", "budgetAmountValue", "probability").Send(t.Context())
		assert.Equal(t, want, sent(results), "%v", err)
	}
}

func TestUpsertDoesNotGuessAtItemsThatItCannotSee(t *testing.T) {
	s := newShop(t)
	require.Equal(t, "S", s.upsert(plainItem("TENT", "Tent")))
	for _, name := range s.Applied() {
		if strings.HasPrefix(name.Path, "/productnames/") {
			s.Store.Delete(name.Path)
		}
	}
	assert.Equal(t, "N", s.upsert(plainItem("TENT", "Dome")))
}

// Whatever the catalogues are, the shop ends up with the last, and running that again sends nothing.
func TestUpsertsConverge(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 0))
	d := dice{rng}
	s := newShop(t, orotest.WithChunkSize(2))
	c := dial(t, s.Server, oro.Config{}, batch.WithChunkSize(4))
	for range 12 {
		last := map[string]item{}
		rows := make([]item, 1+d.IntN(8))
		for i := range rows {
			rows[i] = item{
				sku: pick(d, "1.1", "AAA", "BBB", "007", "123"), featured: d.oneIn(2),
				names: pick(d, map[string]string{"": "One"}, map[string]string{"": "1.10"}, map[string]string{"": "1.1", "1": "Eins "}),
				units: pick(d, []string{"item"}, []string{"set", "item"}, []string{"kg"}),
			}
			if rows[i].sku != "1.1" { // which Oro refuses
				last[rows[i].sku] = rows[i]
			}
		}
		results, ended := imported(t, oro.Import(t.Context(), c, upTo(len(rows)), func(b *oro.Builder, i int) { rows[i].add(b) }, pick(d, nil, oro.Verify("sku"))))
		require.NoError(t, ended)
		for i, r := range results {
			require.Equal(t, rows[i].sku != "1.1", r.Outcome == batch.Succeeded, "%+v: %v", rows[i], r.Err)
		}
		for sku, it := range last {
			_, got := s.product(sku)
			require.Contains(t, got+" ", " :"+it.names[""]+" ")
			require.Contains(t, got, it.units[0]+"*")
			require.Equal(t, 2, strings.Count(got, ":"), "one name for each localization: %s", got)
			require.Equal(t, "=", s.upsert(it))
		}
	}
}

func TestUpsertSendsNothingOnABadLookUp(t *testing.T) {
	for name, list := range map[string]string{
		"a record that was not asked for": `{"type":"accounts","id":"1","attributes":{"name":"Cafe"}}`,
		"a record without its key":        `{"type":"accounts","id":"1"}`,
	} {
		results, err := replies(func(r *http.Request) (int, string) {
			assert.Equal(t, http.MethodGet, r.Method, name)
			if r.URL.Query().Get("page[number]") != "1" {
				return 200, `{"data":[]}`
			}
			return 200, `{"data":[` + list + `]}`
		}).client(t, hasty).Batch().UpsertByKey(account("Café"), "name").Send(t.Context())
		assert.Equal(t, "N", outcomes(results), name)
		assert.ErrorIs(t, err, batch.ErrProtocol, name)
	}
	s := newShop(t)
	results, err := s.c.Batch().UpsertByKey(oroapi.Lead{Name: new("A lead")}, "name").Send(t.Context())
	assert.Equal(t, "N", outcomes(results))
	assert.ErrorContains(t, err, "filter[name]")
	assert.Empty(t, submits(s.Server))
}

func TestUpsertRefusesWhatItCannotLookUp(t *testing.T) {
	s := newShop(t)
	c := s.c
	for name, b := range map[string]*oro.Builder{
		"no key":              c.Batch().UpsertByKey(account("a")),
		"no SKU":              c.Batch().UpsertByKey(oroapi.Product{}),
		"by id":               c.Batch().UpsertByKey(resource("accounts", "1", "a"), "id"),
		"a comma":             c.Batch().UpsertByKey(account("a,b"), "name"),
		"a price, no unit":    c.Batch().UpsertByKey(oroapi.ProductPrice{Product: new(oroapi.ProductID("1"))}),
		"stock, no product":   c.Batch().UpsertByKey(oro.Stock{Unit: "item"}),
		"a nil level":         c.Batch().UpsertByKey((*oroapi.InventoryLevel)(nil)),
		"one key twice":       c.Batch().UpsertByKey(account("a"), "name").UpsertByKey(account("A "), "name"),
		"one quantity twice":  c.Batch().UpsertByKey(tier("1", "5", "1")).UpsertByKey(tier("1", "5.0", "2")),
		"a shared item":       c.Batch().UpsertByKey(account("a", "c"), "name").Create(account("b", "c")).Include(contact("c")),
		"Into of an item":     c.Batch(oro.Sync()).UpsertByKey(account("a", "c"), "name").Include(contact("c")).Into(new(oro.Resource)),
		"a product under SKU": c.BySKU().Batch().UpsertByKey(oroapi.Product{SKU: new("TENT")}),
	} {
		results, err := b.Send(t.Context())
		assert.True(t, errors.Is(err, batch.ErrInvalid) || errors.Is(err, batch.ErrUnsupported), "%s: %v", name, err)
		assert.Equal(t, len(results), results.Count(batch.NotApplied), name)
	}
	assert.ErrorIs(t, c.Batch().UpsertByKey(account("a"), "name").Dump(io.Discard), batch.ErrUnsupported)
	assert.Zero(t, s.RoundTrips())
}

func TestUpsertInSyncMode(t *testing.T) {
	s := newShop(t)
	seed(t, s.Server, resource("accounts", "101", "same"), resource("accounts", "102", "old"), resource("accounts", "103", "twin"), resource("accounts", "104", "twin"))
	var got [3]oroapi.Account
	results, err := s.c.Batch(oro.Sync()).UpsertByKey(account("same"), "name").Into(&got[0]).
		UpsertByKey(with(account("old"), "note", "x"), "name").Into(&got[1]).UpsertByKey(account("new"), "name").Into(&got[2]).Send(t.Context())
	require.NoError(t, err)
	assert.Equal(t, "=SS", sent(results))
	assert.Equal(t, "101 102 new", fmt.Sprint(got[0].ID, " ", got[1].ID, " ", got[2].GetName()))

	results, _ = s.c.Batch(oro.Sync()).UpsertByKey(account("twin"), "name").UpsertByKey(account("newer"), "name").Send(t.Context())
	assert.Equal(t, "NN", sent(results), "it is all or nothing")
}

func TestUpsertInAnImport(t *testing.T) {
	s := newShop(t)
	rows := []item{plainItem("TENT", "Tent"), plainItem("LAMP", "Lamp"), plainItem("", "Nameless"), plainItem("TENT", "Dome"), plainItem("LAMP", "Lamp"), {sku: "BARE"}}
	var jobs []*oro.Job
	results, ended := imported(t, oro.Import(t.Context(), s.c, upTo(len(rows)), func(b *oro.Builder, i int) { rows[i].add(b) },
		oro.Verify("sku"), oro.OnJob(func(job *oro.Job) error {
			jobs = append(jobs, reload(t, job))
			return nil
		})))
	require.NoError(t, ended)
	assert.Equal(t, "SSNS=R", sent(results))
	_, tent := s.product("TENT")
	assert.Equal(t, "1:system :Dome item*", tent, "the later row wins")

	require.Len(t, jobs, 2)
	again, _ := s.c.Wait(t.Context(), jobs[1])
	assert.Equal(t, "S=R", sent(again))
	assert.Equal(t, oro.StoredID(results[1]), oro.StoredID(again[1]))
}

// The file must never change: it stands for the jobs with unchanged records that users have saved.
func TestASavedUpsertLoads(t *testing.T) {
	text, err := os.ReadFile("testdata/job-v1-upsert.json")
	require.NoError(t, err)
	var job oro.Job
	require.NoError(t, json.Unmarshal(text, &job))
	results, _ := finished(operation("success", counts(1, 0))).client(t, hasty).Wait(t.Context(), &job)
	assert.Equal(t, "=NS", sent(results))
	assert.Equal(t, "11", oro.StoredID(results[0]))
	assert.ErrorIs(t, results[1].Err, batch.ErrConflict)
}

func TestUpsertBatchesItsReads(t *testing.T) {
	const products = 10_000
	reads := 0
	server := transport(func(r *http.Request) (*http.Response, error) {
		require.Equal(t, http.MethodGet, r.Method)
		reads++
		query := r.URL.Query()
		skus := strings.Split(query.Get("filter[sku]"), ",")
		size, _ := strconv.Atoi(query.Get("page[size]"))
		number, _ := strconv.Atoi(query.Get("page[number]"))
		var data []string
		for _, sku := range skus[min((number-1)*size, len(skus)):min(number*size, len(skus))] {
			data = append(data, fmt.Sprintf(`{"type":"products","id":"1%s","attributes":{"sku":%q}}`, sku[len(sku)-5:], sku))
		}
		resp, err := replies(func(*http.Request) (int, string) { return 200, `{"data":[` + strings.Join(data, ",") + `]}` }).RoundTrip(r)
		resp.Header.Set("X-Include-Total-Count", strconv.Itoa(len(data))) // as for Oro's products
		return resp, err
	})
	c := replies(nil).client(t, hasty, batch.WithHTTPClient(&http.Client{Transport: server}))
	results, ended := imported(t, oro.Import(t.Context(), c, upTo(products), func(b *oro.Builder, i int) {
		b.UpsertByKey(oroapi.Product{SKU: new(fmt.Sprintf("A-SKU-OF-THIRTY-LETTERS--%05d", i))})
	}))
	require.NoError(t, ended)
	assert.Equal(t, products, results.Count(batch.Succeeded))
	assert.LessOrEqual(t, reads, 100)
	t.Log(reads, "reads")
}
