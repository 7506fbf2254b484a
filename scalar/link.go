package scalar

import (
	"encoding/json"
	"errors"
	"net/url"
	"strings"
	"unicode/utf8"

	"github.com/onecall/onecall/internal/base/codec"
)

// Link is how Shoprenter points to another resource, or to a list of them.
type Link struct {
	// Href may name another host than the client's. Give it to a batch as a
	// path, and never send credentials to it.
	Href string `json:"href,omitzero"`
	// GivenID is the id that came with the link, as few do. [Link.ID] has it in
	// every case.
	GivenID string `json:"id,omitzero"`
}

// ID returns the id of the resource linked to, or "" for a link to a list.
func (l Link) ID() string {
	if l.GivenID != "" {
		return l.GivenID
	}
	u, err := url.Parse(l.Href)
	if err != nil {
		return ""
	}
	path := strings.TrimPrefix(strings.Trim(u.EscapedPath(), "/"), "api/")
	_, id, _ := strings.Cut(path, "/")
	if strings.Contains(id, "/") {
		return ""
	}
	id, _ = url.PathUnescape(id) // EscapedPath is always well formed
	if !utf8.ValidString(id) {
		return ""
	}
	return id
}

// Ref returns the link in the form in which it is written, or nil if it has no
// id.
func (l Link) Ref() *Ref {
	if id := l.ID(); id != "" {
		return RefTo(id)
	}
	return nil
}

// Ref is how a write points to another resource: {"id":"..."}.
type Ref struct {
	ID string `json:"id"`
}

// RefTo returns a reference to the resource with an id.
func RefTo(id string) *Ref { return &Ref{ID: id} }

// MarshalJSON refuses an empty id, which a server might take for a request to
// unlink or to create.
func (r Ref) MarshalJSON() ([]byte, error) {
	if r.ID == "" {
		return nil, errNoID
	}
	type plain Ref
	return codec.Marshal(plain(r))
}

// UnmarshalJSON takes the id from a reference or from a [Link], so that what was
// read can be decoded into a write model. Having none is an error.
func (r *Ref) UnmarshalJSON(data []byte) error {
	if string(data) == "null" {
		return nil
	}
	var wire struct {
		Href string
		ID   looseID
	}
	if err := json.Unmarshal(data, &wire); err != nil {
		return err
	}
	ref := Link{Href: wire.Href, GivenID: string(wire.ID)}.Ref()
	if ref == nil {
		return errNoID
	}
	*r = *ref
	return nil
}

var errNoID = errors.New("the reference has no id")

// looseID is an id that may come as a string or as a number.
type looseID string

func (id *looseID) UnmarshalJSON(data []byte) error {
	var number json.Number
	if data[0] == '"' || json.Unmarshal(data, &number) != nil {
		return json.Unmarshal(data, (*string)(id))
	}
	*id = looseID(number)
	return nil
}
