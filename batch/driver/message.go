package driver

import (
	"maps"
	"net/http"
	"strings"

	"github.com/onecall/onecall/internal/base/urlref"
)

// Item is one subrequest. Package batch has checked that its path has no dot
// or empty segment, that its headers are well formed, and that Body is JSON
// unless Info.TextBodies allows otherwise.
type Item struct {
	// ID is unique in its chunk, and free of control characters.
	ID string
	// Method is in upper case, and one of Info.Methods.
	Method string
	// Path is percent-escaped ASCII with no query. It starts with "/" if the
	// caller's did, or was an absolute URL.
	Path string
	// Query holds the item's parameters and those it inherits from its batch.
	Query Query
	// Header holds the item's own headers. It may be nil.
	Header http.Header
	// Inherited holds the batch's headers, and is shared by all its items.
	Inherited http.Header
	// Body is nil when there is none.
	Body []byte

	// Group is the same positive number on the adjacent members of one
	// transaction, and 0 on any other item.
	Group int
	// StopOnError asks that nothing after this item runs if it fails.
	StopOnError bool

	// Access is the operation's own, if it has one. If it is still ByMethod
	// after Prepare, GET, HEAD and OPTIONS are reads and the rest are writes.
	Access Access
	// Resource names what a write changes, where several paths reach one
	// resource. Prepare may leave it empty, which means Path. Like a path, it
	// has a "/" between a resource and what lies below it. Writes to one
	// resource take effect in the order added.
	Resource string
	// RunsAs is the method whose effect a write has, where the method that the
	// caller gave would mislead. A POST is taken to add to a collection, so
	// Prepare sets PATCH here for one that changes an existing record, and
	// DELETE or PUT for an override that asks for it.
	RunsAs string
	// Size is the most bytes that the item adds to a request body.
	Size int
}

// AllHeaders returns the inherited headers overridden by the item's own. The
// result may be nil, and must not be modified.
func (it *Item) AllHeaders() http.Header {
	if len(it.Header) == 0 {
		return it.Inherited
	}
	if len(it.Inherited) == 0 {
		return it.Header
	}
	all := maps.Clone(it.Inherited)
	maps.Copy(all, it.Header)
	return all
}

// Target returns the path with its query.
func (it *Item) Target() string {
	if len(it.Query) == 0 {
		return it.Path
	}
	return it.Path + "?" + it.Query.String()
}

// Query is a list of parameters, in the caller's order.
type Query []Param

// Param is one query parameter.
type Param struct {
	// Name and Value are unescaped.
	Name, Value string
	// Text is "name=value" as it goes into a URL.
	Text string
}

// NewParam escapes a parameter. A space becomes %20, and "$" and "@" stay as
// they are in the name.
func NewParam(name, value string) Param {
	return Param{Name: name, Value: value, Text: urlref.Escape(name, "$@") + "=" + urlref.Escape(value, "")}
}

// Get returns the first value of a parameter.
func (q Query) Get(name string) (value string, ok bool) {
	for _, p := range q {
		if p.Name == name {
			return p.Value, true
		}
	}
	return "", false
}

// String returns the query as it goes into a URL, without the "?".
func (q Query) String() string {
	var text strings.Builder
	for i, p := range q {
		if i > 0 {
			text.WriteByte('&')
		}
		text.WriteString(p.Text)
	}
	return text.String()
}

// Chunk is the items of one HTTP request.
type Chunk struct {
	// Items is never empty.
	Items []*Item
	// Ordered asks that the items run one after another.
	Ordered bool
}

// Request is one HTTP request. Until it is authorized it holds no credential
// of the client's.
type Request struct {
	Method string
	URL    string
	Header http.Header
	Body   []byte
}

// Reply is an HTTP response, read to its end or to where it broke off. Body is
// decompressed, has no byte-order mark, and has been converted to UTF-8 if the
// header or a mark named another encoding.
type Reply struct {
	Status int
	Header http.Header
	Body   []byte
}

// Answer is one part of a reply.
type Answer struct {
	// ID is the echoed Item.ID, where the vendor pairs by id.
	ID string
	// Method is the echoed method, where there is one. A positional reply that
	// echoes a wrong one is not trusted at all.
	Method string
	// Status is 0 for a placeholder, which after a failure with StopOnError
	// means skipped. It is -1 for a part that cannot be read.
	Status int
	Header http.Header
	// Body is empty when there is none, however the vendor spells that.
	Body []byte
}
