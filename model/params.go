package model

import (
	"cmp"
	"errors"
	"fmt"
	"reflect"
	"strconv"
	"strings"
	"sync"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
)

// Options returns the options of a generated operation: its parameters, which
// may be nil, then the fixed ones, then its description. A parameter that
// cannot be sent becomes the description's Err.
func Options[P any](params *P, op driver.Operation, fixed ...batch.Option) []batch.Option {
	if params == nil {
		params = new(P)
	}
	v := reflect.ValueOf(params).Elem()
	var opts []batch.Option
	for i, p := range paramsOf(v.Type()) {
		err := p.each(v.Field(i), func(name, value string) { opts = append(opts, p.option(name, value)) })
		if err != nil {
			op.Err = errors.Join(op.Err, fmt.Errorf("parameter %s: %w", p.name, err))
		}
	}
	return append(append(opts, fixed...), batch.Describe(op))
}

type param struct {
	name     string
	fallback string
	option   func(name, value string) batch.Option
	plan     *plan
}

var paramLists sync.Map // reflect.Type to []param

func paramsOf(t reflect.Type) []param {
	if params, ok := paramLists.Load(t); ok {
		return params.([]param)
	}
	var params []param
	for f := range t.Fields() {
		p := param{
			name:     cmp.Or(f.Tag.Get("query"), f.Tag.Get("header")),
			fallback: f.Tag.Get("default"),
			option:   batch.Query,
			plan:     planner{t.PkgPath(), map[reflect.Type]*object{}}.plan(f.Type, parseWire(f.Tag)),
		}
		if f.Tag.Get("header") != "" {
			p.option = batch.Header
		}
		params = append(params, p)
	}
	paramLists.Store(t, params)
	return params
}

// each calls send for every name and value that a field stands for.
func (p param) each(v reflect.Value, send func(name, value string)) error {
	w := p.plan.wire
	if v.IsZero() || (p.plan.kind == kindList || p.plan.kind == kindMap) && v.Len() == 0 {
		switch {
		case p.fallback != "":
			send(p.name, p.fallback)
		case w.has("required"):
			return errors.New("it is required")
		case p.plan.kind == kindList && !v.IsNil():
			// Leaving it out would widen a filter that matches nothing to one
			// that matches everything.
			return errors.New("the list is empty: leave it nil to send none")
		}
		return nil
	}
	switch p.plan.kind {
	case kindMap:
		for _, key := range sortedKeys(v) {
			text, err := paramText(p.plan.elem, v.MapIndex(key))
			if err != nil {
				return err
			}
			send(key.String(), text)
		}
		return nil
	case kindList:
		return p.list(v, send)
	}
	text, err := paramText(p.plan, v)
	if err == nil {
		send(p.name, text)
	}
	return err
}

func (p param) list(v reflect.Value, send func(name, value string)) error {
	if most, err := strconv.Atoi(p.plan.wire["max"]); err == nil && v.Len() > most {
		return fmt.Errorf("the list has %d elements, and may have %d", v.Len(), most)
	}
	var joined []string
	for i := range v.Len() {
		text, err := paramText(p.plan.elem, v.Index(i))
		switch {
		case err != nil:
			return err
		case p.plan.wire.has("numbered"):
			send(p.name+"_"+strconv.Itoa(i+1), text)
		case !p.plan.wire.has("comma"):
			send(p.name, text)
		case text == "" || strings.Contains(text, ","):
			return fmt.Errorf("%q cannot be one element of a comma-separated list", text)
		default:
			joined = append(joined, text)
		}
	}
	if joined != nil {
		send(p.name, strings.Join(joined, ","))
	}
	return nil
}

func paramText(p *plan, v reflect.Value) (string, error) {
	if (p.kind == kindPointer || v.Kind() == reflect.Interface) && v.IsNil() {
		return "", errors.New("an element is nil")
	}
	if p.kind == kindPointer {
		return paramText(p.elem, v.Elem())
	}
	text, _, err := format(p, v, false)
	return text, err
}
