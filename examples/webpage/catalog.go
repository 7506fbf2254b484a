package main

import (
	"encoding/json"
	"errors"

	"github.com/onecall/onecall/batch/fake"
)

// seed stocks the shop with everything but the offer.
func seed(store *fake.Store) (err error) {
	for _, p := range []struct {
		id, name, category string
		price              json.Number
		stock              int
	}{
		{"trail-jacket", "Trail Jacket", "outerwear", "129.95", 12},
		{"rain-shell", "Rain Shell", "outerwear", "89.00", 4},
		{"wool-beanie", "Wool Beanie", "accessories", "24.50", 40},
		{"wool-socks", "Wool Trail Socks", "accessories", "14.90", 75},
		{"trail-shoes", "Trail Shoes", "footwear", "109.00", 9},
		{"camp-sandals", "Camp Sandals", "footwear", "39.50", 21},
	} {
		err = errors.Join(err, store.Set("products/"+p.id, map[string]any{
			"id": p.id, "name": p.name, "primary_category_id": p.category, "price": p.price, "currency": "EUR",
			"inventory": map[string]int{"ats": p.stock},
		}))
	}
	for path, doc := range map[string]string{
		"categories/outerwear":   `{"name": "Outerwear", "description": "Jackets and shells for every season."}`,
		"categories/accessories": `{"name": "Accessories", "description": "Small things that keep you warm."}`,
		"categories/footwear":    `{"name": "Footwear", "description": "For the way up, and for the evening."}`,
		"content/returns":        `{"name": "Free returns", "description": "Send it back within 30 days."}`,
	} {
		err = errors.Join(err, store.Set(path, json.RawMessage(doc)))
	}
	return err
}
