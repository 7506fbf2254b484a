package batch

import (
	"bytes"
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/go-json-experiment/json/jsontext"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/internal/base/codec"
	"github.com/onecall/onecall/internal/base/listcheck"
)

// pageRead is a page of a list, decoded.
type pageRead[E any] struct {
	listcheck.Page
	elements   []E
	unreadable map[int]error // by the element's index
}

func newPageRead[E any](elements []E, says driver.Extent) pageRead[E] {
	return pageRead[E]{elements: elements, Page: listcheck.Page{
		Records: listcheck.Records(elements), Total: says.Total, Pages: says.Pages, More: says.More, Last: says.Last,
	}}
}

// read returns a call's page. An unreadable element does not fail it.
func (w *walk[P, E]) read(call *Call[P]) (pageRead[E], error) {
	page, err := call.Result()
	if err == nil {
		return newPageRead(page.Elements(), page.Extent()), nil
	}
	if failure, ok := errors.AsType[*DecodeError](err); ok {
		if partial, ok := w.decodeEach(call.item, failure.Field); ok {
			return partial, nil
		}
	}
	return pageRead[E]{}, err
}

// decodeEach decodes a page once for each element, with the others cut out, so that
// each has its own error. It reports false if the fault is not in the elements.
func (w *walk[P, E]) decodeEach(it *item, field string) (pageRead[E], bool) {
	body := trimmed(it.result.Body)
	list, ok := cutList(body, field)
	if !ok {
		return pageRead[E]{}, false
	}
	unmarshal := w.client.unmarshal
	var emptied P
	if unmarshal(list.with(nil), &emptied) != nil || len(emptied.Elements()) > 0 {
		return pageRead[E]{}, false
	}

	var elements []E
	unreadable := map[int]error{}
	for i, raw := range list.elements {
		var page P
		err := unmarshal(list.with(raw), &page)
		got := page.Elements()
		if err != nil {
			if len(got) > 1 {
				return pageRead[E]{}, false
			}
			got = append(got, *new(E))[:1]
			err = it.undecoded(err)
			if failure, ok := errors.AsType[*DecodeError](err); ok {
				failure.Field = list.place(i, failure.Field)
			}
			unreadable[len(elements)] = it.failure(Succeeded, it.result.Status, err)
		}
		elements = append(elements, got...)
	}
	page := newPageRead(elements, emptied.Extent())
	page.unreadable = unreadable
	return page, len(unreadable) > 0
}

// rawList is a page's body, cut around the list of its elements.
type rawList struct {
	member        string // "" if the body is the list
	before, after []byte
	elements      []jsontext.Value
}

// cutList finds the list that holds a field, given as in [DecodeError].
func cutList(body []byte, field string) (list rawList, ok bool) {
	dec := jsontext.NewDecoder(bytes.NewReader(body), codec.Options)
	if dec.PeekKind() == '{' {
		list.member, _, _ = strings.Cut(field, ".")
		_, _ = dec.ReadToken() // the brace
		for {
			name, err := dec.ReadToken()
			if err != nil || name.Kind() != '"' {
				return list, false
			}
			if strings.EqualFold(name.String(), list.member) {
				break
			}
			if dec.SkipValue() != nil {
				return list, false
			}
		}
	}
	value, err := dec.ReadValue()
	if err != nil {
		return list, false
	}
	end := int(dec.InputOffset())
	list.before = body[:end-len(value)]
	list.after = body[end:]
	switch value.Kind() {
	case '{': // a list of one, as some vendors write it
		list.elements = []jsontext.Value{value.Clone()}
		return list, true
	case '[':
		return list, codec.Unmarshal(value, &list.elements) == nil
	}
	return list, false
}

// with returns the body with one element in its list, or with none.
func (l rawList) with(element []byte) []byte {
	return slices.Concat(l.before, []byte("["), element, []byte("]"), l.after)
}

// place turns the path of a field in a list of one into that in the whole page.
func (l rawList) place(index int, field string) string {
	prefix := ""
	if l.member != "" {
		prefix = l.member + "."
	}
	if rest, ok := strings.CutPrefix(field, prefix+"0"); ok {
		return prefix + strconv.Itoa(index) + rest
	}
	return field
}
