package model

import (
	"encoding/json"
	"reflect"
	"strings"
	"sync"
	"time"

	"github.com/onecall/onecall/scalar"
)

// kind is the way in which a Go type is encoded and decoded.
type kind uint8

const (
	kindForeign kind = iota // left to the type's own methods, or to package codec
	kindString
	kindBool
	kindInt
	kindFloat
	kindDecimal
	kindTime
	kindDate
	kindShopTime
	kindRaw
	kindLink
	kindPointer
	kindList
	kindMap
	kindObject
)

var kindsByType = map[reflect.Type]kind{
	reflect.TypeFor[scalar.Decimal]():  kindDecimal,
	reflect.TypeFor[time.Time]():       kindTime,
	reflect.TypeFor[scalar.Date]():     kindDate,
	reflect.TypeFor[scalar.ShopTime](): kindShopTime,
	reflect.TypeFor[json.RawMessage](): kindRaw,
	reflect.TypeFor[scalar.Link]():     kindLink,
}

var kindsByKind = map[reflect.Kind]kind{
	reflect.String:  kindString,
	reflect.Bool:    kindBool,
	reflect.Int:     kindInt,
	reflect.Int32:   kindInt,
	reflect.Int64:   kindInt,
	reflect.Float64: kindFloat,
	reflect.Pointer: kindPointer,
	reflect.Slice:   kindList,
	reflect.Map:     kindMap,
	reflect.Struct:  kindObject,
}

// wire is a parsed wire tag.
type wire map[string]string

func parseWire(tag reflect.StructTag) wire {
	w := wire{}
	for option := range strings.SplitSeq(tag.Get("wire"), ",") {
		name, value, _ := strings.Cut(option, "=")
		w[name] = value
	}
	return w
}

func (w wire) has(option string) bool {
	_, ok := w[option]
	return ok
}

// plan is what is worked out once about a type under a wire tag.
type plan struct {
	kind   kind
	typ    reflect.Type
	wire   wire
	elem   *plan   // of a pointer, list or map
	object *object // of a model or link
}

// object is the layout of a model. An index is -1 if there is no such field.
type object struct {
	fields []*field
	byName map[string]*field

	null   int
	custom int
	prefix string

	resourceType  string
	id            int
	relationships int
}

type field struct {
	name, goName string
	index        int
	plan         *plan
	always       bool // sent even when zero
	readOnly     bool
	relationship bool
}

var plans sync.Map // reflect.Type to *plan

func planFor(t reflect.Type) *plan {
	if p, ok := plans.Load(t); ok {
		return p.(*plan)
	}
	p := planner{t.PkgPath(), map[reflect.Type]*object{}}.plan(t, nil)
	plans.Store(t, p)
	return p
}

type planner struct {
	pkg     string
	objects map[reflect.Type]*object // so that a model may contain itself
}

func (b planner) plan(t reflect.Type, w wire) *plan {
	p := &plan{kind: kindsByType[t], typ: t, wire: w}
	if p.kind == kindForeign && (t.PkgPath() == "" || t.PkgPath() == b.pkg) {
		p.kind = kindsByKind[t.Kind()]
	}
	switch p.kind {
	case kindList, kindMap, kindPointer:
		if p.kind == kindList && t.Elem().Kind() == reflect.Uint8 || p.kind == kindMap && t.Key().Kind() != reflect.String {
			p.kind = kindForeign
			break
		}
		p.elem = b.plan(t.Elem(), w)
	case kindObject, kindLink:
		p.object = b.object(t)
	}
	return p
}

func (b planner) object(t reflect.Type) *object {
	if o := b.objects[t]; o != nil {
		return o
	}
	o := &object{byName: map[string]*field{}, null: -1, custom: -1, id: -1, relationships: -1}
	b.objects[t] = o
	for i := range t.NumField() {
		f := t.Field(i)
		switch w := parseWire(f.Tag); {
		case w.has("null"):
			o.null = i
		case w.has("custom"):
			o.custom, o.prefix = i, w["custom"]
		case w.has("id"):
			o.id, o.resourceType = i, w["id"]
		case w.has("relationships"):
			o.relationships = i
		default:
			name, options, _ := strings.Cut(f.Tag.Get("json"), ",")
			member := &field{
				name: name, goName: f.Name, index: i, plan: b.plan(f.Type, w),
				always: options == "", readOnly: w.has("readonly"), relationship: w.has("rel"),
			}
			o.fields = append(o.fields, member)
			o.byName[name] = member
		}
	}
	return o
}
