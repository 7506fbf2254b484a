package fake_test

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch/fake"
)

func TestStore(t *testing.T) {
	var store fake.Store
	require.NoError(t, store.Set("lamps/1", json.RawMessage(`{"id":"1","watts":40}`)))
	require.ErrorContains(t, store.Set("lamps/2", make(chan int)), "lamps/2")

	for _, step := range []struct {
		method, path, body string
		status             int
		want               string
	}{
		{"GET", "/lamps/1", "", 200, `{"id":"1","watts":40}`},
		{"GET", "/lamps/2", "", 404, ""},
		{"GET", "/desks", "", 200, `[]`},
		{"POST", "/lamps", `{"n":9007199254740993}`, 201, `{"id":"2","n":9007199254740993}`},
		{"POST", "/lamps", `{"id":2}`, 409, ""},
		{"POST", "/lamps", `[]`, 400, ""},
		{"PUT", "/lamps/a%2Fb", `{}`, 201, `{"id":"a/b"}`},
		{"PATCH", "/lamps/%31", `{"on":true}`, 200, `{"id":"1","on":true,"watts":40}`},
		{"PATCH", "/lamps/3", `{}`, 404, ""},
		{"PUT", "/lamps/1", `{"watts":60}`, 200, `{"id":"1","watts":60}`},
		{"DELETE", "/lamps/2", "", 204, ""},
		{"DELETE", "/lamps/2", "", 404, ""},
		{"GET", "/lamps", "", 200, `[{"id":"1","watts":60},{"id":"a/b"}]`},
		{"TRACE", "/lamps", "", 405, ""},
	} {
		w := httptest.NewRecorder()
		store.ServeHTTP(w, httptest.NewRequest(step.method, step.path, strings.NewReader(step.body)))
		assert.Equal(t, step.status, w.Code, "%v", step)
		if step.status < http.StatusBadRequest {
			assert.Equal(t, step.want, w.Body.String(), "%v", step)
		}
	}
}

func ExampleStore_Snapshot() {
	var store fake.Store
	_ = store.Set("lamps/1", map[string]int{"watts": 40})

	restore := store.Snapshot()
	store.Delete("lamps/1")
	restore()

	fmt.Printf("%s\n", store.Get("lamps/1"))
	// Output: {"watts":40}
}
