package batch

import (
	"errors"
	"net/http"
	"slices"
	"sync"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/batch/internal/judge"
	"github.com/onecall/onecall/internal/base/redact"
)

// This file reads the reply to a request of items, and has each of them judged.

func (p *itemPayload) read(req *driver.Request, reply *driver.Reply, broken bool) error {
	answers, err := p.client.driver.Decode(req, reply)
	if tooMany := p.take(answers); tooMany != nil {
		return tooMany
	}
	if err == nil && !p.conn.info.ByID {
		err = judge.CheckPositions(p.chunk.Items, answers)
	}
	p.complete = err == nil && !broken
	return err
}

func (p *itemPayload) take(answers []driver.Answer) error {
	if len(answers) > driver.MaxAnswers {
		return tag("the reply has too many parts", ErrTooLarge)
	}
	p.answers = answers
	for i := range answers {
		p.meter(answers[i].Header)
		if answers[i].Status == http.StatusTooManyRequests {
			p.noteRetryAfter(answers[i].Header)
		}
	}
	return nil
}

func (p *itemPayload) inspect(reply *driver.Reply, cut bool, facts *judge.Request) {
	var found driver.Finding
	if inspector, ok := p.client.driver.(driver.Inspector); ok {
		found = inspector.Inspect(p.chunk, reply)
		facts.SignsOfWork = found.MayHaveRun || len(found.Answers) > 0
		facts.CutShort = cut || endsEarly(reply.Body)
	}
	for _, it := range p.onWire {
		if it.writes() {
			facts.Writes++
		} else {
			facts.Reads++
		}
	}
	group := p.onWire[0].wire.Group
	facts.OneUnit = len(p.onWire) == 1 || group != 0 && group == p.onWire[len(p.onWire)-1].wire.Group

	if len(found.Answers) > 0 && p.take(found.Answers) == nil {
		facts.HasAnswers = true
		p.complete = !p.conn.info.ByID && judge.CheckPositions(p.chunk.Items, p.answers) == nil
	}
	// An item with StopOnError must not stop those before it, so it is blamed only
	// once halving has got it to the front.
	p.blamed = slices.Index(p.chunk.Items, found.Blamed)
	facts.Blames = p.blamed == 0 || p.blamed > 0 && !found.Blamed.StopOnError
}

// judgeItems gives every item that was sent its decision for the attempt just made.
func (p *itemPayload) judgeItems(whole judged) {
	x := explainer{itemPayload: p, whole: whole.err, failures: p.readFailures()}
	reply := judge.Reply{
		Whole: whole.Decision, Items: p.chunk.Items, SentTwice: p.sentTwice, Blamed: p.blamed,
		Answers: p.answers, ByID: p.conn.info.ByID, Complete: p.complete,
		Failure: func(answer int) judge.Failure { return x.failures[answer].Failure },
	}
	x.rulings = judge.Items(reply)

	secrets := sync.OnceValue(func() redact.Secrets { return redact.Secrets{}.With(p.carriedSecrets()...) })
	for i, it := range p.onWire {
		ruling := &x.rulings[i]
		a := &it.attempt
		a.begin()
		a.secrets = secrets
		a.notStopped = ruling.NotStopped != judge.None
		if p.reply != nil {
			a.replyHeader = p.reply.Header
		}
		if p.sentTwice && a.doubt == nil && it.writes() {
			a.doubt = errSentTwice
		}

		a.judged = p.asSeenBy(it, judged{Decision: ruling.Decision, err: x.errorOf(i)})
		if failed, ok := x.failures[ruling.Answer]; ok {
			a.answer = failed.shown
			a.pastEnd = failed.pastEnd
			if it.ownToken() {
				a.Decision = a.WithoutNewToken()
			}
		} else if ruling.Answer != judge.None {
			answer := &p.answers[ruling.Answer]
			a.answer = driver.Reply{Status: answer.Status, Header: answer.Header, Body: slices.Clip(answer.Body)}
		}
		if it.wire.StopOnError {
			it.rejectIfEmpty()
		}
	}

	// Each has a doubt of its own, so the copies are made before any is weighed.
	for duplicate, original := range p.duplicates {
		duplicate.attempt.copyAnswer(&original.attempt)
		duplicate.decide(original.attempt.judged)
	}
	for _, it := range p.onWire {
		it.decide(it.attempt.judged)
	}
}

// readFailures explains the answers outside 2xx, by their indexes.
func (p *itemPayload) readFailures() map[int]failedReply {
	var failures map[int]failedReply
	for i := range p.answers {
		a := &p.answers[i]
		if a.Status < http.StatusMultipleChoices {
			continue
		}
		if failures == nil {
			failures = map[int]failedReply{}
		}
		failures[i] = p.readFailure(driver.Reply{Status: a.Status, Header: a.Header, Body: slices.Clip(a.Body)}, true)
	}
	return failures
}

// rejectIfEmpty looks into a successful answer at once, since one that turns out to
// hold no record must stop the items after it.
func (it *item) rejectIfEmpty() {
	if it.attempt.outcome() != Succeeded {
		return
	}
	if _, err := it.resourceIn(it.attempt.answer.Body); errors.Is(err, ErrNotFound) {
		it.attempt.judged = judged{Decision: judge.NoSuchRecord(), err: err}
	}
}

// copyAnswer begins an attempt that an equal read has made for it.
func (a *attempt) copyAnswer(original *attempt) {
	a.begin()
	a.answer = driver.Reply{Status: original.answer.Status, Header: original.answer.Header.Clone(), Body: slices.Clone(original.answer.Body)}
	a.secrets = original.secrets
	a.replyHeader = original.replyHeader
}
