package batch

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"reflect"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/internal/base/codec"
	"github.com/onecall/onecall/internal/base/httpbody"
	"github.com/onecall/onecall/internal/base/redact"
)

// Another goroutine is worth starting for about this much JSON.
const bytesPerDecoder = 32 << 10

// decodeAll fills the destinations of the items that succeeded, and returns each
// item's decoding error. It uses several processors where the caller cannot tell.
func (c *Client) decodeAll(items []*item) []error {
	errs := make([]error, len(items))
	var next atomic.Int64
	work := func() {
		for i := int(next.Add(1)) - 1; i < len(items); i = int(next.Add(1)) - 1 {
			if items[i].verdict.outcome == Succeeded {
				errs[i] = c.decode(items[i])
			}
		}
	}
	var others sync.WaitGroup
	for range decoders(items) - 1 {
		others.Go(work)
	}
	work()
	others.Wait()
	return errs
}

// decoders returns how many goroutines may share the work: one, unless there is
// plenty and every destination is isolated and lies apart from the others.
func decoders(items []*item) int {
	size := 0
	for _, it := range items {
		if it.into != nil {
			size += len(it.result.Body)
		}
	}
	n := min(size/bytesPerDecoder, len(items), runtime.GOMAXPROCS(0))
	if n < 2 {
		return 1
	}

	var targets []reflect.Value
	for _, it := range items {
		if it.into == nil || it.verdict.outcome != Succeeded {
			continue
		}
		if !codec.Isolated(it.into) {
			return 1
		}
		targets = append(targets, reflect.ValueOf(it.into))
	}
	slices.SortFunc(targets, func(a, b reflect.Value) int { return cmp.Compare(a.Pointer(), b.Pointer()) })
	for i := 1; i < len(targets); i++ {
		if before := targets[i-1]; before.Pointer()+before.Type().Elem().Size() > targets[i].Pointer() {
			return 1
		}
	}
	return n
}

var errTooDeep = fmt.Errorf("%w: the JSON nests too deeply", ErrTooLarge)

// absent is an Unwrap function's finding that a 2xx answer holds no resource.
type absent struct{ error }

func (c *Client) decode(it *item) error {
	body := it.payload()
	if it.unwrap != nil && len(body) > 0 {
		var err error
		if body, err = it.unwrap(body); errors.Is(err, ErrNotFound) {
			return absent{err}
		} else if err != nil {
			return err
		}
	}
	if it.into == nil {
		return nil
	}

	if len(body) == 0 || string(body) == "null" {
		// A write need not return anything. A read that returns nothing would
		// leave a zero value that passes for the resource.
		_, raw := it.into.(*json.RawMessage)
		_, untyped := it.into.(*any)
		expected := !it.writes() && it.wire.Method != http.MethodHead && it.result.Status != http.StatusNoContent
		if expected && !raw && !untyped {
			return errors.New("the server sent no body")
		}
		if len(body) == 0 {
			return nil
		}
	}
	if u, ok := c.driver.(driver.Unmarshaler); ok {
		return u.Unmarshal(body, it.into)
	}
	return codec.Unmarshal(body, it.into)
}

func (it *item) payload() []byte { return bytes.TrimSpace(codec.TrimBOM(it.result.Body)) }

// undecoded returns the outcome and error of an item whose 2xx answer did not decode.
func (it *item) undecoded(err error, secrets redact.Secrets) (Outcome, error) {
	if none, ok := errors.AsType[absent](err); ok {
		return Rejected, none.error
	}
	field := codec.Field(err)
	if codec.TooDeep(err) {
		field, err = "", errTooDeep
	} else if body := it.payload(); field == "" && len(body) > 0 && !json.Valid(body) {
		err = tag(fmt.Sprintf("it is not JSON: %s", httpbody.Snippet(body, secrets)), err)
	}
	return Succeeded, &DecodeError{Field: field, Err: secrets.Error(err)}
}
