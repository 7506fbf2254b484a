package shoprenter_test

import (
	"errors"
	"fmt"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/shoprenter"
	"github.com/onecall/onecall/gen/shoprenterapi"
)

func TestUnknownOuterIDIsNotFound(t *testing.T) {
	for _, body := range []string{`{"error":40007}`, `{"message":"The given OuterId is not exist: a!"}`, `"The given resource id is wrong: a!"`} {
		results, err := answering(t, jsonReply(jsonPart("PUT", "400", body))).Batch().Put("products/a", nil, nil).Send(t.Context())
		assert.ErrorIs(t, err, batch.ErrNotFound, body)
		assert.ErrorIs(t, err, batch.ErrInvalid, body)
		assert.Equal(t, batch.Rejected, results[0].Outcome, body)
	}
	_, err := answering(t, jsonReply(jsonPart("PUT", "400", `{"error":40006}`))).Batch().Put("products/a", nil, nil).Send(t.Context())
	assert.NotErrorIs(t, err, batch.ErrNotFound, "a bad link is not a missing record")
}

func TestPageNotFoundIsAnEmptyList(t *testing.T) {
	const message = "Page not found! The last is -1"
	for _, reply := range []string{
		jsonReply(jsonPart("GET", "400", `{"message":"`+message+`"}`)), jsonReply(jsonPart("GET", "404", `"`+message+`"`)),
		xmlReply(xmlPart("GET", "400", "<message><![CDATA["+message+"]]></message>")),
	} {
		for product, err := range batch.All(t.Context(), answering(t, reply), shoprenterapi.ListProducts(nil)) {
			t.Errorf("got %v, %v from %s", product, err, reply)
		}
	}
	for _, part := range []string{jsonPart("GET", "404", `{"message":"page not found"}`), jsonPart("GET", "500", `{"error":40008}`)} {
		var last error
		for _, err := range batch.All(t.Context(), answering(t, jsonReply(part)), shoprenterapi.ListProducts(nil)) {
			last = err
		}
		assert.Error(t, last, part)
	}
}

func TestALookUpWithNoMatchIsAnEmptyPageByEveryWay(t *testing.T) {
	c := answering(t, jsonReply(jsonPart("GET", "400", `{"error":40008,"message":"Page not found!"}`)))
	lookUp := shoprenterapi.ListProducts(nil).With(batch.Query("sku", "none"))
	for _, via := range []batch.Doer{c, batch.NewCoalescer(c)} {
		page, err := batch.Do(t.Context(), via, lookUp)
		require.NoError(t, err)
		assert.Empty(t, page.Elements())
	}
	for item, err := range batch.Stream(t.Context(), c, slices.Values([]batch.Op[shoprenterapi.ProductPage]{lookUp})) {
		require.NoError(t, err)
		assert.Empty(t, item.Value.Elements())
	}

	_, err := batch.Do(t.Context(), c, lookUp.With(batch.Query("page", "3")))
	assert.ErrorIs(t, err, batch.ErrInvalid, "a later page says nothing of the list")
	_, err = batch.Do(t.Context(), c, shoprenterapi.GetProduct("p", nil))
	assert.Error(t, err, "a record is no list")
}

func TestOnlyAPageShowsThatNothingMatches(t *testing.T) {
	for _, body := range []string{`{"id":"a","email":"a@example.com"}`, `{"message":"Under maintenance"}`, `{"success":0,"message":"failed"}`} {
		c := answering(t, jsonReply(jsonPart("GET", "200", body)))
		_, err := batch.Do(t.Context(), c, shoprenterapi.ListCustomers(nil))
		assert.ErrorIs(t, err, batch.ErrProtocol, body)
		err = nil
		for _, err = range batch.All(t.Context(), c, shoprenterapi.ListCustomers(nil)) {
			require.Error(t, err, body)
		}
		assert.ErrorIs(t, err, batch.ErrProtocol, body)
	}
}

func TestAWrongPathIsNotAMissingRecord(t *testing.T) {
	for _, body := range []string{`{"message":"Resource matching URI \"/product/a\" not found"}`, `{"error":40401,"message":"Resource matching URI \"/x\" not found"}`} {
		_, err := answering(t, jsonReply(jsonPart("GET", "404", body))).Batch().Get("product/a", nil).Send(t.Context())
		assert.ErrorIs(t, err, batch.ErrInvalid, body)
		assert.NotErrorIs(t, err, batch.ErrNotFound, body)
	}
	results, _ := connect(t, start(t), shoprenter.Config{}).Batch().Get("product/a", nil).Get("products/cHJvZHVjdC1wcm9kdWN0X2lkPTk=", nil).Send(t.Context())
	assert.NotErrorIs(t, results[0].Err, batch.ErrNotFound)
	assert.ErrorIs(t, results[1].Err, batch.ErrNotFound)
}

func TestAnErrorUnderASuccessIsInDoubt(t *testing.T) {
	for reply, want := range map[string]batch.Outcome{
		jsonReply(jsonPart("POST", "200", `{"error":40901,"message":"taken"}`)):                     batch.Unknown,
		jsonReply(jsonPart("POST", "200", `{"message":"Resource exists!"}`)):                        batch.Unknown,
		xmlReply(xmlPart("POST", "201", "<error>40005</error>")):                                    batch.Unknown,
		jsonReply(jsonPart("POST", "200", `{"id":"a","error":0,"message":"done"}`)):                 batch.Succeeded,
		jsonReply(jsonPart("POST", "201", `{"id":"a","message":"The given address is my office"}`)): batch.Succeeded,
	} {
		results, _ := answering(t, reply).Batch().Post("products", nil, nil).Send(t.Context())
		assert.Equal(t, want, results[0].Outcome, reply)
	}
}

func TestAGatewayDoesNotPassForTheShop(t *testing.T) {
	for body, own := range map[string]bool{
		`{"message":"no route matched"}`: false, `{"error":404,"message":"Not Found"}`: false, `"not found"`: false,
		`{"error":40401}`: true, `{"message":"Resource matching URI \"/batch\" not found"}`: true,
	} {
		_, err := (&canned{status: 404, body: body}).client(t, shoprenter.Config{}).Batch().Get("products", nil).Send(t.Context())
		require.Error(t, err)
		_, found := errors.AsType[*shoprenter.Error](err)
		assert.Equal(t, own, found, body)
	}
}

func TestAWholeRefusalProvesOnlyWhatComesFirst(t *testing.T) {
	const s, r, n, u = batch.Succeeded, batch.Rejected, batch.NotApplied, batch.Unknown
	parts := jsonReply(jsonPart("POST", "201", `{"id":"a"}`), jsonPart("POST", "400", `{"error":40003}`))
	for name, test := range map[string]struct {
		status int
		body   string
		want   []batch.Outcome
	}{
		"no data":                 {400, `{"message":"Data parameter not found"}`, []batch.Outcome{n, n}},
		"too large":               {400, `{"error":40014}`, []batch.Outcome{n, n}},
		"no permission":           {401, `{"error":40101}`, []batch.Outcome{n, n}},
		"no such endpoint":        {404, `{"error":40401,"message":"no /batch"}`, []batch.Outcome{u, u}},
		"no such endpoint, alone": {404, `{"error":40401}`, []batch.Outcome{n}},
		"a gateway's 403, alone":  {403, `{"message":"Forbidden"}`, []batch.Outcome{u}},
		"a gateway's words":       {403, `{"message":"You have no permission to access this resource"}`, []batch.Outcome{u, u}},
		"a framework's words":     {422, `{"message":"The given data was invalid."}`, []batch.Outcome{u}},
		"an item's text":          {400, `{"error":40016}`, []batch.Outcome{u, u}},
		"an item's conflict":      {409, `{"error":40901}`, []batch.Outcome{u, u}},
		"an item's field":         {400, "<response><error>40003</error></response>", []batch.Outcome{u, u}},
		"an item's path":          {404, `{"message":"Resource matching URI \"/product\" not found"}`, []batch.Outcome{u, u}},
		"an item, alone":          {409, `{"error":40901}`, []batch.Outcome{r}},
		"answers":                 {400, parts, []batch.Outcome{s, r}},
		"answers in XML":          {500, xmlReply(xmlPart("POST", "200", ""), xmlPart("POST", "409", "")), []batch.Outcome{s, r}},
		"answers cut short":       {400, parts[:len(parts)/2+10], []batch.Outcome{u, u}},
		"too few answers":         {400, jsonReply(jsonPart("POST", "400", "{}")), []batch.Outcome{u, u}},
	} {
		b := (&canned{status: test.status, body: test.body}).client(t, shoprenter.Config{}).Batch()
		for range test.want {
			b.Post("products", nil, nil)
		}
		results, _ := b.Send(t.Context())
		for i, want := range test.want {
			assert.Equal(t, want, results[i].Outcome, "%s: %v", name, results[i].Err)
		}
	}
}

func TestAnItemsErrorAsTheWholeReplyIsNotSentAgain(t *testing.T) {
	srv := start(t)
	srv.Inject(fake.Fault{Status: 409, At: fake.AfterRun})
	results, _ := connect(t, srv, shoprenter.Config{}).Batch().Post("orders", nil, nil).Post("orders", nil, nil).Send(t.Context())
	assert.Equal(t, 2, results.Count(batch.Unknown))
	assert.Len(t, srv.Store.List("orders"), 2)
}

// The first write is throttled. Sending it again would undo the second.
func TestARetryDoesNotPassALaterWrite(t *testing.T) {
	file := fields{"type": "image", "filePath": "a.jpg", "attachment": "QQ=="}
	for name, test := range map[string]struct {
		first string
		add   func(*batch.Builder)
		again bool
	}{
		"by id": {"/products/p", func(b *batch.Builder) { b.Post("products/p", nil, nil).Post("productExtend/p", nil, nil) }, false},
		"by SKU": {"/productExtend", func(b *batch.Builder) {
			b.Post("productExtend?sku=A", nil, nil).Post("productExtend?sku=A", nil, nil)
		}, false},
		"an id in the body": {"/orders/o", func(b *batch.Builder) { b.Post("orders/o", nil, nil).Post("orders", fields{"id": "o"}, nil) }, false},
		"a file":            {"/files", func(b *batch.Builder) { b.Delete("files?type=image&filePath=a.jpg").Post("files", file, nil) }, false},
		"a SKU made anew": {"/productExtend", func(b *batch.Builder) {
			b.Delete("productExtend?sku=N").Post("products", fields{"sku": "N"}, nil)
		}, false},
		"another SKU": {"/productExtend", func(b *batch.Builder) { b.Delete("productExtend?sku=A").Delete("productExtend?sku=B") }, true},
	} {
		srv := start(t)
		for id, sku := range map[string]string{"p": "A", "q": "B"} {
			_, err := srv.Add("products/"+id, fields{"sku": sku})
			require.NoError(t, err)
		}
		srv.InjectPart(test.first, fake.PartFault{Status: 429})
		b := connect(t, srv, shoprenter.Config{}).Batch()
		test.add(b)
		results, _ := b.Send(t.Context())
		require.NoError(t, results[1].Err, name)
		assert.Equal(t, test.again, results[0].Outcome == batch.Succeeded, "%s: %v", name, results[0].Err)
	}
}

// largeXML returns replies of about size bytes, in the shapes that cost most.
func largeXML(size int) map[string]string {
	var distinct strings.Builder
	for i := 0; distinct.Len() < size; i++ {
		fmt.Fprintf(&distinct, "<a%x/>", i)
	}
	repeat := func(unit string) string { return strings.Repeat(unit, size/len(unit)) }
	replies := map[string]string{
		"empty elements": repeat("<a/>"), "two names": repeat("<a/><b/>"), "all names differ": distinct.String(),
		"nested": repeat("<a><b><c>1</c></b></a>"), "entities": "<a>" + repeat("&lt;") + "</a>",
		"records": "<items>" + repeat("<item><sku><![CDATA[MUG-1]]></sku><price><![CDATA[9.50]]></price><gtin/></item>") + "</items>",
	}
	for name, body := range replies {
		replies[name] = xmlReply(xmlPart("GET", "200", "<name>x</name>"+body))
	}
	return replies
}

// BenchmarkXMLMemory reports all that Send allocates, as a multiple of the reply.
func BenchmarkXMLMemory(b *testing.B) {
	for name, reply := range largeXML(8 << 20) {
		b.Run(name, func(b *testing.B) {
			c := answering(b, reply)
			var before, after runtime.MemStats
			runtime.ReadMemStats(&before)
			for b.Loop() {
				var got struct{ Name string }
				_, err := c.Batch().Get("products", &got).Send(b.Context())
				require.NoError(b, err)
				require.Equal(b, "x", got.Name)
			}
			runtime.ReadMemStats(&after)
			b.ReportMetric(float64(after.TotalAlloc-before.TotalAlloc)/float64(b.N*len(reply)), "x-reply")
		})
	}
}
