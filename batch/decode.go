package batch

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/internal/base/codec"
	"github.com/onecall/onecall/internal/base/httpbody"
)

var errTooDeep = fmt.Errorf("%w: the JSON nests too deeply", ErrTooLarge)

// resourceIn takes the resource out of a successful answer. The error matches
// ErrNotFound if there turns out to be none.
func (it *item) resourceIn(body []byte) ([]byte, error) {
	body = trimmed(body)
	if it.unwrap == nil || len(body) == 0 {
		return body, nil
	}
	return it.unwrap(body)
}

// decode fills the destination of an item that has succeeded and been unwrapped.
func (c *Client) decode(it *item) error {
	body := it.result.resource
	if it.result.unwrapErr != nil {
		return it.result.unwrapErr
	}
	if it.into == nil || it.result.noValue {
		return nil
	}
	if text, ok := it.into.(*string); ok && c.conn.info.TextBodies && !isJSON(it.result.Header.Get("Content-Type")) {
		*text = string(it.result.Body) // with its white space and any quotes
		return nil
	}

	if len(body) == 0 || string(body) == "null" {
		// A write need not return anything. A read that returns nothing would
		// leave a zero value that passes for the resource.
		_, raw := it.into.(*json.RawMessage)
		_, untyped := it.into.(*any)
		expected := !it.writes() && it.wire.Method != http.MethodHead && (it.described || it.result.Status != http.StatusNoContent)
		if expected && !raw && !untyped {
			return errors.New("the server sent no body")
		}
		if len(body) == 0 {
			return nil
		}
	}
	if err := c.unmarshal(body, it.into); err != nil || !it.paged {
		return err
	}
	return checkPage(it.into, body)
}

func (c *Client) unmarshal(body []byte, into any) error {
	if u, ok := c.driver.(driver.Unmarshaler); ok {
		return u.Unmarshal(body, into)
	}
	return codec.Unmarshal(body, into)
}

func trimmed(body []byte) []byte { return bytes.TrimSpace(codec.TrimBOM(body)) }

// undecoded returns the error of an item whose 2xx answer did not decode.
func (it *item) undecoded(err error) error {
	secrets := it.attempt.knownSecrets()
	field := codec.Field(err)
	if codec.TooDeep(err) {
		field = ""
		err = errTooDeep
	} else if body := trimmed(it.result.Body); field == "" && len(body) > 0 && !json.Valid(body) {
		err = tag(fmt.Sprintf("it is not JSON: %s", httpbody.Snippet(body, secrets)), err)
	}
	return &DecodeError{Field: field, Err: secrets.Error(err)}
}
