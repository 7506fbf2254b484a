package batch

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"net/http"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"sync/atomic"
	"unicode/utf8"

	"github.com/go-json-experiment/json/jsontext"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/batch/internal/bridge"
	"github.com/onecall/onecall/internal/base/codec"
	"github.com/onecall/onecall/internal/base/redact"
)

// item is one subrequest on its way through the client.
type item struct {
	wire   driver.Item
	result Result

	into       any
	unwrap     func([]byte) ([]byte, error)
	named      bool // the id is the caller's
	optional   bool
	idempotent bool
	creates    bool
	described  bool // by an API's description
	invalid    error

	vendor      string
	who         *identity
	ownIdentity bool // who is the item's, and not its batch's
	portion     *portion
	caller      *caller     // set for a coalesced call
	twin        string      // what an equal read has too
	row         *bridge.Row // set if its stream has a keeper

	// The item's flight owns these, and result, until the scheduler has ended it.
	verdict   verdict // of the latest attempt
	doubt     error   // the failure of an earlier attempt that may have run
	login     *login
	renewed   bool
	secretsOf func() redact.Secrets // those of its last request
	outer     http.Header           // of its last reply
	crash     *crash

	payload   []byte // of its answer, once unwrapped
	unwrapErr error
	unwrapped bool
	settled   atomic.Bool
}

// begin counts an attempt, of which v is all that is known so far.
func (it *item) begin(v verdict) {
	if it.verdict.err != nil && it.verdict.outcome == Unknown && it.doubt == nil {
		it.doubt = it.verdict.err
	}
	it.result.Attempts++
	it.result.Status, it.result.Header, it.result.Body = 0, nil, nil
	it.verdict, it.outer = v, nil
}

// conclude weighs an attempt against the earlier ones. A read's later answer
// replaces any doubt about them.
func (it *item) conclude() {
	if it.doubt != nil && (it.writes() || it.verdict.outcome == NotApplied && it.result.Status == 0) {
		it.verdict = it.verdict.after(it.doubt)
	}
}

// newItem encodes and checks an item of a batch with the given options. What is
// wrong with it is left in invalid. The item has no index yet.
func (c *Client) newItem(s *spec, into any, batch *options, group int) *item {
	it := &item{into: into}
	if s == nil {
		it.invalid = invalidf("the request is nil, or an Op that NewOp did not make")
		return it
	}
	o := applyOptions(onItem, s.opts)
	it.result = Result{ID: o.id, Method: strings.ToUpper(s.method), Path: redact.URL(s.path)}
	it.named, it.optional = o.id != "", o.optional
	it.idempotent = o.idempotent || o.operation.Idempotent
	it.unwrap, it.creates, it.described = o.operation.Unwrap, o.operation.Creates, o.operation.API != ""
	it.who, it.ownIdentity = cmp.Or(o.who, batch.who), o.who != nil
	it.wire = driver.Item{
		ID: cmp.Or(o.id, longestGeneratedID), Method: it.result.Method, Header: o.header, Inherited: batch.header,
		Group: group, StopOnError: o.stopOnError || batch.stopOnError, Access: o.operation.Access,
	}
	if _, discard := into.(*NoContent); discard {
		it.into = nil
	}

	if c.usable() == nil {
		it.vendor = c.conn.info.Name
	}
	if err := cmp.Or(c.usable(), o.err, o.operation.Err); err != nil {
		it.invalid = asInvalid(err)
	} else if err := c.prepare(it, s, o, batch); err != nil {
		it.invalid = redact.Secrets(nil).With(it.secrets()...).Error(asInvalid(err))
	}
	return it
}

func (c *Client) prepare(it *item, s *spec, o, batch *options) (err error) {
	wire, info := &it.wire, &c.conn.info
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
	if wire.Path, wire.Query, err = c.parseTarget(wire.Method, s.path); err != nil {
		return err
	}
	wire.Query = override(batch.query, override(wire.Query, o.query))
	if text, ok := s.body.(string); ok && info.TextBodies && !isJSON(wire.AllHeaders().Get("Content-Type")) {
		if wire.Body = []byte(text); !utf8.Valid(wire.Body) {
			return errors.New("the body is not valid UTF-8")
		}
	} else if wire.Body, err = encodeBody(s.body); err != nil {
		return fmt.Errorf("the body does not encode: %w", err)
	}
	if wire.Body != nil && (wire.Method == http.MethodGet || wire.Method == http.MethodHead) {
		return fmt.Errorf("a %s cannot have a body", wire.Method)
	}

	if it.ownIdentity && (wire.AllHeaders().Get("Authorization") != "" || c.sharer != nil && it.ownToken()) {
		return errors.New("the item has both As and a token, which would make it run as someone else")
	}

	reads := wire.Method == http.MethodGet || wire.Method == http.MethodHead || wire.Method == http.MethodOptions
	if err := c.driver.Prepare(wire); err != nil {
		return err
	}
	if wire.Access == driver.ByMethod {
		if wire.Access = driver.Write; reads {
			wire.Access = driver.Read
		}
	}
	if size := wire.Size + info.Overhead; c.maxBytes > 0 && size > c.maxBytes {
		return fmt.Errorf("%w: the item needs %d bytes, and a whole request may have %d", ErrTooLarge, size, c.maxBytes)
	}
	return nil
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

// An item is sized before it has its place, so it stands in with this id.
const longestGeneratedID = "r9999999999_"

func generatedID(index int) string { return "r" + strconv.Itoa(index) }

// place gives the item its index and, unless the caller named it, an id that is
// not among the taken ones.
func (it *item) place(index int, taken map[string]int) {
	it.result.Index = index
	if it.named {
		return
	}
	id := generatedID(index)
	for _, clash := taken[id]; clash; _, clash = taken[id] {
		id += "_"
	}
	it.result.ID, it.wire.ID = id, id
}

func (it *item) writes() bool { return it.wire.Access != driver.Read }

// repeatable reports whether the item may be sent again after it may have run.
func (it *item) repeatable() bool { return !it.writes() || it.idempotent }

// secrets returns the credentials that the caller put on the item itself.
func (it *item) secrets() []string {
	found := redact.InHeader(it.wire.AllHeaders())
	for _, p := range it.wire.Query {
		if redact.Sensitive(p.Name) {
			found = append(found, p.Value)
		}
	}
	return found
}

// ownToken reports whether the item runs under a token that is not the client's,
// which renewing the client's would not cure.
func (it *item) ownToken() bool {
	_, token := it.wire.Query.Get("token")
	_, accessToken := it.wire.Query.Get("access_token")
	return token || accessToken || it.wire.AllHeaders().Get("Authorization") != ""
}

// failure returns an error that names the item.
func (it *item) failure(outcome Outcome, status int, cause error) *ItemError {
	r := &it.result
	e := &ItemError{
		Vendor: it.vendor, Index: r.Index, ID: r.ID, Method: r.Method, Path: r.Path,
		Outcome: outcome, Status: status, Attempts: r.Attempts, Err: cause, reads: !it.writes(),
	}
	if it.outer != nil {
		header := it.outer.Clone()
		maps.Copy(header, r.Header)
		e.header = new(it.secretsOf().Header(header))
	}
	return e
}

func (it *item) fail(outcome Outcome, cause error) {
	it.result.Outcome, it.result.Err = outcome, it.failure(outcome, it.result.Status, cause)
}

// standIn returns an item with the same names and no history. It reads nothing
// that a flight may be writing.
func (it *item) standIn() *item {
	r := &it.result
	return &item{
		result: Result{Index: r.Index, ID: r.ID, Method: r.Method, Path: r.Path},
		wire:   driver.Item{Access: it.wire.Access}, vendor: it.vendor,
	}
}

// unforgiven returns the settled item's error unless Optional covers it.
func (it *item) unforgiven() *ItemError {
	failure, failed := errors.AsType[*ItemError](it.result.Err)
	if !failed {
		return nil
	}
	if _, envelope := errors.AsType[*EnvelopeError](failure); it.optional && it.invalid == nil && !envelope {
		return nil
	}
	return failure
}
