package batch

import (
	"encoding/json"
	"reflect"
	"strings"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/internal/base/codec"
	"github.com/onecall/onecall/internal/base/listcheck"
)

var errNotAPage = tag("the answer is a single record or another document, and not a page of a list", ErrProtocol)

// checkPage refuses an answer that has decoded as a page without elements, and is
// none. It would pass for a look-up with no match, or for the end of a list.
func checkPage(into any, body []byte) error {
	if _, ok := into.(interface{ Extent() driver.Extent }); !ok {
		return nil
	}
	// The interface [Page] cannot be named here, since its element type is not known.
	method := reflect.ValueOf(into).MethodByName("Elements")
	if !method.IsValid() || method.Type().NumIn() != 0 || method.Type().NumOut() != 1 {
		return nil
	}
	elements := method.Call(nil)[0]
	if elements.Kind() != reflect.Slice || elements.Len() > 0 || isEmptyPage(reflect.TypeOf(into), elements.Type(), body) {
		return nil
	}
	return errNotAPage
}

// isEmptyPage reports whether a body from which no element was decoded shows an
// empty list. Decoding cannot tell, since any object fits a page by having none of
// its members. The list's own member settles it, but some vendors leave that out.
func isEmptyPage(page, list reflect.Type, body []byte) bool {
	var members map[string]json.RawMessage
	if codec.Unmarshal(body, &members) != nil {
		return true // it is no object, so it decoded as a list
	}
	ofPage := fieldTypes(page)
	ofRecord := fieldTypes(list.Elem())
	var likePage, likeRecord, unexplained bool
	for name, value := range members {
		name = strings.ToLower(name)
		switch {
		case ofPage[name] == list:
			return true
		case strings.HasPrefix(name, "_"):
			// Members like OCAPI's _v describe the reply, whatever it holds.
		case ofPage[name] != nil:
			likePage = true
		case ofRecord[name] != nil, listcheck.IsID(name):
			likeRecord = true
		case string(value) == "0" && (name == "count" || name == "total"):
			likePage = true // these are the vendors' names, which the page's type need not declare
		case string(value) == "[]":
			// It may be a list that the page's type does not declare.
		default:
			unexplained = true
		}
	}
	return !likeRecord && (likePage || !unexplained)
}

// fieldTypes returns the types of a struct's fields by their JSON names, in lower
// case. It is empty for any other type.
func fieldTypes(t reflect.Type) map[string]reflect.Type {
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	if t.Kind() != reflect.Struct {
		return nil
	}
	types := map[string]reflect.Type{}
	for _, f := range reflect.VisibleFields(t) {
		name, _, _ := strings.Cut(f.Tag.Get("json"), ",")
		if name == "" {
			name = f.Name
		}
		types[strings.ToLower(name)] = f.Type
	}
	return types
}
