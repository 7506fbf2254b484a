package model

import (
	"cmp"
	"errors"
	"fmt"
	"net/url"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/oapi-codegen/runtime"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
)

// Options returns the options of a generated operation: its parameters, which
// may be nil, then the fixed ones, then its description. A parameter that
// cannot be sent becomes the description's Err.
//
// The params are a pointer to a struct. Each of its fields is a parameter,
// which its tags describe:
//
//	query, header  its name
//	style          its OpenAPI style, if not form in a query or simple elsewhere
//	explode        true or false, for a list or map
//	default        the text to send when it is unset
//	wire           a comma-separated list of the forms of values, and of:
//	  required     an unset parameter is an error
//	  numbered     a list is sent as name_1, name_2 and so on
//	  max=N        a list may have at most N elements
func Options(params any, op driver.Operation, fixed ...batch.Option) []batch.Option {
	// A type parameter would be compiled once for each of thousands of operations.
	v := reflect.ValueOf(params)
	if v.IsNil() {
		v = reflect.New(v.Type().Elem())
	}
	v = v.Elem()
	var opts []batch.Option
	for i, p := range paramsOf(v.Type()) {
		var err error
		if opts, err = p.appendTo(opts, v.Field(i)); err != nil {
			op.Err = errors.Join(op.Err, fmt.Errorf("parameter %s: %w", p.name, err))
		}
	}
	return append(append(opts, fixed...), batch.Describe(op))
}

// PathParam returns the escaped text of a parameter in a path. The tag is as for
// [Options], with the name under "path". If the value cannot be sent, the reason
// is added to *err.
func PathParam(value any, tag reflect.StructTag, err *error) string {
	p := newParam(tag)
	text, problem := p.styled(reflect.ValueOf(value), func(text string) string { return batch.Path(text) })
	if problem != nil {
		*err = errors.Join(*err, fmt.Errorf("parameter %s: %w", p.name, problem))
		return "-" // so that the path's own checks do not hide the reason
	}
	return text
}

type param struct {
	name, in string
	style    string
	explode  bool
	fallback string
	wire     []string
}

var paramLists sync.Map // reflect.Type to []*param

func paramsOf(t reflect.Type) []*param {
	if params, ok := paramLists.Load(t); ok {
		return params.([]*param)
	}
	var params []*param
	for f := range t.Fields() {
		params = append(params, newParam(f.Tag))
	}
	paramLists.Store(t, params)
	return params
}

func newParam(tag reflect.StructTag) *param {
	p := &param{style: "simple", fallback: tag.Get("default"), wire: strings.Split(tag.Get("wire"), ",")}
	for _, in := range []string{"query", "header", "path"} {
		if name := tag.Get(in); name != "" {
			p.name, p.in = name, in
		}
	}
	if p.in == "query" {
		p.style = "form"
	}
	p.style = cmp.Or(tag.Get("style"), p.style)
	p.explode = tag.Get("explode") == "true" || tag.Get("explode") == "" && p.style == "form"
	return p
}

func (p *param) has(option string) bool { return slices.Contains(p.wire, option) }

// appendTo adds the options that send a field.
func (p *param) appendTo(opts []batch.Option, v reflect.Value) ([]batch.Option, error) {
	option := batch.Query
	if p.in == "header" {
		option = batch.Header
	}
	if v.IsZero() || isCollection(v) && v.Len() == 0 {
		switch {
		case p.fallback != "":
			return append(opts, option(p.name, p.fallback)), nil
		case p.has("required"):
			return opts, errors.New("it is required")
		case v.Kind() == reflect.Slice && !v.IsNil():
			// Leaving it out would widen a filter that matches nothing to one
			// that matches everything.
			return opts, errors.New("the list is empty: leave it nil to send none")
		}
		return opts, nil
	}
	if p.in == "header" {
		text, err := p.styled(v, verbatim)
		return append(opts, option(p.name, text)), err
	}
	// The runtime escapes the keys of a map only in a deepObject. So values are
	// escaped here, which lets its result be cut into pairs without doubt.
	escape := url.QueryEscape
	if p.style == "deepObject" {
		escape = verbatim
	}
	query, err := p.styled(v, escape)
	if err != nil {
		return opts, err
	}
	for i, pair := range strings.Split(query, "&") {
		name, value, _ := strings.Cut(pair, "=")
		name, nameErr := url.QueryUnescape(name)
		value, valueErr := url.QueryUnescape(value)
		if err := cmp.Or(nameErr, valueErr); err != nil {
			return opts, err
		}
		if p.has("numbered") {
			name += "_" + strconv.Itoa(i+1)
		}
		opts = append(opts, option(name, value))
	}
	return opts, nil
}

func verbatim(text string) string { return text }

// styled returns a value in the parameter's style.
func (p *param) styled(v reflect.Value, escape func(string) string) (string, error) {
	value, err := p.texts(v, escape)
	if err != nil {
		return "", err
	}
	return runtime.StyleParamWithOptions(p.style, p.explode, escape(p.name), value, runtime.StyleParamOptions{})
}

// texts returns a value as a string, a []string or a map[string]string.
func (p *param) texts(v reflect.Value, escape func(string) string) (any, error) {
	if !isCollection(v) {
		text, err := p.text(v)
		if err == nil && text == "" && p.in == "path" {
			err = errors.New("it is empty")
		}
		return escape(text), err
	}
	if err := p.checkLength(v.Len()); err != nil {
		return nil, err
	}
	var list []string
	entries := map[string]string{}
	for key, element := range v.Seq2() {
		text, err := p.text(element)
		if err = cmp.Or(err, p.checkElement(text)); err != nil {
			return nil, err
		}
		if v.Kind() == reflect.Slice {
			list = append(list, escape(text))
			continue
		}
		if err := p.checkKey(key.String()); err != nil {
			return nil, err
		}
		entries[escape(key.String())] = escape(text)
	}
	if list != nil {
		return list, nil
	}
	return entries, nil
}

func (p *param) checkLength(n int) error {
	for _, option := range p.wire {
		limit, limited := strings.CutPrefix(option, "max=")
		if most, err := strconv.Atoi(limit); limited && err == nil && n > most {
			return fmt.Errorf("the list has %d elements, and may have %d", n, most)
		}
	}
	if n == 0 {
		return errors.New("it is empty")
	}
	return nil
}

// checkElement refuses a text that the server would not read as one element.
func (p *param) checkElement(text string) error {
	separator, name := ",", "comma"
	switch {
	case p.style == "deepObject" && !utf8.ValidString(text):
		return fmt.Errorf("%q is not UTF-8", text)
	case p.explode && p.in == "query":
		return nil
	case p.style == "spaceDelimited":
		separator, name = " ", "space"
	case p.style == "pipeDelimited":
		separator, name = "|", "pipe"
	case p.explode && p.style == "label":
		separator, name = ".", "dot"
	case p.explode && p.style == "matrix":
		separator, name = ";", "semicolon"
	}
	if text == "" || strings.Contains(text, separator) {
		return fmt.Errorf("%q cannot be one element of a %s-separated list", text, name)
	}
	return nil
}

func (p *param) checkKey(key string) error {
	if p.style == "deepObject" && (key == "" || strings.ContainsAny(key, "[]")) || p.in != "query" && strings.Contains(key, "=") {
		return fmt.Errorf("%q cannot be a key in the style %s", key, p.style)
	}
	return p.checkElement(key)
}
