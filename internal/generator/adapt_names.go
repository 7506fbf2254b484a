package generator

import (
	"cmp"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"html"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"go.yaml.in/yaml/v3"
	"golang.org/x/text/unicode/norm"
)

var (
	goName  = regexp.MustCompile(`^[A-Z][A-Za-z0-9]*$`)
	argName = regexp.MustCompile(`^[a-z][A-Za-z0-9]*$`)
	htmlTag = regexp.MustCompile(`(?i)</?(a|b|i|p|u|br|em|h\d|hr|li|ol|ul|td|th|tr|div|pre|code|span|table|tbody|thead|strong)(\s[^<>]*)?/?>`)
)

// printable replaces whatever could end a line or hide text by a space.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if !unicode.IsPrint(r) {
			return ' '
		}
		return r
	}, text)
}

// prose returns a member that describes something, as one line of plain text.
func (a *adapter) prose(n *yaml.Node, key string) string {
	text := textOf(n, key)
	if !a.complete {
		text = html.UnescapeString(htmlTag.ReplaceAllString(text, " "))
	}
	return strings.Join(strings.Fields(printable(text)), " ")
}

// otherScript matches letters and digits that have no spelling in ASCII.
var otherScript = regexp.MustCompile(`([^\PL\p{Latin}]|[^\P{Nd}0-9])+`)

// words returns the letters and digits of any text in the form of a Go name.
func words(text string) string {
	text = norm.NFKC.String(text)
	others := append(otherScript.FindAllString(text, -1), "")
	var name strings.Builder
	for i, latin := range otherScript.Split(text, -1) {
		name.WriteString(exported(withoutAccents(latin)))
		if other := []rune(others[i]); len(other) > 0 {
			name.WriteString(string(unicode.ToUpper(other[0])) + string(other[1:]))
		}
	}
	return name.String()
}

func withoutAccents(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return r
	}, norm.NFKD.String(strings.ReplaceAll(text, "ß", "ss")))
}

// nameFor turns any text into an exported Go name, which starts with kind if
// the text does not start with a Latin letter.
func nameFor(text, kind string) string {
	name := words(text)
	if name != "" && 'A' <= name[0] && name[0] <= 'Z' {
		return name
	}
	return kind + name
}

// keptName is like nameFor, but leaves alone what is a Go name already.
func keptName(text, kind string) string {
	if goName.MatchString(text) {
		return text
	}
	return nameFor(text, kind)
}

// givenName returns the Go name under one of the keys, if there is a valid one.
func (a *adapter) givenName(n *yaml.Node, keys ...string) string {
	if i := slices.IndexFunc(keys, func(key string) bool { return a.isOverlaid(lookup(n, key)) }); i >= 0 {
		keys = keys[i:]
	}
	for _, key := range keys {
		if name := textOf(n, key); goName.MatchString(name) {
			a.givenAt[name] = lookup(n, key)
			return name
		} else if name != "" {
			a.refuse(lookup(n, key), "%q is not an exported Go name of letters and digits", name)
		}
	}
	return ""
}

// claim takes the first of name, name2 and so on that is free, both alone and
// with each of the suffixes.
func claim(taken map[string]bool, name string, suffixes ...string) string {
	suffixes = append(suffixes, "")
	free := name
	for i := 2; slices.ContainsFunc(suffixes, func(suffix string) bool { return taken[free+suffix] }); i++ {
		free = name + strconv.Itoa(i)
	}
	for _, suffix := range suffixes {
		taken[free+suffix] = true
	}
	return free
}

// claimGiven is claim for a name that was asked for, and so should not change.
func (a *adapter) claimGiven(n *yaml.Node, name string, suffixes ...string) string {
	free := claim(a.taken, name, suffixes...)
	if free != name {
		a.refuse(cmp.Or(lookup(n, "x-go-type-name"), lookup(n, "x-go-name"), n), "the name %s is taken", name)
	}
	return free
}

// canBeField reports whether a member can have a field. A goType keeps its own
// fields under keys such as "-Null".
func canBeField(member string) bool {
	return member != "" && (member[0] != '-' || !goName.MatchString(member[1:]))
}

// checkedType returns the x-go-type of a schema, if it is only the name of a
// type that the package can reach.
func (a *adapter) checkedType(n *yaml.Node) string {
	given := goTypeIn(n)
	if given == nil {
		return ""
	}
	overlaid := a.isOverlaid(given)
	var isType func(e ast.Expr) bool
	isType = func(e ast.Expr) bool {
		switch e := e.(type) {
		case *ast.Ident:
			_, predeclared := types.Universe.Lookup(e.Name).(*types.TypeName)
			return predeclared || a.useComponent(e.Name) || overlaid
		case *ast.SelectorExpr:
			return token.IsExported(e.Sel.Name) && slices.ContainsFunc(slices.Concat(imports, a.out.Imports), func(pkg string) bool {
				return path.Base(pkg) == types.ExprString(e.X)
			})
		case *ast.StarExpr:
			return isType(e.X)
		case *ast.ArrayType:
			return e.Len == nil && isType(e.Elt)
		case *ast.MapType:
			return types.ExprString(e.Key) == "string" && isType(e.Value)
		case *ast.IndexExpr:
			return isType(e.X) && isType(e.Index)
		}
		return false
	}
	expr, err := parser.ParseExpr(given.Value)
	if err != nil || !isType(expr) {
		a.refuse(given, "%q is not a type that the package can use", given.Value)
		return ""
	}
	return types.ExprString(expr)
}

// useComponent declares the schema that has a Go name, if there is one.
func (a *adapter) useComponent(name string) bool {
	for n, have := range a.components {
		if have == name {
			return a.shape(n, name, "").Ref != ""
		}
	}
	return false
}
