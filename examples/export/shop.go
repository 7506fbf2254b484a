package main

import (
	"errors"

	"github.com/onecall/onecall/client/shoprenter/shoprentertest"
)

type fields = map[string]any

// startShop starts a fake shop with two languages, three statuses and five orders.
func startShop() (*shoprentertest.Server, error) {
	srv := shoprentertest.NewServer()
	var failures error
	add := func(resource string, record fields) (reference fields) {
		id, err := srv.Add(resource, record)
		failures = errors.Join(failures, err)
		return fields{"id": id}
	}

	hungarian, english := add("languages", fields{"code": "hu"}), add("languages", fields{"code": "en"})
	forint := add("currencies", fields{"code": "HUF"})
	status := func(hu, en string) fields {
		status := add("orderStatuses", fields{})
		add("orderStatusDescriptions", fields{"orderStatus": status, "language": hungarian, "name": hu})
		add("orderStatusDescriptions", fields{"orderStatus": status, "language": english, "name": en})
		return status
	}
	pending, shipped, returned := status("Függőben", "Pending"), status("Kiszállítva", "Shipped"), status("Visszaküldve", "Returned")

	for _, o := range []struct {
		placed, email, total string
		status               fields
		skus                 []string
	}{
		{"2026-02-28T23:59:00", "early@example.com", "1990", shipped, []string{"MUG"}},
		{"2026-03-02T09:15:00", "anna@example.com", "12480", shipped, []string{"MUG", "KETTLE"}},
		{"2026-03-11T18:40:00", "bela@example.com", "1990", returned, []string{"MUG"}},
		{"2026-03-20T07:05:00", "abandoned@example.com", "10490", nil, []string{"KETTLE"}},
		{"2026-03-31T23:30:00", "cili@example.com", "10490", pending, []string{"KETTLE"}},
	} {
		order := add("orders", fields{"dateCreated": o.placed, "email": o.email, "total": o.total, "orderStatus": o.status, "currency": forint})
		for _, sku := range o.skus {
			add("orderProducts", fields{"order": order, "sku": sku, "stock1": 1})
		}
	}
	if failures != nil {
		srv.Close()
		return nil, failures
	}
	return srv, nil
}
