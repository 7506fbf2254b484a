package batch

import (
	"encoding/json"
	"errors"
	"reflect"
	"strings"

	"github.com/onecall/onecall/internal/base/codec"
	"github.com/onecall/onecall/internal/base/listcheck"
)

var errNotAPage = errors.New("the answer is a single record or another document, and not a page of a list")

// isEmptyPage reports whether a body from which no element was decoded shows an
// empty list. Decoding cannot tell, since any object fits a page by having none of
// its members. The list's own member settles it, but some vendors leave that out.
func isEmptyPage[P, E any](body []byte) bool {
	var members map[string]json.RawMessage
	if codec.Unmarshal(codec.TrimBOM(body), &members) != nil {
		return true // it is no object, so it decoded as a list
	}
	ofPage := fieldTypes(reflect.TypeFor[P]())
	ofRecord := fieldTypes(reflect.TypeFor[E]())
	var likePage, likeRecord, unexplained bool
	for name, value := range members {
		name = strings.ToLower(name)
		switch {
		case ofPage[name] == reflect.TypeFor[[]E]():
			return true
		case strings.HasPrefix(name, "_"):
			// Members like OCAPI's _v describe the reply, whatever it holds.
		case ofPage[name] != nil:
			likePage = true
		case ofRecord[name] != nil, listcheck.IsID(name):
			likeRecord = true
		case string(value) == "0", string(value) == "[]":
			likePage = true // a count or a list that the page's type does not declare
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
