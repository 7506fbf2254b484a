package ocapitest

import (
	"encoding/json"
	"net/http"
	"slices"
	"time"
)

// run is an execution of a job that was started through the API.
type run struct {
	target string
	end    time.Time
}

// busyStatuses are those of an execution that is at work, or about to be.
var busyStatuses = []string{"pending", "running", "pausing", "resuming", "restarting", "retrying", "aborting"}

func isBusy(execution json.RawMessage) bool {
	return slices.Contains(busyStatuses, parse(execution).text("execution_status"))
}

func (c *call) startJob() http.Handler {
	if slices.ContainsFunc(c.store.List(c.target), isBusy) {
		return faultf(http.StatusBadRequest, "JobAlreadyRunning", "The job '%s' is running already.", c.ids[0])
	}
	if c.doc == nil && len(c.body) > 0 {
		return notAnObject
	}
	start, id := time.Now(), c.newID(c.target, "id")
	execution := object(map[string]any{
		"id": id, "job_id": c.ids[0], "execution_status": "running", "status": "RUNNING", "start_time": timeText(start),
	})
	execution.fillIn(c.doc)
	target := c.target + "/" + id
	_ = c.store.Set(target, execution) // its members are JSON
	c.runs = append(c.runs, run{target, start.Add(c.settings.jobDuration)})
	c.endJobs()
	return c.get(target)
}

// endJobs finishes the runs whose time is up, unless a test has ended them otherwise.
// It runs before each part, so the fake needs no timer.
func (s *resources) endJobs() {
	var running []run
	for _, r := range s.runs {
		stored := s.store.Get(r.target)
		switch {
		case time.Now().Before(r.end):
			running = append(running, r)
		case isBusy(stored):
			execution := object(map[string]any{
				"execution_status": "finished", "status": "OK", "exit_status": map[string]string{"status": "ok", "code": "OK"},
				"end_time": timeText(r.end), "duration": s.settings.jobDuration.Milliseconds(),
			})
			execution.fillIn(parse(stored))
			_ = s.store.Set(r.target, execution) // its members are JSON
		}
	}
	s.runs = running
}

func (c *call) deleteExecution() http.Handler {
	if isBusy(c.store.Get(c.target)) {
		return faultf(http.StatusForbidden, "JobExecutionNotFinished", "The execution has not finished.")
	}
	return c.delete()
}
