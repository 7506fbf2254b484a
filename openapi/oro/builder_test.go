package oro_test

import (
	"encoding/json"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/oro"
	"github.com/onecall/onecall/client/oro/orotest"
	api "github.com/onecall/onecall/gen/oroapi"
	"github.com/onecall/onecall/scalar"
)

func dial(t *testing.T) (*oro.Client, *orotest.Server) {
	srv := orotest.NewServer()
	t.Cleanup(srv.Close)
	c, err := oro.New(oro.Config{URL: srv.URL + "/api", Auth: auth.Token(srv.Credentials.Token), PollInterval: time.Nanosecond})
	require.NoError(t, err)
	return c, srv
}

var literals = map[reflect.Type]string{
	reflect.TypeFor[time.Time]():         `"2026-03-01T09:30:00Z"`,
	reflect.TypeFor[scalar.Date]():       `"2026-03-01"`,
	reflect.TypeFor[scalar.Decimal]():    `"12.50"`,
	reflect.TypeFor[scalar.Identifier](): `{"type":"b2bcustomers","id":"4"}`,
	reflect.TypeFor[scalar.Secret]():     `"secret"`,
	reflect.TypeFor[json.RawMessage]():   `{"a":[1]}`,
}

// fill sets every field that can be written, and returns their names.
func fill(t *testing.T, v reflect.Value) (names []string) {
	if text, ok := literals[v.Type()]; ok {
		require.NoError(t, json.Unmarshal([]byte(text), v.Addr().Interface()))
		return nil
	}
	switch v.Kind() {
	case reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		fill(t, v.Elem())
	case reflect.Slice:
		v.Set(reflect.MakeSlice(v.Type(), 1, 1))
		fill(t, v.Index(0))
	case reflect.Struct:
		for f, field := range v.Fields() {
			if name := f.Tag.Get("json"); name != "" && name != "-" && !strings.Contains(f.Tag.Get("wire"), "readonly") {
				fill(t, field)
				names = append(names, f.Name)
			}
		}
	case reflect.String:
		v.SetString(`é <"/>`)
	case reflect.Bool:
		v.SetBool(true)
	default:
		v.SetInt(3)
	}
	return names
}

// Each model is an included item here, since some have no batch of their own.
func TestEveryFieldIsWrittenAndCleared(t *testing.T) {
	c, srv := dial(t)
	require.NoError(t, srv.Store.Set("inventorylevels/label", api.InventoryLevel{}))
	for typ, m := range models {
		t.Run(typ, func(t *testing.T) {
			write := func(add func(*oro.Builder, oro.Record) *oro.Builder, model reflect.Value) reflect.Value {
				got := reflect.New(m.typ)
				holder := api.Account{CustomRelationships: map[string]scalar.Relationship{"item": oro.ToOne(typ, model.FieldByName("ID").String())}}
				record, ok := reflect.TypeAssert[oro.Record](model)
				require.True(t, ok)
				_, err := add(c.Batch(oro.Sync()).Create(holder), record).Into(got.Interface()).Send(t.Context())
				if typ == "files" { // which Oro writes, and then fails to read back
					require.ErrorIs(t, err, batch.ErrUnsupported)
					err = json.Unmarshal(srv.Store.List("files")[0], got.Interface())
				}
				require.NoError(t, err)
				for _, twice := range []string{"Custom", "CustomRelationships", "Unknown"} { // see wascustom_test.go
					got.Elem().FieldByName(twice).SetZero()
				}
				return got.Elem()
			}
			full := reflect.New(m.typ).Elem()
			names := fill(t, full)
			full.FieldByName("ID").SetString("label")
			first := (*oro.Builder).Include
			if typ == "inventorylevels" {
				first = (*oro.Builder).IncludeUpdate // these cannot be created
			}
			created := write(first, full)
			full.FieldByName("ID").Set(created.FieldByName("ID"))
			assert.Equal(t, full.Interface(), created.Interface())

			blank := reflect.New(m.typ).Elem()
			blank.FieldByName("ID").Set(created.FieldByName("ID"))
			assert.Equal(t, full.Interface(), write((*oro.Builder).IncludeUpdate, blank).Interface(), "what is not set is kept")
			blank.FieldByName("Null").Set(reflect.ValueOf(names))
			cleared := write((*oro.Builder).IncludeUpdate, blank)
			for _, name := range names {
				assert.Empty(t, cleared.FieldByName(name).Interface(), name)
			}
		})
	}
}

func TestAnOrderIsQueuedWithItsLines(t *testing.T) {
	c, srv := dial(t)
	line := api.OrderLineItem{ID: "line", Value: new(scalar.MustDecimal("12345678901234.5670")), Orders: []api.OrderID{"order"}}
	results, err := c.Batch().
		Upsert(api.Order{ID: "order", Identifier: new("A-1"), LineItems: []api.OrderLineItemID{line.ID}}, "identifier").Include(line).
		Update(&api.Order{ID: "404", PONumber: new("P-2")}).
		Send(t.Context())
	require.ErrorIs(t, err, batch.ErrNotFound)
	assert.Equal(t, []batch.Outcome{batch.Succeeded, batch.Rejected}, []batch.Outcome{results[0].Outcome, results[1].Outcome})

	var order api.Order
	var stored api.OrderLineItem
	require.NoError(t, json.Unmarshal(srv.Store.List("orders")[0], &order))
	require.NoError(t, json.Unmarshal(srv.Store.Get("orderlineitems/"+string(order.LineItems[0])), &stored))
	assert.Equal(t, line.Value, stored.Value)
	assert.Equal(t, []api.OrderID{order.ID}, stored.Orders)
}
