package ocapi

import (
	"context"
	"errors"
	"maps"
	"slices"
	"time"

	"github.com/onecall/onecall/batch"
)

// A site can be set to keep one line for a product. To add a mug then changes the
// customer's own, which may have another engraving. Nothing tells of that setting
// beforehand, so each such line is watched, and put back if it has changed.

const (
	// maxPutBacks is how many writes may go into putting one line back. They set
	// values and name the basket's state, so it is safe to send another.
	maxPutBacks = 3
	// putBackGrace is how long a copy that has stopped may go on to put lines back.
	putBackGrace = 3 * time.Second
)

// watchedLine is a line of the customer's, to whose product other goods were sent.
type watchedLine struct {
	was          basketLine
	productLines int           // how many lines the product had
	outcome      batch.Outcome // of the add

	others        []basketLine // the other goods
	otherQuantity float64
	ownQuantity   float64 // what the line should hold after the add

	state      string // that the latest write named
	unanswered bool   // a write that named this state may still be running
	putBacks   int
}

// watch is told of each add, and of the basket that it was worked out from. One that
// met a conflict counts too, since another copy may have made the same add.
func (c *basketCopy) watch(before *basket, added []basketLine, result batch.Result) {
	if result.Outcome != batch.Succeeded && result.Outcome != batch.Unknown && !isConflict(result) {
		return
	}
	for _, was := range before.lines {
		if was.kind != productKind || was.members.ItemID == "" {
			continue
		}
		w := &watchedLine{was: was, productLines: before.linesOf(was.members.Product), outcome: result.Outcome, ownQuantity: was.quantity}
		for _, line := range added {
			if mayBeCopy(line, was) {
				w.ownQuantity = rounded(w.ownQuantity + line.quantity)
			} else if line.members.Product == was.members.Product {
				w.others = append(w.others, line)
				w.otherQuantity = rounded(w.otherQuantity + line.quantity)
			}
		}
		if len(w.others) == 0 {
			continue
		}
		w.noteWrite(before.state, result)
		c.watched = append(c.watched, w)
		if !slices.ContainsFunc(c.own, was.sameItem) {
			c.own = append(c.own, was) // another tab has added it since the first sight
		}
	}
}

func (w *watchedLine) noteWrite(state string, result batch.Result) {
	earlierMayLand := w.unanswered && w.state == state
	w.unanswered = earlierMayLand || result.Outcome == batch.Unknown && result.Status == 0
	w.state = state
}

// mergedIn returns the line as b has it, if it has taken the other goods in.
func (w *watchedLine) mergedIn(b *basket) (now basketLine, merged bool) {
	i := slices.IndexFunc(b.lines, w.was.sameItem)
	if i < 0 || b.lines[i].quantity <= w.ownQuantity {
		return basketLine{}, false
	}
	now = b.lines[i]
	if !sameLine(w.was, now) || w.outcome == batch.Succeeded {
		return now, true
	}
	// Only the quantity has grown, which may be the work of another tab.
	fitsTheAdd := now.quantity == rounded(w.ownQuantity+w.otherQuantity) && b.linesOf(w.was.members.Product) == w.productLines
	return now, w.outcome == batch.Unknown && fitsTheAdd
}

// putBack looks at the watched lines in the latest sight of the basket. It goes on
// watching those that a write may still change, and after an error all of them.
func (c *basketCopy) putBack(ctx context.Context) error {
	for _, w := range c.watched {
		if err := c.putBackLine(ctx, w); err != nil {
			return err
		}
	}
	c.watched = slices.DeleteFunc(c.watched, func(w *watchedLine) bool { return !w.unanswered || w.state != c.to.state })
	return nil
}

func (c *basketCopy) putBackLine(ctx context.Context, w *watchedLine) error {
	for w.putBacks < maxPutBacks {
		now, merged := w.mergedIn(c.to)
		if !merged {
			return nil
		}
		c.settle(w.others, errMerged)
		before := c.to
		path := batch.Path("baskets", before.id, "items", w.was.members.ItemID)
		result := c.write(ctx, c.asCustomer().Patch(path, c.withState(w.undo(now)), nil))
		w.putBacks++
		w.noteWrite(before.state, result)
		c.overwritten[w.was.members.ItemID] = errors.Join(errMerged, result.Err)
		if result.Outcome == batch.Unknown {
			w.outcome = batch.Unknown // the add may be undone, so further growth is not known to be its
		}
		if result.Outcome == batch.Succeeded || result.Outcome == batch.Rejected && !isConflict(result) {
			w.putBacks = maxPutBacks // another write would get the same answer
		}
		if c.to != before {
			continue
		}
		if err := c.read(ctx); err != nil {
			return err
		}
	}
	return nil
}

// undo returns the change that takes the other goods out of the line.
func (w *watchedLine) undo(now basketLine) map[string]any {
	change := map[string]any{"quantity": max(w.ownQuantity, rounded(now.quantity-w.otherQuantity))}
	for name := range now.custom {
		change[name] = nil
	}
	maps.Copy(change, w.was.custom)
	if !sameGift(w.was.members, now.members) {
		change["gift"] = w.was.members.Gift
		change["gift_message"] = w.was.members.GiftMessage
	}
	return change
}

// putBackAfterStop outlasts ctx, since a visitor who has left reads no report.
func (c *basketCopy) putBackAfterStop(ctx context.Context) {
	if len(c.watched) == 0 {
		return
	}
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), putBackGrace)
	defer cancel()
	if err := c.read(ctx); err != nil {
		return // the lines stay watched, and so are reported
	}
	_ = c.putBack(ctx) // as they do if this fails
}

// inDoubt reports whether a write may have changed the line since it was last seen.
func (c *basketCopy) inDoubt(line basketLine) bool {
	return slices.ContainsFunc(c.watched, func(w *watchedLine) bool { return w.was.sameItem(line) })
}
