package shoprenter

import (
	"bytes"
	"encoding/json"
	"net/http"
	"net/url"
	"path"
	"strings"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/client/internal/envelope"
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
			segments = append(segments, record)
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
// its body, as one segment, or "" if it names none.
func recordOf(it *driver.Item, collection string) string {
	if sku, ok := it.Query.Get("sku"); ok {
		return "?sku=" + url.PathEscape(sku)
	}
	var named struct{ ID, Type, FilePath json.RawMessage }
	if collection == "files" || bytes.Contains(it.Body, []byte(`"id"`)) {
		_ = codec.Unmarshal(it.Body, &named) // a DELETE has no body
	}
	if collection != "files" {
		return url.PathEscape(string(envelope.Text(named.ID))) // the new record's outer id
	}
	kind, file := string(envelope.Text(named.Type)), string(envelope.Text(named.FilePath))
	if it.Method == http.MethodDelete {
		kind, _ = it.Query.Get("type")
		file, _ = it.Query.Get("filePath")
	}
	return url.PathEscape(path.Join(kind, file))
}
