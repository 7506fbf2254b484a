package model_test

import (
	"encoding/json"
	"fmt"
	"runtime"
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
	"github.com/onecall/onecall/model"
	"github.com/onecall/onecall/scalar"
)

func stored(t *testing.T, m any) string {
	t.Helper()
	text, err := json.Marshal(m)
	require.NoError(t, err)
	return string(text)
}

func TestOnlySendingLeavesThingsOut(t *testing.T) {
	const order = `{"type":"orders","id":"1","meta":{"title":"A"},` +
		`"attributes":{"poNumber":null,"totalValue":"9.5000","createdAt":"2024-03-01T00:00:00.25Z"}}`
	assert.JSONEq(t, order, stored(t, read[oroapi.Order](t, order)))
	assert.JSONEq(t, `{"type":"orders","id":"1","attributes":{"poNumber":null}}`, sent(t, read[oroapi.Order](t, order)))

	project := primatimeapi.ProjectInput{Begins: new(time.Unix(1, 1500).UTC())}
	assert.Equal(t, &project, read[primatimeapi.ProjectInput](t, stored(t, project)))
	assert.JSONEq(t, `{"begins":"/Date(1000)/"}`, sent(t, project))

	backdated := shoprenterapi.OrderInput{Unknown: `{"dateCreated":"2024-03-01T00:00:00","later":1}`}
	assert.JSONEq(t, string(backdated.Unknown), sent(t, read[shoprenterapi.OrderInput](t, stored(t, backdated))))
}

func TestAValueThatWasReadInPartIsStoredAsItCame(t *testing.T) {
	const bySite = `{"valid_to":{"default":"2024-03-01T00:00:00.000Z","default@A":"2024-04-01T00:00:00.000Z"}}`
	product := read[ocapishop.Product](t, bySite)
	assert.JSONEq(t, bySite, stored(t, product))
	*product.ValidTo = product.ValidTo.AddDate(1, 0, 0)
	assert.JSONEq(t, `{"valid_to":"2025-03-01T00:00:00.000Z"}`, stored(t, product))

	const link = `{"taxClass":{"id":"t","rate":27}}`
	assert.JSONEq(t, link, stored(t, read[shoprenterapi.Product](t, link)))

	const unreadable = `{"type":"contacts","attributes":{"createdAt":"soon","emails":[{"email":"a"},7]},"relationships":{"owner":{"data":1}}}`
	contact, _ := misread[oroapi.Contact](t, unreadable)
	assert.JSONEq(t, unreadable, stored(t, contact))
}

func TestAValueReplacesANullThatWasRead(t *testing.T) {
	const nulls = `{"type":"accounts","attributes":{"name":null,"extend_description":null},"relationships":{"owner":{"data":null}}}`
	account := *read[oroapi.Account](t, stored(t, read[oroapi.Account](t, nulls)))
	account.Name, account.Owner = new("A"), new(oroapi.UserID("1"))
	assert.JSONEq(t, `{"type":"accounts","attributes":{"name":"A","extend_description":null},`+
		`"relationships":{"owner":{"data":{"type":"users","id":"1"}}}}`, sent(t, account))

	// Here the caller wants the name cleared, and has forgotten the value.
	account.Null = append(account.Null, "name")
	_, err := codec.Marshal(account)
	assert.ErrorContains(t, err, "both set and listed in Null")
}

// These have the tags that the generator gives a user's spec.
type (
	readings struct {
		Sizes   []int               `json:"sizes,omitzero" wire:"nullable"`
		ByDay   map[string]int      `json:"byDay,omitzero" wire:"nullable"`
		Earlier []readings          `json:"earlier,omitzero" wire:"nullable"`
		ByRoom  map[string]readings `json:"byRoom,omitzero" wire:"nullable"`
		Later   []readings          `json:"later,omitzero"`
		Unknown scalar.Members      `json:"-" wire:"unknown"`
	}
	loom struct {
		ID       string            `json:"-" wire:"id=looms"`
		Settings []json.RawMessage `json:"settings,omitzero"`
		Null     []string          `json:"-" wire:"null"`
		Unknown  scalar.Members    `json:"-" wire:"unknown,lenient"`
	}
	locker struct {
		Key      *scalar.Secret `json:"c_lockerAccessKey,omitzero"`
		Hook     *scalar.Secret `json:"hookSecret,omitzero" wire:"sendback"`
		Password *scalar.Secret `json:"password,omitzero"`
		PIN      *scalar.Secret `json:"c_pin,omitzero" wire:"secret"`
		Custom   scalar.Custom  `json:"-" wire:"custom=c_"`
		Unknown  scalar.Members `json:"-" wire:"unknown"`
	}
)

func TestWhatAListCannotHoldIsReported(t *testing.T) {
	for text, want := range map[string]string{
		`{"sizes":[9,null,11]}`:            "sizes.1",
		`{"byDay":{"a":1,"b":null}}`:       "byDay.b",
		`{"earlier":[null,{"sizes":[1]}]}`: "earlier.0",
		`{"byRoom":{"a":{},"b":null}}`:     "byRoom.b",
	} {
		m, field := misread[readings](t, text)
		assert.Equal(t, want, field)
		kept, err := model.Marshal(m)
		require.NoError(t, err)
		assert.JSONEq(t, text, string(kept))
	}
	assert.Len(t, read[readings](t, `{"later":[null,{}]}`).Later, 1, "this list gives null no meaning")

	m, field := misread[loom](t, `{"attributes":{"settings":{"warp":2}}}`)
	assert.Equal(t, "attributes.settings", field)
	assert.Equal(t, &loom{Unknown: `{"settings":{"warp":2}}`}, m)
}

func TestOnlyADeclaredPasswordIsHeldBack(t *testing.T) {
	var input locker
	model.ToInput(read[locker](t, `{"c_lockerAccessKey":"a","hookSecret":"b","password":"c","c_pin":"d"}`), &input)
	assert.JSONEq(t, `{"c_lockerAccessKey":"a","hookSecret":"b"}`, sent(t, input))
	assert.JSONEq(t, `{"c_lockerAccessKey":"REDACTED","hookSecret":"REDACTED"}`, model.String(&input))

	assert.JSONEq(t, `{"_rank":1}`, sent(t, read[primatimeapi.Tag](t, `{"_rank":1}`).ToInput()), "only OCAPI marks members so")
}

func TestWhatTheServerChangesIsNotSentBack(t *testing.T) {
	for _, input := range []any{
		read[ocapidata.InventoryRecord](t, `{"allocation":{"amount":5,"reset_date":"2024-03-01T00:00:00.000Z"},"ats":4}`).ToInput(),
		read[ocapidata.GiftCertificate](t, `{"status":"issued"}`).ToInput(),
		read[ocapidata.Credentials](t, `{"locked":false}`).ToInput(),
		read[ocapidata.CodeVersion](t, `{"active":true}`).ToInput(),
		read[ocapishop.Order](t, `{"status":"new","export_status":"ready","payment_status":"not_paid"}`).ToInput(),
		read[shoprenterapi.Order](t, `{"invoiceId":"0","orderStatus":{"id":"s"}}`).ToInput(),
		read[ocambaapi.Account](t, `{"is_default":1}`).ToInput(),
		read[primatimeapi.DocumentSeries](t, `{"nextNumber":7}`).ToInput(),
		read[primatimeapi.Bill](t, `{"totalPrice":7}`).ToInput(),
	} {
		assert.Equal(t, `{}`, sent(t, input), "%T", input)
	}
	assert.JSONEq(t, `{"stock1":"2"}`, sent(t, read[shoprenterapi.OrderProduct](t, `{"stock1":"2"}`).ToInput()), "it is the quantity ordered")
}

func TestUnmarshalMergesAtEveryDepth(t *testing.T) {
	basket := read[ocapishop.Basket](t, `{"billing_address":{"city":"Graz","phone":"1","later":1}}`)
	require.NoError(t, json.Unmarshal([]byte(`{"billing_address":{"phone":null,"suite":"2"}}`), basket))
	assert.JSONEq(t, `{"billing_address":{"city":"Graz","suite":"2","later":1}}`, stored(t, basket))

	input := ocapidata.ProductInput{Name: map[string]string{"de": "a", "fr": "b"}, Null: []string{"Name.it", "Name.es"}}
	require.NoError(t, json.Unmarshal([]byte(`{"name":{"fr":null,"it":"c"}}`), &input))
	assert.JSONEq(t, `{"name":{"de":"a","fr":null,"it":"c","es":null}}`, sent(t, input))

	product := read[shoprenterapi.Product](t, `{"taxClass":{"id":"old"}}`)
	require.NoError(t, json.Unmarshal([]byte(`{"taxClass":{ "href":"http://s/taxClasses/new"}}`), product))
	assert.Equal(t, "new", product.TaxClass.ID(), "a link is one value")
}

func TestAKeptFieldHoldsNoOtherText(t *testing.T) {
	const records = 300
	heap := func() int {
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		return int(stats.HeapAlloc)
	}
	description := strings.Repeat("x", 20_000)
	read[shoprenterapi.ProductDescription](t, `{}`)
	before := heap()
	var kept []any
	for i := range records {
		record := read[shoprenterapi.ProductDescription](t, fmt.Sprintf(`{"id":"%d","description":%q,"product":{"href":"h"}}`, i, description))
		kept = append(kept, record.ID, record.Product)
	}
	assert.Less(t, (heap()-before)/records, 2048)
	runtime.KeepAlive(kept)
}
