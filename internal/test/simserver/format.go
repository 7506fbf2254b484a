package simserver

import (
	"fmt"
	"net/http"
	"path"
	"strconv"
	"strings"
)

// format is a vendor's wire format. The readers rely on how our drivers spell a
// request, which makes them several times cheaper than the fakes'.
type format struct {
	contentType string
	read        func(r *http.Request, body string) []part
	write       func([]part) []byte
}

var (
	ocapiFormat      = format{"multipart/mixed; boundary=b0undary", readOCAPI, writeOCAPI}
	shoprenterFormat = format{"application/json", readShoprenter, writeShoprenter}
)

// part is an item as it is on the wire.
type part struct{ id, method, path, query string }

func (p part) isPage() bool { return strings.Contains(p.path, "/lists/") }

// item reads a path like ".../key-name-7", or ".../lists/50/listname?from=7".
func (p part) item() Item {
	last := path.Base(p.path)
	if p.isPage() {
		return Item{Job: strings.TrimPrefix(last, "list"), N: p.parameter("from")}
	}
	job, n, _ := strings.Cut(strings.TrimPrefix(last, "key-"), "-")
	return Item{Job: job, N: number(n), Write: p.method != http.MethodGet}
}

func (p part) parameter(name string) int { return number(between(p.query+"&", name+"=", "&")) }

func (p part) appendAnswer(out []byte) []byte {
	if !p.isPage() {
		return append(out, `{"key":"k"}`...)
	}
	total := number(path.Base(path.Dir(p.path)))
	from := p.parameter("from")
	count := max(min(p.parameter("size"), total-from), 0)
	return fmt.Appendf(out, `{"from":%d,"count":%d,"total":%d}`, from, count, total)
}

func readOCAPI(r *http.Request, body string) []part {
	base := r.Header.Get("X-Dw-Resource-Path")
	sharedMethod := r.Header.Get("X-Dw-Http-Method")
	var parts []part
	for _, text := range strings.Split(body, "x-dw-content-id: ")[1:] {
		id, _, _ := strings.Cut(text, "\n")
		extension, query, _ := strings.Cut(between(text, "x-dw-resource-path-extension: ", "\n"), "?")
		method := sharedMethod
		if method == "" {
			method = between(text, "x-dw-http-method: ", "\n")
		}
		parts = append(parts, part{id: id, method: method, path: base + extension, query: query + "&" + r.URL.RawQuery})
	}
	return parts
}

func writeOCAPI(parts []part) []byte {
	var out []byte
	for _, p := range parts {
		out = append(out, "--b0undary\nx-dw-content-id: "+p.id+"\nx-dw-status-code: 200\n\n"...)
		out = p.appendAnswer(out)
		out = append(out, '\n')
	}
	return append(out, "--b0undary--\n"...)
}

// readShoprenter keeps the URI as a part's id, since the reply must echo it.
func readShoprenter(_ *http.Request, body string) []part {
	var parts []part
	for _, text := range strings.Split(body, `"method":"`)[1:] {
		method, _, _ := strings.Cut(text, `"`)
		uri := between(text, `"uri":"`, `"`)
		resource, query, _ := strings.Cut(strings.ReplaceAll(uri, `\u0026`, "&"), "?")
		parts = append(parts, part{id: uri, method: method, path: resource, query: query})
	}
	return parts
}

func writeShoprenter(parts []part) []byte {
	out := []byte(`{"requests":{"request":[`)
	for i, p := range parts {
		if i > 0 {
			out = append(out, ',')
		}
		out = append(out, `{"method":"`+p.method+`","uri":"`+p.id+`","response":{"header":{"statusCode":"200"},"body":`...)
		out = p.appendAnswer(out)
		out = append(out, "}}"...)
	}
	return append(out, "]}}"...)
}

func between(text, start, end string) string {
	_, rest, _ := strings.Cut(text, start)
	inner, _, _ := strings.Cut(rest, end)
	return inner
}

// number returns 0 for text that is missing, which is how a first page is asked for.
func number(text string) int {
	n, _ := strconv.Atoi(text)
	return n
}
