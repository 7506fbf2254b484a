package oro_test

import (
	"errors"
	"fmt"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/oro"
	"github.com/onecall/onecall/client/oro/orotest"
)

// trio has records 1 and 2 reach included item 1, the latter through item 0.
func trio(b *oro.Builder) *oro.Builder {
	return b.Create(account("0")).Create(account("1", "deep")).Create(account("2", "near")).
		Include(contact("near", "deep")).Include(contact("deep"))
}

func TestOutcomesOfAnOperation(t *testing.T) {
	for name, tt := range map[string]struct {
		status, summary string
		errors          []string
		want            string
		other           int
	}{
		"all written":                 {"success", counts(3, 0), nil, "SSS", 0},
		"counts in quotes":            {"success", `{"writeCount":"3","errorCount":"0","new":[]}`, nil, "SSS", 0},
		"no errorCount":               {"success", `{"writeCount":2}`, []string{"400/data/1"}, "SRS", 0},
		"all refused":                 {"success", counts(0, 3), []string{"400/data/2", "404/data/0", "403/data/1/meta"}, "RRR", 0},
		"two errors, one record":      {"success", counts(2, 2), []string{"400/data/0/attributes/a", "400/data/0/attributes/b"}, "RSS", 0},
		"a near item":                 {"success", counts(2, 1), []string{"400/included/0"}, "SSR", 0},
		"a deep item":                 {"success", counts(1, 1), []string{"400/included/1/attributes/a"}, "SRR", 0},
		"a 500 that adds up":          {"success", counts(2, 1), []string{"500/data/0"}, "USS", 0},
		"a 500 that does not":         {"success", counts(1, 1), []string{"500/data/0"}, "UUU", 0},
		"too few writes":              {"success", counts(1, 1), []string{"400/data/0"}, "RUU", 0},
		"too many writes":             {"success", counts(3, 1), []string{"400/data/0"}, "UUU", 0},
		"errors missing":              {"success", counts(2, 2), []string{"400/data/0"}, "RUU", 0},
		"errors not counted":          {"success", counts(2, 0), []string{"400/data/0"}, "RSS", 0},
		"no summary":                  {"success", "null", []string{"400/data/0"}, "RUU", 0},
		"PHP's empty summary":         {"success", "[]", nil, "UUU", 0},
		"no writeCount":               {"success", `{"errorCount":0}`, nil, "UUU", 0},
		"a null writeCount":           {"failed", `{"writeCount":null}`, nil, "UUU", 0},
		"a wordy writeCount":          {"failed", `{"writeCount":"many"}`, nil, "UUU", 0},
		"creates without writes":      {"failed", `{"writeCount":0,"createCount":2}`, nil, "UUU", 0},
		"a record out of range":       {"success", counts(3, 1), []string{"400/data/3"}, "SSS", 1},
		"an item out of range":        {"success", counts(3, 1), []string{"400/included/2"}, "SSS", 1},
		"a negative index":            {"success", counts(3, 1), []string{"400/data/-1"}, "SSS", 1},
		"a huge index":                {"success", counts(3, 1), []string{"400/data/99999999999999999999"}, "SSS", 1},
		"errors of no record":         {"success", counts(3, 2), []string{"400/included", "400"}, "SSS", 2},
		"the same, beside a refusal":  {"success", counts(2, 2), []string{"400", "400/data/1"}, "SRS", 1},
		"an orphan's, added late":     {"success", counts(3, 0), []string{"400/included/2"}, "SSS", 1},
		"an orphan's 500":             {"success", counts(3, 1), []string{"500/included/2"}, "SSS", 1},
		"a 500 of no record":          {"success", counts(2, 2), []string{"500", "400/data/1"}, "URU", 1},
		"indexes from 1":              {"success", counts(2, 1), []string{"400/data/3"}, "UUU", 1},
		"no write, errors missing":    {"failed", counts(0, 1), nil, "UUU", 0},
		"a 500 and a loss":            {"success", counts(2, 1), []string{"500"}, "UUU", 1},
		"stopped by an item":          {"success", counts(0, 1), []string{"400/included/0"}, "NNR", 0},
		"failed, with included items": {"failed", counts(0, 1), []string{"500"}, "UUU", 1},
		"a 500, and no write":         {"success", counts(0, 1), []string{"500/data/0"}, "UUU", 0},
		"an item's 500":               {"success", counts(2, 1), []string{"500/included/0"}, "SSU", 0},
		"a 500 beside a 400":          {"success", counts(2, 2), []string{"400/data/0", "500/data/0"}, "USS", 0},
		"cancelled, with no write":    {"cancelled", counts(0, 0), nil, "UUU", 0},
		"throttled":                   {"success", counts(2, 1), []string{"429/data/0"}, "NSS", 0},
		"failed half-way":             {"failed", counts(1, 1), []string{"400/data/0"}, "RUU", 0},
		"failed with all counted":     {"failed", counts(3, 0), nil, "UUU", 0},
		"failed without a summary":    {"failed", "null", nil, "UUU", 0},
		"cancelled":                   {"cancelled", "null", []string{"400/data/0", "500/data/1"}, "RUU", 0},
	} {
		t.Run(name, func(t *testing.T) {
			c := finished(operation(tt.status, tt.summary), page(tt.errors...)).client(t, hasty)
			results, err := trio(c.Batch()).Send(t.Context())
			assert.Equal(t, tt.want, outcomes(results))
			assert.Len(t, oro.Errors(err), len(tt.errors), "no error is lost")
			if tt.want == "SSS" && tt.other == 0 {
				assert.NoError(t, err)
				return
			}
			failed, ok := errors.AsType[*batch.Error](err)
			require.True(t, ok)
			assert.Len(t, failed.Other, tt.other)
			assert.Len(t, failed.Items, 3-strings.Count(tt.want, "S"))
		})
	}
}

func TestARepeatedErrorDoesNotStandForAMissingOne(t *testing.T) {
	const refusal = `{"id":"7-1-2","attributes":{"status":400,"source":{"pointer":"/data/1"}}}`
	c := finished(operation("success", counts(0, 2)), `{"data":[`+refusal+","+refusal+"]}").client(t, hasty)
	results, _ := trio(c.Batch()).Send(t.Context())
	assert.Equal(t, "URU", outcomes(results))
}

func TestErrorsNameTheirField(t *testing.T) {
	c := finished(operation("success", counts(0, 5)), "\ufeff"+`{"jsonapi":{},"links":[],"data":[
		{"id":"7-1-1","attributes":{"status":"400","code":17,"title":"t","detail":"d","source":{"pointer":"/data/0/attributes/emails/0/a~1b"}}},
		{"id":2,"attributes":{"status":403,"title":"t","source":{"pointer":"/data/0/relationships/owner/data/id"}}},
		{"attributes":{"status":409,"title":"t","source":{"pointer":"/data/0","propertyPath":"names.default"}}},
		{"attributes":{"status":404,"title":"t","source":[]}},
		{"attributes":{"status":400,"title":"t","source":{"parameter":"page"}}}]}`).client(t, hasty)
	results, err := accounts(c.Batch(), 1).Send(t.Context())

	var got []string
	for _, e := range oro.Errors(err) {
		got = append(got, fmt.Sprintf("%d %s %s|%v", e.Status, e.ID, e.Code, e))
	}
	assert.Equal(t, []string{"400 7-1-1 17|emails.0.a/b: t: d", "403 2 |owner: t", "409  |names.default: t", "404  |t", "400  |page: t"}, got)
	for _, kind := range []error{batch.ErrInvalid, batch.ErrForbidden, batch.ErrConflict} {
		assert.ErrorIs(t, results[0].Err, kind)
	}
	assert.NotErrorIs(t, err, batch.ErrNotFound, "that 404 is not a record's")
}

func TestErrorPaging(t *testing.T) {
	for _, version := range []string{"5.0", "7.0"} {
		t.Run("every page on "+version, func(t *testing.T) {
			b := dial(t, start(t, orotest.WithVersion(version)), oro.Config{}).Batch()
			for range 1000 {
				b.Create(refused(400, account("bad")))
			}
			results, _ := accounts(b, 1).Send(t.Context())
			assert.Equal(t, strings.Repeat("R", 1000)+"S", outcomes(results))
		})
	}
	one, two := page("400/data/0"), page("400/data/1")
	linked := strings.Replace(one, "{", `{"links":{"next":"http://oro.invalid/next"},`, 1)
	for name, tt := range map[string]struct {
		summary string
		pages   []string
		want    string
		pending bool
	}{
		"a page size of the server's": {counts(1, 2), []string{one, two}, "RRS", false},
		"a link, and no count":        {`{"writeCount":1}`, []string{linked, two}, "RRS", false},
		"the page number ignored":     {counts(1, 2), []string{one, one, one}, "RUU", false},
		"a proxy's page":              {counts(1, 2), []string{one, "<html>Busy</html>"}, "RUU", true},
		"null for a list":             {counts(3, 0), []string{`{"data":null}`}, "SSS", false},
		"null for a list that is due": {counts(2, 1), []string{`{"data":null}`}, "UUU", false},
		"no list":                     {counts(3, 0), []string{"{}"}, "UUU", true},
	} {
		t.Run(name, func(t *testing.T) {
			results, err := accounts(finished(operation("success", tt.summary), tt.pages...).client(t, hasty).Batch(), 3).Send(t.Context())
			assert.Equal(t, tt.want, outcomes(results))
			_, pending := errors.AsType[*oro.PendingError](err)
			assert.Equal(t, tt.pending, pending)
		})
	}
	t.Run("pages without end", func(t *testing.T) {
		n := 0
		c := replies(func(r *http.Request) (int, string) {
			if n++; strings.HasSuffix(r.URL.Path, "errors") {
				return 200, page(fmt.Sprint("400/meta/", n))
			}
			return 200, operation("success", counts(1, 1<<30))
		}).client(t, hasty)
		results, err := accounts(c.Batch(), 1).Send(t.Context())
		assert.Equal(t, "U", outcomes(results))
		assert.ErrorIs(t, err, batch.ErrTooLarge)
	})
}

func TestALongChainOfFailedItemsLosesNoError(t *testing.T) {
	const n = 60
	b := dial(t, start(t), oro.Config{}).Batch().Create(account("head", "c0")).Create(account("tail", fmt.Sprint("c", n-1))).Create(account("free"))
	for i := range n {
		b.Include(refused(400, contact(fmt.Sprint("c", i), fmt.Sprint("c", i+1))))
	}
	results, err := b.Send(t.Context())
	assert.Equal(t, "RRS", outcomes(results))
	assert.Len(t, oro.Errors(results[0].Err), n)
	assert.Len(t, oro.Errors(results[1].Err), 1)
	assert.Len(t, oro.Errors(err), n)
}

func TestATangleOfFailedItemsKeepsOutcomesAndErrors(t *testing.T) {
	const n, failed = 1000, 900 // record i reaches the items from i on
	errs := make([]string, failed)
	for m := range errs {
		errs[m] = fmt.Sprint("400/included/", m)
	}
	c := finished(operation("success", counts(n-failed, failed)), page(errs...)).client(t, hasty)
	results, err := chain(c.Batch(), n).Send(t.Context())
	assert.Equal(t, strings.Repeat("R", failed)+strings.Repeat("S", n-failed), outcomes(results))
	assert.Len(t, oro.Errors(err), failed)
	carried := 0
	for i, r := range results[:failed] {
		own := oro.Errors(r.Err)
		carried += len(own)
		assert.Equal(t, fmt.Sprint("c", i), own[0].Included.ID)
		assert.GreaterOrEqual(t, len(own), min(16, failed-i))
	}
	assert.Less(t, carried, failed*failed/8, "the work is bounded")
}

func TestOperation(t *testing.T) {
	c := replies(func(r *http.Request) (int, string) {
		if !strings.HasSuffix(r.URL.Path, "/7") {
			return 404, ""
		}
		return 200, `{"data":{"type":"asyncoperations","id":7,"attributes":{"status":"failed","progress":40,"entityType":"leads",
			"createdAt":"2026-01-02T03:04:05Z","updatedAt":"2026-01-02T03:04:09Z","elapsedTime":4,
			"summary":{"aggregateTime":1500,"readCount":6,"writeCount":5,"errorCount":1,"createCount":3,"updateCount":2}},
			"relationships":{"owner":{"data":{"type":"users","id":"8"}},"organization":{"data":{"type":"organizations","id":9}},"errors":{"links":{}}}}}`
	}).client(t, hasty)
	op, err := c.Operation(t.Context(), "7")
	require.NoError(t, err)
	created := time.Date(2026, 1, 2, 3, 4, 5, 0, time.UTC)
	assert.EqualExportedValues(t, &oro.Operation{
		ID: "7", Status: oro.StatusFailed, Progress: 0.4, EntityType: "leads", ElapsedTime: 4 * time.Second, OwnerID: "8", OrganizationID: "9",
		Summary: &oro.Summary{AggregateTime: 1500 * time.Millisecond, ReadCount: 6, WriteCount: 5, ErrorCount: 1, CreateCount: 3, UpdateCount: 2},
	}, op)
	assert.Equal(t, []time.Time{created, created.Add(op.ElapsedTime)}, []time.Time{op.CreatedAt, op.UpdatedAt})
	_, err = c.Operation(t.Context(), "8")
	assert.NotErrorIs(t, err, batch.ErrNotFound, "a bare 404 may be that of a wrong URL")
	_, err = dial(t, start(t), oro.Config{}).Operation(t.Context(), "8")
	assert.ErrorIs(t, err, batch.ErrNotFound)
}
