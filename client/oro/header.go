package oro

import (
	"context"
	"fmt"
	"maps"
	"net/http"
	"slices"
	"strings"
	"unicode"

	"github.com/onecall/onecall/batch"
)

const (
	integrationHeader = "X-Integration-Type"
	externalIDs       = "ext_id"
)

// The types that need more than the rules for all.
const (
	productType = "products"
	priceType   = "productprices"
	stockType   = "inventorylevels"
)

// ownHeaders are those that the client or net/http must be free to set.
var ownHeaders = []string{
	"Accept", "Accept-Encoding", "Authorization", "Connection", "Content-Encoding", "Content-Length", "Content-Type",
	"Host", "Transfer-Encoding", "X-Http-Method-Override", "X-Include", "X-Mode", "X-Wsse",
}

// extras is what sets a copy of a client apart. It is not modified.
type extras struct {
	header http.Header
	bySKU  bool
	err    error
}

// WithHeader returns a client that sends the header with every request to the
// API. It shares c's connections, token and limits, and c is unchanged. A header
// that the client sets itself, such as Accept or Authorization, makes every call
// fail with [batch.ErrInvalid].
func (c *Client) WithHeader(name, value string) *Client {
	if c == nil || c.conn == nil {
		return c
	}
	derived := *c
	more := *c.extras
	derived.extras = &more
	more.header = http.Header{}
	maps.Copy(more.header, c.extras.header)
	more.header.Set(name, value)

	oddInName := func(r rune) bool { return r <= ' ' || r > '~' || strings.ContainsRune(`"(),/:;<=>?@[\]{}`, r) }
	switch {
	case name == "" || strings.ContainsFunc(name, oddInName) || strings.ContainsFunc(value, unicode.IsControl):
		more.err = invalidf("oro: the header %.80q has a name or a value that HTTP does not allow", name)
	case slices.Contains(ownHeaders, http.CanonicalHeaderKey(name)):
		more.err = invalidf("oro: the header %s is the client's own", name)
	}
	return &derived
}

// BySKU returns a client for which a product's id is its SKU: in writes, reads,
// filters and links from other records. So [Builder.Upsert] of a product whose ID
// is a SKU updates or creates it. A product has no sku attribute then, and its
// number in the database is the attribute dbId. Other types keep their ids.
//
// It sends "X-Integration-Type: ext_id", which needs Oro 6.1.10 or 7.0.2. An older
// server would ignore that, and take the SKU "17" for the product with that
// number. So the first call reads one product to make sure, and fails with
// [batch.ErrUnsupported] on such a server.
func (c *Client) BySKU() *Client {
	derived := c.WithHeader(integrationHeader, externalIDs)
	if derived != c {
		derived.extras.bySKU = true
	}
	return derived
}

func (c *Client) usesExternalIDs() bool {
	return c != nil && c.extras != nil && c.extras.header.Get(integrationHeader) == externalIDs
}

// mayStoreLabels reports whether types other than products may have external ids,
// so that what looks like a label may be stored, and must not be changed.
func (c *Client) mayStoreLabels() bool { return c.usesExternalIDs() && !c.extras.bySKU }

// hasRealID reports whether the entry's id is the one that it will be stored under.
func (c *Client) hasRealID(e *entry) bool {
	return e.id != "" && (e.byID() || e.typ == productType && c.usesExternalIDs())
}

// checkSKUs makes sure, once, that the server does what [Client.BySKU] asks.
func (c *Client) checkSKUs(ctx context.Context) error {
	const fact = "ids are SKUs"
	if !c.extras.bySKU || c.learned.knows(fact) {
		return nil
	}
	page, err := c.fetch(ctx, &query{typ: productType}, 1, 1)
	switch {
	case err != nil:
		return restated(batch.NotApplied, fmt.Errorf("checking that the server takes SKUs as ids: %w", err))
	case len(page.records) == 0: // so there is none to be mistaken for another
	case page.records[0].Field("dbId") == nil && page.records[0].Field("sku") != nil:
		return errorf(batch.ErrUnsupported, "the server ignores %s: %s, so BySKU needs Oro 6.1.10 or 7.0.2", integrationHeader, externalIDs)
	default:
		c.learned.note(fact)
	}
	return nil
}
