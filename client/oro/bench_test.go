package oro_test

import (
	"fmt"
	"slices"
	"strconv"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/oro"
)

// chain gives each record an included item that links to the next record's.
func chain(b *oro.Builder, n int) *oro.Builder {
	for i := range n {
		id := "c" + strconv.Itoa(i)
		b.Create(account(id, id)).Include(contact(id, "c"+strconv.Itoa(i+1)))
	}
	return b
}

func shared(b *oro.Builder, n int) *oro.Builder {
	for i := range n {
		b.Create(account("a"+strconv.Itoa(i), "c"))
	}
	return b.Include(contact("c"))
}

// BenchmarkImport builds and submits a batch, saves and loads its job, and reads
// one error for every ten records from canned replies. The figures for each
// record should be about the same at both sizes.
func BenchmarkImport(b *testing.B) {
	for _, shape := range []struct {
		name    string
		fill    func(*oro.Builder, int) *oro.Builder
		pointer func(i int) string
		failAll bool
	}{
		{"plain", accounts, func(i int) string { return fmt.Sprint("/data/", i) }, false},
		{"shared", shared, func(int) string { return "/included/0" }, true},
		{"chain", chain, func(i int) string { return fmt.Sprint("/included/", i) }, true},
	} {
		for _, n := range []int{10_000, 100_000} {
			b.Run(fmt.Sprintf("%s/%d", shape.name, n), func(b *testing.B) {
				var errs, pages []string
				for i := 9; i < n; i += 10 {
					errs = append(errs, fmt.Sprint("400", shape.pointer(i), "/attributes/f", i))
				}
				for some := range slices.Chunk(errs, 500) {
					pages = append(pages, page(some...))
				}
				rejected := len(errs)
				if shape.failAll {
					rejected = n
				}
				c := finished(operation("success", counts(n-rejected, len(errs))), pages...).client(b, hasty)
				b.ReportAllocs()
				for b.Loop() {
					job, err := shape.fill(c.Batch(), n).Submit(b.Context())
					require.NoError(b, err)
					results, err := c.Wait(b.Context(), reload(b, job))
					require.Equal(b, rejected, results.Count(batch.Rejected))
					require.Equal(b, n-rejected, results.Count(batch.Succeeded))
					require.Len(b, oro.Errors(err), len(errs))
				}
				b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*n), "ns/record")
			})
		}
	}
}
