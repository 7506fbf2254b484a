package ocapi_test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// generated is a package of models and operations, as its source declares them.
// Reading the source rather than listing them means that none can be overlooked.
type generated struct {
	structs    map[string][]field
	underlying map[string]string   // of an enum
	constants  map[string][]string // of an enum
	operations []operation
}

type field struct {
	typ string
	tag reflect.StructTag
}

type operation struct {
	name, method string
	path         string // with {} for each parameter
	body, result string
	literals     []string // in its code, such as the name of a parameter that is always sent
}

// parsed spares each mutation the files that it leaves alone.
var parsed = map[string]*ast.File{}

// readGenerated parses a package, after replacing pairs of texts in it.
func readGenerated(t *testing.T, pkg string, replacements ...string) *generated {
	g := &generated{structs: map[string][]field{}, underlying: map[string]string{}, constants: map[string][]string{}}
	names, err := filepath.Glob(filepath.Join("..", "..", "gen", pkg, "*.gen.go"))
	require.NoError(t, err)
	for _, name := range names {
		source, err := os.ReadFile(name)
		require.NoError(t, err)
		text := string(source)
		for pair := range slices.Chunk(replacements, 2) {
			text = strings.ReplaceAll(text, pair[0], pair[1])
		}
		if parsed[text] == nil {
			parsed[text], err = parser.ParseFile(token.NewFileSet(), name, text, parser.SkipObjectResolution)
			require.NoError(t, err)
		}
		ast.Inspect(parsed[text], g.add)
	}
	require.NotEmpty(t, g.operations)
	return g
}

func (g *generated) add(node ast.Node) (descend bool) {
	switch n := node.(type) {
	case *ast.TypeSpec:
		s, ok := n.Type.(*ast.StructType)
		if !ok {
			g.underlying[n.Name.Name] = types.ExprString(n.Type)
			break
		}
		fields := []field{}
		for _, f := range s.Fields.List {
			fields = append(fields, field{types.ExprString(f.Type), reflect.StructTag(literal(f.Tag))})
		}
		g.structs[n.Name.Name] = fields
	case *ast.ValueSpec:
		if enum, ok := n.Type.(*ast.Ident); ok && n.Values != nil {
			g.constants[enum.Name] = append(g.constants[enum.Name], literal(n.Values[0]))
		}
	case *ast.FuncDecl:
		if n.Recv == nil {
			g.operations = append(g.operations, readOperation(n))
		}
	default:
		return true
	}
	return false
}

func readOperation(f *ast.FuncDecl) operation {
	call := f.Body.List[len(f.Body.List)-1].(*ast.ReturnStmt).Results[0].(*ast.CallExpr)
	op := operation{
		name:   f.Name.Name,
		method: strings.ToLower(strings.TrimPrefix(types.ExprString(call.Args[0]), "http.Method")),
		result: types.ExprString(call.Fun.(*ast.IndexExpr).Index),
	}
	for _, segment := range call.Args[1].(*ast.CallExpr).Args {
		op.path += "/" + literal(segment)
	}
	for _, argument := range f.Type.Params.List {
		if argument.Names[0].Name == "body" {
			op.body = types.ExprString(argument.Type)
		}
	}
	ast.Inspect(call, func(n ast.Node) bool {
		if lit, ok := n.(*ast.BasicLit); ok {
			op.literals = append(op.literals, literal(lit))
		}
		return true
	})
	return op
}

// literal returns the value of a string literal, or {} for a variable.
func literal(e ast.Expr) string {
	if lit, ok := e.(*ast.BasicLit); ok {
		text, _ := strconv.Unquote(lit.Value)
		return text
	}
	return "{}"
}
