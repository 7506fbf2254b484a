package generator

import (
	"cmp"
	"errors"
	"fmt"
	"iter"
	"slices"

	"github.com/getkin/kin-openapi/openapi3"
	"go.yaml.in/yaml/v3"
)

// spec is the part of an OpenAPI document that shapes the Go code. Unlike
// kin-openapi's form, it keeps the order in which things were written.
type spec struct {
	Package     string               `yaml:"x-go-package"`
	PackageDoc  string               `yaml:"x-go-package-doc"`
	Imports     []string             `yaml:"x-go-imports"`
	Plain       bool                 `yaml:"x-plain"`
	Lenient     bool                 `yaml:"x-lenient"`
	Merges      bool                 `yaml:"x-merges"`
	HeldBack    []string             `yaml:"x-held-back"`
	Underscored bool                 `yaml:"x-underscored"`
	Time        string               `yaml:"x-time"`
	Pagings     map[string]*paging   `yaml:"x-pagings"`
	JSONAPI     bool                 `yaml:"x-jsonapi"`
	OroTypes    map[string]oroTraits `yaml:"x-oro-types"`
	Paths       ordered[*pathItem]
	Components  struct {
		Schemas       ordered[*schema]
		Parameters    ordered[*parameter]
		RequestBodies ordered[*content] `yaml:"requestBodies"`
		Responses     ordered[*content]
	}

	// api is the name by which clients know the operations, if not the package's.
	api string
	// flat means that the resources no longer have the shapes of JSON:API.
	flat bool
	// idTypes names the Go type of the ids of each JSON:API resource type.
	idTypes ordered[string]
}

type schema struct {
	Ref                  string `yaml:"$ref"`
	Type                 typeName
	Format               string
	Description          string
	Enum                 []string
	Const                *string
	Items                *schema
	MaxItems             int `yaml:"maxItems"`
	Properties           ordered[*schema]
	AdditionalProperties *schema   `yaml:"additionalProperties"`
	AllOf                []*schema `yaml:"allOf"`
	Required             []string
	ReadOnly             bool `yaml:"readOnly"`
	WriteOnly            bool `yaml:"writeOnly"`

	GoType      string   `yaml:"x-go-type"`
	GoName      string   `yaml:"x-go-name"`
	GoTypeName  string   `yaml:"x-go-type-name"`
	SkipPointer *bool    `yaml:"x-go-type-skip-optional-pointer"`
	VarNames    []string `yaml:"x-enum-varnames"`
	Model       string   `yaml:"x-model"`
	Custom      *string  `yaml:"x-custom"`
	Input       *schema  `yaml:"x-input"`
	AsRef       bool     `yaml:"x-ref"`
	SendBack    *bool    `yaml:"x-send-back"`
	WasCustom   bool     `yaml:"x-was-custom"`

	// inputName names the write model, if its usual name may be taken.
	inputName string

	// guessedSecret means that only its name made it a scalar.Secret.
	guessedSecret bool
	// nullable marks an element of a list or map that may be null. Outside a model,
	// which would report a null, it is a pointer instead.
	nullable, pointer bool

	// These are worked out from the shapes of JSON:API, and name resource types.
	ResourceType string `yaml:"-"`
	ToOne        string `yaml:"-"`
	ToMany       string `yaml:"-"`
}

// UnmarshalYAML takes true and false, which constrain no type, as {}.
func (s *schema) UnmarshalYAML(n *yaml.Node) error {
	if n.Tag == "!!bool" {
		return nil
	}
	type plain schema
	if given := goTypeIn(n); given != nil {
		s.GoType = given.Value
	}
	return n.Decode((*plain)(s))
}

// goTypeIn returns the Go type that a schema asks for, or nil. Other generators
// follow x-go-type too, so our specs name onecall's types under a key of their own.
func goTypeIn(n *yaml.Node) *yaml.Node {
	return cmp.Or(lookup(n, "x-go-type"), lookup(n, "x-onecall-type"))
}

// typeName is a schema's type, or "" if it allows several apart from null.
type typeName string

func (t *typeName) UnmarshalYAML(n *yaml.Node) error {
	*t = typeName(n.Value)
	types := slices.DeleteFunc(slices.Clone(n.Content), func(n *yaml.Node) bool { return n.Value == "null" })
	if len(types) == 1 {
		*t = typeName(types[0].Value)
	}
	return nil
}

type pathItem struct {
	Parameters                    []*parameter
	Get, Post, Put, Patch, Delete *operation
}

var methods = []string{"GET", "POST", "PUT", "PATCH", "DELETE"}

// slot returns the place of the operation that has one of the methods.
func (item *pathItem) slot(method string) **operation {
	return []**operation{&item.Get, &item.Post, &item.Put, &item.Patch, &item.Delete}[slices.Index(methods, method)]
}

// operations yields the item's operations by method.
func (item *pathItem) operations() iter.Seq2[string, *operation] {
	return func(yield func(string, *operation) bool) {
		for _, method := range methods {
			if op := *item.slot(method); op != nil && !yield(method, op) {
				return
			}
		}
	}
}

type operation struct {
	ID          string `yaml:"operationId"`
	Tags        []string
	Summary     string
	Description string
	Parameters  []*parameter
	RequestBody *content `yaml:"requestBody"`
	Responses   ordered[*content]

	Access           string   `yaml:"x-access"`
	Idempotent       bool     `yaml:"x-idempotent"`
	IdempotentUnless []string `yaml:"x-idempotent-unless"`
	Paging           string   `yaml:"x-paging"`
	Unwrap           string   `yaml:"x-unwrap"`
	Creates          *bool    `yaml:"x-creates"`
	Guarded          []string `yaml:"x-guarded"`

	// inheritedUnless is the part of IdempotentUnless that the body need not have fields for.
	inheritedUnless []string
}

type parameter struct {
	Ref         string `yaml:"$ref"`
	Name, In    string
	Description string
	Required    bool
	Style       string
	Explode     *bool
	Schema      *schema

	GoName   string `yaml:"x-go-name"`
	Default  string `yaml:"x-default"`
	Numbered bool   `yaml:"x-numbered"`
}

// content is a request body or a response.
type content struct {
	Ref     string `yaml:"$ref"`
	Content ordered[struct{ Schema *schema }]
}

// paging is one entry of x-pagings.
type paging struct {
	Param     string          `yaml:"param"`
	Numbered  bool            `yaml:"numbered"`
	First     int             `yaml:"first"`
	SizeParam string          `yaml:"sizeParam"`
	InBody    bool            `yaml:"inBody"`
	Size      int             `yaml:"size"`
	MaxSize   int             `yaml:"maxSize"`
	Window    int             `yaml:"window"`
	Defaults  ordered[string] `yaml:"defaults"`

	Elements        string `yaml:"elements"`
	Total           string `yaml:"total"`
	Pages           string `yaml:"pages"`
	Next            string `yaml:"next"`
	Last            string `yaml:"last"`
	LastWithoutNext bool   `yaml:"lastWithoutNext"`

	Unknown map[string]yaml.Node `yaml:",inline"`
}

// ordered is a mapping in the order of the file.
type ordered[V any] []entry[V]

type entry[V any] struct {
	Key   string
	Value V
}

func (o *ordered[V]) UnmarshalYAML(n *yaml.Node) error {
	if n.Kind != yaml.MappingNode {
		return fmt.Errorf("line %d: a mapping is due", n.Line)
	}
	*o = ordered[V]{}
	for pair := range slices.Chunk(n.Content, 2) {
		var value V
		if err := pair[1].Decode(&value); err != nil {
			return err
		}
		o.set(pair[0].Value, value)
	}
	return nil
}

func (o ordered[V]) get(key string) (value V) {
	if i := o.index(key); i >= 0 {
		value = o[i].Value
	}
	return value
}

func (o *ordered[V]) set(key string, value V) {
	if i := o.index(key); i >= 0 {
		(*o)[i].Value = value
	} else {
		*o = append(*o, entry[V]{key, value})
	}
}

func (o ordered[V]) index(key string) int {
	return slices.IndexFunc(o, func(e entry[V]) bool { return e.Key == key })
}

// load reads one of this project's specs, and checks that it is valid OpenAPI.
func load(text []byte) (*spec, error) {
	s, err := parse(text)
	if err != nil {
		return nil, err
	}
	loader := openapi3.NewLoader()
	doc, err := loader.LoadFromData(text)
	if err == nil {
		err = doc.Validate(loader.Context)
	}
	return s, err
}

func parse(text []byte) (*spec, error) {
	root, err := readTree(text)
	if err != nil {
		return nil, err
	}
	var s spec
	if err := cmp.Or(checkKeys(root, false), root.Decode(&s)); err != nil {
		return nil, err
	}
	if s.Package == "" {
		return nil, errors.New("the spec has no x-go-package")
	}
	if !slices.Contains([]string{"", "millis", "gmt", "epoch"}, s.Time) {
		return nil, fmt.Errorf("x-time is %q, and must be millis, gmt or epoch", s.Time)
	}
	for name, style := range s.Pagings {
		for key := range style.Unknown {
			return nil, fmt.Errorf("paging %s has an unknown key %q", name, key)
		}
	}
	return &s, nil
}
