package main

import (
	"encoding/json"
	"errors"

	"github.com/onecall/onecall/batch/fake"
)

type fakeProduct struct {
	id, name, category string
	price              json.Number
	stock              int
	description        string
}

var fakeProducts = []fakeProduct{
	{"trail-jacket", "Trail Jacket", "outerwear", "129.95", 12, "Keeps the wind out, and packs into its own pocket."},
	{"rain-shell", "Rain Shell", "outerwear", "89.00", 4, "Taped seams, and a hood that fits over a helmet."},
	{"wool-beanie", "Wool Beanie", "accessories", "24.50", 40, "Merino, knitted double over the ears."},
	{"wool-socks", "Wool Trail Socks", "accessories", "14.90", 75, "Padded at the heel and the toe."},
	{"trail-shoes", "Trail Shoes", "footwear", "109.00", 9, "A deep tread for mud and loose stone."},
	{"camp-sandals", "Camp Sandals", "footwear", "39.50", 21, "Light enough to hang from a pack."},
}

// seed stocks the shop with everything but the offer, so that one section fails.
func seed(store *fake.Store) error {
	var errs []error
	for _, p := range fakeProducts {
		errs = append(errs, store.Set("products/"+p.id, p.document()))
		errs = append(errs, store.Set("products/"+p.id+"/recommendations", p.recommendations()))
	}
	for path, doc := range map[string]string{
		"categories/outerwear":   `{"name": "Outerwear", "description": "Jackets and shells for every season."}`,
		"categories/accessories": `{"name": "Accessories", "description": "Small things that keep you warm."}`,
		"categories/footwear":    `{"name": "Footwear", "description": "For the way up, and for the evening."}`,
		"content/returns":        `{"name": "Free returns", "description": "Send it back within 30 days."}`,
	} {
		errs = append(errs, store.Set(path, json.RawMessage(doc)))
	}
	return errors.Join(errs...)
}

func (p fakeProduct) document() map[string]any {
	return map[string]any{
		"id": p.id, "name": p.name, "short_description": p.description, "primary_category_id": p.category,
		"price": p.price, "currency": "EUR", "inventory": map[string]any{"ats": p.stock, "orderable": p.stock > 0},
	}
}

// recommendations names the products of the other categories.
func (p fakeProduct) recommendations() map[string]any {
	var list []map[string]string
	for _, other := range fakeProducts {
		if other.category != p.category {
			list = append(list, map[string]string{"recommended_item_id": other.id, "name": other.name})
		}
	}
	return map[string]any{"id": p.id, "recommendations": list}
}
