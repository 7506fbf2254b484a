package ocapi

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"slices"

	"github.com/onecall/onecall/batch"
)

// Why a line is missing, when the instance has not refused it.
var (
	errCannotAdd  = errors.New("such a line cannot be added to a basket that exists already")
	errNotShown   = errors.New("the customer's basket does not show the line as the guest had it")
	errMerged     = errors.New("the site merges this product's lines, although they differ")
	errBasketGone = errors.New("the customer's basket was ordered or deleted meanwhile")
	errOwnGone    = errors.New("the customer's basket no longer shows this line of their own")
	errOwnInDoubt = errors.New("a write whose result was not seen may change this line of the customer's own, if the site merges lines")
)

// spareConflicts is how often a copy starts over for changes other than those of
// another copy, which makes at most two for each line.
const spareConflicts = 10

// basketCopy gives a customer what is in a guest's basket. OCAPI can neither hand a
// basket over nor merge two.
//
// Another copy may be running in any process. A customer can have only one basket,
// so only one of them creates it. Every later write names the state of the basket
// that it was worked out from, and the instance refuses it if that has changed.
type basketCopy struct {
	client   *batch.Client
	guest    *Session
	customer *Session

	from *basket
	to   *basket // as last seen, or nil if the customer has none
	// readBack is false while to is only the answer to a write.
	readBack bool
	// settled holds the positions of the guest's lines that must not be sent any
	// more, each with the error of its write or nil.
	settled map[int]error

	own     []basketLine // the customer's lines as first seen
	watched []*watchedLine
	// overwritten says, by item id, why a line of the customer's may not have been put back.
	overwritten map[string]error
}

// copyBasket returns a *BasketError, or nil.
func (s *Shoppers) copyBasket(ctx context.Context, guest, customer *Session) error {
	c := &basketCopy{client: s.client, guest: guest, customer: customer, settled: map[int]error{}, overwritten: map[string]error{}}
	from, err := c.basketOf(ctx, guest)
	if err != nil {
		return &BasketError{Err: err}
	}
	if from == nil {
		return nil
	}
	c.from = from
	endTurn := s.copyTurns.take(ctx, customer.CustomerID())
	defer endTurn()
	stopped := c.run(ctx)
	if stopped != nil {
		c.putBackAfterStop(ctx)
	}
	missing := c.missing(stopped)
	if len(missing) == 0 {
		return nil
	}
	return &BasketError{Missing: missing, Err: stopped}
}

// run returns an error if it stops before every line has been tried.
func (c *basketCopy) run(ctx context.Context) error {
	if err := c.read(ctx); err != nil {
		return err
	}
	if c.to == nil {
		if err := c.create(ctx); err != nil {
			return err
		}
	}
	return c.merge(ctx)
}

// basketOf returns nil for a shopper who has no basket.
func (c *basketCopy) basketOf(ctx context.Context, who *Session) (*basket, error) {
	var list struct {
		Baskets []*basket `json:"baskets"`
	}
	_, err := c.client.Batch(batch.As(who)).Get(batch.Path("customers", who.CustomerID(), "baskets"), &list).Send(ctx)
	if err != nil {
		return nil, err
	}
	for _, b := range list.Baskets {
		if b != nil && !b.temporary {
			return b, nil
		}
	}
	return nil, nil
}

// read looks at the customer's basket. After an error, the last sight of it stands.
func (c *basketCopy) read(ctx context.Context) error {
	found, err := c.basketOf(ctx, c.customer)
	if err != nil {
		return err
	}
	if c.to != nil && (found == nil || found.id != c.to.id) {
		return errBasketGone // to fill another would offer what may just have been bought
	}
	if found != nil && found.state == "" {
		// The instance's settings may keep the state out of the list.
		_, err := c.client.Batch(batch.As(c.customer)).Get(batch.Path("baskets", found.id), found).Send(ctx)
		if err != nil {
			return err
		}
	}
	if c.to == nil && found != nil {
		c.own = slices.Clone(found.lines)
	}
	c.to = found
	c.readBack = true
	return nil
}

// create leaves the customer with a basket, which may be another copy's.
func (c *basketCopy) create(ctx context.Context) error {
	// The documented way: the guest's document, exactly as it was read.
	var whole json.RawMessage
	if _, err := c.client.Batch(batch.As(c.guest)).Get(batch.Path("baskets", c.from.id), &whole).Send(ctx); err != nil {
		return err
	}
	result, err := c.post(ctx, whole)
	if result.Outcome == batch.Succeeded || result.Outcome == batch.Unknown {
		// A line that a hook has changed looks missing, and would be there twice.
		c.settle(c.from.lines, result.Err)
	}
	if err == nil || result.Outcome != batch.Rejected {
		return err
	}
	// One product that has sold out, or a payment method that this customer may not
	// use, must not cost the rest. They are added to an empty basket.
	_, err = c.post(ctx, struct {
		Currency string `json:"currency,omitempty"`
	}{c.from.currency})
	return err
}

// post asks for a new basket. It returns an error if the customer still has none.
func (c *basketCopy) post(ctx context.Context, body any) (batch.Result, error) {
	result := c.write(ctx, c.asCustomer().Post("baskets", body, nil))
	if c.to != nil {
		return result, nil
	}
	if err := c.read(ctx); err != nil {
		return result, errors.Join(result.Err, err)
	}
	if c.to == nil {
		return result, cmp.Or(result.Err, errBasketGone)
	}
	return result, nil
}

// merge adds what the customer's basket lacks. The products go in one call, and
// one by one if the instance turns that down.
func (c *basketCopy) merge(ctx context.Context) error {
	oneByOne := false
	conflictsLeft := spareConflicts + 2*len(c.from.lines)
	for {
		if err := c.putBack(ctx); err != nil {
			return err
		}
		lacking := shortfall(c.from.lines, c.to.lines, sameLine, mayBeCopy)
		c.settleAllBut(lacking)
		lines := c.nextLines(lacking, oneByOne)
		if len(lines) == 0 && c.readBack {
			return nil
		}
		if len(lines) == 0 {
			if err := c.read(ctx); err != nil {
				return err
			}
			continue
		}
		before := c.to
		result := c.add(ctx, lines)
		c.watch(before, lines, result)
		answerHeldBasket := c.to != before
		if answerHeldBasket {
			c.settle(lines, nil)
			continue
		}
		if err := c.read(ctx); err != nil {
			c.settle(lines, result.Err)
			return err
		}
		rejected := result.Outcome == batch.Rejected
		// A write that the instance has answered is over, so the state shows what it did.
		hadNoEffect := result.Outcome == batch.Unknown && result.Status != 0 && before.state != "" && c.to.state == before.state
		switch {
		case isConflict(result):
			conflictsLeft--
			if conflictsLeft < 0 {
				return result.Err
			}
		case len(lines) > 1 && (rejected || hadNoEffect):
			oneByOne = true
		default:
			c.settle(lines, result.Err)
		}
	}
}

func isConflict(result batch.Result) bool {
	return result.Outcome == batch.Rejected && errors.Is(result.Err, batch.ErrConflict)
}

func (c *basketCopy) settle(lines []basketLine, err error) {
	for _, line := range lines {
		c.settled[line.position] = err
	}
}

// settleAllBut settles the lines that the customer has. Should one seem to be
// missing later, the customer has removed it, or a hook shows it in another way.
func (c *basketCopy) settleAllBut(lacking []basketLine) {
	for position := range c.from.lines {
		_, settled := c.settled[position]
		if !settled && !slices.ContainsFunc(lacking, func(l basketLine) bool { return l.position == position }) {
			c.settled[position] = nil
		}
	}
}

// nextLines returns what the next call should add: products, or else one coupon.
func (c *basketCopy) nextLines(lacking []basketLine, oneByOne bool) []basketLine {
	lines := slices.DeleteFunc(lacking, func(l basketLine) bool {
		_, settled := c.settled[l.position]
		return settled || !l.canBeAdded()
	})
	if len(lines) == 0 {
		return nil
	}
	if oneByOne || lines[0].kind != productKind {
		return lines[:1]
	}
	return slices.DeleteFunc(lines, func(l basketLine) bool { return l.kind != productKind })
}

func (c *basketCopy) add(ctx context.Context, lines []basketLine) batch.Result {
	if lines[0].kind == couponKind {
		coupon := c.withState(map[string]any{"code": lines[0].members.Code})
		return c.write(ctx, c.asCustomer().Post(batch.Path("baskets", c.to.id, "coupons"), coupon, nil))
	}
	var items []map[string]any
	for _, line := range lines {
		items = append(items, line.productItem())
	}
	var state []batch.Option
	if c.to.state != "" {
		state = append(state, batch.Header("x-dw-resource-state", c.to.state)) // an array has no place for it
	}
	return c.write(ctx, c.asCustomer().Post(batch.Path("baskets", c.to.id, "items"), items, nil, state...))
}

func (c *basketCopy) asCustomer() *batch.Builder { return c.client.Batch(batch.As(c.customer)) }

func (c *basketCopy) withState(body map[string]any) map[string]any {
	if c.to.state != "" {
		body["_resource_state"] = c.to.state
	}
	return body
}

// write sends a batch of one change, and takes the basket from its answer.
func (c *basketCopy) write(ctx context.Context, change *batch.Builder) batch.Result {
	results, err := change.Send(ctx)
	if len(results) == 0 {
		return batch.Result{Outcome: batch.NotApplied, Err: err}
	}
	result := *results[0]
	var answer basket
	if result.Outcome == batch.Succeeded && json.Unmarshal(result.Body, &answer) == nil && answer.id != "" && answer.state != "" {
		c.to = &answer
		c.readBack = false
	}
	return result
}

// missing compares the customer's basket with the guest's, and with itself as first
// seen. stopped is why some lines were not tried, or nil.
func (c *basketCopy) missing(stopped error) []MissingLine {
	var have []basketLine
	if c.to != nil {
		have = slices.DeleteFunc(slices.Clone(c.to.lines), c.inDoubt)
	}
	var missing []MissingLine
	lacking := shortfall(c.from.lines, have, sameLine)
	for _, line := range lacking {
		why, settled := c.settled[line.position]
		switch {
		case settled:
			why = cmp.Or(why, errNotShown)
		case stopped != nil:
			why = stopped
		case !line.canBeAdded():
			why = errCannotAdd
		default:
			why = errNotShown
		}
		missing = append(missing, line.missing(why))
	}
	// Goods that both had are reported once.
	for _, line := range shortfall(c.own, slices.Concat(have, lacking), sameLine) {
		why := errOwnGone
		if c.inDoubt(line) {
			why = errOwnInDoubt
		}
		missing = append(missing, line.missing(cmp.Or(c.overwritten[line.members.ItemID], why)))
	}
	return missing
}
