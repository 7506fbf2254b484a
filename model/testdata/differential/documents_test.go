package differential

import (
	"math/rand/v2"
	"reflect"
	"strconv"
	"strings"
)

// oddities are values for any field: right for some, and wrong for most.
var oddities = []string{
	`null`, `true`, `false`, `""`, `" "`, `{}`, `[]`, `[ ]`, `{ }`, `0`, `1`, `-0`, `2`, `1.50`, `1e3`, `1E+400`, `-3.00`, `3000000000`, `99999999999999999999`,
	`"0"`, `"1"`, `" 1 "`, `"\u00a01"`, `"+1"`, `"007"`, `".5"`, `"5."`, `"0.0"`, `"1.2.3"`, `"true"`, `"\u0031"`, `"AQI="`,
	`"text"`, `"a\/b \"c\" \u00e9\n"`, `"árvíztűrő tükörfúrógép"`, "\"a\xffb\"", `"\ud83d\ude00"`, `"\ud83d"`, `"<b>"`, `"` + strings.Repeat("long ", 60) + `"`,
	`"2024-02-29"`, `"2023-02-29"`, `"0000-00-00"`, `"0001-01-01"`, `"2024-03-01 09:30:00"`, `"2024-03-01 9:3:5"`, `"2024-03-01T24:00:00"`, `"2024-03-01T09:30:00"`,
	`"0000-00-00 00:00:00"`, `"-0001-11-30T00:00:00"`, `"2024-03-01T09:30:00.123456+02:00"`, `"2024-03-01T09:30:00.120Z"`, `"2024-03-01T09:30Z"`, `"9999-12-31T23:59:59-0100"`,
	`"/Date(1700000000000)/"`, `"/Date(-5+0200)/"`, `"/Date()/"`, `1700000000000`, `{"default":"2024-03-01T00:00:00.000Z"}`,
	`{"href":"http://s/a/b"}`, `{"id":7}`, `{"id":"a","more":1}`, `["a","a",""]`, `["a","b"]`, `[1,null]`, `[[1]]`, `{"item":["a"]}`, `{"a":null,"b":"c"}`,
	`{"data":null}`, `{"data":[]}`, `{"data":{"type":"users","id":1}}`, `{"data":[{"type":"contacts","id":"c"}]}`, `{"links":{}}`,
}

// writer makes documents that follow a type, and stray from it now and then.
type writer struct {
	*rand.Rand
	// reads reports whether a document is readable. Most of its values should be,
	// or little would be compared but refusals.
	reads func(text string, t reflect.Type) bool
}

func (w writer) pick(from ...string) string { return from[w.IntN(len(from))] }

func (w writer) several(open, end string, one func() string) string {
	parts := make([]string, w.IntN(5))
	for i := range parts {
		parts[i] = w.pick("", "", " ", "\n\t") + one()
	}
	return open + strings.Join(parts, ",") + w.pick("", "", " ") + end
}

func (w writer) value(t reflect.Type, depth int) string {
	for t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	again := func() string { return w.value(t, depth+1) }
	switch n := w.IntN(24); {
	case depth > 4 || n == 0:
	case n == 1:
		return "[" + again() + "]"
	case t.Kind() == reflect.Slice && n < 6:
		return `{"` + w.pick("item", "0", "other") + `":` + w.value(t.Elem(), depth+1) + w.pick("}", `,"2":{}}`)
	case t.Kind() == reflect.Slice && n < 8:
		return w.value(t.Elem(), depth+1)
	case t.Kind() == reflect.Slice:
		return w.several("[", "]", func() string { return w.value(t.Elem(), depth+1) })
	case t.Kind() == reflect.Map:
		return w.several("{", "}", func() string { return w.pick(`"a":`, `"b\/":`, `"de" : `) + w.value(t.Elem(), depth+1) })
	case t.Kind() == reflect.Struct && strings.Contains(t.PkgPath(), "/gen/"):
		return w.several("{", "}", func() (member string) {
			for range 1 + 30*min(w.IntN(12), 1) {
				if member = w.member(t, depth); depth > 0 && w.IntN(2) == 0 || w.reads("{"+member+"}", t) {
					break
				}
			}
			return member
		})
	}
	return w.pick(oddities...)
}

func (w writer) member(t reflect.Type, depth int) string {
	f := t.Field(w.IntN(t.NumField()))
	name, _, _ := strings.Cut(f.Tag.Get("json"), ",")
	switch n := w.IntN(16); {
	case name == "-" || wasCustom(f):
		name = w.pick("c_a", "c_b", "_type", "later", "")
	case n == 0:
		name = name[:len(name)-1]
	case n == 1:
		name += "s"
	case n == 2:
		name = `\u00` + strconv.FormatInt(int64(name[0]), 16) + name[1:]
	}
	member := `"` + name + w.pick(`":`, `":`, `": `, `" :`) + w.value(f.Type, depth+1)
	resource, ok := reflect.TypeAssert[interface{ ResourceType() string }](reflect.Zero(t))
	if !ok {
		return member
	}
	return w.pick(`"attributes":{`+member+`}`, `"attributes":{`+member+`}`, `"relationships":{`+member+`}`, `"relationships":{`+member+`}`,
		`"type":"`+resource.ResourceType()+`"`, w.pick(`"id":`, `"type":`, `"meta":`, `"attributes":`)+w.pick(oddities...))
}
