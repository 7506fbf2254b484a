package oro

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/oro/internal/content"
	"github.com/onecall/onecall/client/oro/internal/jsonapi"
	"github.com/onecall/onecall/client/oro/internal/savedjob"
	"github.com/onecall/onecall/scalar"
)

// ErrNotStored means that [Verify] read a record back, and found that it was not
// written.
var ErrNotStored = errors.New("not stored")

// Verify reads the records before and after they are written, and judges each by
// what is stored. Without it a success rests on Oro's count of writes, which can
// include records that were never saved.
//
// A record that is written by its id is found by that id. Any other must set key:
// an attribute such as "sku", or a to-one relationship, that the type has a filter on.
// The filters are added to every read, for a type that needs them: new prices can be
// read only with Filter("priceList", id). A new record counts as missing only if it sets
// a value that each filter asks for, since otherwise they may hide it.
//
// A create is Succeeded if its record is there and was not before. An update is
// Succeeded if the record holds the values sent, in the form that Oro stores: text
// is trimmed, and money is rounded to four decimals. Then the result's Body is the
// stored record, for [StoredID] and [Builder.Into]. A record that is missing or
// unchanged once the operation has ended is NotApplied, with [ErrNotStored].
// Whatever the reads leave open is Unknown, even if Oro called it written. So is
// a create that is there more than once, with a [*StoredTwiceError].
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
	unfit := func(c condition) bool { return c.Field == "id" || c.isEmpty() }
	if err == nil && (q.shaped() || slices.ContainsFunc(q.conditions[1:], unfit)) {
		err = invalidf("it takes only filters that are not empty, on fields other than the id")
	}
	if err != nil {
		return nil, fmt.Errorf("oro: Verify: %w", err)
	}
	return q, nil
}

// StoredID returns the id that a record has on the server. It is known for a
// record that succeeded under [Verify] or [Sync], or that [Builder.UpsertByKey] found
// unchanged. Otherwise it is "".
func StoredID(r *batch.Result) string {
	if r == nil {
		return ""
	}
	if record, err := jsonapi.Read(r.Body); err == nil {
		return record.ID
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

	v := &savedjob.Verification{
		Version: savedjob.VerifyVersion, Key: option.key, ExternalIDs: p.client.usesExternalIDs(),
		Records: make([]savedjob.Expectation, len(p.records)), Included: map[int]content.Values{},
	}
	filters := q.conditions[1:]
	for _, c := range filters {
		v.Filters = append(v.Filters, savedjob.Filter{Field: c.Field, Operator: string(c.Operator), Values: c.Values})
	}
	isLabel := p.labels()
	for i, e := range p.records {
		if !e.isToBeSent() || e.key != nil { // which is not known to be a create or an update yet
			continue
		}
		v.Records[i], err = p.client.expectation(e, option.key, isLabel)
		if err != nil {
			p.problems[i] = err
		}
		v.Records[i].Hidden = v.Records[i].Creates && !e.meets(filters)
	}
	for m, e := range p.included {
		if p.client.hasRealID(e) && checkValue(Equal, e.id) == nil {
			v.Included[m] = e.values(isLabel)
		}
	}
	p.job.Verify = v
}

func (c *Client) expectation(e *entry, key string, isLabel func(scalar.Identifier) bool) (savedjob.Expectation, error) {
	x := savedjob.Expectation{Value: e.id, ByID: c.hasRealID(e), Creates: !e.update, Updates: e.update || e.upsert, Sent: e.values(isLabel)}
	if x.ByID && e.typ == priceType {
		x.Product = e.resource().Key("product")
	}
	if !x.ByID {
		x.Value = e.resource().Key(key)
		if content.Trim(x.Value) == "" || x.Sent[content.Path(key)] == "" {
			return x, invalidf("Verify looks it up by %q, which it does not set to a value that can be looked up", key)
		}
	}
	if !x.ByID && strings.ContainsFunc(x.Value, unicode.IsControl) {
		x.Value = content.Trim(x.Value) // a line break at its end cannot go into a filter
	}
	if err := checkValue(Equal, x.Value); err != nil {
		return x, invalidf("Verify cannot look it up: %w", err)
	}
	return x, nil
}

// meets reports whether the entry itself sets a value that each filter asks for.
func (e *entry) meets(filters []condition) bool {
	return !slices.ContainsFunc(filters, func(c condition) bool {
		return c.Operator != Equal || !slices.Contains(c.Values, e.resource().Key(c.Field))
	})
}

// lookBefore notes in the job what is stored before it is submitted.
func (b *Builder) lookBefore(ctx context.Context, job *savedjob.Job) error {
	var records []int
	for _, op := range job.Operations {
		if op.State == savedjob.Unsent {
			records = append(records, op.Records...)
		}
	}
	before, err := b.client.lookUpRecords(ctx, job, records)
	if err != nil {
		return restated(batch.NotApplied, fmt.Errorf("not sent, because Verify could not read what is there before: %w", err))
	}
	for _, i := range records {
		x := &job.Verify.Records[i]
		x.Hidden = x.Hidden || before.refused[lookupOf(x)]
		for _, r := range before.records[lookupOf(x)] {
			if x.Before == nil {
				x.Before = map[string]content.Snapshot{}
			}
			looksUnchanged := x.Updates && x.Sent.Compare(r).Differs == ""
			x.Before[r.ID] = x.Sent.Snapshot(r, looksUnchanged && content.OnlyResembles(r, b.records[i].resource()))
		}
		if before := before.records[lookupOf(x)]; x.ByID && job.Type == priceType && len(before) == 1 {
			x.Product = cmp.Or(x.Product, before[0].Key("product"))
		}
	}
	return nil
}
