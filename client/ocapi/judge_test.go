package ocapi

import (
	"fmt"
	"net/http"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/client/internal/gen/ocapidataroutes"
	"github.com/onecall/onecall/client/internal/gen/ocapishoproutes"
)

func faultBody(name, more string) string {
	return fmt.Sprintf(`{"_v":"24.5","fault":{"type":%q%s}}`, name, more)
}

func TestWhichFaultsFollowTheCommit(t *testing.T) {
	hook := func(name string) string {
		return faultBody(hookFault, fmt.Sprintf(`,"arguments":{"extensionPoint":%q}`, name))
	}
	for body, want := range map[string]bool{
		hook("dw.ocapi.shop.order.beforePOST"):         false,
		hook("dw.ocapi.shop.order.afterPOST"):          false,
		hook("dw.order.calculate"):                     false,
		hook("dw.ocapi.shop.order.modifyPOSTResponse"): true,
		hook("dw.ocapi.shop.basket.validateBasket"):    true,
		hook("dw.order.payment.authorize"):             true,
		hook(""):                                       true,
		faultBody(hookFault, `,"arguments":{"extensionPoint":{"type":"string","value":"dw.a.beforePUT"}}`): false,
		faultBody(hookFault, `,"arguments":{"extensionPointName":"dw.a.modifyPUTResponse"}`):               true,
		faultBody(hookFault, `,"message":"Failed in 'dw.a.beforePUT'."`):                                   false,
		faultBody(hookFault, `,"message":"Failed in 'dw.a.modifyPUTResponse'."`):                           true,
		faultBody(hookFault, `,"message":"A script failed."`):                                              true,
		faultBody("OuterException", `,"cause":{"type":"HookStatusException","message":"No."}`):             true,
		`<fault><type>HookStatusException</type></fault>`:                                                  true,
		faultBody("MalformedSelectorException", ""):                                                        true,
		faultBody("UnknownPropertyException", ""):                                                          false,
	} {
		assert.Equal(t, want, testWire(t).Classify(http.StatusBadRequest, nil, []byte(body)).MayHaveRun, body)
	}
}

func TestAGatewaysFaultIsNotTheVendors(t *testing.T) {
	assert.NoError(t, testWire(t).Classify(http.StatusNotFound, nil, []byte(`{"fault":{"type":"Status report","message":"Not Found"}}`)).Err)
}

func TestASuccessThatHoldsAFaultIsUnreadable(t *testing.T) {
	reply := "--B\nx-dw-content-id: a\nx-dw-status-code: 200\n\n" + faultBody("ConflictException", "") +
		"\n--B\nx-dw-content-id: b\nx-dw-status-code: 200\n\n" + `{"id":"fault"}` + "\n--B--"
	answers, err := testWire(t).Decode(&driver.Request{}, &driver.Reply{Body: []byte(reply)})
	require.NoError(t, err)
	assert.Equal(t, []int{0, 200}, []int{answers[0].Status, answers[1].Status})
}

func TestInspect(t *testing.T) {
	plain, list := &driver.Item{Path: "/products/a"}, &driver.Item{Path: "/products/%28a%2Cb%29"}
	doubt, parts := driver.Finding{MayHaveRun: true}, "--B\nx-dw-content-id: a\nx-dw-status-code: 204\n--B\nx-dw-content-id: b"
	for body, want := range map[string]driver.Finding{
		"<html>":                         {},
		"--B\nx-dw-content-id: a\n--B--": {},
		faultBody(InvalidRequestBodyException, ""):     {},
		faultBody(ResourcePathNotAllowedException, ""): {Blamed: list},
		parts:      {Answers: []driver.Answer{{ID: "a", Status: http.StatusNoContent}}},
		parts[:44]: doubt,
	} {
		reply := &driver.Reply{Status: http.StatusBadRequest, Body: []byte(body)}
		assert.Equal(t, want, testWire(t).Inspect(driver.Chunk{Items: []*driver.Item{plain, list}}, reply), body)
	}
	assert.Nil(t, listOfIDs([]*driver.Item{list, list}))
}

func TestOnlyTheBatchsOwnFaultsComeBeforeTheWork(t *testing.T) {
	for body, want := range map[string]driver.Refusal{
		faultBody(InvalidRequestBodyException, ""):                                     driver.RefusedUntilHalved,
		faultBody(MissingClientIDException, ""):                                        driver.RefusedForGood,
		faultBody("UnknownPropertyException", ""):                                      driver.NotDocumented,
		faultBody("ResourcePathNotFoundException", ""):                                 driver.NotDocumented,
		faultBody(QuotaExceededException, `,"message":"Too many subrequests."`):        driver.RefusedUntilHalved,
		faultBody(QuotaExceededException, `,"message":"Too many objects in a batch."`): driver.NotDocumented,
		faultBody(QuotaExceededException, ""):                                          driver.NotDocumented,
	} {
		assert.Equal(t, want, testWire(t).Classify(http.StatusBadRequest, nil, []byte(body)).Refusal, body)
	}
}

func TestWhatAWriteChanges(t *testing.T) {
	w := testWire(t)
	w.cfg.MethodOverride = true
	for _, test := range []struct{ method, path, param, value, resource, runsAs string }{
		{"POST", "baskets/b/items", "", "", "baskets/b/items", ""},
		{"PUT", "products/p", "", "", "products/p", "PUT"},
		{"POST", "products/p", "method", "delete", "products/p", "DELETE"},
		{"POST", "sites/s/coupons/c/multiple_codes", "delete", "true", "sites/s/coupons/c/multiple_codes", "PATCH"},
		{"POST", "sites/s/cartridges", "", "", "sites/s/cartridges", "PUT"},
		{"PUT", "baskets/b/billing_address", "use_as_shipping", "true", "baskets/b", "PUT"},
		{"PUT", "baskets/b/agent", "", "", "baskets/b", "PUT"},
	} {
		it := &driver.Item{Method: test.method, Path: test.path, Query: driver.Query{driver.NewParam(test.param, test.value)}}
		require.NoError(t, w.Prepare(it))
		assert.Equal(t, [2]string{w.cfg.API.name + "/" + test.resource, test.runsAs}, [2]string{it.Resource, it.RunsAs}, test.path)
	}
}

// A path given by hand is taken for a search only if the specs call it a read.
func TestSearchesAgreeWithTheSpecs(t *testing.T) {
	for _, r := range slices.Concat(ocapishoproutes.API.Routes, ocapidataroutes.API.Routes) {
		if r.Method == http.MethodPost {
			at := location{resource: r.Fill(slices.Repeat([]string{"a_search"}, len(r.IDNames())))[1:]}
			assert.Equal(t, r.Paging != nil, isSearch(at), r.Name)
		}
	}
}
