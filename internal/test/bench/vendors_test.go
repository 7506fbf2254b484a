package bench_test

import (
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/ocamba"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/client/primatime"
	"github.com/onecall/onecall/client/shoprenter"
	"github.com/onecall/onecall/gen/ocambaapi"
	"github.com/onecall/onecall/gen/ocapishop"
	"github.com/onecall/onecall/gen/primatimeapi"
	"github.com/onecall/onecall/gen/shoprenterapi"
)

type vendor struct {
	name       string
	items      int // in a full batch
	collection string
	document   string
	// plain and model make an empty destination.
	plain, model func() any
	// reply answers n items of one method, each with the document.
	reply   func(n int, method, document string) (contentType, body string)
	connect func(url string, opts ...batch.ClientOption) (*batch.Client, error)
	byHand  byHand
}

func fresh[T any]() any { return new(T) }

func join(n int, separator string, part func(i int) string) string {
	parts := make([]string, n)
	for i := range parts {
		parts[i] = part(i)
	}
	return strings.Join(parts, separator)
}

var (
	token = auth.Token("bench-token")

	ocapiVendor = vendor{
		"ocapi", 50, "products", ocapiDocument, fresh[ocapiProduct], fresh[ocapishop.Product],
		func(n int, _, document string) (string, string) {
			return "multipart/mixed; boundary=b0undary", join(n, "", func(i int) string {
				return "--b0undary\nx-dw-content-id: " + id(i) + "\nx-dw-status-code: 200\n\n" + document + "\n"
			}) + "--b0undary--\n"
		},
		func(url string, opts ...batch.ClientOption) (*batch.Client, error) {
			return ocapi.New(ocapi.Config{URL: url, API: ocapi.Shop("Site"), Auth: token}, opts...)
		},
		peer.ocapi,
	}
	shoprenterVendor = vendor{
		"shoprenter", 200, "productExtend", shoprenterDocument, fresh[shoprenterProduct], fresh[shoprenterapi.ProductExtend],
		func(n int, method, document string) (string, string) {
			return "application/json", `{"requests":{"request":[` + join(n, ",", func(i int) string {
				return fmt.Sprintf(`{"method":%q,"uri":"%sproductExtend/%d","response":{"header":{"statusCode":"200"},"body":%s}}`, method, shop, i, document)
			}) + `]}}`
		},
		func(url string, opts ...batch.ClientOption) (*batch.Client, error) {
			return shoprenter.New(shoprenter.Config{URL: url, Auth: token}, opts...)
		},
		peer.shoprenter,
	}
	ocambaVendor = vendor{
		"ocamba", 50, "invoices", ocambaDocument, fresh[ocambaInvoice], fresh[ocambaapi.Invoice],
		func(n int, _, document string) (string, string) {
			return "application/json", fmt.Sprintf(`{"total_counter":%[1]d,"success_counter":%[1]d,"parts":[%s]}`, n,
				join(n, ",", func(int) string { return `{"code":200,"body":` + document + `}` }))
		},
		func(url string, opts ...batch.ClientOption) (*batch.Client, error) {
			return ocamba.New(ocamba.Config{URL: url, Auth: token}, opts...)
		},
		peer.ocamba,
	}
	primatimeVendor = vendor{
		"primatime", 100, "billing/bills", primatimeDocument, fresh[primatimeBill], fresh[primatimeapi.Bill],
		func(n int, _, document string) (string, string) {
			quoted, _ := json.Marshal(document)
			return "application/json", "[" + join(n, ",", func(i int) string {
				return fmt.Sprintf(`{"id":%q,"code":200,"body":%s}`, id(i), quoted)
			}) + "]"
		},
		func(url string, opts ...batch.ClientOption) (*batch.Client, error) {
			return primatime.New(primatime.Config{URL: url, Auth: token}, opts...)
		},
		peer.primatime,
	}
	vendors = []vendor{
		ocapiVendor, ocapiVendor.as("ocapi-typed", withTypes),
		shoprenterVendor, shoprenterVendor.as("shoprenter-escaped", asPHP),
		ocambaVendor, primatimeVendor,
	}
)

// as returns the vendor with its replies spelled in another way.
func (v vendor) as(name string, respell *strings.Replacer) vendor {
	reply := v.reply
	v.name, v.reply = name, func(n int, method, document string) (string, string) {
		return reply(n, method, respell.Replace(document))
	}
	return v
}

var (
	// OCAPI names the type of every object. Models keep that, and plain structs skip it.
	withTypes = strings.NewReplacer(`{"id":"trail`, `{"_v":"24.5","_type":"product","id":"trail`,
		`{"link"`, `{"_type":"image","link"`, `{"product_id"`, `{"_type":"variant","product_id"`)
	// PHP escapes slashes, and letters that are not ASCII.
	asPHP = strings.NewReplacer("/", `\/`, "é", `\u00e9`, "ő", `\u0151`)
)

// canned is a loopback server that gives every request the same reply.
type canned struct {
	url        string
	roundTrips atomic.Int64
	received   atomic.Int64
}

func serve(tb testing.TB, latency time.Duration, contentType, reply string) *canned {
	s, body := &canned{}, []byte(reply)
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		n, _ := io.Copy(io.Discard, r.Body)
		s.roundTrips.Add(1)
		s.received.Add(n)
		time.Sleep(latency)
		w.Header().Set("Content-Type", contentType)
		w.Header().Set("Content-Length", strconv.Itoa(len(body)))
		_, _ = w.Write(body)
	}))
	tb.Cleanup(server.Close)
	s.url = server.URL
	return s
}

// start returns an unpaced client of a server that answers n items.
func (v vendor) start(tb testing.TB, latency time.Duration, n int, method, document string) (*canned, *batch.Client) {
	contentType, reply := v.reply(n, method, document)
	s := serve(tb, latency, contentType, reply)
	c, err := v.connect(s.url, batch.WithLimiter(nil))
	require.NoError(tb, err)
	return s, c
}
