package generator

import (
	"cmp"
	"slices"
)

// Whether an operation may be sent twice is decided by our own spec, or by the
// user in an overlay. A spec may come from anywhere, and its x- keys may be meant
// for another tool. So it can make an operation more careful, but never less.

func (op *located) reads() bool { return op.Access == "read" || op.Access == "" && op.method == "GET" }

// chooseAccess says whether an operation changes anything, as far as our spec tells.
func (a *adapter) chooseAccess(op *located, known *operation) {
	if op.Access == "read" && !a.isOverlaid(lookup(op.node, "x-access")) {
		op.Access = ""
	}
	if op.Access == "" && known != nil {
		op.Access = known.Access
		if op.reads() {
			op.Access = "read"
		}
	}
	op.Creates = cmp.Or(op.Creates, new(known != nil && known.creates(op.method)))
}

// chooseRepeating says when a write is sent again. Its access is settled by now.
func (a *adapter) chooseRepeating(op *located, known *operation) {
	access, always, unless := lookup(op.node, "x-access"), lookup(op.node, "x-idempotent"), lookup(op.node, "x-idempotent-unless")
	if !op.reads() && textOf(op.node, "x-access") == "read" {
		a.refuse(access, "only an overlay can say that this operation is a read")
	}
	forbidden := always != nil && !op.Idempotent
	claimed := op.Idempotent || len(op.IdempotentUnless) > 0
	knownSafe := known != nil && (known.Idempotent || len(known.IdempotentUnless) > 0)
	if op.reads() && op.Idempotent {
		a.restated[always] = true // a read is always sent again
	}
	switch {
	case op.reads(), forbidden && (a.isOverlaid(always) || !a.isOverlaid(unless)):
		op.never()
	case a.isOverlaid(unless) && len(op.IdempotentUnless) == 0:
		a.refuse(unless, "the list is empty")
	case a.isOverlaid(unless) && knownSafe && !a.isOverlaid(always):
		a.repeatAs(op, known) // one more condition must not lift those that keep stock from being written twice
	case a.isOverlaid(unless):
		// The overlay's condition stands as it is.
	case a.isOverlaid(always):
		op.IdempotentUnless = nil
	case claimed && !knownSafe:
		a.refuse(cmp.Or(always, unless), "only an overlay can say that this write is safe to repeat")
		op.never()
	case knownSafe && (claimed || !a.complete): // to a copy of our spec, silence is no
		a.repeatAs(op, known)
	}
}

func (op *located) never() { op.Idempotent, op.IdempotentUnless = false, nil }

// repeatAs adds the conditions of our operation to those of the user's. A member
// that has no field counts too, since it can be sent in Unknown or Custom.
func (a *adapter) repeatAs(op *located, known *operation) {
	op.Idempotent, op.inheritedUnless = true, known.IdempotentUnless
	for _, member := range known.IdempotentUnless {
		if !slices.Contains(op.IdempotentUnless, member) {
			op.IdempotentUnless = append(op.IdempotentUnless, member)
		}
	}
	if len(op.IdempotentUnless) > 0 && a.structOf(op.body) == nil {
		op.never()
	}
}
