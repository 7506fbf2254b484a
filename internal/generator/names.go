package generator

import (
	"go/token"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

var initialisms = strings.Fields(`ACL API ASCII ATS CPU CSS CSV DNS EAN EOF GTIN GUID HTML HTTP HTTPS ID IP ISO JSON JWT
	PDF QPS RAM RPC SEO SIP SKU SLA SMS SMTP SQL SSH TCP TLS TTL UDP UI UID UPC URI URL UTF UUID VAT VM XML XSS`)

var word = regexp.MustCompile(`[A-Z]+[a-z]*|[a-z]+|[0-9]+`)

// exported turns a wire name such as product_ids or imageUrl into a Go name.
func exported(name string) string {
	var out strings.Builder
	for _, w := range word.FindAllString(name, -1) {
		upper := strings.ToUpper(w)
		switch stem, plural := strings.CutSuffix(upper, "S"); {
		case slices.Contains(initialisms, upper):
			out.WriteString(upper)
		case plural && slices.Contains(initialisms, stem):
			out.WriteString(stem + "s")
		case w == upper:
			out.WriteString(w[:1] + strings.ToLower(w[1:]))
		default:
			out.WriteString(upper[:1] + w[1:])
		}
	}
	return out.String()
}

// locals are the names that the body of an operation may use.
var locals = strings.Fields(`body params path err batch driver model scalar fmt http json slog time
	nil true string int int64 float64 bool byte error`)

// argument turns a path parameter's name into that of a function's argument.
func argument(name string) string {
	first := word.FindString(name)
	arg := strings.ToLower(first) + strings.TrimPrefix(exported(name), exported(first))
	if token.IsKeyword(arg) || slices.Contains(locals, arg) {
		arg += "Name"
	}
	return arg
}

// describe makes a sentence about name out of a description that is a noun
// phrase ("The price.") or a clause ("Whether it is sold.").
func describe(name, description string) (sentence string, ok bool) {
	first, _, _ := strings.Cut(description, " ")
	switch first {
	case "The", "A", "An", "One":
		return name + " is " + lowerFirst(description), true
	case "Whether", "How", "When", "Where", "What", "Which", "Who", "Why":
		return name + " says " + lowerFirst(description), true
	}
	return description, false
}

func lowerFirst(s string) string {
	runes := []rune(s)
	runes[0] = unicode.ToLower(runes[0])
	return string(runes)
}

// comment wraps text as a Go comment. A blank line in it starts a paragraph.
func comment(text string) string {
	var lines []string
	for paragraph := range strings.SplitSeq(strings.TrimSpace(text), "\n\n") {
		line := "//"
		for _, w := range strings.Fields(paragraph) {
			if len(line)+len(w) >= 80 && line != "//" {
				lines, line = append(lines, line), "//"
			}
			if strings.HasPrefix(w, "+build") { // gofmt would make a constraint of it
				w = strconv.Quote(w)
			}
			line += " " + w
		}
		lines = append(lines, line, "//")
	}
	return strings.Join(lines[:len(lines)-1], "\n")
}
