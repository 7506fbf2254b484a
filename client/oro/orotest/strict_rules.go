package orotest

import (
	"cmp"
	"encoding/json"
	"maps"
	"net/http"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// This file has the rules about a record as a whole, and about those beside it.

// strictProblems judges a resource that has been located.
func (tx *transaction) strictProblems(r *resource) []Problem {
	if r.Type == "translations" && !r.exists {
		// Creating one sets the text of a message that exists.
		r.realID = tx.keys(r.Type, translationKey)[translationKey.of(tx.merged(r))]
		r.exists = r.realID != ""
		if !r.exists {
			return []Problem{{Status: http.StatusNotFound, Title: "not found http exception", Detail: "There is no such message."}}
		}
	}
	if problems := tx.checkFields(r); problems != nil {
		return problems
	}
	e := tx.merged(r)
	if rule := typeRules[r.Type]; rule != nil {
		if p := rule(tx, e); p != (Problem{}) {
			return []Problem{p}
		}
	}
	return tx.checkUnique(r, e)
}

// merged returns the record as it would be stored, with labels still in its links.
func (tx *transaction) merged(r *resource) *entity {
	e := &entity{reference: reference{r.Type, r.realID}, Attributes: rawObject{}, Relationships: map[string]linkage{}}
	if old := tx.view.entity(e.reference); r.exists && old != nil {
		maps.Copy(e.Attributes, old.Attributes)
		maps.Copy(e.Relationships, old.Relationships)
	}
	attributes, links := tx.written(r)
	maps.Copy(e.Attributes, attributes)
	for name, data := range links {
		e.Relationships[name] = linkage{Data: data}
		if target := e.target(name); tx.bySKU && target.Type == "products" && tx.stored(target) != nil {
			e.Relationships[name] = linkage{Data: encode(tx.stored(target).reference)}
		}
	}
	return e
}

var typeRules = map[string]func(*transaction, *entity) Problem{
	"contacts":        (*transaction).checkContact,
	"products":        (*transaction).checkProduct,
	"productprices":   (*transaction).checkPrice,
	"inventorylevels": (*transaction).checkStock,
}

func (*transaction) checkContact(e *entity) Problem {
	isSet := func(name string) bool { return e.text(name) != "" && e.text(name) != "[]" }
	if !slices.ContainsFunc([]string{"firstName", "lastName", "primaryEmail", "emails", "primaryPhone", "phones"}, isSet) {
		return Problem{Title: "has contact information constraint", Detail: "A contact needs a name, an email address or a telephone number."}
	}
	return Problem{}
}

// skuText is Oro's default: oro_product.sku.regex_pattern, and the length in the
// validation.yml of its ProductBundle.
var skuText = regexp.MustCompile(`^[-_a-zA-Z0-9]{3,}$`)

func (tx *transaction) checkProduct(e *entity) Problem {
	if sku, isSet := e.Attributes["sku"]; isSet && !skuText.MatchString(textOf(sku)) {
		return Problem{Title: "sku regex constraint", Detail: "A SKU has three or more letters, digits, hyphens and underscores.", Pointer: "/attributes/sku"}
	}
	if status := e.text("status"); status != "" && status != "enabled" && status != "disabled" {
		return Problem{Title: "choice constraint", Detail: "The status is enabled or disabled.", Pointer: "/attributes/status"}
	}
	units := tx.unitsOf(e)
	if len(slices.Compact(slices.Clone(units))) < len(units) {
		return Problem{Title: "unique entity constraint", Detail: "The product has one unit twice.", Pointer: "/relationships/unitPrecisions/data"}
	}
	return Problem{}
}

// unitsOf returns the unit of each of a product's precisions, sorted.
func (tx *transaction) unitsOf(product *entity) (units []string) {
	precisions, _ := product.Relationships["unitPrecisions"].targets()
	if primary := product.target("primaryUnitPrecision"); !slices.Contains(precisions, primary) {
		precisions = append(precisions, primary)
	}
	for _, target := range precisions {
		var unit reference
		if stored := tx.stored(target); stored != nil {
			unit = stored.target("unit")
		}
		if item := tx.labels[target]; item != nil {
			_ = json.Unmarshal(item.links["unit"], &unit) // an item that names no unit keeps the stored one
		}
		if unit.ID != "" {
			units = append(units, unit.ID)
		}
	}
	slices.Sort(units)
	return units
}

func (tx *transaction) checkPrice(e *entity) Problem {
	var currencies, units []string
	if list := tx.view.entity(e.target("priceList")); list != nil {
		_ = json.Unmarshal(list.Attributes["priceListCurrencies"], &currencies) // a list that a test stored may have none
	}
	if product := tx.view.entity(e.target("product")); product != nil {
		units = tx.unitsOf(product)
	}
	value, _ := strconv.ParseFloat(e.text("value"), 64)
	switch {
	case value < 0:
		return Problem{Title: "range constraint", Detail: "A price is 0 or more.", Pointer: "/attributes/value"}
	case currencies != nil && !slices.Contains(currencies, e.text("currency")):
		return Problem{Title: "product price currency constraint", Detail: "The price list does not have this currency.", Pointer: "/attributes/currency"}
	case units != nil && !slices.Contains(units, e.target("unit").ID):
		return Problem{Title: "product price allowed units constraint", Detail: "The product does not have this unit.", Pointer: "/relationships/unit/data"}
	case value >= 1e15: // the column has 19 digits, of which 4 are decimals
		return Problem{Status: http.StatusInternalServerError, Title: databaseError}
	}
	return Problem{}
}

var stockText = regexp.MustCompile(`^(-?\d{1,10}(\.\d{1,10})?)?$`)

func (*transaction) checkStock(e *entity) Problem {
	if !stockText.MatchString(e.text("quantity")) {
		return Problem{Title: "type constraint", Detail: "A stock has at most ten digits on each side of the point.", Pointer: "/attributes/quantity"}
	}
	return Problem{}
}

// uniqueKey is fields that no two records of a type may share.
type uniqueKey struct {
	fields      string // parted by spaces
	ignoresCase bool
	// storedOnly means that the database does not hold to it, so that two records of one
	// chunk both pass.
	storedOnly bool
	conflict   bool // the error is a 409
}

var uniqueKeys = map[string][]uniqueKey{
	"products":                         {{fields: "sku", ignoresCase: true}},
	"orders":                           {{fields: "identifier"}, {fields: "uuid"}},
	"productprices":                    {{fields: "priceList product unit quantity currency"}},
	"customerusers":                    {{fields: "email", storedOnly: true}},
	"productvisibilities":              {{fields: "product", conflict: true}},
	"customerproductvisibilities":      {{fields: "product customer", conflict: true}},
	"customergroupproductvisibilities": {{fields: "product customerGroup", conflict: true}},
}

var translationKey = uniqueKey{fields: "domain key languageCode"}

// of returns a record's values of the key, or "" if it lacks one.
func (k uniqueKey) of(e *entity) string {
	if known, ok := e.keys[k]; ok {
		return known
	}
	var values []string
	for name := range strings.FieldsSeq(k.fields) {
		values = append(values, cmp.Or(normal(e.text(name), name == "quantity"), e.target(name).ID))
	}
	text := strings.Join(values, "\x00")
	if slices.Contains(values, "") {
		text = ""
	}
	if k.ignoresCase {
		text = strings.ToUpper(text)
	}
	if e.keys == nil {
		e.keys = map[uniqueKey]string{}
	}
	e.keys[k] = text
	return text
}

// keys returns the ids of a type's stored records, by their values of a key.
func (tx *transaction) keys(typ string, k uniqueKey) map[string]string {
	name := typ + " " + k.fields
	if tx.storedKeys[name] == nil {
		ids := map[string]string{}
		for _, e := range tx.view.all(typ) {
			ids[k.of(e)] = e.ID
		}
		delete(ids, "")
		tx.storedKeys[name] = ids
	}
	return tx.storedKeys[name]
}

func (tx *transaction) checkUnique(r *resource, e *entity) []Problem {
	for _, k := range uniqueKeys[r.Type] {
		values := k.of(e)
		owner, stored := tx.keys(r.Type, k)[values]
		earlier := tx.stagedKeys[r.Type+" "+k.fields+" "+values]
		inChunk := earlier != nil && !k.storedOnly && (!r.exists || earlier.realID != r.realID)
		inStore := stored && owner != r.realID
		if values == "" || !inChunk && !inStore {
			continue
		}
		r.failsAtFlush = !inStore
		p := Problem{Title: "unique entity constraint", Detail: "Another record has the same " + strings.ReplaceAll(k.fields, " ", ", ") + "."}
		if k.conflict {
			p.Status = http.StatusConflict
			p.Title = "conflict constraint"
		} else if !strings.Contains(k.fields, " ") {
			p.Pointer = "/attributes/" + k.fields
		}
		return []Problem{p}
	}
	return nil
}

// claimKeys notes the keys of a resource that is going to be written.
func (tx *transaction) claimKeys(r *resource) {
	for _, k := range uniqueKeys[r.Type] {
		tx.stagedKeys[r.Type+" "+k.fields+" "+k.of(tx.merged(r))] = r
	}
}

// changesEmailBody reports whether a record fails a check at flush, with no error.
func (tx *transaction) changesEmailBody(r *resource) bool {
	if r.Type != "emails" || !r.exists || r.attributes["body"] == nil {
		return false
	}
	var stored, sent struct{ Content string }
	_ = json.Unmarshal(tx.view.entity(reference{r.Type, r.realID}).Attributes["body"], &stored) // no body reads as an empty one
	_ = json.Unmarshal(r.attributes["body"], &sent)
	return stored.Content != "" && stored != sent
}
