package shoprentertest_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	api "github.com/onecall/onecall/gen/shoprenterapi"
	"github.com/onecall/onecall/scalar"
)

func do[T any](t *testing.T, c *batch.Client, op batch.Op[T]) T {
	t.Helper()
	result, err := batch.Do(t.Context(), c, op)
	require.NoError(t, err)
	return result
}

func TestARecordWrittenInlineIsServedAtItsOwnPath(t *testing.T) {
	_, c := start(t)
	category := do(t, c, api.CreateCategoryExtend(api.CategoryExtendInput{
		CategoryDescriptions: []api.NestedCategoryDescriptionInput{
			{Name: new("Hats"), Language: scalar.RefTo("en")}, {Name: new("Kalapok"), Language: scalar.RefTo("hu")},
		},
		URLAliases: &api.NestedURLAliasInput{URLAlias: new("hats")},
	}, nil))

	assert.Len(t, all(t, c, api.ListCategoryDescriptions(nil)), 2)
	found := all(t, c, api.ListCategoryDescriptions(&api.ListCategoryDescriptionsParams{Name: new("Hats")}))
	require.Len(t, found, 1)
	assert.Equal(t, category.GetID(), found[0].Category.ID())
	assert.Equal(t, found[0], do(t, c, api.GetCategoryDescription(found[0].GetID(), nil)))
	aliases := all(t, c, api.ListURLAliases(&api.ListURLAliasesParams{URLAlias: new("hats")}))
	require.Len(t, aliases, 1)
	assert.Equal(t, category.GetID(), aliases[0].URLAliasEntity.ID())

	do(t, c, api.UpdateCategoryDescription(found[0].GetID(), api.CategoryDescriptionInput{Name: new("Caps")}, nil))
	do(t, c, api.DeleteCategoryDescription(category.CategoryDescriptions[1].GetID(), nil))
	do(t, c, api.UpdateURLAlias(aliases[0].GetID(), api.URLAliasInput{URLAlias: new("caps")}, nil))
	changed := do(t, c, api.GetCategoryExtend(category.GetID(), nil))
	require.Len(t, changed.CategoryDescriptions, 1)
	assert.Equal(t, "Caps", changed.CategoryDescriptions[0].GetName())
	assert.Contains(t, changed.String(), `"urlAlias":"caps"`)
}

func TestARecordWrittenInlineCanBeLinkedTo(t *testing.T) {
	srv, c := start(t)
	id := add(t, srv, "customerExtend", fields{
		"firstname": "A", "lastname": "B", "email": "a@example.com", "telephone": "+36201234567", "password": "hash", "addresses": []fields{{"city": "Pécs"}},
	})
	address := do(t, c, api.GetCustomerExtend(id, nil)).Addresses[0].GetID()
	customer := do(t, c, api.UpdateCustomer(id, api.CustomerInput{DefaultAddress: scalar.RefTo(address)}, nil))
	assert.Equal(t, address, customer.DefaultAddress.ID())
}

func TestWhatTheVendorsExamplesSendIsAccepted(t *testing.T) {
	srv, c := start(t)
	const given = "2019-02-03T04:05:06"
	var order api.Order
	var class api.ProductClass
	attribute := add(t, srv, "listAttributes", fields{"name": "size", "type": "LIST", "priority": "NORMAL"})
	_, err := c.Batch().
		Post("orders", fields{"dateCreated": given, "dateUpdated": given}, &order).
		Post("productClasses", fields{"name": "Shirts", "firstVariantParameter": fields{"href": "https://shop.example/listAttributes/" + attribute}}, &class).
		Send(t.Context())
	require.NoError(t, err)
	assert.NotEqual(t, given, order.GetDateCreated().String(), "the shop sets its own")
	assert.Equal(t, attribute, class.FirstVariantParameter.ID())
}
