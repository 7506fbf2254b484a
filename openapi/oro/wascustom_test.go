package oro_test

import (
	"encoding/json"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	api "github.com/onecall/onecall/gen/oroapi"
	"github.com/onecall/onecall/internal/base/codec"
	"github.com/onecall/onecall/scalar"
)

// Programs have used these members as custom ones, from before they had fields.
const lead = `{"type":"leads","attributes":{"linkedIn":null,"timesContacted":3,"twitter":"ada"},` +
	`"relationships":{"source":{"data":{"type":"leadsources","id":"web"}}}}`

func readLead(t *testing.T, text string) (l api.Lead) {
	t.Helper()
	require.NoError(t, json.Unmarshal([]byte(text), &l))
	return l
}

func TestAMemberThatWasCustomIsReadInBothPlaces(t *testing.T) {
	l := readLead(t, lead)
	assert.Equal(t, scalar.Custom{"linkedIn": []byte(`null`), "timesContacted": []byte(`3`), "twitter": []byte(`"ada"`)}, l.Custom)
	assert.Equal(t, map[string]scalar.Relationship{"source": scalar.ToOne("leadsources", "web")}, l.CustomRelationships)
	assert.Equal(t, []any{3, "ada", api.LeadSourceID("web")}, []any{l.GetTimesContacted(), l.GetTwitter(), l.GetSource()})
	assert.Empty(t, l.Null)
	assert.Equal(t, lead, l.String())

	stored, err := json.Marshal(l)
	require.NoError(t, err)
	assert.Equal(t, lead, string(stored))
	assert.Equal(t, readLead(t, lead), l, "encoding changes nothing")
}

func TestAMemberThatWasCustomNeedNotFitItsField(t *testing.T) {
	const text = `{"type":"leads","attributes":{"campaign":"spring","twitter":{"name":"ada"}},` +
		`"relationships":{"linkedIn":{"data":{"type":"profiles","id":"1"}},"source":{"data":{"type":"fairs","id":"2"}}}}`
	l := readLead(t, text)
	assert.Equal(t, api.Lead{Custom: l.Custom, CustomRelationships: l.CustomRelationships, Unknown: l.Unknown}, l)
	stored, err := json.Marshal(l)
	require.NoError(t, err)
	assert.Equal(t, text, string(stored))
}

func TestAMemberThatWasCustomIsSentFromWhereItChanged(t *testing.T) {
	const web, fair = `{"source":{"data":{"type":"leadsources","id":"web"}}}`, `{"source":{"data":{"type":"leadsources","id":"fair"}}}`
	custom := func(l *api.Lead) {
		l.Custom["twitter"], l.CustomRelationships["source"] = []byte(`"bob"`), scalar.ToOne("leadsources", "fair")
	}
	for name, tc := range map[string]struct {
		change                    func(*api.Lead)
		attributes, relationships string
	}{
		"nowhere":           {func(*api.Lead) {}, `{"linkedIn":null,"twitter":"ada"}`, web},
		"as a custom one":   {custom, `{"linkedIn":null,"twitter":"bob"}`, fair},
		"through a pointer": {func(l *api.Lead) { *l.Twitter, *l.Source = "bob", "fair" }, `{"linkedIn":null,"twitter":"bob"}`, fair},
		"from null":         {func(l *api.Lead) { l.LinkedIn = new("in") }, `{"linkedIn":"in","twitter":"ada"}`, web},
		"field unset":       {func(l *api.Lead) { l.Twitter = nil }, `{"linkedIn":null}`, web},
		"custom removed":    {func(l *api.Lead) { delete(l.Custom, "twitter") }, `{"linkedIn":null}`, web},
		"read-only, set":    {func(l *api.Lead) { l.Custom = scalar.Custom{"timesContacted": []byte(`4`)} }, `{"timesContacted":4}`, web},
		"to null": {
			func(l *api.Lead) { l.Twitter, l.Source, l.Null = nil, nil, []string{"Twitter", "source"} },
			`{"linkedIn":null,"twitter":null}`, `{"source":{"data":null}}`,
		},
	} {
		l := readLead(t, lead)
		tc.change(&l)
		sent, err := codec.Marshal(l)
		require.NoError(t, err, name)
		assert.JSONEq(t, `{"type":"leads","attributes":`+tc.attributes+`,"relationships":`+tc.relationships+`}`, string(sent), name)
	}

	for _, field := range []func(*api.Lead){func(l *api.Lead) { *l.Twitter = "eve" }, func(l *api.Lead) { *l.Source = "mail" }} {
		l := readLead(t, lead)
		custom(&l)
		field(&l)
		_, err := codec.Marshal(l)
		assert.ErrorContains(t, err, "use the field")
	}
}

func TestAMemberThatWasCustomCanStillBeSentSo(t *testing.T) {
	text := api.Translation{Domain: new("messages")}
	require.NoError(t, text.Custom.Set("key", "oro.ui.save"))
	product := api.Product{CustomRelationships: map[string]scalar.Relationship{"brand": scalar.ToOne("brands", "4")}}
	data, err := json.Marshal([]any{text, product})
	require.NoError(t, err)
	assert.JSONEq(t, `[{"type":"translations","attributes":{"domain":"messages","key":"oro.ui.save"}},
		{"type":"products","relationships":{"brand":{"data":{"type":"brands","id":"4"}}}}]`, string(data))

	cleared := product
	text.Key, product.Brand, cleared.Null = new("other"), new(api.BrandID("5")), []string{"Brand"}
	for _, twice := range []any{text, product, cleared, api.Product{Custom: scalar.Custom{"sku": []byte(`"A"`)}}} {
		_, err := json.Marshal(twice)
		assert.ErrorContains(t, err, "use the field")
	}
}

func TestADayKeepsTheTimeThatItWasReadWith(t *testing.T) {
	const launch = `{"availability_date":"2027-05-06T22:30:00Z"}`
	for name, tc := range map[string]struct {
		change func(*api.Product)
		want   string
	}{
		"unchanged":    {func(*api.Product) {}, launch},
		"another day":  {func(p *api.Product) { p.AvailabilityDate.Day = 7 }, `{"availability_date":"2027-05-07"}`},
		"cleared":      {func(p *api.Product) { p.AvailabilityDate, p.Null = nil, []string{"AvailabilityDate"} }, `{"availability_date":null}`},
		"another time": {func(p *api.Product) { _ = p.Custom.Set("availability_date", "2027-05-06T08:00:00Z") }, `{"availability_date":"2027-05-06T08:00:00Z"}`},
		"cached": {func(p *api.Product) {
			text, err := json.Marshal(p)
			require.NoError(t, err)
			*p = api.Product{}
			require.NoError(t, json.Unmarshal(text, p))
		}, launch},
	} {
		var p api.Product
		require.NoError(t, json.Unmarshal([]byte(`{"type":"products","attributes":`+launch+`}`), &p))
		assert.Equal(t, "2027-05-06", p.GetAvailabilityDate().String())
		tc.change(&p)
		sent, err := codec.Marshal(p)
		require.NoError(t, err, name)
		assert.JSONEq(t, `{"type":"products","attributes":`+tc.want+`}`, string(sent), name)
		assert.Equal(t, name == "another time", p.Custom != nil, "%s: encoding changes nothing", name)
	}
}
