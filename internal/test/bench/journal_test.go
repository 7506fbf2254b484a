package bench_test

import (
	"iter"
	"net/http"
	"os"
	"path/filepath"
	"strconv"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/journal"
)

type level struct {
	Stock1 int `json:"stock1"`
}

// keyOrders spell a row's key. Keys in no order touch a page of the file each.
var keyOrders = []struct {
	name string
	key  func(i int) string
}{
	{"rising", func(i int) string { return strconv.Itoa(10_000_000 + i) }},
	{"scattered", func(i int) string { return strconv.FormatUint(uint64(uint32(i)*2654435761), 10) }},
}

func levels(n int, key func(int) string) iter.Seq2[string, batch.Op[level]] {
	return func(yield func(string, batch.Op[level]) bool) {
		for i := range n {
			if !yield(key(i), batch.NewOp[level](http.MethodPut, "products/"+strconv.Itoa(i), level{i})) {
				return
			}
		}
	}
}

// journaled is streamed.run under the journal in a file.
func (s *streamed) journaled(b *testing.B, c *batch.Client, path string, rows iter.Seq2[string, batch.Op[level]]) {
	start := time.Now()
	j, err := journal.Open(path)
	require.NoError(b, err)
	for item, err := range journal.Run(b.Context(), j, c, rows, batch.Linger(time.Minute)) {
		if err != nil {
			b.Fatal(err)
		}
		if s.items++; item.Index%10_000 == 0 {
			s.elapsed += time.Since(start)
			// The input and the journal work on for a moment, and what they allocate
			// during a collection would count as live.
			time.Sleep(50 * time.Millisecond)
			s.peakLive = max(s.peakLive, min(liveHeap(), liveHeap()))
			start = time.Now()
		}
	}
	require.NoError(b, j.Close())
	s.elapsed += time.Since(start)
}

// Short jobs run before and after the long one, so that both meet the same machine.
func BenchmarkJournalScale(b *testing.B) {
	v := shoprenterVendor
	for _, order := range keyOrders {
		b.Run(order.name, func(b *testing.B) {
			_, c := v.start(b, 0, v.items, http.MethodPut, `{"stock1":7}`)
			var short, long, again streamed
			cpu := map[*streamed]time.Duration{}
			for b.Loop() {
				dir := b.TempDir()
				job := func(s *streamed, name string, rows int) {
					before := cpuTime(b)
					s.journaled(b, c, filepath.Join(dir, name), levels(rows, order.key))
					cpu[s] += cpuTime(b) - before
				}
				job(&short, "before", 100_000)
				job(&long, "long", 1_000_000)
				job(&short, "after", 100_000)
				job(&again, "long", 1_000_000)
				info, err := os.Stat(filepath.Join(dir, "long"))
				require.NoError(b, err)
				b.ReportMetric(float64(info.Size())/1e6, "file-MB")
			}
			b.ReportMetric(long.report(b, "1M")/short.report(b, "100k"), "1M/100k")
			again.report(b, "replay")
			for name, s := range map[string]*streamed{"100k": &short, "1M": &long, "replay": &again} {
				b.ReportMetric(float64(cpu[s])/float64(s.items), name+"-cpu-ns/item")
			}
			b.ReportMetric(0, "ns/op")
		})
	}
}

// A plain stream and a job take turns, against a server that is 100 ms away.
func BenchmarkJournalCost(b *testing.B) {
	const chunks = 50
	for _, v := range []vendor{ocambaVendor, shoprenterVendor} {
		for _, order := range keyOrders {
			b.Run(v.name+"/"+order.name, func(b *testing.B) {
				_, c := v.start(b, 100*time.Millisecond, v.items, http.MethodPut, `{"stock1":7}`)
				var plain, job streamed
				for b.Loop() {
					plain.run(b, c, chunks*v.items)
					job.journaled(b, c, filepath.Join(b.TempDir(), "job"), levels(chunks*v.items, order.key))
				}
				b.ReportMetric(float64(job.elapsed)/float64(plain.elapsed), "job/stream")
				b.ReportMetric(0, "ns/op")
			})
		}
	}
}
