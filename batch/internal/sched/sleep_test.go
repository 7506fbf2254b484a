package sched

import (
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/onecall/onecall/batch/driver"
)

func TestALaneInBackoffSleepsUntilItEndsOrTheClientIsHeld(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := New[int](Config{MaxItems: 1, MaxBytes: 1, Retry: Retry{MaxAttempts: 5, MinDelay: time.Second, MaxDelay: time.Second}})
		flights := make(chan *Flight[int], 2)
		call := func(deadline time.Time) *Unit[int] {
			u := &Unit[int]{Items: 1}
			s.NewLane(LaneConfig[int]{Width: 1, Launch: func(f *Flight[int]) { flights <- f }}).NewJob(JobConfig{Deadline: deadline}).Submit(u)
			return u
		}
		start := time.Now()
		hurried := call(start.Add(time.Minute))
		(<-flights).Land([]Fate{{Next: Later, Failed: true}})
		s.mu.Lock()
		assert.Empty(t, s.lanes)
		s.mu.Unlock()

		(<-flights).Land([]Fate{{Next: Later, Failed: true}})
		assert.Equal(t, time.Second, time.Since(start))

		call(time.Time{})
		other := <-flights
		other.Arrive(Report{Health: Throttling, RetryAfter: 2 * time.Minute})
		other.Land([]Fate{{Failed: true}})
		assert.Equal(t, &End[int]{Reason: Told, Wait: 2 * time.Minute}, hurried.End)
		assert.Empty(t, s.asleep)
		assert.Nil(t, s.timer)
	})
}

func TestAWaitingLineLearnsThatTheWaitHasGrown(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := New[int](Config{MaxItems: 1, MaxBytes: 1, Rates: []driver.Rate{{Count: 1, Per: time.Second}}})
		flights := make(chan *Flight[int], 3)
		var units []*Unit[int]
		start := time.Now()
		for _, deadline := range []time.Time{{}, start.Add(time.Minute), {}} {
			u := &Unit[int]{Items: 1}
			s.NewLane(LaneConfig[int]{Width: 1, Launch: func(f *Flight[int]) { flights <- f }}).NewJob(JobConfig{Deadline: deadline}).Submit(u)
			units = append(units, u)
		}
		first := <-flights
		first.Arrive(Report{Health: Healthy, Reached: true, Quota: &driver.Quota{Reset: 2 * time.Minute}})
		first.Land([]Fate{{}})
		assert.Equal(t, &End[int]{Reason: Spent, Wait: 2 * time.Minute}, units[1].End)

		assert.Same(t, units[2], (<-flights).Units()[0])
		assert.Equal(t, 2*time.Minute, time.Since(start))
	})
}
