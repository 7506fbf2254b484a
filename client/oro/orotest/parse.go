package orotest

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"maps"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

type rawObject = map[string]json.RawMessage

type reference struct {
	Type string `json:"type"`
	ID   string `json:"id"`
}

// resource is a primary record or an included item of a request.
type resource struct {
	reference
	pointer           string
	included          bool
	raw               json.RawMessage
	update, upsert    bool
	fields            []string // sorted
	attributes, links rawObject
	targets           []reference
	problems          []Problem // of its form

	progress
}

// progress is what running a chunk finds out about a resource.
type progress struct {
	reachedBy             *resource
	checked, valid, saved bool
	exists                bool
	failsAtFlush          bool // only the database refuses it
	realID                string
}

func (r *resource) path() string { return pathOf(r.Type, r.realID) }

func pathOf(typ, id string) string { return "/" + url.PathEscape(typ) + "/" + url.PathEscape(id) }

func malformed(pointer, detail string) Problem {
	return Problem{Title: "request data constraint", Detail: detail, Pointer: pointer}
}

// parse streams a body as Oro's splitter does. One that breaks off is no error:
// the resources that were complete by then are kept.
func parse(body []byte) (records, included []*resource, err error) {
	if !utf8.Valid(body) {
		return nil, nil, errors.New("it is not UTF-8")
	}
	dec := json.NewDecoder(bytes.NewReader(body))
	root, err := dec.Token()
	for err == nil && root == json.Delim('{') && dec.More() {
		var name json.Token
		name, err = dec.Token()
		switch {
		case err != nil:
			// It ends the loop.
		case name == "data":
			records, err = parseList(dec, "data")
		case name == "included":
			included, err = parseList(dec, "included")
		case name == "jsonapi" && len(records)+len(included) > 0:
			err = errors.New("jsonapi must come before the data")
		default:
			err = dec.Decode(new(json.RawMessage))
		}
	}
	syntax, _ := errors.AsType[*json.SyntaxError](err)
	endsInAValue := syntax != nil && strings.Contains(syntax.Error(), "end of JSON")
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) || endsInAValue {
		err = nil
	}
	return records, included, err
}

func parseList(dec *json.Decoder, section string) ([]*resource, error) {
	switch opening, err := dec.Token(); {
	case err != nil || opening == nil:
		return nil, err
	case opening != json.Delim('['):
		return nil, errors.New(section + " is not a list")
	}
	var list []*resource
	for dec.More() {
		r := &resource{pointer: "/" + section + "/" + strconv.Itoa(len(list)), included: section == "included"}
		if err := dec.Decode(&r.raw); err != nil {
			return list, err
		}
		r.read()
		list = append(list, r)
	}
	_, err := dec.Token()
	return list, err
}

func (r *resource) complain(pointer, detail string) {
	r.problems = append(r.problems, malformed(pointer, detail))
}

func (r *resource) text(raw json.RawMessage, pointer string) string {
	var s string
	if json.Unmarshal(raw, &s) != nil || strings.TrimSpace(s) == "" {
		r.complain(pointer, "The value must be a string that is not blank.")
		return ""
	}
	return s
}

func (r *resource) object(raw json.RawMessage, pointer string) rawObject {
	var members rawObject
	if json.Unmarshal(raw, &members) != nil || len(members) == 0 {
		r.complain(pointer, "The value must be an object that is not empty.")
	}
	return members
}

func (r *resource) read() {
	members := r.object(r.raw, "")
	r.Type = r.text(members["type"], "/type")
	for _, name := range slices.Sorted(maps.Keys(members)) {
		switch raw := members[name]; name {
		case "type", "links":
			// The type has been read, and Oro ignores links.
		case "id":
			r.ID = r.text(raw, "/id")
		case "meta":
			r.readFlags(r.object(raw, "/meta"))
		case "attributes":
			r.attributes = r.object(raw, "/attributes")
		case "relationships":
			r.links = r.object(raw, "/relationships")
		default:
			r.complain("/"+name, "A resource has no such member.")
		}
	}
	for _, name := range slices.Sorted(maps.Keys(r.links)) {
		at := "/relationships/" + name
		data := r.object(r.links[name], at)["data"]
		r.links[name] = data
		var many []json.RawMessage
		switch {
		case data == nil:
			r.complain(at, "A relationship needs a data member.")
		case json.Unmarshal(data, &many) != nil:
			r.readTarget(data, at+"/data")
		}
		for i, one := range many {
			r.readTarget(one, at+"/data/"+strconv.Itoa(i))
		}
	}
}

func (r *resource) readTarget(raw json.RawMessage, at string) {
	members := r.object(raw, at)
	r.targets = append(r.targets, reference{r.text(members["type"], at+"/type"), r.text(members["id"], at+"/id")})
}

// readFlags ignores validate, as a batch does: such a record is really written.
func (r *resource) readFlags(meta rawObject) {
	if raw := meta["update"]; raw != nil && json.Unmarshal(raw, &r.update) != nil {
		r.complain("/meta/update", "The flag must be a boolean.")
	}
	if raw := meta["upsert"]; raw != nil && json.Unmarshal(raw, &r.upsert) != nil {
		if json.Unmarshal(raw, &r.fields) != nil || len(r.fields) == 0 || slices.Contains(r.fields, "") {
			r.complain("/meta/upsert", "The flag must be a boolean or a list of field names.")
		}
		r.upsert = true
		slices.Sort(r.fields)
		if slices.Equal(r.fields, []string{"id"}) {
			r.fields = nil
		}
	}
	if r.update && r.upsert {
		r.complain("/meta", "Only one flag may be set.")
	}
}
