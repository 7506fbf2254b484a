package wire

import (
	"bytes"
	"errors"
	"strconv"
	"time"
	"unsafe"
)

// This file reads values whose shape is not the one in the schema. Each has been
// found valid already.

// span is where a value lies in the document.
type span struct{ start, end int }

func (d *decoder) raw(s span) []byte { return d.data[s.start:s.end] }

// lone decodes a list that came as something else: its only element, the
// wrapper that XML puts around its elements, as in {"item":[...]}, or PHP's list
// with gaps, as in {"0":...,"2":...}.
func (d *decoder) lone(p *plan, at unsafe.Pointer, i int) (present bool) {
	elem := p.elem
	var values []span
	numbered := false
	if d.data[i] == '{' && elem.kind != kindMap && elem.kind != kindRaw && !elem.kind.foreign() {
		var name []byte
		numbered = elem.object != nil // beside plain values, the numbers might be the data
		d.members(i, func(member []byte, i int) int {
			name, numbered = member, numbered && len(member) > 0 && len(bytes.Trim(member, "0123456789")) == 0
			values = append(values, span{i, d.skip(i)})
			return values[len(values)-1].end
		})
		o, first := elem.object, d.raw(values[0])
		if !numbered && len(values) == 1 && (o == nil && string(name) == "item" ||
			o != nil && o.byName[string(name)] == nil && (first[0] == '{' || first[0] == '[' || Empty(first))) {
			_, present = d.value(p, at, values[0].start)
			return present
		}
	}

	l := p.newDraft(at)
	if numbered {
		d.numbered(elem, &l, values)
	} else {
		d.element(elem, &l, i)
	}
	l.finish()
	return true
}

// numbered adds the models that came under numbers to a draft.
func (d *decoder) numbered(elem *plan, l *draft, values []span) {
	for n, s := range values {
		mark := len(d.faults)
		if d.data[s.start] == '[' {
			d.list(elem, l, s.start)
		} else {
			d.element(elem, l, s.start)
		}
		if len(d.faults) > mark {
			d.under(mark, strconv.Itoa(n))
		}
	}
}

// only decodes one value that came as a list, as a repeated XML element does.
// Choosing among different values would be a guess.
func (d *decoder) only(p *plan, at unsafe.Pointer, i int, raw []byte) (present bool) {
	switch values := d.distinct(i); {
	case len(values) == 1 && d.data[values[0].start] != '[':
		_, present = d.value(p, at, values[0].start)
	case len(values) > 0:
		d.mismatch(raw, "a single value")
	}
	return present
}

// distinct returns the elements of a list, without empty ones or runs of equal
// ones.
func (d *decoder) distinct(i int) (values []span) {
	d.elements(i, func(i int) int {
		s := span{i, d.skip(i)}
		if raw := d.raw(s); raw[0] != 'n' && !Empty(raw) && (values == nil || !bytes.Equal(raw, d.raw(values[len(values)-1]))) {
			values = append(values, s)
		}
		return s.end
	})
	return values
}

// repeatable decodes a text of a read model whose custom members may have any
// name. Of several values it takes the first, and the custom members get them all.
func (d *decoder) repeatable(o *object, at unsafe.Pointer, f *field, i int) (end int, present bool) {
	custom := o.custom.in(at)
	delete(*custom, f.name)
	if end = d.skip(i); end == bad {
		return bad, false
	}
	if d.data[i] == '[' {
		if values := d.distinct(i); len(values) > 1 {
			store(custom, f.name, d.keep(d.data[i:end]))
			i = values[0].start
		}
	}
	_, present = d.value(f.plan, f.in(at), i)
	return end, present
}

// repeats reports whether the custom members hold several values for a field,
// which may be nil.
func (o *object) repeats(at unsafe.Pointer, f *field) bool {
	return f != nil && f.repeatable && o.custom.of(at)[f.name] != nil
}

// bySite decodes a time that OCAPI has sent for each site, under "default" and
// "default@" with a site's id. It takes the default, or else what all sites share.
func (d *decoder) bySite(p *plan, at unsafe.Pointer, i int) (present bool) {
	var chosen time.Time
	var hasDefault, differ, strange bool
	d.members(i, func(name []byte, i int) int {
		isDefault := string(name) == "default"
		if c := d.data[i]; c != '"' && c != 'n' || !isDefault && !bytes.HasPrefix(name, []byte("default@")) {
			strange = true
			return d.skip(i)
		}
		var t time.Time
		mark, failed := len(d.faults), d.failed
		end, known := d.value(p, unsafe.Pointer(&t), i)
		d.faults, strange = d.faults[:mark], strange || d.failed > failed
		switch d.lossy = d.lossy || !isDefault; {
		case isDefault || !hasDefault && !present && known:
			chosen, present, hasDefault = t, known, isDefault
		case !known || !t.Equal(chosen):
			differ = true
		}
		return end
	})
	switch {
	case strange:
		d.fail(errors.New("an object is not a time, or a time for each site"))
	case differ && !hasDefault:
		d.fail(errors.New("the sites have different times, and there is no default"))
	case present:
		*(*time.Time)(at) = chosen
		return true
	}
	return false
}
