package judge

import (
	"net/http"
	"slices"

	"github.com/onecall/onecall/batch/driver"
)

// judgeGroups makes the decisions on each transaction's members agree.
func (r *Reply) judgeGroups(rulings []Ruling) {
	if !slices.ContainsFunc(r.Items, func(it *driver.Item) bool { return it.Group != 0 }) {
		return
	}
	confirms := r.confirmsCommits(rulings)
	for start := 0; start < len(r.Items); {
		group := r.Items[start].Group
		end := start + 1
		for group != 0 && end < len(r.Items) && r.Items[end].Group == group {
			end++
		}
		if group != 0 {
			r.judgeGroup(rulings, start, end, confirms)
		}
		start = end
	}
}

// confirmsCommits reports whether the reply rules out that a transaction failed
// after its members had succeeded. A server can say so only apart from their
// answers, so the reply must be whole, and have no failure that is nobody's.
func (r *Reply) confirmsCommits(rulings []Ruling) bool {
	unclaimed := 0
	for i := range r.Answers {
		if r.Answers[i].Status/100 != 2 {
			unclaimed++
		}
	}
	for i := range rulings {
		hasFailure := rulings[i].Answer != None && r.status(&rulings[i])/100 != 2
		if hasFailure || rulings[i].reason == NoStatus {
			unclaimed--
		}
	}
	// An answer without an id always belongs to the item in its place.
	return r.Complete && (unclaimed == 0 || !r.ByID)
}

// witnesses are the first members of a transaction that show each thing about
// it. Each is an index, or None.
type witnesses struct {
	refused  int // its refusal proves that the others were undone
	doubtful int // it may or may not have run
	undone   int // the server says that it was skipped or undone
}

// judgeGroup judges the members from start to end. A member's own 2xx proves
// nothing until every member has one.
func (r *Reply) judgeGroup(rulings []Ruling, start, end int, confirms bool) {
	w := r.witnessesOf(rulings, start, end)
	for i := start; i < end; i++ {
		ruling := &rulings[i]
		// A 424 only points to another member.
		hasOwnFailure := ruling.outcome != Succeeded && (r.status(ruling) != http.StatusFailedDependency || i == w.doubtful)
		switch {
		case r.refused(ruling) && (w.refused != None || !writes(r.Items[i])):
			// Its own refusal stands.
		case w.refused != None:
			ruling.Decision = Decision{outcome: NotApplied, again: AtOnce, reason: RolledBack}
			ruling.Culprit = w.refused
		case w.doubtful != None && hasOwnFailure:
			ruling.outcome = Unknown
		case w.doubtful != None:
			ruling.Decision = Decision{outcome: Unknown, again: AtOnce, reason: SharesDoubt, stillRunning: rulings[w.doubtful].stillRunning}
			ruling.Culprit = w.doubtful
		case w.undone != None && ruling.outcome != NotApplied:
			ruling.Decision = Decision{outcome: NotApplied, reason: RolledBack}
		case w.undone == None && !confirms && slices.ContainsFunc(r.Items[start:end], writes):
			ruling.Decision = Decision{outcome: Unknown, again: AfterBackoff, reason: Unconfirmed, stillRunning: r.Whole.stillRunning}
		}
	}
}

func (r *Reply) witnessesOf(rulings []Ruling, start, end int) witnesses {
	w := witnesses{refused: None, doubtful: None, undone: None}
	refusedRead := None
	onlyReads := !slices.ContainsFunc(r.Items[start:end], writes)
	for i := end - 1; i >= start; i-- {
		ruling := &rulings[i]
		// A server may well commit a transaction in which a read has failed.
		telling := writes(r.Items[i]) || onlyReads
		dependent := r.status(ruling) == http.StatusFailedDependency && ruling.outcome != Unknown
		switch {
		case ruling.outcome == Succeeded:
			continue
		case r.refused(ruling) && telling:
			w.refused = i
		case r.refused(ruling):
			refusedRead = i
		case ruling.reason == Skipped, dependent && telling:
			w.undone = i
		default:
			w.doubtful = i
		}
	}

	// A refused read proves a rollback only if another member confirms it.
	if refusedRead != None && w.refused == None && w.doubtful == None {
		if w.undone != None {
			w.refused = refusedRead
		} else {
			w.doubtful = refusedRead
		}
	}
	return w
}

// refused reports whether the server turned the item itself down.
func (r *Reply) refused(ruling *Ruling) bool {
	status := r.status(ruling)
	return status/100 == 4 && status != http.StatusFailedDependency && ruling.outcome != Unknown && !ruling.stillRunning
}
