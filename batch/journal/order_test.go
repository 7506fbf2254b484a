package journal_test

import (
	"net/http"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
)

func TestALaterWriteWaitsForALostOne(t *testing.T) {
	everyVendor(t, func(r *rig) {
		rows := []row{put("old", "a"), put("new", "a"), put("other", "b")}
		r.crash(1, late, rows[:1])
		assert.ErrorIs(r, r.run("SNS", rows)[1].Err, batch.ErrSkipped)
		time.Sleep(time.Minute)
		r.run("jNj", rows) // the repeat has succeeded, and the first attempt may still land
		time.Sleep(time.Minute + time.Second)
		r.run("jSj", rows)
		assert.Equal(r, "new", written(r.srv)[3])
	})
}

func TestWithACheckTheLaterWriteGoesInTheSameRun(t *testing.T) {
	everyVendor(t, func(r *rig) {
		r.srv.Inject(late)
		r.run("SSSSS", []row{put("old", "a"), create("k1"), create("k2"), create("k3"), put("new", "a")}, checked)
		all := written(r.srv)
		assert.Equal(r, "new", all[len(all)-1])
	})
}

func TestAnEarlierWriteIsNotSentAfterALaterOne(t *testing.T) {
	for name, test := range map[string]struct{ first, corrected, later row }{
		"same record": {write("a", "PUT", "things/1", "bad"), write("a", "PUT", "things/1", ""), put("b", "1")},
		"path above":  {write("a", "DELETE", "things/1", "bad"), write("a", "DELETE", "things/1", ""), put("b", "1/prices/eur")},
		"created id":  {write("a", "DELETE", "things/b", "bad"), write("a", "DELETE", "things/b", ""), create("b")},
		"new path":    {write("a", "PUT", "things/typo", "bad"), write("a", "PUT", "things/1", ""), put("b", "1")},
		"was invalid": {write("a", "PUT", "things//", ""), write("a", "PUT", "things/1", ""), put("b", "1")},
	} {
		t.Run(name, func(t *testing.T) {
			simulate(t, onOCAPI, func(r *rig) {
				rows := append(append([]row{test.first, write("c", "PUT", "things/2", "bad")}, creates(5)...), test.later)
				r.runIn(r.Context(), rows)
				rows[0], rows[1] = test.corrected, put("c", "2")
				assert.ErrorIs(r, r.run("NSjjjjjj", rows)[0].Err, batch.ErrSkipped)
				assert.NotContains(r, written(r.srv), "a")
				rows[0].key = "a, on purpose"
				r.run("Sjjjjjjj", rows)
			})
		})
	}
}

func TestTwoWritesToOneRecordInDoubt(t *testing.T) {
	rows := []row{put("old", "a"), create("k1"), create("k2"), put("new", "a")}
	t.Run("no check", func(t *testing.T) {
		simulate(t, onShoprenter, func(r *rig) {
			r.crash(1, applied, rows)
			r.run("UUUU", rows)
			time.Sleep(time.Hour)
			r.run("UUUS", rows)
			assert.Equal(r, []string{"old", "k1", "k2", "new", "new"}, written(r.srv))
		})
	})
	for name, size := range map[string]int{"one chunk": 4, "two chunks": 2} {
		t.Run(name, func(t *testing.T) {
			simulate(t, onShoprenter, func(r *rig) {
				r.crash(1, dropped, rows)
				r.options = []batch.ClientOption{batch.WithChunkSize(size)}
				r.run("SSSS", rows, checked)
				assert.Equal(r, keysOf(rows), written(r.srv))
			})
		})
	}
}

func TestASecondCrashWhileTheFirstIsRepaired(t *testing.T) {
	simulate(t, onShoprenter, func(r *rig) {
		rows := []row{put("old", "a"), create("k1"), create("k2"), put("new", "a")}
		r.crash(1, dropped, rows)
		r.options = []batch.ClientOption{batch.WithChunkSize(2)}
		r.crash(3, dropped, rows, checked) // after two requests of checks
		r.run("SSSS", rows, checked)
		assert.Equal(r, keysOf(rows), written(r.srv))
	})
}

func TestACheckCannotClearARowThatWasCovered(t *testing.T) {
	simulate(t, onShoprenter, func(r *rig) {
		rows := []row{write("old", "PUT", "things/a", ""), put("new", "a")}
		r.srv.InjectPart("/things/a", fake.PartFault{Status: http.StatusInternalServerError})
		assert.ErrorContains(r, r.run("US", rows, checked)[0].Err, "a later row may have covered it")
		r.run("Uj", rows, checked)
		assert.Equal(r, []string{"new"}, written(r.srv))
	})
}

func TestOrderedJobs(t *testing.T) {
	for name, option := range map[string]batch.Option{"Ordered": batch.Ordered(), "StopOnError": batch.StopOnError()} {
		t.Run(name, func(t *testing.T) {
			simulate(t, onOcamba, func(r *rig) {
				rows := creates(10)
				r.crash(2, dropped, rows, option)
				r.runIn(r.Context(), rows, option)
				assert.Len(r, written(r.srv), 4, "nothing passes the rows that may be running")
				r.srv.Inject(fake.Fault{}, fake.Fault{}, late) // the checks, the rows in doubt, and the rest
				r.run("jjjjSSSSSS", rows, option, checked)
				assert.Equal(r, keysOf(rows), written(r.srv))
			})
		})
	}
}

func TestStopOnErrorGoesOnFromTheFailure(t *testing.T) {
	simulate(t, onOcamba, func(r *rig) {
		rows := creates(4)
		rows[1] = write("k1", "POST", "things", "bad")
		r.run("SRNN", rows, batch.StopOnError(), checked)
		r.srv.InjectPart("/things", fake.PartFault{Status: http.StatusInternalServerError})
		r.run("jUNN", creates(4), batch.StopOnError())
		r.run("jUNN", creates(4), batch.StopOnError())
		r.run("jSSS", creates(4), batch.StopOnError(), checked)
		assert.Equal(r, keysOf(rows), written(r.srv))
	})
}
