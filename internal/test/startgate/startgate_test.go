package startgate_test

import (
	"net/http"
	"sync/atomic"
	"testing"
	"testing/synctest"

	"github.com/stretchr/testify/assert"

	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/internal/test/startgate"
)

func TestHandlersWaitUntilTheGateOpens(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var served atomic.Int64
		vendor, open := startgate.Guard(fake.Vendor{
			Serve: func(http.ResponseWriter, *http.Request, *fake.Exchange) { served.Add(1) },
			Login: map[string]http.HandlerFunc{"POST /token": func(http.ResponseWriter, *http.Request) { served.Add(1) }},
		})
		go vendor.Serve(nil, nil, nil)
		go vendor.Login["POST /token"](nil, nil)
		synctest.Wait()
		assert.Zero(t, served.Load())

		open()
		synctest.Wait()
		assert.EqualValues(t, 2, served.Load())
	})
}
