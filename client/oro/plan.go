package oro

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/oro/internal/savedjob"
	"github.com/onecall/onecall/scalar"
)

// The bytes of a request beyond its entries, each of which is counted with a comma.
const (
	dataOverhead     = len(`{"data":[]}`) - 1
	includedOverhead = len(`,"included":[]`) - 1
)

// describe returns a job that names the records, and has no operations yet.
func (b *Builder) describe() *savedjob.Job {
	job := &savedjob.Job{Version: savedjob.Version, Sync: b.opts.sync, Records: make([]savedjob.Record, len(b.records))}
	for i, e := range b.records {
		if b.stream == nil || e.invalid == nil {
			job.Type = cmp.Or(job.Type, e.typ)
		}
		job.Records[i] = savedjob.Record{ID: e.id, ByID: e.byID() && e.id != ""}
	}
	if b.stream != nil {
		job.First = b.stream.first
		job.Type = cmp.Or(job.Type, b.records[0].typ)
	}
	return job
}

// plan is a job that is yet to be submitted, with what is not saved of it.
type plan struct {
	job      *savedjob.Job
	clusters map[*savedjob.Operation][]cluster  // the pieces that an operation can be cut into
	receipts map[*savedjob.Operation]*Operation // the answers to the submits
}

// planner checks a batch and cuts it into operations. It changes nothing in the
// builder, so that Dump can use it too.
type planner struct {
	*Builder
	*plan
	problems map[int]error // by record
	other    []error
}

// makePlan returns what to submit, or else the report on a batch that cannot be sent.
func (b *Builder) makePlan() (*plan, *report) {
	p := &planner{Builder: b, problems: map[int]error{}, plan: &plan{
		job: b.describe(), clusters: map[*savedjob.Operation][]cluster{}, receipts: map[*savedjob.Operation]*Operation{},
	}}
	p.job.URL = b.client.cfg.URL
	if b.err != nil {
		p.other = append(p.other, b.err)
	}
	p.checkRecords()
	p.linkIncluded()
	// An entry that did not encode has no links, so what follows would mislead.
	for _, step := range []func(){p.checkReach, p.checkKeys, p.cut, p.expect} {
		if len(p.problems)+len(p.other) == 0 {
			step()
		}
	}
	if len(p.problems)+len(p.other) == 0 {
		return p.plan, nil
	}

	r := newReport(p.job)
	r.other = p.other
	held := errorf(batch.ErrSkipped, "not sent, because the batch is invalid")
	for i := range b.records {
		r.settle(i, batch.NotApplied, 0, cmp.Or(p.problems[i], held))
	}
	return nil, r
}

func (p *planner) checkRecords() {
	var unchanged []int
	first := map[string]int{}
	for i, e := range p.records {
		earlier, repeated := first[e.wireID]
		switch {
		case e.invalid != nil && p.failsAlone():
			failure := newFailure(&batch.EnvelopeError{Err: e.invalid})
			failure.Invalid = true
			p.job.Operations = append(p.job.Operations, &savedjob.Operation{State: savedjob.Refused, Records: []int{i}, Failure: failure})
		case e.invalid != nil:
			p.problems[i] = e.invalid
		case e.typ != p.job.Type:
			p.problems[i] = invalidf("its type is %q, but a batch holds one type and this one's is %q", e.typ, p.job.Type)
		case e.unchanged != nil:
			unchanged = append(unchanged, i)
		case !p.opts.sync || e.wireID == "":
			// Only the answer to a sync batch is paired by ids.
		case !repeated:
			first[e.wireID] = i
		case !e.byID() || !p.records[earlier].byID():
			p.problems[i] = invalidf("record %d has the id %q too, so their answers could not be told apart", earlier, e.wireID)
		}
	}
	if len(unchanged) > 0 {
		why := &savedjob.Failure{Message: "not sent, because the server already holds its values", Invalid: true}
		p.job.Operations = append(p.job.Operations, &savedjob.Operation{State: savedjob.Refused, Records: unchanged, Failure: why, Unchanged: true})
	}
}

// failsAlone reports whether the batch goes without a record that cannot be sent. After
// the look-ups of [Builder.UpsertByKey] the fault is the data's, and not the program's.
func (b *Builder) failsAlone() bool { return b.stream != nil || b.lookedUp && !b.opts.sync }

func (p *planner) refuseIncluded(m int, reason error) {
	e := p.included[m]
	p.other = append(p.other, fmt.Errorf("included item %d (%s %q): %w", m, e.typ, e.id, reason))
}

// linkIncluded notes who links to each included item.
func (p *planner) linkIncluded() {
	items := make([]savedjob.Included, len(p.included))
	index := make(map[scalar.Identifier]int, len(p.included))
	for m, e := range p.included {
		items[m] = savedjob.Included{Type: e.typ, ID: e.id}
		key := scalar.Identifier{Type: e.typ, ID: e.id}
		switch earlier, repeated := index[key]; {
		case e.invalid != nil:
			p.refuseIncluded(m, e.invalid)
		case e.id == "":
			p.refuseIncluded(m, invalidf("it needs an id, by which records link to it"))
		case repeated:
			p.refuseIncluded(m, invalidf("included item %d has the same type and id", earlier))
		default:
			index[key] = m
		}
	}
	note := func(entries []*entry, list func(*savedjob.Included) *[]int) {
		for i, e := range entries {
			for _, target := range e.links {
				m, ok := index[target]
				if !ok {
					continue
				}
				if from := list(&items[m]); len(*from) == 0 || (*from)[len(*from)-1] != i {
					*from = append(*from, i)
				}
			}
		}
	}
	note(p.records, func(item *savedjob.Included) *[]int { return &item.FromRecords })
	note(p.included, func(item *savedjob.Included) *[]int { return &item.FromIncluded })
	p.job.Included = items
}

// checkReach refuses the included items that no record leads to.
func (p *planner) checkReach() {
	for m, owner := range p.job.Owners() {
		if owner < 0 {
			p.refuseIncluded(m, invalidf("no record links to it, directly or through other included items"))
		}
	}
}

// cluster is records and included items that must travel together.
type cluster struct {
	records, included []int
	bytes             int
}

func (c *cluster) size(with *cluster) int {
	size := dataOverhead + c.bytes + with.bytes
	if len(c.included)+len(with.included) > 0 {
		size += includedOverhead
	}
	return size
}

// findClusters groups the records that share included items, in the order of each
// group's first record.
func (p *planner) findClusters() []cluster {
	// A disjoint-set forest over the records, in which a root is its set's least.
	parent := make([]int, len(p.records))
	for i := range parent {
		parent[i] = i
	}
	root := func(i int) int {
		for parent[i] != i {
			parent[i] = parent[parent[i]]
			i = parent[i]
		}
		return i
	}
	join := func(a, b int) {
		first := root(a)
		second := root(b)
		parent[max(first, second)] = min(first, second)
	}
	owners := p.job.Owners()
	for m, item := range p.job.Included {
		for _, i := range item.FromRecords {
			join(owners[m], i)
		}
		for _, from := range item.FromIncluded {
			join(owners[m], owners[from])
		}
	}

	all := make([]cluster, len(p.records))
	for i, e := range p.records {
		if c := &all[root(i)]; e.isToBeSent() {
			c.records = append(c.records, i)
			c.bytes += len(e.body) + 1
		}
	}
	for m, e := range p.included {
		c := &all[root(owners[m])]
		c.included = append(c.included, m)
		c.bytes += len(e.body) + 1
	}
	return slices.DeleteFunc(all, func(c cluster) bool { return len(c.records) == 0 })
}

// cut fills one operation after another with whole clusters.
func (p *planner) cut() {
	limits := p.client.conn.Limits()
	if p.opts.sync {
		limits = batch.Limits{}
	}
	over := func(a, b *cluster) error {
		if n := len(a.records) + len(b.records); limits.ChunkSize > 0 && n > limits.ChunkSize {
			return fmt.Errorf("%d records, and WithChunkSize allows %d", n, limits.ChunkSize)
		}
		if n := a.size(b); limits.ChunkBytes > 0 && n > limits.ChunkBytes {
			return fmt.Errorf("%d bytes, and WithChunkBytes allows %d", n, limits.ChunkBytes)
		}
		return nil
	}
	var open cluster
	all := p.findClusters()
	start := 0
	flush := func(end int) {
		if end > start {
			p.job.Operations = append(p.job.Operations, p.operationOf(all[start:end]))
		}
		open = cluster{}
		start = end
	}
	for n, c := range all {
		switch excess := over(&c, &cluster{}); {
		case excess != nil && p.stream == nil: // an import has checked each row, but may since have lengthened its labels
			p.refuse(c.records, errorf(batch.ErrTooLarge,
				"one operation must hold it, its included items and every record that shares them: that is %v", excess))
		case p.opts.sync && len(c.records) > 1:
			p.refuse(c.records, errorf(batch.ErrUnsupported,
				"records %d and %d are joined by a shared included item, which in sync mode can leave the batch half written", c.records[0], c.records[1]))
		case over(&open, &c) != nil:
			flush(n)
		}
		open.records = append(open.records, c.records...)
		open.included = append(open.included, c.included...)
		open.bytes += c.bytes
	}
	if p.opts.sync {
		p.checkSync(&open)
	}
	flush(len(all))
}

// operationOf returns an operation that is yet to be sent.
func (p *plan) operationOf(clusters []cluster) *savedjob.Operation {
	op := &savedjob.Operation{State: savedjob.Unsent}
	p.clusters[op] = clusters
	for _, c := range clusters {
		op.Records = append(op.Records, c.records...)
		op.Included = append(op.Included, c.included...)
	}
	slices.Sort(op.Records)
	slices.Sort(op.Included)
	return op
}

func (p *planner) checkSync(whole *cluster) {
	cfg := p.client.cfg
	maxBytes := p.client.conn.Limits().ChunkBytes
	tooMany := func(n int, what, setting string, limit int) {
		if limit > 0 && n > limit {
			p.refuse(whole.records, errorf(batch.ErrTooLarge, "a Sync batch is one request: this has %d %s, and %s allows %d", n, what, setting, limit))
		}
	}
	tooMany(whole.size(&cluster{}), "bytes", "WithChunkBytes", maxBytes)
	tooMany(len(whole.included), "included items", "Config.MaxSyncIncluded", cfg.MaxSyncIncluded)
	tooMany(len(whole.records), "records", "Config.MaxSyncRecords", cfg.MaxSyncRecords)
}

func (p *planner) refuse(records []int, reason error) {
	for _, i := range records {
		p.problems[i] = reason
	}
}
