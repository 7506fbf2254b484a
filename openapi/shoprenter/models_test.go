package shoprenter_test

import (
	"encoding/json"
	"fmt"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	api "github.com/onecall/onecall/gen/shoprenterapi"
	"github.com/onecall/onecall/scalar"
)

func decode[M any](t *testing.T, text string) *M {
	t.Helper()
	m := new(M)
	require.NoError(t, json.Unmarshal([]byte(text), m), text)
	return m
}

// everyFieldTakesEmpties sends each spelling of "none" to each field of a model
// and of the models within it.
func everyFieldTakesEmpties(t *testing.T, typ reflect.Type, seen map[reflect.Type]bool) {
	for typ.Kind() == reflect.Pointer || typ.Kind() == reflect.Slice {
		typ = typ.Elem()
	}
	if seen[typ] || typ.Kind() != reflect.Struct || typ.PkgPath() != reflect.TypeFor[api.Product]().PkgPath() {
		return
	}
	seen[typ] = true
	for f := range typ.Fields() {
		name, _, _ := strings.Cut(f.Tag.Get("json"), ",")
		if name == "-" || f.Type == reflect.TypeFor[json.RawMessage]() {
			continue
		}
		for _, empty := range []string{`null`, `""`, `{}`, `[]`} {
			m := reflect.New(typ)
			text := fmt.Sprintf(`{%q:%s}`, name, empty)
			require.NoError(t, json.Unmarshal([]byte(text), m.Interface()), "%s from %s", typ, text)
			if got := m.Elem().FieldByIndex(f.Index); !got.IsNil() {
				assert.JSONEq(t, text, string(encode(t, m.Interface())), "%s must not make a value of nothing", typ)
			}
		}
		everyFieldTakesEmpties(t, f.Type, seen)
	}
}

func TestEmpties(t *testing.T) {
	seen := map[reflect.Type]bool{}
	for _, r := range resources {
		everyFieldTakesEmpties(t, r.one.typ, seen)
		if r.page.typ != nil {
			everyFieldTakesEmpties(t, r.page.typ, seen)
		}
	}
	assert.True(t, seen[reflect.TypeFor[api.Coupon]()], "inline records are reached")
}

func TestLooseProduct(t *testing.T) {
	p := decode[api.ProductExtend](t, `{
		"id":4711, "innerId":31, "sku":5990001, "status":2, "price":1574.80314960629921, "stock1":-2, "stock2":"7",
		"orderable":true, "shipped":0, "loyaltyPoints":"", "cost":null, "productClass":null, "productSpecials":[],
		"availableDate":"0000-00-00", "dateCreated":"-0001-11-30T00:00:00", "dateUpdated":"2025-07-04 09:15:00",
		"taxClass":{"href":"http://kettles.example/taxClasses/dGF4LTk="},
		"productDescriptions":{"name":"Vízforraló","description":"&lt;b&gt;"},
		"productPrices":[{"customerGroup":{"innerId":8,"default":true},"gross":"2000","grossSpecial":null}],
		"productAttributeExtend":[{"type":"INTEGER","value":9007199254740993},{"type":"LIST","value":null}],
		"addedNextYear":{"a":[1]}}`)
	assert.JSONEq(t, `{
		"id":"4711", "innerId":"31", "sku":"5990001", "status":"2", "price":"1574.80314960629921", "stock1":"-2", "stock2":"7",
		"orderable":"1", "shipped":"0", "productSpecials":[], "dateUpdated":"2025-07-04T09:15:00", "addedNextYear":{"a":[1]},
		"taxClass":{"href":"http://kettles.example/taxClasses/dGF4LTk="},
		"productDescriptions":[{"name":"Vízforraló","description":"&lt;b&gt;"}],
		"productPrices":[{"customerGroup":{"innerId":"8","default":true},"gross":"2000"}],
		"productAttributeExtend":[{"type":"INTEGER","value":9007199254740993},{"type":"LIST"}]}`, string(encode(t, p)))
	assert.Equal(t, api.ProductStatusDiscontinued, p.GetStatus())
	assert.Equal(t, "dGF4LTk=", p.GetTaxClass().ID())
	assert.Equal(t, "9007199254740993", string(p.ProductAttributeExtend[0].Value))
	assert.Equal(t, time.Date(2025, 7, 4, 7, 15, 0, 0, time.UTC), p.GetDateUpdated().Time().UTC())
}

func TestLooseShapes(t *testing.T) {
	for text, want := range map[string]string{
		`{"productTags":{"10":{"tags":"b"},"2":{"tags":"a"}}}`:         `{"productTags":[{"tags":"b"},{"tags":"a"}]}`,
		`{"productTags":{"3":{"tags":"a"}}}`:                           `{"productTags":[{"tags":"a"}]}`,
		`{"price":" 1.50 ","stock1":"\n2\n","stock2":" ","sku":" A "}`: `{"price":"1.50","stock1":"2","sku":" A "}`,
		`{"sku":["A"],"price":["",null],"allImages":[{"image1":"u"}]}`: `{"sku":"A","allImages":{"image1":"u"}}`,
	} {
		assert.JSONEq(t, want, string(encode(t, decode[api.ProductExtend](t, text))))
	}
}

func TestURLAliasShapes(t *testing.T) {
	for shape, want := range map[string][]string{
		`{"urlAlias":"kettle"}`: {"kettle"},
		`[]`:                    nil,
		`[{"urlAlias":"kettle"},{"urlAlias":"vizforralo"}]`: {"kettle", "vizforralo"},
	} {
		text := `{"urlAliases":` + shape + `}`
		for _, aliases := range [][]api.URLAlias{decode[api.ProductExtend](t, text).URLAliases, decode[api.CategoryExtend](t, text).URLAliases} {
			var got []string
			for _, alias := range aliases {
				got = append(got, alias.GetURLAlias())
			}
			assert.Equal(t, want, got, shape)
		}
	}
}

func TestUndescribedMembersAreKept(t *testing.T) {
	order := decode[api.OrderExtend](t, `{"orderGiftWrappings":[{"id":"w","ribbon":"red"}]}`)
	require.Len(t, order.OrderGiftWrappings, 1)
	assert.Equal(t, scalar.Custom{"ribbon": []byte(`"red"`)}, order.OrderGiftWrappings[0].Custom)
}

func TestWrites(t *testing.T) {
	for want, input := range map[string]any{
		`{"id":"erp-7"}`:                  api.CategoryInput{ID: new("erp-7")},
		`{"productCategoryRelations":[]}`: api.ProductExtendInput{ProductCategoryRelations: []api.NestedProductCategoryRelationInput{}},
		`{"productCategoryRelations":[{"category":{"id":"123"}}]}`: api.ProductExtendInput{
			ProductCategoryRelations: []api.NestedProductCategoryRelationInput{{Category: scalar.RefTo("123")}},
		},
		`{"manufacturer":{"id":"m"}}`:        api.ProductExtendInput{Manufacturer: &api.ManufacturerInput{ID: new("m")}},
		`{"urlAliases":{"urlAlias":"pots"}}`: api.CategoryExtendInput{URLAliases: &api.NestedURLAliasInput{URLAlias: new("pots")}},
		`{"dateTo":"0000-00-00 00:00:00","type":"day_spec","customerGroup":null}`: api.ProductSpecialInput{
			DateTo: &scalar.ShopTime{}, Type: new(api.ProductSpecialTypeDealOfTheDay), Null: []string{"CustomerGroup"},
		},
		`{"externalInfo":{"partner_order_id":"9"}}`: api.OrderInput{ExternalInfo: &api.OrderExternalInfoInput{PartnerOrderID: new("9")}},
	} {
		assert.JSONEq(t, want, string(encode(t, input)))
	}
}

func TestInputsHaveNoReadOnlyField(t *testing.T) {
	for _, r := range resources {
		if r.input.typ == nil {
			continue
		}
		assert.Equal(t, `{}`, string(encode(t, reflect.New(r.input.typ).Interface())), r.path)
		for _, name := range []string{"Href", "InnerID", "DateCreated", "DateUpdated", "AllImages", "ProductPrices", "GrossPrice", "OrderTotals"} {
			_, has := r.input.typ.FieldByName(name)
			assert.False(t, has, "%s.%s", r.input.typ, name)
		}
	}
}

func TestNestedInputsHaveNoParent(t *testing.T) {
	for parent, typ := range map[string]reflect.Type{
		"Product":  reflect.TypeFor[api.ProductExtendInput](),
		"Category": reflect.TypeFor[api.CategoryExtendInput](),
		"Customer": reflect.TypeFor[api.CustomerExtendInput](),
	} {
		lists := 0
		for f := range typ.Fields() {
			if f.Type.Kind() == reflect.Slice && f.Type.Elem().Kind() == reflect.Struct {
				_, has := f.Type.Elem().FieldByName(parent)
				assert.False(t, has, "%s.%s", typ, f.Name)
				lists++
			}
		}
		assert.Positive(t, lists, parent)
	}
}

func TestPasswordHashIsNotPrinted(t *testing.T) {
	const hash = "$2y$04$plantedplantedplanted"
	text := `{"password":"` + hash + `"}`
	customer := decode[api.Customer](t, text)
	assert.Equal(t, hash, string(customer.GetPassword()))
	for _, v := range []any{
		customer, *customer, customer.Password, customer.GetPassword(), *decode[api.CustomerExtend](t, text),
		*decode[api.CustomerInput](t, text), *decode[api.CustomerExtendInput](t, text), *decode[api.CustomerPage](t, `{"items":`+text+`}`),
	} {
		for _, verb := range []string{"%v", "%+v", "%#v", "%s"} {
			assert.NotContains(t, fmt.Sprintf(verb, v), "planted", "%T under %s", v, verb)
		}
		assert.Contains(t, string(encode(t, v)), hash)
	}
}

func TestTimeWithoutLeadingZero(t *testing.T) {
	points := decode[api.NestedLoyaltyPointInput](t, `{"dateExpiration":"2026-02-03T04:05:6"}`)
	assert.Equal(t, "2026-02-03T04:05:06", points.DateExpiration.String())
}
