package model_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/gen/ocambaapi"
	"github.com/onecall/onecall/gen/ocapidata"
	"github.com/onecall/onecall/gen/primatimeapi"
	"github.com/onecall/onecall/gen/shoprenterapi"
)

func TestAReplacementErasesNothing(t *testing.T) {
	const writable = `"_resource_state":"s","id":"p","name":{"de":"N"},"c_a":[1],"added_later":{"a":1.50}`
	const text = `{` + writable + `,"_v":"24.5","_type":"product","link":"l","creation_date":"2024-03-01T00:00:00.000Z",` +
		`"short_description":{"de":{"_type":"markup_text","source":"s","markup":"m","style":1}}}`
	const want = `{` + writable + `,"short_description":{"de":{"source":"s","style":1}}}`
	product := read[ocapidata.Product](t, text)
	input := product.ToInput()
	assert.JSONEq(t, want, sent(t, input))
	assert.JSONEq(t, want, sent(t, read[ocapidata.ProductInput](t, text)), "decoding into an Input gives the same")

	*input.ID, input.Name["de"], input.Custom["c_a"][1] = "changed", "changed", '2'
	assert.Equal(t, read[ocapidata.Product](t, text), product, "the two share nothing")

	input.Unknown.Delete("added_later")
	require.NoError(t, input.Unknown.Set("other", nil))
	assert.Contains(t, sent(t, input), `"other":null`)
	assert.NotContains(t, sent(t, input), "added_later")

	assert.Zero(t, (*ocapidata.Product)(nil).ToInput())
}

func TestWhatWasUnreadableGoesBackAsItCame(t *testing.T) {
	product, _ := misread[ocapidata.Product](t, `{"brand":1,"ean":2,"name":{"de":"N","fr":[]},"ats":"x"}`)
	input := product.ToInput()
	assert.JSONEq(t, `{"brand":1,"ean":2,"name":{"de":"N","fr":[]}}`, sent(t, input))
	input.Brand, input.Null = new("b"), []string{"EAN"}
	assert.JSONEq(t, `{"brand":"b","ean":null,"name":{"de":"N","fr":[]}}`, sent(t, input))
}

func TestWhatIsUnsafeIsLeftOut(t *testing.T) {
	product := read[shoprenterapi.ProductExtend](t, `{
		"href":"http://s/productExtend/p","id":"p","innerId":"1","sku":"S","stock1":"4","price":"9.50","addedLater":1,
		"taxClass":{"href":"http://s/taxClasses/t"},"manufacturer":{"id":"m","name":"M"},
		"productTags":{"href":"http://s/productTags?productId=p"},
		"productCategoryRelations":[{"category":{"id":"c"}},{"category":{"href":"http://s/categories?all"}}],
		"productDescriptions":[{"href":"h","id":"d","name":"N","addedLater":2,"product":{"id":"p"},"language":{"id":"l"}}]}`)
	assert.JSONEq(t, `{"sku":"S","price":"9.50","taxClass":{"id":"t"},
		"productDescriptions":[{"name":"N","addedLater":2,"language":{"id":"l"}}]}`, sent(t, product.ToInput()))

	customer := read[shoprenterapi.CustomerExtend](t, `{"email":"a@b","password":"hash","addresses":[{"city":"C"}],"loyaltyPoints":[{"value":"1"}]}`)
	assert.JSONEq(t, `{"email":"a@b"}`, sent(t, customer.ToInput()))

	project := read[primatimeapi.Project](t, `{"id":"p","version":3,"displayName":"D","owner":{"id":"u","firstName":"F"},"addedLater":1}`)
	assert.JSONEq(t, `{"id":"p","version":3,"owner":{"id":"u"},"addedLater":1}`, sent(t, project.ToInput()))
	user := read[primatimeapi.User](t, `{"firstName":"F","password":"hash","secretKey":"k"}`)
	assert.JSONEq(t, `{"firstName":"F"}`, sent(t, user.ToInput()))

	const member = `{"id":"1","name":"N","added_later":1}`
	assert.JSONEq(t, `{"name":"N"}`, sent(t, read[ocambaapi.Member](t, member).ToInput()))
	assert.JSONEq(t, `{"name":"N"}`, sent(t, read[ocambaapi.MemberInput](t, member)))
}
