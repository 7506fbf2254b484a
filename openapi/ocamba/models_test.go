package ocamba_test

import (
	"bytes"
	"encoding/json"
	"path"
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
	case has(`rate.?limit|order`):
		return nil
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
			if check == nil {
				t.Skip("the resource has no model")
			}
			check(t, sample)
		})
	}
}
