package oro

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/oro/internal/content"
	"github.com/onecall/onecall/client/oro/internal/jsonapi"
	"github.com/onecall/onecall/client/oro/internal/savedjob"
	"github.com/onecall/onecall/internal/base/errkind"
)

// readBack judges a job's records by what the server holds after it.
type readBack struct {
	*wait
	records []int // those that may have been written
	after   *found
	items   map[int]content.Likeness // of the included items that have real ids
	linked  map[int][]int            // the included items that each record links to

	sameKey map[lookup][]int            // the records that may be written, by what they are looked up by
	fits    map[int][]*jsonapi.Resource // the stored records that show each one's write
	claims  map[*jsonapi.Resource][]int // the reverse, for those that are new
	holds   map[*jsonapi.Resource][]int // the updates whose values each old one holds

	existed map[string]bool // the ids that any read found before the write
	asked   map[lookup]bool // the ids and keys, exactly as they were sent
}

// verify corrects the results of a job that has a [verification].
func (w *wait) verify(ctx context.Context) {
	if w.job.Verify == nil {
		w.report.warnOfOwnDuplicates()
		return
	}
	rb := &readBack{
		wait: w, sameKey: map[lookup][]int{}, fits: map[int][]*jsonapi.Resource{}, claims: map[*jsonapi.Resource][]int{}, holds: map[*jsonapi.Resource][]int{},
		existed: map[string]bool{}, asked: map[lookup]bool{},
	}
	for _, x := range w.job.Verify.Records {
		rb.asked[lookup{x.ByID, x.Value}] = true
		for id := range x.Before {
			rb.existed[id] = true
		}
	}
	for _, op := range w.job.Operations {
		if op.Unchanged {
			continue // these were read a moment ago, and not written
		}
		for _, i := range op.Records {
			// Oro can run a chunk again after saving it, and then refuses its creates as duplicates.
			x := &w.job.Verify.Records[i]
			outcome := w.report.results[i].Outcome
			switch {
			case outcome == batch.Succeeded, outcome == batch.Unknown, op.State == savedjob.Accepted && !x.Updates:
				rb.records = append(rb.records, i)
			}
		}
	}
	if err := rb.read(ctx); err != nil {
		rb.giveUp(err)
		w.report.warnOfOwnDuplicates()
		return
	}
	rb.match()
	for _, i := range rb.records {
		rb.judge(i)
	}
}

func (rb *readBack) read(ctx context.Context) (err error) {
	c := rb.client
	v := rb.job.Verify
	if v.ExternalIDs {
		c = c.WithHeader(integrationHeader, externalIDs)
	} else if c.usesExternalIDs() {
		c = c.WithHeader(integrationHeader, "")
	}
	err = rb.persist(ctx, 0, func() (err error) {
		rb.after, err = c.lookUpRecords(ctx, rb.job, rb.records)
		return err
	})
	if err != nil {
		return err
	}

	rb.items = map[int]content.Likeness{}
	rb.linked = map[int][]int{}
	byType := map[string][]int{}
	for _, m := range slices.Sorted(maps.Keys(v.Included)) {
		item := rb.job.Included[m]
		byType[item.Type] = append(byType[item.Type], m)
	}
	for m, item := range rb.job.Included {
		rb.items[m] = content.Likeness{Unseen: 1}
		for _, i := range item.FromRecords {
			rb.linked[i] = append(rb.linked[i], m)
		}
	}
	for typ, items := range byType {
		ids := make([]string, len(items))
		stored := newFound()
		for n, m := range items {
			ids[n] = rb.job.Included[m].ID
		}
		// Some types cannot be listed. Their items stay unseen.
		if err := c.lookUp(ctx, typ, "id", ids, nil, stored); err != nil && statusOf(err)/100 != 4 {
			return err
		}
		for _, m := range items {
			if one := stored.records[newLookup(true, rb.job.Included[m].ID)]; len(one) == 1 {
				rb.items[m] = v.Included[m].Compare(one[0])
			}
		}
	}
	for _, item := range rb.job.Included {
		for _, from := range item.FromIncluded { // what lies further on is not followed
			rb.items[from] = content.Likeness{Unseen: 1, Differs: rb.items[from].Differs}
		}
	}
	return nil
}

// giveUp leaves no success standing that could not be verified.
func (rb *readBack) giveUp(err error) {
	rb.pending = true
	rb.halted = cmp.Or(rb.halted, err)
	cause := restated(batch.Unknown, fmt.Errorf("reading the records back: %w", err))
	// A sync batch that was answered at once has no operation to wait for.
	answered := func(op *savedjob.Operation) bool { return op.State == savedjob.Accepted && op.ID == "" }
	if !slices.ContainsFunc(rb.job.Operations, answered) {
		cause.Err = &PendingError{Job: &Job{rb.job}, Err: cause.Err}
	}
	for _, i := range rb.records {
		switch result := rb.report.results[i]; result.Outcome {
		case batch.Succeeded:
			rb.report.settle(i, batch.Unknown, result.Status, cause)
			result.Body = nil
		case batch.Unknown:
			rb.report.settle(i, batch.Unknown, result.Status, &uncertain{errors.Unwrap(result.Err), cause})
		}
	}
}

// compare holds a stored record, and the items that record i links to, against
// what was sent.
func (rb *readBack) compare(i int, s *jsonapi.Resource) content.Likeness {
	l := rb.job.Verify.Records[i].Sent.Compare(s)
	for _, m := range rb.linked[i] {
		item := rb.items[m]
		l.Unseen += item.Unseen
		if l.Differs == "" && item.Differs != "" {
			l.Differs = fmt.Sprintf("%s of included %s %.80q", item.Differs, rb.job.Included[m].Type, rb.job.Included[m].ID)
		}
	}
	return l
}

// match finds the stored records that show each write.
func (rb *readBack) match() {
	for _, i := range rb.records {
		if at := lookupOf(&rb.job.Verify.Records[i]); rb.mayBeWritten(i) {
			rb.sameKey[at] = append(rb.sameKey[at], i)
		}
	}
	for _, i := range rb.records {
		x := &rb.job.Verify.Records[i]
		if !rb.mayBeWritten(i) && len(rb.sameKey[lookupOf(x)]) > 0 {
			continue // one that was refused gives way
		}
		for _, s := range rb.after.records[lookupOf(x)] {
			switch {
			case rb.compare(i, s).Differs != "", rb.isAnothers(x, s):
				// It shows nothing of this write.
			case rb.isNew(x, s):
				rb.fits[i] = append(rb.fits[i], s)
				rb.claims[s] = append(rb.claims[s], i)
			case x.Updates:
				rb.holds[s] = append(rb.holds[s], i)
			}
		}
	}
	for s, updates := range rb.holds {
		for _, i := range updates {
			x := &rb.job.Verify.Records[i]
			// A record is saved whole, so one change vouches for the values that cannot be
			// seen, unless another update may have made it.
			before := x.Before[s.ID]
			showsAll := rb.compare(i, s).Unseen == 0 && before.Spelling == ""
			if showsAll || len(updates) == 1 && before.Changed(s, x.Sent) {
				rb.fits[i] = append(rb.fits[i], s)
			}
		}
	}
	// A record that sets fewer fields can fit what another wrote, if the server has
	// tidied one of the other's values. So the other, if it has no fit, claims it too.
	for s, claims := range rb.claims {
		first := &rb.job.Verify.Records[claims[0]]
		for _, i := range rb.sameKey[lookupOf(first)] {
			if len(rb.fits[i]) == 0 && !first.Sent.Covers(rb.job.Verify.Records[i].Sent) {
				rb.claims[s] = append(rb.claims[s], i)
			}
		}
	}
}

// isNew reports whether a stored record has come under x's id or key since the
// first read. One to which an update has given that key is no create's.
func (rb *readBack) isNew(x *savedjob.Expectation, s *jsonapi.Resource) bool {
	_, old := x.Before[s.ID]
	return !old && (x.Updates || !rb.existed[s.ID])
}

// isAnothers reports whether a stored record only looks like x's, and has exactly
// the id or key of another record of the job.
func (rb *readBack) isAnothers(x *savedjob.Expectation, s *jsonapi.Resource) bool {
	value := s.ID
	if !x.ByID {
		value = s.Key(rb.job.Verify.Key)
	}
	return value != x.Value && value != content.Trim(x.Value) && rb.asked[lookup{x.ByID, value}]
}

func (rb *readBack) mayBeWritten(i int) bool {
	outcome := rb.report.results[i].Outcome
	return outcome == batch.Succeeded || outcome == batch.Unknown
}

// proof returns the stored record that shows record i to be written, or nil.
func (rb *readBack) proof(i int) *jsonapi.Resource {
	x := &rb.job.Verify.Records[i]
	if fits := rb.fits[i]; len(fits) == 1 {
		claims := rb.claims[fits[0]]
		undisputed := len(claims) == 0 || slices.Equal(claims, []int{i})
		updateShowsAll := x.ByID && x.Updates && rb.compare(i, fits[0]).Unseen == 0
		if undisputed || updateShowsAll {
			return fits[0]
		}
	}
	// The server may tidy a new record's values. Oro's word and the key are enough then.
	unclaimed := rb.unclaimed(i)
	countedCreate := x.Creates && rb.report.results[i].Outcome == batch.Succeeded
	aloneUnderKey := len(unclaimed) == 1 && len(rb.sameKey[lookupOf(x)]) == 1
	if countedCreate && aloneUnderKey && len(rb.fits[i]) == 0 {
		return unclaimed[0]
	}
	return nil
}

// unclaimed returns the new records under record i's key that no other accounts for.
func (rb *readBack) unclaimed(i int) (records []*jsonapi.Resource) {
	x := &rb.job.Verify.Records[i]
	for _, s := range rb.after.records[lookupOf(x)] {
		claims := rb.claims[s]
		accountedFor := len(claims) == 1 && claims[0] != i && len(rb.fits[claims[0]]) <= 1
		if rb.isNew(x, s) && !accountedFor {
			records = append(records, s)
		}
	}
	return records
}

// surplus reports whether record i's key has more new records than those that may
// be written could have made, and one of them may be its own.
func (rb *readBack) surplus(i int) bool {
	x := &rb.job.Verify.Records[i]
	others := len(rb.sameKey[lookupOf(x)])
	for _, s := range rb.after.records[lookupOf(x)] {
		if rb.isNew(x, s) {
			others--
		}
	}
	return others < 0 && len(rb.unclaimed(i)) > 0
}

// copies returns the ids of the new records that show record i's write, if there are
// more of them than the batch has records to account for.
func (rb *readBack) copies(i int) []string {
	x := &rb.job.Verify.Records[i]
	candidates := rb.fits[i]
	if len(candidates) == 0 && len(rb.sameKey[lookupOf(x)]) == 1 && rb.mayBeWritten(i) {
		candidates = rb.unclaimed(i) // the server has tidied its values
	}
	var ids []string
	writers := map[int]bool{i: true}
	for _, s := range candidates {
		if rb.isNew(x, s) {
			ids = append(ids, s.ID)
		}
		for _, other := range rb.claims[s] {
			writers[other] = true
		}
	}
	if len(ids) <= len(writers) {
		return nil
	}
	return ids
}

// doubt says why a record that has no proof may be written even so. It is "" if
// the reads show no trace of it.
func (rb *readBack) doubt(i int) string {
	x := &rb.job.Verify.Records[i]
	candidates := rb.after.records[lookupOf(x)]
	switch unclaimed := rb.unclaimed(i); {
	case len(rb.fits[i]) > 0:
		return "it cannot be told apart from another record with the same key and values"
	case len(unclaimed) > 0:
		return "a new record has its key, with another value in " + rb.compare(i, unclaimed[0]).Differs
	case len(x.Before) > 0 && len(candidates) == 0, !x.Creates && len(candidates) == 0:
		return "the record cannot be read"
	case x.Hidden:
		return "it is missing, but the look-up of Verify may not find it"
	case !x.Updates:
		return ""
	}
	for _, s := range candidates {
		switch before, old := x.Before[s.ID]; {
		case !old:
			continue
		case slices.ContainsFunc(rb.holds[s], func(other int) bool { return other != i }):
			return "the stored record holds the values of another in the batch, which may have come later"
		case x.Sent.Compare(s).Differs != "" && before.Untouched(s):
			continue
		case rb.compare(i, s).Differs != "":
			return "the stored record has another value in " + rb.compare(i, s).Differs
		default:
			return "what it changes cannot be read back"
		}
	}
	return ""
}

func (rb *readBack) judge(i int) {
	result := rb.report.results[i]
	if proof := rb.proof(i); proof != nil {
		status := 0
		if result.Outcome == batch.Succeeded {
			status = result.Status
		}
		rb.report.settle(i, batch.Succeeded, status, nil)
		result.Body = proof.Body
		return
	}
	said := cmp.Or(errors.Unwrap(result.Err), errCounted)
	if copies := rb.copies(i); copies != nil {
		rb.report.settle(i, batch.Unknown, result.Status, &uncertain{said, &StoredTwiceError{IDs: copies}})
		result.Body = nil
		return
	}
	if !rb.mayBeWritten(i) {
		if rb.surplus(i) {
			rb.report.settle(i, batch.Unknown, result.Status, &uncertain{said, errors.New("on reading back, a new record has its key")})
		}
		return
	}
	result.Body = nil
	switch doubt := rb.doubt(i); {
	case doubt != "":
		rb.report.settle(i, batch.Unknown, result.Status, &uncertain{said, errors.New("on reading back, " + doubt)})
	case !rb.ended[i]:
		rb.report.settle(i, batch.Unknown, result.Status, &uncertain{said, errors.New("it is not stored yet, and the server may still write it")})
	default:
		// Only Oro's errors are kept, since the rest of what was said is about a doubt that is gone.
		causes := []error{ErrNotStored}
		for _, e := range Errors(said) {
			causes = append(causes, e)
		}
		rb.report.settle(i, batch.NotApplied, result.Status, errkind.Tag(fmt.Sprintf("reading back shows that it was not stored (%v)", said), causes...))
	}
}

var errCounted = errors.New("the server counted it as written")
