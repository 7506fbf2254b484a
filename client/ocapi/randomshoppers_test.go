package ocapi_test

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"net/http"
	"os"
	"path"
	"strconv"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/client/ocapi/ocapitest"
	"github.com/onecall/onecall/internal/base/ctxwait"
)

// TestRandomShoppers lets one customer's browsers use several processes of a shop,
// with several tabs at once. ONECALL_SOAK sets the number of trials, and ONECALL_SEED
// the first seed. A seed fixes what the tabs and the faults do, but not the order of
// things that happen in the same instant, nor the client's own jitter.
func TestRandomShoppers(t *testing.T) {
	first := numberFromEnv(t, "ONECALL_SEED", 1)
	for seed := first; seed < first+numberFromEnv(t, "ONECALL_SOAK", 32) && !t.Failed(); seed++ {
		synctest.Test(t, func(t *testing.T) { newShopTrial(t, seed).run() })
	}
}

func numberFromEnv(t *testing.T, name string, usual uint64) uint64 {
	text := os.Getenv(name)
	if text == "" {
		return usual
	}
	n, err := strconv.ParseUint(text, 10, 64)
	require.NoError(t, err, name)
	return n
}

// The rounds together outlast a token twice over. Logins fail only in every other
// round, so a shopper who loads a page in each has no reason to be signed out.
const (
	trialRounds = 10
	roundGap    = 6 * time.Minute
)

// goods is what a line orders.
type goods struct {
	Product string `json:"product_id"`
	Note    string `json:"c_note,omitempty"`
}

type trialLine struct {
	goods
	Quantity int `json:"quantity"`
}

// guestGoods are what guests buy. The kite sells out. A customer's own adds each
// have a note of their own, so that the two can be told apart at the end.
var guestGoods = []goods{{"tent", ""}, {"rope", ""}, {"mug", "Mum"}, {"mug", "Dad"}, {"mug", "Ann"}, {"kite", ""}}

// trialCookie is a saved session. Its login is shared by all that follow from it.
type trialCookie struct {
	saved []byte
	login *trialLogin
}

type trialLogin struct{ logoutTried bool }

type shopTrial struct {
	t         *testing.T
	seed      uint64
	service   string
	flakyAPI  bool // the basket's calls fail too
	srv       *ocapitest.Server
	customer  string
	processes []*shopProcess

	mu         sync.Mutex
	faults     *rand.Rand
	loginsFail bool
	cookies    []trialCookie // by browser
	loggedOut  []trialCookie
	guests     []string                // who have tried to log in
	adds       map[goods]batch.Outcome // the customer's own
	kept       map[goods]int           // the most that a login has claimed to keep
	history    []string
}

type shopProcess struct {
	*ocapi.Shoppers
	trial     *shopTrial
	client    *batch.Client
	transport http.RoundTripper // to the fake
	renewals  map[string]int    // granted in this round, by the token that was given
}

func newShopTrial(t *testing.T, seed uint64) *shopTrial {
	return &shopTrial{
		t: t, seed: seed, service: []string{"ocapi", "slas"}[seed%2], flakyAPI: seed/2%2 == 1,
		srv: serve(t, fake.WithoutNetwork(), fake.WithoutRecording(), fake.WithCredentials(planted),
			fake.WithTokenLifetime(30*time.Minute), ocapitest.WithStrictClientAuth()),
		faults: rand.New(rand.NewPCG(seed, 1)), adds: map[goods]batch.Outcome{}, kept: map[goods]int{},
	}
}

func (tr *shopTrial) run() {
	plan := rand.New(rand.NewPCG(tr.seed, 0))
	customer, err := tr.startProcess().Login(tr.t.Context(), nil, planted.User, planted.Password)
	require.NoError(tr.t, err)
	tr.customer = customer.CustomerID()
	tr.cookies = make([]trialCookie, 2+plan.IntN(3))
	tr.processes = make([]*shopProcess, 1+plan.IntN(3))
	tr.srv.InjectFunc(tr.apiFault)
	sellsOutIn := plan.IntN(trialRounds)

	for round := range trialRounds {
		tr.mu.Lock()
		tr.loginsFail = round%2 == 1
		tr.mu.Unlock()
		if round == sellsOutIn {
			require.NoError(tr.t, tr.srv.Store.Set("products/kite", json.RawMessage(`{"inventory":{"orderable":false}}`)))
		}
		if tr.service == "slas" && plan.IntN(3) == 0 {
			tr.srv.Tokens.ExpireAll() // so that a call depends on its renewal
		}
		for i, process := range tr.processes {
			if process == nil || plan.IntN(3) == 0 {
				tr.processes[i] = tr.startProcess()
			}
		}
		tr.playRound(plan)
		time.Sleep(roundGap)
		tr.checkRound()
	}
	tr.srv.Wait()
	tr.checkBasket()
	if tr.t.Failed() {
		tr.t.Logf("%s\nreplay with ONECALL_SEED=%d ONECALL_SOAK=1", strings.Join(tr.history, "\n"), tr.seed)
	}
}

func (tr *shopTrial) playRound(plan *rand.Rand) {
	var tabs sync.WaitGroup
	for browser := range tr.cookies {
		for _, action := range tr.planActions(plan, browser) {
			tab := &shopTab{
				shopTrial: tr, browser: browser, process: tr.processes[plan.IntN(len(tr.processes))],
				line: trialLine{guestGoods[plan.IntN(len(guestGoods))], 1 + plan.IntN(3)}, id: plan.Uint64(),
			}
			delay := time.Duration(plan.IntN(300_000)) * time.Microsecond
			tabs.Go(func() {
				time.Sleep(delay)
				tab.load(action)
			})
		}
	}
	tabs.Wait()
}

func (tr *shopTrial) planActions(plan *rand.Rand, browser int) []string {
	tr.mu.Lock()
	hasSession := tr.cookies[browser].saved != nil
	tr.mu.Unlock()
	if !hasSession {
		return []string{"add", "add"}
	}
	actions := []string{"view"}
	if browser == 0 {
		return actions // one shopper only looks, and so stays long enough to need renewals
	}
	for range 1 + plan.IntN(3) {
		action := []string{"add", "add", "login", "login", "logout", "view"}[plan.IntN(6)]
		actions = append(actions, action)
		if plan.IntN(2) == 0 {
			actions = append(actions, action) // a double click
		}
	}
	return actions
}

func (tr *shopTrial) startProcess() *shopProcess {
	p := &shopProcess{trial: tr, transport: tr.srv.Client().Transport, renewals: map[string]int{}}
	p.client = connect(tr.t, tr.srv, ocapi.Config{Auth: auth.ClientID(planted.ClientID)},
		batch.WithHTTPClient(&http.Client{Transport: p}), batch.WithConcurrency(50))
	var err error
	p.Shoppers, err = ocapi.NewShoppers(p.client, shopperConfig(tr.service))
	require.NoError(tr.t, err)
	return p
}

func (tr *shopTrial) apiFault(*http.Request) fake.Fault {
	tr.mu.Lock()
	defer tr.mu.Unlock()
	fault := fake.Fault{Stall: time.Duration(tr.faults.IntN(100_000)) * time.Microsecond, At: fake.Moment(tr.faults.IntN(2))}
	if !tr.flakyAPI {
		return fault
	}
	switch tr.faults.IntN(25) {
	case 0:
		fault.Cut = true
	case 1:
		fault.Status = http.StatusBadGateway
	case 2:
		fault = fake.Fault{Cut: true, Late: time.Duration(tr.faults.IntN(3000)) * time.Millisecond}
	}
	return fault
}

var loginFailures = []http.HandlerFunc{
	refuseWith(http.StatusBadRequest, "<html>Bad Request</html>"),
	refuseWith(http.StatusUnauthorized, "<html>Who are you?</html>"),
	refuseWith(http.StatusBadRequest, `{"fault":{"type":"HookStatusException"}}`),
	refuseWith(http.StatusServiceUnavailable, ""),
	refuseWith(http.StatusOK, "<html>Please wait</html>"),
	askToWait(http.StatusTooManyRequests, "20", ""),
}

// RoundTrip makes the logins slow, and some of them fail.
func (p *shopProcess) RoundTrip(r *http.Request) (*http.Response, error) {
	tr := p.trial
	if path.Base(r.URL.Path) == "batch" {
		return p.transport.RoundTrip(r)
	}
	tr.mu.Lock()
	there := time.Duration(tr.faults.IntN(200)) * time.Millisecond
	back := []time.Duration{0, 0, 300 * time.Millisecond, 3 * time.Second}[tr.faults.IntN(4)]
	fails := tr.loginsFail && tr.faults.IntN(3) == 0
	failure := loginFailures[tr.faults.IntN(len(loginFailures))]
	tr.mu.Unlock()

	body, _ := io.ReadAll(r.Body)
	r.Body = io.NopCloser(bytes.NewReader(body))
	if err := ctxwait.Sleep(r.Context(), there); err != nil {
		return nil, err
	}
	if fails {
		return inProcess(failure).RoundTrip(r)
	}
	resp, err := p.transport.RoundTrip(r)
	if err != nil {
		return nil, err
	}
	if resp.StatusCode == http.StatusOK && bytes.Contains(body, []byte("refresh")) && r.Context().Value(loggingOut{}) == nil {
		tr.mu.Lock()
		p.renewals[r.Header.Get("Authorization")+string(body)]++
		tr.mu.Unlock()
	}
	time.Sleep(back)
	return resp, nil
}

// loggingOut marks the context of a logout, whose renewal nobody else may have.
type loggingOut struct{}

// shopTab is one request of a browser, which a process serves as the docs say.
type shopTab struct {
	*shopTrial
	browser int
	process *shopProcess
	line    trialLine // what it would add
	id      uint64

	cookie  trialCookie
	session *ocapi.Session
}

func (tab *shopTab) load(action string) {
	tab.mu.Lock()
	tab.cookie = tab.cookies[tab.browser]
	tab.mu.Unlock()
	arrived := tab.cookie
	tab.session, _ = tab.process.Restore(arrived.saved) // a new visitor has none
	err := map[string]func() error{"view": tab.view, "add": tab.add, "login": tab.login, "logout": tab.logout}[action]()

	expired := errors.Is(err, ocapi.ErrSessionExpired)
	if expired && tab.cookie.login == arrived.login {
		tab.session = nil
	}
	tab.cookie.saved = nil
	if tab.session != nil {
		tab.cookie.saved = tab.session.Save()
	}
	tab.mu.Lock()
	defer tab.mu.Unlock()
	tab.history = append(tab.history, fmt.Sprintf("%s browser %d: %s %v as %v: %v", time.Now().Format("15:04:05.000"), tab.browser, action, tab.line, tab.session, err))
	if expired && (arrived.login == nil || !arrived.login.logoutTried) {
		tab.t.Errorf("an active shopper was signed out: %v", err)
	}
	if !bytes.Equal(tab.cookie.saved, arrived.saved) {
		tab.cookies[tab.browser] = tab.cookie
	}
}

func (tab *shopTab) basketID(ctx context.Context) (string, error) {
	var list struct {
		Baskets []struct {
			ID string `json:"basket_id"`
		}
	}
	_, err := tab.process.client.Batch(batch.As(tab.session)).Get(batch.Path("customers", tab.session.CustomerID(), "baskets"), &list).Send(ctx)
	if err != nil || len(list.Baskets) == 0 {
		return "", err
	}
	return list.Baskets[0].ID, nil
}

func (tab *shopTab) view() error {
	if tab.session == nil {
		return nil
	}
	ctx, cancel := context.WithTimeout(tab.t.Context(), time.Second)
	defer cancel()
	_, err := tab.basketID(ctx)
	return err
}

func (tab *shopTab) add() error {
	ctx := tab.t.Context()
	if tab.session == nil {
		guest, err := tab.process.Guest(ctx)
		if err != nil {
			return err
		}
		tab.session = guest
		tab.cookie.login = &trialLogin{}
	}
	if tab.session.Registered() {
		tab.line = trialLine{goods{"mug", fmt.Sprint("own ", tab.id)}, 1}
	}
	id, err := tab.basketID(ctx)
	if err != nil {
		return err
	}
	lines := []trialLine{tab.line}
	change := tab.process.client.Batch(batch.As(tab.session))
	if id == "" {
		change.Post("baskets", map[string]any{"product_items": lines}, nil)
	} else {
		change.Post(batch.Path("baskets", id, "items"), lines, nil)
	}
	results, err := change.Send(ctx)
	if tab.session.Registered() {
		tab.mu.Lock()
		tab.adds[tab.line.goods] = results[0].Outcome
		tab.mu.Unlock()
	}
	return err
}

func (tab *shopTab) login() error {
	var had map[goods]int
	if tab.session != nil && !tab.session.Registered() {
		had = tab.basketOf(tab.session.CustomerID())
		tab.mu.Lock()
		tab.guests = append(tab.guests, tab.session.CustomerID())
		tab.mu.Unlock()
	}
	customer, err := tab.process.Login(tab.t.Context(), tab.session, planted.User, planted.Password)
	if errors.Is(err, batch.ErrUnauthorized) {
		tab.t.Errorf("the right password seems wrong: %v", err)
	}
	if customer == nil {
		return err
	}
	tab.session = customer
	tab.cookie.login = &trialLogin{}
	tab.checkLogin(had, err)
	return err
}

func (tab *shopTab) logout() error {
	if tab.session == nil {
		return nil
	}
	tab.mu.Lock()
	tab.cookie.login.logoutTried = true
	tab.mu.Unlock()
	if err := tab.session.Logout(context.WithValue(tab.t.Context(), loggingOut{}, true)); err != nil {
		if !tab.loginsFail {
			tab.t.Errorf("a logout failed with no fault: %v", err)
		}
		return err
	}
	if tab.service == "ocapi" || tab.session.Registered() {
		tab.mu.Lock()
		tab.loggedOut = append(tab.loggedOut, tab.cookie)
		tab.mu.Unlock()
	}
	tab.session = nil
	return nil
}

// basketOf reads the fake's own store. Two tabs of a guest may each have made a
// basket, and a login takes the first.
func (tr *shopTrial) basketOf(customer string) map[goods]int {
	held := map[goods]int{}
	for _, stored := range tr.srv.Store.List("baskets") {
		if !bytes.Contains(stored, []byte(customer)) {
			continue
		}
		var doc struct {
			Lines []trialLine `json:"product_items"`
		}
		if err := json.Unmarshal(stored, &doc); err != nil {
			tr.t.Error(err)
		}
		for _, line := range doc.Lines {
			held[line.goods] += line.Quantity
		}
		break
	}
	return held
}

// checkLogin wants what the guest had to be in the basket, or else to be reported.
func (tr *shopTrial) checkLogin(had map[goods]int, err error) {
	notKept, failed := errors.AsType[*ocapi.BasketError](err)
	if failed != (err != nil) {
		tr.t.Errorf("a session came with another error: %v", err)
	}
	if !failed {
		notKept = &ocapi.BasketError{}
	}
	guestHasEnded := errors.Is(err, ocapi.ErrSessionExpired)
	if notKept.Err != nil && !tr.flakyAPI && !tr.loginsFail && !guestHasEnded {
		tr.t.Errorf("a copy stopped with no fault: %v", err)
	}
	if failed && len(notKept.Missing) == 0 {
		return // the guest's basket could not be read
	}
	for _, missing := range notKept.Missing {
		var line trialLine
		if err := json.Unmarshal(missing.Document, &line); err != nil {
			tr.t.Error(err)
		}
		quantity, _ := missing.Quantity.Int64()
		had[line.goods] -= int(quantity)
		if !tr.flakyAPI && notKept.Err == nil && line.Product != "kite" {
			tr.t.Errorf("%v was reported with no fault: %v", line.goods, err)
		}
	}
	has := tr.basketOf(tr.customer)
	tr.mu.Lock()
	defer tr.mu.Unlock()
	for what, quantity := range had {
		if has[what] < quantity {
			tr.t.Errorf("%v was lost in silence: the customer has %d, and not %d", what, has[what], quantity)
		}
		tr.kept[what] = max(tr.kept[what], quantity)
	}
}

// checkRound runs while no tab does.
func (tr *shopTrial) checkRound() {
	synctest.Wait()
	tr.mu.Lock()
	tr.loginsFail = false
	loggedOut := tr.loggedOut
	tr.loggedOut = nil
	for _, process := range tr.processes {
		for _, count := range process.renewals {
			if count > 1 {
				tr.t.Errorf("one process renewed a session %d times in a round", count)
			}
		}
		clear(process.renewals)
	}
	tr.mu.Unlock()

	for _, cookie := range loggedOut {
		tr.checkRevoked(cookie)
	}
}

// checkRevoked asks for a renewal, since an access token that SLAS gave to another
// tab outlives the logout.
func (tr *shopTrial) checkRevoked(cookie trialCookie) {
	process := tr.startProcess()
	session, err := process.Restore(cookie.saved)
	require.NoError(tr.t, err)
	var tokens struct {
		Access string `json:"access_token"`
	}
	require.NoError(tr.t, json.Unmarshal(cookie.saved, &tokens))
	_, err = session.Authorize(tr.t.Context(), auth.Request{
		BaseURL: tr.srv.URL + "/s/Main/dw/shop/v24_5", HTTPClient: &http.Client{Transport: process.transport},
		Rejected: &auth.Grant{Token: tokens.Access},
	})
	if !errors.Is(err, ocapi.ErrSessionExpired) {
		tr.t.Errorf("%v can be renewed after a logout: %v", session, err)
	}
}

// checkBasket wants each add of the customer's once, and of the guests' goods as
// many as one of them had.
func (tr *shopTrial) checkBasket() {
	has := tr.basketOf(tr.customer)
	most := map[goods]int{}
	for _, guest := range tr.guests {
		for what, quantity := range tr.basketOf(guest) {
			most[what] = max(most[what], quantity)
		}
	}
	for _, what := range guestGoods {
		if has[what] < tr.kept[what] || has[what] > most[what] {
			tr.t.Errorf("the customer has %d of %v, and not between %d and %d", has[what], what, tr.kept[what], most[what])
		}
	}
	for what, outcome := range tr.adds {
		if has[what] > 1 || outcome != batch.Unknown && (has[what] == 1) != (outcome == batch.Succeeded) {
			tr.t.Errorf("the add of %v is %v, but the customer has %d", what, outcome, has[what])
		}
	}
}
