// Package judge says what a reply proves. It is the only place that does.
//
// It is given plain facts, and returns a [Decision]. It has no I/O, no lock and no
// clock, and it writes no error text. One attempt is judged in this order:
//
//  1. [Whole] judges the request as a whole. proofs.go lists what shows that it
//     did not run. If it was never sent, [NotSent] does this step.
//  2. [Items] pairs the reply's answers with the items, judges each by its own
//     answer, and makes the members of a transaction agree.
//  3. [Decision.AfterDoubt] weighs that against an earlier attempt.
//  4. [Unit] puts together the decisions on what must be sent together, and keeps
//     a write that may have run from going again.
package judge
