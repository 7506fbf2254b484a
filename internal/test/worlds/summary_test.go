//go:build worlds

package worlds_test

import (
	"fmt"
	"os"
	"runtime/debug"
	"strings"
	"testing"
	"text/tabwriter"
)

// row sums up the worlds of one test.
type row struct {
	work, measure string
	worlds, held  int
	worst         float64
	worstWorld    string
}

var (
	steadyRow = &row{work: "Steady calls", measure: "failures / (1.25 x the baseline's + 2% of calls), at most 1"}
	jobRow    = &row{work: "Long jobs", measure: "time / the loop's, at most 1.5"}
	turnsRow  = &row{work: "Twenty Sends", measure: "requests lost, at most 4"}
)

// report is what one world showed.
type report struct {
	figures []string
	misses  []string
	worst   float64
}

func (r *report) add(measure float64, format string, args ...any) {
	r.worst = max(r.worst, measure)
	r.figures = append(r.figures, fmt.Sprintf(format, args...))
}

func (r *report) miss(format string, args ...any) {
	r.misses = append(r.misses, fmt.Sprintf(format, args...))
}

// run gives each world a subtest, which logs one line.
func (r *row) run(t *testing.T, worlds []world, try func(*testing.T, world, *report)) {
	for _, w := range worlds {
		t.Run(w.String(), func(t *testing.T) {
			r.worlds++
			var found report
			try(t, w, &found)
			if found.worst > r.worst {
				r.worst = found.worst
				r.worstWorld = w.String()
			}
			line := strings.Join(found.figures, "; ")
			if len(found.misses) > 0 {
				t.Fatalf("%s: %s. MISSED: %s", w, line, strings.Join(found.misses, "; "))
			}
			t.Logf("%s: %s", w, line)
			r.held++
		})
	}
}

func TestMain(m *testing.M) {
	// The heap is small and turns over fast, so most of the CPU would go on collecting it.
	debug.SetGCPercent(2000)
	m.Run()
	table := tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "Work\tWorlds held\tWorst\tIn\tMeasure")
	for _, r := range []*row{steadyRow, jobRow, turnsRow} {
		if r.worlds > 0 {
			fmt.Fprintf(table, "%s\t%d of %d\t%.2f\t%s\t%s\n", r.work, r.held, r.worlds, r.worst, r.worstWorld, r.measure)
		}
	}
	table.Flush()
}
