package ocapi

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/onecall/onecall/batch"
)

// ErrBasketNotKept means that a customer is logged in, but that the basket they
// had as a guest was not copied, or not all of it. That basket is unchanged, and
// logging in again with the same guest copies what is still missing.
var ErrBasketNotKept = errors.New("logged in, but the guest's basket was not kept")

// openBasket is what copying needs to know of a basket.
type openBasket struct {
	ID           string       `json:"basket_id"`
	Temporary    bool         `json:"temporary_basket"`
	Lines        []basketLine `json:"product_items"`
	Coupons      []couponLine `json:"coupon_items"`
	Certificates []struct{}   `json:"gift_certificate_items"`
}

type couponLine struct {
	Code string `json:"code"`
}

// copyBasket gives the customer what is in the guest's basket. OCAPI can neither
// hand a basket over nor merge two, and a customer can have only one.
func copyBasket(ctx context.Context, c *batch.Client, guest, customer *Session) error {
	from, err := basketOf(ctx, c, guest)
	if err != nil || from == nil {
		return err
	}
	to, err := basketOf(ctx, c, customer)
	if err != nil {
		return err
	}
	if to == nil {
		// The documented way: the guest's document, exactly as it was read.
		var doc json.RawMessage
		if _, err := c.Batch(batch.As(guest)).Get(batch.Path("baskets", from.ID), &doc).Send(ctx); err != nil {
			return err
		}
		results, err := c.Batch(batch.As(customer)).Post("baskets", doc, nil).Send(ctx)
		if err == nil || len(results) == 0 || results[0].Outcome != batch.Rejected {
			return err
		}
		// A payment method that this customer may not use must not cost the products.
		if _, err := c.Batch(batch.As(customer)).Post("baskets", struct{}{}, &to).Send(ctx); err != nil {
			return err
		}
	}
	return mergeBasket(ctx, c, customer, from, to)
}

// basketOf returns nil for a shopper who has no basket.
func basketOf(ctx context.Context, c *batch.Client, who *Session) (*openBasket, error) {
	var list struct {
		Baskets []*openBasket `json:"baskets"`
	}
	_, err := c.Batch(batch.As(who)).Get(batch.Path("customers", who.CustomerID(), "baskets"), &list).Send(ctx)
	for _, b := range list.Baskets {
		if b != nil && !b.Temporary {
			return b, err
		}
	}
	return nil, err
}

// mergeBasket adds the products and coupons that one basket has and the other
// lacks. The calls go one after another, since they change the same basket.
func mergeBasket(ctx context.Context, c *batch.Client, customer *Session, from, to *openBasket) error {
	var failures []error
	add := func(list string, body any) {
		_, err := c.Batch(batch.As(customer)).Post(batch.Path("baskets", to.ID, list), body, nil).Send(ctx)
		failures = append(failures, err)
	}
	if lines := missingLines(from.Lines, to.Lines); len(lines) > 0 {
		add("items", lines)
	}
	for _, coupon := range from.Coupons {
		if !slices.Contains(to.Coupons, coupon) {
			add("coupons", coupon)
		}
	}
	if len(from.Certificates) > 0 {
		failures = append(failures, errors.New("gift certificates are not added to a basket that exists already"))
	}
	return errors.Join(failures...)
}

// basketLine is a product item, as it would be ordered again.
type basketLine struct {
	Product   string  `json:"product_id"`
	Quantity  float64 `json:"quantity"`
	Inventory string  `json:"inventory_id,omitempty"`
	Options   []struct {
		ID    string `json:"option_id"`
		Value string `json:"option_value_id"`
	} `json:"option_items,omitempty"`
	Bonus bool `json:"bonus_product_line_item,omitempty"`

	custom map[string]json.RawMessage
}

// knownMembers is a basketLine without its methods.
type knownMembers basketLine

func (l *basketLine) UnmarshalJSON(text []byte) error {
	err := errors.Join(json.Unmarshal(text, (*knownMembers)(l)), json.Unmarshal(text, &l.custom))
	maps.DeleteFunc(l.custom, func(name string, _ json.RawMessage) bool { return !strings.HasPrefix(name, "c_") })
	return err
}

func (l basketLine) MarshalJSON() ([]byte, error) {
	known, err := json.Marshal(knownMembers(l))
	members := map[string]json.RawMessage{}
	maps.Copy(members, l.custom)
	if err := errors.Join(err, json.Unmarshal(known, &members)); err != nil {
		return nil, err
	}
	return json.Marshal(members)
}

// missingLines returns what must be added to have, so that it holds at least as
// much of each product as want. Doing that twice adds nothing more. Bonus products
// are left to the promotions that grant them.
func missingLines(want, have []basketLine) (missing []basketLine) {
	key := func(l basketLine) string { return fmt.Sprintf("%q %q %q", l.Product, l.Inventory, l.Options) }
	held := map[string]float64{}
	for _, l := range have {
		if !l.Bonus {
			held[key(l)] += l.Quantity
		}
	}
	for _, l := range want {
		if l.Bonus {
			continue
		}
		covered := min(l.Quantity, held[key(l)])
		held[key(l)] -= covered
		// The rounding removes what a subtraction of fractions leaves behind.
		if l.Quantity = math.Round((l.Quantity-covered)*1e6) / 1e6; l.Quantity > 0 {
			missing = append(missing, l)
		}
	}
	return missing
}
