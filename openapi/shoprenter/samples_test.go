package shoprenter_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"net/http"
	"net/url"
	"path"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/internal/base/xmljson"
	"github.com/onecall/onecall/internal/test/samples"
)

// A model is what the tests do with one generated type.
type model struct {
	typ    reflect.Type
	diff   func(sample []byte, undocumented ...string) ([]string, error)
	recode func(sample []byte) ([]byte, error)
}

func modelOf[M any]() model {
	return model{reflect.TypeFor[M](), samples.Diff[M], func(sample []byte) ([]byte, error) {
		var m M
		if err := json.Unmarshal(sample, &m); err != nil {
			return nil, err
		}
		return json.Marshal(m)
	}}
}

func (m model) check(t *testing.T, what string, sample []byte, leftOut ...string) {
	t.Helper()
	require.NotNil(t, m.diff, "%s has no model", what)
	lines, err := m.diff(sample, leftOut...)
	require.NoError(t, err, what)
	assert.Empty(t, lines, what)
}

// neverWritten is what some of the vendor's requests hold against its own rules:
// read-only fields, a nested item's link to its parent, a link given as an href, and
// introText in the wrong case.
var neverWritten = []string{
	"innerId", "dateCreated", "dateUpdated", "hash", "customerGroupProductPrices.product",
	"cmsContentDescriptions.introtext", "firstVariantParameter.href", "secondVariantParameter.href",
}

func (r resource) reply(t *testing.T, sample []byte) model {
	if members, _ := parse(t, sample).(map[string]any); members["limit"] != nil || members["items"] != nil {
		return r.page
	}
	return r.one
}

func parse(t *testing.T, data []byte) (tree any) {
	t.Helper()
	dec := json.NewDecoder(bytes.NewReader(data))
	dec.UseNumber()
	require.NoError(t, dec.Decode(&tree))
	return tree
}

func encode(t *testing.T, v any) []byte {
	t.Helper()
	data, err := json.Marshal(v)
	require.NoError(t, err)
	return data
}

// The catalog has the samples of the resources that the folder of samples lacks.
const inCatalog = "catalog:"

func read(t *testing.T, name string) []byte {
	if name, ok := strings.CutPrefix(name, inCatalog); ok {
		return samples.ReadCatalog(t, name)
	}
	return samples.Read(t, name)
}

func readAsJSON(t *testing.T, name string) []byte {
	t.Helper()
	data := read(t, name)
	if !xmljson.Is(data) {
		return data
	}
	data, err := xmljson.Convert(data)
	require.NoError(t, err)
	return data
}

// eachSample runs a subtest for each sample of a resource whose file matches.
func eachSample(t *testing.T, pattern string, test func(t *testing.T, name string, r resource)) {
	run := func(t *testing.T, prefix string, names []string) {
		for _, name := range names {
			folder := path.Base(path.Dir(name))
			if matches, _ := path.Match(pattern, path.Base(name)); !matches || folder == "batch" {
				continue
			}
			t.Run(folder+"/"+path.Base(name), func(t *testing.T) {
				require.Contains(t, resources, folder)
				test(t, prefix+name, resources[folder])
			})
		}
	}
	run(t, "", samples.Glob(t, "shoprenter/*/"+pattern))
	t.Run("catalog", func(t *testing.T) { run(t, inCatalog, samples.GlobCatalog(t, "shoprenter/*/*")) })
}

func TestSampleRequests(t *testing.T) {
	eachSample(t, "request*", func(t *testing.T, name string, r resource) {
		sample := readAsJSON(t, name)
		if members, _ := parse(t, sample).(map[string]any); len(members) == 1 && members["data"] != nil {
			sample = encode(t, members["data"]) // as it may be sent outside a batch
		}
		r.input.check(t, name, sample, neverWritten...)
	})
}

func TestSampleResponses(t *testing.T) {
	eachSample(t, "response*", func(t *testing.T, name string, r resource) {
		sample := readAsJSON(t, name)
		r.reply(t, sample).check(t, name, sample)
	})
}

// receive passes a sample to the client as the body of an answer, and on into
// each destination.
func receive(t *testing.T, sample []byte, into ...any) {
	t.Helper()
	start, part, end := `{"requests":{"request":`, `{"method":"GET","response":{"header":{"statusCode":"200"},"body":%s}}`, "}}"
	if xmljson.Is(sample) {
		start, end = "<response><requests>", "</requests></response>"
		part = "<request><response><header><statusCode>200</statusCode></header><body>%s</body></response></request>"
		sample = rootElement.FindSubmatch(sample)[1]
	}
	c := serve(t, http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { fmt.Fprintf(w, start+part+end, sample) }))
	for _, dst := range into {
		_, err := c.Batch().Get("sample", dst).Send(t.Context())
		require.NoError(t, err, "into %T", dst)
	}
}

var rootElement = regexp.MustCompile(`(?s)<\w+>(.*)</\w+>`)

// plainType returns the struct that a user would write for a document: texts,
// slices where it repeats, and nothing for what it leaves empty.
func plainType(trees ...any) reflect.Type {
	var elements []any
	members, isList := map[string][]any{}, false
	for _, tree := range trees {
		list, ok := tree.([]any)
		if isList = isList || ok; !ok {
			list = []any{tree}
		}
		elements = append(elements, list...)
	}
	if isList {
		return reflect.SliceOf(plainType(elements...))
	}
	for _, tree := range trees {
		object, isObject := tree.(map[string]any)
		if _, isText := tree.(string); !isObject && !isText {
			return reflect.TypeFor[any]()
		}
		for name, member := range object {
			members[name] = append(members[name], member)
		}
	}
	var fields []reflect.StructField
	for name, values := range members {
		if len(leaves("", values, map[string]string{})) > 0 {
			tag := reflect.StructTag(fmt.Sprintf("json:%q", name))
			fields = append(fields, reflect.StructField{Name: fmt.Sprint("F", len(fields)), Type: plainType(values...), Tag: tag})
		}
	}
	if len(members) == 0 {
		return reflect.TypeFor[string]()
	}
	return reflect.StructOf(fields)
}

func TestSampleResponsesThroughTheClient(t *testing.T) {
	eachSample(t, "response*", func(t *testing.T, name string, r resource) {
		sample := readAsJSON(t, name)
		m, tree := r.reply(t, sample), parse(t, sample)
		generated, own := reflect.New(m.typ).Interface(), reflect.New(plainType(tree)).Interface()
		receive(t, read(t, name), generated)
		want, err := m.recode(sample)
		require.NoError(t, err)
		assert.JSONEq(t, string(want), string(encode(t, generated)))

		// A struct of the user's reads JSON as encoding/json does, or fails as it does.
		if path.Ext(name) == ".xml" || json.Unmarshal(sample, reflect.New(plainType(tree)).Interface()) == nil {
			receive(t, read(t, name), own)
			got := leaves("", parse(t, encode(t, own)), map[string]string{})
			for at, value := range leaves("", tree, map[string]string{}) {
				assert.Equal(t, value, got[at], at)
			}
		}
	})
}

func TestSampleBatches(t *testing.T) {
	type part struct {
		URI      string
		Data     json.RawMessage
		Response struct {
			Header struct{ StatusCode json.Number }
			Body   json.RawMessage
		}
	}
	bodies := 0
	for _, name := range samples.Glob(t, "shoprenter/batch/*") {
		var envelope struct {
			Data     struct{ Requests []part }
			Requests struct{ Request []part }
		}
		require.NoError(t, xmljson.Unmarshal(readAsJSON(t, name), &envelope), name)
		for _, p := range slices.Concat(envelope.Data.Requests, envelope.Requests.Request) {
			u, err := url.Parse(p.URI)
			require.NoError(t, err)
			for _, r := range resources {
				if !strings.HasPrefix(strings.TrimPrefix(u.Path, "/api")+"/", "/"+r.path+"/") {
					continue
				}
				if body := p.Response.Body; len(body) > 0 && strings.HasPrefix(p.Response.Header.StatusCode.String(), "2") {
					r.reply(t, body).check(t, name, body)
					bodies++
				} else if len(p.Data) > 0 {
					r.input.check(t, name, p.Data, neverWritten...)
					bodies++
				}
			}
		}
	}
	assert.Positive(t, bodies)
}

// leaves lists the scalars of a document by path. A list's first element has no
// index, so that a list of one and its element are alike, as they are in XML.
func leaves(at string, tree any, all map[string]string) map[string]string {
	switch v := tree.(type) {
	case map[string]any:
		for name, member := range v {
			leaves(at+"."+name, member, all)
		}
	case []any:
		for i, element := range v {
			leaves(strings.TrimSuffix(fmt.Sprintf("%s[%d]", at, i), "[0]"), element, all)
		}
	case nil:
	default:
		all[at] = fmt.Sprint(v)
	}
	return all
}

// The vendor wrote the two forms of a sample apart, and they differ in places.
func TestSampleFormsAgree(t *testing.T) {
	eachSample(t, "response*.xml", func(t *testing.T, name string, r resource) {
		twin := strings.TrimSuffix(name, "xml") + "json"
		if !slices.Contains(samples.Glob(t, path.Dir(name)+"/*"), twin) {
			t.Skip("the sample has no JSON form")
		}
		var given, decoded [2]map[string]string
		for i, sample := range [][]byte{readAsJSON(t, twin), readAsJSON(t, name)} {
			recoded, err := r.reply(t, sample).recode(sample)
			require.NoError(t, err)
			given[i] = leaves("", parse(t, sample), map[string]string{})
			decoded[i] = leaves("", parse(t, recoded), map[string]string{})
		}
		compared := 0
		for at, value := range given[1] {
			if given[0][at] == value {
				assert.Equal(t, decoded[0][at], decoded[1][at], at)
				compared++
			}
		}
		assert.Greater(t, 2*compared, len(given[1]), "most of the two forms should be comparable")
	})
}

var numeral = regexp.MustCompile(`^-?(0|[1-9]\d*)(\.\d+)?$`)

// respellings returns what a shop might send in the place of a value.
func respellings(value any) []any {
	all := []any{nil, "", map[string]any{}, []any{}}
	switch v := value.(type) {
	case string:
		if numeral.MatchString(v) {
			all = append(all, json.Number(v))
		}
	case json.Number, bool:
		all = append(all, fmt.Sprint(v))
	case []any:
		if len(v) > 0 {
			all = append(all, v[0])
		}
	}
	return all
}

// respell returns a document for each respelling of each member of a tree. To be
// quick, each has only the members that lead to the one changed.
func respell(tree any) (documents []any) {
	switch v := tree.(type) {
	case []any:
		for _, element := range v {
			for _, changed := range respell(element) {
				documents = append(documents, []any{changed})
			}
		}
	case map[string]any:
		for name, member := range v {
			for _, changed := range slices.Concat(respellings(member), respell(member)) {
				documents = append(documents, map[string]any{name: changed})
			}
		}
	}
	return documents
}

func TestSampleResponsesRespelled(t *testing.T) {
	eachSample(t, "response*.json", func(t *testing.T, name string, r resource) {
		sample := readAsJSON(t, name)
		m, documents := r.reply(t, sample), respell(parse(t, sample))
		require.NotEmpty(t, documents)
		for _, document := range documents {
			data := encode(t, document)
			m.check(t, string(data), data)
		}
	})
}
