package primatime_test

import (
	"encoding/json"
	"fmt"
	"strconv"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/primatime/primatimetest"
	api "github.com/onecall/onecall/gen/primatimeapi"
	q "github.com/onecall/onecall/query/primatimequery"
	"github.com/onecall/onecall/scalar"
)

const hour = int64(time.Hour / time.Millisecond)

func seed(t *testing.T, srv *primatimetest.Server, docs map[string]string) {
	for path, doc := range docs {
		require.NoError(t, srv.Store.Set(path, json.RawMessage(doc)))
	}
}

// withRecords has an hour on 31 January 2024, two on 1 February and three on 29
// February. The first is billed.
func withRecords(t *testing.T) *batch.Client {
	srv, c := connect(t)
	for i, day := range []int{31, 32, 60} {
		id := strconv.Itoa(i)
		require.NoError(t, srv.Store.Set("time/timerecords/"+id, api.TimeRecord{
			ID: &id, User: &api.User{ID: new([]string{"ann", "bob", "bob"}[i])}, Start: new(time.Date(2024, 1, day, 23, 0, 0, 0, time.UTC)),
			Duration: new(int64(i+1) * hour), Price: new(scalar.MustDecimal(id + "0")), Billable: new(i > 0), Billed: new(i == 0),
		}))
	}
	return c
}

func TestSummaries(t *testing.T) {
	c := withRecords(t)
	var got []string
	for _, group := range do(t, c, api.GetTimeRecordSummary(&api.GetTimeRecordSummaryParams{
		Summary: q.Summarize(q.Count(), q.Sum("price"), q.Max("duration")).By("user/id"), Filter: q.NotNull(q.Field("start")),
	})) {
		for _, figure := range group.Summaries {
			got = append(got, fmt.Sprint(group.GetKey(), " ", figure.GetName(), " ", figure.GetValue()))
		}
	}
	assert.Equal(t, []string{
		"ann count() 1", "ann sum(price) 0.0", "ann max(duration) 3600000", "bob count() 2", "bob sum(price) 30.0", "bob max(duration) 10800000",
	}, got)
	_, err := batch.Do(t.Context(), c, api.GetTimeRecordSummary(nil))
	assert.ErrorIs(t, err, batch.ErrInvalid)
	assert.Len(t, do(t, c, api.ListUnbilledTimeRecords(nil)), 2)
	assert.Empty(t, do(t, c, api.ListUserUnbilledTimeRecords("ann", nil)))
}

func TestReports(t *testing.T) {
	c := withRecords(t)
	month, february := new(api.ReportRangeMonth), new(scalar.DateOf(time.Date(2024, 2, 14, 0, 0, 0, 0, time.UTC)))

	bob := do(t, c, api.GetTimeTotals(&api.GetTimeTotalsParams{GroupBy: new("user/id")}))["bob"]
	assert.Equal(t, []any{int64(2), 5 * hour, "30", "6"}, []any{bob.GetCount(), bob.GetBillableTime(), bob.GetMoney().String(), bob.GetAveragePricePerHour().String()})
	january := do(t, c, api.GetSingleTimeTotals(&api.GetSingleTimeTotalsParams{Range: month, RangeFrom: february, Offset: new(-1)}))
	assert.Equal(t, hour, january.GetTime())
	assert.Len(t, do(t, c, api.GetGroupedTimeTotals(&api.GetGroupedTimeTotalsParams{Range: month, RangeFrom: february, GroupBy: new("user/id")})), 1)

	var times []int64
	for _, totals := range do(t, c, api.GetTrendedTimeTotals(&api.GetTrendedTimeTotalsParams{Range: month, RangeFrom: february, Depth: new(1)})) {
		times = append(times, totals.GetTime()/hour)
	}
	for _, slice := range do(t, c, api.GetTimeSlices(&api.GetTimeSlicesParams{Range: month, RangeFrom: february, SliceBy: new(api.SliceLengthWeek)})) {
		times = append(times, slice.GetTime()/hour)
	}
	assert.Equal(t, []int64{5, 1, 2, 0, 0, 0, 3}, times, "two months, then five weeks")
	assert.Len(t, do(t, c, api.GetTimeSlices(nil)), 30, "days from the first record to the last")
}

func TestPricing(t *testing.T) {
	srv, c := connect(t)
	seed(t, srv, map[string]string{
		"billing/pricelists/time/all":     `{"id":"all","price":10}`,
		"billing/pricelists/time/user":    `{"id":"user","price":20,"user":{"id":"u"},"workType":{"id":"w"}}`,
		"billing/pricelists/time/project": `{"id":"project","price":30,"project":{"id":"p"}}`,
	})
	record := api.TimeRecordInput{User: scalar.RefTo("u"), WorkType: scalar.RefTo("w"), Duration: new(hour / 2), Billable: new(true)}
	assert.Equal(t, "10.00", do(t, c, api.CalculateTimeRecordPrice(record, nil)).String())
	record.Project = scalar.RefTo("p")
	stored := do(t, c, api.CreateTimeRecord(record, &api.CreateTimeRecordParams{CalculatePrice: new(true)}))
	assert.Equal(t, "15.00", stored.GetPrice().String())
	assert.Equal(t, new("project"), do(t, c, api.FindProjectTimePriceList("p", nil)).ID)
	assert.Equal(t, 1, do(t, c, api.CountUserTimePriceLists("u", nil)))
}

func ids[P ~[]M, M any](t *testing.T, c *batch.Client, op batch.Op[P]) (found []string) {
	for _, m := range do(t, c, op) {
		found = append(found, any(&m).(interface{ GetID() string }).GetID())
	}
	return found
}

func TestViewsAndInnerLists(t *testing.T) {
	srv, c := connect(t)
	seed(t, srv, map[string]string{
		"users/u": `{"id":"u","email":"` + srv.Credentials.User + `"}`, "users/v": `{"id":"v"}`,
		"roles/r": `{"id":"r"}`, "roles/s": `{"id":"s"}`, "userroles/1": `{"user":{"id":"v"},"role":{"id":"r"}}`,
		"rolecompetencies/1": `{"role":{"id":"r"},"competency":"PRICES_VIEW"}`,
		"departments/d":      `{"id":"d"}`, "departments/e": `{"id":"e"}`, "departmentmembers/1": `{"user":{"id":"u"},"department":{"id":"e"}}`,
		"time/projects/p": `{"id":"p","owner":{"id":"v"},"client":{"id":"c"}}`, "time/projects/p/members/1": `{"user":{"id":"u"}}`,
		"time/projects/q":  `{"id":"q","owner":{"id":"u"}}`,
		"time/worktypes/w": `{"id":"w"}`, "time/worktypes/x": `{"id":"x"}`, "time/projects/q/worktypelinks/1": `{"workType":{"id":"x"}}`,
		"time/impulses/i": `{"id":"i","mode":"STOPWATCH","start":"/Date(0)/"}`, "time/impulses/j": `{"id":"j"}`,
		"billing/bills/b": `{"id":"b"}`, "billing/bills/a": `{"id":"a"}`, "billing/bills/b/items/l": `{"id":"l"}`,
		"relations/1": `{"id":"1","inboundId":"t","outboundId":"l"}`, "relations/2": `{"id":"2"}`,
		"licenses/1": `{"product":"TIME","usersCount":1}`, "accesses/1": `{"id":"1","product":"TIME"}`,
	})
	seed(t, srv, map[string]string{"accesses/2": `{"id":"2","product":"TIME"}`})
	for i, tt := range []struct{ got, want []string }{
		{ids(t, c, api.ListRolesOfUser("v", nil)), []string{"r"}},
		{ids(t, c, api.ListUsersOfRole("r", nil)), []string{"v"}},
		{ids(t, c, api.ListMemberDepartments(nil)), []string{"e"}},
		{ids(t, c, api.ListUserProjects("u", nil)), []string{"p", "q"}},
		{ids(t, c, api.ListUserOwnProjects("v", nil)), []string{"p"}},
		{ids(t, c, api.ListClientMemberProjects("c", nil)), []string{"p"}},
		{ids(t, c, api.ListClientOwnProjects("c", nil)), nil},
		{ids(t, c, api.ListLinkedWorkTypes(nil)), []string{"x"}},
		{ids(t, c, api.ListStopwatchImpulses(nil)), []string{"i"}},
		{ids(t, c, api.ListBillItemBills("l", nil)), []string{"b"}},
		{ids(t, c, api.ListBillRelations("b", nil)), []string{"1"}},
		{ids(t, c, api.ListTimeRecordInboundRelations("t", nil)), []string{"1"}},
		{ids(t, c, api.ListBillItemInboundRelations("b", "l", nil)), nil},
		{ids(t, c, api.ListExceededAccesses(nil)), []string{"2"}},
	} {
		assert.ElementsMatch(t, tt.want, tt.got, "case %d", i)
	}
	assert.JSONEq(t, `["PRICES_VIEW"]`, string(do(t, c, api.GetCompetenciesOfUser("v", nil))))

	do(t, c, api.StopImpulse("i", nil))
	assert.NotNil(t, do(t, c, api.GetImpulse("i", nil)).Stop)
	do(t, c, api.SetUserEmail("v", &api.SetUserEmailParams{Email: "v@example.com"}))
	assert.Equal(t, new("v@example.com"), do(t, c, api.GetUser("v", nil)).Email)
	do(t, c, api.SetNextBillNumberPart(&api.SetNextBillNumberPartParams{Arguments: map[string]string{"number": "41"}}))
	assert.Equal(t, new("41"), do(t, c, api.CreateBill(api.BillInput{}, nil)).DocNumber)
	assert.Equal(t, "42", do(t, c, api.GetNextBillNumber(nil)))
}

func TestStorage(t *testing.T) {
	srv, c := connect(t)
	other := batch.Query("token", srv.TokenFor("other@example.com"))
	do(t, c, api.SetStorageText("g", "a/b", "mine", nil))
	do(t, c, api.SetPublicStorageText("g", "k", "a;b", &api.SetPublicStorageTextParams{ContentType: new("text/csv")}))
	assert.Equal(t, "mine", do(t, c, api.GetStorageText("g", "a/b", nil)))
	assert.Equal(t, "a;b", do(t, c, api.GetPublicStorageText("g", "k", nil).With(other)))
	assert.Len(t, do(t, c, api.ListStorageItems("g", nil)), 2)
	shared := do(t, c, api.ListStorageItems("g", nil).With(other))
	require.Len(t, shared, 1)
	assert.Equal(t, []any{"k", true, "text/csv"}, []any{shared[0].GetItemKey(), shared[0].GetPublicScope(), shared[0].GetContentType()})
}
