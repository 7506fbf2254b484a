package oro_test

import (
	"bytes"
	"encoding/json"
	"errors"
	"net/http"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/oro"
	"github.com/onecall/onecall/internal/test/samples"
)

// recording is one scenario that was run against a real server.
type recording struct {
	name      string
	Exchanges []exchange
}

type exchange struct {
	Method, Path            string
	Request, Reply          json.RawMessage
	RequestHeaders, Headers map[string]string
	Status                  int
}

func recordings(t *testing.T) (all []recording) {
	for _, file := range samples.GlobRecordings(t, "oro/*.json") {
		r := recording{name: strings.TrimSuffix(filepath.Base(file), ".json")}
		require.NoError(t, json.Unmarshal(samples.ReadRecording(t, file), &r), file)
		all = append(all, r)
	}
	return all
}

// wireResource is a resource object of a request or a reply.
type wireResource struct {
	Type, ID string
	Meta     struct {
		Update bool
		Upsert json.RawMessage
	}
	Attributes, Relationships map[string]json.RawMessage
}

// submit returns the index of the scenario's first batch that was not turned away for its
// token, or -1.
func (r recording) submit() int {
	return slices.IndexFunc(r.Exchanges, func(x exchange) bool { return x.Method == http.MethodPatch && x.Status != http.StatusUnauthorized })
}

// replay is a server that gives the recorded replies to a request's method and path, one
// after another. It repeats the last.
func (r recording) replay() transport {
	next := map[string]int{}
	return func(req *http.Request) (*http.Response, error) {
		asked := req.Method + " " + strings.TrimPrefix(req.URL.RequestURI(), "/api")
		answer := exchange{Status: http.StatusNotImplemented}
		if req.URL.Query().Get("page[number]") == "2" {
			answer = exchange{Status: http.StatusOK, Reply: []byte(`{"data":[]}`)} // the released client did not ask for these
		}
		for i := next[asked]; i < len(r.Exchanges); i++ {
			if x := r.Exchanges[i]; x.Method+" "+strings.TrimPrefix(x.Path, "/admin/api") == asked {
				answer = x
				next[asked] = i
				if slices.ContainsFunc(r.Exchanges[i+1:], func(later exchange) bool { return later.Method == x.Method && later.Path == x.Path }) {
					next[asked]++
				}
				break
			}
		}
		body := string(answer.Reply)
		if body == "null" || json.Unmarshal(answer.Reply, &body) == nil && body == "null" {
			body = ""
		}
		resp, err := replies(func(*http.Request) (int, string) { return answer.Status, body }).RoundTrip(req)
		for name, value := range answer.Headers {
			resp.Header.Set(name, value)
		}
		return resp, err
	}
}

// rebuild adds the records and items of a recorded request to a batch.
func rebuild(t *testing.T, b *oro.Builder, request json.RawMessage) {
	var doc struct{ Data, Included []json.RawMessage }
	require.NoError(t, json.Unmarshal(request, &doc))
	add := func(text json.RawMessage, create, update func(oro.Record) *oro.Builder, upsert func(oro.Record, ...string) *oro.Builder) {
		var wire wireResource
		var r oro.Resource
		require.NoError(t, errors.Join(json.Unmarshal(text, &wire), json.Unmarshal(text, &r)))
		var fields []string
		_ = json.Unmarshal(wire.Meta.Upsert, &fields) // true leaves it empty
		switch {
		case wire.Meta.Update:
			update(r)
		case wire.Meta.Upsert != nil:
			upsert(r, fields...)
		default:
			create(r)
		}
	}
	for _, text := range doc.Data {
		add(text, b.Create, b.Update, b.Upsert)
	}
	for _, text := range doc.Included {
		add(text, b.Include, b.IncludeUpdate, b.IncludeUpsert)
	}
}

// held says how many times each scenario's database held each record's write: one digit
// for each record, or one for all. It is model-labelled from each databaseState.
var held = map[string]string{
	"attribute-price": "1", "availability-roundtrip": "1", "bysku-old-server": "0",
	"chunks-mixed":             digitsExcept(230, '1', '0', 5, 120, 150, 210, 222, 225),
	"consumer-killed-plain":    strings.Repeat("1", 100) + strings.Repeat("2", 100) + strings.Repeat("1", 100),
	"consumer-killed-prices":   "1",
	"consumer-killed-products": "1", "contact-full": "1", "create": "101", "customer-full": "1",
	"customeruser-dup-in-batch": "1", "customeruser-full": "1", "doc-first-example": "1", "email-full": "1",
	"email-lost-at-flush": "0", "email-lost-at-flush-verify": "0", "email-lost-chunk": "0", "email-lost-sync": "0",
	"errors-of-each-kind": "000000010001", "gen-price": "1", "gen-product": "1", "included-bad-link": "001", "included-bad": "001",
	"included-shared": "1", "includeupdate-missing": "01", "int-overflow-at-flush": "1011", "lead-sync-overflow": "0",
	"limited-ROLE_USER-account": "0", "limited-ROLE_USER-account-sync": "0", "limited-ROLE_USER-product": "0", "limited-ROLE_USER-stock": "0",
	"maintenance": "0", "mistyped-label": "0", "nul-byte": "1", "opportunity-plain": "1", "order-dup-identifier": "0101", "order-full": "1",
	"order-sync": "1", "order-upsert": "1", "price-bad": "00001", "price-create": "1", "price-duplicate-existing": "01",
	"price-duplicate-in-batch": "1011", "price-sync": "1", "price-sync-dup": "0", "price-sync-one-bad": "0", "price-sync-overflow": "0",
	"price-sync-verify": "1", "price-update": "1", "price-upsert": "0", "price-verify": "1", "pricelist-plain": "1",
	"product-create": "1", "product-create-sync": "1", "product-create-verify": "1", "product-duplicate-sku": "0101",
	"product-kit-brand-note": "1", "product-no-name": "0", "product-note-attachment": "1", "product-rename": "1",
	"product-rename-includeupdate": "1", "product-rich": "1", "product-rich-sync": "1", "product-rich-sync-file": "1", "product-sync-dup": "0",
	"product-upsert-full-again": "0", "product-upsert-sku": "0", "product-upsert-sku-org": "0", "rejected-update-leak": "01",
	"stock-create": "0", "stock-fraction": "1", "stock-overflow": "01", "stock-sync": "1", "stock-update": "1", "stock-upsert": "0",
	"sync-bad": "0", "sync-included-bad": "0", "sync-limit-101-0": "0", "sync-limit-51-51": "0", "sync-missing": "0", "sync-ok": "1",
	"sync-one-bad": "0", "translation": "0", "unknown-included-type": "10", "verify-big-id": "10", "verify-contact-email": "1",
	"verify-lead-email": "1", "verify-name": "1", "verify-odd-keys": "1", "verify-trimmed-noop": "1", "verify-zero-key": "1",
	"visibility-customer": "1", "visibility-group": "1",
	// These types take no batch, or do not exist.
	"includeonly-as-record": "0", "no-batch-type": "0", "unknown-type": "0", "unknown-type-sync": "0",
}

func digitsExcept(n int, usual, other byte, at ...int) string {
	digits := bytes.Repeat([]byte{usual}, n)
	for _, i := range at {
		digits[i] = other
	}
	return string(digits)
}

// misreported holds the scenarios in which Oro's replies contradict its database, so that
// only reading back can tell. They are the limits that the README names.
var misreported = []string{
	"email-lost-at-flush", "email-lost-at-flush-verify", "email-lost-chunk", "email-lost-sync",
	"consumer-killed-plain", "consumer-killed-prices", "consumer-killed-products",
}

// inDoubt holds those in which the replies cannot settle some record.
var inDoubt = []string{
	"chunks-mixed", "int-overflow-at-flush", "price-bad", // a record's 500 can follow its commit
	"lead-sync-overflow", "price-sync-dup", "price-sync-overflow", "product-sync-dup", // failed, with no error
	"price-sync", "price-sync-verify", "product-rich-sync-file", // the read after the commit failed
}

// verified holds the option of the scenarios whose reads were recorded too.
var verified = map[string]oro.Option{
	"contact-full": oro.Verify("firstName"), "customeruser-full": oro.Verify("email"), "email-lost-at-flush-verify": oro.Verify("id"),
	"order-full": oro.Verify("identifier"), "product-rich": oro.Verify("sku"), "product-rename": oro.Verify("id"),
	"product-rename-includeupdate": oro.Verify("id"), "stock-update": oro.Verify("id"), "stock-fraction": oro.Verify("id"),
	"verify-big-id": oro.Verify("id"), "verify-trimmed-noop": oro.Verify("id"), "verify-name": oro.Verify("name"), "verify-odd-keys": oro.Verify("name"),
	"price-verify": oro.Verify("product", oro.Filter("priceList", 1)), "price-sync-verify": oro.Verify("product", oro.Filter("priceList", 1)),
}

func TestOutcomesAgreeWithARealDatabase(t *testing.T) {
	var scenarios, records int
	for _, r := range recordings(t) {
		truth := held[r.name]
		if truth == "" {
			continue
		}
		scenarios++
		// check returns whether some outcome is false, and whether some is Unknown.
		check := func(verify oro.Option) (wrong, unknown bool, err error) {
			submit := r.Exchanges[r.submit()]
			var mode oro.Option
			if submit.RequestHeaders["X-Mode"] == "sync" {
				mode = oro.Sync()
			}
			cfg := oro.Config{PollInterval: time.Nanosecond, MaxSyncRecords: 200, MaxSyncIncluded: 200}
			b := replies(nil).client(t, cfg, batch.WithHTTPClient(&http.Client{Transport: r.replay()})).Batch(mode, verify)
			rebuild(t, b, submit.Request)
			results, err := b.Send(t.Context())
			require.Contains(t, []int{1, len(results)}, len(truth), r.name)
			for i, result := range results {
				records++
				switch times := truth[i%len(truth)]; result.Outcome {
				case batch.Unknown:
					unknown = true
				case batch.Succeeded:
					wrong = wrong || times != '1'
				default:
					wrong = wrong || times != '0'
				}
			}
			return wrong, unknown, err
		}
		wrong, unknown, err := check(nil)
		assert.Equal(t, slices.Contains(misreported, r.name), wrong, "%s: %v", r.name, err)
		assert.Equal(t, slices.Contains(inDoubt, r.name), unknown, "%s: %v", r.name, err)
		if verify := verified[r.name]; verify != nil {
			wrong, unknown, err = check(verify)
			assert.False(t, wrong || unknown, "%s, verified: %v", r.name, err)
		}
	}
	assert.Len(t, held, scenarios)
	t.Logf("%d scenarios, %d of them verified too, and %d outcomes", scenarios, len(verified), records)
}
