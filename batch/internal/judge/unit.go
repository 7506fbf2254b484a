package judge

// Traits is what matters about a unit, beside the decisions on its members.
type Traits struct {
	// Repeatable means that every member is a read or an idempotent write.
	Repeatable bool
	// OwnUser means that a member runs as a user of its own, and not as its job's.
	OwnUser bool
}

// Unit puts together the decisions on what is sent whole or not at all: one item,
// or the members of a transaction. There must be at least one.
func Unit(members []Decision, traits Traits) Decision {
	d := members[0]
	for _, m := range members[1:] {
		if telling(m) > telling(d) {
			d.outcome = m.outcome
			d.reason = m.reason
		}
		d.stillRunning = d.stillRunning || m.stillRunning
		d.again = min(d.again, m.again)
		d.concerns = max(d.concerns, m.concerns)
		d.wait = max(d.wait, m.wait)
	}

	// This is the rule that keeps a write from being applied twice.
	if d.outcome == Unknown && !traits.Repeatable {
		d.again = Never
	}
	// One user's trouble is not that of a job of many users.
	if traits.OwnUser && d.concernsOneUser() {
		d.concerns = TheItem
	}
	return d
}

// telling is higher for the member whose outcome stands for its unit.
func telling(d Decision) int {
	return [...]int{Succeeded: 0, NotApplied: 1, Rejected: 2, Unknown: 3}[d.outcome]
}
