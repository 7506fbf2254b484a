package oro

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/gen/oroapi"
)

// The bytes of a request beyond its entries, each of which is counted with a comma.
const (
	dataOverhead     = len(`{"data":[]}`) - 1
	includedOverhead = len(`,"included":[]`) - 1
)

// describe returns a job that names the records, and has no operations yet.
func (b *Builder) describe() *jobState {
	job := &jobState{Version: jobVersion, Sync: b.opts.sync, Records: make([]jobRecord, len(b.records))}
	for i, e := range b.records {
		if b.stream == nil || e.invalid == nil {
			job.Type = cmp.Or(job.Type, e.typ)
		}
		job.Records[i] = jobRecord{ID: e.id, ByID: e.byID() && e.id != ""}
	}
	if b.stream != nil {
		job.First, job.Type = b.stream.first, cmp.Or(job.Type, b.records[0].typ)
	}
	return job
}

// planner checks a batch and cuts it into operations. It changes nothing in the
// builder, so that Dump can use it too.
type planner struct {
	*Builder
	job      *jobState
	problems map[int]error // by record
	other    []error
}

// plan returns the job to submit, or else the report on a batch that cannot be sent.
func (b *Builder) plan() (*jobState, *report) {
	p := &planner{Builder: b, job: b.describe(), problems: map[int]error{}}
	p.job.URL = b.client.cfg.URL
	if b.err != nil {
		p.other = append(p.other, b.err)
	}
	p.checkRecords()
	p.linkIncluded()
	// An entry that did not encode has no links, so what follows would mislead.
	for _, step := range []func(){p.checkReach, p.cut, p.expect} {
		if len(p.problems)+len(p.other) == 0 {
			step()
		}
	}
	if len(p.problems)+len(p.other) == 0 {
		return p.job, nil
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
	first := map[string]int{}
	for i, e := range p.records {
		earlier, repeated := first[e.wireID]
		switch {
		case e.invalid != nil && p.stream != nil:
			failure := newFailure(&batch.EnvelopeError{Err: e.invalid})
			failure.Invalid = true
			p.job.Operations = append(p.job.Operations, &jobOperation{State: refused, Records: []int{i}, Failure: failure})
		case e.invalid != nil:
			p.problems[i] = e.invalid
		case e.typ != p.job.Type:
			p.problems[i] = invalidf("its type is %q, but a batch holds one type and this one's is %q", e.typ, p.job.Type)
		case !p.opts.sync || e.wireID == "":
		case !repeated:
			first[e.wireID] = i
		case !e.byID() || !p.records[earlier].byID():
			p.problems[i] = invalidf("record %d has the id %q too, so their answers could not be told apart", earlier, e.wireID)
		}
	}
}

func (p *planner) refuseIncluded(m int, reason error) {
	e := p.included[m]
	p.other = append(p.other, fmt.Errorf("included item %d (%s %q): %w", m, e.typ, e.id, reason))
}

// linkIncluded notes who links to each included item.
func (p *planner) linkIncluded() {
	items := make([]jobIncluded, len(p.included))
	index := make(map[oroapi.BatchIdentifier]int, len(p.included))
	for m, e := range p.included {
		items[m] = jobIncluded{Type: e.typ, ID: e.id}
		key := oroapi.BatchIdentifier{Type: e.typ, ID: e.id}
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
	note := func(entries []*entry, list func(*jobIncluded) *[]int) {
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
	note(p.records, func(item *jobIncluded) *[]int { return &item.FromRecords })
	note(p.included, func(item *jobIncluded) *[]int { return &item.FromIncluded })
	p.job.Included = items
}

// checkReach refuses the included items that no record leads to.
func (p *planner) checkReach() {
	for m, owner := range p.job.owners() {
		if owner < 0 {
			p.refuseIncluded(m, invalidf("no record links to it, directly or through other included items"))
		}
	}
}

// owners returns, for each included item, one record that reaches it, or -1.
func (j *jobState) owners() []int {
	owners := make([]int, len(j.Included))
	targets := make([][]int, len(j.Included))
	var queue []int
	for m, item := range j.Included {
		if owners[m] = -1; len(item.FromRecords) > 0 {
			owners[m], queue = item.FromRecords[0], append(queue, m)
		}
		for _, from := range item.FromIncluded {
			targets[from] = append(targets[from], m)
		}
	}
	for ; len(queue) > 0; queue = queue[1:] {
		for _, m := range targets[queue[0]] {
			if owners[m] < 0 {
				owners[m], queue = owners[queue[0]], append(queue, m)
			}
		}
	}
	return owners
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

// clusters groups the records that share included items, in the order of each
// group's first record.
func (p *planner) clusters() []cluster {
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
		a, b = root(a), root(b)
		parent[max(a, b)] = min(a, b)
	}
	owners := p.job.owners()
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
		if c := &all[root(i)]; e.invalid == nil {
			c.records, c.bytes = append(c.records, i), c.bytes+len(e.body)+1
		}
	}
	for m, e := range p.included {
		c := &all[root(owners[m])]
		c.included, c.bytes = append(c.included, m), c.bytes+len(e.body)+1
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
	all, start := p.clusters(), 0
	flush := func(end int) {
		if end > start {
			p.job.Operations = append(p.job.Operations, operationOf(all[start:end]))
		}
		open, start = cluster{}, end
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
		open.records, open.included = append(open.records, c.records...), append(open.included, c.included...)
		open.bytes += c.bytes
	}
	if p.opts.sync {
		p.checkSync(&open)
	}
	flush(len(all))
}

// operationOf returns an operation that is yet to be sent.
func operationOf(clusters []cluster) *jobOperation {
	op := &jobOperation{State: unsent, clusters: clusters}
	for _, c := range clusters {
		op.Records, op.Included = append(op.Records, c.records...), append(op.Included, c.included...)
	}
	slices.Sort(op.Records)
	slices.Sort(op.Included)
	return op
}

func (p *planner) checkSync(whole *cluster) {
	cfg, maxBytes := p.client.cfg, p.client.conn.Limits().ChunkBytes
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
