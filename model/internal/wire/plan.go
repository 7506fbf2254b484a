package wire

import (
	"encoding/json"
	"reflect"
	"strings"
	"sync"
	"sync/atomic"
	"time"
	"unsafe"

	"github.com/onecall/onecall/internal/base/codec"
	"github.com/onecall/onecall/internal/base/jsonscan"
	"github.com/onecall/onecall/scalar"
)

// kind is the way in which a Go type is encoded and decoded.
type kind uint8

const (
	kindForeign kind = iota // left to the type's own methods, or to package codec
	kindSecret              // decoded like a foreign type, whose errors show no value
	kindRef                 // decoded like a foreign type
	kindRaw
	kindPointer
	kindList
	kindMap
	kindLink
	kindObject

	// The scalars come last.
	kindString
	kindBool
	kindInt
	kindFloat
	kindDecimal
	kindTime
	kindDate
	kindShopTime
)

func (k kind) foreign() bool { return k <= kindRef }
func (k kind) scalar() bool  { return k >= kindString }

func kindOf(t reflect.Type) kind {
	switch t {
	case reflect.TypeFor[scalar.Decimal]():
		return kindDecimal
	case reflect.TypeFor[time.Time]():
		return kindTime
	case reflect.TypeFor[scalar.Date]():
		return kindDate
	case reflect.TypeFor[scalar.ShopTime]():
		return kindShopTime
	case reflect.TypeFor[json.RawMessage]():
		return kindRaw
	case reflect.TypeFor[scalar.Link]():
		return kindLink
	case reflect.TypeFor[scalar.Ref]():
		return kindRef
	case reflect.TypeFor[scalar.Secret]():
		return kindSecret
	}
	if codec.HasOwnMethods(t) {
		return kindForeign
	}
	return kindUnder(t)
}

// kindUnder returns the kind of a type whose methods do not count.
func kindUnder(t reflect.Type) kind {
	switch k := t.Kind(); {
	case k == reflect.String:
		return kindString
	case k == reflect.Bool:
		return kindBool
	case k == reflect.Int, k == reflect.Int32, k == reflect.Int64:
		return kindInt
	case k == reflect.Float64:
		return kindFloat
	case k == reflect.Pointer:
		return kindPointer
	case k == reflect.Slice && t.Elem().Kind() != reflect.Uint8:
		return kindList
	case k == reflect.Map && t.Key().Kind() == reflect.String:
		return kindMap
	case codec.HasModelFields(t):
		return kindObject
	}
	return kindForeign
}

// options is a parsed wire tag.
type options map[string]string

func parseOptions(tag string) options {
	o := options{}
	for option := range strings.SplitSeq(tag, ",") {
		name, value, _ := strings.Cut(option, "=")
		o[name] = value
	}
	return o
}

func (o options) has(option string) bool {
	_, ok := o[option]
	return ok
}

// form is how a vendor spells a scalar, and whether an element may be null.
type form struct{ quoted, flag, millis, gmt, epoch, space, nullable bool }

// plan is what is worked out once about a type in a form.
type plan struct {
	kind kind
	form
	texts  bool // the type is map[string]string
	common bool // the type is a pointer that [decoder.common] may fill
	size   uintptr
	elem   *plan   // of a pointer, list or map
	object *object // of a model or link
	typ    reflect.Type
	length atomic.Int32 // of the latest list
}

func (p *plan) value(at unsafe.Pointer) reflect.Value { return reflect.NewAt(p.typ, at).Elem() }

// nilable reports whether a list or map can hold a null of this type.
func (p *plan) nilable() bool {
	return p.kind == kindPointer || p.kind == kindRaw || p.typ.Kind() == reflect.Interface
}

// takesText reports whether "" is a value of a type that is not a scalar.
func (p *plan) takesText() bool { return p.kind == kindSecret || p.typ == reflect.TypeFor[[]byte]() }

// slot is the offset of a field of type T that a model may lack.
type slot[T any] struct {
	offset uintptr
	exists bool
}

func slotOf[T any](f reflect.StructField) slot[T] {
	if want := reflect.TypeFor[T](); f.Type != want && (f.Type.Kind() != reflect.String || want.Kind() != reflect.String) {
		panic("model: the field " + f.Name + " is not a " + want.String())
	}
	return slot[T]{f.Offset, true}
}

func (s slot[T]) in(model unsafe.Pointer) *T { return (*T)(unsafe.Add(model, s.offset)) }

// of returns the field's value, or zero if there is no such field.
func (s slot[T]) of(model unsafe.Pointer) (value T) {
	if s.exists {
		value = *s.in(model)
	}
	return value
}

// object is the layout of a model.
type object struct {
	typ    reflect.Type
	name   string
	size   uintptr
	fields []*field
	// optionals has the offset of each optional field, and -1 for the others. Most
	// fields are unset, and this passes over them without touching them.
	optionals []int32
	byName    map[string]*field
	first     guess

	null    slot[[]string] // a write model has it
	unknown slot[scalar.Members]
	custom  slot[scalar.Custom]
	prefix  string

	lenient  bool
	merges   bool     // a write leaves alone the members that it does not send
	literal  bool     // a name that starts with _ is like any other
	withheld []string // the members of a write model that only its reads have

	resourceType  string
	id            slot[string]
	relationships slot[relationships]
}

type field struct {
	pattern pattern
	next    guess
	offset  uintptr
	// common is the kind that the field points to, if its plan is common and it is a
	// member of a read model that needs no special care.
	common kind
	// optional means that the field is unset when its first word is nil.
	optional     bool
	usual        bool // an optional pointer that is sent if it is set
	always       bool // sent even when zero
	readOnly     bool
	relationship bool
	secret       bool
	held         bool // not copied from a read model
	sendBack     bool // copied though it is secret
	wasCustom    bool // see twice.go
	repeatable   bool // see [decoder.repeatable]

	plan         *plan
	key          string // a comma, the name in quotes and a colon
	name, goName string
	target       string // the type of a relationship
}

func (f *field) in(model unsafe.Pointer) unsafe.Pointer { return unsafe.Add(model, f.offset) }

func (f *field) called(name string) bool { return name == f.name || name == f.goName }

func (f *field) unset(model unsafe.Pointer) bool {
	if f.optional {
		return *(*unsafe.Pointer)(f.in(model)) == nil
	}
	return f.plan.value(f.in(model)).IsZero()
}

var (
	plans sync.Map // reflect.Type of a pointer to the *plan of what it points to

	planning sync.Mutex
	named    map[reflect.Type]*plan // so that a type may contain itself, and is planned once
)

// open returns the plan and the address of what a pointer points to.
func open(pointer any) (*plan, unsafe.Pointer) {
	v := reflect.ValueOf(pointer)
	if p, ok := plans.Load(v.Type()); ok {
		return p.(*plan), v.UnsafePointer()
	}
	planning.Lock()
	defer planning.Unlock()
	if named == nil {
		named = map[reflect.Type]*plan{}
	}
	t := v.Type().Elem()
	p := newPlan(t, kindUnder(t), form{})
	plans.Store(v.Type(), p)
	return p, v.UnsafePointer()
}

func newPlan(t reflect.Type, k kind, f form) *plan {
	if p := named[t]; p != nil && p.kind == k && (p.object != nil || p.form == f) {
		return p
	}
	p := &plan{kind: k, form: f, typ: t, size: t.Size(), texts: t == reflect.TypeFor[map[string]string]()}
	if t.Name() != "" && !k.foreign() {
		named[t] = p
	}
	switch k {
	case kindList, kindMap, kindPointer:
		p.elem = newPlan(t.Elem(), kindOf(t.Elem()), f)
		p.common = k == kindPointer && (p.elem.kind == kindString || p.elem.kind == kindDecimal || p.elem.kind == kindLink)
	case kindObject, kindLink:
		p.object = &object{typ: t, name: t.Name(), size: t.Size(), byName: map[string]*field{}}
		p.object.study(t)
	}
	return p
}

func (o *object) study(t reflect.Type) {
	for f := range t.Fields() {
		switch w := parseOptions(f.Tag.Get("wire")); {
		case w.has("null"):
			o.null = slotOf[[]string](f)
		case w.has("unknown"):
			o.unknown, o.lenient, o.merges = slotOf[scalar.Members](f), w.has("lenient"), w.has("merges")
			o.literal, o.withheld = w.has("literal"), strings.Fields(f.Tag.Get("without"))
		case w.has("custom"):
			o.custom, o.prefix = slotOf[scalar.Custom](f), w["custom"]
		case w.has("id"):
			o.id, o.resourceType = slotOf[string](f), w["id"]
		case w.has("relationships"):
			o.relationships = slotOf[relationships](f)
		default:
			o.fields = append(o.fields, newField(f, w))
		}
	}
	holdsAny := o.custom.exists && o.prefix == "" && !o.null.exists && !o.id.exists
	for _, f := range o.fields {
		f.repeatable = holdsAny && f.plan.kind == kindPointer && f.plan.elem.kind == kindString
		if f.plan.common && !f.repeatable && !o.null.exists {
			f.common = f.plan.elem.kind
		}
		f.usual = f.optional && f.plan.kind == kindPointer && !f.readOnly && !f.relationship && !f.repeatable
		isCustom := o.prefix != "" && strings.HasPrefix(f.name, o.prefix) // and so no password of the vendor's
		f.held = f.held || !f.sendBack && (f.secret || f.isSecret() && !isCustom)
		offset := int32(-1)
		if f.optional {
			offset = int32(f.offset)
		}
		o.byName[f.name], o.optionals = f, append(o.optionals, offset)
	}
}

func newField(f reflect.StructField, w options) *field {
	name, omit, _ := strings.Cut(f.Tag.Get("json"), ",")
	if odd, ok := f.Tag.Lookup("name"); ok {
		name = odd
	}
	key, _ := jsonscan.AppendString([]byte(","), name) // it came from a spec, which is UTF-8
	k := f.Type.Kind()
	key = append(key, ':')
	return &field{
		name: strings.Clone(name), goName: f.Name, key: string(key), pattern: patternOf(string(key[1:])), offset: f.Offset,
		optional: omit != "" && (k == reflect.Pointer || k == reflect.Slice || k == reflect.Map),
		always:   omit == "", readOnly: w.has("readonly"), secret: w.has("secret"), held: w.has("held"), sendBack: w.has("sendback"),
		wasCustom:    w.has("wascustom"),
		relationship: w.has("rel"), target: w["rel"],
		plan: newPlan(f.Type, kindOf(f.Type), form{
			quoted: w.has("string"), flag: w.has("flag"),
			millis: w.has("millis"), gmt: w.has("gmt"), epoch: w.has("epoch"), space: w.has("space"), nullable: w.has("nullable"),
		}),
	}
}

// slice is the layout of any slice.
type slice struct {
	data     unsafe.Pointer
	len, cap int
}

// isZero reports whether a model or link is all zero bytes. Each holds a string,
// and so is made of whole words.
func (o *object) isZero(at unsafe.Pointer) bool {
	for offset := uintptr(0); offset < o.size; offset += unsafe.Sizeof(offset) {
		if *(*uintptr)(unsafe.Add(at, offset)) != 0 {
			return false
		}
	}
	return true
}
