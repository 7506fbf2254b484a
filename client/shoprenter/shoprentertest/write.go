package shoprentertest

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"net/http"
	"regexp"
	"slices"
	"strings"

	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/internal/test/jsonreply"
)

type object = map[string]any

// refusal is an error document with its status.
type refusal struct {
	status, code int
	message, id  string
}

// refuse takes the status from the code.
func refuse(code int, format string, args ...any) *refusal {
	return &refusal{status: code / 100, code: code, message: fmt.Sprintf(format, args...)}
}

// noSuchPath starts as the shop's message does, since only that tells a wrong path
// from a missing record.
func noSuchPath(path string) *refusal {
	return refuse(40401, "Resource matching URI %q not found", path)
}

func (e *refusal) document() object {
	doc := object{"message": e.message}
	if e.code != 0 {
		doc["error"] = e.code
	}
	if e.id != "" {
		doc["id"] = e.id
	}
	return doc
}

func (e *refusal) ServeHTTP(w http.ResponseWriter, _ *http.Request) {
	writeJSON(w, e.status, e.document())
}

// writeError writes an injected status, of a batch or of a part. A part's body
// is JSON until the whole reply is written.
func (s *Server) writeError(w http.ResponseWriter, r *http.Request, status int, message string) {
	e := &refusal{status: status, message: message, code: map[int]int{400: 40005, 401: 40101, 404: 40401, 409: 40901}[status]}
	if !strings.HasSuffix(r.URL.Path, "/batch") {
		e.ServeHTTP(w, r)
		return
	}
	// These say that the batch itself is at fault. A 409 can only be an item's.
	switch {
	case status == http.StatusBadRequest && !fake.AfterWork(r):
		e.code = 40001
	case status == http.StatusNotFound:
		e.message += " at " + r.URL.Path
	}
	s.write(w, r, status, e.document())
}

// write answers a batch in the format that it gets.
func (s *Server) write(w http.ResponseWriter, r *http.Request, status int, doc object) {
	if !s.settings.xml && strings.Contains(r.Header.Get("Accept"), "application/json") {
		writeJSON(w, status, doc)
		return
	}
	text, _ := json.Marshal(doc) // its parts have been checked
	out := bytes.NewBufferString(`<?xml version="1.0" encoding="UTF-8"?>` + "\n")
	writeElement(out, "response", decode(text))
	w.Header().Set("Content-Type", "application/xml")
	w.WriteHeader(status)
	_, _ = out.WriteTo(w)
}

var writeJSON = jsonreply.Style{ContentType: "application/json", Newline: true}.Write

// decode keeps numbers as they are written. It returns nil for what is not JSON.
func decode(text []byte) (value any) {
	dec := json.NewDecoder(bytes.NewReader(text))
	dec.UseNumber()
	_ = dec.Decode(&value)
	return value
}

var notInName = regexp.MustCompile(`^[^\pL_]|[^\pL\pN_.-]|^$`)

// writeElement writes a value as the vendor does: a list by repeating its name,
// except that a page's is <items><item>, and false as empty text.
func writeElement(out *bytes.Buffer, name string, value any) {
	list, isList := value.([]any)
	switch {
	case value == nil || value == "" || isList && len(list) == 0:
		out.WriteString("<" + name + "/>")
		return
	case isList && name != "items" && name != "body":
		for _, element := range list {
			if inner, nested := element.([]any); nested {
				element = object{"item": inner}
			}
			writeElement(out, name, element)
		}
		return
	case isList:
		value = object{"item": list}
	}

	out.WriteString("<" + name + ">")
	switch value := value.(type) {
	case object:
		for _, member := range slices.Sorted(maps.Keys(value)) {
			writeElement(out, notInName.ReplaceAllString(member, "_"), value[member])
		}
	case string:
		out.WriteString("\n  <![CDATA[" + strings.ReplaceAll(value, "]]>", "]]]]><![CDATA[>") + "]]>\n")
	case bool:
		out.WriteString(map[bool]string{true: "<![CDATA[1]]>", false: "<![CDATA[]]>"}[value])
	default:
		fmt.Fprint(out, value)
	}
	out.WriteString("</" + name + ">")
}
