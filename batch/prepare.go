package batch

import (
	"bytes"
	"cmp"
	"encoding/json"

	"errors"
	"fmt"
	"net/http"
	"reflect"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/go-json-experiment/json/jsontext"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/internal/base/codec"
	"github.com/onecall/onecall/internal/base/redact"
)

// This file turns what a caller adds into an item that can be sent.

// newItem encodes and checks an item of a batch with the given options. What is
// wrong with it is left in invalid. The item has no index yet.
func (c *Client) newItem(s *spec, into any, batch *options, group int) *item {
	it := &item{asked: asked{into: into}}
	if s == nil {
		it.invalid = invalidf("the request is nil, or an Op that NewOp did not make")
		return it
	}
	o := applyOptions(onItem, s.opts)
	it.result.Result = Result{ID: o.id, Method: strings.ToUpper(s.method), Path: redact.URL(s.path)}
	it.named = o.id != ""
	it.optional = o.optional
	it.idempotent = o.idempotent || o.operation.Idempotent
	it.unwrap = o.operation.Unwrap
	it.paged = o.operation.Paging != nil
	it.creates = o.operation.Creates
	it.operation = o.operation.Name
	it.described = o.operation.API != ""
	it.user = cmp.Or(o.User, batch.User)
	it.ownUser = o.User != nil
	it.wire = driver.Item{
		ID: cmp.Or(o.id, longestGeneratedID), Method: it.result.Method, Header: o.Header, Inherited: batch.Header,
		Group: group, StopOnError: o.stopOnError || batch.stopOnError, Access: o.operation.Access,
	}
	if _, discard := into.(*NoContent); discard {
		it.into = nil
	}

	if c.usable() == nil {
		it.vendor = c.conn.info.Name
	}
	if err := cmp.Or(c.usable(), o.Err, o.operation.Err); err != nil {
		it.invalid = asInvalid(err)
	} else if err := c.prepare(it, s, o, batch); err != nil {
		it.invalid = redact.Secrets(nil).With(it.secrets()...).Error(asInvalid(err))
	}
	return it
}

func (c *Client) prepare(it *item, s *spec, o, batch *options) (err error) {
	wire := &it.wire
	info := &c.conn.info
	switch api := o.operation.API; {
	case api != "" && !slices.Contains(info.APIs, api):
		return fmt.Errorf("the operation belongs to %s, but the client serves %s", api, strings.Join(info.APIs, " and "))
	case wire.Method == "":
		return errors.New("the method is empty")
	case !slices.Contains(info.Methods, wire.Method):
		return c.unsupported(fmt.Sprintf("method %q", wire.Method))
	case len(wire.Header) > 0 && !info.ItemHeaders:
		return c.unsupported("a header on one item")
	case wire.StopOnError && !info.StopOnError:
		return c.unsupported("StopOnError")
	case wire.Group != 0 && !info.Atomic:
		return c.unsupported("Atomic")
	}
	if v := reflect.ValueOf(it.into); it.into != nil && (v.Kind() != reflect.Pointer || v.IsNil()) {
		return fmt.Errorf("the destination must be a non-nil pointer, not a %T", it.into)
	}
	wire.Path, wire.Query, err = c.parseTarget(wire.Method, s.path)
	if err != nil {
		return err
	}
	wire.Query = override(batch.Query, override(wire.Query, o.Query))
	if text, ok := s.body.(string); ok && info.TextBodies && !isJSON(wire.AllHeaders().Get("Content-Type")) {
		wire.Body = []byte(text)
		if !utf8.Valid(wire.Body) {
			return errors.New("the body is not valid UTF-8")
		}
	} else {
		wire.Body, err = encodeBody(s.body)
		if err != nil {
			return fmt.Errorf("the body does not encode: %w", err)
		}
	}
	if wire.Body != nil && (wire.Method == http.MethodGet || wire.Method == http.MethodHead) {
		return fmt.Errorf("a %s cannot have a body", wire.Method)
	}

	if it.ownUser && (wire.AllHeaders().Get("Authorization") != "" || c.sharer != nil && it.ownToken()) {
		return errors.New("the item has both As and a token, which would make it run as someone else")
	}

	reads := isReadMethod(wire.Method)
	path := wire.Path
	if err := c.driver.Prepare(wire); err != nil {
		return err
	}
	if wire.Access == driver.ByMethod {
		wire.Access = driver.Write
		if reads {
			wire.Access = driver.Read
		}
	}
	if size := wire.Size + info.Overhead; c.maxBytes > 0 && size > c.maxBytes {
		return fmt.Errorf("%w: the item needs %d bytes, and a whole request may have %d", ErrTooLarge, size, c.maxBytes)
	}
	return it.setPolicy(o, batch, path)
}

func isReadMethod(method string) bool {
	return method == http.MethodGet || method == http.MethodHead || method == http.MethodOptions
}

func encodeBody(body any) ([]byte, error) {
	if body == nil || isNilPointer(body) {
		return nil, nil
	}
	raw, ok := body.(json.RawMessage)
	switch {
	case !ok:
		return codec.Marshal(body)
	case raw == nil:
		return nil, nil
	case !jsontext.Value(raw).IsValid(jsontext.AllowDuplicateNames(true)):
		return nil, errors.New("the json.RawMessage is not one valid JSON value in UTF-8")
	}
	return bytes.Clone(raw), nil
}

// isJSON reports whether a Content-Type, which may be empty, stands for JSON.
func isJSON(contentType string) bool {
	media, _, _ := strings.Cut(strings.ToLower(contentType), ";")
	media = strings.TrimSpace(media)
	return media == "" || strings.HasSuffix(media, "/json") || strings.HasSuffix(media, "+json")
}

func isNilPointer(value any) bool {
	v := reflect.ValueOf(value)
	return v.Kind() == reflect.Pointer && v.IsNil()
}
