package samples

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/onecall/onecall/internal/base/codec"
	"github.com/onecall/onecall/scalar"
)

// Diff decodes a JSON sample into an M, encodes that again, and describes each
// field that was dropped or changed on the way. Another spelling of the same
// value is no change: of a number, a flag, a time, a list of one, or nothing.
//
// The undocumented fields are not compared. Each is the end of a dotted path
// without list indexes, such as "_v" or "items.coupon.code".
func Diff[M any](sample []byte, undocumented ...string) ([]string, error) {
	var m M
	if err := codec.Unmarshal(sample, &m); err != nil {
		return nil, fmt.Errorf("decoding %s into %T: %w", codec.Field(err), m, err)
	}
	forgetUnknown(reflect.ValueOf(&m))
	encoded, err := codec.Marshal(m)
	if err != nil {
		return nil, fmt.Errorf("encoding %T: %w", m, err)
	}
	var trees [2]any
	for i, data := range [][]byte{codec.TrimBOM(sample), encoded} {
		dec := json.NewDecoder(bytes.NewReader(data))
		dec.UseNumber()
		if err := dec.Decode(&trees[i]); err != nil {
			return nil, err
		}
	}
	c := comparison{undocumented: undocumented}
	c.compare("", trees[0], trees[1])
	return c.lines, nil
}

// forgetUnknown empties the Unknown field of every model in v, which would hide
// the fields that a model lacks.
func forgetUnknown(v reflect.Value) {
	switch v.Kind() {
	case reflect.Pointer:
		forgetUnknown(v.Elem())
	case reflect.Slice:
		for _, element := range v.Seq2() {
			forgetUnknown(element)
		}
	case reflect.Map:
		for key, value := range v.Seq2() {
			changed := reflect.New(value.Type())
			changed.Elem().Set(value)
			forgetUnknown(changed)
			v.SetMapIndex(key, changed.Elem())
		}
	case reflect.Struct:
		for field, value := range v.Fields() {
			if field.Type == reflect.TypeFor[scalar.Members]() {
				value.SetZero()
			} else if field.IsExported() {
				forgetUnknown(value)
			}
		}
	}
}

type comparison struct {
	undocumented, lines []string
}

var indexes = regexp.MustCompile(`\[\d+\]`)

func (c *comparison) compare(path string, want, got any) {
	plain := indexes.ReplaceAllString(path, "")
	if slices.ContainsFunc(c.undocumented, func(end string) bool { return strings.HasSuffix(plain, "."+end) }) {
		return
	}
	wantObject, isObject := want.(map[string]any)
	gotObject, gotIsObject := got.(map[string]any)
	_, isList := want.([]any)
	_, gotIsList := got.([]any)
	switch {
	case empty(want) && empty(got):
	case isList || gotIsList:
		wants, gots := elements(want), elements(got)
		if inner, ok := wantObject["item"]; ok && len(wantObject) == 1 {
			wants = elements(inner) // the wrapper of an XML list
		}
		for i := range max(len(wants), len(gots)) {
			c.compare(fmt.Sprintf("%s[%d]", path, i), element(wants, i), element(gots, i))
		}
	case isObject && (gotIsObject || got == nil):
		for _, name := range slices.Sorted(maps.Keys(wantObject)) {
			c.compare(path+"."+name, wantObject[name], gotObject[name])
		}
	case got == nil:
		c.lines = append(c.lines, fmt.Sprintf("%s: dropped %v", strings.TrimPrefix(path, "."), want))
	case isObject || gotIsObject || !same(fmt.Sprint(want), fmt.Sprint(got)):
		c.lines = append(c.lines, fmt.Sprintf("%s: changed from %v to %v", strings.TrimPrefix(path, "."), want, got))
	}
}

func empty(v any) bool {
	switch v := v.(type) {
	case string:
		return v == "" || strings.HasPrefix(v, "0000-00-00") || strings.HasPrefix(v, "-0001-11-30")
	case []any:
		return len(v) == 0
	case map[string]any:
		return len(v) == 0
	}
	return v == nil
}

// elements returns the values in a list at any depth, or else the value itself.
func elements(v any) (all []any) {
	list, ok := v.([]any)
	if !ok {
		return []any{v}
	}
	for _, e := range list {
		all = append(all, elements(e)...)
	}
	return all
}

func element(list []any, i int) any {
	if i < len(list) {
		return list[i]
	}
	return nil
}

var flags = strings.NewReplacer("true", "1", "false", "0")

// A number with a leading zero or plus is a code, such as a barcode or a phone.
var padded = regexp.MustCompile(`^[0+]\d+$`)

func same(a, b string) bool {
	if padded.MatchString(a) {
		return a == b
	}
	x, errX := scalar.ParseDecimal(flags.Replace(strings.TrimSpace(a)))
	y, errY := scalar.ParseDecimal(flags.Replace(b))
	s, okS := instant(a)
	t, okT := instant(b)
	return a == b || errX == nil && errY == nil && x.Cmp(y) == 0 || okS && okT && s.Equal(t)
}

var epoch = regexp.MustCompile(`^/Date\((-?\d+)([+-]\d{4})?\)/$`)

func instant(s string) (time.Time, bool) {
	if match := epoch.FindStringSubmatch(s); match != nil {
		ms, err := strconv.ParseInt(match[1], 10, 64)
		return time.UnixMilli(ms), err == nil
	}
	for _, layout := range []string{time.RFC3339, "2006-01-02T15:04Z07:00", "2006-01-02T15:4:5", time.DateTime, "2006-01-02 15:04", time.DateOnly} {
		if t, err := time.Parse(layout, s); err == nil {
			return t, true
		}
	}
	return time.Time{}, false
}
