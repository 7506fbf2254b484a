package shoprenter

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch/driver"
)

func TestWhatAWriteChanges(t *testing.T) {
	w, err := newWire(Config{Shop: "demo"})
	require.NoError(t, err)
	for _, tc := range []struct{ call, body, resource, runsAs string }{
		{"POST products", `{"taxClass":{"id":"t"}}`, "products", ""},
		{"POST productExtend", `{"id":"a"}`, "products", ""},
		{"POST products/a%2fb", "", "products/a%2Fb", "PATCH"},
		{"PUT categoryExtend/YQ%3D%3D", "", "categories/YQ==", "PATCH"},
		{"DELETE /api/categories/YQ==", "", "categories/YQ==", ""},
		{"POST productExtend?sku=A/1", "", "products/A%2F1", "PATCH"},
		{"DELETE productExtend?sku=A/1", "", "products/A%2F1", ""},
		{"POST files", `{"type":"image","filePath":"/p/a.jpg"}`, "files/image%2Fp%2Fa.jpg", "PATCH"},
		{"DELETE files?type=image&filePath=p/a.jpg", "", "files/image%2Fp%2Fa.jpg", ""},
	} {
		it := driver.Item{Body: []byte(tc.body)}
		var target, query string
		it.Method, target, _ = strings.Cut(tc.call, " ")
		it.Path, query, _ = strings.Cut(target, "?")
		for _, pair := range strings.FieldsFunc(query, func(r rune) bool { return r == '&' }) {
			name, value, _ := strings.Cut(pair, "=")
			it.Query = append(it.Query, driver.NewParam(name, value))
		}
		require.NoError(t, w.Prepare(&it))
		assert.Equal(t, []string{tc.resource, tc.runsAs}, []string{it.Resource, it.RunsAs}, tc.call)
	}
}
