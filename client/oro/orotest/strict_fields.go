package orotest

import (
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"net/http"
	"regexp"
	"slices"
	"strconv"
	"unicode/utf8"

	"github.com/onecall/onecall/client/internal/orotype"
)

// This file checks each field of a resource by itself, as Oro's forms do.

const maxText = 255

// databaseError is the title of a value that passes every check, and that the
// database then refuses.
const databaseError = "driver exception"

// checkIdentity refuses an unknown type, or an id that the type cannot have.
func (tx *transaction) checkIdentity(r *resource) []Problem {
	switch {
	case tx.server.set.typeNamed(r.Type) == nil:
		return []Problem{{Title: "entity type constraint", Detail: "There is no type " + r.Type + ".", Pointer: "/type"}}
	case r.update && tx.view.hasIntegerIDs(r.Type) && !integerText.MatchString(r.ID):
		return []Problem{{Title: "entity identifier constraint", Detail: notAnInteger(r.ID)}}
	}
	return nil
}

func (tx *transaction) checkFields(r *resource) (problems []Problem) {
	set := tx.server.set
	t := set.typeNamed(r.Type)
	if t.Fields == nil {
		return nil
	}
	for _, name := range slices.Concat(slices.Sorted(maps.Keys(r.attributes)), slices.Sorted(maps.Keys(r.links))) {
		f, known := set.field(r.Type, name)
		data, isLink := r.links[name]
		switch {
		case set.isCustom(r.Type, name), known && f.ReadOnly:
			continue
		case !known || f.IsLink() != isLink:
			problems = append(problems, Problem{Title: "extra fields constraint", Detail: fmt.Sprintf("The type has no field %q.", name)})
		case isLink:
			problems = append(problems, tx.checkLink(r, name, f, linkage{Data: data})...)
		default:
			problems = append(problems, checkAttribute(name, f, r.attributes[name])...)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(t.Fields)) {
		if f := t.Fields[name]; f.Required && tx.lacks(r, name, f) {
			problems = append(problems, Problem{Title: "not blank constraint", Detail: "A value is needed.", Pointer: pointerTo(name, f)})
		}
	}
	return problems
}

func pointerTo(name string, f orotype.Field) string {
	if f.IsLink() {
		return "/relationships/" + name + "/data"
	}
	return "/attributes/" + name
}

// lacks reports whether a write would leave a required field empty.
func (tx *transaction) lacks(r *resource, name string, f orotype.Field) bool {
	raw, sent := r.attributes[name]
	if f.IsLink() {
		raw, sent = r.links[name]
	}
	if sent {
		return trim(textOf(raw)) == "" || string(raw) == "[]"
	}
	// Oro links an included item to the one that holds it, and copies an order's address.
	linkedByOro := r.included && f.IsLink() && (f.Target == "" || tx.holdsType(f.Target))
	copied := r.links["customerAddress"] != nil || r.links["customerUserAddress"] != nil
	return !r.exists && !linkedByOro && !copied
}

func (op *operation) holdsType(typ string) bool {
	return typ == op.typ || slices.ContainsFunc(op.included, func(r *resource) bool { return r.Type == typ })
}

var (
	decimalText = regexp.MustCompile(`^-?\d+(\.\d+)?([eE][-+]?\d{1,3})?$`)
	dateText    = regexp.MustCompile(`^\d{4}-\d\d-\d\d($|T)`)
	emailText   = regexp.MustCompile(`^[^@\s]+@[^@\s]+\.[^@\s]+$`)
)

func checkAttribute(name string, f orotype.Field, raw json.RawMessage) []Problem {
	problem := func(title, detail string) []Problem {
		return []Problem{{Title: title, Detail: detail, Pointer: pointerTo(name, f)}}
	}
	text := trim(textOf(raw))
	isScalar := raw[0] != '[' && raw[0] != '{'
	fits := true
	switch f.Kind {
	case "string":
		fits = isScalar
	case "integer":
		fits = integerText.MatchString(text)
	case "number", "decimal":
		fits = decimalText.MatchString(text)
	case "boolean":
		fits = slices.Contains([]string{"true", "false", "1", "0", "yes", "no"}, text)
	case "date", "date-time":
		fits = dateText.MatchString(text)
	case "array", "object":
		fits = !isScalar
	}
	_, overflow := strconv.ParseInt(text, 10, 32)
	limited := f.Kind == "string" && !f.Long && name != "content" // a file's content is no column
	switch {
	case text == "":
		return nil
	case !fits:
		return problem("form constraint", "The value is not of the field's type.")
	case limited && utf8.RuneCountInString(text) > maxText:
		return problem("length constraint", fmt.Sprintf("The text has over %d characters.", maxText))
	case (name == "primaryEmail" || name == "email") && !emailText.MatchString(text):
		return problem("email constraint", "The text is no email address.")
	case f.Kind == "integer" && overflow != nil:
		return []Problem{{Status: http.StatusInternalServerError, Title: databaseError}}
	}
	return nil
}

func (tx *transaction) checkLink(r *resource, name string, f orotype.Field, link linkage) []Problem {
	problem := func(title, detail string) []Problem {
		return []Problem{{Title: title, Detail: detail, Pointer: pointerTo(name, f)}}
	}
	targets, many := link.targets()
	if f.Kind != "link" && many != (f.Kind == "toMany") {
		return problem("request data constraint", "A to-many relationship takes a list, and no other does.")
	}
	record := cmp.Or(r.reachedBy, r)
	for _, target := range targets {
		item := tx.labels[target]
		known := tx.server.set.typeNamed(target.Type) != nil
		otherType := f.Target != "" && target.Type != f.Target
		switch {
		case item != nil && !known:
			continue // the item has that error itself
		case !known || target == noTarget || otherType:
			return problem("entity type constraint", "The relationship cannot link to "+target.Type+".")
		case item != nil || target == record.reference:
			continue
		case tx.view.hasIntegerIDs(target.Type) && !integerText.MatchString(target.ID):
			return problem("entity identifier constraint", notAnInteger(target.ID))
		case tx.isMissing(target):
			return problem("form constraint", "The record that it links to does not exist.")
		}
	}
	return nil
}

// isMissing reports whether a link leads nowhere. Of a type that has no model, such as
// countries, every record is taken to exist until a test has stored one.
func (tx *transaction) isMissing(target reference) bool {
	if tx.stored(target) != nil {
		return false
	}
	return tx.server.set.typeNamed(target.Type).Fields != nil || len(tx.view.all(target.Type)) > 0
}

// stored returns the record that a link of the request names, or nil.
func (tx *transaction) stored(target reference) *entity {
	if tx.bySKU && target.Type == "products" {
		target.ID = tx.idOfSKU(target.ID)
	}
	if target.ID == "" {
		return nil
	}
	return tx.view.entity(target)
}
