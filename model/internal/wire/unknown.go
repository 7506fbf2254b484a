package wire

import (
	"errors"
	"slices"
	"strings"
	"unicode/utf8"
	"unsafe"

	"github.com/onecall/onecall/internal/base/jsonscan"
	"github.com/onecall/onecall/scalar"
)

// inputMark is a member of a stored write model that would otherwise be taken for
// a reply. Generated code gives it another value than true, which lasts. It is never sent.
const inputMark = "_onecall_input"

type member = entry[[]byte]

func called(name string) func(member) bool { return func(m member) bool { return m.key == name } }

// membersOf appends the members of an object. Of several with one name the last counts.
func membersOf(all []member, object []byte) (_ []member, isObject bool) {
	places := make(map[string]int, 8)
	isObject = jsonscan.Object(object, func(name, value []byte) {
		if earlier, seen := places[borrow(name)]; seen {
			all[earlier].value = nil
		}
		places[borrow(name)] = len(all)
		all = append(all, member{borrow(name), value})
	})
	return slices.DeleteFunc(all, func(m member) bool { return m.value == nil }), isObject
}

// sendsBack reports whether a write model may send a member that a read brought,
// and that it has no field for.
func (o *object) sendsBack(name string) bool {
	return !o.describesReply(name) && !slices.Contains(o.withheld, name)
}

// describesReply reports whether a member, like OCAPI's _v and _type, is about the
// reply rather than the record.
func (o *object) describesReply(name string) bool { return !o.literal && strings.HasPrefix(name, "_") }

// onlyInReplies reports whether a member shows that a write model's JSON is a reply.
func (o *object) onlyInReplies(m member) bool {
	return o.null.exists && !o.id.exists && o.byName[m.key] == nil && !o.sendsBack(m.key)
}

// salvage adds a member to a model's unknown ones, if its fields have lost any of
// it. A link has no place for that, and leaves it to the model around it.
func (d *decoder) salvage(o *object, name []byte, i, end int) {
	if d.lossy && o.unknown.exists && end != bad {
		d.lossy = false
		d.unknown = appendMember(d.unknown, borrow(name), d.data[i:end])
	}
}

// appendMember appends a comma and a member, whose name is UTF-8 and whose value
// is valid.
func appendMember(dst []byte, name string, value []byte) []byte {
	dst, _ = jsonscan.AppendString(append(dst, ','), name)
	return jsonscan.AppendCompact(append(dst, ':'), value)
}

// storeUnknown moves the members since mark into a model that was decoded from
// source. Of those that it had before, it keeps the ones that source lacks.
func (d *decoder) storeUnknown(o *object, at unsafe.Pointer, mark int, source []byte) {
	unknown := o.unknown.in(at)
	if d.input || *unknown != "" {
		came, _ := membersOf(nil, enclose(slices.Clone(d.unknown[mark:]), 0, '{'))
		all, _ := membersOf(nil, []byte(*unknown))
		if len(all) > 0 {
			mentioned := scalar.Members(source).All()
			all = slices.DeleteFunc(all, func(m member) bool { return mentioned[m.key] != nil || slices.ContainsFunc(came, called(m.key)) })
		}
		all = append(all, o.withoutUnsent(came)...)
		if o.id.exists { // a resource is not stored in the order in which it came
			slices.SortFunc(all, func(a, b member) int { return strings.Compare(a.key, b.key) })
		}
		d.unknown = d.unknown[:mark]
		for _, m := range all {
			d.unknown = appendMember(d.unknown, m.key, m.value)
		}
	}
	*unknown = ""
	if len(d.unknown) == mark {
		return
	}
	d.unknown = enclose(d.unknown, mark, '{')
	text := d.unknown[mark:]
	if !utf8.Valid(text) {
		text = []byte(string([]rune(string(text)))) // mended as a field's text is
	}
	*unknown, d.unknown = scalar.Members(d.string(text)), d.unknown[:mark]
}

// withoutUnsent removes from the members that came those that a write model must not
// keep. It would send them, so of a reply it keeps only what [Convert] would give it.
func (o *object) withoutUnsent(came []member) []member {
	isReply := slices.ContainsFunc(came, o.onlyInReplies) && !slices.ContainsFunc(came, called(inputMark))
	return slices.DeleteFunc(came, func(m member) bool {
		return m.key == inputMark && string(m.value) == "true" || isReply && o.byName[m.key] == nil && (o.merges || !o.sendsBack(m.key))
	})
}

// unknown writes the unknown members of a section, except those that a field or a
// custom member has written.
func (e *encoder) unknown(dst []byte, o *object, at unsafe.Pointer, nulls []*field, section string) (_ []byte, err error) {
	if o.unknown.of(at) == "" || o.id.exists && e.purpose == sending {
		return dst, nil
	}
	all, ok := membersOf(make([]member, 0, 8), []byte(o.unknown.of(at)))
	if !ok {
		dst = append(dst, `,"Unknown":`...)
		return e.failed(dst, len(dst), "Unknown", errors.New("it is not a JSON object"))
	}
	if e.purpose == storing && slices.ContainsFunc(all, o.onlyInReplies) && !slices.ContainsFunc(all, called(inputMark)) {
		all = append(all, member{inputMark, []byte("true")})
	}
	for _, member := range all {
		f := o.byName[member.key]
		_, custom := o.custom.of(at)[member.key]
		switch {
		case custom && (f != nil || !o.id.exists), o.sectionOf(f) != section:
			continue
		case f != nil && (f.always || o.sends(at, f) || slices.Contains(nulls, f)):
			continue
		case e.purpose == sending && !e.input && o.describesReply(member.key), e.purpose != storing && member.key == inputMark:
			continue
		case e.purpose == showing && f != nil && f.isSecret():
			member.value = []byte(redacted)
		}
		if dst, err = e.name(dst, member.key); err == nil {
			dst, err = e.raw(dst, member.value)
		}
		if err != nil {
			return dst, within(member.key, err)
		}
	}
	return dst, nil
}
