package scheduling_test

import (
	"encoding/json"
	"fmt"
	"net/http"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/internal/test/scene"
)

// write is one of two that conflict.
type write struct{ method, path, id string }

func (w write) op(key string, opts ...batch.Option) batch.Op[scene.Doc] {
	if w.method == http.MethodDelete {
		return batch.NewOp[scene.Doc](w.method, w.path, nil, opts...)
	}
	return batch.NewOp[scene.Doc](w.method, w.path, scene.Doc{ID: w.id, Key: key}, opts...)
}

var conflicts = map[string][2]write{
	"two puts":               {{"PUT", "stock/a", ""}, {"PUT", "stock/a", ""}},
	"two spellings":          {{"PUT", "stock/a", ""}, {"PUT", "stock/%61?full=1", ""}},
	"put, delete":            {{"PUT", "stock/a", ""}, {"DELETE", "stock/a", ""}},
	"delete above, put":      {{"DELETE", "books/1/prices", ""}, {"PUT", "books/1/prices/eur", ""}},
	"put, delete above":      {{"PUT", "books/1/prices/eur", ""}, {"DELETE", "books/1", ""}},
	"replace above, put":     {{"PUT", "books/1", ""}, {"PUT", "books/1/prices/eur", ""}},
	"delete above, create":   {{"DELETE", "books/1", ""}, {"POST", "books/1/prices", ""}},
	"delete, create its id":  {{"DELETE", "things/a", ""}, {"POST", "things", "a"}},
	"create, delete that id": {{"POST", "things", "a"}, {"DELETE", "things/a", ""}},
}

// apart returns a pair with some reads between them.
func apart(pair [2]write, reads int, first ...batch.Option) []batch.Op[scene.Doc] {
	return slices.Concat([]batch.Op[scene.Doc]{pair[0].op("first", first...)}, scene.Job{N: reads, Reads: true}.Ops(), []batch.Op[scene.Doc]{pair[1].op("second")})
}

// landed names the writes of a pair, in the order that they took effect.
func (r *rig) landed(pair [2]write) (keys []string) {
	r.srv.Wait()
	for _, part := range r.srv.Applied() {
		var doc scene.Doc
		switch _ = json.Unmarshal(part.Body, &doc); {
		case part.Method == http.MethodGet:
		case doc.Key != "":
			keys = append(keys, doc.Key)
		case pair[0].method == http.MethodDelete:
			keys = append(keys, "first")
		default:
			keys = append(keys, "second")
		}
	}
	return keys
}

func TestConflictingWritesLandInOrder(t *testing.T) {
	for name, pair := range conflicts {
		sequences := sequences
		if name == "replace above, put" {
			// Shoprenter's PUT merges, and replaces nothing.
			sequences = slices.DeleteFunc(slices.Clone(sequences), func(v scene.Vendor) bool { return v.Name == scene.Shoprenter.Name })
		}
		each(t, name+"/parts run backwards", sequences, func(r *rig) {
			r.connect(unpaced)
			r.faults(func(request) fake.Fault { return fake.Fault{Reverse: true} })
			r.way.Do(r.Context(), r.c, apart(pair, 1)).AllSucceeded(r)
			assert.Equal(r, []string{"first", "second"}, r.landed(pair))
		})
		each(t, name+"/the first chunk is slow", sequences, func(r *rig) {
			r.connect(unpaced, batch.WithChunkSize(4), batch.WithConcurrency(2))
			r.once(fake.Fault{Stall: time.Second})
			r.way.Do(r.Context(), r.c, apart(pair, 4)).AllSucceeded(r)
			assert.Equal(r, []string{"first", "second"}, r.landed(pair))
		})
		for _, reads := range []int{0, 4} {
			each(t, fmt.Sprint(name, "/throttled, ", reads, " apart"), sequences, func(r *rig) {
				r.connect(unpaced, batch.WithChunkSize(4), batch.WithConcurrency(2))
				r.srv.InjectPart(pair[0].path, fake.PartFault{Status: http.StatusTooManyRequests})
				results := r.way.Do(r.Context(), r.c, apart(pair, reads)).Results
				r.want(batch.Succeeded, nil, results[1:]...)
				if results[0].Outcome == batch.Succeeded {
					assert.Equal(r, []string{"first", "second"}, r.landed(pair))
				} else {
					r.want(batch.NotApplied, batch.ErrRateLimited, results[0])
					assert.Equal(r, []string{"second"}, r.landed(pair))
				}
			})
		}
	}
}

func TestAWriteDoesNotFollowOneThatMayStillRun(t *testing.T) {
	for name, fault := range map[string]fake.Fault{
		"504":     {Late: time.Minute, Status: http.StatusGatewayTimeout, HTML: true},
		"502":     {Late: time.Minute, Status: http.StatusBadGateway, HTML: true},
		"timeout": {Late: time.Minute},
		"cut":     {Late: time.Minute, Cut: true},
	} {
		for _, kind := range []string{"two puts", "delete above, put", "delete, create its id"} {
			each(t, name+"/"+kind, sequences, func(r *rig) {
				r.connect(unpaced, batch.WithChunkSize(1))
				r.once(fault)
				results := r.way.Do(r.Context(), r.c, apart(conflicts[kind], 1, batch.Idempotent())).Results
				r.want(batch.Succeeded, nil, results[:2]...)
				r.want(batch.NotApplied, batch.ErrSkipped, results[2])
				assert.Equal(r, []string{"first", "first"}, r.landed(conflicts[kind]))
			})
		}
	}
	each(t, "but does after two minutes", scene.Through(scene.Four, scene.Stream), func(r *rig) {
		r.connect(unpaced)
		r.once(fake.Fault{Late: time.Minute, Cut: true})
		pair := conflicts["two puts"]
		input := func(yield func(batch.Op[scene.Doc]) bool) {
			if yield(pair[0].op("first", batch.Idempotent())) {
				time.Sleep(125 * time.Second)
				yield(pair[1].op("second"))
			}
		}
		for _, err := range batch.Stream(r.Context(), r.c.Client, input) {
			require.NoError(r, err)
		}
		assert.Equal(r, []string{"first", "first", "second"}, r.landed(pair))
	})
}

func TestWritesThatDoNotConflictShareARequestAndAreRetried(t *testing.T) {
	for name, pair := range map[string][2]write{
		"two creates":        {{"POST", "things", ""}, {"POST", "things", ""}},
		"a longer name":      {{"DELETE", "books/1", ""}, {"PUT", "books/10", ""}},
		"create, another id": {{"DELETE", "things/a", ""}, {"POST", "things", "b"}},
	} {
		each(t, name, sequences, func(r *rig) {
			r.connect(unpaced)
			r.srv.InjectPart(pair[0].path, fake.PartFault{Status: http.StatusTooManyRequests})
			r.way.Do(r.Context(), r.c, apart(pair, 0)).AllSucceeded(r)
			assert.Equal(r, []string{"second", "first"}, r.landed(pair))
			assert.Len(r, r.sent(), 2)
		})
	}
	each(t, "different callers", scene.Through(scene.Four, scene.Coalescer), func(r *rig) {
		r.connect(unpaced)
		r.way.Do(r.Context(), r.c, apart(conflicts["two puts"], 0)).AllSucceeded(r)
		assert.Len(r, r.sent(), 1)
	})
}
