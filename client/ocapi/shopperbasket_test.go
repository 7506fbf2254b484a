package ocapi_test

import (
	"bytes"
	"encoding/json"
	"net/http"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/ocapi"
)

func (s *storefront) fill(who *ocapi.Session, basket string) *ocapi.Session {
	for _, id := range []string{"hat", "rope", "tent"} {
		require.NoError(s.t, s.srv.Store.Set("products/"+id, map[string]any{"id": id, "price": 10}))
	}
	send(s.t, s.client.Batch(batch.As(who)).Post("baskets", json.RawMessage(basket), nil))
	return who
}

// holds returns the quantity of each product, and 1 for each coupon.
func (s *storefront) holds(who *ocapi.Session) map[string]float64 {
	var list struct {
		Baskets []struct {
			Items []struct {
				ID       string `json:"product_id"`
				Note     string `json:"c_note"`
				Quantity float64
			} `json:"product_items"`
			Coupons []struct{ Code string } `json:"coupon_items"`
		}
	}
	send(s.t, s.client.Batch(batch.As(who)).Get(batch.Path("customers", who.CustomerID(), "baskets"), &list))
	held := map[string]float64{}
	for _, b := range list.Baskets {
		for _, item := range b.Items {
			held[item.ID+item.Note] += item.Quantity
		}
		for _, coupon := range b.Coupons {
			held[coupon.Code]++
		}
	}
	return held
}

const guestBasket = `{"coupon_items":[{"code":"SAVE"}],"product_items":[
	{"product_id":"hat","quantity":2,"c_note":" for Ann"},{"product_id":"rope","quantity":0.3},{"product_id":"tent","quantity":1}]}`

var guestHolds = map[string]float64{"hat for Ann": 2, "rope": 0.3, "tent": 1, "SAVE": 1}

// failOnce gives the first POST to a path a status of its own.
func (s *storefront) failOnce(path string, status int) {
	s.srv.InjectFunc(func(*http.Request) fake.Fault {
		return fake.Fault{Parts: func(p fake.Part) (f fake.PartFault) {
			if p.Method == http.MethodPost && p.Path == path {
				f.Status, status = status, 0
			}
			return f
		}}
	})
}

func TestAGuestKeepsTheBasket(t *testing.T) {
	eachService(t, func(t *testing.T, s *storefront) {
		assert.Empty(t, s.holds(s.login(s.guest())))
		guest := s.fill(s.guest(), guestBasket)
		assert.Equal(t, guestHolds, s.holds(s.login(guest)))
		assert.Equal(t, guestHolds, s.holds(s.must(s.LoginTrusted(t.Context(), guest, planted.User))), "a second login adds nothing")
		assert.Equal(t, guestHolds, s.holds(guest))
	})
}

func TestTwoBasketsAreMerged(t *testing.T) {
	eachService(t, func(t *testing.T, s *storefront) {
		s.fill(s.login(nil), `{"product_items":[{"product_id":"rope","quantity":0.1},{"product_id":"tent","quantity":3}]}`)
		want := map[string]float64{"hat for Ann": 2, "rope": 0.3, "tent": 3, "SAVE": 1}
		assert.InDeltaMapValues(t, want, s.holds(s.login(s.fill(s.guest(), guestBasket))), 1e-9)
		assert.True(t, slices.ContainsFunc(s.srv.Parts(), func(p fake.Part) bool { return bytes.Contains(p.Body, []byte(`"quantity":0.2}`)) }))
	})
}

func TestARefusedCopyKeepsTheProducts(t *testing.T) {
	eachService(t, func(t *testing.T, s *storefront) {
		guest := s.fill(s.guest(), guestBasket)
		s.failOnce("/baskets", http.StatusBadRequest)
		assert.Equal(t, guestHolds, s.holds(s.login(guest)))
	})
}

func TestALineThatIsRefusedWith401IsNoWrongPassword(t *testing.T) {
	withService(t, "ocapi", func(t *testing.T, s *storefront) {
		s.fill(s.login(nil), `{}`)
		guest := s.fill(s.guest(), basketWith(twoTents))
		s.onWrite("/items", func(fake.Part) fake.PartFault { return fake.PartFault{Status: http.StatusUnauthorized} })
		_, err := s.Login(t.Context(), guest, planted.User, planted.Password)
		assert.ErrorIs(t, err, ocapi.ErrBasketNotKept)
		assert.NotErrorIs(t, err, batch.ErrUnauthorized)
		var fault *ocapi.Fault
		assert.ErrorAs(t, err, &fault)
	})
}

func TestABasketThatIsNotKept(t *testing.T) {
	eachService(t, func(t *testing.T, s *storefront) {
		guest := s.fill(s.guest(), guestBasket)
		s.failOnce("/baskets", http.StatusInternalServerError)
		customer, err := s.Login(t.Context(), guest, planted.User, planted.Password)
		require.ErrorIs(t, err, ocapi.ErrBasketNotKept)
		assert.Empty(t, s.holds(customer))
		assert.Equal(t, guestHolds, s.holds(s.login(guest)))

		time.Sleep(31 * 24 * time.Hour)
		customer, err = s.Login(t.Context(), guest, planted.User, planted.Password)
		assert.ErrorIs(t, err, ocapi.ErrBasketNotKept)
		assert.ErrorIs(t, err, ocapi.ErrSessionExpired)
		assert.NotErrorIs(t, err, batch.ErrUnauthorized, "the password was right")
		assert.NoError(t, s.visit(customer))
	})
}
