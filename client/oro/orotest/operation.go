package orotest

import (
	"cmp"
	"fmt"
	"net/http"
	"slices"
	"time"

	"github.com/onecall/onecall/batch/fake"
)

// operation is one submitted body. The server's lock guards it.
type operation struct {
	server   *Server
	exchange *fake.Exchange
	id, typ  string
	body     []byte
	sync     bool
	bySKU    bool
	ending   ending
	created  time.Time

	status   string
	records  []*resource
	included []*resource
	labels   map[reference]*resource
	next     int // the first record that has not run
	chunks   int // that have run
	faults   []fault
	// errorsComeLate means that a sync request is answered before its errors are filed.
	errorsComeLate bool

	creates, updates int
}

// fault is an error of an operation. Its pointer is into the whole request.
type fault struct {
	Problem
	chunk     int
	parameter string
}

func (f fault) object() object {
	e := object{"status": f.Status, "title": f.Title, "detail": nil, "source": nil}
	source := object{}
	if f.Detail != "" {
		e["detail"] = f.Detail
	}
	for name, value := range map[string]string{"pointer": f.Pointer, "propertyPath": f.PropertyPath, "parameter": f.parameter} {
		if value != "" {
			source[name] = value
			e["source"] = source
		}
	}
	return e
}

// report notes problems of r, or of the whole request if r is nil.
func (op *operation) report(r *resource, problems ...Problem) {
	for _, p := range problems {
		p.Status = cmp.Or(p.Status, http.StatusBadRequest)
		if r != nil {
			p.Pointer = r.pointer + p.Pointer
		}
		op.faults = append(op.faults, fault{Problem: p, chunk: op.chunks})
	}
}

func (op *operation) finished() bool { return op.status != "new" && op.status != "running" }

// link names a host that no client can reach, as a server behind a proxy may.
func (op *operation) link() string { return "http://oro.invalid/api/asyncoperations/" + op.id }

func (op *operation) object() object {
	stamp := op.created.UTC().Format(time.RFC3339)
	attributes := object{
		"status": op.status, "progress": nil, "summary": nil, "entityType": op.typ,
		"createdAt": stamp, "updatedAt": stamp, "elapsedTime": 0,
	}
	switch {
	case op.status == "success":
		attributes["progress"] = 1
	case op.next > 0:
		attributes["progress"] = float64(op.next) / float64(len(op.records))
	}
	if op.status == "success" || op.status == "failed" {
		attributes["summary"] = object{
			"aggregateTime": op.chunks, "readCount": op.next, "writeCount": op.creates + op.updates,
			"errorCount": len(op.faults), "createCount": op.creates, "updateCount": op.updates,
		}
	}
	return object{
		"type": "asyncoperations", "id": op.id, "links": object{"self": op.link()}, "attributes": attributes,
		"relationships": object{
			"owner":        object{"data": reference{"users", "1"}},
			"organization": object{"data": reference{"organizations", "1"}},
		},
	}
}

// step splits the body, or runs one chunk.
func (op *operation) step() {
	switch scripted := op.ending.status != ""; {
	case op.status == "new":
		op.status = op.split()
	case scripted && (op.chunks >= op.ending.after || op.next == len(op.records)):
		op.status = op.ending.status
		if op.status == "failed" && !op.sync {
			op.report(nil, Problem{Status: http.StatusInternalServerError, Title: "runtime exception", Detail: "A chunk crashed."})
		}
	case op.sync:
		op.status = op.runAtomically()
	default:
		if !op.runChunk() {
			op.status = "failed"
		} else if op.next == len(op.records) && !scripted {
			op.status = "success"
			op.reportOrphans()
		}
	}
}

// split reads the body, and returns the status that follows.
func (op *operation) split() string {
	set := op.server.set
	var err error
	op.records, op.included, err = parse(op.body)
	if err != nil {
		op.report(nil, Problem{Status: http.StatusInternalServerError, Title: "async operation exception", Detail: "The data file cannot be parsed: " + err.Error()})
		return "failed"
	}
	op.body = nil
	overLimit := op.sync && (len(op.records) > set.syncRecords || len(op.included) > set.syncIncluded)
	if overLimit && set.strict {
		op.report(nil, Problem{Title: "async operation exception", Detail: "The limit for the maximum number of chunks exceeded."})
		op.errorsComeLate = true
		return "failed"
	}
	if overLimit {
		op.report(nil, malformed("", fmt.Sprintf(
			"The data limit for the synchronous operation exceeded. It is %d records and %d included items.", set.syncRecords, set.syncIncluded)))
		return "failed"
	}

	op.labels = map[reference]*resource{}
	for _, r := range op.included {
		switch {
		case r.ID == "":
			op.report(r, malformed("", "An included item needs an id that is a string."))
		case op.labels[r.reference] != nil:
			op.report(r, malformed("", "The type and id repeat those of another included item."))
		default:
			op.labels[r.reference] = r
		}
	}
	switch {
	case len(op.faults) > 0 && op.sync:
		return "failed"
	case len(op.faults) > 0 && set.since(6, 0), len(op.records) == 0:
		return "success"
	}
	return "running"
}

// reach returns the included items that r leads to and that are not written yet.
func (op *operation) reach(r *resource) []*resource {
	found := []*resource{r}
	for i := 0; i < len(found); i++ {
		for _, target := range found[i].targets {
			if item := op.labels[target]; item != nil && item.reachedBy != r && !item.saved {
				item.reachedBy = r
				found = append(found, item)
			}
		}
	}
	return found[1:]
}

// runChunk reports false if the chunk crashed.
func (op *operation) runChunk() bool {
	op.chunks++
	chunk := op.records[op.next:min(op.next+op.server.set.chunk, len(op.records))]
	op.next += len(chunk)
	earlierFaults := len(op.faults)
	tx := op.checkChunk(chunk)
	if tx.has(RunsTwice) {
		for _, s := range tx.staged {
			tx.save(s.record, s.items)
		}
		op.faults = op.faults[:earlierFaults]
		op.forget(chunk)
		tx = op.checkChunk(chunk)
	}
	return tx.commit()
}

func (op *operation) checkChunk(chunk []*resource) *transaction {
	tx := op.begin()
	for _, r := range chunk {
		items := op.reach(r)
		if tx.check(r, items) {
			tx.stage(r, items)
		}
	}
	return tx
}

// forget makes a chunk's records and their included items as they were before it ran.
func (op *operation) forget(chunk []*resource) {
	for _, r := range slices.Concat(chunk, op.included) {
		if !r.included || slices.Contains(chunk, r.reachedBy) {
			r.progress = progress{}
		}
	}
}

// runAtomically runs a sync request, and returns its final status.
func (op *operation) runAtomically() string {
	op.chunks++
	op.next = len(op.records)
	tx := op.begin()
	reached := make([][]*resource, len(op.records))
	for i, r := range op.records {
		reached[i] = op.reach(r)
		tx.check(r, reached[i])
	}
	op.reportOrphans()
	flushFaults := 0
	for _, r := range slices.Concat(op.records, op.included) {
		if r.failsAtFlush {
			flushFaults++
		}
	}
	if flushFaults > 0 && flushFaults == len(op.faults) && len(op.records) > 1 {
		op.faults = nil // a sync chunk is not tried again record by record, so nobody is blamed
		return "failed"
	}
	if len(op.faults) > 0 {
		return "failed"
	}
	for i, r := range op.records {
		if slices.ContainsFunc(reached[i], func(item *resource) bool { return item.saved }) {
			tx.commit()
			return "failed" // Oro cannot share an item in sync mode, and keeps what it has saved
		}
		tx.stage(r, reached[i])
	}
	if !tx.commit() || len(op.faults) > 0 {
		return "failed"
	}
	return cmp.Or(op.ending.status, "success")
}

func (op *operation) reportOrphans() {
	for _, r := range op.included {
		if r.reachedBy == nil && op.labels[r.reference] == r {
			op.report(r, malformed("", "No primary record leads to this included item."))
		}
	}
}

// answer is the reply to a sync request: a read after the commit, whose errors
// say nothing about the write.
func (op *operation) answer(w http.ResponseWriter) {
	set := op.server.set
	prices := op.typ == "productprices"
	unlistable := slices.ContainsFunc(op.included, func(r *resource) bool { return !set.takes(r.Type, "list") })
	switch {
	case prices && (set.between(6, 0, 4, 10) || set.between(6, 1, 0, 7)):
		refuseAll(w, []fault{{Problem: Problem{Status: http.StatusBadRequest, Title: "filter constraint", Detail: "Prices are read by their list."}}})
		return
	case unlistable && set.strict && !set.since(6, 1):
		refuseAll(w, []fault{{Problem: Problem{Status: http.StatusInternalServerError, Title: "error exception"}}})
		return
	case unlistable:
		refuseAll(w, []fault{{Problem: Problem{Status: http.StatusMethodNotAllowed, Title: "action not allowed exception", Detail: "The type cannot be listed."}}})
		return
	}

	v := &view{Server: op.server, bySKU: op.bySKU}
	reread := func(resources []*resource, echo string) []entity {
		list := []entity{}
		seen := map[string]bool{}
		for _, r := range resources {
			if e, stored := op.server.load(r.Type, r.realID); stored && !seen[r.path()] {
				e = v.show(&e)
				seen[r.path()] = true
				if r.ID != "" && r.Type != "productprices" {
					e.Meta = map[string]string{echo: r.ID}
				}
				list = append(list, e)
			}
		}
		return list
	}
	data := reread(op.records, "dataId")
	if prices {
		slices.Reverse(data) // Oro fails to sort them, as it fails to echo their labels
	}
	doc := object{"data": data}
	if len(op.included) > 0 {
		doc["included"] = reread(op.included, "includeId")
	}
	write(w, http.StatusOK, doc)
}
