package oro

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/internal/envelope"
	"github.com/onecall/onecall/gen/oroapi"
)

// ErrNotStored means that [Verify] read a record back, and found that it was not
// written.
var ErrNotStored = errors.New("not stored")

// Verify reads the records before and after they are written, and judges each by
// what is stored. Without it a success rests on Oro's count of writes, which can
// include records that were never saved.
//
// A record that is written by its id is found by that id. Any other must set key:
// an attribute such as "sku" or "externalId", or a to-one relationship. The
// filters are added to every read, for a type that needs them: prices can be read
// only with Filter("priceList", id). A new record counts as missing only if it sets
// a value that each filter asks for, since otherwise they may hide it.
//
// A create is Succeeded if its record is there and was not before. An update is
// Succeeded if the record holds the values sent. Then the result's Body is the
// stored record, for [StoredID] and [Builder.Into]. A record that is missing or
// unchanged once the operation has ended is NotApplied, with [ErrNotStored].
// Whatever the reads leave open is Unknown, even if Oro called it written.
//
// If the first read fails, nothing is sent. The [Job] carries what is needed, so
// [Client.Wait] verifies too. Verify assumes that the user may view what it
// writes, and that nobody deletes those records or undoes the change meanwhile.
func Verify(key string, filters ...ReadOption) Option {
	return func(o *options) { o.verify = &verifyOption{key, filters} }
}

type verifyOption struct {
	key     string
	filters []ReadOption
}

// query returns one whose first condition is on the key, and stands for any value.
func (o *verifyOption) query() (*query, error) {
	q, err := newQuery("any", append([]ReadOption{Filter(o.key, "any")}, o.filters...))
	if err == nil && (q.shaped() || slices.ContainsFunc(q.conditions[1:], func(c condition) bool { return c.Field == "id" || len(c.Values) == 0 })) {
		err = invalidf("it takes only filters that are not empty, on fields other than the id")
	}
	if err != nil {
		return nil, fmt.Errorf("oro: Verify: %w", err)
	}
	return q, nil
}

// StoredID returns the id that a record has on the server. It is known for a
// record that succeeded under [Verify] or [Sync], and is otherwise "".
func StoredID(r *batch.Result) string {
	if r == nil {
		return ""
	}
	if record, err := readStored(r.Body); err == nil {
		return record.id
	}
	return ""
}

const verifyVersion = 1

// verification is the part of a saved job that [Verify] needs. A release that
// does not know it gives the results without it, so it has a version of its own.
type verification struct {
	Version     int         `json:"version"`
	Key         string      `json:"key"`
	Filters     []condition `json:"filters,omitempty"`
	ExternalIDs bool        `json:"externalIds,omitzero"`
	// Records has an element for each of the job's.
	Records []expectation `json:"records"`
	// Included holds, by index, what is set in the items that have real ids.
	Included map[int]content `json:"included,omitempty"`
}

// expectation is how to find one record, and what it should hold. It is zero for
// a record that is invalid.
type expectation struct {
	// Value is the record's id if ByID is set, and else its key.
	Value string `json:"value,omitzero"`
	ByID  bool   `json:"byId,omitzero"`
	// Creates and Updates are both set for an upsert.
	Creates bool    `json:"creates,omitzero"`
	Updates bool    `json:"updates,omitzero"`
	Sent    content `json:"sent,omitempty"`
	// Hidden means that the filters may not match the record once it is created.
	Hidden bool `json:"hidden,omitzero"`
	// Before holds the records that Value found before the write, by id.
	Before map[string]snapshot `json:"before,omitempty"`
}

// snapshot holds digests of a stored record: of all its fields, and of those that
// the write sets.
type snapshot struct {
	All  string `json:"all"`
	Sent string `json:"sent"`
	// Spelling is of the latter too, exactly as they came. It is set if they may
	// only look like the values sent.
	Spelling string `json:"spelling,omitzero"`
}

// changed reports whether the fields that a write sets are no longer as they were.
func (before snapshot) changed(s *stored, sent content) bool {
	return s.digestOf(sent) != before.Sent || before.Spelling != "" && s.spellingOf(sent) != before.Spelling
}

func (v *verification) check(job *jobState) error {
	if v.Version < 1 || len(v.Records) != len(job.Records) {
		return errors.New("what it is to verify does not fit its records")
	}
	for m := range v.Included {
		if m < 0 || m >= len(job.Included) {
			return errors.New("it is to verify an included item that it does not have")
		}
	}
	return nil
}

// key returns the id, the text of an attribute, or the id in a to-one relationship.
func (s *stored) key(field string) string {
	if field == "id" {
		return s.id
	}
	if link, related := s.links()[field]; related {
		if len(link.Data) != 1 || link.Many {
			return ""
		}
		return link.Data[0].ID
	}
	if raw := s.field(field); !isObject(raw) && !strings.HasPrefix(string(raw), "[") {
		return string(envelope.Text(raw))
	}
	return ""
}

// expect notes in the job how each record will be verified.
func (p *planner) expect() {
	option := p.opts.verify
	if option == nil || len(p.records) == 0 {
		return
	}
	q, err := option.query()
	if err != nil {
		p.other = append(p.other, err)
		return
	}

	v := &verification{
		Version: verifyVersion, Key: option.key, Filters: q.conditions[1:], ExternalIDs: p.client.usesExternalIDs(),
		Records: make([]expectation, len(p.records)), Included: map[int]content{},
	}
	isLabel := p.labels()
	for i, e := range p.records {
		if e.invalid != nil {
			continue
		}
		if v.Records[i], err = p.client.expectation(e, option.key, isLabel); err != nil {
			p.problems[i] = err
		}
		v.Records[i].Hidden = v.Records[i].Creates && !e.meets(v.Filters)
	}
	for m, e := range p.included {
		if p.client.hasRealID(e) && checkValue(Equal, e.id) == nil {
			v.Included[m] = e.content(isLabel)
		}
	}
	p.job.Verify = v
}

func (c *Client) expectation(e *entry, key string, isLabel func(oroapi.BatchIdentifier) bool) (expectation, error) {
	x := expectation{Value: e.id, ByID: c.hasRealID(e), Creates: !e.update, Updates: e.update || e.upsert, Sent: e.content(isLabel)}
	if !x.ByID {
		if x.Value = e.resource().key(key); x.Value == "" || x.Sent["/"+key] == "" {
			return x, invalidf("Verify looks it up by %q, which it does not set to a value that can be looked up", key)
		}
	}
	if x.Value != strings.TrimSpace(x.Value) {
		return x, invalidf("Verify cannot look up %.80q, since the server may trim it", x.Value)
	}
	if err := checkValue(Equal, x.Value); err != nil {
		return x, invalidf("Verify cannot look it up: %w", err)
	}
	return x, nil
}

// meets reports whether the entry itself sets a value that each filter asks for.
func (e *entry) meets(filters []condition) bool {
	return !slices.ContainsFunc(filters, func(c condition) bool {
		return c.Operator != Equal || !slices.Contains(c.Values, e.resource().key(c.Field))
	})
}

// found holds stored records by what they were looked up by.
type found map[lookup][]*stored

// lookup is an id or a key.
type lookup struct {
	byID  bool
	value string
}

// newLookup drops what a database may not tell apart, such as case.
func newLookup(byID bool, value string) lookup {
	return lookup{byID, strings.ToLower(canonicalText(value))}
}

func (x *expectation) lookup() lookup { return newLookup(x.ByID, x.Value) }

// lookUp reads the records of a type whose field has one of the values.
func (c *Client) lookUp(ctx context.Context, typ, field string, values []string, filters []condition, into found) error {
	slices.Sort(values)
	q := &query{typ: typ, conditions: append([]condition{{field, Equal, slices.Compact(values)}}, filters...)}
	for tries := 1; ; tries++ {
		fresh := found{}
		err := c.list(ctx, q, func(p *page) error {
			for _, r := range p.records {
				value := r.key(field)
				if value == "" {
					return errorf(batch.ErrProtocol, "%s %.80q was found by its %s, but does not show one", typ, r.id, field)
				}
				at := newLookup(field == "id", value)
				fresh[at] = append(fresh[at], r)
			}
			return nil
		})
		if tries == 3 || !errors.Is(err, batch.ErrListChanged) {
			maps.Copy(into, fresh)
			return err
		}
	}
}

// lookUpRecords reads what is stored for those records of a job.
func (c *Client) lookUpRecords(ctx context.Context, job *jobState, records []int) (found, error) {
	v := job.Verify
	var ids, keys []string
	for _, i := range records {
		if x := &v.Records[i]; x.ByID {
			ids = append(ids, x.Value)
		} else {
			keys = append(keys, x.Value)
		}
	}
	all := found{}
	if err := c.lookUp(ctx, job.Type, "id", ids, v.Filters, all); err != nil {
		return nil, err
	}
	return all, c.lookUp(ctx, job.Type, v.Key, keys, v.Filters, all)
}

// lookBefore notes in the job what is stored before it is submitted.
func (b *Builder) lookBefore(ctx context.Context, job *jobState) error {
	var records []int
	for _, op := range job.Operations {
		if op.State == unsent {
			records = append(records, op.Records...)
		}
	}
	before, err := b.client.lookUpRecords(ctx, job, records)
	if err != nil {
		return restated(batch.NotApplied, fmt.Errorf("not sent, because Verify could not read what is there before: %w", err))
	}
	for _, i := range records {
		x := &job.Verify.Records[i]
		for _, r := range before[x.lookup()] {
			if x.Before == nil {
				x.Before = map[string]snapshot{}
			}
			was := snapshot{All: r.digest(), Sent: r.digestOf(x.Sent)}
			if x.Updates && x.Sent.compare(r).differs == "" && r.resembles(b.records[i].resource()) {
				was.Spelling = r.spellingOf(x.Sent)
			}
			x.Before[r.id] = was
		}
	}
	return nil
}
