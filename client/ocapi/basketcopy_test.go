package ocapi_test

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"regexp"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/client/ocapi/ocapitest"
	"github.com/onecall/onecall/gen/ocapishop"
)

func basketWith(products ...string) string {
	return `{"product_items":[` + strings.Join(products, ",") + `]}`
}

const (
	oneRope   = `{"product_id":"rope","quantity":1}`
	twoTents  = `{"product_id":"tent","quantity":2}`
	hatForMum = `{"product_id":"hat","quantity":1,"c_note":" for Mum"}`
	hatForDad = `{"product_id":"hat","quantity":1,"c_note":" for Dad"}`
)

func (s *storefront) sellOut(product string) {
	require.NoError(s.t, s.srv.Store.Set("products/"+product, map[string]any{"id": product, "inventory": map[string]bool{"orderable": false}}))
}

// loginLosing logs in, and returns the lines that were not kept.
func (s *storefront) loginLosing(guest *ocapi.Session) (*ocapi.Session, []ocapi.MissingLine) {
	s.t.Helper()
	customer, err := s.Login(s.t.Context(), guest, planted.User, planted.Password)
	require.NotNil(s.t, customer, err)
	if err == nil {
		return customer, nil
	}
	require.ErrorIs(s.t, err, ocapi.ErrBasketNotKept)
	notKept, ok := errors.AsType[*ocapi.BasketError](err)
	require.True(s.t, ok)
	require.NotEmpty(s.t, notKept.Missing)
	return customer, notKept.Missing
}

func listMissing(lines []ocapi.MissingLine) (names []string) {
	for _, line := range lines {
		names = append(names, fmt.Sprint(line.Kind, ":", line.ID, ":", line.Quantity))
	}
	return names
}

// onWrite decides the fault of each POST whose path has this ending.
func (s *storefront) onWrite(ending string, decide func(fake.Part) fake.PartFault) {
	s.srv.InjectFunc(func(*http.Request) fake.Fault {
		return fake.Fault{Parts: func(p fake.Part) fake.PartFault {
			if p.Method != http.MethodPost || !strings.HasSuffix(p.Path, ending) {
				return fake.PartFault{}
			}
			return decide(p)
		}}
	})
}

func TestLoginsAtOnceCopyTheBasketOnce(t *testing.T) {
	for _, own := range []string{"", basketWith(oneRope)} {
		for _, apart := range []time.Duration{0, 60 * time.Millisecond, 250 * time.Millisecond} {
			withFake(t, "ocapi", fake.WithLatency(100*time.Millisecond), func(t *testing.T, s *storefront) {
				want := map[string]float64{"tent": 2, "SAVE": 1}
				if own != "" {
					s.fill(s.login(nil), own)
					want["rope"] = 1
				}
				cookie := s.fill(s.guest(), `{"coupon_items":[{"code":"SAVE"}],"product_items":[`+twoTents+`]}`).Save()
				var clicks sync.WaitGroup
				for range 3 {
					process := s.anotherProcess()
					clicks.Go(func() {
						_, err := process.Login(t.Context(), process.restored(cookie), planted.User, planted.Password)
						assert.NoError(t, err)
					})
					time.Sleep(apart)
				}
				clicks.Wait()
				assert.Equal(t, want, s.holds(s.login(nil)))
			})
		}
	}
}

func TestWhichLinesAreTheSameGoods(t *testing.T) {
	const (
		red   = `{"option_id":"colour","option_value_id":"red"}`
		blue  = `{"option_id":"colour","option_value_id":"blue"}`
		large = `{"option_id":"size","option_value_id":"L"}`
	)
	for _, tc := range []struct {
		guest, customer string
		hats            float64
		reported        bool
	}{
		{`"c_text":"Mum"`, `"c_text":"Dad"`, 2, false},
		{`"c_text":"Mum"`, `"c_other":null`, 2, false},
		{`"c_id":9007199254740993`, `"c_id":9007199254740992`, 2, false},
		{`"c_text":"1"`, `"c_text":1`, 2, false},
		{`"option_items":[` + red + `]`, `"option_items":[` + blue + `]`, 2, false},
		{`"inventory_id":"north"`, `"inventory_id":"south"`, 2, false},
		{`"gift":true,"gift_message":"Mum"`, `"gift":true,"gift_message":"Dad"`, 2, false},
		{`"gift":false`, `"bonus_product_line_item":true`, 2, false},

		{`"c_a":"é","c_b":{"x":1,"y":2}`, `"c_b":{"y":2,"x":1},"c_a":"\u00e9"`, 1, false},
		{`"option_items":[` + red + `,` + large + `]`, `"option_items":[` + large + `,` + red + `]`, 1, false},
		{`"c_text":null,"option_items":[]`, `"gift":false`, 1, false},
		{`"bonus_product_line_item":true,"c_text":"free"`, `"gift":false`, 1, false},

		{`"gift":true,"gift_message":"Mum"`, `"gift":false`, 1, true},
		{`"bundled_product_items":[{"product_id":"a"}]`, `"bundled_product_items":[{"product_id":"b"}]`, 1, true},
		{`"bonus_product_line_item":true,"bonus_discount_line_item_id":"d"`, `"gift":false`, 1, true},
	} {
		withService(t, "ocapi", func(t *testing.T, s *storefront) {
			s.fill(s.login(nil), basketWith(`{"product_id":"hat","quantity":1,`+tc.customer+`}`))
			guest := s.fill(s.guest(), basketWith(`{"product_id":"hat","quantity":1,`+tc.guest+`}`))
			for range 2 {
				customer, missing := s.loginLosing(guest)
				assert.Equal(t, tc.hats, s.holds(customer)["hat"], tc.guest)
				assert.Equal(t, tc.reported, missing != nil, tc.guest)
			}
		})
	}
}

func TestASoldOutProductCostsOnlyItself(t *testing.T) {
	for _, hasBasket := range []bool{false, true} {
		withFake(t, "ocapi", ocapitest.WithValidation(), func(t *testing.T, s *storefront) {
			if hasBasket {
				s.fill(s.login(nil), `{}`)
			}
			guest := s.fill(s.guest(), guestBasket)
			s.sellOut("hat")
			customer, missing := s.loginLosing(guest)
			assert.Equal(t, map[string]float64{"rope": 0.3, "tent": 1, "SAVE": 1}, s.holds(customer))
			require.Equal(t, []string{"product:hat:2"}, listMissing(missing))
			fault, ok := errors.AsType[*ocapi.Fault](missing[0].Err)
			require.True(t, ok)
			assert.Equal(t, "ProductItemNotAvailableException", fault.Type)
			var line ocapishop.ProductItem
			require.NoError(t, json.Unmarshal(missing[0].Document, &line))
			assert.Contains(t, line.Custom, "c_note")
		})
	}
}

func TestALineThatFailsCostsOnlyItself(t *testing.T) {
	for _, status := range []int{http.StatusBadRequest, http.StatusInternalServerError} {
		for bad, want := range map[string]string{"rope": "product:rope:0.3", "SAVE": "coupon:SAVE:1"} {
			withService(t, "ocapi", func(t *testing.T, s *storefront) {
				s.fill(s.login(nil), `{}`)
				guest := s.fill(s.guest(), guestBasket)
				s.onWrite("", func(p fake.Part) fake.PartFault {
					if strings.Contains(string(p.Body), bad) {
						return fake.PartFault{Status: status}
					}
					return fake.PartFault{}
				})
				customer, missing := s.loginLosing(guest)
				assert.Equal(t, []string{want}, listMissing(missing))
				assert.Len(t, s.holds(customer), len(guestHolds)-1)
			})
		}
	}
}

func TestAWriteWithALostAnswerIsReadBackAndNotRepeated(t *testing.T) {
	for _, ending := range []string{"/baskets", "/items", "/coupons"} {
		for _, fault := range []fake.PartFault{{Drop: true}, {Status: http.StatusInternalServerError, At: fake.AfterRun}} {
			withService(t, "ocapi", func(t *testing.T, s *storefront) {
				if ending != "/baskets" {
					s.fill(s.login(nil), `{}`)
				}
				guest := s.fill(s.guest(), guestBasket)
				writes := 0
				s.onWrite(ending, func(fake.Part) fake.PartFault {
					writes++
					return fault
				})
				assert.Equal(t, guestHolds, s.holds(s.login(guest)))
				assert.Equal(t, 1, writes)
			})
		}
	}
}

func TestAWriteThatLandsLateAddsNothingTwice(t *testing.T) {
	withService(t, "ocapi", func(t *testing.T, s *storefront) {
		s.fill(s.login(nil), `{}`)
		guest := s.fill(s.guest(), basketWith(twoTents, oneRope))
		s.srv.Inject(fake.Fault{}, fake.Fault{}, fake.Fault{Cut: true, Late: time.Minute}) // after the two reads
		_, missing := s.loginLosing(guest)
		assert.Equal(t, []string{"product:tent:2", "product:rope:1"}, listMissing(missing))
		customer := s.login(guest)
		s.srv.Wait()
		assert.Equal(t, map[string]float64{"tent": 2, "rope": 1}, s.holds(customer))
	})
}

func TestABasketThatNeverStopsChanging(t *testing.T) {
	withService(t, "ocapi", func(t *testing.T, s *storefront) {
		s.fill(s.login(nil), `{}`)
		guest := s.fill(s.guest(), basketWith(twoTents))
		s.onWrite("/items", func(fake.Part) fake.PartFault { return fake.PartFault{Status: http.StatusConflict} })
		_, missing := s.loginLosing(guest)
		require.Len(t, missing, 1)
		assert.ErrorIs(t, missing[0].Err, batch.ErrConflict)
	})
}

func TestABasketThatIsOrderedMeanwhileIsNotFilledAnew(t *testing.T) {
	withService(t, "ocapi", func(t *testing.T, s *storefront) {
		s.fill(s.login(nil), `{}`)
		guest := s.fill(s.guest(), basketWith(twoTents))
		s.onWrite("/items", func(p fake.Part) fake.PartFault {
			s.srv.Store.Delete(strings.TrimSuffix(p.Path, "/items"))
			return fake.PartFault{}
		})
		customer, missing := s.loginLosing(guest)
		assert.Equal(t, []string{"product:tent:2"}, listMissing(missing))
		assert.Empty(t, s.holds(customer))
	})
}

func TestAGiftCertificateIsReportedOnlyIfItIsMissing(t *testing.T) {
	withService(t, "ocapi", func(t *testing.T, s *storefront) {
		const basket = `{"gift_certificate_items":[{"amount":%d,"recipient_email":"ann@example.com"}]}`
		guest := s.fill(s.guest(), fmt.Sprintf(basket, 20))
		s.login(guest)
		s.login(guest)
		_, missing := s.loginLosing(s.fill(s.guest(), fmt.Sprintf(basket, 50)))
		assert.Equal(t, []string{"gift_certificate::1"}, listMissing(missing))
	})
}

func TestASiteThatMergesLinesKeepsTheCustomersOwn(t *testing.T) {
	withFake(t, "ocapi", ocapitest.WithMergedLines(), func(t *testing.T, s *storefront) {
		s.fill(s.login(nil), basketWith(hatForDad, `{"product_id":"tent","quantity":1}`))
		guest := s.fill(s.guest(), basketWith(hatForMum, twoTents))
		for range 2 {
			customer, missing := s.loginLosing(guest)
			assert.Equal(t, map[string]float64{"hat for Dad": 1, "tent": 2}, s.holds(customer))
			require.Len(t, missing, 1)
			assert.Contains(t, string(missing[0].Document), "Mum")
		}

		s.srv.InjectFunc(func(*http.Request) fake.Fault {
			return fake.Fault{Parts: func(p fake.Part) (f fake.PartFault) {
				if p.Method == http.MethodPatch {
					f.Status = http.StatusForbidden
				}
				return f
			}}
		})
		_, missing := s.loginLosing(guest)
		require.Len(t, missing, 1)
		assert.Contains(t, string(missing[0].Document), "Dad", "a line that cannot be put back is reported")
	})
}

// editBaskets changes the text of every stored basket of the customer's.
func (s *storefront) editBaskets(customer, old, replacement string) {
	for _, stored := range s.srv.Store.List("baskets") {
		var doc struct {
			ID string `json:"basket_id"`
		}
		require.NoError(s.t, json.Unmarshal(stored, &doc))
		if strings.Contains(string(stored), customer) {
			require.NoError(s.t, s.srv.Store.Set("baskets/"+doc.ID, json.RawMessage(strings.ReplaceAll(string(stored), old, replacement))))
		}
	}
}

func TestALineThatTheInstanceChangesIsReportedAndNotAddedAgain(t *testing.T) {
	for _, hasBasket := range []bool{false, true} {
		withService(t, "ocapi", func(t *testing.T, s *storefront) {
			customer := s.login(nil)
			if hasBasket {
				s.fill(customer, `{}`)
			}
			guest := s.fill(s.guest(), basketWith(hatForMum))
			s.srv.InjectFunc(func(*http.Request) fake.Fault {
				s.editBaskets(customer.CustomerID(), "Mum", "MUM")
				return fake.Fault{}
			})
			_, missing := s.loginLosing(guest)
			assert.Equal(t, []string{"product:hat:1"}, listMissing(missing))
			assert.Equal(t, map[string]float64{"hat for MUM": 1}, s.holds(customer))
		})
	}
}

// answerEditor changes the batch's answers to the requests that hold some text.
type answerEditor struct {
	next        http.RoundTripper
	inRequest   string
	old         *regexp.Regexp
	replacement string
}

func (e answerEditor) RoundTrip(r *http.Request) (*http.Response, error) {
	sent, _ := io.ReadAll(r.Body)
	r.Body = io.NopCloser(bytes.NewReader(sent))
	resp, err := e.next.RoundTrip(r)
	if err != nil || !strings.Contains(fmt.Sprint(r.Header, string(sent)), e.inRequest) {
		return resp, err
	}
	defer resp.Body.Close()
	body, _ := io.ReadAll(resp.Body)
	edited := *resp
	edited.Body = io.NopCloser(bytes.NewReader(e.old.ReplaceAll(body, []byte(e.replacement))))
	edited.ContentLength = -1
	return &edited, nil
}

func (s *storefront) editingAnswers(inRequest, old, replacement string) *ocapi.Shoppers {
	editor := answerEditor{s.srv.Client().Transport, inRequest, regexp.MustCompile(old), replacement}
	shoppers, err := ocapi.NewShoppers(connect(s.t, s.srv, ocapi.Config{}, batch.WithHTTPClient(&http.Client{Transport: editor})), s.cfg)
	require.NoError(s.t, err)
	return shoppers
}

func TestTheStateIsFetchedIfTheListLacksIt(t *testing.T) {
	withFake(t, "ocapi", fake.WithLatency(100*time.Millisecond), func(t *testing.T, s *storefront) {
		customer := s.fill(s.login(nil), `{}`)
		guest := s.fill(s.guest(), basketWith(twoTents))
		var clicks sync.WaitGroup
		for range 2 {
			shoppers := s.editingAnswers("customers/", "_resource_state", "_other")
			clicks.Go(func() {
				_, err := shoppers.Login(t.Context(), guest, planted.User, planted.Password)
				assert.NoError(t, err)
			})
		}
		clicks.Wait()
		assert.Equal(t, map[string]float64{"tent": 2}, s.holds(customer))
	})
}

func TestALineThatAnAnswerShowsDifferentlyIsNotAddedAgain(t *testing.T) {
	withService(t, "ocapi", func(t *testing.T, s *storefront) {
		customer := s.fill(s.login(nil), basketWith(hatForMum))
		guest := s.fill(s.guest(), basketWith(hatForMum, oneRope))
		_, err := s.editingAnswers("items", "Mum", "MUM").Login(t.Context(), guest, planted.User, planted.Password)
		assert.NoError(t, err)
		assert.Equal(t, map[string]float64{"hat for Mum": 1, "rope": 1}, s.holds(customer))
	})
}
