package shoprentertest

import (
	"net/http"
	"net/url"
	"strconv"
)

// This file serves the resources that have neither ids nor pages.

const storefront = Shop + ".myshoprenter.hu"

// domains lists those that a test has added, or else the shop's own.
func (s *shop) domains() object {
	var all []any
	for _, text := range s.listing("domains").texts {
		doc, _ := decode(text).(object)
		all = append(all, object{"url": doc["url"], "primary": textOf(doc["primary"]) == "1", "language": doc["language"]})
	}
	if all == nil {
		all = []any{object{"url": storefront, "primary": true, "language": "hu"}}
	}
	return object{"domain": all}
}

func (s *shop) reloadURL(c *call, data object) (object, *refusal) {
	if data["order"] == nil {
		return nil, refuse(40003, "order is required")
	}
	stored, refused := s.stored(c, "", data)
	if refused != nil {
		return nil, refused
	}
	links, _ := stored.(object)
	return object{"reloadOrderUrl": "https://" + storefront + "/reloadOrder/" + url.PathEscape(linkedID(links["order"]))}, nil
}

// file serves /files, whose records have a type and a path in place of an id.
func (s *shop) file(r *http.Request, data object) (object, *refusal) {
	kind, path, missing := r.URL.Query().Get("type"), r.URL.Query().Get("filePath"), 40004
	if r.Method == http.MethodPost {
		kind, path, missing = textOf(data["type"]), textOf(data["filePath"]), 40003
	}
	at := pathOf("files", kind+":"+path)
	doc, _ := decode(s.store.Get(at)).(object)
	switch {
	case kind == "" || path == "":
		return nil, refuse(missing, "a file needs type and filePath")
	case kind != "image" && kind != "download":
		return nil, refuse(40005, "%s is no type of file", strconv.Quote(kind))
	case r.Method == http.MethodPost && textOf(data["attachment"]) == "":
		return nil, refuse(40014, "the attachment is empty")
	case r.Method == http.MethodPost:
		_ = s.store.Set(at, data) // it came from JSON
		return object{"type": kind, "filePath": path}, nil
	case doc == nil:
		return nil, refuse(40401, "no file is at %s", path)
	case r.Method == http.MethodDelete:
		s.store.Delete(at)
		return nil, nil
	}
	return doc, nil
}
