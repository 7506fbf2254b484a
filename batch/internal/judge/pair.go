package judge

import (
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strings"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/internal/base/errkind"
)

// duplicated stands for the index of an id that several answers have.
const duplicated = -2

// pair gives each item its own answer, and judges it by that.
func (r *Reply) pair(rulings []Ruling) {
	if r.ByID {
		r.pairByID(rulings)
	} else if r.Complete {
		r.pairByPosition(rulings)
	}
}

// pairByID gives each item the one answer that has its id. Of a damaged reply the
// complete answers count, and the other items keep the decision on the request.
func (r *Reply) pairByID(rulings []Ruling) {
	index := indexByID(r.Answers)
	// An answer that belongs to no item may be that of one which seems skipped.
	strays := len(index)
	for _, it := range r.Items {
		if _, found := index[it.ID]; found {
			strays--
		}
	}

	stopper := None
	for i, it := range r.Items {
		at, found := index[it.ID]
		switch {
		case found && at == duplicated:
			rulings[i].Decision = unanswered(SeveralAnswers)
			stopper = None
		case found && (stopper == None || !isPlaceholder(r.Answers[at].Status)):
			r.answer(&rulings[i], i, at)
			stopper = None
			if r.stops(&rulings[i], i) && !r.answeredAfter(i, index) {
				stopper = i
			}
		case stopper != None && r.Complete && strays == 0:
			rulings[i].Decision = skipped()
			rulings[i].Stopper = stopper
		case r.Complete:
			rulings[i].Decision = unanswered(NoAnswer)
		}
	}
}

func indexByID(answers []driver.Answer) map[string]int {
	index := make(map[string]int, len(answers))
	for i := range answers {
		id := answers[i].ID
		if _, seen := index[id]; seen {
			index[id] = duplicated
		} else {
			index[id] = i
		}
	}
	return index
}

// answeredAfter reports whether any item after the ith has a real answer, which
// shows that the server did not stop.
func (r *Reply) answeredAfter(i int, index map[string]int) bool {
	return slices.ContainsFunc(r.Items[i+1:], func(it *driver.Item) bool {
		at, found := index[it.ID]
		return found && (at == duplicated || !isPlaceholder(r.Answers[at].Status))
	})
}

func (r *Reply) pairByPosition(rulings []Ruling) {
	stopper := stoppedAt(r.Items, r.Answers)
	for i := range r.Items {
		if stopper != None && i > stopper {
			rulings[i].Decision = skipped()
			rulings[i].Stopper = stopper
		} else {
			r.answer(&rulings[i], i, i)
		}
	}
}

// ErrMisplaced is matched by the errors of [CheckPositions].
var ErrMisplaced = errors.New("the answers do not line up with the items")

// CheckPositions makes sure that the nth answer can be believed to be the nth
// item's.
func CheckPositions(items []*driver.Item, answers []driver.Answer) error {
	if len(answers) > len(items) || len(answers) < len(items) && stoppedAt(items, answers) == None {
		return errkind.Tag(fmt.Sprintf("%d answers came for %d items", len(answers), len(items)), ErrMisplaced)
	}
	for i, a := range answers {
		if sent := items[i].Method; a.Method != "" && !strings.EqualFold(a.Method, sent) {
			return errkind.Tag(fmt.Sprintf("answer %d is to a %q, but a %s was sent", i, a.Method, sent), ErrMisplaced)
		}
	}
	return nil
}

// stoppedAt returns the position of the failure at which the server stopped, or
// None. A failure that is followed by a real answer stopped nothing.
func stoppedAt(items []*driver.Item, answers []driver.Answer) int {
	at := None
	for i := len(answers) - 1; i >= 0; i-- {
		if answers[i].Status >= http.StatusBadRequest && items[i].StopOnError {
			at = i
		}
		if !isPlaceholder(answers[i].Status) {
			break
		}
	}
	return at
}

// isPlaceholder reports whether an answer's status could stand for a skipped item.
func isPlaceholder(status int) bool { return status == 0 || status == http.StatusFailedDependency }
