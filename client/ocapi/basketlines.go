package ocapi

import (
	"cmp"
	"encoding/json"
	"maps"
	"math"
	"slices"

	"github.com/onecall/onecall/scalar"
)

// The values of MissingLine.Kind.
const (
	productKind     = "product"
	couponKind      = "coupon"
	certificateKind = "gift_certificate"
)

// basket is what copying needs to know of one.
type basket struct {
	id        string
	state     string
	currency  string
	temporary bool
	lines     []basketLine
}

// basketLine is a product item, a coupon or a gift certificate.
type basketLine struct {
	position int // in its basket
	kind     string
	document json.RawMessage
	members  lineMembers
	custom   map[string]any
	quantity float64
	// goods is equal for lines that order the same thing, by what the vendor
	// documents that it takes when a line is added.
	goods   string
	details subItemDetails
}

// lineMembers are those of all three kinds of line.
type lineMembers struct {
	subItems
	ItemID    string  `json:"item_id"`
	Product   string  `json:"product_id"`
	Name      string  `json:"product_name"`
	Quantity  float64 `json:"quantity"`
	Inventory string  `json:"inventory_id"`
	Bonus     bool    `json:"bonus_product_line_item"`
	// BonusChoice is set on a bonus product that the shopper picked.
	BonusChoice string `json:"bonus_discount_line_item_id"`

	// The vendor does not say that it takes these when a line is added. Nor does it
	// say so of bundled products, or of a sub-item's custom attributes.
	Gift        bool   `json:"gift"`
	GiftMessage string `json:"gift_message"`

	Code string `json:"code"`

	Amount         float64 `json:"amount"`
	RecipientEmail string  `json:"recipient_email"`
	RecipientName  string  `json:"recipient_name"`
	SenderName     string  `json:"sender_name"`
	Message        string  `json:"message"`
}

func (b *basket) UnmarshalJSON(text []byte) error {
	var doc struct {
		ID           string            `json:"basket_id"`
		State        string            `json:"_resource_state"`
		Currency     string            `json:"currency"`
		Temporary    bool              `json:"temporary_basket"`
		Products     []json.RawMessage `json:"product_items"`
		Coupons      []json.RawMessage `json:"coupon_items"`
		Certificates []json.RawMessage `json:"gift_certificate_items"`
	}
	if err := json.Unmarshal(text, &doc); err != nil {
		return err
	}
	*b = basket{id: doc.ID, state: doc.State, currency: doc.Currency, temporary: doc.Temporary}
	lists := map[string][]json.RawMessage{productKind: doc.Products, couponKind: doc.Coupons, certificateKind: doc.Certificates}
	for _, kind := range []string{productKind, couponKind, certificateKind} {
		for _, document := range lists[kind] {
			line, err := parseLine(kind, document)
			if err != nil {
				return err
			}
			// A promotion grants such a product by itself, to whoever qualifies.
			granted := line.members.Bonus && line.members.BonusChoice == ""
			if !granted {
				line.position = len(b.lines)
				b.lines = append(b.lines, line)
			}
		}
	}
	return nil
}

// linesOf counts the lines that order a product.
func (b *basket) linesOf(product string) int {
	count := 0
	for _, line := range b.lines {
		if line.members.Product == product {
			count++
		}
	}
	return count
}

func parseLine(kind string, document json.RawMessage) (basketLine, error) {
	line := basketLine{kind: kind, document: document, quantity: 1}
	if err := json.Unmarshal(document, &line.members); err != nil {
		return line, err
	}
	custom, err := customAttributes(document)
	if err != nil {
		return line, err
	}
	line.custom = custom
	if err := line.details.collect("", line.members.subItems); err != nil {
		return line, err
	}

	m := &line.members
	var identity []any
	switch kind {
	case productKind:
		line.quantity = m.Quantity
		identity = []any{m.Product, m.Inventory, m.Bonus, m.optionValues(), line.custom}
	case couponKind:
		identity = []any{m.Code}
	case certificateKind:
		identity = []any{m.Amount, m.RecipientEmail, m.RecipientName, m.SenderName, m.Message, line.custom}
	}
	goods, err := json.Marshal(identity) // which spells equal values alike, and sorts members
	line.goods = kind + string(goods)
	return line, err
}

// canBeAdded is false for a gift certificate, and for a chosen bonus product, which
// belongs to a discount of the guest's basket.
func (l basketLine) canBeAdded() bool { return l.kind != certificateKind && !l.members.Bonus }

// productItem returns the line as it is ordered again.
func (l basketLine) productItem() map[string]any {
	m := l.members
	item := map[string]any{"product_id": m.Product, "quantity": l.quantity}
	maps.Copy(item, l.custom)
	if m.Inventory != "" {
		item["inventory_id"] = m.Inventory
	}
	if m.Gift {
		item["gift"] = true
	}
	if m.GiftMessage != "" {
		item["gift_message"] = m.GiftMessage
	}
	m.addTo(item)
	return item
}

func (l basketLine) missing(why error) MissingLine {
	quantity, _ := scalar.DecimalFromFloat(l.quantity) // it came from JSON, so it is finite
	return MissingLine{
		Kind: l.kind, ID: cmp.Or(l.members.Product, l.members.Code), Name: l.members.Name,
		Quantity: quantity, Document: l.document, Err: why,
	}
}

// sameItem reports whether other is this line of a basket, seen at another time.
func (l basketLine) sameItem(other basketLine) bool {
	return l.members.ItemID != "" && l.members.ItemID == other.members.ItemID
}

// sameLine reports whether held is wanted in all but its quantity.
func sameLine(wanted, held basketLine) bool {
	return wanted.goods == held.goods && sameGift(wanted.members, held.members) && wanted.details.equal(held.details)
}

// mayBeCopy reports whether held is what an instance would make of wanted, if it
// took no more than the vendor documents. To add wanted beside it would then add
// the product anew at every login.
func mayBeCopy(wanted, held basketLine) bool {
	giftFits := sameGift(wanted.members, held.members) || sameGift(lineMembers{}, held.members)
	return wanted.goods == held.goods && giftFits && wanted.details.hasAttributesOf(held.details)
}

func sameGift(a, b lineMembers) bool { return a.Gift == b.Gift && a.GiftMessage == b.GiftMessage }

// shortfall returns what must be added to have, so that it holds at least as much
// of each line as want. A held line counts once, for the first test that it passes.
func shortfall(want, have []basketLine, tests ...func(wanted, held basketLine) bool) []basketLine {
	want = slices.Clone(want)
	have = slices.Clone(have)
	for _, counts := range tests {
		for i := range want {
			for j := range have {
				if counts(want[i], have[j]) {
					covered := min(want[i].quantity, have[j].quantity)
					want[i].quantity = rounded(want[i].quantity - covered)
					have[j].quantity = rounded(have[j].quantity - covered)
				}
			}
		}
	}
	return slices.DeleteFunc(want, func(l basketLine) bool { return l.quantity <= 0 })
}

// rounded removes what arithmetic on fractions leaves behind.
func rounded(quantity float64) float64 { return math.Round(quantity*1e6) / 1e6 }
