package main

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"slices"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/gen/ocapishop"
	"github.com/onecall/onecall/scalar"
)

// formAttribute holds the id of the form that added a line. A real instance needs it
// defined, as a custom attribute of ProductLineItem.
const formAttribute = "c_formId"

// addAttempts is enough for that many tabs and clicks at once, since one of them wins each round.
const addAttempts = 10

// readBasket returns the shopper's basket, or an empty one that has no id. It is never
// cached, since another server may have changed it.
func (s *storefront) readBasket(ctx context.Context, shopper *ocapi.Session) (ocapishop.Basket, error) {
	if shopper == nil {
		return ocapishop.Basket{}, nil
	}
	op := ocapishop.ListCustomerBaskets(shopper.CustomerID(), nil)
	list, err := batch.Do(ctx, s.api, op.With(batch.As(shopper), batch.Within(readTimeout)))
	if err != nil || len(list.Baskets) == 0 {
		return ocapishop.Basket{}, err
	}
	return list.Baskets[0], nil
}

// addToBasket makes a guest of a visitor who was only looking.
func addToBasket(ctx context.Context, v *visit) error {
	if v.session == nil {
		guest, err := v.shoppers.Guest(ctx)
		if err != nil {
			return err
		}
		v.session = guest
	}
	line := ocapishop.ProductItemInput{ProductID: new(v.request.PostFormValue("product")), Quantity: new(scalar.DecimalFromInt(1))}
	formID := cmp.Or(v.request.PostFormValue("form"), rand.Text())
	if err := line.Custom.Set(formAttribute, formID); err != nil {
		return err
	}
	err := v.addOnce(ctx, line)
	if notForSale(err) {
		v.notice = noticeNotForSale
		return nil
	}
	return err
}

// addOnce adds a line, unless the basket has one from the same form. The two requests of
// a double click may both find none. The shop then refuses the slower write, and we look again.
func (v *visit) addOnce(ctx context.Context, line ocapishop.ProductItemInput) error {
	sameForm := func(held ocapishop.ProductItem) bool {
		return slices.Equal(held.Custom[formAttribute], line.Custom[formAttribute])
	}
	for range addAttempts {
		basket, err := v.readBasket(ctx, v.session)
		if err != nil {
			return err
		}
		if slices.ContainsFunc(basket.ProductItems, sameForm) {
			return nil
		}
		_, err = batch.Do(ctx, v.api, addIfUnchanged(basket, line).With(batch.As(v.session)))
		if !basketChanged(err) {
			return err
		}
	}
	return errors.New("the basket keeps changing")
}

// addIfUnchanged returns a write that fails if the basket is no longer as it was read.
func addIfUnchanged(basket ocapishop.Basket, line ocapishop.ProductItemInput) batch.Op[ocapishop.Basket] {
	lines := []ocapishop.ProductItemInput{line}
	if basket.BasketID == nil {
		// A shopper can have only one.
		return ocapishop.CreateBasket(ocapishop.BasketInput{Currency: new("EUR"), ProductItems: lines}, nil)
	}
	return ocapishop.CreateBasketItems(*basket.BasketID, lines, nil).With(batch.Header("x-dw-resource-state", basket.GetResourceState()))
}

// joinBaskets moves into the visitor's basket what other tabs have added as other guests.
// After a failure that may pass, a guest is kept for the next request.
func (v *visit) joinBaskets(ctx context.Context) {
	var remaining []*ocapi.Session
	for _, guest := range v.otherGuests {
		basket, err := v.readBasket(ctx, guest)
		if errors.Is(err, ocapi.ErrSessionExpired) {
			continue // its basket has gone with it
		}
		if err == nil {
			err = v.addAll(ctx, basket.ProductItems)
		}
		if failed(err) {
			remaining = append(remaining, guest)
		}
	}
	v.otherGuests = remaining
}

func (v *visit) addAll(ctx context.Context, lines []ocapishop.ProductItem) error {
	for _, line := range lines {
		err := v.addOnce(ctx, ocapishop.ProductItemInput{ProductID: line.ProductID, Quantity: line.Quantity, Custom: line.Custom})
		if notForSale(err) {
			v.notice = "Sorry, " + line.GetProductName() + " can no longer be ordered."
		} else if err != nil {
			return err
		}
	}
	return nil
}

func removeFromBasket(ctx context.Context, v *visit) error {
	basket, err := v.readBasket(ctx, v.session)
	if basket.BasketID == nil {
		return err
	}
	op := ocapishop.DeleteBasketItem(*basket.BasketID, v.request.PostFormValue("item"), nil)
	_, err = batch.Do(ctx, v.api, op.With(batch.As(v.session)))
	if errors.Is(err, batch.ErrNotFound) {
		return nil // another tab or click has removed it
	}
	return err
}

func basketChanged(err error) bool {
	return errors.Is(err, batch.ErrConflict) || isFault(err, "CustomerBasketsQuotaExceededException")
}

func notForSale(err error) bool {
	return isFault(err, "ProductItemNotAvailableException") || isFault(err, "InvalidProductItemException")
}

func isFault(err error, faultType string) bool {
	fault, ok := errors.AsType[*ocapi.Fault](err)
	return ok && fault.Type == faultType
}
