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

// words returns the letters and digits of any text in the form of a Go name.
func words(text string) string {
	return exported(strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return r
	}, norm.NFKD.String(strings.ReplaceAll(text, "ß", "ss"))))
}

// nameFor turns any text into an exported Go name, which starts with kind if
// the text does not start with a Latin letter.
func nameFor(text, kind string) string {
	if name := words(text); goName.MatchString(name) {
		return name
	}
	return kind + words(text)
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
	for _, key := range keys {
		if name := textOf(n, key); goName.MatchString(name) {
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

// nameFields gives each member a Go name that is none of the struct's own. A name
// that was asked for comes first, and then type comes before _type. The keys are wire names.
func nameFields(fields []entry[*string], own []string) {
	rank := func(f entry[*string]) int {
		switch {
		case *f.Value != "":
			return 0
		case f.Key != "" && unicode.IsLetter(rune(f.Key[0])):
			return 1
		}
		return 2
	}
	slices.SortStableFunc(fields, func(x, y entry[*string]) int { return rank(x) - rank(y) })
	taken := map[string]bool{}
	for _, name := range own {
		taken[name] = true
	}
	for _, f := range fields {
		want := cmp.Or(*f.Value, nameFor(f.Key, "Field"))
		if slices.Contains(own, want) {
			want += "Field"
		}
		// A field must not have the name of another's getter.
		for *f.Value = claim(taken, want); taken["Get"+*f.Value]; {
			*f.Value = claim(taken, want)
		}
		taken["Get"+*f.Value] = true
	}
}

// finishNames names what depends on everything else: write models, fields and
// constants.
func (a *adapter) finishNames() {
	a.fillStructs()
	for _, c := range a.out.Components.Schemas {
		if c.Value.Enum == nil && c.Value.Model == "" && !a.out.JSONAPI {
			c.Value.inputName = claim(a.taken, c.Key+"Input")
		}
	}
	for _, c := range a.out.Components.Schemas {
		s := c.Value
		var fields []entry[*string]
		for _, property := range s.Properties {
			fields = append(fields, entry[*string]{property.Key, &property.Value.GoName})
		}
		own := slices.Concat(reserved, a.reserved[s], []string{"Null"})
		if s.Custom != nil || s.ResourceType != "" {
			own = append(own, "Custom", "GetCustom")
		}
		nameFields(fields, own)
		given := s.VarNames
		s.VarNames = nil
		for i, value := range s.Enum {
			suffix := words(value)
			if len(given) == len(s.Enum) && goName.MatchString("X"+given[i]) {
				suffix = given[i]
			} else if s.Type == "integer" && value[0] == '-' {
				suffix = "Minus" + suffix
			}
			s.VarNames = append(s.VarNames, strings.TrimPrefix(claim(a.taken, c.Key+cmp.Or(suffix, "Value")), c.Key))
		}
	}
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
	_, overlaid := a.overlaid[given]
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
