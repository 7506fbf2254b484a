package sched

import (
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/batch/internal/judge"
)

func TestALaneInBackoffSleepsUntilItEndsOrTheClientIsHeld(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := New[int](Config{MaxItems: 1, MaxBytes: 1, Retry: Retry{MaxAttempts: 5, MinDelay: time.Second, MaxDelay: time.Second}})
		slots := make(chan *Slot[int], 2)
		call := func(deadline time.Time) *Unit[int] {
			u := &Unit[int]{Items: 1}
			s.NewLane(LaneConfig[int]{Width: 1, Start: func(f *Slot[int]) { slots <- f }}).NewJob(JobConfig{Deadline: deadline}).Submit(u)
			return u
		}
		start := time.Now()
		hurried := call(start.Add(time.Minute))
		(<-slots).Finish([]judge.Decision{judge.NotSent(judge.LimiterFailed, 0)})
		s.mu.Lock()
		assert.Empty(t, s.lanes)
		s.mu.Unlock()

		(<-slots).Finish([]judge.Decision{judge.NotSent(judge.LimiterFailed, 0)})
		assert.Equal(t, time.Second, time.Since(start))

		call(time.Time{})
		other := <-slots
		other.EndSend(Report{Server: judge.Server{Health: judge.Throttling}, RetryAfter: 2 * time.Minute})
		other.Finish([]judge.Decision{judge.NoSuchRecord()})
		assert.Equal(t, &End[int]{Reason: Told, Wait: 2 * time.Minute}, hurried.End)
		assert.Empty(t, s.asleep)
		assert.Nil(t, s.timer)
	})
}

func TestAWaitingLineLearnsThatTheWaitHasGrown(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := New[int](Config{MaxItems: 1, MaxBytes: 1, Rates: []driver.Rate{{Count: 1, Per: time.Second}}})
		slots := make(chan *Slot[int], 3)
		var units []*Unit[int]
		start := time.Now()
		for _, deadline := range []time.Time{{}, start.Add(time.Minute), {}} {
			u := &Unit[int]{Items: 1}
			s.NewLane(LaneConfig[int]{Width: 1, Start: func(f *Slot[int]) { slots <- f }}).NewJob(JobConfig{Deadline: deadline}).Submit(u)
			units = append(units, u)
		}
		first := <-slots
		first.EndSend(Report{Server: judge.Server{Health: judge.Healthy}, Reached: true, Quota: &driver.Quota{Reset: 2 * time.Minute}})
		first.Finish([]judge.Decision{judge.NoSuchRecord()})
		assert.Equal(t, &End[int]{Reason: Spent, Wait: 2 * time.Minute}, units[1].End)

		assert.Same(t, units[2], (<-slots).Units()[0])
		assert.Equal(t, 2*time.Minute, time.Since(start))
	})
}
