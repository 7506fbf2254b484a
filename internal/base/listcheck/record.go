package listcheck

import (
	"hash/maphash"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/onecall/onecall/internal/base/codec"
)

// Record stands for one record of a list. The zero Record is one of which
// nothing is known.
type Record struct {
	name uint64 // outlasts an update of the record; 0 if it has no id
	key  uint64 // differs between any two records that can be told apart
}

var seed = maphash.MakeSeed()

// Named returns the record with an id, which must be unique in its list.
func Named(id string) Record {
	if id == "" {
		return Record{}
	}
	hash := maphash.String(seed, id)
	return Record{name: hash, key: hash}
}

// names are the members that name a record, the most lasting first. A search
// hit holds its record in "data".
var names = []string{"innerid", "id", "href", "link", "data.id", "data.order_no", "data.customer_no", "customer_no"}

// IsID reports whether a member, in lower case, is one that names a record.
func IsID(member string) bool {
	return member == "id" || member == "innerid" || slices.Contains(names, "data."+member)
}

// Records returns what stands for each element: its id, or else its content.
func Records[E any](elements []E) []Record {
	ids, scopes := identifiers(reflect.TypeFor[E]())
	records := make([]Record, len(elements))
	for i := range elements {
		v := reflect.ValueOf(&elements[i]).Elem()
		records[i] = byID(v, ids, scopes)
		if records[i].name != 0 || v.IsZero() && v.Kind() == reflect.Struct {
			continue
		}
		if content, err := codec.Marshal(&elements[i]); err == nil {
			records[i].key = maphash.Bytes(seed, content)
		}
	}
	return records
}

func byID(v reflect.Value, ids, scopes [][]int) (r Record) {
	var key maphash.Hash
	key.SetSeed(seed)
	for _, index := range ids {
		id := textAt(v, index)
		if r.name == 0 && id != "" {
			name, _, _ := strings.Cut(id, "?") // a link may repeat the request's query
			r.name = maphash.String(seed, name)
		}
		_, _ = key.WriteString(id + "\x00")
	}
	if r.name == 0 {
		return Record{}
	}
	for _, index := range scopes {
		_, _ = key.WriteString(textAt(v, index) + "\x00")
	}
	r.key = key.Sum64()
	return r
}

// identifiers returns the fields that name a record, in the order of names, and
// those such as catalog_id, within which an id may be unique.
func identifiers(t reflect.Type) (ids, scopes [][]int) {
	found := map[string][]int{}
	var collect func(t reflect.Type, prefix string, outer []int)
	collect = func(t reflect.Type, prefix string, outer []int) {
		if t.Kind() == reflect.Pointer {
			t = t.Elem()
		}
		if t.Kind() != reflect.Struct {
			return
		}
		for _, f := range reflect.VisibleFields(t) {
			member, _, _ := strings.Cut(f.Tag.Get("json"), ",")
			if member == "" {
				member = f.Name
			}
			member = prefix + strings.ToLower(member)
			switch index := slices.Concat(outer, f.Index); {
			case member == "data":
				collect(f.Type, "data.", index)
			case strings.HasSuffix(member, "_id"):
				scopes = append(scopes, index)
			default:
				found[member] = index
			}
		}
	}
	collect(t, "", nil)
	for _, name := range names {
		if index, ok := found[name]; ok {
			ids = append(ids, index)
		}
	}
	return ids, scopes
}

// textAt returns the string or integer in a field, or "" if it holds neither.
func textAt(v reflect.Value, index []int) string {
	for _, i := range index {
		v = reflect.Indirect(v)
		if !v.IsValid() {
			return ""
		}
		v = v.Field(i)
	}
	if v.IsZero() {
		return ""
	}
	v = reflect.Indirect(v)
	switch {
	case v.Kind() == reflect.String:
		return v.String()
	case v.CanInt():
		return strconv.FormatInt(v.Int(), 10)
	}
	return ""
}
