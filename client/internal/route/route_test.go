package route

import (
	"net/url"
	"testing"

	"github.com/stretchr/testify/assert"
)

var api = New([]Route{
	{Name: "ListTags", Method: "GET", Path: "/tags", Result: &Field{Of: "Page"}, Paging: &Paging{Elements: "items"}},
	{Name: "GetTagByName", Method: "GET", Path: "/tags", Params: []Field{{Name: "name", Marks: Required}}},
	{Name: "GetTag", Method: "GET", Path: "/tags/{id}"},
	{Name: "CountTags", Method: "GET", Path: "/tags/$count"},
	{Name: "UpdateTag", Method: "PATCH", Path: "/tags/{id}", Body: &Field{Type: "object", Of: "Tag"}},
}, map[string]*Shape{
	"Page": {Fields: []Field{{Name: "items", Marks: List, Of: "Tag"}}},
	"Tag": {Open: true, Prefix: "c_", Fields: []Field{
		{Name: "below", Type: "object", Marks: List, Of: "Tag"},
		{Name: "color", Type: "string", Enum: []string{"red"}},
		{Name: "id", Type: "string", Marks: ReadOnly},
		{Name: "name", Type: "string", Marks: Required | Map},
		{Name: "owner", Type: "object", Of: "Tag", Input: &Field{Type: "string"}},
		{Name: "rank", Type: "integer"},
	}},
})

func TestMatch(t *testing.T) {
	for target, want := range map[string][]string{
		"/tags": {"ListTags"}, "/tags?name=a": {"GetTagByName"}, "/tags/$count": {"CountTags"},
		"/tags/%24count": {"GetTag", "$count"}, "tags/a%2Fb": {"GetTag", "a/b"}, "/tags/a/b": nil,
	} {
		u, _ := url.Parse(target)
		var got []string
		if r, ids := api.Match("GET", u.EscapedPath(), u.Query()); r != nil {
			got = append([]string{r.Name}, ids...)
		}
		assert.Equal(t, want, got, target)
		assert.Equal(t, want != nil, api.Has(u.EscapedPath()), target)
	}
	assert.Equal(t, "/tags/a%2Fb", api.Named("GetTag").Fill([]string{"a/b"}))
	assert.Equal(t, "Tag", api.Named("ListTags").Record().Name)
	assert.Equal(t, "Count", api.Named("CountTags").Verb())
}

func TestCheck(t *testing.T) {
	for body, want := range map[string][]Problem{
		`{"name":{"de":null},"c_a":1,"rank":2,"owner":"o","color":null}`: nil,
		`[]`:                              {{WrongType, "$"}},
		`{"name":"a","rank":1.5}`:         {{WrongType, "$.name"}, {WrongType, "$.rank"}},
		`{"name":{},"color":"a","id":""}`: {{NotInEnum, "$.color"}, {SetOnRead, "$.id"}},
		`{"name":{},"below":[{"x":1}]}`:   {{Unknown, "$.below[0].x"}, {Missing, "$.below[0].name"}},
	} {
		assert.Equal(t, want, api.Named("UpdateTag").Body.Check([]byte(body)), body)
	}
}
