package judge

import (
	"net/http"
	"slices"

	"github.com/onecall/onecall/batch/driver"
)

// None stands for no item, or no answer.
const None = -1

// Reply is the facts about the items of one request.
type Reply struct {
	// Whole is the decision on the request as a whole.
	Whole Decision
	// Items are those that were sent, in the order of the wire.
	Items []*driver.Item
	// SentTwice means that the HTTP client repeated the request by itself.
	SentTwice bool
	// Blamed is the index of the item that the request was refused for. It is read
	// only if that is the reason of Whole.
	Blamed int

	// Answers are in the order of the wire.
	Answers []driver.Answer
	// Failure explains the answer at an index, which is outside 2xx.
	Failure func(answer int) Failure
	// ByID means that answers carry their item's id, and are not paired by position.
	ByID bool
	// Complete means that the answers are all that the server has to say. For
	// answers without ids, they must also have passed [CheckPositions].
	Complete bool
}

// Ruling is the decision on one item, and what it points to.
type Ruling struct {
	Decision
	// Own is the decision before the item's transaction was taken into account.
	Own Decision
	// Answer is the index of the item's own answer, or None.
	Answer int
	// Culprit is the index of the member that its transaction failed by, or None.
	Culprit int
	// Stopper is the index of the item after which the server skipped it, or None.
	Stopper int
	// NotStopped is the index of an item that ran although this one should have
	// stopped it, or None.
	NotStopped int
}

// Items judges each item of a request.
func Items(r Reply) []Ruling {
	// An item that nothing else accounts for shares the fate of its request.
	rulings := make([]Ruling, len(r.Items))
	for i := range rulings {
		rulings[i] = Ruling{Decision: r.Whole, Answer: None, Culprit: None, Stopper: None, NotStopped: None}
	}
	if r.Whole.reason == Blamed {
		r.blame(rulings)
	} else if r.Whole.outcome != NotApplied {
		r.pair(rulings)
	}
	for i := range rulings {
		rulings[i].Own = rulings[i].Decision
	}
	if len(r.Answers) > 0 {
		r.checkStops(rulings)
		r.judgeGroups(rulings)
	}
	if r.SentTwice {
		// The answers are those of one copy, and the other may not have ended.
		for i := range rulings {
			rulings[i].stillRunning = true
		}
	}
	return rulings
}

// blame rejects the item for which the request was refused. The rest of its
// transaction falls with it, and the other items have not been tried.
func (r *Reply) blame(rulings []Ruling) {
	group := r.Items[r.Blamed].Group
	for i, it := range r.Items {
		switch {
		case i == r.Blamed:
			rulings[i].Decision = Decision{outcome: Rejected, reason: Blamed}
		case group != 0 && it.Group == group:
			rulings[i].Decision = Decision{outcome: NotApplied, reason: RolledBack}
			rulings[i].Culprit = r.Blamed
		default:
			rulings[i].Decision = NotSent(HeldBack, 0)
		}
	}
}

// answer judges item i by the answer at an index.
func (r *Reply) answer(ruling *Ruling, i, at int) {
	status := r.Answers[at].Status
	if status < 200 || status > 599 {
		ruling.Decision = unanswered(NoStatus)
		return
	}
	ruling.Answer = at
	if status < http.StatusMultipleChoices {
		ruling.Decision = Decision{outcome: Succeeded, reason: OwnAnswer}
		return
	}
	ruling.Decision = ownAnswer(r.Failure(at), writes(r.Items[i]))
}

// status returns that of an item's own answer, or 0 if it has none.
func (r *Reply) status(ruling *Ruling) int {
	if ruling.Answer == None {
		return 0
	}
	return r.Answers[ruling.Answer].Status
}

// stops reports whether item i has a failure that should stop the items after it.
func (r *Reply) stops(ruling *Ruling, i int) bool {
	return r.Items[i].StopOnError && r.status(ruling) >= http.StatusBadRequest
}

// checkStops notes each answer that came after the server should have stopped.
func (r *Reply) checkStops(rulings []Ruling) {
	ran := func(ruling Ruling) bool { return !isPlaceholder(r.status(&ruling)) }
	for i := 0; i < len(rulings); i++ {
		if !r.stops(&rulings[i], i) {
			continue
		}
		skipped := slices.IndexFunc(rulings[i+1:], ran)
		if skipped < 0 {
			return
		}
		rulings[i].NotStopped = i + 1 + skipped
		i += skipped
	}
}

func writes(it *driver.Item) bool { return it.Access != driver.Read }
