// Package sixthvendor is a whole client for an invented vendor. The vendor takes
// up to 25 calls and 1 MB at POST /v1/batch, runs them in order, and answers
// each under its ref.
package sixthvendor

import (
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"strings"
	"time"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
)

// Config says where the API is, and who is calling.
type Config struct {
	URL  string
	Auth auth.Credentials
}

// New returns a client. It sends nothing.
func New(cfg Config, opts ...batch.ClientOption) (*batch.Client, error) {
	return batch.NewClient(wire{root: strings.TrimSuffix(cfg.URL, "/") + "/v1", auth: cfg.Auth}, opts...)
}

// Error is the vendor's account of a failure, of one call or of a whole batch.
type Error struct {
	Code   string `json:"code"`
	Reason string `json:"reason"`
}

func (e *Error) Error() string { return e.Code + ": " + e.Reason }

type call struct {
	Ref  string          `json:"ref"`
	Verb string          `json:"verb"`
	URL  string          `json:"url"`
	Body json.RawMessage `json:"body,omitempty"`
}

func callOf(it *driver.Item) call {
	return call{Ref: it.ID, Verb: it.Method, URL: it.Target(), Body: it.Body}
}

// wire is the driver.Driver.
type wire struct {
	root string
	auth auth.Credentials
}

func (w wire) Info() driver.Info {
	return driver.Info{
		Name:     "sixthvendor",
		BaseURL:  w.root,
		Auth:     w.auth,
		Rates:    []driver.Rate{{Count: 10, Per: time.Second}},
		Methods:  []string{http.MethodGet, http.MethodPost, http.MethodPut, http.MethodDelete},
		MaxItems: 25,
		MaxBytes: 1_000_000,
		Overhead: len("[]"),
		ByID:     true,
		Ordered:  true,
	}
}

func (wire) Authorize(req *driver.Request, grant auth.Grant) error {
	if grant.Token == "" {
		return errors.New("sixthvendor takes only tokens")
	}
	req.Header.Set("Authorization", grant.Authorization())
	return nil
}

func (wire) Prepare(it *driver.Item) error {
	if len(it.Inherited) > 0 {
		return fmt.Errorf("%w: calls have no headers", batch.ErrUnsupported)
	}
	it.Path = "/v1/" + strings.TrimPrefix(strings.TrimPrefix(it.Path, "/v1/"), "/")
	encoded, err := json.Marshal(callOf(it))
	it.Size = len(encoded) + len(",")
	return err
}

func (w wire) Encode(chunk driver.Chunk) (*driver.Request, error) {
	calls := make([]call, len(chunk.Items))
	for i, it := range chunk.Items {
		calls[i] = callOf(it)
	}
	body, err := json.Marshal(calls)
	if err != nil {
		return nil, err
	}
	header := http.Header{"Content-Type": {"application/json"}}
	return &driver.Request{Method: http.MethodPost, URL: w.root + "/batch", Header: header, Body: body}, nil
}

func (wire) Decode(_ *driver.Request, reply *driver.Reply) ([]driver.Answer, error) {
	var results []struct {
		Ref    string          `json:"ref"`
		Status int             `json:"status"`
		Body   json.RawMessage `json:"body"`
	}
	if err := json.Unmarshal(reply.Body, &results); err != nil {
		return nil, err
	}
	if len(results) > driver.MaxAnswers {
		return nil, fmt.Errorf("%w: %d answers", batch.ErrTooLarge, len(results))
	}
	answers := make([]driver.Answer, len(results))
	for i, r := range results {
		answers[i] = driver.Answer{ID: r.Ref, Status: r.Status, Body: r.Body}
	}
	return answers, nil
}

func (wire) Classify(_ int, _ http.Header, body []byte) driver.Failure {
	var e Error
	if json.Unmarshal(body, &e) != nil || e.Code == "" {
		return driver.Failure{}
	}
	return driver.Failure{Err: &e, Expired: e.Code == "bad_token"}
}
