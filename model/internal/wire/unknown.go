package wire

import (
	"encoding/json"
	"errors"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"
	"unsafe"

	"github.com/onecall/onecall/internal/base/jsonscan"
	"github.com/onecall/onecall/scalar"
)

// inputMark is a member of a stored write model that would otherwise be taken for
// a reply. It is never sent.
const inputMark = "_onecall_input"

// sendsBack reports whether a write model may send a member that a read brought,
// and that it has no field for.
func (o *object) sendsBack(name string) bool {
	return !o.describesReply(name) && !slices.Contains(o.withheld, name)
}

// describesReply reports whether a member, like OCAPI's _v and _type, is about the
// reply rather than the record.
func (o *object) describesReply(name string) bool { return !o.literal && strings.HasPrefix(name, "_") }

// onlyInReplies reports whether a member shows that a write model's JSON is a reply.
func (o *object) onlyInReplies(name string) bool {
	return o.null.exists && !o.id.exists && o.byName[name] == nil && !o.sendsBack(name)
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
		came := scalar.Members(enclose(d.unknown, mark, '{')[mark:]).All()
		all := maps.Collect(maps.All(unknown.All()))
		if len(all) > 0 {
			jsonscan.Object(source, func(name, _ []byte) { delete(all, string(name)) })
		}
		o.dropUnsent(came)
		maps.Copy(all, came)
		// In order, so that a model is the same after a trip through JSON.
		d.unknown = d.unknown[:mark]
		for _, member := range sorted(nil, all) {
			d.unknown = appendMember(d.unknown, member.key, member.value)
		}
	}
	if *unknown = ""; len(d.unknown) == mark {
		return
	}
	d.unknown = enclose(d.unknown, mark, '{')
	text := d.unknown[mark:]
	if !utf8.Valid(text) {
		text = []byte(string([]rune(string(text)))) // mended as a field's text is
	}
	*unknown, d.unknown = scalar.Members(d.string(text)), d.unknown[:mark]
}

// dropUnsent removes from the members that came those that a write model must not
// keep. It would send them, so of a reply it keeps only what [Convert] would give it.
func (o *object) dropUnsent(came scalar.Custom) {
	if came[inputMark] != nil {
		delete(came, inputMark)
	} else if slices.ContainsFunc(slices.Collect(maps.Keys(came)), o.onlyInReplies) {
		maps.DeleteFunc(came, func(name string, _ json.RawMessage) bool {
			return o.byName[name] == nil && (o.merges || !o.sendsBack(name))
		})
	}
}

// unknown writes the unknown members of a section, except those that a field or a
// custom member has written. Of several with one name the last counts.
func (e *encoder) unknown(dst []byte, o *object, at unsafe.Pointer, nulls []*field, section string) (_ []byte, err error) {
	text := string(o.unknown.of(at))
	if text == "" || o.id.exists && e.purpose == sending {
		return dst, nil
	}
	all := make([]entry[[]byte], 0, 8)
	if !jsonscan.Object(unsafe.Slice(unsafe.StringData(text), len(text)), func(name, value []byte) {
		all = append(all, entry[[]byte]{borrow(name), value})
	}) {
		dst = append(dst, `,"Unknown":`...)
		return e.failed(dst, len(dst), "Unknown", errors.New("it is not a JSON object"))
	}
	if e.purpose == storing && slices.ContainsFunc(all, func(member entry[[]byte]) bool { return o.onlyInReplies(member.key) }) {
		all = append(all, entry[[]byte]{inputMark, []byte("true")})
	}
	last := make(map[string]int, 8)
	for i, member := range all {
		last[member.key] = i
	}
	for i, member := range all {
		f := o.byName[member.key]
		_, custom := o.custom.of(at)[member.key]
		switch {
		case custom && (f != nil || !o.id.exists), last[member.key] != i, o.sectionOf(f) != section:
			continue
		case f != nil && (f.always || o.sends(at, f) || slices.Contains(nulls, f)):
			continue
		case e.purpose == sending && !e.input && o.describesReply(member.key):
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
