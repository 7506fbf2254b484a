package primatime

import (
	"errors"
	"fmt"
	"net/url"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/onecall/onecall/batch/driver"
)

const (
	responseObject = "response_object"
	tokenParam     = "token"
	querySyntax    = "&=?#%;+"
)

func (w *wire) Prepare(it *driver.Item) (err error) {
	path := w.relative(it.Path)
	segments := mostDecoded(path)
	switch {
	case len(segments) == 0:
		return errors.New("the path names no resource")
	case segments[0] == "batch":
		return errors.New("a batch cannot hold a batch")
	case slices.Contains(segments, ".") || slices.Contains(segments, ".."):
		return errors.New("the path has a dot segment once it is decoded, which could name another resource")
	}
	if err := checkQuery(it.Query); err != nil {
		return err
	}
	it.Query = lastOnly(it.Query, responseObject)
	describe(it, segments)

	if w.rawPaths {
		if path, it.Query, err = unescaped(path, it.Query); err != nil {
			return err
		}
	}
	it.Path = "/v1/" + path
	it.Size, err = size(it)
	return err
}

// relative returns a path without what leads up to the resource.
func (w *wire) relative(path string) string {
	for _, prefix := range []string{w.mount + "/v1", "/v1", "v1"} {
		if rest, ok := strings.CutPrefix(path, prefix); ok && (rest == "" || rest[0] == '/') {
			path = rest
			break
		}
	}
	return strings.TrimPrefix(path, "/")
}

// mostDecoded returns a path's segments as the most liberal server would read
// them: decoded before they are split, without ";" parameters or a format's
// suffix, and in any case. How this one reads them is not documented, so safety is
// judged by the worst.
func mostDecoded(path string) []string {
	plain, _ := url.PathUnescape(path) // the core has checked the escapes
	segments := strings.FieldsFunc(strings.ToLower(plain), func(r rune) bool { return r == '/' || r == '\\' })
	for i, segment := range segments {
		segment, _, _ = strings.Cut(segment, ";")
		segments[i] = strings.TrimSuffix(strings.TrimSuffix(segment, ".json"), ".xml")
	}
	return segments
}

func named(p driver.Param, name string) bool {
	return strings.EqualFold(strings.TrimSpace(p.Name), name)
}

func checkQuery(query driver.Query) error {
	for _, p := range query {
		switch {
		case named(p, "suppress_response_code"), named(p, "callback"):
			return fmt.Errorf("the parameter %q turns every status into 200, so a failure would pass for a success", p.Name)
		case p.Name == tokenParam && p.Value == "":
			return errors.New("the item's own token is empty, so it might run under the client's")
		}
	}
	return nil
}

// lastOnly drops all but the last parameter of a name. It leaves query as it is,
// since items may share one.
func lastOnly(query driver.Query, name string) driver.Query {
	is := func(p driver.Param) bool { return p.Name == name }
	for {
		first := slices.IndexFunc(query, is)
		if first < 0 || !slices.ContainsFunc(query[first+1:], is) {
			return query
		}
		query = slices.Concat(query[:first], query[first+1:])
	}
}

// unescaped returns a path and query without escapes. It refuses whatever would
// then mean one thing to a server that decodes and another to one that does not.
func unescaped(path string, query driver.Query) (string, driver.Query, error) {
	segments := strings.Split(path, "/")
	for i, segment := range segments {
		segments[i], _ = url.PathUnescape(segment)
		err := checkRaw(segments[i], `/\?#%;+`)
		if err == nil && (strings.HasPrefix(segment, "%24") || strings.HasPrefix(segment, "%40")) {
			err = checkRaw(segments[i], "$@") // the id would become an action or a view
		}
		if err != nil {
			return "", nil, fmt.Errorf("segment %d of the path %w", i+1, err)
		}
	}
	query = slices.Clone(query)
	for i, p := range query {
		if err := checkRaw(p.Name+" "+p.Value, querySyntax); err != nil {
			return "", nil, fmt.Errorf("the parameter %q %w", p.Name, err)
		}
		if query[i].Text = p.Name; strings.Contains(p.Text, "=") {
			query[i].Text += "=" + p.Value
		}
	}
	return strings.Join(segments, "/"), query, nil
}

func checkRaw(text, syntax string) error {
	if !utf8.ValidString(text) {
		return errors.New("is not UTF-8, which Config.RawPaths cannot carry")
	}
	for _, r := range text {
		if unicode.IsControl(r) || strings.ContainsRune(syntax, r) {
			return fmt.Errorf("holds %q, which Config.RawPaths cannot carry", r)
		}
	}
	return nil
}
