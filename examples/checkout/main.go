// Checkout takes a guest from an empty OCAPI basket to an order. It writes, so it
// runs only against the fake.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"os"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/gen/ocapishop"
	"github.com/onecall/onecall/scalar"
)

func main() {
	if err := run(context.Background(), os.Stdout); err != nil {
		log.Fatal(err)
	}
}

func run(ctx context.Context, out io.Writer) error {
	srv, err := openShop()
	if err != nil {
		return err
	}
	defer srv.Close()
	c, err := ocapi.New(ocapi.Config{URL: srv.URL, API: ocapi.Shop("Outdoor"), Auth: ocapi.ShopperGuest(srv.Credentials.ClientID)})
	if err != nil {
		return err
	}
	return checkOut(ctx, c, out)
}

// shipment is the id of the shipment that every basket starts with.
const shipment = "me"

// checkOut makes one change to the basket in each request, because OCAPI may run
// the items of a request in any order, or at once.
func checkOut(ctx context.Context, c *batch.Client, out io.Writer) error {
	basket, err := batch.Do(ctx, c, ocapishop.CreateBasket(ocapishop.BasketInput{
		CustomerInfo: &ocapishop.CustomerInfoInput{Email: new("guest@example.com")},
		ProductItems: []ocapishop.ProductItemInput{
			{ProductID: new("jacket"), Quantity: new(scalar.MustDecimal("1"))},
			{ProductID: new("socks"), Quantity: new(scalar.MustDecimal("3"))},
		},
	}, nil))
	if err != nil {
		return err
	}
	id := basket.GetBasketID()
	for _, line := range basket.ProductItems {
		fmt.Fprintf(out, "%s x %s: %s\n", line.GetQuantity(), line.GetProductName(), line.GetPrice())
	}
	for _, warning := range basket.Flash {
		fmt.Fprintln(out, "still to do:", warning.GetType())
	}

	address := ocapishop.OrderAddressInput{
		LastName: new("Guest"), Address1: new("1 Sample Street"), City: new("Boston"), PostalCode: new("02108"), CountryCode: new("US"),
	}
	_, err = batch.Do(ctx, c, ocapishop.ReplaceBasketShippingAddress(id, shipment, address,
		&ocapishop.ReplaceBasketShippingAddressParams{UseAsBilling: new(true)}))
	if err != nil {
		return err
	}

	// The choices depend on the address. They are only reads, so they share a request.
	var shipping ocapishop.ShippingMethodResult
	var payment ocapishop.PaymentMethodResult
	_, err = c.Batch().Add(
		ocapishop.ListBasketShippingMethods(id, shipment, nil).Into(&shipping),
		ocapishop.ListBasketPaymentMethods(id, nil).Into(&payment),
	).Send(ctx)
	if err != nil {
		return err
	}
	if len(shipping.ApplicableShippingMethods) == 0 || len(payment.ApplicablePaymentMethods) == 0 {
		return errors.New("the shop has no way to deliver this basket, or to be paid for it")
	}

	method := shipping.ApplicableShippingMethods[0]
	basket, err = batch.Do(ctx, c, ocapishop.ReplaceBasketShippingMethod(id, shipment, ocapishop.ShippingMethodInput{ID: method.ID}, nil))
	if err != nil {
		return err
	}
	fmt.Fprintf(out, "%s: %s\n", method.GetName(), basket.GetShippingTotal())

	basket, err = batch.Do(ctx, c, ocapishop.CreateBasketPaymentInstrument(id, ocapishop.PaymentRequest{
		PaymentMethodID: payment.ApplicablePaymentMethods[0].ID,
		Amount:          basket.OrderTotal,
		PaymentCard:     &ocapishop.PaymentCardRequest{CardType: new("Visa"), Number: new(scalar.Secret("4111111111111111"))},
	}, nil))
	if err != nil {
		return err
	}

	order, err := place(ctx, c, basket)
	if err != nil {
		return err
	}
	fmt.Fprintf(out, "order %s is %s: %s, to be paid by card %s\n", order.GetOrderNo(), order.GetStatus(), order.GetOrderTotal(),
		order.PaymentInstruments[0].GetPaymentCard().GetMaskedNumber())
	return nil
}

// place orders the basket as the shopper last saw it, and at most once.
func place(ctx context.Context, c *batch.Client, basket ocapishop.Basket) (ocapishop.Order, error) {
	order, err := batch.Do(ctx, c, ocapishop.CreateOrder(ocapishop.OrderRequest{BasketID: basket.BasketID, ResourceState: basket.ResourceState}, nil))
	if failure, ok := errors.AsType[*batch.ItemError](err); ok && failure.Outcome == batch.Unknown {
		return order, fmt.Errorf("the order may exist, so look for it before asking the shopper to pay again: %w", err)
	}
	return order, err
}
