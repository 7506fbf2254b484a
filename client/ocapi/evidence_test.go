package ocapi_test

import (
	"encoding/json"
	"net/http"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/gen/ocapidata"
)

func outcomesOf(results batch.Results) (outcomes []batch.Outcome) {
	for _, r := range results {
		outcomes = append(outcomes, r.Outcome)
	}
	return outcomes
}

func TestARefusedRequestIsJudgedByWhatItsReplyShows(t *testing.T) {
	const parts = "--B\nx-dw-content-id: a\nx-dw-status-code: 204\n--B--\n"
	for name, test := range map[string]struct {
		status int
		body   string
		want   []batch.Outcome
		trips  int
	}{
		"parts":           {400, parts, []batch.Outcome{batch.Succeeded, batch.Unknown}, 1},
		"an item's fault": {409, `{"fault":{"type":"ConflictException"}}`, []batch.Outcome{batch.Unknown, batch.Unknown}, 1},
		"a platform quota": {
			400, `{"fault":{"type":"QuotaExceededException","message":"Too many objects."}}`, []batch.Outcome{batch.Unknown, batch.Unknown}, 1,
		},
		"an id taken for a list": {400, `{"fault":{"type":"ResourcePathNotAllowedException"}}`, []batch.Outcome{batch.Succeeded, batch.Rejected}, 2},
	} {
		t.Run(name, func(t *testing.T) {
			srv := serve(t, agreeable)
			srv.Inject(fake.Fault{Status: test.status, Body: []byte(test.body)})
			results, _ := connect(t, srv, ocapi.Config{}).Batch().
				Post("things/a/notes", nil, nil, batch.ID("a")).Post(batch.Path("things", "(b,c)", "notes"), nil, nil, batch.ID("b")).Send(t.Context())
			assert.Equal(t, test.want, outcomesOf(results))
			assert.Equal(t, test.trips, srv.RoundTrips())
		})
	}
}

func TestABadSelectorRejectsAReadButNotAWrite(t *testing.T) {
	srv := serve(t, failing(http.StatusBadRequest, `{"fault":{"type":"MalformedSelectorException"}}`))
	results, _ := connect(t, srv, ocapi.Config{}).Batch().Get("products/p", nil).Post("baskets", nil, nil).Send(t.Context())
	assert.Equal(t, []batch.Outcome{batch.Rejected, batch.Unknown}, outcomesOf(results))
}

func TestPostsThatUndoEachOtherKeepTheirOrder(t *testing.T) {
	srv := serve(t)
	require.NoError(t, srv.Store.Set("sites/s/coupons/c", json.RawMessage(`{}`)))
	codes := ocapidata.CouponCodes{Codes: []string{"A"}}
	send(t, connect(t, srv, ocapi.Config{API: ocapi.Data()}).Batch().
		Add(ocapidata.AddCouponCodes("s", "c", codes, nil), ocapidata.DeleteCouponCodes("s", "c", codes, nil)))
	assert.Equal(t, 2, srv.RoundTrips(), "OCAPI promises no order within a request")
	assert.Empty(t, srv.Store.List("sites/s/coupons/c/codes"))
}
