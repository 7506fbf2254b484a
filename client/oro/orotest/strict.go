package orotest

import (
	"encoding/json"
	"fmt"
	"net/http"
	"regexp"
	"slices"
	"strings"

	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/internal/gen/oroapitypes"
	"github.com/onecall/onecall/client/internal/orotype"
)

// WithStrict makes the server refuse and change what a real one does, for the types
// that package oroapi has models of. The package's comment lists the rules. Unless
// [WithVersion] says otherwise, the server is then 6.0.8, on which they were seen.
//
// The store starts with a few records of a new installation: number 1 of users,
// organizations, businessunits, localizations, attributefamilies, categories and
// pricelists, which is in USD, and the product units and inventory statuses.
func WithStrict() fake.Option {
	return fake.VendorOption(func(s *settings) { s.strict = true })
}

// WithCustomFields tells a server with [WithStrict] of fields that an installation has
// added to a type. They take any value, and have filters. A type that Oro does not have
// is added, with any fields and every action.
func WithCustomFields(typ string, fields ...string) fake.Option {
	return fake.VendorOption(func(s *settings) { s.custom[typ] = append(s.custom[typ], fields...) })
}

// customType describes a type that only [WithCustomFields] names.
var customType = &orotype.Type{Actions: []string{"list", "pages", "get", "create", "update", "batch", "delete"}, TextIDs: true}

// typeNamed returns nil for a type that the server does not have.
func (s *settings) typeNamed(name string) *orotype.Type {
	if t := oroapitypes.All[name]; t != nil {
		return t
	}
	if _, declared := s.custom[name]; declared {
		return customType
	}
	return nil
}

// field returns one of a type that has a model, and whether this server has it.
func (s *settings) field(typ, name string) (orotype.Field, bool) {
	f, known := s.typeNamed(typ).Fields[name]
	return f, known && (!f.Later || s.since(6, 1))
}

func (s *settings) isCustom(typ, field string) bool { return slices.Contains(s.custom[typ], field) }

// hasIntegerIDs reports whether an id of the type that is no integer is refused.
func (v *view) hasIntegerIDs(typ string) bool {
	t := v.set.typeNamed(typ)
	textual := v.bySKU && typ == "products" || slices.Contains(v.set.naturalIDs, typ)
	return v.set.strict && t != nil && !t.TextIDs && !textual
}

var integerText = regexp.MustCompile(`^(0|-?[1-9]\d*)$`)

func notAnInteger(text string) string {
	return fmt.Sprintf("Expected integer value, and not %q.", text)
}

// installed holds the ids of the records that a strict server starts with, by type.
var installed = map[string][]string{
	"users": {"1"}, "organizations": {"1"}, "businessunits": {"1"}, "localizations": {"1"},
	"attributefamilies": {"1"}, "categories": {"1"},
	"productunits":          {"each", "hour", "item", "kg", "piece", "set"},
	"prodinventorystatuses": {"in_stock", "out_of_stock", "discontinued"},
}

func (s *Server) install() {
	for typ, ids := range installed {
		for _, id := range ids {
			s.put(&entity{reference: reference{typ, id}})
		}
	}
	s.put(&entity{reference: reference{"pricelists", "1"}, Attributes: rawObject{
		"name": encode("Default"), "active": encode(true), "priceListCurrencies": encode([]string{"USD"}),
	}})
}

// takes reports whether a type has an action.
func (s *settings) takes(typ, action string) bool {
	if s.strict {
		return s.typeNamed(typ).Takes(action)
	}
	return !slices.Contains(lacking[action], typ)
}

// lacking holds, by action, the types that lack it on a server that is not strict.
var lacking = map[string][]string{
	"batch": {
		"asyncoperations", "categories", "customergroups", "entityfieldfallbackvalues", "files", "localizedfallbackvalues", "orderaddresses",
		"orderlineitems", "productdescriptions", "productnames", "productshippingoptions", "productshortdescriptions",
		"productunitprecisions", "users",
	},
	"list":   {"asyncoperations", "files"},
	"delete": {"asyncoperations", "files", "inventorylevels", "productdescriptions", "productnames", "productshortdescriptions"},
}

// refuseMethod answers as Oro's router does: with the methods of a list, and no body.
func (s *Server) refuseMethod(w http.ResponseWriter, typ string) {
	allowed := []string{http.MethodOptions}
	for _, pair := range [][2]string{{"list", http.MethodGet}, {"create", http.MethodPost}, {"batch", http.MethodPatch}, {"delete", http.MethodDelete}} {
		if s.set.takes(typ, pair[0]) {
			allowed = append(allowed, pair[1])
		}
	}
	w.Header().Set("Allow", strings.Join(allowed, ", "))
	w.WriteHeader(http.StatusMethodNotAllowed)
}

// encode is for values that always encode.
func encode(value any) json.RawMessage {
	text, _ := json.Marshal(value)
	return text
}

// textOf returns a JSON string's text, "" for null, and any other value as it is spelled.
func textOf(raw json.RawMessage) string {
	var text string
	if json.Unmarshal(raw, &text) != nil {
		return string(raw)
	}
	return text
}
