package ocapi_test

import (
	"context"
	"errors"
	"net/http"
	"slices"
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
)

// The requests of a copy in which the site merges a line.
const (
	theAdd = 3 + iota
	afterTheAdd
)

const plainHat = `{"product_id":"hat","quantity":1}`

var onlyDadsHat = map[string]float64{"hat for Dad": 1}

// withDadsHat gives the customer a hat for Dad, on a site that merges lines.
func withDadsHat(t *testing.T, guestsHat string, test func(t *testing.T, s *storefront, guest, customer *ocapi.Session)) {
	withFake(t, "ocapi", ocapitest.WithMergedLines(), func(t *testing.T, s *storefront) {
		customer := s.fill(s.login(nil), basketWith(hatForDad))
		test(t, s, s.fill(s.guest(), basketWith(guestsHat)), customer)
	})
}

// onBatch decides the fault of each batch from now on, by its number from 1.
func (s *storefront) onBatch(decide func(number int) fake.Fault) {
	var mu sync.Mutex
	sent := 0
	s.srv.InjectFunc(func(r *http.Request) fake.Fault {
		if !strings.HasSuffix(r.URL.Path, "/batch") {
			return fake.Fault{}
		}
		mu.Lock()
		sent++
		number := sent
		mu.Unlock()
		return decide(number)
	})
}

func (s *storefront) failBatch(failing int, fault fake.Fault) {
	s.onBatch(func(number int) fake.Fault {
		if number == failing {
			return fault
		}
		return fake.Fault{}
	})
}

// whoseHats names whom each missing line is for.
func whoseHats(missing []ocapi.MissingLine) (names []string) {
	for _, line := range missing {
		_, note, _ := strings.Cut(string(line.Document), " for ")
		name, _, _ := strings.Cut(note, `"`)
		names = append(names, name)
	}
	return names
}

func TestAMergedLineIsPutBackWhicheverRequestFails(t *testing.T) {
	for _, guestsHat := range []string{hatForMum, plainHat} {
		for _, tc := range []struct {
			request int
			fault   fake.Fault
		}{
			{theAdd, fake.Fault{Cut: true, At: fake.AfterRun}},
			{theAdd, fake.Fault{Status: http.StatusBadGateway, HTML: true, At: fake.AfterRun}},
			{afterTheAdd, fake.Fault{Cut: true, At: fake.AfterRun}},
			{afterTheAdd, fake.Fault{Status: http.StatusBadGateway, HTML: true}},
		} {
			withDadsHat(t, guestsHat, func(t *testing.T, s *storefront, guest, customer *ocapi.Session) {
				s.failBatch(tc.request, tc.fault)
				_, missing := s.loginLosing(guest)
				assert.Equal(t, onlyDadsHat, s.holds(customer), "%s, %+v", guestsHat, tc)
				require.Len(t, missing, 1)
				assert.NotContains(t, whoseHats(missing), "Dad")
			})
		}
	}
}

func TestAMergedLineIsPutBackAfterTheVisitorHasLeft(t *testing.T) {
	for _, request := range []int{theAdd, afterTheAdd} {
		withDadsHat(t, hatForMum, func(t *testing.T, s *storefront, guest, customer *ocapi.Session) {
			s.failBatch(request, fake.Fault{Stall: time.Minute, At: fake.AfterRun})
			ctx, cancel := context.WithTimeout(t.Context(), time.Second)
			defer cancel()
			_, err := s.Login(ctx, guest, planted.User, planted.Password)
			notKept, ok := errors.AsType[*ocapi.BasketError](err)
			require.True(t, ok, err)
			assert.Equal(t, []string{"Mum"}, whoseHats(notKept.Missing))
			assert.Equal(t, onlyDadsHat, s.holds(customer))
		})
	}
}

func TestALineWhoseFateIsNotSeenIsReported(t *testing.T) {
	for name, decide := range map[string]func(int) fake.Fault{
		"nothing answers from the add on": func(number int) fake.Fault {
			return fake.Fault{Cut: number >= theAdd, At: fake.AfterRun}
		},
		"nothing answers after the add": func(number int) fake.Fault {
			return fake.Fault{Cut: number >= afterTheAdd, At: fake.AfterRun}
		},
		"the add lands late": func(number int) fake.Fault {
			if number == theAdd {
				return fake.Fault{Cut: true, Late: time.Minute}
			}
			return fake.Fault{}
		},
	} {
		withDadsHat(t, hatForMum, func(t *testing.T, s *storefront, guest, _ *ocapi.Session) {
			s.onBatch(decide)
			_, missing := s.loginLosing(guest)
			assert.Equal(t, []string{"Mum", "Dad"}, whoseHats(missing), name)
			s.srv.Wait()
		})
	}
}

func TestPuttingBackKeepsWhatAnotherTabAdds(t *testing.T) {
	for _, request := range []int{theAdd, afterTheAdd} {
		withDadsHat(t, hatForMum, func(t *testing.T, s *storefront, guest, customer *ocapi.Session) {
			var list struct {
				Baskets []struct {
					ID string `json:"basket_id"`
				}
			}
			send(t, s.client.Batch(batch.As(customer)).Get(batch.Path("customers", customer.CustomerID(), "baskets"), &list))
			s.failBatch(request, fake.Fault{Stall: time.Second})
			var login sync.WaitGroup
			login.Go(func() {
				_, err := s.Login(t.Context(), guest, planted.User, planted.Password)
				assert.ErrorIs(t, err, ocapi.ErrBasketNotKept)
			})
			time.Sleep(time.Second / 2)
			more := []map[string]any{{"product_id": "hat", "quantity": 1, "c_note": " for Dad"}}
			send(t, s.client.Batch(batch.As(customer)).Post(batch.Path("baskets", list.Baskets[0].ID, "items"), more, nil))
			login.Wait()
			assert.Equal(t, map[string]float64{"hat for Dad": 2}, s.holds(customer))
		})
	}
}

func TestALineOfTheCustomersOwnThatAnAddCostsIsReported(t *testing.T) {
	withService(t, "ocapi", func(t *testing.T, s *storefront) {
		customer := s.fill(s.login(nil), basketWith(hatForDad))
		guest := s.fill(s.guest(), basketWith(twoTents))
		s.onBatch(func(number int) fake.Fault {
			if number == afterTheAdd {
				s.editBaskets(customer.CustomerID(), "Dad", "nobody") // as a hook might
			}
			return fake.Fault{}
		})
		_, missing := s.loginLosing(guest)
		assert.Equal(t, []string{"Dad"}, whoseHats(missing))
	})
}

func TestLoginsAtOnceOnASiteThatMergesLines(t *testing.T) {
	const trip = 100 * time.Millisecond
	for _, oneProcess := range []bool{true, false} {
		for apart := trip / 4; apart < 6*trip; apart += trip / 2 {
			withDadsHat(t, hatForMum, func(t *testing.T, s *storefront, guest, customer *ocapi.Session) {
				s.onBatch(func(int) fake.Fault { return fake.Fault{Stall: trip} })
				reported := make([]bool, 2)
				var clicks sync.WaitGroup
				for i := range reported {
					process := s
					if !oneProcess {
						process = s.anotherProcess()
					}
					clicks.Go(func() {
						_, err := process.Login(t.Context(), guest, planted.User, planted.Password)
						notKept, ok := errors.AsType[*ocapi.BasketError](err)
						reported[i] = ok && slices.Contains(whoseHats(notKept.Missing), "Mum")
					})
					time.Sleep(apart)
				}
				clicks.Wait()
				assert.Equal(t, onlyDadsHat, s.holds(customer), "%s apart", apart)
				assert.True(t, reported[0], "%s apart", apart)
				if oneProcess {
					assert.True(t, reported[1], "%s apart", apart)
				}
			})
		}
	}
}

func TestACopyThatHangsDoesNotCostTheNextItsBasket(t *testing.T) {
	withService(t, "ocapi", func(t *testing.T, s *storefront) {
		customer := s.fill(s.login(nil), `{}`)
		guest := s.fill(s.guest(), basketWith(twoTents))
		s.failBatch(theAdd, fake.Fault{Stall: 20 * time.Second})
		var first sync.WaitGroup
		first.Go(func() {
			_, err := s.Login(t.Context(), guest, planted.User, planted.Password)
			assert.NoError(t, err)
		})
		time.Sleep(time.Second)
		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		_, err := s.Login(ctx, guest, planted.User, planted.Password)
		assert.NoError(t, err)
		first.Wait()
		assert.Equal(t, map[string]float64{"tent": 2}, s.holds(customer))
	})
}
