package ocapi

import (
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"path"
	"slices"
	"strings"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/internal/base/urlref"
)

// The framing headers, spelled as they are written in a part.
const (
	methodHeader    = "x-dw-http-method"
	baseHeader      = "x-dw-resource-path"
	extensionHeader = "x-dw-resource-path-extension"
	idHeader        = "x-dw-content-id"
	statusHeader    = "x-dw-status-code"
)

// These are keys of an http.Header.
const (
	overrideHeader = "X-Dw-Http-Method-Override"
	clientIDHeader = "X-Dw-Client-Id"
)

func isFraming(name string) bool {
	return slices.Contains([]string{methodHeader, baseHeader, extensionHeader, idHeader, statusHeader}, strings.ToLower(name))
}

func (w *wire) Prepare(it *driver.Item) error {
	header := it.AllHeaders()
	for name := range header {
		if isFraming(name) {
			return fmt.Errorf("header %s is set by the client", strings.ToLower(name))
		}
	}
	if format, ok := it.Query.Get("format"); ok && strings.EqualFold(format, "xml") {
		return fmt.Errorf("%w: this client reads only JSON from OCAPI", batch.ErrUnsupported)
	}
	var err error
	if it.Path, err = w.resolve(it.Path); err != nil {
		return err
	}
	at, _ := locate(it.Path)

	overrides := overridesOf(it.Query, header)
	switch {
	case slices.ContainsFunc(overrides, changesState):
		it.Access = driver.Write
	case it.Access == driver.ByMethod && it.Method == http.MethodPost && isSearch(at):
		it.Access = driver.Read
	}
	if it.Method != http.MethodGet || it.Access == driver.Write {
		it.Resource, it.RunsAs = effect(it, at, overrides)
	}
	if w.cfg.MethodOverride && it.Method == http.MethodPut && len(overrides) == 0 {
		if it.Header = it.Header.Clone(); it.Header == nil {
			it.Header = http.Header{}
		}
		it.Header.Set(overrideHeader, it.Method)
		it.Method, it.RunsAs = http.MethodPost, http.MethodPut
	}
	it.Size = partSize(it)
	return nil
}

// resolve returns a path from the host's root, with every reserved character of
// its segments escaped.
func (w *wire) resolve(target string) (string, error) {
	if _, list, opened := strings.Cut("/"+target+"/", "/("); opened {
		if ids, _, closed := strings.Cut(list, ")/"); closed {
			return "", fmt.Errorf("a batch takes no list of ids like (%s): add an item for each, or escape one id with batch.Path", ids)
		}
	}
	target = "/" + urlref.Escape(strings.TrimPrefix(target, "/"), "%/")
	if rest, ok := strings.CutPrefix(target, w.mount); ok {
		if _, rooted := locate(rest); rooted {
			target = rest
		}
	}

	switch at, rooted := locate(target); {
	case at.api == "batch" || target == "/batch" || target == w.cfg.BatchPath:
		return "", errors.New("the path is that of the batch endpoint, and batches do not nest")
	case !rooted:
		return w.root + target, nil
	case at.resource == "":
		return "", errors.New("the path names no resource: it must be like /s/{site}/dw/shop/v24_5/products/p1")
	case at.site == "" && at.api == shopAPI && w.cfg.API.name == shopAPI && w.cfg.BatchPath == globalBatchPath:
		// The part would inherit the envelope's site, and this envelope has none.
		return "/" + batch.Path("s", w.cfg.API.site) + target, nil
	}
	return target, nil
}

// location is a path of the form [/s/{site}]/dw/{api}/{version}/{resource}.
type location struct {
	site, api, resource string
}

// locate takes a path apart, and reports whether it starts at the host's root.
func locate(target string) (at location, rooted bool) {
	if rest, ok := strings.CutPrefix(target, "/s/"); ok {
		at.site, _, _ = strings.Cut(rest, "/")
		target = rest[len(at.site):]
	}
	if target, rooted = strings.CutPrefix(target, "/dw/"); !rooted {
		return location{}, false
	}
	at.api, target, _ = strings.Cut(target, "/")
	_, at.resource, _ = strings.Cut(target, "/")
	return at, true
}

// key is the same for every spelling of a resource. It leaves out the site,
// which a path may inherit: taking two resources for one only keeps more order.
func (at location) key() string {
	plain, _ := url.PathUnescape(at.resource) // package batch has checked the escapes
	return at.api + "/" + plain
}

// overridesOf returns the methods that an item asks to be run with in place of
// its own.
func overridesOf(query driver.Query, header http.Header) []string {
	methods := slices.Clip(header[overrideHeader])
	for _, p := range query {
		if strings.EqualFold(p.Name, "method") {
			methods = append(methods, p.Value)
		}
	}
	return methods
}

// effect returns what a write changes and, if its method would mislead, how.
func effect(it *driver.Item, at location, overrides []string) (resource, runsAs string) {
	// Where overrides disagree, the one that reaches furthest is assumed.
	for _, method := range []string{http.MethodPatch, http.MethodPut, http.MethodDelete} {
		if slices.ContainsFunc(overrides, func(m string) bool { return strings.EqualFold(m, method) }) {
			runsAs = method
		}
	}
	twoAddresses := slices.ContainsFunc(it.Query, func(p driver.Param) bool { return p.Name == "use_as_shipping" || p.Name == "use_as_billing" })
	if at.is("baskets/*/agent", "baskets/*/storefront") || twoAddresses && at.is("baskets/*/billing_address", "baskets/*/shipments/*/shipping_address") {
		// These set something that another path of the basket sets too.
		at.resource = strings.Join(strings.SplitN(at.resource, "/", 3)[:2], "/")
		return at.key(), http.MethodPut
	}
	if runsAs == "" && it.Method == http.MethodPost {
		switch {
		case at.is("sites/*/cartridges"): // it rewrites the list whose entries lie below
			runsAs = http.MethodPut
		case at.is("sites/*/coupons/*/multiple_codes", "ocapi_configs/*", "customers/*/password_reset"):
			runsAs = http.MethodPatch
		}
	}
	return at.key(), runsAs
}

// changesState reports whether an override makes a write of an item. None makes
// a read of one, since the server might not honour it in a part.
func changesState(method string) bool {
	return !slices.Contains([]string{http.MethodGet, http.MethodHead, http.MethodOptions}, strings.ToUpper(method))
}

// searches are the resources whose POST only reads. Their places are listed
// because an id, too, may end in "_search".
var searches = []string{
	"*_search", "sites/*/*_search", "custom_objects_search/*",
	"catalogs/*/category_search", "catalogs/*/categories/*/category_product_assignment_search",
	"customer_lists/*/customer_search", "products/*/variant_search", "roles/*/user_search",
	"*_object_definitions/*/attribute_*_search", "site_preferences/preference_groups/*/*/preference_search",
	"sites/*/customer_groups/*/member_search",
}

func isSearch(at location) bool {
	return strings.Contains(at.resource, "_search") && at.is(searches...)
}

// is reports whether the resource fits a pattern, in which * is one segment.
func (at location) is(patterns ...string) bool {
	return slices.ContainsFunc(patterns, func(pattern string) bool {
		start, _, _ := strings.Cut(pattern, "*")
		if !strings.HasPrefix(at.resource, start) {
			return false
		}
		matched, _ := path.Match(pattern, at.resource) // the patterns are well formed
		return matched
	})
}
