package small_test

import (
	"encoding/json"
	"net/http"
	"strconv"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/outside/connect"
	"example.com/outside/small/awkward"
	"example.com/outside/small/mydata"
	"example.com/outside/small/myocamba"
	"example.com/outside/small/myoro"
	"example.com/outside/small/myprimatime"
	myshop "example.com/outside/small/myshop"
	"example.com/outside/small/myshoprenter"
	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/ocamba"
	"github.com/onecall/onecall/client/ocamba/ocambatest"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/client/primatime"
	"github.com/onecall/onecall/client/primatime/primatimetest"
	"github.com/onecall/onecall/client/shoprenter"
	"github.com/onecall/onecall/client/shoprenter/shoprentertest"
	"github.com/onecall/onecall/query/ocapiquery"
	"github.com/onecall/onecall/scalar"
)

var (
	noon  = time.Date(2024, time.July, 1, 12, 0, 0, 0, time.UTC)
	price = new(scalar.MustDecimal("19.90"))
)

func TestDataWritesAndReads(t *testing.T) {
	c, srv := connect.OCAPI(t, ocapi.Data())
	_, err := batch.Do(t.Context(), c, mydata.PutProductsByID("a/1", mydata.ProductInput{
		Name: map[string]string{"de": "Schal"}, ValidFrom: map[string]time.Time{"default@Outlet": noon}, Price: price,
		CFabric: new(mydata.ProductCFabricRawSilk), Grams: price, Custom: scalar.Custom{"c_new": []byte("1")},
	}, nil))
	require.NoError(t, err)
	assert.Equal(t, `{"name":{"de":"Schal"},"valid_from":{"default@Outlet":"2024-07-01T12:00:00.000Z"},"price":19.90,`+
		`"c_fabric":"raw silk","c_weight":19.90,"c_new":1}`, string(srv.Applied()[0].Body))

	product, err := batch.Do(t.Context(), c, mydata.GetProductsByID("a/1", &mydata.GetProductsByIDParams{Expand: []string{"prices", "images"}}))
	require.NoError(t, err)
	assert.Equal(t, "expand=prices%2Cimages", srv.Parts()[1].Query)
	assert.Equal(t, mydata.ProductCFabricRawSilk, product.GetCFabric())
	assert.Equal(t, "19.90", product.GetGrams().String())
	require.NotEmpty(t, product.GetResourceState())

	_, err = batch.Do(t.Context(), c, mydata.UpdateProduct("a/1", mydata.ProductInput{ResourceState: product.ResourceState, Null: []string{"CFabric"}}, nil))
	require.NoError(t, err)
	_, err = batch.Do(t.Context(), c, mydata.DeleteProductsByID("a/1", &mydata.DeleteProductsByIDParams{ResourceState: product.ResourceState}))
	assert.ErrorIs(t, err, batch.ErrConflict)
}

func TestDataPages(t *testing.T) {
	c, srv := connect.OCAPI(t, ocapi.Data())
	for i := range 450 {
		id := strconv.Itoa(i)
		require.NoError(t, srv.Store.Set("products/"+id, map[string]string{"id": id, "c_fabric": []string{"wool", "raw silk"}[i%2]}))
		require.NoError(t, srv.Store.Set("inventory_lists/"+id, map[string]string{"id": id}))
	}
	// A search is a read, so it is sent again.
	srv.Inject(fake.Fault{Cut: true, At: fake.AfterRun})
	var hits, lists int
	for product, err := range batch.All(t.Context(), c, mydata.PostProductSearch(mydata.SearchRequest{Query: ocapiquery.Text("wool", "c_fabric")}, nil)) {
		require.NoError(t, err)
		assert.Equal(t, mydata.ProductCFabricWool, product.GetCFabric())
		hits++
	}
	for _, err := range batch.All(t.Context(), c, mydata.GetInventoryLists(nil)) {
		require.NoError(t, err)
		lists++
	}
	assert.Equal(t, []int{225, 450}, []int{hits, lists})
}

func TestShop(t *testing.T) {
	c, srv := connect.OCAPI(t, ocapi.Shop("Main"))
	require.NoError(t, srv.Store.Set("products/p", json.RawMessage(`{"id":"p","price":19.90,"c_fabric":"wool"}`)))
	require.NoError(t, srv.Store.Set("baskets/b", map[string]string{"basket_id": "b"}))
	var product myshop.Product
	var basket myshop.Basket
	_, err := c.Batch().
		Add(myshop.GetProductsByID("p", nil).Into(&product)).
		Add(myshop.PostBasketsByIDItems("b", []myshop.ProductItemInput{{ProductID: new("p"), Quantity: new(scalar.DecimalFromInt(2))}}, nil).Into(&basket)).
		Send(t.Context())
	require.NoError(t, err)
	assert.Equal(t, "wool 19.90", product.GetCFabric()+" "+product.GetPrice().String())
	assert.Len(t, basket.ProductItems, 1)

	_, err = batch.Do(t.Context(), c, mydata.GetProductsByID("p", nil))
	assert.ErrorIs(t, err, batch.ErrInvalid, "an operation of the other API")
}

func TestOro(t *testing.T) {
	c, srv := connect.Oro(t)
	_, err := c.Batch().
		Create(myoro.Loom{Name: new("Jacquard"), Price: price, CreatedAt: &noon, Owner: new(myoro.AccountID("mill"))}).
		Include(myoro.Account{ID: "mill", Name: new("Mill")}).
		Send(t.Context())
	require.NoError(t, err)
	stored := srv.Store.List("/looms")
	require.Len(t, stored, 1)
	assert.Contains(t, string(stored[0]), `"price":"19.90"`)
	assert.NotContains(t, string(stored[0]), "2024-07-01")
	var loom myoro.Loom
	require.NoError(t, json.Unmarshal(stored[0], &loom))
	assert.Equal(t, *price, loom.GetPrice())
	assert.NotEmpty(t, loom.GetOwner())
}

func TestOtherVendors(t *testing.T) {
	done := fake.WithHandler(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { _, _ = w.Write([]byte("{}")) }))
	shop, ads, clock := shoprentertest.NewServer(done), ocambatest.NewServer(done), primatimetest.NewServer(done)
	send := func(srv *fake.Server, op batch.Request, want string) func(*batch.Client, error) {
		return func(c *batch.Client, err error) {
			defer srv.Close()
			require.NoError(t, err)
			_, err = c.Batch().Add(op).Send(t.Context())
			require.NoError(t, err)
			assert.Equal(t, "/notes/1", srv.Parts()[0].Path)
			assert.Contains(t, string(srv.Parts()[0].Body), want)
		}
	}
	send(shop.Server, myshoprenter.ReplaceNote("1", myshoprenter.NoteInput{Text: new("hello")}, nil), "hello")(
		shoprenter.New(shoprenter.Config{URL: shop.URL, Auth: auth.Token(shop.Credentials.Token)}))
	send(ads.Server, myocamba.ReplaceNote("1", myocamba.NoteInput{Due: &noon}, nil), "2024-07-01 12:00:00")(
		ocamba.New(ocamba.Config{URL: ads.URL, Auth: auth.Token(ads.Credentials.Token)}))
	send(clock.Server, myprimatime.ReplaceNote("1", myprimatime.NoteInput{Due: &noon}, nil), "Date(1719835200000)")(
		primatime.New(primatime.Config{URL: clock.URL, Auth: auth.Token(clock.Credentials.Token)}))
}

func TestAwkwardModelsKeepEveryMember(t *testing.T) {
	text := `{"_type":"a","type":"大","get_type":-1,"null":true,"custom":"c","größe":{"名前":"n"},"-":"d","either":[1],"tree":[[]],"grid":[{"k":[{"n":1.50}]}]}`
	var thing awkward.Thing
	require.NoError(t, json.Unmarshal([]byte(text), &thing))
	again, err := json.Marshal(thing)
	require.NoError(t, err)
	assert.JSONEq(t, text, string(again))
}
