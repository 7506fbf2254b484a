package shoprenter

import (
	"net/http"
	"net/url"
	"path"
	"strings"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/internal/base/codec"
)

// describeWrite says what an item changes, so that writes to one record keep
// their order. A record has one name under its plain and its Extend path.
func describeWrite(it *driver.Item) {
	segments := strings.Split(strings.Trim(it.Path, "/"), "/")
	for i, segment := range segments {
		segments[i] = url.PathEscape(unescape(segment))
	}
	segments[0] = plainName(segments[0])
	if len(segments) == 1 {
		if record := recordOf(it, segments[0]); record != "" {
			segments = append(segments, url.PathEscape(record))
		}
	}
	it.Resource = strings.Join(segments, "/")
	if len(segments) > 1 && it.Method != http.MethodDelete {
		it.RunsAs = http.MethodPatch // POST and PUT alike keep the fields that they are not given
	}
}

func plainName(collection string) string {
	singular, extended := strings.CutSuffix(collection, "Extend")
	switch stem, y := strings.CutSuffix(singular, "y"); {
	case !extended:
		return collection
	case y:
		return stem + "ies"
	case strings.HasSuffix(singular, "s"):
		return singular + "es"
	}
	return singular + "s"
}

// recordOf returns the record that a write to a collection names in its query or
// its body, or "" if it names none. A SKU takes the place of an id, so that its
// write keeps its order with the create that gives a product that SKU.
func recordOf(it *driver.Item, collection string) string {
	if collection != "files" {
		sku, _ := it.Query.Get("sku")
		return sku
	}
	var file struct{ Type, FilePath string }
	if it.Method == http.MethodDelete {
		file.Type, _ = it.Query.Get("type")
		file.FilePath, _ = it.Query.Get("filePath")
	} else {
		_ = codec.Unmarshal(it.Body, &file) // the shop refuses a body that lacks them
	}
	return path.Join(file.Type, file.FilePath)
}
