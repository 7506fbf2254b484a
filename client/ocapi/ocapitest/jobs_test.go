package ocapitest_test

import (
	"encoding/json"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/client/ocapi/ocapitest"
	"github.com/onecall/onecall/gen/ocapidata"
	"github.com/onecall/onecall/scalar"
)

func TestAJobTakesItsTime(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		srv := serve(t, nil, fake.WithoutNetwork(), ocapitest.WithJobDuration(time.Minute))
		c, err := ocapi.New(ocapi.Config{URL: srv.URL, API: ocapi.Data(), Auth: auth.Token(srv.Credentials.Token)}, batch.WithHTTPClient(srv.Client()))
		require.NoError(t, err)
		start := func(job string) (ocapidata.JobExecution, error) {
			return batch.Do(t.Context(), c, ocapidata.CreateJobExecution(job, ocapidata.JobExecutionRequest{}, nil))
		}
		run, err := start("import")
		require.NoError(t, err)
		look := ocapidata.GetJobExecution("import", run.GetID(), nil)

		time.Sleep(59 * time.Second)
		run, err = batch.Do(t.Context(), c, look)
		require.NoError(t, err)
		assert.Equal(t, ocapidata.ExecutionStatusRunning, run.GetExecutionStatus())
		assert.Nil(t, run.ExitStatus)
		_, err = start("import")
		require.ErrorContains(t, err, "JobAlreadyRunningException")
		_, err = batch.Do(t.Context(), c, ocapidata.DeleteJobExecution("import", run.GetID(), nil))
		require.ErrorContains(t, err, "JobExecutionNotFinishedException")
		other, err := start("export")
		require.NoError(t, err)
		require.NoError(t, srv.Store.Set("jobs/export/executions/"+other.GetID(), map[string]string{"execution_status": "aborted"}))

		time.Sleep(time.Hour)
		run, err = batch.Do(t.Context(), c, look)
		require.NoError(t, err)
		assert.Equal(t, ocapidata.ExecutionStatusFinished, run.GetExecutionStatus())
		assert.Equal(t, "OK", run.GetExitStatus().GetCode())
		assert.Equal(t, time.Minute, run.GetEndTime().Sub(run.GetStartTime()))
		other, err = batch.Do(t.Context(), c, ocapidata.GetJobExecution("export", other.GetID(), nil))
		require.NoError(t, err)
		assert.Equal(t, ocapidata.ExecutionStatusAborted, other.GetExecutionStatus())
		_, err = start("import")
		assert.NoError(t, err)
	})
}

func TestParentsMustExist(t *testing.T) {
	seeds := map[string]string{"inventory_lists/main": `{}`, "catalogs/seeded/categories/hats": `{}`, "orders/7": `{}`}
	c := connect(t, serve(t, seeds, ocapitest.WithValidation(), ocapitest.WithSites("Main")), ocapi.Data(), nil)
	stock := func(list string) batch.Request {
		return ocapidata.ReplaceInventoryRecord(list, "p", ocapidata.InventoryRecordInput{}, nil)
	}
	paid := ocapidata.PaymentStatusChange{Status: new(ocapidata.PaymentStatusPaid)}
	for _, tc := range []struct {
		request batch.Request
		fault   string
	}{
		{stock("mian"), "InventoryListNotFoundException"},
		{stock("main"), ""},
		{ocapidata.DeleteInventoryList("main", nil), ""},
		{stock("main"), "InventoryListNotFoundException"},
		{ocapidata.ListCategories("seeded", nil), ""},
		{ocapidata.ListCategories("other", nil), "CatalogNotFoundException"},
		{ocapidata.ListCategoryLinks("seeded", "caps", nil), "CategoryNotFoundException"},
		{ocapidata.CreateJobExecution("none", ocapidata.JobExecutionRequest{}, nil), "JobNotFoundException"},
		{ocapidata.UpdateOrderPaymentStatus("Main", "7", paid, nil), ""},
		{ocapidata.UpdateOrderPaymentStatus("Main", "8", paid, nil), "OrderNotFoundException"},
		{ocapidata.UpdateOrderPaymentStatus("Other", "7", paid, nil), "SiteNotFoundException"},
	} {
		_, err := c.Batch().Add(tc.request).Send(t.Context())
		if tc.fault == "" {
			require.NoError(t, err)
			continue
		}
		require.ErrorIs(t, err, batch.ErrNotFound)
		require.ErrorContains(t, err, tc.fault)
	}
}

func TestAChangedCopyLeavesTheStockAlone(t *testing.T) {
	const at = "inventory_lists/main/product_inventory_records/p"
	srv := serve(t, map[string]string{at: `{"allocation":{"amount":5,"reset_date":"2024-03-01T00:00:00.000Z"}}`})
	c := connect(t, srv, ocapi.Data(), nil)
	record, err := batch.Do(t.Context(), c, ocapidata.GetInventoryRecord("main", "p", nil))
	require.NoError(t, err)
	change := record.ToInput()
	change.PerpetualFlag = new(true)

	_, err = batch.Do(t.Context(), c, ocapidata.ReplaceInventoryRecord("main", "p", change, nil))
	require.ErrorIs(t, err, batch.ErrInvalid)
	require.ErrorContains(t, err, "lacks allocation")

	record, err = batch.Do(t.Context(), c, ocapidata.UpdateInventoryRecord("main", "p", change, nil))
	require.NoError(t, err)
	assert.NotContains(t, string(srv.Applied()[len(srv.Applied())-1].Body), "allocation")
	assert.Equal(t, "5", record.GetAllocation().GetAmount().String())

	change = record.ToInput()
	change.Allocation = &ocapidata.AllocationInput{Amount: new(scalar.MustDecimal("9"))}
	_, err = batch.Do(t.Context(), c, ocapidata.ReplaceInventoryRecord("main", "p", change, nil))
	assert.NoError(t, err)
}

func TestACopyWithoutItsStateCannotClearTheStock(t *testing.T) {
	srv := serve(t, map[string]string{
		"inventory_lists/main/product_inventory_records/counted": `{"allocation":{"amount":5},"shelf":"B2"}`,
		"inventory_lists/main/product_inventory_records/endless": `{"perpetual_flag":true}`,
	})
	c := connect(t, srv, ocapi.Data(), nil)
	queuedCopy := func(id string) (queued ocapidata.InventoryRecordInput) {
		record, err := batch.Do(t.Context(), c, ocapidata.GetInventoryRecord("main", id, nil))
		require.NoError(t, err)
		change := record.ToInput()
		change.ResourceState = nil
		saved, err := json.Marshal(change)
		require.NoError(t, err)
		require.NoError(t, json.Unmarshal(saved, &queued))
		require.Equal(t, change, queued)
		return queued
	}

	change := queuedCopy("counted")
	_, err := batch.Do(t.Context(), c, ocapidata.ReplaceInventoryRecord("main", "counted", change, nil))
	require.ErrorContains(t, err, "lacks allocation")

	change.Null = []string{"Allocation"}
	_, err = batch.Do(t.Context(), c, ocapidata.ReplaceInventoryRecord("main", "counted", change, nil))
	require.NoError(t, err)
	sent := string(srv.Applied()[len(srv.Applied())-1].Body)
	assert.Contains(t, sent, `"shelf":"B2"`)
	assert.NotContains(t, sent, "_onecall")

	_, err = batch.Do(t.Context(), c, ocapidata.ReplaceInventoryRecord("main", "endless", queuedCopy("endless"), nil))
	assert.NoError(t, err, "it has no stock to lose")
}
