package oro_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"math/rand/v2"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/drivertest"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/oro"
	"github.com/onecall/onecall/client/oro/orotest"
)

// Oro's batches are not lists of requests, so of the shared suite only the
// property applies: no result may contradict the fake's ledger.
func TestConformance(t *testing.T) {
	t.Run("RandomFaults", func(t *testing.T) {
		var servers []*orotest.Server
		for _, version := range []string{"7.0", "5.0"} {
			servers = append(servers, start(t, orotest.WithVersion(version), orotest.WithChunkSize(3), orotest.WithUnique("accounts", "key"),
				orotest.WithListFilter("accounts", "name")))
		}
		seen := map[batch.Outcome]int{}
		drivertest.Repeat(t, func(rng *rand.Rand) error {
			tr := &trial{dice: dice{rng}, srv: servers[0]}
			if tr.oneIn(5) {
				tr.srv = servers[1]
			}
			defer tr.clean()
			if err := tr.run(t); err != nil {
				return fmt.Errorf("%w\nsync %t, verify %t, faults %+v\n%s", err, tr.sync, tr.verify, tr.faults, strings.Join(describe(tr.results), "\n"))
			}
			for _, r := range tr.results {
				seen[r.Outcome]++
			}
			return nil
		})
		t.Log(seen)
	})
}

type dice struct{ *rand.Rand }

func (d dice) oneIn(n int) bool { return d.IntN(n) == 0 }

func pick[T any](d dice, from ...T) T { return from[d.IntN(len(from))] }

// trial is one random batch. Every record and included item has a name of its own.
type trial struct {
	dice
	srv    *orotest.Server
	sync   bool
	verify bool
	faults []fake.Fault
	calm   bool // nothing goes wrong but the records

	records []oro.Resource
	items   map[string]oro.Resource
	got     []oro.Resource
	results batch.Results
}

func (tr *trial) clean() {
	for _, p := range tr.srv.Applied() {
		tr.srv.Store.Delete(p.Path)
	}
	for _, r := range tr.records {
		tr.srv.Store.Delete("accounts/" + r.ID)
	}
	tr.srv.Reset()
	tr.srv.Tokens.ExpireAll()
}

func (tr *trial) maybeRefused(r oro.Resource) oro.Resource {
	if tr.oneIn(12) {
		return refused(pick(tr.dice, refusals...), r)
	}
	return r
}

func (tr *trial) build(b *oro.Builder) error {
	tr.items, tr.got = map[string]oro.Resource{}, make([]oro.Resource, 1+tr.IntN(9))
	var last string
	for i := range tr.got {
		var links []string
		if !tr.sync && last != "" && i%2 == 1 && tr.oneIn(2) {
			links = append(links, last) // clusters are pairs at most
		}
		last = ""
		for depth := range pick(tr.dice, 0, 0, 1, 3) {
			id := fmt.Sprintf("c%d-%d", i, depth)
			item := tr.maybeRefused(contact(id, links...))
			b.Include(item)
			tr.items[id], links, last = item, []string{id}, id
		}
		r := tr.maybeRefused(account(fmt.Sprint("a", i), links...))
		if !tr.calm && tr.oneIn(10) {
			// Only reading back can tell of a lost chunk, and only included items warn of a crash.
			switch m := pick(tr.dice, orotest.LostAtFlush, orotest.FailsAfterSave, orotest.CrashBeforeCount); {
			case m == orotest.LostAtFlush && !tr.verify, m == orotest.CrashBeforeCount && len(links) == 0:
			default:
				r = befallen(m, r)
			}
		}
		switch tr.IntN(4) {
		case 0:
			r.ID = fmt.Sprint(1_000_000_000 + i)
			if err := tr.srv.Store.Set("accounts/"+r.ID, resource(r.Type, r.ID, "old")); err != nil {
				return err
			}
			b.Update(r)
		case 1:
			r.Attributes["key"] = i
			b.Upsert(r, "key")
		default:
			b.Create(r)
		}
		if tr.records = append(tr.records, r); tr.sync || tr.verify {
			b.Into(&tr.got[i])
		}
	}
	return nil
}

func (tr *trial) newFault() fake.Fault {
	f := fake.Fault{BOM: tr.oneIn(10), Gzip: tr.oneIn(40), Charset: tr.oneIn(10)}
	either := pick(tr.dice, fake.BeforeRun, fake.AfterRun)
	switch tr.IntN(16) {
	case 0:
		f.Refuse = true
	case 1, 2:
		f.Cut, f.At, f.Keep = true, pick(tr.dice, either, either, fake.MidReply, fake.AfterReply), tr.Float64()
	case 3:
		f.Truncate, f.Keep = true, tr.Float64()
	case 4:
		f.Status = pick(tr.dice, 401, 401, 403, 404)
	case 5:
		f.Status, f.RetryAfter = 429, pick(tr.dice, "", "0")
	case 6:
		f.Status, f.At, f.HTML = pick(tr.dice, 500, 502, 503), either, tr.oneIn(2)
	case 7:
		f.Status, f.At, f.HTML = 200, either, true
	case 8:
		f.Stall, f.At = 100*time.Microsecond, either
	case 9: // a proxy hides the work behind a status that proves nothing
		f.At = fake.AfterRun
		f.Status = pick(tr.dice, 301, 302, 400, 401, 403, 404, 405, 409, 421, 422, 499, 520)
		f.Header = http.Header{"Location": {"/errors/"}}
		f.HTML = true
		if f.Status != http.StatusUnauthorized && tr.oneIn(2) {
			f.Body = []byte(pick(tr.dice, "", "no upstream", `{"message":"Forbidden"}`))
		}
	case 10:
		f.At = fake.AfterRun
		f.StreamError = pick(tr.dice, "REFUSED_STREAM", "PROTOCOL_ERROR", "INTERNAL_ERROR")
	}
	return f
}

// garble drops, repeats or shuffles the elements of some lists in replies: pages
// of errors, and the resources of a sync answer.
func (tr *trial) garble(next http.RoundTripper) transport {
	return func(r *http.Request) (*http.Response, error) {
		resp, err := next.RoundTrip(r)
		if err != nil || resp.StatusCode != http.StatusOK || r.Method != http.MethodPatch && !strings.HasSuffix(r.URL.Path, "/errors") || !tr.oneIn(2) {
			return resp, err
		}
		defer resp.Body.Close()
		var doc struct {
			Data     []json.RawMessage `json:"data"`
			Included json.RawMessage   `json:"included"`
		}
		if err := json.NewDecoder(resp.Body).Decode(&doc); err != nil {
			return nil, err
		}
		tr.Shuffle(len(doc.Data), func(i, j int) { doc.Data[i], doc.Data[j] = doc.Data[j], doc.Data[i] })
		if n := len(doc.Data); n > 0 {
			doc.Data = pick(tr.dice, doc.Data, doc.Data[1:], append(doc.Data[:n:n], doc.Data[0]), append(doc.Data[1:n:n], doc.Data[n-1]))
		}
		body, _ := json.Marshal(doc)
		return replies(func(*http.Request) (int, string) { return http.StatusOK, string(body) }).RoundTrip(r)
	}
}

func (tr *trial) run(t *testing.T) error {
	srv := tr.srv
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	defer cancel()
	hc := srv.Client()
	cfg := oro.Config{Auth: oro.ClientCredentials(srv.Credentials.ClientID, srv.Credentials.ClientSecret)}
	tr.sync, tr.verify, tr.calm = tr.oneIn(3), tr.oneIn(3), tr.oneIn(5)
	if !tr.calm {
		for range pick(tr.dice, 0, 1, 2, 4, 8, 12) {
			tr.faults = append(tr.faults, tr.newFault())
		}
		srv.Inject(tr.faults...)
		if slices.ContainsFunc(tr.faults, func(f fake.Fault) bool { return f.Cut && f.At == fake.AfterReply }) {
			defer srv.Client().CloseIdleConnections() // or the next trial could pick up a dying one
		}
		if tr.oneIn(6) {
			pick(tr.dice, srv.FailNext, srv.CancelNext)(tr.IntN(3))
		}
		if tr.oneIn(8) {
			srv.StopConsumer()
			cfg.QueueTimeout = time.Nanosecond
		}
		if tr.oneIn(5) {
			hc.Transport = tr.garble(hc.Transport)
		}
		if tr.oneIn(4) {
			hc.Transport = after(hc.Transport, 2+tr.IntN(6), cancel)
		}
	}
	var mode, verify oro.Option
	if tr.verify {
		verify = oro.Verify("name")
	}
	if tr.sync {
		mode = oro.Sync()
	}
	b := dial(t, srv, cfg, batch.WithHTTPClient(hc), batch.WithChunkSize(pick(tr.dice, 2, 4, 100))).Batch(mode, verify)
	if err := tr.build(b); err != nil {
		return err
	}

	var err error
	tr.results, err = b.Send(ctx)
	srv.Wait()
	srv.Drain()
	if problem := tr.audit(err); problem != nil {
		return problem
	}
	pending, ok := errors.AsType[*oro.PendingError](err)
	if !ok {
		return nil
	}
	sent, before := len(submits(srv)), tr.results
	tr.results, err = dial(t, srv, oro.Config{}).Wait(t.Context(), reload(t, pending.Job))
	for i, r := range tr.results {
		if was := before[i].Outcome; r.Outcome != batch.Unknown && (was == batch.Succeeded) != (r.Outcome == batch.Succeeded) && was != batch.Unknown {
			return fmt.Errorf("record %d was %v before the restart", i, was)
		}
	}
	if len(submits(srv)) != sent {
		return errors.New("resuming submitted something")
	}
	return tr.audit(err)
}

// meets reports whether the fake refuses r, or an item that it reaches, with one
// of the statuses.
func (tr *trial) meets(r oro.Resource, statuses ...int) bool {
	for _, link := range r.Relationships["contacts"].Data {
		if tr.meets(tr.items[link.ID], statuses...) {
			return true
		}
	}
	status, _ := r.Attributes["refuse"].(int)
	return slices.Contains(statuses, status)
}

var refusals = []int{400, 400, 401, 403, 409, 429, 500}

func (tr *trial) doomed(r oro.Resource) bool { return tr.meets(r, refusals...) }

// exact reports whether an outcome is the best that a record can have when only
// records are at fault.
func (tr *trial) exact(r oro.Resource, outcome batch.Outcome) bool {
	switch {
	case !tr.doomed(r):
		return outcome == batch.Succeeded
	case tr.meets(r, 500):
		return outcome == map[bool]batch.Outcome{true: batch.NotApplied, false: batch.Unknown}[tr.verify]
	}
	return outcome == batch.Rejected || outcome == batch.NotApplied && tr.meets(r, 429)
}

func (tr *trial) audit(err error) error {
	written := map[string]string{} // the path, by name
	for _, p := range tr.srv.Applied() {
		var sent struct{ Attributes struct{ Name string } }
		if err := json.Unmarshal(p.Body, &sent); err != nil {
			return err
		}
		if written[sent.Attributes.Name] != "" {
			return fmt.Errorf("%s was written twice", sent.Attributes.Name)
		}
		written[sent.Attributes.Name] = p.Path
	}
	if len(tr.results) != len(tr.records) {
		return fmt.Errorf("%d results for %d records", len(tr.results), len(tr.records))
	}
	for i, r := range tr.results {
		path, doomed := written[fmt.Sprint("a", i)], tr.doomed(tr.records[i])
		item, _ := errors.AsType[*batch.ItemError](r.Err)
		for problem, found := range map[string]bool{
			"has another's index":                r.Index != i,
			"succeeded, but was not written":     r.Outcome == batch.Succeeded && path == "",
			"was written, but is said not to":    path != "" && (r.Outcome == batch.Rejected || r.Outcome == batch.NotApplied),
			"was rejected for another's fault":   r.Outcome == batch.Rejected && !doomed,
			"failed without an error":            r.Outcome != batch.Succeeded && (item == nil || err == nil),
			"has an error of another outcome":    item != nil && (item.Outcome != r.Outcome || item.Index != i),
			"got another's resource":             tr.got[i].ID != "" && "/accounts/"+tr.got[i].ID != path,
			"has another's id":                   oro.StoredID(r) != "" && "/accounts/"+oro.StoredID(r) != path,
			"was verified, but has no id":        tr.verify && r.Outcome == batch.Succeeded && oro.StoredID(r) == "",
			"has no exact result, with no fault": tr.calm && !tr.sync && !tr.exact(tr.records[i], r.Outcome),
		} {
			if found {
				return fmt.Errorf("record %d %s", i, problem)
			}
		}
	}
	return nil
}
