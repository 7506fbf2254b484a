package ocapitest

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"maps"
	"time"

	"github.com/onecall/onecall/client/internal/route"
)

// document is a JSON object.
type document map[string]json.RawMessage

// parse returns nil for what is not an object.
func parse(text []byte) (d document) {
	if json.Unmarshal(text, &d) != nil {
		return nil
	}
	return d
}

// object is for a literal, whose members are strings, numbers and decoded JSON.
func object(members map[string]any) document {
	d := document{}
	for name, value := range members {
		d.set(name, value)
	}
	return d
}

func (d document) text(name string) (value string) {
	_ = json.Unmarshal(d[name], &value) // anything but a string is no text
	return value
}

// child returns a member that is an object, or else an empty one.
func (d document) child(name string) document {
	if child := parse(d[name]); child != nil {
		return child
	}
	return document{}
}

// list returns the objects in a member that is an array.
func (d document) list(name string) (list []document) {
	var elements []json.RawMessage
	_ = json.Unmarshal(d[name], &elements) // anything but an array has none
	for _, element := range elements {
		if doc := parse(element); doc != nil {
			list = append(list, doc)
		}
	}
	return list
}

func (d document) set(name string, value any) {
	d[name], _ = json.Marshal(value) // callers pass strings, numbers and decoded JSON
}

// setList leaves out an empty list, as the server does.
func (d document) setList(name string, list []document) {
	if delete(d, name); len(list) > 0 {
		d.set(name, list)
	}
}

// fillIn adds the members that d lacks.
func (d document) fillIn(from document) {
	for name, value := range from {
		if d[name] == nil {
			d[name] = value
		}
	}
}

// patch sets the members of a change. A map by locale or site changes entry by
// entry, and loses those that are null.
func (d document) patch(change document, shape *route.Shape) {
	for name, value := range change {
		if f, entries := shape.Field(name), parse(value); f != nil && f.Is(route.Map) && entries != nil {
			merged := d.child(name)
			maps.Copy(merged, entries)
			maps.DeleteFunc(merged, func(_ string, v json.RawMessage) bool { return string(v) == "null" })
			d.set(name, merged)
		} else {
			d[name] = value
		}
	}
}

func stateOf(stored []byte) string { return fmt.Sprintf("%x", sha256.Sum256(stored)) }

func now() string { return timeText(time.Now()) }

func timeText(t time.Time) string { return t.UTC().Format("2006-01-02T15:04:05.000Z") }
