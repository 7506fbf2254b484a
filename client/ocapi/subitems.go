package ocapi

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"
)

// subItems are the options and the bundled products of an item. Each may have its own.
type subItems struct {
	Options []subItem `json:"option_items"`
	Bundled []subItem `json:"bundled_product_items"`
}

// subItem is an option or a bundled product.
type subItem struct {
	subItems
	Option   string  `json:"option_id"`
	Value    string  `json:"option_value_id"`
	Product  string  `json:"product_id"`
	Quantity float64 `json:"quantity"`

	custom map[string]any
}

func (s *subItem) UnmarshalJSON(text []byte) error {
	type membersOnly subItem
	if err := json.Unmarshal(text, (*membersOnly)(s)); err != nil {
		return err
	}
	custom, err := customAttributes(text)
	s.custom = custom
	return err
}

// customAttributes returns those that an item has set, with their numbers as written.
func customAttributes(item []byte) (map[string]any, error) {
	var custom map[string]any
	decoder := json.NewDecoder(bytes.NewReader(item))
	decoder.UseNumber()
	if err := decoder.Decode(&custom); err != nil {
		return nil, err
	}
	maps.DeleteFunc(custom, func(name string, value any) bool { return !strings.HasPrefix(name, "c_") || value == nil })
	return custom, nil
}

// addTo puts the sub-items into the body that orders their item again.
func (s subItems) addTo(item map[string]any) {
	var options, bundled []map[string]any
	for _, option := range s.Options {
		options = append(options, option.fill(map[string]any{"option_id": option.Option, "option_value_id": option.Value}))
	}
	for _, product := range s.Bundled {
		bundled = append(bundled, product.fill(map[string]any{"product_id": product.Product, "quantity": product.Quantity}))
	}
	if options != nil {
		item["option_items"] = options
	}
	if bundled != nil {
		item["bundled_product_items"] = bundled
	}
}

func (s subItem) fill(item map[string]any) map[string]any {
	maps.Copy(item, s.custom)
	s.addTo(item)
	return item
}

// optionValues returns the value of each of the item's own options.
func (s subItems) optionValues() map[string]string {
	values := map[string]string{}
	for _, option := range s.Options {
		values[option.Option] = option.Value
	}
	return values
}

// subItemDetails is what a shopper has set on a line's sub-items, at any depth. Each
// entry begins with the place of its sub-item.
type subItemDetails struct {
	choices    []string // option values and bundled products
	attributes []string
}

func (d *subItemDetails) collect(parent string, s subItems) error {
	// A bundle has an order, and options have none.
	options := slices.SortedFunc(slices.Values(s.Options), func(a, b subItem) int { return cmp.Compare(a.Option, b.Option) })
	for _, option := range options {
		if err := d.add(fmt.Sprintf("%s/%q", parent, option.Option), option.Value, option); err != nil {
			return err
		}
	}
	for i, product := range s.Bundled {
		if err := d.add(fmt.Sprintf("%s/%d", parent, i), product.Product, product); err != nil {
			return err
		}
	}
	return nil
}

func (d *subItemDetails) add(place, choice string, item subItem) error {
	d.choices = append(d.choices, fmt.Sprintf("%s=%q", place, choice))
	for _, name := range slices.Sorted(maps.Keys(item.custom)) {
		value, err := json.Marshal(item.custom[name])
		if err != nil {
			return err
		}
		d.attributes = append(d.attributes, fmt.Sprintf("%s.%q=%s", place, name, value))
	}
	return d.collect(place, item.subItems)
}

func (d subItemDetails) equal(other subItemDetails) bool {
	return slices.Equal(d.choices, other.choices) && slices.Equal(d.attributes, other.attributes)
}

// hasAttributesOf reports whether d has each attribute that other has.
func (d subItemDetails) hasAttributesOf(other subItemDetails) bool {
	return !slices.ContainsFunc(other.attributes, func(a string) bool { return !slices.Contains(d.attributes, a) })
}
