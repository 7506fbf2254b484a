package ocamba_test

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/gen/ocambaapi"
)

type (
	person   struct{ Name string }
	embedded struct{ person }
	count    struct{ TOTAL int }
	people   struct {
		List []person `json:"items,omitempty"`
	}
	hidden struct {
		Name  string
		Items []person `json:"-"`
	}
	// shouter decodes itself, and knows nothing of the wrapper.
	shouter struct{ Name string }
	// roster decodes itself from the wrapper.
	roster struct{ Size int }
)

func (s *shouter) UnmarshalJSON(data []byte) error {
	err := json.Unmarshal(data, (*person)(s))
	s.Name = strings.ToUpper(s.Name)
	return err
}

func (r *roster) UnmarshalJSON(data []byte) error {
	var p people
	err := json.Unmarshal(data, &p)
	r.Size = len(p.List)
	return err
}

func read(t testing.TB, body string, into any) error {
	_, err := replying(t, `{"parts":[{"code":200,"body":`+body+`}]}`).Batch().Get("members/10", into).Send(t.Context())
	return err
}

func TestPlainPathsAreUnwrapped(t *testing.T) {
	const one = `{"total":1,"items":[{"name":"Ada"}]}`
	ada := person{"Ada"}
	for _, tt := range []struct {
		body       string
		into, want any
	}{
		{one, &person{}, &ada},
		{"{\n  \"items\": [{\"name\":\"Ada\"}], \"total\": \"1\"}", &person{}, &ada},
		{`{"total":1,"items":{"name":"Ada"}}`, &person{}, &ada},
		{`{"took":3,"next":null,"total":1,"items":[{"name":"Ada"}]}`, &person{}, &ada},
		{one, new(*person), new(&ada)},
		{one, &embedded{}, &embedded{ada}},
		{one, &hidden{}, &hidden{Name: "Ada"}},
		{one, &shouter{}, &shouter{"ADA"}},
		{one, &ocambaapi.Member{}, &ocambaapi.Member{Name: new("Ada")}},
		{
			`{"total":1,"items":[{"id":"i","items":[{"name":"Plan"}]}]}`, &ocambaapi.Invoice{},
			&ocambaapi.Invoice{ID: new("i"), Items: []ocambaapi.InvoiceItem{{Name: new("Plan")}}},
		},

		// These take the body as it came.
		{one, &people{}, &people{[]person{ada}}},
		{one, &count{}, &count{1}},
		{one, &roster{}, &roster{1}},
		{`{"total":0,"items":[]}`, &roster{}, &roster{}},
		{`{"total":0,"items":[]}`, &struct{}{}, &struct{}{}},
		{one, &json.RawMessage{}, new(json.RawMessage(one))},
		{`{"total":0,"items":[]}`, &map[string]any{}, &map[string]any{"total": 0.0, "items": []any{}}},
		{one, &ocambaapi.MemberPage{}, &ocambaapi.MemberPage{Total: new(1), Items: []ocambaapi.Member{{Name: new("Ada")}}}},
		{`{"name":"Ada"}`, &person{}, &ada},
		{`{"total":5,"items":[{"name":"A line of an order"}],"id":"o"}`, &person{}, &person{}},
		{`{"code":"c","items":[{"name":"A line of an order"}]}`, &person{}, &person{}},
		{`{"items":[{"name":"Bob"}],"name":"Ada"}`, &person{}, &ada},
		{
			`{"items":[{"name":"Plan"}],"id":"i"}`, &ocambaapi.Invoice{},
			&ocambaapi.Invoice{ID: new("i"), Items: []ocambaapi.InvoiceItem{{Name: new("Plan")}}},
		},
	} {
		require.NoError(t, read(t, tt.body, tt.into), "%s into %T", tt.body, tt.into)
		assert.Equal(t, tt.want, tt.into, tt.body)
	}
}

func TestWrapperNeverLeavesAnEmptyStruct(t *testing.T) {
	for _, into := range []any{&person{}, &ocambaapi.Member{}} {
		for _, body := range []string{`{"total":0,"items":[]}`, `{"total":0,"items":[ ]}`, `{"total":0,"items":null}`, `{"total":"0"}`, `{"items":[null]}`, `{"page":1,"total":0,"items":[]}`} {
			assert.ErrorIs(t, read(t, body, into), batch.ErrNotFound, body)
		}
		assert.ErrorContains(t, read(t, `{"total":1,"items":[]}`, into), "though its total is 1")
		assert.ErrorContains(t, read(t, `{"total":2,"items":[{},{}]}`, into), "a list of 2")
		var decode *batch.DecodeError
		require.ErrorAs(t, read(t, `{"total":1,"items":[{"name":true}]}`, into), &decode)
		assert.Equal(t, "name", decode.Field)
	}
}
