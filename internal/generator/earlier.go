package generator

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"go/ast"
	"go/format"
	"go/parser"
	"go/token"
	"go/types"
	"maps"
	"net/http"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// meaning is what a name puts on the wire: the value of a constant, the member of a
// field, or the method and path of an operation.
type meaning struct {
	owner string // the type of a constant, or the struct of a field
	wire  string
}

// names is what some generated files declare.
type names struct {
	pkg       string
	meanings  map[string]meaning // a field is under Struct.Field
	constants []string
}

// KeepNames compares the files with those generated into dir before. It fails if a
// name would pass from one thing to another, since a program that uses it would still
// compile. A constant that has a new name also keeps its old one.
func (files Files) KeepNames(dir string) error {
	old, err := generatedIn(dir)
	if err != nil {
		return err
	}
	before, now := old.names(), files.names()
	nameOf := map[meaning]string{}
	for name, m := range now.meanings {
		nameOf[m] = name
	}
	var moves []error
	var aliases bytes.Buffer
	for _, name := range slices.Sorted(maps.Keys(before.meanings)) {
		was := before.meanings[name]
		is, declared := now.meanings[name]
		switch {
		case was.wire == "" || is == was:
			// A type puts nothing on the wire, and the rest keep their meaning.
		case declared && is.owner == was.owner:
			moves = append(moves, moved(name, was, is, nameOf[was]))
		case !declared && nameOf[was] != "" && slices.Contains(before.constants, name):
			fmt.Fprintf(&aliases, "\n// %s is an earlier name of [%s].\nconst %[1]s %[3]s = %[4]s\n", name, nameOf[was], was.owner, was.wire)
		}
	}
	if moves != nil {
		return errors.Join(append(moves, fmt.Errorf("change the code that uses these names, delete the generated files in %s, and generate again", dir))...)
	}
	if aliases.Len() > 0 {
		files["earlier_names.gen.go"], err = format.Source(fmt.Appendf(nil, "%spackage %s\n%s", header, now.pkg, &aliases))
	}
	return err
}

// moved describes a name that changes its meaning. heir is the new name of the old one, if it has any.
func moved(name string, was, is meaning, heir string) error {
	if heir == "" {
		return fmt.Errorf("%s stood for %s, which is gone, and would now stand for %s", name, was.wire, is.wire)
	}
	return fmt.Errorf("%s stood for %s and would now stand for %s, while %[2]s is %[4]s", name, was.wire, is.wire, heir)
}

var sends = regexp.MustCompile(`It\s+sends\s+(\S+)\s+(\S+)\.\s+The\s+params`)

// names passes over what it cannot parse, as after a conflict in version control.
func (files Files) names() names {
	found := names{meanings: map[string]meaning{}}
	for _, code := range files {
		file, err := parser.ParseFile(token.NewFileSet(), "", code, parser.ParseComments|parser.SkipObjectResolution)
		if err != nil {
			continue
		}
		found.pkg = file.Name.Name
		ast.Inspect(file, found.add)
	}
	return found
}

func (found *names) add(n ast.Node) (descend bool) {
	switch n := n.(type) {
	case *ast.FuncDecl:
		if request := sends.FindStringSubmatch(n.Doc.Text()); request != nil && n.Recv == nil {
			found.meanings[n.Name.Name] = meaning{wire: request[1] + " " + anonymous(request[2])}
		}
	case *ast.ValueSpec:
		if n.Type != nil && len(n.Values) == 1 {
			found.meanings[n.Names[0].Name] = meaning{types.ExprString(n.Type), types.ExprString(n.Values[0])}
			found.constants = append(found.constants, n.Names[0].Name)
		}
	case *ast.TypeSpec:
		found.meanings[n.Name.Name] = meaning{}
		if s, ok := n.Type.(*ast.StructType); ok {
			for _, f := range s.Fields.List {
				if f.Tag != nil && len(f.Names) == 1 {
					found.meanings[n.Name.Name+"."+f.Names[0].Name] = meaning{n.Name.Name, memberIn(f.Tag.Value)}
				}
			}
		}
	default:
		return true
	}
	return false
}

// memberIn returns the member or parameter that a field's quoted tag names, or "".
func memberIn(quoted string) string {
	text, _ := strconv.Unquote(quoted) // it has been parsed
	tag := reflect.StructTag(text)
	member, _, _ := strings.Cut(tag.Get("json"), ",")
	if member == "-" {
		return ""
	}
	if header := tag.Get("header"); header != "" {
		return "the header " + http.CanonicalHeaderKey(header)
	}
	return cmp.Or(tag.Get("name"), member, tag.Get("query"))
}
