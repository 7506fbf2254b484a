package oro_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"iter"
	"math/rand/v2"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/drivertest"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/oro"
	"github.com/onecall/onecall/client/oro/orotest"
	"github.com/onecall/onecall/gen/oroapi"
	"github.com/onecall/onecall/scalar"
)

// collect returns what a sequence yields without an error, and all its errors.
func collect[T any](all iter.Seq2[T, error]) (values []T, err error) {
	for value, e := range all {
		if err = errors.Join(err, e); e == nil {
			values = append(values, value)
		}
	}
	return values, err
}

func ids(records []oro.Resource) string {
	var all []string
	for _, r := range records {
		all = append(all, r.ID)
	}
	return strings.Join(all, " ")
}

// stock seeds n products, each with an inventory level. Product i has the id i,
// counted from 1, and the SKU "SKU-i".
func stock(t testing.TB, srv *orotest.Server, n int) {
	for i := 1; i <= n; i++ {
		id := strconv.Itoa(i)
		seed(t, srv, oro.Resource{Type: "products", ID: id, Attributes: map[string]any{
			"sku": "SKU-" + id, "status": []string{"enabled", "disabled"}[i%2], "updatedAt": time.Unix(int64(i), 0).UTC(),
		}}, oro.Resource{
			Type: "inventorylevels", ID: strconv.Itoa(1000 + i), Attributes: map[string]any{"quantity": id + ".0000"},
			Relationships: map[string]oro.Relationship{"product": oro.ToOne("products", id)},
		})
	}
}

func TestFilters(t *testing.T) {
	srv := startLax(t) // an installation may enable any operator
	stock(t, srv, 5)
	const odd = "a b+c&d=e%20[f]é/.?#"
	seed(t, srv, oro.Resource{Type: "products", ID: "6", Attributes: map[string]any{"sku": odd}})
	c := dial(t, srv, oro.Config{})
	type options = []oro.ReadOption
	for name, tt := range map[string]struct {
		opts options
		want string
	}{
		"none":                     {options{nil, oro.PageSize(2)}, "1 2 3 4 5 6"},
		"odd text":                 {options{oro.Filter("sku", odd)}, "6"},
		"a list":                   {options{oro.Filter("sku", []string{"SKU-2", odd, "SKU-2", "none"})}, "2 6"},
		"a list that misses":       {options{oro.Filter("sku", [2]string{"x", "y"})}, ""},
		"an empty list":            {options{oro.Filter("sku", []string(nil))}, ""},
		"a filter without lists":   {options{oro.Filter("status", []string{"disabled", "enabled"})}, "1 3 5 2 4"},
		"typed ids":                {options{oro.Filter("id", []oroapi.ProductID{"3", "1"})}, "1 3"},
		"a pointer to a number":    {options{oro.Filter("id", new(uint8(4)))}, "4"},
		"a decimal":                {options{oro.Where("id", oro.Greater, scalar.MustDecimal("4.5"))}, "5 6"},
		"two fields":               {options{oro.Filter("status", "enabled"), oro.Where("id", oro.NotEqual, []int{2, 3})}, "4"},
		"a range":                  {options{oro.Between("id", 2, 4)}, "2 3 4"},
		"a time, from":             {options{oro.Where("updatedAt", oro.GreaterOrEqual, time.Unix(3, 1).In(time.FixedZone("", 3600)))}, "4 5"},
		"a time, after":            {options{oro.Where("updatedAt", oro.Greater, time.Unix(3, 1))}, "4 5"},
		"a range of times":         {options{oro.Between("updatedAt", time.Unix(1, 5), time.Unix(3, 5))}, "2 3"},
		"a missing field":          {options{oro.Where("status", oro.Exists, false)}, "6"},
		"part of a text":           {options{oro.Where("sku", oro.EndsWith, "-5")}, "5"},
		"sorted, over three pages": {options{oro.Sort("-status"), oro.PageSize(2)}, "2 4 1 3 5 6"},
	} {
		got, err := collect(oro.All[oro.Resource](t.Context(), c, "products", tt.opts...))
		assert.NoError(t, err, name)
		assert.Equal(t, tt.want, ids(got), name)
	}

	_, err := collect(oro.All[oro.Resource](t.Context(), c, "products", oro.Where("updatedAt", oro.Greater, scalar.Date{})))
	require.ErrorContains(t, err, "the date is not set")
	_, err = collect(oro.All[oro.Resource](t.Context(), c, "products", oro.Where("status", oro.NotEqual, []string{"a", "b"})))
	assert.ErrorIs(t, err, batch.ErrUnsupported, "the server would exclude neither")

	srv.Reset()
	for name, opt := range map[string]oro.ReadOption{
		"a comma":           oro.Filter("sku", "SKU-1,SKU-2"),
		"one in a list":     oro.Filter("sku", []any{1, "a,b"}),
		"dots":              oro.Filter("id", "1..5"),
		"blank":             oro.Filter("sku", " "),
		"nil":               oro.Filter("sku", (*string)(nil)),
		"a line break":      oro.Filter("sku", "a\nb"),
		"Latin-1":           oro.Filter("sku", "a\xfcb"),
		"bytes":             oro.Filter("sku", []byte("ab")),
		"a map":             oro.Filter("sku", map[string]string{}),
		"a pattern":         oro.Where("sku", oro.StartsWith, "SKU_"),
		"a list to compare": oro.Where("id", oro.Less, []int{1, 2}),
		"nothing to differ": oro.Where("id", oro.NotEqual, []int{}),
		"a range of words":  oro.Between("sku", "a", "b"),
		"syntax in a name":  oro.Filter("sku][neq", "a"),
		"a field twice":     oro.Filter("status", "a"),
		"a list in a name":  oro.Fields("products", "sku,status"),
		"no page":           oro.PageSize(0),
		"a lost include":    oro.Include("names"),
	} {
		_, err := collect(oro.All[oro.Resource](t.Context(), c, "products", oro.Filter("status", "enabled"), opt))
		assert.ErrorIs(t, err, batch.ErrInvalid, name)
	}
	_, err = collect(oro.All[oro.Resource](t.Context(), nil, "products"))
	assert.ErrorIs(t, err, batch.ErrInvalid)
	assert.Zero(t, srv.RoundTrips())
}

func TestManyKeys(t *testing.T) {
	srv := start(t)
	stock(t, srv, 900)
	skus := make([]string, 2000)
	for i := range skus {
		skus[i] = fmt.Sprint("SKU-", 2000-i)
	}
	c := dial(t, srv, oro.Config{})
	for limit, most := range map[int]int{4200: 8, 1500: 30} {
		srv.Reset()
		srv.InjectFunc(func(r *http.Request) fake.Fault {
			if len(r.RequestURI) > limit {
				return fake.Fault{Status: http.StatusRequestURITooLong, HTML: true}
			}
			return fake.Fault{}
		})
		levels, err := collect(oro.All[oroapi.InventoryLevel](t.Context(), c, "inventorylevels", oro.Filter("product.sku", skus)))
		assert.NoError(t, err)
		assert.Len(t, levels, 900)
		assert.LessOrEqual(t, srv.RoundTrips(), most)
	}
	_, err := collect(oro.All[oro.Resource](t.Context(), c, "products", oro.Filter("sku", skus), oro.Sort("sku")))
	assert.ErrorIs(t, err, batch.ErrUnsupported)
}

func TestARecordThatMatchesInTwoRequestsComesOnce(t *testing.T) {
	srv := start(t)
	var contacts []string
	for i := range 1500 {
		contacts = append(contacts, fmt.Sprint(1000+i))
	}
	seed(t, srv, resource("accounts", "1", "a", contacts[0], contacts[1499]))
	got, err := collect(oro.All[oro.Resource](t.Context(), dial(t, srv, oro.Config{}), "accounts", oro.Filter("contacts", contacts)))
	assert.NoError(t, err)
	assert.Equal(t, "1", ids(got))
}

func TestIncludeAndGet(t *testing.T) {
	srv := start(t)
	stock(t, srv, 3)
	c, ctx := dial(t, srv, oro.Config{}), t.Context()
	shape := []oro.ReadOption{oro.Include("product"), oro.Fields("products", "sku"), oro.Fields("inventorylevels", "quantity")}
	levels, err := collect(oro.All[oro.Linked[oroapi.InventoryLevel]](ctx, c, "inventorylevels", append(shape, oro.PageSize(2))...))
	require.NoError(t, err)
	one, err := oro.Get[oro.Linked[oroapi.InventoryLevel]](ctx, c, "inventorylevels", oroapi.InventoryLevelID("1002"), shape...)
	require.NoError(t, err)

	var lines []string
	for _, level := range append(levels, one) {
		product, err := oro.Related[oroapi.Product](level.Included, level.Record.GetProduct())
		require.NoError(t, err)
		assert.Nil(t, product.Status)
		lines = append(lines, fmt.Sprint(product.GetSKU(), "=", level.Record.Quantity))
	}
	assert.Equal(t, []string{"SKU-1=1.0000", "SKU-2=2.0000", "SKU-3=3.0000", "SKU-2=2.0000"}, lines)

	second := func(_ any, err error) error { return err }
	assert.ErrorIs(t, second(oro.Related[oroapi.Product](one.Included, "1")), batch.ErrNotFound)
	assert.ErrorIs(t, second(oro.Related[*oroapi.Product](one.Included, "2")), batch.ErrInvalid)
	assert.ErrorIs(t, second(oro.Get[oro.Resource](ctx, c, "products", "9")), batch.ErrNotFound)
	assert.ErrorIs(t, second(oro.Get[oro.Resource](ctx, c, "products", "1/names")), batch.ErrInvalid)
	assert.ErrorIs(t, second(oro.Get[oro.Resource](ctx, c, "products", "1", oro.Filter("sku", "a"))), batch.ErrInvalid)
	assert.ErrorAs(t, second(oro.Get[oroapi.Account](ctx, c, "products", "1")), new(*batch.DecodeError))

	for body, status := range map[string]int{"<html>Not found</html>": 404, `{"data":null}`: 200, `{"data":{"type":"products","id":"2"}}`: 200} {
		err := second(oro.Get[oro.Resource](ctx, replies(func(*http.Request) (int, string) { return status, body }).client(t, hasty), "products", "1"))
		assert.Error(t, err, body)
		assert.NotErrorIs(t, err, batch.ErrNotFound, body)
	}
}

func TestAnUnreadableRecordFailsAlone(t *testing.T) {
	srv := start(t)
	stock(t, srv, 3)
	seed(t, srv, oro.Resource{Type: "inventorylevels", ID: "1002", Attributes: map[string]any{"quantity": "many"}})
	levels, err := collect(oro.All[oroapi.InventoryLevel](t.Context(), dial(t, srv, oro.Config{}), "inventorylevels"))
	assert.Len(t, levels, 2)
	assert.ErrorAs(t, err, new(*batch.DecodeError))
	assert.ErrorContains(t, err, `oro: inventorylevels "1002"`)
}

func TestPagesThatAreTooLarge(t *testing.T) {
	for name, tt := range map[string]struct {
		server fake.Option
		client batch.ClientOption
		slow   bool
	}{
		"refused":   {server: orotest.WithMaxPageSize(7)},
		"too heavy": {client: batch.WithMaxReplyBytes(2000)},
		"too slow":  {slow: true},
	} {
		srv := start(t, tt.server)
		stock(t, srv, 60)
		srv.InjectFunc(func(r *http.Request) fake.Fault {
			if size, _ := strconv.Atoi(r.URL.Query().Get("page[size]")); tt.slow && size > 25 {
				return fake.Fault{Status: http.StatusGatewayTimeout, HTML: true}
			}
			return fake.Fault{}
		})
		got, err := collect(oro.All[oro.Resource](t.Context(), dial(t, srv, oro.Config{}, tt.client), "products"))
		assert.NoError(t, err, name)
		assert.Len(t, got, 60, name)
	}
}

func TestDeletingDuringAList(t *testing.T) {
	srv := start(t)
	stock(t, srv, 6)
	var last error
	for product, err := range oro.All[oro.Resource](t.Context(), dial(t, srv, oro.Config{}), "products", oro.PageSize(2)) {
		last = err
		srv.Store.Delete("products/" + product.ID)
	}
	assert.ErrorIs(t, last, batch.ErrListChanged)
}

// Whenever a list changes or its server misbehaves, All gives each record that was
// there throughout exactly once, or an error.
func TestAListIsWholeOrAnError(t *testing.T) {
	drivertest.Repeat(t, func(rng *rand.Rand) error {
		d := dice{rng}
		list := slices.Collect(upTo(d.IntN(30)))
		stayed, next := slices.Clone(list), len(list)
		counted, linked, limit := d.oneIn(2), d.oneIn(2), pick(d, 1000, 1000, 3, 5)
		trouble, troubled := d.IntN(8), false
		server := transport(func(r *http.Request) (*http.Response, error) {
			size, _ := strconv.Atoi(r.URL.Query().Get("page[size]"))
			number, _ := strconv.Atoi(r.URL.Query().Get("page[number]"))
			now := number > 1 && d.oneIn(3) && len(list) > 0 && !troubled
			troubled = troubled || now && trouble < 6
			if now && (trouble == 0 || trouble == 1) {
				gone := pick(d, list...)
				list, stayed = slices.DeleteFunc(list, func(n int) bool { return n == gone }), slices.DeleteFunc(stayed, func(n int) bool { return n == gone })
			}
			if now && (trouble == 1 || trouble == 2) {
				list, next = slices.Insert(list, d.IntN(len(list)+1), next), next+1
			}
			if size = min(size, limit); now && trouble == 3 {
				number = 1
			}
			from := min((number-1)*size, len(list))
			to, doc := min(from+size, len(list)), map[string]any{}
			if linked && to < len(list) {
				doc["links"] = map[string]string{"next": "x"}
			}
			if now && trouble == 4 && (counted || linked) { // with neither, an empty page is the end
				to = from
			}
			data := []oro.Resource{}
			for _, n := range list[from:to] {
				data = append(data, oro.Resource{Type: "products", ID: strconv.Itoa(n)})
			}
			if doc["data"] = data; now && trouble == 5 {
				delete(doc, "data")
			}
			body, _ := json.Marshal(doc)
			resp, err := replies(func(*http.Request) (int, string) { return 200, string(body) }).RoundTrip(r)
			if counted {
				resp.Header.Set("X-Include-Total-Count", strconv.Itoa(len(list)))
			}
			return resp, err
		})
		c := replies(nil).client(t, hasty, batch.WithHTTPClient(&http.Client{Transport: server}))
		got, err := collect(oro.All[oro.Resource](t.Context(), c, "products", oro.PageSize(pick(d, 1, 4, 7, 500))))
		times := map[string]int{}
		for _, r := range got {
			if times[r.ID]++; times[r.ID] > 1 {
				return fmt.Errorf("record %s came twice", r.ID)
			}
		}
		switch missing := slices.IndexFunc(stayed, func(n int) bool { return times[strconv.Itoa(n)] == 0 }); {
		case err != nil && !troubled:
			return err
		case err == nil && missing >= 0:
			return fmt.Errorf("record %d is missing from %s; trouble %d, counted %t, linked %t, limit %d", stayed[missing], ids(got), trouble, counted, linked, limit)
		}
		return nil
	})
}
