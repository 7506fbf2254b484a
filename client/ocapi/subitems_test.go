package ocapi_test

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/client/ocapi/ocapitest"
)

// subItemPlaces each have room for an attribute.
var subItemPlaces = []string{
	`"option_items":[{"option_id":"text","option_value_id":"yes"%s}]`,
	`"bundled_product_items":[{"product_id":"rope","quantity":1%s}]`,
	`"bundled_product_items":[{"product_id":"rope","quantity":1,"option_items":[{"option_id":"text","option_value_id":"yes"%s}]}]`,
	`"bundled_product_items":[{"product_id":"rope","quantity":1,"bundled_product_items":[{"product_id":"tent","quantity":1%s}]}]`,
}

func hatWith(place, attribute string) string {
	return basketWith(`{"product_id":"hat","quantity":1,` + fmt.Sprintf(place, attribute) + `}`)
}

func (s *storefront) basketText(who *ocapi.Session) string {
	var list json.RawMessage
	send(s.t, s.client.Batch(batch.As(who)).Get(batch.Path("customers", who.CustomerID(), "baskets"), &list))
	return string(list)
}

func TestASubItemsAttributesAreKeptOrReported(t *testing.T) {
	for _, place := range subItemPlaces {
		for _, tc := range []struct {
			own  string
			hats float64
			kept bool
		}{
			{basketWith(oneRope), 1, true},
			{hatWith(place, `,"c_text":"Dad"`), 2, true},
			{hatWith(place, `,"c_text":"Mum"`), 1, true},
			{hatWith(place, ``), 1, false}, // which an instance that drops the attribute would make of it
		} {
			withFake(t, "ocapi", ocapitest.WithValidation(), func(t *testing.T, s *storefront) {
				s.fill(s.login(nil), tc.own)
				guest := s.fill(s.guest(), hatWith(place, `,"c_text":"Mum"`))
				for range 2 {
					customer, missing := s.loginLosing(guest)
					assert.Equal(t, tc.hats, s.holds(customer)["hat"], tc.own)
					assert.Equal(t, tc.kept, strings.Contains(s.basketText(customer), "Mum"), tc.own)
					assert.Equal(t, tc.kept, missing == nil, tc.own)
				}
			})
		}
	}
}

func TestBundlesThatASiteMergesAreTakenApart(t *testing.T) {
	withFake(t, "ocapi", ocapitest.WithMergedLines(), func(t *testing.T, s *storefront) {
		s.fill(s.login(nil), hatWith(subItemPlaces[1], `,"c_text":"Dad"`))
		customer, missing := s.loginLosing(s.fill(s.guest(), hatWith(subItemPlaces[1], `,"c_text":"Mum"`)))
		assert.Equal(t, []string{"product:hat:1"}, listMissing(missing))
		assert.Equal(t, map[string]float64{"hat": 1}, s.holds(customer))
	})
}
