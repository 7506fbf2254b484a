package fake

import (
	"encoding/json"
	"net/http"

	"github.com/onecall/onecall/internal/test/jsonreply"
)

// Vendor is what one vendor's fake adds: its wire format, auth and strictness.
// Only Serve is required. Its functions are called concurrently.
type Vendor struct {
	// Serve answers every request that Login does not match. What it writes is
	// buffered, so that faults can be applied to it.
	Serve func(w http.ResponseWriter, r *http.Request, x *Exchange)
	// Login holds the token endpoints, by [http.ServeMux] pattern. Requests to
	// them are not recorded, counted, delayed or given faults.
	Login map[string]http.HandlerFunc
	// Error writes the vendor's error document, for an injected status or a
	// refusal by the store. r is the outer request or the part. A 401 must be
	// the error that a new token cures. The default is {"message": message}.
	Error func(w http.ResponseWriter, r *http.Request, status int, message string)
	// ByID means that answers carry their part's id. Otherwise the faults that
	// no client could detect by position are left out.
	ByID bool
	// Settings points to the struct that a [VendorOption] changes.
	Settings any

	// The remaining fields shape the store, and so have no effect on a handler
	// given to WithHandler.

	// IDField names the member that holds a document's id. The default is "id".
	IDField string
	// NewID returns the id, as a JSON string or number, of a document posted to
	// a collection without one. n counts from 1. The default is n as a string.
	NewID func(collection string, n int) json.RawMessage
	// List writes the page that r asks for, given the whole collection. The
	// default is a JSON array of it all.
	List func(w http.ResponseWriter, r *http.Request, docs []json.RawMessage)
	// Resources wraps the store in the vendor's own rules, such as searches,
	// validation and versions.
	Resources func(*Store) http.Handler
}

// Part is one subrequest, taken out of its wire format.
type Part struct {
	// ID is the id on the wire, if there is one.
	ID     string
	Method string
	// Path is relative to the API's root, starts with "/", and is still escaped.
	Path string
	// Query is still escaped, and has no "?".
	Query string
	// Header includes what the part inherits from its request.
	Header http.Header
	Body   []byte

	// Group is the same on all the members of a transaction, and otherwise empty.
	Group string
	// StopOnError skips the rest of an ordered batch if this part fails.
	StopOnError bool
	// Refuse, if set, answers in place of the handler, and the part does not
	// count as applied. It is for a part that the vendor would turn away.
	Refuse http.HandlerFunc
}

// Answer is what became of a part.
type Answer struct {
	Part   Part
	Status int
	Header http.Header
	Body   []byte
	// Skipped means that the part did not run, because an earlier one stopped
	// the batch or failed its transaction. Status is 0.
	Skipped bool
	// RolledBack means that the part ran and was undone with its transaction.
	// Status and Body are still those of its success.
	RolledBack bool
}

func (a *Answer) succeeded() bool { return a.Status/100 == 2 }

func (v Vendor) withDefaults() Vendor {
	if v.Error == nil {
		v.Error = func(w http.ResponseWriter, _ *http.Request, status int, message string) {
			writeJSON(w, status, map[string]string{"message": message})
		}
	}
	if v.Serve == nil {
		v.Serve = func(w http.ResponseWriter, _ *http.Request, _ *Exchange) {
			http.Error(w, "fake: Vendor.Serve is nil", http.StatusNotImplemented)
		}
	}
	return v
}

var writeJSON = jsonreply.Style{ContentType: "application/json"}.Write
