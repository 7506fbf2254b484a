package oro_test

import (
	"encoding/json"
	"errors"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/oro"
	"github.com/onecall/onecall/client/oro/orotest"
	"github.com/onecall/onecall/gen/oroapi"
)

func TestSyncAnswers(t *testing.T) {
	const (
		created  = `{"type":"accounts","id":"10","meta":{"dataId":"onecall-record-0"}}`
		updated  = `{"type":"accounts","id":"5","meta":{"dataId":"5"}}`
		upserted = `{"type":"accounts","id":"11","meta":[],"attributes":{"name":"\u006bey"}}`
		bare     = `{"type":"accounts","id":12}`
	)
	data := func(list string) string { return `{"data":[` + list + `]}` }
	refusal := func(status, pointer string) string {
		return `{"errors":[{"status":"` + status + `","title":"no","source":{"pointer":"` + pointer + `"}}]}`
	}
	for name, tt := range map[string]struct {
		status     int
		body, want string
		ids        [3]string
		kind       error
	}{
		"in order":              {200, data(created + "," + updated + "," + upserted), "SSS", [3]string{"10", "5", "11"}, nil},
		"shuffled":              {200, data(upserted + "," + created + "," + updated), "SSS", [3]string{"10", "5", "11"}, nil},
		"by position":           {200, data(bare + `,{"type":"accounts","id":"5"},{"type":"accounts","id":"13"}`), "SSS", [3]string{"12", "5", "13"}, nil},
		"one entity twice":      {200, data(created + `,{"type":"accounts","id":"5","attributes":{"name":"key"}}`), "SSS", [3]string{"10", "5", "5"}, nil},
		"position contradicted": {200, data(upserted + "," + updated + "," + bare), "USS", [3]string{"", "5", "11"}, batch.ErrProtocol},
		"one missing":           {200, data(updated + "," + bare), "USU", [3]string{1: "5"}, batch.ErrProtocol},
		"one repeated":          {200, data(created + "," + created + "," + upserted), "UUS", [3]string{2: "11"}, batch.ErrProtocol},
		"an odd element":        {200, data(`7,` + updated + `,null`), "USU", [3]string{1: "5"}, batch.ErrProtocol},
		"another type":          {200, data(`{"type":"leads","id":"1"},` + updated + "," + upserted), "USS", [3]string{"", "5", "11"}, batch.ErrProtocol},
		"empty":                 {200, data(""), "UUU", [3]string{}, batch.ErrProtocol},
		"no data":               {200, `{}`, "UUU", [3]string{}, batch.ErrProtocol},
		"a record refused":      {404, refusal("404", "/data/1"), "NRN", [3]string{}, batch.ErrRolledBack},
		"an item refused":       {400, refusal("400", "/included/0/attributes/name"), "RNN", [3]string{}, batch.ErrInvalid},
		"a record's 429":        {429, refusal("429", "/data/2"), "NNN", [3]string{}, batch.ErrRateLimited},
		"a record's 401":        {401, refusal("401", "/data/2"), "NNR", [3]string{}, batch.ErrUnauthorized},
		"out of range":          {400, refusal("400", "/data/9"), "NNN", [3]string{}, batch.ErrRolledBack},
		"the read's 400":        {400, refusal("400", ""), "UUU", [3]string{}, nil},
		"the read's 404":        {404, refusal("404", ""), "UUU", [3]string{}, nil},
		"the read's 405":        {405, refusal("405", ""), "UUU", [3]string{}, nil},
		"a status rewritten":    {403, refusal("500", ""), "UUU", [3]string{}, nil},
		"a gateway's errors":    {403, `{"errors":[{"code":1020,"message":"Blocked"}]}`, "UUU", [3]string{}, nil},
		"no access":             {403, refusal("403", ""), "NNN", [3]string{}, batch.ErrForbidden},
		"the server's limit":    {400, `{"errors":[{"detail":"The data limit for the synchronous operation exceeded."}]}`, "NNN", [3]string{}, batch.ErrTooLarge},
		"a record's 500":        {500, refusal("500", "/data/1"), "UUU", [3]string{}, nil},
		"a 500 beside a 400":    {500, strings.Replace(refusal("500", "/data/1"), "[", `[{"status":"400","source":{"pointer":"/data/2"}},`, 1), "NRR", [3]string{}, batch.ErrRolledBack},
		"a 408":                 {408, refusal("400", "/data/1"), "UUU", [3]string{}, nil},
		"a gateway's timeout":   {504, "<html>Timeout</html>", "UUU", [3]string{}, nil},
		"a firewall's page":     {403, "<html>Blocked</html>", "UUU", [3]string{}, batch.ErrForbidden},
		"the web server's 413":  {413, "<html>Too large</html>", "NNN", [3]string{}, batch.ErrTooLarge},
	} {
		t.Run(name, func(t *testing.T) {
			requests := 0
			c := replies(func(*http.Request) (int, string) { requests++; return tt.status, tt.body }).client(t, hasty)
			var got [3]oro.Resource
			results, err := c.Batch(oro.Sync()).
				Create(account("new", "c")).Into(&got[0]).Include(contact("c")).
				Update(resource("accounts", "5", "changed")).Into(&got[1]).
				Upsert(account("key"), "name").Into(&got[2]).
				Send(t.Context())
			assert.Equal(t, tt.want, outcomes(results))
			assert.Equal(t, tt.ids, [3]string{got[0].ID, got[1].ID, got[2].ID})
			assert.Equal(t, tt.want == "SSS", err == nil)
			if tt.kind != nil {
				assert.ErrorIs(t, err, tt.kind)
			}
			assert.Equal(t, 1, requests)
		})
	}
}

func TestSyncDestinations(t *testing.T) {
	srv := start(t, orotest.WithUnique("accounts", "name"))
	var typed oroapi.Account
	var item, twin oro.Resource
	var wrong struct {
		Attributes struct{ Name int }
	}
	numbered := contact("c")
	numbered.Attributes["big"] = json.Number("9007199254740993")
	results, err := dial(t, srv, oro.Config{}, batch.WithChunkSize(1)).Batch(oro.Sync()).
		Upsert(account("a", "c"), "name").Into(&typed).Include(numbered).Into(&item).
		Upsert(account("a"), "name").Into(&twin).
		Create(account("b")).Into(&wrong).
		Create(account("c", "d")).Include(contact("d")).Into(&wrong).
		Send(t.Context())

	assert.Equal(t, "SSSS", outcomes(results))
	assert.Len(t, submits(srv), 1)
	assert.Equal(t, []oroapi.ContactID{oroapi.ContactID(item.ID)}, typed.Contacts)
	assert.Equal(t, json.Number("9007199254740993"), item.Attributes["big"])
	assert.Equal(t, string(typed.ID), twin.ID)
	assert.Equal(t, oro.ToMany("contacts", item.ID), twin.Relationships["contacts"])
	assert.ErrorContains(t, err, "2 not decoded")
	undecoded, ok := errors.AsType[*batch.DecodeError](results[2].Err)
	require.True(t, ok)
	assert.Equal(t, "attributes.name", undecoded.Field)
	assert.Contains(t, string(results[2].Body), `"name":"b"`)
	assert.ErrorContains(t, results[3].Err, `included contacts "d"`)
}

func TestSyncFallsBackToPolling(t *testing.T) {
	for name, tt := range map[string]struct {
		version string
		refuse  int
		want    string
		kind    error
	}{
		"written late":  {"6.1", 0, "SS", nil},
		"refused late":  {"6.1", 400, "NR", batch.ErrRolledBack},
		"an old server": {"5.1", 400, "SR", batch.ErrInvalid},
	} {
		t.Run(name, func(t *testing.T) {
			srv := start(t, orotest.WithVersion(tt.version))
			srv.StopConsumer()
			var dst oroapi.Account
			results, err := dial(t, srv, oro.Config{}).Batch(oro.Sync(), oro.OnProgress(func(oro.Progress) { srv.StartConsumer() })).
				Create(account("a")).Into(&dst).Create(refused(tt.refuse, account("b"))).Send(t.Context())
			assert.Equal(t, tt.want, outcomes(results))
			if tt.kind != nil {
				assert.ErrorIs(t, err, tt.kind)
			}
			_, undecoded := errors.AsType[*batch.DecodeError](results[0].Err)
			assert.Equal(t, tt.want[0] == 'S', undecoded, "an empty destination is never a plain success")
			assert.Len(t, submits(srv), 1)
		})
	}
}

func TestASyncOperationThatFailedAndWasDeleted(t *testing.T) {
	for summary, want := range map[string]string{counts(0, 0): "UU", counts(1, 0): "UU", "null": "UU"} {
		c := replies(func(r *http.Request) (int, string) {
			if r.Method == http.MethodPatch {
				return http.StatusAccepted, operation("failed", summary)
			}
			return http.StatusNotFound, ""
		}).client(t, hasty)
		results, err := accounts(c.Batch(oro.Sync()), 2).Send(t.Context())
		assert.Equal(t, want, outcomes(results), summary)
		assert.NotErrorIs(t, err, batch.ErrRolledBack, summary)
	}
}
