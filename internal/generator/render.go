package generator

import (
	"embed"
	"net/http"
	"strconv"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/oapi-codegen/oapi-codegen/v2/pkg/codegen"
)

//go:embed templates
var templates embed.FS

// planKey is the extension under which the templates find the goType, goField
// or goOperation behind what oapi-codegen gives them.
const planKey = "x-plan"

// render has oapi-codegen write the package's declarations, each behind a mark
// that names its file.
func (p *goPackage) render() (string, error) {
	doc := newDocument()
	for _, t := range p.types {
		doc.Components.Schemas[t.Key] = lowerType(t.Value).NewRef()
	}
	for _, o := range p.operations {
		// The function's path is in its plan. This one only has to be unique.
		doc.AddOperation("/"+o.Name, o.method, lowerOperation(o))
	}
	return p.runCodegen(doc)
}

func newDocument() *openapi3.T {
	return &openapi3.T{
		OpenAPI: "3.0.3", Info: &openapi3.Info{}, Paths: openapi3.NewPaths(),
		Components: &openapi3.Components{Schemas: openapi3.Schemas{}},
	}
}

func lowerType(t *goType) *openapi3.Schema {
	s := openapi3.NewObjectSchema()
	s.Extensions = map[string]any{planKey: t, "x-go-name": t.Name}
	if t.underlying != "" {
		s.Extensions["x-go-type"] = t.underlying
	}
	for i, f := range t.Fields {
		property := lowerField(f.Value)
		property.Extensions["x-order"] = float64(i)
		s.WithProperty(keyOf(i), property)
	}
	return s
}

// keyOf is what oapi-codegen knows a field by. It would drop the letters of some
// scripts from a name, so the templates take that from the plan.
func keyOf(index int) string { return "F" + strconv.Itoa(index) }

func lowerField(f *goField) *openapi3.Schema {
	return &openapi3.Schema{Extensions: map[string]any{
		planKey: f, "x-go-type": strings.TrimPrefix(f.Type, "*"),
		"x-go-type-skip-optional-pointer": !strings.HasPrefix(f.Type, "*"),
	}}
}

func lowerOperation(o *goOperation) *openapi3.Operation {
	op := &openapi3.Operation{OperationID: o.Name, Extensions: map[string]any{planKey: o}, Responses: openapi3.NewResponses()}
	for i, f := range o.params {
		in, _, _ := strings.Cut(f.Key, " ")
		s := lowerField(f.Value)
		op.AddParameter(&openapi3.Parameter{In: in, Name: keyOf(i), Schema: s.NewRef(), Extensions: s.Extensions})
	}
	return op
}

func (p *goPackage) runCodegen(doc *openapi3.T) (string, error) {
	// The two that stay empty would declare a second name for every body, and
	// closed enums. A template of one line would be taken for a file's name.
	user := map[string]string{"request-bodies.tmpl": "{{print}}\n", "constants.tmpl": "{{print}}\n"}
	for _, name := range []string{"imports.tmpl", "typedef.tmpl", "param-types.tmpl", "methods.tmpl"} {
		text, err := templates.ReadFile("templates/" + name)
		if err != nil {
			return "", err
		}
		user[name] = string(text)
	}
	user["typedef.tmpl"] += `{{define "methods.tmpl"}}` + user["methods.tmpl"] + "{{end}}"
	delete(user, "methods.tmpl")
	codegen.TemplateFunctions["file"] = fileMark
	codegen.TemplateFunctions["comment"] = comment
	codegen.TemplateFunctions["plan"] = func(extensions map[string]any) any { return extensions[planKey] }
	codegen.TemplateFunctions["methodConstant"] = func(method string) string {
		return "http.Method" + http.CanonicalHeaderKey(method)
	}
	config := codegen.Configuration{
		PackageName:   p.Package,
		Generate:      codegen.GenerateOptions{Models: true},
		OutputOptions: codegen.OutputOptions{SkipPrune: true, SkipFmt: true, UserTemplates: user},
	}
	return codegen.Generate(doc, config)
}
