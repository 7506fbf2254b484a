package ocambatest

import (
	"fmt"
	"maps"
	"net/http"
	"net/mail"
	"path"
	"slices"
	"strings"
	"time"

	"github.com/onecall/onecall/client/internal/route"
)

// recipients is the one collection whose ids the caller chooses.
const recipients = "limit-recipients"

// The rules that the spec does not hold, by the last segment of a collection's path.
var (
	required = map[string][]string{
		"accounts": {"name"},
		"contacts": {"type", "value"},
		"limits":   {"type", "item", "period", "value"},
		"roles":    {"name"},
	}
	limitItems = map[string][]string{
		"budget":    {"income", "expense"},
		"frequency": {"impressions", "clicks", "conversions"},
	}
	readOnly = []string{"id", "company_id", "create_time", "update_time"}
)

// check returns the refusal of a write, or nil. op is nil for a write that the spec
// does not have, and stored is nil for a new resource.
func (h *resources) check(op *route.Route, collection string, stored, sent document) http.HandlerFunc {
	var shape *route.Shape
	if op != nil && op.Body != nil {
		shape = op.Body.Shape
	}
	kind, doc := path.Base(collection), document{}
	maps.Copy(doc, stored)
	maps.Copy(doc, sent)
	for _, problem := range []string{missing(kind, shape, stored == nil, sent), malformed(kind, shape, sent), unsuitable(kind, stored, doc)} {
		if problem != "" {
			return refusal(http.StatusBadRequest, problem)
		}
	}
	if kind != "limits" {
		return nil
	}
	for _, raw := range h.store.List(collection) {
		other := documentOf(raw)
		same := func(name string) bool { return other.text(name) == doc.text(name) }
		if !same("id") && same("type") && same("item") && same("period") {
			return refusal(http.StatusConflict, "The account has such a limit already.")
		}
	}
	return nil
}

func missing(kind string, shape *route.Shape, isNew bool, sent document) string {
	names := slices.Clone(required[kind])
	if shape != nil {
		for _, f := range shape.Fields {
			if f.Is(route.Required) {
				names = append(names, f.Name)
			}
		}
	}
	for _, name := range names {
		if sent.text(name) == "" && (isNew || sent[name] != nil) {
			return fmt.Sprintf("The field %s is required.", name)
		}
	}
	return ""
}

func malformed(kind string, shape *route.Shape, sent document) string {
	for _, name := range slices.Sorted(maps.Keys(sent)) {
		text, f := sent.text(name), shape.Field(name)
		switch _, notTime := time.Parse(time.DateTime, text); {
		case slices.Contains(readOnly, name) && (kind != recipients || name != "id"):
			return fmt.Sprintf("The field %s cannot be written.", name)
		case f != nil && f.Enum != nil && !slices.Contains(f.Enum, text):
			return fmt.Sprintf("The field %s must be one of %s.", name, strings.Join(f.Enum, ", "))
		case kind == "accounts" && strings.HasSuffix(name, "status") && strings.HasSuffix(text, "-limit"):
			return fmt.Sprintf("The field %s must be one of the statuses that name no limit.", name)
		case strings.HasSuffix(name, "_time") && text != "" && notTime != nil:
			return fmt.Sprintf("The field %s is not a timestamp.", name)
		}
	}
	return ""
}

// unsuitable judges the resource as it would be.
func unsuitable(kind string, stored, doc document) string {
	switch {
	case kind == "limits" && !slices.Contains(limitItems[doc.text("type")], doc.text("item")):
		return "The item does not suit the type of the limit."
	case kind == "contacts" && doc.text("type") == "email" && !isEmail(doc.text("value")),
		kind == "invites" && !isEmail(doc.text("invitee")),
		kind == recipients && !isEmail(doc.text("id")):
		return "The email address is not valid."
	}
	for _, contact := range doc.contacts() {
		id := contact.text("id")
		if id != "" && !slices.ContainsFunc(stored.contacts(), func(c document) bool { return c.text("id") == id }) {
			return "The account has no contact " + id + "."
		}
	}
	return ""
}

func isEmail(text string) bool {
	address, err := mail.ParseAddress(text)
	return err == nil && address.Address == text
}
