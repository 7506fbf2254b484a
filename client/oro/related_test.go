package oro_test

import (
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/oro"
	"github.com/onecall/onecall/client/oro/orotest"
	"github.com/onecall/onecall/gen/oroapi"
	"github.com/onecall/onecall/scalar"
)

// seedContacts stores n contacts, and returns their ids.
func seedContacts(s shop, n int) (ids []string) {
	for i := range n {
		ids = append(ids, fmt.Sprint(1000+i))
		seed(s.t, s.Server, contact(ids[i]))
	}
	return ids
}

func TestALongRelationshipIsReadWhole(t *testing.T) {
	s := newShop(t, orotest.WithMaxPageSize(60))
	ids := seedContacts(s, 130)
	seed(t, s.Server, resource("accounts", "1", "Quay", ids...), contact("1129", ids[:101]...))
	child := oro.Resource{Type: "accounts", ID: "2", Relationships: map[string]oro.Relationship{"referredBy": oro.ToOne("accounts", "1")}}
	seed(t, s.Server, child)

	one, err := oro.Get[oroapi.Account](t.Context(), s.c, "accounts", "1")
	require.NoError(t, err)
	assert.Len(t, one.Contacts, 130)
	assert.Equal(t, "Quay", one.GetName())
	assert.Contains(t, s.Requests()[1].URL.Path, "/accounts/1/relationships/contacts", "the fake cuts it as Oro does")

	all, err := collect(oro.All[oroapi.Account](t.Context(), s.c, "accounts"))
	require.NoError(t, err)
	assert.Equal(t, one.Contacts, all[0].Contacts)

	for path, wantsContacts := range map[string]bool{"referredBy": false, "referredBy.contacts": true, "referredBy.contacts.contacts": true} {
		linked, err := oro.Get[oro.Linked[oroapi.Account]](t.Context(), s.c, "accounts", "2", oro.Include(path))
		require.NoError(t, err, path)
		parent, err := oro.Related[oroapi.Account](linked.Included, "1")
		require.NoError(t, err, path)
		assert.Equal(t, one.Contacts, parent.Contacts, path)
		var last oro.Resource
		err = linked.Included.Decode("contacts", "1129", &last)
		if wantsContacts {
			assert.Len(t, last.Relationships["contacts"].Data, 101, path)
		} else {
			assert.ErrorIs(t, err, batch.ErrNotFound, path)
		}
	}
}

func TestACutRelationshipIsNeverTakenForWhole(t *testing.T) {
	const cut = `{"type":"accounts","id":"1","attributes":{"name":"Quay"},` +
		`"relationships":{"contacts":{"links":{"next":"more"},"data":[{"type":"contacts","id":"7"}]}}}`
	c := replies(func(r *http.Request) (int, string) {
		assert.Equal(t, http.MethodGet, r.Method)
		switch {
		case strings.HasSuffix(r.URL.Path, "/contacts"):
			return 404, `{"errors":[{"status":"404","title":"not found http exception"}]}`
		case strings.HasSuffix(r.URL.Path, "/1"):
			return 200, `{"data":` + cut + `}`
		case r.URL.Query().Get("page[number]") == "1":
			return 200, `{"data":[` + cut + `]}`
		}
		return 200, `{"data":[]}`
	}).client(t, hasty)

	_, err := oro.Get[oroapi.Account](t.Context(), c, "accounts", "1")
	require.ErrorContains(t, err, "only some of its contacts")
	assert.NotErrorIs(t, err, batch.ErrNotFound, "the account is there")
	_, err = collect(oro.All[oroapi.Account](t.Context(), c, "accounts"))
	assert.ErrorContains(t, err, "only some of its contacts")
	results, _ := c.Batch().UpsertByKey(account("Quay", "7"), "name").Send(t.Context())
	assert.Equal(t, "N", outcomes(results))
}

func TestVerifyOfALongRelationship(t *testing.T) {
	s := newShop(t)
	ids := seedContacts(s, 131)
	seed(t, s.Server, resource("accounts", "1", "Quay", ids[:130]...))
	update := func(r oro.Resource) string {
		results, _ := s.c.Batch(oro.Verify("name")).Update(r).Send(t.Context())
		return outcomes(results)
	}
	assert.Equal(t, "S", update(resource("accounts", "1", "Quay", ids...)), "it differs only after the first 100")
	assert.Equal(t, "N", update(befallen(orotest.LostAtFlush, resource("accounts", "1", "Quay", ids[:100]...))))
}

func TestUpsertOfAnOrderWithManyLines(t *testing.T) {
	s := newShop(t)
	s.upsert(plainItem("TENT", "Tent"))
	tent, _ := s.product("TENT")
	seed(t, s.Server, resource("customers", "9", "Quay"))
	run := func(lines int) string {
		order := oroapi.Order{Identifier: new("A-1"), Customer: new(oroapi.CustomerID("9"))}
		b := s.c.Batch()
		for i := range lines {
			order.LineItems = append(order.LineItems, oroapi.OrderLineItemID(fmt.Sprint("line", i)))
			b.Include(oroapi.OrderLineItem{
				ID: order.LineItems[i], Product: &tent, ProductUnit: new(oroapi.ProductUnitID("item")),
				Quantity: new(scalar.DecimalFromInt(int64(i + 1))), Value: new(scalar.MustDecimal("9.5")), Currency: new("USD"),
			})
		}
		results, err := b.UpsertByKey(order, "identifier").Send(t.Context())
		require.NoError(t, err)
		return fmt.Sprint(sent(results), len(s.Store.List("orderlineitems")))
	}
	assert.Equal(t, "S130", run(130))
	assert.Equal(t, "=130", run(130))
	assert.Equal(t, "S100", run(100))
}
