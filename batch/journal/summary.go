package journal

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/internal/order"
)

// Summary is the state of a job, over all its runs.
type Summary struct {
	// These count the keys by their latest outcomes.
	Succeeded, Rejected, NotApplied, Unknown int
	// Problems lists the rows that have not succeeded, and those that the latest
	// run to have them refused for [ErrDuplicateKey] or [ErrChanged]. They are in
	// the order first seen.
	Problems []Problem
}

// Problem is a row that needs attention.
type Problem struct {
	Key     string
	Outcome batch.Outcome
	// Status is 0 when the row got no answer of its own.
	Status int
	// Reason is the text of the row's error. It may be empty.
	Reason string
	// RunningUntil is set while the server may still be running the row.
	RunningUntil time.Time
}

// String gives the counts in one line.
func (s Summary) String() string {
	return fmt.Sprintf("%d succeeded, %d rejected, %d not applied, %d unknown", s.Succeeded, s.Rejected, s.NotApplied, s.Unknown)
}

// Summary reads the whole journal. A row that is being sent counts as Unknown.
func (j *Journal) Summary(ctx context.Context) (Summary, error) {
	var s Summary
	counts := [...]*int{batch.Unknown: &s.Unknown, batch.Succeeded: &s.Succeeded, batch.Rejected: &s.Rejected, batch.NotApplied: &s.NotApplied}
	numbers := map[string]int{}
	err := j.use(ctx, func(b *rowStore) error {
		return b.each(ctx, func(r *record) {
			*counts[r.State.outcome()]++
			if r.State != succeeded || r.Misuse != "" {
				s.Problems = append(s.Problems, j.problem(b, r))
				numbers[r.key] = r.Number
			}
		})
	})
	if err != nil {
		return Summary{}, err
	}
	slices.SortFunc(s.Problems, func(a, b Problem) int { return numbers[a.Key] - numbers[b.Key] })
	return s, nil
}

func (j *Journal) problem(b *rowStore, r *record) Problem {
	p := Problem{Key: r.key, Outcome: r.State.outcome(), Status: r.Status, Reason: r.Error}
	lost := r.Lost
	grace := j.grace
	if r.State == sending {
		lost = b.diedAt()
		p.Reason = interrupted
	}
	if grace == 0 {
		grace = order.RunningLimit
	}
	if until := lost.add(grace); r.inDoubt() && time.Now().Before(until) {
		p.RunningUntil = until
	}
	if misuse := map[string]error{keyReused: ErrDuplicateKey, requestChanged: ErrChanged}[r.Misuse]; misuse != nil {
		if p.Reason != "" {
			p.Reason += "; "
		}
		p.Reason += misuse.Error()
	}
	return p
}
