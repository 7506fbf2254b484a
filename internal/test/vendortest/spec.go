package vendortest

import (
	"bytes"
	"context"
	"io"
	"net/http"
	"testing"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/getkin/kin-openapi/openapi3filter"
	"github.com/getkin/kin-openapi/routers"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch/fake"
)

// Spec loads and validates one of the project's OpenAPI documents.
func Spec(t *testing.T, file string) *openapi3.T {
	t.Helper()
	doc, err := openapi3.NewLoader().LoadFromFile(file)
	require.NoError(t, err)
	require.NoError(t, doc.Validate(t.Context()))
	return doc
}

// Validate checks a request that a fake received against the spec's operation at
// path, a key of its paths. params are the values of that path's parameters.
func Validate(doc *openapi3.T, path string, params map[string]string, r fake.Request) error {
	item := doc.Paths.Value(path)
	if item == nil {
		return routers.ErrPathNotFound
	}
	operation := item.GetOperation(r.Method)
	if operation == nil {
		return routers.ErrMethodNotAllowed
	}
	return openapi3filter.ValidateRequest(context.Background(), &openapi3filter.RequestValidationInput{
		Request: &http.Request{
			Method: r.Method, URL: r.URL, Header: r.Header.Clone(),
			Body: io.NopCloser(bytes.NewReader(r.Body)), ContentLength: int64(len(r.Body)),
		},
		PathParams: params,
		Route:      &routers.Route{Spec: doc, Path: path, PathItem: item, Method: r.Method, Operation: operation},
		Options:    &openapi3filter.Options{AuthenticationFunc: openapi3filter.NoopAuthenticationFunc, SkipSettingDefaults: true},
	})
}
