package main

import (
	"context"
	"errors"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/gen/ocapishop"
	"github.com/onecall/onecall/scalar"
)

// basket returns the visitor's basket, or an empty one that has no id.
func basket(ctx context.Context, v *visit) (ocapishop.Basket, error) {
	if v.session == nil {
		return ocapishop.Basket{}, nil
	}
	list, err := call(ctx, v, ocapishop.ListCustomerBaskets(v.session.CustomerID(), nil))
	if err != nil || len(list.Baskets) == 0 {
		return ocapishop.Basket{}, err
	}
	return list.Baskets[0], nil
}

// addToBasket makes a guest of a visitor who was only looking.
func addToBasket(ctx context.Context, v *visit) error {
	b, err := basket(ctx, v)
	if v.session == nil {
		v.session, err = v.shoppers.Guest(ctx)
	}
	if err != nil {
		return err
	}
	items := []ocapishop.ProductItemInput{{ProductID: new(v.request.PostFormValue("product")), Quantity: new(scalar.DecimalFromInt(1))}}
	if b.BasketID == nil {
		_, err = call(ctx, v, ocapishop.CreateBasket(ocapishop.BasketInput{Currency: new("EUR"), ProductItems: items}, nil))
	} else {
		_, err = call(ctx, v, ocapishop.CreateBasketItems(*b.BasketID, items, nil))
	}
	return err
}

func removeFromBasket(ctx context.Context, v *visit) error {
	b, err := basket(ctx, v)
	if b.BasketID != nil {
		_, err = call(ctx, v, ocapishop.DeleteBasketItem(*b.BasketID, v.request.PostFormValue("item"), nil))
	}
	return err
}

var errRefused = errors.New("wrong login or password")

// logIn replaces the visitor's session with a customer's, which gets the basket.
func logIn(ctx context.Context, v *visit) error {
	customer, err := v.shoppers.Login(ctx, v.session, v.request.PostFormValue("login"), v.request.PostFormValue("password"))
	switch {
	case customer != nil:
		v.session = customer
	case errors.Is(err, batch.ErrUnauthorized), errors.Is(err, batch.ErrInvalid):
		return errRefused
	}
	return err
}

func logOut(ctx context.Context, v *visit) error {
	session := v.session
	v.session = nil
	return session.Logout(ctx)
}
