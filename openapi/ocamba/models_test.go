package ocamba_test

import (
	"bytes"
	"encoding/json"
	"path"
	"reflect"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	api "github.com/onecall/onecall/gen/ocambaapi"
	"github.com/onecall/onecall/internal/test/samples"
)

func TestModelsKeepEveryField(t *testing.T) {
	const owned = `"id":"5","company_id":"6","create_time":"2024-01-02 03:04:05","update_time":"2024-02-03 04:05:06"`
	samples.Check[api.MemberPage](t, []byte(`{"total":"1","items":[{`+owned+`,"name":"Ada","email":"ada@example.com","image":"i","status":"on-leave",
		"preferences":{"general":{"currency":"HUF","date_format":"Y","first_week_day":"sun","theme":"dark","time_format":"12","timezone":-3,
		"number_format":{"decimal_separator":".","thousand_separator":" "}},"security":{"ip_restrictions":["192.0.2.1"],"country_restrictions":[["HU"]]}}}]}`))
	samples.Check[api.Invite](t, []byte(`{`+owned+`,"invitee":"a@example.com","message":"m","access":{"1":"2"},"inviter_id":"3","name":"a",
		"status":"expired","invite_time":"2024-01-02 03:04:06"}`))
	samples.Check[api.Account](t, []byte(`{`+owned+`,"name":"n","status":"daily-limit","configured_status":"active","creator_id":"1","image":"i",
		"is_default":1,"feeds":{"postbacks":"p"},"contacts":[{"id":"c","type":"sip","value":"v"}]}`))
	samples.Check[api.Limit](t, []byte(`{`+owned+`,"account_id":"1","type":"budget","item":"expense","period":"lifetime","value":9007199254740993}`))
	samples.Check[api.Invoice](t, []byte(`{`+owned+`,"app_id":"1","invoice_number":"N-1","status":"paid","currency_code":"EUR","pdf":"u",
		"price":10.10,"tax":2.02,"amount":12.12,"sent":2,"due_date":"2024-03-01","payment_time":"2024-02-28 23:59:59",
		"items":[{"name":"n","quantity":1.5,"unit_price":8,"price":12,"discount_rate":15.83,"discount":1.9,"tax_rate":20,"tax":2.02,"amount":12.12}]}`))
	samples.Check[api.PersonalAPIKey](t, []byte(`{`+owned+`,"name":"n","description":"d","member_id":"1","issuer_id":"2","status":"pending",
		"secret":"s","start_time":"2025-01-01 00:00:00","end_time":"2026-01-01 00:00:00"}`))
}

func TestBillingAndAppModelsKeepEveryField(t *testing.T) {
	const (
		dated = `"id":"5","create_time":"2024-01-02 03:04:05","update_time":"2024-02-03 04:05:06"`
		app   = dated + `,"name":"n","title":"t","type":"spa","description":"d","logo":"l"`
	)
	for _, plan := range []string{`"{\"features\":[]}"`, `{"features":["a"]}`} {
		samples.Check[api.App](t, []byte(`{`+app+`,"plan":`+plan+`}`))
	}
	assert.True(t, reflect.TypeFor[api.App]().Comparable())
	samples.Check[api.StoreApp](t, []byte(`{`+app+`,"status":"trial","is_published":1,"installed_version":"1","published_version":"2",
		"rc_version":"3","plan":{"a":1},"trial":{"b":2}}`))
	samples.Check[api.PricingPlan](t, []byte(`{"plan":"p","app_id":"1","type":"deal","name":"P","base":"b",
		"components":{"features":[{"name":"f"}],"contact_us":[{"name":"c"}],"plan_info":[1]}}`))
	samples.Check[api.Company](t, []byte(`{`+dated+`,"name":"n","short_name":"s","address":"a","domain":"d","email":"e","website":"w","logo":"l",
		"ownver_id":"1","billing":{"email":"e","address":{"street":"s","city":"c","postal_code":"1","country":"HU"}},"preferences":{"general":{"theme":"t"}}}`))
	samples.Check[api.Order](t, []byte(`{`+dated+`,"company_id":"6","app_id":"1","details":"d","amount":1.10,"currency_code":"EUR","start_time":"2024-01-01 00:00:00"}`))
	samples.Check[api.Transaction](t, []byte(`{`+dated+`,"company_id":"6","invoice_numbers":["N-1"],"payment_provider":"p","amount":1.10,"currency_code":"EUR"}`))
	samples.Check[api.Usage](t, []byte(`{"id":"1","company_id":"6","app_id":"1","items":[{"name":"n","description":"d","unit":1000}],"price":1,"amount":1.2,
		"currency_code":"EUR","limit_status":"0","usage_percent":0.5,"start_time":"2024-01-01T00:00:00Z","end_time":"2024-01-31T00:00:00Z"}`))
	samples.Check[api.RateLimit](t, []byte(`{`+dated+`,"app_id":"1","description":"d","metadata":{"default":{"second":1,"minute":2,"hour":3,"day":4,"parallel":5}}}`))
	samples.Check[api.AutomationInput](t, []byte(`{"name":"n","description":"d","status":"active","event":{"id":"1","integration_id":"2"},"actions":[
		{"id":"3","integration_id":"2","data":{"body":{"a":"b"}},"filters":[{"key":"k","match":"in:1,2","filters":[{"key":"l"}]}],"actions":[{"id":"4"}]}]}`))
	samples.Check[api.Integration](t, []byte(`{`+dated+`,"name":"n","description":"d","homepage":"h","version":"1","audience":"public",
		"events":[{`+dated+`,"integration_id":"5","name":"n","item":"i","description":"d","operation":{"output_params":[{"key":"k","type":"string"}]}}],
		"actions":[{"id":"2","engine":"api","operation":{"input_params":{"k":{"key":"K","type":"string","description":"d","required":true}}}}]}`))
}

func TestUnreadableValueNamesItsField(t *testing.T) {
	srv, c := start(t)
	require.NoError(t, srv.Store.Set("members/1", map[string]string{"create_time": "yesterday"}))
	_, err := batch.Do(t.Context(), c, api.GetMember("1", nil))
	var decode *batch.DecodeError
	require.ErrorAs(t, err, &decode)
	assert.Equal(t, "create_time", decode.Field)
}

type check func(t testing.TB, sample []byte, undocumented ...string)

// resource picks a model by the sample's name and, for a response, by whether it is wrapped.
func resource[Model, Input, Page any](name string, sample []byte) check {
	var members map[string]json.RawMessage
	_ = json.Unmarshal(sample, &members) // the check reports a sample that is no object
	switch {
	case strings.Contains(name, "request"):
		return samples.Check[Input]
	case members["items"] != nil && members["id"] == nil:
		return samples.Check[Page]
	}
	return samples.Check[Model]
}

func checkFor(name string, sample []byte) check {
	has := func(pattern string) bool { return regexp.MustCompile(pattern).MatchString(name) }
	switch {
	case has(`error`):
		return samples.Check[api.ErrorDocument]
	case has(`batch.*response`):
		return samples.Check[api.BatchResponse]
	case has(`batch`) && bytes.HasPrefix(bytes.TrimSpace(sample), []byte("[")):
		return samples.Check[[]api.BatchRequestPart]
	case has(`batch`):
		return samples.Check[api.BatchRequest]
	case has(`rate.?limit`):
		return resource[api.RateLimit, api.RateLimit, api.RateLimitPage](name, sample)
	case has(`order`):
		return resource[api.Order, api.Order, api.OrderPage](name, sample)
	case has(`limit`):
		return resource[api.Limit, api.LimitInput, api.LimitPage](name, sample)
	case has(`contact`):
		return resource[api.Contact, api.ContactInput, api.ContactPage](name, sample)
	case has(`role`):
		return resource[api.Role, api.RoleInput, api.RolePage](name, sample)
	case has(`app.*member`):
		return resource[api.Member, api.AppMembersInput, api.MemberPage](name, sample)
	case has(`member`):
		return resource[api.Member, api.MemberInput, api.MemberPage](name, sample)
	case has(`account`):
		return resource[api.Account, api.AccountInput, api.AccountPage](name, sample)
	case has(`invite`):
		return resource[api.Invite, api.InviteInput, api.InvitePage](name, sample)
	case has(`invoice`):
		return resource[api.Invoice, api.Invoice, api.InvoicePage](name, sample)
	case has(`key`):
		return resource[api.PersonalAPIKey, api.PersonalAPIKeyInput, api.PersonalAPIKeyPage](name, sample)
	case has(`app`):
		return resource[api.App, api.App, api.AppPage](name, sample)
	}
	return nil
}

func TestSamples(t *testing.T) {
	for _, file := range samples.Glob(t, "ocamba/*.json") {
		t.Run(path.Base(file), func(t *testing.T) {
			sample := samples.Read(t, file)
			check := checkFor(path.Base(file), sample)
			require.NotNil(t, check, "the sample has no model")
			check(t, sample)
		})
	}
}
