package ocamba

import (
	"fmt"
	"net/http"
	"strings"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/client/internal/envelope"
	"github.com/onecall/onecall/client/internal/reuse"
	"github.com/onecall/onecall/gen/ocambaapi"
	"github.com/onecall/onecall/internal/base/codec"
)

const overhead = len(`{"mode":"serial","parts":[]}`)

func (w *wire) Prepare(it *driver.Item) (err error) {
	if it.Method == http.MethodDelete && it.Body != nil {
		return fmt.Errorf("a DELETE with a body is %w by ocamba", batch.ErrUnsupported)
	}
	if it.Path, err = w.resolve(it.Path); err != nil {
		return err
	}
	describe(it)
	it.Size, err = envelope.PartSize(w.partOf(it), "body", len(it.Body))
	return err
}

// partOf returns an item's part without its body.
func (w *wire) partOf(it *driver.Item) *ocambaapi.BatchRequestPart {
	part := &ocambaapi.BatchRequestPart{
		Method:      it.Method,
		RelativeURL: it.Target(),
		AbortOnFail: it.StopOnError && w.Ordering != OneByOne,
	}
	// Parts may not inherit the outer request's headers, so each has the batch's.
	if header := it.AllHeaders(); len(header) > 0 {
		part.Headers = make(map[string]string, len(header))
		for name, values := range header {
			separator := ", "
			if name == "Cookie" {
				separator = "; "
			}
			// The names are JSON keys here, and Ocamba writes them in lower case.
			part.Headers[strings.ToLower(name)] = strings.Join(values, separator)
		}
	}
	return part
}

func (w *wire) Encode(chunk driver.Chunk) (*driver.Request, error) {
	target, opening, closing := w.URL+corePath+batchPath, []byte("["), "]"
	if chunk.Ordered && w.Ordering != OneByOne {
		target += "?mode=" + string(ocambaapi.BatchModeSerial)
	}
	if chunk.Ordered && w.Ordering == SerialObject {
		empty, err := codec.Marshal(ocambaapi.BatchRequest{Mode: ocambaapi.BatchModeSerial, Parts: []ocambaapi.BatchRequestPart{}})
		if err != nil {
			return nil, err
		}
		closing = "]}"
		opening = empty[:len(empty)-len(closing)]
	}

	size := overhead
	for _, it := range chunk.Items {
		size += it.Size
	}
	body := append(reuse.Body(size), opening...)
	for i, it := range chunk.Items {
		if i > 0 {
			body = append(body, ',')
		}
		var err error
		if body, err = envelope.AppendPart(body, w.partOf(it), "body", it.Body); err != nil {
			return nil, err
		}
	}
	header := http.Header{"Content-Type": {"application/json"}, "Accept": {"application/json"}}
	return &driver.Request{Method: http.MethodPost, URL: target, Header: header, Body: append(body, closing...)}, nil
}
