package listcheck_test

import (
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/internal/base/listcheck"
)

// The rules for pages are tested through batch.All.

func TestWhatTellsRecordsApart(t *testing.T) {
	type order struct {
		No *string `json:"order_no"`
	}
	type record struct {
		InnerID int    `json:"innerId"`
		ID      string `json:"id"`
		Catalog string `json:"catalog_id"`
		Link    string `json:"link"`
		Data    *order `json:"data"`
		Name    string
	}
	for name, tc := range map[string]struct {
		a, b           record
		twice, unmoved bool
	}{
		"an update":           {record{ID: "a"}, record{ID: "a", Name: "x"}, true, true},
		"another id":          {record{ID: "a"}, record{ID: "b"}, false, false},
		"another catalog":     {record{ID: "a", Catalog: "1"}, record{ID: "a", Catalog: "2"}, false, true},
		"a new outer id":      {record{InnerID: 1, ID: "a"}, record{InnerID: 1, ID: "b"}, false, true},
		"a link with a query": {record{Link: "a?start=0"}, record{Link: "a?start=4"}, false, true},
		"a hit":               {record{Data: &order{new("1")}}, record{Data: &order{new("1")}, Name: "x"}, true, true},
	} {
		l := listcheck.List{Size: 2}
		_, err := l.Add(listcheck.Page{Records: listcheck.Records([]record{{ID: "first"}, tc.a}), More: true}, 2)
		require.NoError(t, err, name)
		assert.Equal(t, tc.unmoved, l.Unmoved(listcheck.Page{Records: listcheck.Records([]record{tc.b})}) == nil, name)
		_, err = l.Add(listcheck.Page{Records: listcheck.Records([]record{{ID: "third"}, tc.b})}, 2)
		assert.Equal(t, tc.twice, err != nil, name)
	}
}

func TestACycleLongerThanTheMemoryEnds(t *testing.T) {
	const size, pages = 1000, 140
	l := listcheck.List{Numbered: true, Size: size}
	for n := range pages + 1 {
		page := listcheck.Page{Records: make([]listcheck.Record, size)}
		for i := range page.Records {
			page.Records[i] = listcheck.Named(strconv.Itoa(n%pages*size + i))
		}
		_, err := l.Add(page, size)
		require.Equal(t, n == pages, err != nil, "page %d: %v", n, err)
	}
}
