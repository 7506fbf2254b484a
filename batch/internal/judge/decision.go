package judge

import "time"

// Outcome is batch.Outcome. The two have the same numbers.
type Outcome uint8

// The outcomes.
const (
	Unknown Outcome = iota
	Succeeded
	Rejected
	NotApplied
)

// Again says whether and when something is sent again.
type Again uint8

// The ways to go again, from the most hesitant.
const (
	// Never means that this attempt was the last.
	Never Again = iota
	// InHalves is for a request that a smaller one might mend.
	InHalves
	// AfterBackoff is for a failure that may pass.
	AfterBackoff
	// AfterThrottling is a back-off too. The attempt is free while others get through.
	AfterThrottling
	// WithNewToken needs no back-off, but does need another token.
	WithNewToken
	// AtOnce is for what failed through no fault of its own, or of the server's.
	// The attempt is free while others get through.
	AtOnce
	// Untried means that there was no attempt to count.
	Untried
)

// Concern says whom a failure concerns.
type Concern uint8

// The concerns.
const (
	// TheItem failed by itself.
	TheItem Concern = iota
	// TheRequest failed, and the next may do better.
	TheRequest
	// TheEndpoint turned the request down, as it would if the URL were wrong.
	TheEndpoint
	// TheLogin gave the user no grant this time.
	TheLogin
	// TheRights of the user did not do for the request.
	TheRights
	// TheAccess is refused, in words that serve both for wrong credentials and for
	// one missing permission.
	TheAccess
	// TheCredentials are refused, and so would any later request with them be.
	TheCredentials
	// TheJob cannot send anything, whoever its users are.
	TheJob
)

// MayBeSetup reports whether a wrong URL or a missing right would explain the
// failure. A job that has had no answer yet stops at such a one.
func (c Concern) MayBeSetup() bool { return c == TheEndpoint || c == TheRights || c == TheAccess }

// Reason says what a decision rests on, so that an error can say it too.
type Reason uint8

// The reasons.
const (
	// WholeRequest: what became of the request as a whole.
	WholeRequest Reason = iota
	// ForeignRefusal: the request got a refusal that proves nothing, since a proxy
	// may have written it after the work.
	ForeignRefusal
	// LateRefusal: the vendor refused it, and does not say that no item ran first.
	LateRefusal
	// SentTwice: the reply would prove that the request did not run, had the HTTP
	// client not sent it more than once.
	SentTwice
	// OwnAnswer: the item's part of the reply.
	OwnAnswer
	// NoAnswer, SeveralAnswers and NoStatus: the reply has no usable part for the item.
	NoAnswer
	SeveralAnswers
	NoStatus
	// Blamed: the request was refused, unread, for this item.
	Blamed
	// Skipped: the server stopped at an earlier item.
	Skipped
	// RolledBack: its transaction was undone.
	RolledBack
	// SharesDoubt: another member leaves its transaction in doubt.
	SharesDoubt
	// Unconfirmed: every member of its transaction got a 2xx, in a reply that does
	// not show that the transaction was committed.
	Unconfirmed
)

// Decision is what one attempt showed about a request, an item or a unit, and
// what follows from that. Only this package makes one. The zero value claims
// nothing, and sends nothing again.
type Decision struct {
	outcome      Outcome
	stillRunning bool
	again        Again
	concerns     Concern
	reason       Reason
	wait         time.Duration
}

// Outcome is what is claimed.
func (d Decision) Outcome() Outcome { return d.outcome }

// StillRunning reports whether the server may go on with the work.
func (d Decision) StillRunning() bool { return d.stillRunning }

// Again says whether and when it is sent again. Act only on that of a [Unit].
func (d Decision) Again() Again { return d.again }

// Concerns says whom the failure concerns.
func (d Decision) Concerns() Concern { return d.concerns }

// Reason says what the decision rests on.
func (d Decision) Reason() Reason { return d.reason }

// Wait is the wait that the server asked for, or 0.
func (d Decision) Wait() time.Duration { return d.wait }

// MayHaveApplied reports whether it took effect, or may have.
func (d Decision) MayHaveApplied() bool { return d.outcome == Succeeded || d.outcome == Unknown }

// LookedAt reports whether the server worked on it, or may have.
func (d Decision) LookedAt() bool {
	if d.outcome == Rejected {
		return d.again != WithNewToken && d.reason != Blamed
	}
	return d.MayHaveApplied()
}

// Consequence reports whether it failed only because another item did.
func (d Decision) Consequence() bool {
	return d.reason == Skipped || d.reason == RolledBack || d.reason == SharesDoubt
}

// AfterDoubt is the decision on something that an earlier attempt may have
// applied. A refusal now does not show that the earlier attempt did nothing.
// But a read has no effect, so any later answer to it stands.
func (d Decision) AfterDoubt(writes bool) Decision {
	answered := d.reason != WholeRequest && d.reason != Skipped
	if d.MayHaveApplied() || !writes && answered {
		return d
	}
	d.outcome = Unknown
	return d
}

// WithoutNewToken is the decision on something whose token was refused, when
// there is no other token to try.
func (d Decision) WithoutNewToken() Decision {
	if d.again == WithNewToken {
		d.again = Never
	}
	return d
}

// AsDeniedAccess is the decision on something whose credentials were refused in words
// that the vendor uses for a missing permission too.
func (d Decision) AsDeniedAccess() Decision {
	if d.concerns == TheCredentials {
		d.concerns = TheAccess
	}
	return d
}

// ForGuest is the decision on an item that ran as another user than its request.
// If the request's user was refused, the item has not been tried.
func (d Decision) ForGuest() Decision {
	if d.outcome == NotApplied && d.concernsOneUser() {
		return NotSent(HeldBack, 0)
	}
	return d
}

func (d Decision) concernsOneUser() bool {
	return d.concerns == TheLogin || d.concerns == TheRights || d.concerns == TheAccess || d.concerns == TheCredentials
}

// NoSuchRecord is the decision on a 2xx answer that holds no record, where that is
// how the vendor says that there is none.
func NoSuchRecord() Decision { return Decision{outcome: Rejected, reason: OwnAnswer} }

// Crashed is the decision on a request during which user code panicked.
func Crashed() Decision { return Decision{outcome: Unknown, concerns: TheJob} }
