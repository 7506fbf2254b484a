package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log"
	"strings"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/ocapi"
)

// logIn replaces the visitor's session with a customer's, which gets the basket.
func logIn(ctx context.Context, v *visit) error {
	customer, err := v.shoppers.Login(ctx, v.session, v.request.PostFormValue("login"), v.request.PostFormValue("password"))
	if customer != nil {
		v.session = customer
	}
	if notKept, ok := errors.AsType[*ocapi.BasketError](err); ok {
		log.Print(err)
		v.notice = describeNotKept(notKept.Missing)
		return nil
	}
	if errors.Is(err, batch.ErrUnauthorized) || errors.Is(err, batch.ErrInvalid) {
		v.notice = noticeWrongLogin
		return nil
	}
	return err
}

func describeNotKept(missing []ocapi.MissingLine) string {
	if len(missing) == 0 {
		return "You are signed in, but we could not bring your basket along."
	}
	var lines []string
	for _, line := range missing {
		lines = append(lines, fmt.Sprintf("%s × %s", line.Quantity, cmp.Or(line.Name, line.ID, "gift certificate")))
	}
	return "You are signed in, but we could not keep these in your basket: " + strings.Join(lines, ", ") + "."
}

// logOut forgets the session even if the shop cannot be told.
func logOut(ctx context.Context, v *visit) error {
	session := v.session
	if session == nil {
		return nil // another tab has signed out
	}
	v.session = nil
	return session.Logout(ctx)
}
