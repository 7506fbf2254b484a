package shoprenter_test

import (
	"errors"
	"fmt"
	"runtime"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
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

func TestAnErrorUnderASuccessIsInDoubt(t *testing.T) {
	for reply, want := range map[string]batch.Outcome{
		jsonReply(jsonPart("POST", "200", `{"error":40901,"message":"taken"}`)):     batch.Unknown,
		jsonReply(jsonPart("POST", "200", `{"message":"Resource exists!"}`)):        batch.Unknown,
		xmlReply(xmlPart("POST", "201", "<error>40005</error>")):                    batch.Unknown,
		jsonReply(jsonPart("POST", "200", `{"id":"a","error":0,"message":"done"}`)): batch.Succeeded,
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
