package bench_test

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"mime"
	"mime/multipart"
	"net/http"
	"net/textproto"
	"strconv"

	"github.com/bytedance/sonic"
	goccy "github.com/goccy/go-json"
)

// This file is the baseline: what a competent user would write with net/http and
// a JSON package. It checks statuses and counts, and nothing more.

// peer is a JSON package, in its default configuration.
type peer struct {
	name      string
	marshal   func(any) ([]byte, error)
	unmarshal func([]byte, any) error
}

var peers = []peer{
	{"std", json.Marshal, json.Unmarshal},
	{"goccy", goccy.Marshal, goccy.Unmarshal},
	{"sonic", sonic.Marshal, sonic.Unmarshal},
}

// call is one item. body may be nil.
type call struct {
	method, path string
	body, into   any
}

type byHand func(p peer, ctx context.Context, url string, calls []call) error

func post(ctx context.Context, url, contentType string, body []byte, read func(*http.Response) error) error {
	req, err := http.NewRequestWithContext(ctx, http.MethodPost, url, bytes.NewReader(body))
	if err != nil {
		return err
	}
	req.Header.Set("Content-Type", contentType)
	req.Header.Set("Authorization", "Bearer bench-token")
	resp, err := http.DefaultClient.Do(req)
	if err != nil {
		return err
	}
	defer resp.Body.Close()
	if resp.StatusCode != http.StatusOK {
		return errors.New(resp.Status)
	}
	err = read(resp)
	_, _ = io.Copy(io.Discard, resp.Body) // so that the connection is kept
	return err
}

func (p peer) postJSON(ctx context.Context, url string, in, out any) error {
	body, err := p.marshal(in)
	if err != nil {
		return err
	}
	return post(ctx, url, "application/json", body, func(resp *http.Response) error {
		// Every peer is faster on a whole reply than on a stream.
		reply := make([]byte, resp.ContentLength)
		if _, err := io.ReadFull(resp.Body, reply); err != nil {
			return err
		}
		return p.unmarshal(reply, out)
	})
}

func (p peer) deliver(calls []call, i, status int, body []byte) error {
	if i < 0 || i >= len(calls) || status != http.StatusOK {
		return fmt.Errorf("part %d has status %d", i, status)
	}
	return p.unmarshal(body, calls[i].into)
}

func id(i int) string { return "r" + strconv.Itoa(i) }

func index(id string) int {
	i, err := strconv.Atoi(id[min(1, len(id)):])
	if err != nil {
		return -1
	}
	return i
}

func (p peer) ocapi(ctx context.Context, url string, calls []call) error {
	var body bytes.Buffer
	w := multipart.NewWriter(&body)
	for i, c := range calls {
		part, err := w.CreatePart(textproto.MIMEHeader{
			"x-dw-content-id": {id(i)}, "x-dw-http-method": {c.method}, "x-dw-resource-path": {"/s/Site/dw/shop/v24_5/" + c.path},
		})
		if err == nil && c.body != nil {
			var doc []byte
			if doc, err = p.marshal(c.body); err == nil {
				_, err = part.Write(doc)
			}
		}
		if err != nil {
			return err
		}
	}
	if err := w.Close(); err != nil {
		return err
	}
	return post(ctx, url+"/s/-/dw/batch", "multipart/mixed; boundary="+w.Boundary(), body.Bytes(), func(resp *http.Response) error {
		_, params, err := mime.ParseMediaType(resp.Header.Get("Content-Type"))
		if err != nil {
			return err
		}
		r := multipart.NewReader(resp.Body, params["boundary"])
		var doc bytes.Buffer
		for range calls {
			part, err := r.NextPart()
			if err != nil {
				return err
			}
			doc.Reset()
			if _, err := doc.ReadFrom(part); err != nil {
				return err
			}
			status, _ := strconv.Atoi(part.Header.Get("x-dw-status-code"))
			if err := p.deliver(calls, index(part.Header.Get("x-dw-content-id")), status, doc.Bytes()); err != nil {
				return err
			}
		}
		return nil
	})
}

func (p peer) shoprenter(ctx context.Context, url string, calls []call) error {
	type request struct {
		Method string `json:"method"`
		URI    string `json:"uri"`
		Data   any    `json:"data,omitempty"`
	}
	requests := make([]request, len(calls))
	for i, c := range calls {
		requests[i] = request{c.method, url + "/" + c.path, c.body}
	}
	var reply struct {
		Requests struct {
			Request []struct {
				Response struct {
					Header struct {
						StatusCode int `json:"statusCode,string"`
					} `json:"header"`
					Body json.RawMessage `json:"body"`
				} `json:"response"`
			} `json:"request"`
		} `json:"requests"`
	}
	err := p.postJSON(ctx, url+"/batch", map[string]map[string][]request{"data": {"requests": requests}}, &reply)
	for i, part := range reply.Requests.Request {
		err = errors.Join(err, p.deliver(calls, i, part.Response.Header.StatusCode, part.Response.Body))
	}
	return err
}

func (p peer) ocamba(ctx context.Context, url string, calls []call) error {
	type request struct {
		Method string `json:"method"`
		URL    string `json:"relative_url"`
		Body   any    `json:"body,omitempty"`
	}
	requests := make([]request, len(calls))
	for i, c := range calls {
		requests[i] = request{c.method, "/" + c.path, c.body}
	}
	var reply struct {
		Parts []struct {
			Code int             `json:"code"`
			Body json.RawMessage `json:"body"`
		} `json:"parts"`
	}
	err := p.postJSON(ctx, url+"/v2/ocamba/batch", requests, &reply)
	for i, part := range reply.Parts {
		err = errors.Join(err, p.deliver(calls, i, part.Code, part.Body))
	}
	return err
}

func (p peer) primatime(ctx context.Context, url string, calls []call) error {
	type request struct {
		ID     string `json:"id"`
		Method string `json:"method"`
		Path   string `json:"path"`
		Body   string `json:"body,omitempty"`
	}
	requests := make([]request, len(calls))
	for i, c := range calls {
		requests[i] = request{ID: id(i), Method: c.method, Path: "/v1/" + c.path}
		if c.body != nil {
			body, err := p.marshal(c.body)
			if err != nil {
				return err
			}
			requests[i].Body = string(body)
		}
	}
	var reply []struct {
		ID   string `json:"id"`
		Code int    `json:"code"`
		Body string `json:"body"`
	}
	err := p.postJSON(ctx, url+"/v1/batch?token=bench-token", requests, &reply)
	for _, part := range reply {
		err = errors.Join(err, p.deliver(calls, index(part.ID), part.Code, []byte(part.Body)))
	}
	return err
}
