package driver

// Access says whether an operation changes anything, which decides whether it
// may be sent again when its outcome is not known.
type Access int

// The kinds of access.
const (
	ByMethod Access = iota // left to the driver, and then to the HTTP method
	Read
	Write
)

// Operation is what an API's description says about one operation. Generated
// code attaches it with batch.Describe.
type Operation struct {
	// Name is the operation's, such as "GetProduct", for telemetry. It may be empty.
	Name string
	// API names the API. A client refuses an operation of an API that is not in
	// its Info.APIs. Any client accepts an empty one.
	API string
	// Access overrides what the method suggests.
	Access Access
	// Idempotent means that a write may safely be applied twice.
	Idempotent bool
	// Creates means that each call adds a new resource to the collection at its
	// path, so that the order of two such calls does not matter.
	Creates bool
	// Unwrap, if set, extracts the result from a successful body. If it returns
	// an error that wraps batch.ErrNotFound, the item is rejected with it.
	// It is called concurrently.
	Unwrap func(body []byte) ([]byte, error)
	// Paging is set on an operation that returns one page of a list.
	Paging *Paging
	// Err is why the operation's arguments cannot be sent. An item that has
	// one is invalid.
	Err error
}

// Paging says how to ask for each page of a list.
type Paging struct {
	// Param gives the position: the index of the page's first element or, if
	// Numbered, the page's number counted from First.
	Param    string
	Numbered bool
	First    int
	// SizeParam gives the number of elements on a page. If it is empty, the
	// size follows the position in Param, after a comma.
	SizeParam string
	// InBody means that the two are members of the JSON body rather than query
	// parameters.
	InBody bool
	// Size is the page size to use when the caller gives none.
	Size int
	// MaxSize is the largest page that the server returns, or 0 if not known.
	MaxSize int
	// Window is how far into a list the server reads: a page's index and size
	// may add up to no more. It is 0 if there is no such limit, or if Numbered.
	Window int
	// Defaults are parameters that reading a whole list needs, such as a stable
	// order. Each applies unless the caller gave it.
	Defaults Query
}

// Extent is what one page says about its whole list. A field is zero when the
// page does not say.
type Extent struct {
	// Total is the number of elements in the list.
	Total int
	// Pages is the number of pages in the list.
	Pages int
	// More means that there is a page after this one.
	More bool
	// Last means that there is none.
	Last bool
}
