// Package differential compares the codec of models with the released one. Run
// it with .ci/differential, which first takes that from git history.
package differential

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"
	"unicode/utf8"

	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/gen/ocambaapi"
	"github.com/onecall/onecall/gen/ocapidata"
	"github.com/onecall/onecall/gen/ocapishop"
	"github.com/onecall/onecall/gen/oroapi"
	"github.com/onecall/onecall/gen/primatimeapi"
	"github.com/onecall/onecall/gen/shoprenterapi"
	"github.com/onecall/onecall/internal/base/codec"
	"github.com/onecall/onecall/model"
	oldcodec "github.com/onecall/onecall/model/testdata/differential/released/codec"
	oldmodel "github.com/onecall/onecall/model/testdata/differential/released/model"
	oldscalar "github.com/onecall/onecall/model/testdata/differential/released/scalar"
	"github.com/onecall/onecall/scalar"
)

type subject struct {
	typ     reflect.Type
	compare func(t *testing.T, data []byte) (read bool)
}

var subjects = []subject{
	of[ocapishop.Product](oldmodel.Strict), of[ocapishop.Basket](oldmodel.Strict), of[ocapishop.CustomerInput](oldmodel.Strict),
	of[ocapidata.Product](oldmodel.Strict), of[ocapidata.ProductInput](oldmodel.Strict),
	of[shoprenterapi.ProductExtend](oldmodel.Lenient), of[shoprenterapi.ProductExtendInput](oldmodel.Lenient),
	of[shoprenterapi.ProductPage](oldmodel.Lenient), of[shoprenterapi.OrderExtend](oldmodel.Lenient),
	of[shoprenterapi.OrderExternalInfo](oldmodel.Lenient), of[shoprenterapi.Customer](oldmodel.Lenient),
	of[shoprenterapi.ProductSpecialInput](oldmodel.Lenient),
	of[ocambaapi.Invoice](oldmodel.Lenient), of[ocambaapi.MemberSecurity](oldmodel.Lenient), of[ocambaapi.AccountPage](oldmodel.Lenient),
	of[primatimeapi.Expense](oldmodel.Strict), of[primatimeapi.ProjectInput](oldmodel.Strict), of[primatimeapi.UserPage](oldmodel.Strict),
	of[oroapi.Account](oldmodel.Lenient), of[oroapi.Opportunity](oldmodel.Lenient), of[oroapi.Product](oldmodel.Lenient),
}

// corrected matches the refusals that were wrong: of an OCAPI time that is given
// by site, and of a Primatime date in bare milliseconds.
var corrected = regexp.MustCompile(`^ocapi.*(valid_from|valid_to|date|modified|time|_at|expiry)[^ ]*": an object is not a single value$|^primatime.*: -?\d+ is not a time$`)

func of[M any](dialect oldmodel.Dialect) subject {
	typ := reflect.TypeFor[M]()
	// These fields are newer than the old codec, and are also read into Custom.
	var gained [][]byte
	if typ.Kind() == reflect.Struct {
		for f := range typ.Fields() {
			if name, _, _ := strings.Cut(f.Tag.Get("json"), ","); wasCustom(f) {
				gained = append(gained, []byte(name[1:]+`"`)) // the first letter may be escaped
			}
		}
	}
	return subject{typ, func(t *testing.T, data []byte) bool {
		if slices.ContainsFunc(gained, func(end []byte) bool { return bytes.Contains(data, end) }) {
			return false
		}
		var want, got M
		wantErr, gotErr := oldmodel.Unmarshal(data, &want, dialect), model.Unmarshal(data, &got)
		if wantErr != nil {
			if !corrected.MatchString(fmt.Sprint(typ, wantErr)) {
				require.Error(t, gotErr, "%s from %s: %v", typ, data, wantErr)
				if json.Valid(data) {
					require.Equal(t, oldcodec.Field(wantErr), codec.Field(gotErr), "%s from %s", typ, data)
				}
			}
			require.True(t, json.Valid([]byte(model.String(&got))), "%s from %s", typ, data)
			return false
		}
		require.NoError(t, gotErr, "%s from %s", typ, data)
		_, wantErr = oldmodel.Marshal(&want)
		_, gotErr = model.Marshal(&got) // with its unknown members
		require.Equal(t, fmt.Sprint(wantErr), fmt.Sprint(gotErr), "%s from %s", typ, data)
		requireSurvivesJSON(t, &got, data)

		forgetUnknown(reflect.ValueOf(&got), bool(dialect))
		forgetUnknown(reflect.ValueOf(&want), bool(dialect))
		if !reflect.DeepEqual(want, got) {
			require.Equal(t, want, got, "%s from %s", typ, data)
		}

		if !utf8.Valid(data) { // which is no longer sent
			return true
		}
		wantText, wantErr := oldmodel.Marshal(&got)
		gotText, gotErr := codec.Marshal(&got)
		require.Equal(t, fmt.Sprint(wantErr), fmt.Sprint(gotErr), "%s from %s", typ, data)
		require.Equal(t, unescape(string(wantText)), unescape(string(gotText)), "%s from %s", typ, data)
		return true
	}}
}

// requireSurvivesJSON checks that a model which was read sends the same after it has been stored.
func requireSurvivesJSON[M any](t *testing.T, m *M, source []byte) {
	sent, err := codec.Marshal(m)
	if err != nil {
		return
	}
	stored, err := model.Marshal(m)
	require.NoError(t, err, "%T from %s", m, source)
	var again M
	require.NoError(t, model.Unmarshal(stored, &again), "%T from %s", m, source)
	sentAgain, err := codec.Marshal(&again)
	require.NoError(t, err, "%T from %s", m, source)
	require.Equal(t, string(sent), string(sentAgain), "%T from %s", m, source)
}

func wasCustom(f reflect.StructField) bool { return strings.Contains(f.Tag.Get("wire"), "wascustom") }

// unescape undoes the needless escapes that references and secrets used to get.
var unescape = strings.NewReplacer(`\u003c`, "<", `\u003e`, ">", `\u0026`, "&", `\u2028`, "\u2028", `\u2029`, "\u2029").Replace

// forgetUnknown removes the unknown members, and the order of Null. To a lenient
// model, one that has no other members used to be absent, and so did an empty secret.
func forgetUnknown(v reflect.Value, lenient bool) {
	hollow := func(v reflect.Value) bool {
		_, writes := v.Type().FieldByName("Null")
		return lenient && !writes && v.IsZero()
	}
	switch v.Kind() {
	case reflect.Pointer:
		if forgetUnknown(v.Elem(), lenient); v.CanSet() && !v.IsNil() && codec.HasModelFields(v.Type().Elem()) && hollow(v.Elem()) {
			v.SetZero()
		}
		if secret, ok := reflect.TypeAssert[*scalar.Secret](v); ok && lenient && secret != nil && *secret == "" {
			v.SetZero()
		}
	case reflect.Slice:
		for _, element := range v.Seq2() {
			forgetUnknown(element, lenient)
		}
	case reflect.Map:
		for key, value := range v.Seq2() {
			if codec.HasModelFields(value.Type()) {
				changed := reflect.New(value.Type()).Elem()
				changed.Set(value)
				if forgetUnknown(changed, lenient); hollow(changed) {
					changed = reflect.Value{}
				}
				v.SetMapIndex(key, changed)
			}
		}
	case reflect.Struct:
		if codec.HasModelFields(v.Type()) {
			v.FieldByName("Unknown").SetZero()
			if null := v.FieldByName("Null"); null.IsValid() {
				slices.Sort(null.Interface().([]string))
			}
			for _, field := range v.Fields() {
				forgetUnknown(field, lenient)
			}
		}
	}
}

func document(seed uint64) (subject, []byte) {
	s := subjects[seed%uint64(len(subjects))]
	w := writer{rand.New(rand.NewPCG(seed, 0)), func(text string, t reflect.Type) bool {
		return model.Unmarshal([]byte(text), reflect.New(t).Interface()) == nil
	}}
	return s, []byte(w.value(s.typ, 0))
}

func TestDocuments(t *testing.T) {
	const documents = 20_000
	read := 0
	for seed := range uint64(documents) {
		if s, data := document(seed); s.compare(t, data) {
			read++
		}
	}
	require.InDelta(t, 0.6, float64(read)/documents, 0.3, "both values and refusals are compared")
}

func FuzzDocuments(f *testing.F) {
	f.Fuzz(func(t *testing.T, seed uint64) {
		for i := range uint64(len(subjects)) {
			s, data := document(seed*uint64(len(subjects)) + i)
			s.compare(t, data)
		}
	})
}

func FuzzText(f *testing.F) {
	for seed := range uint64(10 * len(subjects)) {
		_, data := document(seed)
		f.Add(uint8(seed%uint64(len(subjects))), data)
	}
	f.Fuzz(func(t *testing.T, which uint8, data []byte) { subjects[int(which)%len(subjects)].compare(t, data) })
}

func FuzzScalars(f *testing.F) {
	for _, seed := range oddities {
		f.Add(strings.Trim(seed, `"`), 2024, 2, 30)
	}
	f.Add("", 1, 1, 1)
	type texter interface{ MarshalText() ([]byte, error) }
	describe := func(value texter, err error) string {
		text, textErr := value.MarshalText()
		return fmt.Sprint(value, reflect.ValueOf(value).IsZero(), err, string(text), textErr)
	}
	f.Fuzz(func(t *testing.T, text string, year, month, day int) {
		require.Equal(t, describe(oldscalar.ParseDecimal(text)), describe(scalar.ParseDecimal(text)))
		// The released code refused a time without seconds, which Shoprenter sends.
		if _, err := time.Parse("2006-01-02 15:04", text); err != nil {
			require.Equal(t, describe(oldscalar.ParseDate(text)), describe(scalar.ParseDate(text)))
			require.Equal(t, describe(oldscalar.ParseShopTime(text)), describe(scalar.ParseShopTime(text)))
		}
		date := scalar.Date{Year: year, Month: time.Month(month), Day: day}
		require.Equal(t, describe(oldscalar.Date(date), nil), describe(date, nil))
	})
}
