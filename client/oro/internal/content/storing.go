package content

import (
	"math/big"
	"strings"
	"time"
	"unicode"

	"github.com/go-json-experiment/json/jsontext"

	"github.com/onecall/onecall/client/internal/gen/oroapitypes"
	"github.com/onecall/onecall/client/oro/internal/jsonapi"
)

// storing returns the text that Oro stores for one that it is sent.
type storing func(text string) string

// fieldKind is how Oro stores a field that it does more to than trim.
type fieldKind int

const (
	money   fieldKind = iota + 1 // a number, rounded to four decimals
	number                       // a number that comes back in its shortest form
	instant                      // a time, for which a day means its start in UTC
	setting                      // text, in which a flag becomes 1 or 0
)

// fieldKinds is by type and field. Each kind was seen on 6.0.8, and the fields of
// money are the columns of that type in Oro's entities.
var fieldKinds = map[[2]string]fieldKind{
	{"productprices", "value"}:                   money,
	{"priceattributeproductprices", "value"}:     money,
	{"orderlineitems", "value"}:                  money,
	{"orderlineitems", "shippingEstimateAmount"}: money,
	{"orderproductkititemlineitems", "value"}:    money,
	{"orderdiscounts", "amount"}:                 money,
	{"orders", "estimatedShippingCostAmount"}:    money,
	{"orders", "overriddenShippingCostAmount"}:   money,
	{"opportunities", "budgetAmountValue"}:       money,
	{"opportunities", "closeRevenueValue"}:       money,
	{"productprices", "quantity"}:                number,
	{"inventorylevels", "quantity"}:              number,
	{"products", "availability_date"}:            instant,
	{"entityfieldfallbackvalues", "scalarValue"}: setting,
}

func isNumeric(typ, field string) bool {
	kind := fieldKinds[[2]string{typ, field}]
	return kind == money || kind == number
}

// isText reports whether a field is known to hold plain text. An installation's own is not.
func isText(typ, field string) bool {
	t := oroapitypes.All[typ]
	return t != nil && t.Fields[field].Kind == "string"
}

func storingOf(typ, field string) storing {
	kind := fieldKinds[[2]string{typ, field}]
	return func(text string) string {
		text = Trim(text)
		switch {
		case kind == money && plainNumber.MatchString(text):
			exact, _ := new(big.Rat).SetString(text)
			return exact.FloatString(4)
		case kind == instant && len(text) == len(time.DateOnly):
			return text + "T00:00:00Z"
		case kind == setting && text == "true":
			return "1"
		case kind == setting && text == "false":
			return "0"
		}
		return text
	}
}

func unchanged(text string) string { return text }

// Trim removes what Oro's forms remove from both ends of a text: spaces of any
// kind, and characters that do not print.
func Trim(text string) string {
	return strings.TrimFunc(text, func(r rune) bool { return unicode.In(r, unicode.Z, unicode.Cc, unicode.Cf) })
}

// KeyText returns [jsonapi.Resource.Key] in a form that is the same for the values
// which a database may take for one key. Unlike [Canonical], it keeps the texts
// "1.1" and "1.10" apart.
func KeyText(r *jsonapi.Resource, field string) string {
	raw := r.Field(field)
	if jsontext.Value(raw).Kind() == '0' || isNumeric(r.Type, field) {
		return canonical(raw, storingOf(r.Type, field))
	}
	return strings.ToLower(Trim(r.Key(field)))
}

// LooseKeyText is [KeyText] that is the same too for all spellings of a number or a
// time. [OnlyResemblesIn] tells whether a match by it is a true one.
func LooseKeyText(r *jsonapi.Resource, field string) string {
	if jsontext.Value(r.Field(field)).Kind() == '0' {
		return KeyText(r, field)
	}
	return strings.ToLower(CanonicalText(storingOf(r.Type, field)(r.Key(field))))
}
