package roundtrip

import (
	"encoding/json"
	"math/rand/v2"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/client/internal/gen/ocambaapimodels"
	"github.com/onecall/onecall/client/internal/gen/ocapidatamodels"
	"github.com/onecall/onecall/client/internal/gen/ocapishopmodels"
	"github.com/onecall/onecall/client/internal/gen/oroapimodels"
	"github.com/onecall/onecall/client/internal/gen/primatimeapimodels"
	"github.com/onecall/onecall/client/internal/gen/shoprenterapimodels"
	"github.com/onecall/onecall/internal/base/codec"
	"github.com/onecall/onecall/query/ocapiquery"
	"github.com/onecall/onecall/scalar"
)

func TestEveryModelSurvivesJSON(t *testing.T) {
	all := slices.Concat(ocambaapimodels.All, ocapidatamodels.All, ocapishopmodels.All, oroapimodels.All, primatimeapimodels.All, shoprenterapimodels.All)
	require.Greater(t, len(all), 500)
	for i, pointer := range all {
		for seed := range uint64(4) {
			// A field that was once custom comes back in Custom too, so its first trip adds to a model.
			f := filler{Rand: rand.New(rand.NewPCG(seed, uint64(i))), wasCustom: seed == 0}
			model := reflect.New(reflect.TypeOf(pointer).Elem())
			f.fill(model.Elem(), 0)
			want, got := model.Interface(), trip(t, model.Interface())
			if f.wasCustom {
				require.JSONEq(t, sent(t, want), sent(t, got), "%T", want)
				want, got = got, trip(t, got)
			}
			if !reflect.DeepEqual(want, got) {
				require.Equal(t, want, got, "seed %d", seed)
			}
		}
	}
}

func trip(t *testing.T, model any) any {
	data, err := json.Marshal(model)
	require.NoError(t, err, "%T", model)
	again := reflect.New(reflect.TypeOf(model).Elem()).Interface()
	require.NoError(t, json.Unmarshal(data, again), "%T from %s", model, data)
	return again
}

func sent(t *testing.T, model any) string {
	data, err := codec.Marshal(model)
	require.NoError(t, err, "%T", model)
	return string(data)
}

// filler makes up models, in the spelling that decoding gives.
type filler struct {
	*rand.Rand
	wasCustom bool
}

func (f filler) pick(from ...string) string { return from[f.IntN(len(from))] }

func (f filler) fill(v reflect.Value, depth int) {
	instant := time.Unix(f.Int64N(4e9), f.Int64N(1e9)).UTC()
	switch target := v.Addr().Interface().(type) {
	case *time.Time:
		*target = instant
	case *scalar.Date:
		*target = scalar.DateOf(instant)
	case *scalar.ShopTime:
		*target = scalar.ShopTimeOf(instant)
	case *scalar.Decimal:
		*target = scalar.MustDecimal(f.pick("0", "19.90", "-0.5", "12345678901234567890.123456789"))
	case *scalar.Link:
		*target = scalar.Link{Href: "https://shop.example/things/1", GivenID: f.pick("", "1")}
	case *scalar.Ref:
		target.ID = "1"
	case *scalar.Identifier:
		*target = scalar.Identifier{Type: "things", ID: "1"}
	case *json.RawMessage:
		*target = []byte(f.pick(`{}`, `[1,null]`, `""`, `9007199254740993`))
	case *[]byte:
		*target = []byte(f.pick("", "\xff"))
	case *ocapiquery.Query:
		_ = target.UnmarshalJSON([]byte(`{"match_all_query":{}}`))
	case *ocapiquery.Select:
		*target = "(**)"
	case *ocapiquery.Sort:
		*target = ocapiquery.Sort{Field: "id", Descending: true}
	default:
		f.fillByKind(v, depth)
	}
}

func (f filler) fillByKind(v reflect.Value, depth int) {
	switch v.Kind() {
	case reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		f.fill(v.Elem(), depth)
	case reflect.Slice:
		n := f.IntN(3)
		v.Set(reflect.MakeSlice(v.Type(), n, n))
		for i := range n {
			f.fill(v.Index(i), depth)
		}
	case reflect.Map:
		element := reflect.New(v.Type().Elem()).Elem()
		f.fill(element, depth)
		v.Set(reflect.MakeMap(v.Type()))
		v.SetMapIndex(reflect.ValueOf(f.pick("default", "a.b", "")), element)
	case reflect.Struct:
		f.fillModel(v, depth+1)
	case reflect.String:
		if v.SetString(f.pick("", " 1 ", "<\"é\">\n")); strings.HasSuffix(v.Type().Name(), "ID") {
			v.SetString("7")
		}
	case reflect.Bool:
		v.SetBool(f.IntN(2) == 0)
	case reflect.Float64:
		v.SetFloat(f.Float64())
	default:
		v.SetInt(f.Int64N(5) - 1)
	}
}

func (f filler) fillModel(v reflect.Value, depth int) {
	var nulls, nullRelationships []string
	unknown := f.pick("later", "_later")
	for field, value := range v.Fields() {
		name, optional := strings.CutSuffix(field.Tag.Get("json"), ",omitzero")
		wire := field.Tag.Get("wire")
		prefix, isCustom := strings.CutPrefix(wire, "custom=")
		switch {
		case isCustom:
			value.Set(reflect.ValueOf(scalar.Custom{prefix + "more": []byte(f.pick("null", "1.50"))}))
			if prefix == "" && !strings.HasPrefix(v.Type().Field(0).Tag.Get("wire"), "id=") {
				unknown = "" // Custom takes every name
			}
		case wire == "relationships":
			value.Set(reflect.ValueOf(map[string]scalar.Relationship{"others": scalar.ToMany("things", "1")}))
		case strings.HasPrefix(wire, "unknown") && unknown != "":
			// A write model may be given a member that only replies have.
			names := append(strings.Fields(field.Tag.Get("without")), unknown)
			if other := f.pick(names...); !hasMember(v.Type(), other) && f.IntN(2) == 0 {
				unknown = other
			}
			value.SetString(`{` + strconv.Quote(unknown) + `:{"a":[null]}}`)
		case strings.HasPrefix(wire, "id="):
			value.SetString("7")
		case name == "-", strings.Contains(wire, "wascustom") && !f.wasCustom:
		case !optional || f.IntN(depth*depth*depth+1) == 0:
			f.fill(value, depth)
		case f.IntN(2) == 0 || strings.Contains(wire, "readonly") || strings.Contains(wire, "wascustom"):
		case !strings.Contains(wire, "rel="):
			nulls = append(nulls, name)
		case value.Kind() == reflect.Pointer: // JSON:API has no null for a list
			nullRelationships = append(nullRelationships, name)
		}
	}
	if null := v.FieldByName("Null"); null.IsValid() {
		slices.Sort(nullRelationships)
		null.Set(reflect.ValueOf(append(nulls, nullRelationships...)))
	}
}

func hasMember(t reflect.Type, name string) bool {
	for field := range t.Fields() {
		if strings.HasPrefix(field.Tag.Get("json"), name+",") {
			return true
		}
	}
	return false
}
