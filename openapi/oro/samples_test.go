package oro_test

import (
	"encoding/json"
	"fmt"
	"path"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/internal/test/samples"
)

type resource struct {
	Type                      string
	Attributes, Relationships map[string]json.RawMessage
}

func resourcesIn(t *testing.T, name string) []json.RawMessage {
	var document struct {
		Data     json.RawMessage
		Included []json.RawMessage
	}
	require.NoError(t, json.Unmarshal(samples.Read(t, name), &document), name)
	var primary []json.RawMessage
	if len(document.Data) > 0 && json.Unmarshal(document.Data, &primary) != nil {
		primary = []json.RawMessage{document.Data}
	}
	return slices.Concat(primary, document.Included)
}

// readOnly returns the members that a model reads but does not encode, each with
// whether it was given a value.
func readOnly(v reflect.Value) map[string]bool {
	set := map[string]bool{}
	for f, value := range v.Fields() {
		if strings.Contains(f.Tag.Get("wire"), "readonly") {
			name, _, _ := strings.Cut(f.Tag.Get("json"), ",")
			set[name] = !value.IsZero()
		}
	}
	return set
}

// addedByTests matches the fields that only the vendor's own test installation has.
const addedByTests = `^test`

func checkSample(t *testing.T, m model, sample []byte, given resource) {
	v, encoded := m.recode(t, sample)
	unsent, ignored := readOnly(v), []string{"meta", "links"}
	for name := range unsent {
		ignored = append(ignored, name)
	}
	lines, err := m.diff(sample, ignored...)
	require.NoError(t, err)
	assert.Empty(t, lines)

	// The comparison takes null for absent, but null clears a field.
	var again resource
	require.NoError(t, json.Unmarshal(encoded, &again))
	for name, value := range given.Attributes {
		if set, ok := unsent[name]; ok {
			assert.Equal(t, string(value) != "null", set, name)
		} else {
			assert.Contains(t, again.Attributes, name)
		}
	}
	for name := range given.Relationships {
		if _, ok := unsent[name]; !ok {
			assert.Contains(t, again.Relationships, name)
		}
	}
	for _, field := range []string{"Custom", "CustomRelationships"} {
		for _, name := range v.FieldByName(field).MapKeys() {
			assert.Regexp(t, addedByTests, name.String(), "the model lacks this field")
		}
	}
}

func TestSamples(t *testing.T) {
	checked := 0
	for _, name := range samples.Glob(t, "oro/*.json") {
		for i, sample := range resourcesIn(t, name) {
			var given resource
			require.NoError(t, json.Unmarshal(sample, &given), name)
			t.Run(fmt.Sprintf("%s/%d/%s", path.Base(name), i, given.Type), func(t *testing.T) {
				m, ok := models[given.Type]
				switch given.Type {
				case "asyncoperations", "asyncoperationerrors":
					t.Skip("package oro reads this type itself")
				case "taxjurisdictions":
					t.Skip("the type can be neither batched nor included")
				}
				require.True(t, ok, "the type has no model")
				checked++
				checkSample(t, m, sample, given)
			})
		}
	}
	assert.Positive(t, checked)
}
