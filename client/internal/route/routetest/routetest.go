// Package routetest calls every generated operation of a package with made-up
// arguments, so that one test can send them all to a fake.
package routetest

import (
	"encoding/json"
	"fmt"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/internal/route"
	"github.com/onecall/onecall/scalar"
)

// Maker makes up arguments. Only API and Functions must be set.
type Maker struct {
	API *route.API
	// Functions are the generated functions by name.
	Functions map[string]any
	// ID gives the value of a path parameter. The default is "1".
	ID func(r *route.Route, name string) string
	// Value gives a member of a body, or a parameter, a value of the field's Go
	// type or of the type that it points to. It is asked about optional ones too.
	// If it returns nil, the field is treated as any other.
	Value func(r *route.Route, name string) any
	// Values has one value of each type that cannot be made up, such as a query.
	Values []any
	// Full sets every member of a body, two objects deep, and not only those that
	// are required.
	Full bool
}

// Call is an operation with its arguments.
type Call struct {
	Route *route.Route
	// Path is escaped, and has IDs for its parameters.
	Path    string
	IDs     []string
	Request batch.Request
	// Result points to what Request decodes into.
	Result any
}

// Each runs a subtest for each operation.
func (m Maker) Each(t *testing.T, test func(*testing.T, Call)) {
	require.NotEmpty(t, m.API.Routes)
	for i := range m.API.Routes {
		r := &m.API.Routes[i]
		t.Run(r.Name, func(t *testing.T) { test(t, m.Call(r)) })
	}
}

// Send fails the test unless the call succeeds, with the status in the spec or
// 201, and with a body that decodes if the spec promises one.
func (c Call) Send(t *testing.T, client *batch.Client) *batch.Result {
	t.Helper()
	results, err := client.Batch().Add(c.Request).Send(t.Context())
	require.NoError(t, err)
	require.Contains(t, []int{c.Route.Status, 201}, results[0].Status)
	if c.Route.Result != nil {
		require.NotEmpty(t, results[0].Body)
	}
	return results[0]
}

// Call calls the generated function of a route.
func (m Maker) Call(r *route.Route) Call {
	function := reflect.ValueOf(m.Functions[r.Name])
	args := make([]reflect.Value, function.Type().NumIn())
	for i := range args {
		args[i] = reflect.New(function.Type().In(i)).Elem()
	}
	c := Call{Route: r}
	for i, name := range r.IDNames() {
		id := "1"
		if m.ID != nil {
			id = m.ID(r, name)
		}
		c.IDs = append(c.IDs, id)
		if args[i].Kind() == reflect.String {
			args[i].SetString(id)
		} else if _, err := fmt.Sscan(id, args[i].Addr().Interface()); err != nil {
			panic(fmt.Sprintf("%s: %s cannot be %q: %v", r.Name, name, id, err))
		}
	}
	c.Path = r.Fill(c.IDs)
	if r.Body != nil {
		m.fill(r, args[len(c.IDs)], r.Body, 0)
	}
	params := reflect.New(args[len(args)-1].Type().Elem())
	m.fillMembers(r, params.Elem(), r.Params, false, 0)
	args[len(args)-1] = params

	into := function.Call(args)[0].MethodByName("Into")
	result := reflect.New(into.Type().In(0).Elem())
	c.Request, c.Result = into.Call([]reflect.Value{result})[0].Interface().(batch.Request), result.Interface()
	return c
}

var (
	noon    = time.Date(2030, time.March, 8, 12, 0, 0, 0, time.UTC)
	scalars = []any{
		noon, scalar.DateOf(noon), scalar.ShopTimeOf(noon), scalar.MustDecimal("1"), scalar.Ref{ID: "1"},
		json.RawMessage("{}"), []byte("1"),
	}
)

func (m Maker) fill(r *route.Route, v reflect.Value, f *route.Field, depth int) {
	if f.Input != nil {
		f = f.Input
	}
	for _, values := range [][]any{m.Values, scalars} {
		for _, value := range values {
			if reflect.TypeOf(value) == v.Type() {
				v.Set(reflect.ValueOf(value))
				return
			}
		}
	}
	text := "1"
	if len(f.Enum) > 0 {
		text = f.Enum[0]
	}
	switch v.Kind() {
	case reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		m.fill(r, v.Elem(), f, depth)
	case reflect.Slice:
		v.Set(reflect.MakeSlice(v.Type(), 1, 1))
		m.fill(r, v.Index(0), f, depth)
	case reflect.Map:
		element := reflect.New(v.Type().Elem()).Elem()
		m.fill(r, element, f, depth)
		v.Set(reflect.MakeMap(v.Type()))
		v.SetMapIndex(reflect.ValueOf("default").Convert(v.Type().Key()), element)
	case reflect.Struct:
		if f.Shape != nil {
			m.fillMembers(r, v, f.Shape.Fields, m.Full && depth < 2, depth+1)
			if custom := v.FieldByName("Custom"); m.Full && f.Shape.Prefix != "" {
				custom.Set(reflect.ValueOf(scalar.Custom{f.Shape.Prefix + "extra": []byte("1")}))
			}
		}
	case reflect.String:
		v.SetString(text)
	case reflect.Bool:
		v.SetBool(true)
	case reflect.Int, reflect.Int64, reflect.Float64:
		_, _ = fmt.Sscan(text, v.Addr().Interface()) // a number's enum holds numbers
	}
}

func (m Maker) fillMembers(r *route.Route, v reflect.Value, fields []route.Field, all bool, depth int) {
	byName := map[string]reflect.Value{}
	for i := range v.NumField() {
		for _, key := range []string{"json", "query", "header"} {
			name, _, _ := strings.Cut(v.Type().Field(i).Tag.Get(key), ",")
			byName[name] = v.Field(i)
		}
	}
	for i, f := range fields {
		member, ok := byName[f.Name]
		if !ok || f.Is(route.ReadOnly) {
			continue
		}
		var given reflect.Value
		if m.Value != nil {
			given = reflect.ValueOf(m.Value(r, f.Name))
		}
		switch {
		case given.IsValid() && member.Kind() == reflect.Pointer && given.Kind() != reflect.Pointer:
			member.Set(reflect.New(member.Type().Elem()))
			member.Elem().Set(given.Convert(member.Type().Elem()))
		case given.IsValid():
			member.Set(given.Convert(member.Type()))
		case all || f.Is(route.Required):
			m.fill(r, member, &fields[i], depth)
		}
	}
}
