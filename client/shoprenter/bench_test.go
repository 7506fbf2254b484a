package shoprenter_test

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"net/http"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/client/shoprenter"
)

// BenchmarkLargeBatch reports what building and sending 30 MB allocates, as a
// multiple of that size.
func BenchmarkLargeBatch(b *testing.B) {
	const items, each = 200, 150_000
	file := struct{ Attachment string }{strings.Repeat("A", each)}
	wire := &canned{discard: true, body: jsonReply(slices.Repeat([]string{jsonPart("POST", "204", "[]")}, items)...)}
	c := wire.client(b, shoprenter.Config{})

	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	for b.Loop() {
		batch := c.Batch()
		for range items {
			batch.Post("files", &file, nil)
		}
		_, err := batch.Send(b.Context())
		require.NoError(b, err)
	}
	runtime.ReadMemStats(&after)
	b.ReportMetric(float64(after.TotalAlloc-before.TotalAlloc)/float64(b.N*items*each), "x-size")
}

// BenchmarkFullBatch writes 200 bodies of about 4.5 KB and reads as many back,
// with the client and by hand. No connection is made.
func BenchmarkFullBatch(b *testing.B) {
	type description struct{ Href, Name, Description string }
	type product struct {
		SKU, Price   string
		Descriptions []description
	}
	const items = 200
	sample := product{"A-1", "19.9000", slices.Repeat([]description{{legacy + "/productDescriptions/YQ==", "Mug", strings.Repeat("text ", 30)}}, 18)}
	encoded, err := json.Marshal(sample)
	require.NoError(b, err)
	wire := &canned{discard: true, body: jsonReply(slices.Repeat([]string{jsonPart("PUT", `"200"`, string(encoded))}, items)...)}

	b.Run("client", func(b *testing.B) {
		c := wire.client(b, shoprenter.Config{})
		for b.Loop() {
			got, batch := make([]product, items), c.Batch()
			for i := range got {
				batch.Put("productExtend/YQ==", &sample, &got[i])
			}
			_, err := batch.Send(b.Context())
			require.NoError(b, err)
		}
	})
	b.Run("by hand", func(b *testing.B) {
		type request struct {
			Method, URI string
			Data        *product
		}
		for b.Loop() {
			requests := slices.Repeat([]request{{"PUT", api2 + "/productExtend/YQ==", &sample}}, items)
			body, err := json.Marshal(fields{"data": fields{"requests": requests}})
			require.NoError(b, err)
			resp, err := (&http.Client{Transport: wire}).Post(api2+"/batch", "application/json", bytes.NewReader(body))
			require.NoError(b, err)
			text, err := io.ReadAll(resp.Body)
			require.NoError(b, errors.Join(err, resp.Body.Close()))
			var reply struct {
				Requests struct {
					Request []struct {
						Response struct{ Body json.RawMessage }
					}
				}
			}
			require.NoError(b, json.Unmarshal(text, &reply))
			got := make([]product, items)
			for i, r := range reply.Requests.Request {
				require.NoError(b, json.Unmarshal(r.Response.Body, &got[i]))
			}
		}
	})
}
