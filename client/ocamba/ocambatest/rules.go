package ocambatest

import (
	"fmt"
	"net/http"
	"net/mail"
	"path"
	"slices"
	"strings"
	"time"
)

// The rules for writes, by the last segment of a collection's path.
var (
	required = map[string][]string{
		"accounts":          {"name"},
		"contacts":          {"type", "value"},
		"invites":           {"invitee"},
		"limits":            {"type", "item", "period", "value"},
		"personal-api-keys": {"name"},
		"roles":             {"name"},
	}
	choices = map[string][]string{
		"accounts.status": {"active", "verification", "rejected", "paused", "inactive", "archived"},
		"contacts.type":   {"phone", "mobile", "skype", "sip", "email", "website"},
		"limits.type":     {"budget", "frequency"},
		"limits.period":   {"hour", "day", "month", "lifetime"},
		"members.status":  {"active", "suspended"},
	}
	limitItems = map[string][]string{
		"budget":    {"income", "expense"},
		"frequency": {"impressions", "clicks", "conversions"},
	}
	readOnly = []string{"id", "company_id", "create_time", "update_time"}
)

// check returns the refusal of a write, or nil. doc is the resource as it would
// be, and sent is the body, which for a new resource is the same.
func (h *resources) check(collection string, doc, sent document) http.HandlerFunc {
	kind := path.Base(collection)
	if problem := invalid(kind, doc, sent); problem != "" {
		return refusal(http.StatusBadRequest, problem)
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

func invalid(kind string, doc, sent document) string {
	isNew := doc["id"] == nil
	for _, name := range required[kind] {
		if doc.text(name) == "" && (isNew || sent[name] != nil) {
			return fmt.Sprintf("The field %s is required.", name)
		}
	}
	for name := range sent {
		text, allowed := sent.text(name), choices[kind+"."+name]
		switch _, notTime := time.Parse(time.DateTime, text); {
		case slices.Contains(readOnly, name):
			return fmt.Sprintf("The field %s cannot be written.", name)
		case allowed != nil && !slices.Contains(allowed, text):
			return fmt.Sprintf("The field %s must be one of %s.", name, strings.Join(allowed, ", "))
		case strings.HasSuffix(name, "_time") && text != "" && notTime != nil:
			return fmt.Sprintf("The field %s is not a timestamp.", name)
		}
	}
	switch {
	case kind == "limits" && !slices.Contains(limitItems[doc.text("type")], doc.text("item")):
		return "The item does not suit the type of the limit."
	case kind == "contacts" && doc.text("type") == "email" && !isEmail(doc.text("value")),
		kind == "invites" && !isEmail(doc.text("invitee")):
		return "The email address is not valid."
	}
	return ""
}

func isEmail(text string) bool {
	address, err := mail.ParseAddress(text)
	return err == nil && address.Address == text
}
