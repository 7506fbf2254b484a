package scheduling_test

import (
	"context"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/internal/test/scene"
)

func TestAListHasNoCacheButKeepsToItsTime(t *testing.T) {
	each(t, "", scene.Through(scene.Four, viaAll), func(r *rig) {
		r.connect(unpaced)
		cached := []batch.Option{batch.Fresh(time.Hour), batch.StaleOnError(time.Hour)}
		require.NoError(r, r.read(time.Minute, cached...))
		requests := len(r.sent())
		require.NoError(r, r.read(time.Minute, cached...))
		assert.Len(r, r.sent(), 2*requests)

		r.once(fake.Fault{Stall: time.Hour})
		start := r.now()
		err := r.read(time.Minute, append(cached, batch.Within(time.Second))...)
		require.ErrorIs(r, err, context.DeadlineExceeded)
		assert.Equal(r, time.Second, r.now()-start)
	})
}
