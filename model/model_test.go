package model_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"log/slog"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/gen/ocambaapi"
	"github.com/onecall/onecall/gen/ocapidata"
	"github.com/onecall/onecall/gen/ocapishop"
	"github.com/onecall/onecall/gen/oroapi"
	"github.com/onecall/onecall/gen/primatimeapi"
	"github.com/onecall/onecall/gen/shoprenterapi"
	"github.com/onecall/onecall/internal/base/codec"
	"github.com/onecall/onecall/scalar"
)

func read[M any](t *testing.T, text string) *M {
	t.Helper()
	m := new(M)
	require.NoError(t, codec.Unmarshal([]byte(text), m))
	return m
}

// misread returns a model, and the first field that could not be read.
func misread[M any](t *testing.T, text string) (*M, string) {
	t.Helper()
	m := new(M)
	err := codec.Unmarshal([]byte(text), m)
	require.Error(t, err)
	return m, codec.Field(err)
}

func sent(t *testing.T, body any) string {
	t.Helper()
	text, err := codec.Marshal(body)
	require.NoError(t, err)
	return string(text)
}

func TestUnknownMembersAreKept(t *testing.T) {
	const text = `{"_v":"24.5","id":"p","new": [1, {"a b": 9007199254740993}],"inventory":{"later":null},"c_a":1}`
	p := read[ocapishop.Product](t, text)
	assert.Equal(t, scalar.Members(`{"_v":"24.5","new":[1,{"a b":9007199254740993}]}`), p.Unknown)
	assert.Equal(t, scalar.Members(`{"later":null}`), p.GetInventory().GetUnknown())
	stored, err := json.Marshal(p)
	require.NoError(t, err)
	assert.JSONEq(t, text, string(stored))
	assert.NotContains(t, sent(t, p), "_v", "a request may not have another version's")

	require.NoError(t, json.Unmarshal([]byte(`{"new":2,"new":3,"more":"`+"\xff"+`"}`), p))
	assert.Equal(t, scalar.Custom{"_v": []byte(`"24.5"`), "new": []byte("3"), "more": []byte("\"\ufffd\"")}, p.Unknown.All())
	assert.Equal(t, 1, strings.Count(sent(t, p), `"new"`))

	link := read[shoprenterapi.Product](t, `{"taxClass":{"id":"t","rate":27}}`)
	assert.Equal(t, "t", link.TaxClass.ID())
	assert.Equal(t, scalar.Members(`{"taxClass":{"id":"t","rate":27}}`), link.Unknown)

	account := read[oroapi.Account](t, `{"type":"accounts","id":"1","meta":{"title":"A"}}`)
	assert.Equal(t, scalar.Members(`{"meta":{"title":"A"}}`), account.Unknown)
	assert.JSONEq(t, `{"type":"accounts","id":"1"}`, sent(t, account))

	same := *read[ocapidata.Markup](t, `{"a":1}`) == *read[ocapidata.Markup](t, `{ "a": 1 }`)
	assert.True(t, same)
}

func TestAnUnreadableFieldCostsOnlyItself(t *testing.T) {
	p, field := misread[ocapishop.Product](t, `{"price":true,"variants":[{"price":"x","product_id":"a"},7,{"product_id":"c"}],"prices":{"a":{},"b":1},"id":"p"}`)
	assert.Equal(t, "price", field)
	assert.Nil(t, p.Price)
	assert.Equal(t, "p", p.GetID())
	assert.Equal(t, []ocapishop.Variant{{ProductID: new("a"), Unknown: `{"price":"x"}`}, {}, {ProductID: new("c")}}, p.Variants)
	assert.Equal(t, map[string]scalar.Decimal{"b": scalar.MustDecimal("1")}, p.Prices)
	assert.JSONEq(t, "true", string(p.Unknown.All()["price"]))

	account, field := misread[oroapi.Account](t,
		`{"attributes":{"createdAt":"soon","name":"A"},"relationships":{"owner":{"data":1},"contacts":{"data":[]}},"type":"accounts","id":"1"}`)
	assert.Equal(t, "attributes.createdAt", field)
	assert.Equal(t, &oroapi.Account{ID: "1", Name: new("A"), Contacts: []oroapi.ContactID{}, Unknown: `{"createdAt":"soon","owner":{"data":1}}`}, account)
	account, _ = misread[oroapi.Account](t, `{"id":"1","type":"contacts","attributes":{"name":"A"}}`)
	assert.Zero(t, *account, "a resource of another type fills nothing")

	page, field := misread[primatimeapi.ProjectPage](t, `[{"id":"a"},{"begins":"x","id":"b"}]`)
	assert.Equal(t, "1.begins", field)
	assert.Equal(t, "b", (*page)[1].GetID())

	held, field := misread[struct{ A, B ocambaapi.Member }](t, `{"A":{"create_time":"x","id":"a"},"B":{"id":"b"}}`)
	assert.Equal(t, "A.create_time", field)
	assert.Equal(t, "ab", held.A.GetID()+held.B.GetID())
}

func TestAnErrorOfEncodingJSONNamesTheFields(t *testing.T) {
	for _, into := range []any{new(ocapishop.Product), new(struct{ ocapishop.Product })} {
		err := json.Unmarshal([]byte(`{"price":true,"inventory":{"ats":"x"}}`), into)
		require.Error(t, err)
		assert.Contains(t, err.Error(), "price")
		assert.Contains(t, err.Error(), "inventory.ats")
	}
}

func TestTimesAsVendorsSendThem(t *testing.T) {
	march := time.Date(2024, time.March, 1, 0, 0, 0, 0, time.UTC)
	const first, second = `"2024-03-01T00:00:00.000Z"`, `"2024-04-01T00:00:00.000Z"`
	assert.Equal(t, &ocapishop.Product{ValidFrom: &march}, read[ocapishop.Product](t, `{"valid_from":{"default":`+first+`},"valid_to":{}}`))
	for _, sites := range []string{`{"default@A":` + second + `,"default":` + first + `}`, `{"default@A":` + first + `,"default@B":` + first + `}`} {
		text := `{"valid_to":` + sites + `}`
		assert.Equal(t, &ocapishop.Product{ValidTo: &march, Unknown: scalar.Members(text)}, read[ocapishop.Product](t, text))
	}
	for _, sites := range []string{`{"default@A":` + first + `,"default@B":` + second + `}`, `{"default":"soon"}`, `{"de":` + first + `}`} {
		p, field := misread[ocapishop.Product](t, `{"valid_to":`+sites+`}`)
		assert.Equal(t, "valid_to", field)
		assert.Nil(t, p.ValidTo)
	}

	expense := read[primatimeapi.Expense](t, `{"paymentDate":1709251200000,"createdAt":-1000}`)
	assert.Equal(t, &primatimeapi.Expense{PaymentDate: &march, CreatedAt: new(time.Unix(-1, 0).UTC())}, expense)
}

func TestAReplyReplacesAModel(t *testing.T) {
	old := func() ocambaapi.Member { return ocambaapi.Member{Name: new("old"), Unknown: `{"a":1}`} }
	want := ocambaapi.Member{ID: new("2")}
	direct, pointer, list := old(), new(old()), []ocambaapi.Member{old()}
	holder := struct{ M ocambaapi.Member }{old()}
	for text, into := range map[string]any{`{"id":"2"}`: &direct, ` {"id":"2"}`: &pointer, `[{"id":"2"}]`: &list, `{"M":{"id":"2"}}`: &holder} {
		require.NoError(t, codec.Unmarshal([]byte(text), into))
	}
	assert.Equal(t, []ocambaapi.Member{want, want, want, want}, []ocambaapi.Member{direct, *pointer, list[0], holder.M})
}

type (
	change ocapidata.ProductInput
	record shoprenterapi.Product

	withRole struct {
		ocambaapi.MemberInput
		Role   string `json:"role"`
		hidden int
	}
	deeper struct {
		*withRole
		change
		Email string `json:"email,omitempty"`
	}
	generic[T any] struct {
		ocambaapi.MemberInput
		Value T
	}
	selfMade           struct{ ocambaapi.MemberInput }
	selfMadeToo        ocambaapi.MemberInput
	selfMadeFor[T any] struct {
		ocambaapi.MemberInput
		Value T
	}
)

func (selfMade) MarshalJSON() ([]byte, error)       { return []byte(`"mine"`), nil }
func (*selfMadeToo) MarshalJSON() ([]byte, error)   { return []byte(`"mine"`), nil }
func (selfMadeFor[T]) MarshalJSON() ([]byte, error) { return []byte(`"mine"`), nil }

func TestTypesMadeFromModelsSendEverything(t *testing.T) {
	member := ocambaapi.MemberInput{Name: new("A"), Null: []string{"Image"}}
	role := withRole{member, "admin", 1}
	const roleJSON = `{"role":"admin","name":"A","image":null}`
	cleared := change{Null: []string{"Brand"}, Custom: scalar.Custom{"c_a": []byte("1")}}
	for _, tc := range []struct {
		body any
		want string
	}{
		{role, roleJSON},
		{&role, roleJSON},
		{[]withRole{role}, "[" + roleJSON + "]"},
		{map[string]any{"a": role, "b": &cleared}, `{"a":` + roleJSON + `,"b":{"brand":null,"c_a":1}}`},
		{cleared, `{"brand":null,"c_a":1}`},
		{deeper{change: cleared}, `{"brand":null,"c_a":1}`},
		{deeper{&role, cleared, "a@b"}, `{"email":"a@b","role":"admin","name":"A","image":null,"brand":null,"c_a":1}`},
		{generic[int]{member, 1}, `{"Value":1,"name":"A","image":null}`},
		{struct {
			ocambaapi.MemberInput `json:"member"`
		}{member}, `{"member":{"name":"A","image":null}}`},
		{selfMade{member}, `"mine"`},
		{new(selfMadeToo(member)), `"mine"`},
		{selfMadeFor[int]{member, 1}, `"mine"`},
		{struct{ selfMade }{}, `"mine"`},
	} {
		assert.Equal(t, tc.want, sent(t, tc.body), "%T", tc.body)
	}
	_, err := codec.Marshal(deeper{withRole: &role, change: change{Name: map[string]string{}}})
	assert.ErrorContains(t, err, "name: two embedded models")
}

func TestTypesMadeFromModelsReadEverything(t *testing.T) {
	assert.Equal(t, &record{Stock1: new(3)}, read[record](t, `{"stock1":"3"}`))
	rows := *read[[]struct {
		*ocapishop.Product
		Rank  int
		Price string
	}](t, `[{"id":"p","rank":2,"price":"on request"}]`)
	assert.Equal(t, "p 2 on request", fmt.Sprint(rows[0].GetID(), " ", rows[0].Rank, " ", rows[0].Price))
}

func TestTextThatIsNotUTF8IsRefused(t *testing.T) {
	const bad = "a\xfcb"
	for _, body := range []any{
		ocapidata.ProductInput{Name: map[string]string{bad: "a"}},
		ocapidata.ProductInput{Custom: scalar.Custom{"c_a": []byte(`"` + bad + `"`)}},
		ocapidata.ProductInput{Unknown: `{"a":"` + bad + `"}`},
		shoprenterapi.ProductInput{TaxClass: scalar.RefTo(bad)},
		primatimeapi.UserInput{Password: new(scalar.Secret(bad))},
		oroapi.Account{Owner: new(oroapi.UserID(bad))},
		scalar.RefTo(bad), scalar.ToOne("a", bad), withRole{Role: bad},
	} {
		_, err := codec.Marshal(body)
		assert.ErrorContains(t, err, "UTF-8", "%#v", body)
	}
	require.ErrorContains(t, new(scalar.Custom).Set("c_a", []string{bad}), "UTF-8")
	require.ErrorContains(t, new(scalar.Members).Set(bad, 1), "UTF-8")
}

func TestPrintingShowsValuesAndNoSecrets(t *testing.T) {
	secret := new(scalar.Secret("planted"))
	user := primatimeapi.User{FirstName: new("Shown"), SecretKey: secret}
	for _, value := range []any{
		shoprenterapi.CustomerInput{Firstname: new("Shown"), Password: secret},
		&shoprenterapi.CustomerInput{Firstname: new("Shown\xff"), Password: secret, Null: []string{"nothing"}, CustomerGroup: &scalar.Ref{}},
		primatimeapi.Project{Owner: &user},
		primatimeapi.UserPage{user},
		oroapi.CustomerUser{FirstName: new("Shown"), Password: secret},
		*read[ocapishop.Order](t, `{"order_no":"Shown","order_token":"planted","c_api":{"apiKey":["planted"]},"new_password":"planted"}`),
	} {
		var text, structured bytes.Buffer
		slog.New(slog.NewTextHandler(&text, nil)).Info("", "m", value)
		slog.New(slog.NewJSONHandler(&structured, nil)).Info("", "m", value)
		assert.Regexp(t, `"m":[{[]`, structured.String())
		for _, out := range []string{fmt.Sprint(value), fmt.Sprintf("%+v", []any{value}), text.String(), structured.String()} {
			assert.Contains(t, out, "Shown")
			assert.Contains(t, out, "REDACTED")
			assert.NotContains(t, out, "planted")
		}
	}
	project := primatimeapi.Project{Begins: new(time.Unix(0, 0))}
	assert.JSONEq(t, `{"begins":"1970-01-01T00:00:00Z"}`, project.String())

	product := ocapishop.Product{SetProducts: make([]ocapishop.Product, 2)}
	product.SetProducts[0], product.SetProducts[1] = product, product
	assert.Contains(t, product.String(), "contains itself")
}
