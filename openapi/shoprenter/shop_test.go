package shoprenter_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/shoprenter"
	"github.com/onecall/onecall/client/shoprenter/shoprentertest"
	api "github.com/onecall/onecall/gen/shoprenterapi"
	"github.com/onecall/onecall/scalar"
)

// inShop runs a test against the fake shop, once in JSON and once in XML.
func inShop(t *testing.T, test func(*testing.T, *batch.Client, *shoprentertest.Server)) {
	for name, xml := range map[string]bool{"JSON": false, "XML": true} {
		t.Run(name, func(t *testing.T) {
			srv := shoprentertest.NewServer()
			t.Cleanup(srv.Close)
			test(t, newClient(t, shoprenter.Config{URL: srv.URL + "/api", Auth: auth.Token(srv.Credentials.Token), XML: xml}), srv)
		})
	}
}

func do[T any](t *testing.T, c *batch.Client, op batch.Op[T]) *T {
	t.Helper()
	value, err := batch.Do(t.Context(), c, op)
	require.NoError(t, err)
	return &value
}

func TestLifeOfAProduct(t *testing.T) {
	inShop(t, func(t *testing.T, c *batch.Client, _ *shoprentertest.Server) {
		const sku, pots = "A&B #1/ő", "pots & pans/1"
		since := scalar.ShopTimeOf(time.Now().Add(-time.Minute))
		tags := func(text string) api.ProductExtendInput {
			return api.ProductExtendInput{ProductTags: []api.NestedProductTagInput{{Tags: &text}}}
		}
		var product api.ProductExtend
		_, err := c.Batch(batch.Ordered()).Add(
			api.UpsertCategory(pots, api.CategoryInput{Status: new(true)}, nil),
			api.CreateProductExtend(api.ProductExtendInput{
				SKU: new(sku), Price: new(scalar.MustDecimal("19.9000")), Stock1: new(-2),
				Manufacturer:             &api.ManufacturerInput{Name: new("Acme")},
				ProductDescriptions:      []api.NestedProductDescriptionInput{{Name: new("<b>Pot</b>"), Language: scalar.RefTo("aHU=")}},
				ProductCategoryRelations: []api.NestedProductCategoryRelationInput{{Category: scalar.RefTo(pots)}},
			}, nil),
			api.AppendProductExtendBySKU(tags("a"), &api.AppendProductExtendBySKUParams{SKU: sku}),
			api.AppendProductExtendBySKU(tags("b"), &api.AppendProductExtendBySKUParams{SKU: sku}).Into(&product),
		).Send(t.Context())
		require.NoError(t, err)
		assert.Len(t, product.ProductTags, 2)
		assert.Equal(t, []any{sku, "19.9000", -2, "Acme", "<b>Pot</b>", pots}, []any{
			product.GetSKU(), product.GetPrice().String(), product.GetStock1(), product.Manufacturer.GetName(),
			product.ProductDescriptions[0].GetName(), product.ProductCategoryRelations[0].GetCategory().ID(),
		})
		assert.Len(t, do(t, c, api.ListProductExtends(&api.ListProductExtendsParams{UpdatedAfter: &since})).Items, 1)

		id := product.GetID()
		assert.Len(t, do(t, c, api.UpdateProductExtend(id, tags("c"), nil)).ProductTags, 1)
		assert.Empty(t, do(t, c, api.UpdateProductExtend(id, api.ProductExtendInput{ProductTags: []api.NestedProductTagInput{}}, nil)).ProductTags)

		relate := func(category string) error {
			input := api.ProductCategoryRelationInput{Product: scalar.RefTo(id), Category: scalar.RefTo(category)}
			_, err := batch.Do(t.Context(), c, api.CreateProductCategoryRelation(input, nil))
			return err
		}
		other := do(t, c, api.CreateCategory(api.CategoryInput{}, nil)).GetID()
		assert.NoError(t, relate(other))
		assert.ErrorIs(t, relate(other), batch.ErrConflict)
		assert.ErrorIs(t, relate(pots), batch.ErrConflict)

		var descriptions api.ProductDescriptionPage
		_, err = c.Batch().Get(do(t, c, api.GetProduct(id, nil)).GetProductDescriptions().Href, &descriptions, batch.Query("full", "1")).Send(t.Context())
		require.NoError(t, err)
		assert.Equal(t, "<b>Pot</b>", descriptions.Items[0].GetName())

		do(t, c, api.DeleteProductExtendBySKU(&api.DeleteProductExtendBySKUParams{SKU: sku}))
		_, err = batch.Do(t.Context(), c, api.GetProduct(id, nil))
		assert.ErrorIs(t, err, batch.ErrNotFound)
	})
}

func TestLifeOfAnOrder(t *testing.T) {
	inShop(t, func(t *testing.T, c *batch.Client, _ *shoprentertest.Server) {
		total, link := new(scalar.MustDecimal("2540.00")), scalar.RefTo("1001")
		var order api.OrderExtend
		_, err := c.Batch(batch.Ordered()).Add(
			api.UpsertOrder("1001", api.OrderInput{ExternalInfo: &api.OrderExternalInfoInput{PartnerOrderID: new("007")}}, nil),
			api.CreateOrderProduct(api.OrderProductInput{Order: link, Stock1: new(2)}, &api.CreateOrderProductParams{EmptyBody: new(true)}),
			api.CreateOrderTotal(api.OrderTotalInput{Order: link, Type: new(api.OrderTotalTypeTotal), Value: total}, nil),
			api.UpdateOrder("1001", api.OrderInput{Total: total}, nil),
			api.GetOrderExtend("1001", nil).Into(&order),
		).Send(t.Context())
		require.NoError(t, err)
		assert.Equal(t, []any{"1001", "007", total, 2, api.OrderTotalTypeTotal}, []any{
			order.GetID(), order.ExternalInfo.GetPartnerOrderID(), order.Total, order.OrderProducts[0].GetStock1(), order.OrderTotals[0].GetType(),
		})
	})
}

// The 404 of a second attempt does not show that the first one did nothing.
func TestDeleteWhoseReplyIsLost(t *testing.T) {
	inShop(t, func(t *testing.T, c *batch.Client, srv *shoprentertest.Server) {
		id := do(t, c, api.CreateCategory(api.CategoryInput{}, nil)).GetID()
		srv.Inject(fake.Fault{Cut: true, At: fake.AfterRun})
		results, _ := c.Batch().Add(api.DeleteCategory(id, nil)).Send(t.Context())
		assert.Equal(t, []any{batch.Unknown, 2}, []any{results[0].Outcome, results[0].Attempts})
	})
}

func TestFileInTheShop(t *testing.T) {
	inShop(t, func(t *testing.T, c *batch.Client, _ *shoprentertest.Server) {
		content := []byte{0xff, 0xd8, 0, 0xfb}
		do(t, c, api.UploadFile(api.FileInput{FilePath: new("product/a.jpg"), Type: new(api.FileTypeImage), Attachment: content}, nil))
		assert.Equal(t, content, do(t, c, api.GetFile(&api.GetFileParams{Type: api.FileTypeImage, FilePath: "product/a.jpg"})).Attachment)
	})
}
