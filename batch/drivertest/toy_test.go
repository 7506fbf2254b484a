package drivertest_test

import (
	"encoding/json"
	"net/http"
	"strconv"
	"strings"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/batch/drivertest"
	"github.com/onecall/onecall/batch/fake"
)

// toy is a vendor with whatever abilities its harness states. It is here to
// test the suite, so its driver and its fake may share their types. Its token
// travels in the query, where it is easiest to leak.
type toy struct {
	can  drivertest.Harness
	url  string
	auth auth.Credentials
	flaw flaw
}

// flaw is a deliberate mistake in the driver. Any field may be nil.
type flaw struct {
	info     func(*driver.Info)
	prepare  func(*driver.Item)
	encode   func(*toyBatch)
	decode   func(sent toyBatch, got []driver.Answer) []driver.Answer
	classify func(*driver.Failure, auth.Credentials)
	redirect bool
	// mixesUsers claims that users may share a request, and then sends one token.
	mixesUsers bool
}

type toyBatch struct {
	Ordered bool
	Parts   []toyPart
}

type toyPart struct {
	ID, Method, Target string
	Header             http.Header
	Body               string
	Group              int
	Stop               bool
}

func toyHarness(can drivertest.Harness, f flaw) drivertest.Harness {
	can.Methods = []string{"GET", "POST", "PUT", "PATCH", "DELETE"}
	can.MaxItems, can.MaxBytes = 20, 100_000
	if f.mixesUsers {
		can.MaxBytes = 0 // users share no request whose size is limited
	}
	can.Start = func(opts ...fake.Option) *fake.Server {
		var srv *fake.Server
		srv = fake.NewServer(fake.Vendor{ByID: can.ByID, Serve: func(w http.ResponseWriter, r *http.Request, x *fake.Exchange) {
			if !srv.Tokens.Valid(r.URL.Query().Get("token")) {
				http.Error(w, "bad token", http.StatusUnauthorized)
				return
			}
			serveToy(w, r, x, can)
		}}, opts...)
		return srv
	}
	can.Client = func(srv *fake.Server, creds auth.Credentials, opts ...batch.ClientOption) (*batch.Client, error) {
		v := toy{can: can, url: srv.URL, auth: creds, flaw: f}
		if f.mixesUsers {
			return batch.NewClient(mixer{v}, opts...)
		}
		return batch.NewClient(v, opts...)
	}
	return can
}

type mixer struct{ toy }

func (mixer) AuthorizeItem(*driver.Item, auth.Grant) error { return nil }

func serveToy(w http.ResponseWriter, r *http.Request, x *fake.Exchange, can drivertest.Harness) {
	var in toyBatch
	if err := json.NewDecoder(r.Body).Decode(&in); err != nil {
		http.Error(w, err.Error(), http.StatusBadRequest)
		return
	}
	parts := make([]fake.Part, len(in.Parts))
	for i, p := range in.Parts {
		path, query, _ := strings.Cut(p.Target, "?")
		parts[i] = fake.Part{ID: p.ID, Method: p.Method, Path: path, Query: query, Header: p.Header, Body: []byte(p.Body), StopOnError: p.Stop}
		if p.Group != 0 {
			parts[i].Group = strconv.Itoa(p.Group)
		}
	}
	answers := []driver.Answer{}
	for _, a := range x.Run(parts, in.Ordered) {
		out := driver.Answer{ID: a.Part.ID, Method: a.Part.Method, Status: a.Status, Body: a.Body}
		if can.AnswerHeaders {
			out.Header = a.Header
		}
		switch {
		case a.Skipped && a.Part.Group == "" && !can.ByID:
			continue
		case a.Skipped:
			out.Status = http.StatusFailedDependency
		}
		answers = append(answers, out)
	}
	w.Header().Set("Content-Type", "application/json")
	_ = json.NewEncoder(w).Encode(answers)
}

func (v toy) Info() driver.Info {
	info := driver.Info{
		Name: "toy", BaseURL: v.url, Auth: v.auth, Methods: v.can.Methods,
		MaxItems: v.can.MaxItems, MaxBytes: v.can.MaxBytes, Overhead: 32,
		ByID: v.can.ByID, ItemHeaders: v.can.ItemHeaders, Serial: v.can.Serial,
		Ordered: v.can.Ordered, StopOnError: v.can.StopOnError, Atomic: v.can.Atomic,
	}
	if v.flaw.info != nil {
		v.flaw.info(&info)
	}
	return info
}

func (v toy) Authorize(req *driver.Request, grant auth.Grant) error {
	req.URL += "?" + driver.NewParam("token", grant.Token).Text
	return nil
}

func (v toy) partOf(it *driver.Item) toyPart {
	p := toyPart{Method: it.Method, Target: it.Target(), Header: it.AllHeaders(), Body: string(it.Body), Group: it.Group, Stop: it.StopOnError}
	if v.can.ByID {
		p.ID = it.ID
	}
	return p
}

func (v toy) Prepare(it *driver.Item) error {
	it.Path = "/" + strings.TrimPrefix(it.Path, "/")
	encoded, err := json.Marshal(v.partOf(it))
	it.Size = len(encoded) + 8
	if v.flaw.prepare != nil {
		v.flaw.prepare(it)
	}
	return err
}

func (v toy) Encode(chunk driver.Chunk) (*driver.Request, error) {
	out := toyBatch{Ordered: chunk.Ordered}
	for _, it := range chunk.Items {
		out.Parts = append(out.Parts, v.partOf(it))
	}
	if v.flaw.encode != nil {
		v.flaw.encode(&out)
	}
	body, err := json.Marshal(out)
	return &driver.Request{Method: http.MethodPost, URL: v.url + "/batch", Body: body}, err
}

func (v toy) Decode(req *driver.Request, reply *driver.Reply) ([]driver.Answer, error) {
	var answers []driver.Answer
	if err := json.Unmarshal(reply.Body, &answers); err != nil {
		return nil, err
	}
	if v.flaw.decode == nil {
		return answers, nil
	}
	var sent toyBatch
	err := json.Unmarshal(req.Body, &sent)
	return v.flaw.decode(sent, answers), err
}

func (v toy) Classify(status int, _ http.Header, _ []byte) driver.Failure {
	failure := driver.Failure{Expired: status == http.StatusUnauthorized}
	if v.flaw.classify != nil {
		v.flaw.classify(&failure, v.auth)
	}
	return failure
}

func (v toy) Redirect(_ *driver.Request, reply *driver.Reply) string {
	if v.flaw.redirect {
		return reply.Header.Get("Location")
	}
	return ""
}
