package primatime_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/client/primatime"
)

type benchLine struct {
	ID    string  `json:"id"`
	Text  string  `json:"text"`
	Price float64 `json:"price"`
	Done  bool    `json:"done"`
}

type benchBill struct {
	Items []benchLine `json:"items"`
}

type benchPart struct {
	ID     string `json:"id"`
	Method string `json:"method,omitempty"`
	Path   string `json:"path,omitempty"`
	Code   int    `json:"code,omitempty"`
	Body   string `json:"body,omitempty"`
}

// BenchmarkFullBatch reads 100 bodies of 4.5 KB, and then writes them as well,
// beside the same work done with net/http and encoding/json.
func BenchmarkFullBatch(b *testing.B) {
	var bill benchBill
	for i := range 32 {
		bill.Items = append(bill.Items, benchLine{fmt.Sprintf("%036d", i), strings.Repeat("some work ", 6), 12.5, true})
	}
	body, _ := json.Marshal(bill)
	answers := make([]benchPart, 100)
	for i := range answers {
		answers[i] = benchPart{ID: "r" + strconv.Itoa(i), Code: http.StatusOK, Body: string(body)}
	}
	reply, _ := json.Marshal(answers)
	srv := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		_, _ = io.Copy(io.Discard, r.Body)
		w.Header().Set("Content-Length", strconv.Itoa(len(reply)))
		_, _ = w.Write(reply)
	}))
	defer srv.Close()
	c := connect(b, primatime.Config{URL: srv.URL, Auth: auth.Token("token")})

	for _, method := range []string{http.MethodGet, http.MethodPut} {
		b.Run(method+"/onecall", func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				bills, builder := make([]benchBill, 100), c.Batch()
				for i := range bills {
					if path := "billing/bills/" + strconv.Itoa(i); method == http.MethodGet {
						builder.Get(path, &bills[i])
					} else {
						builder.Put(path, &bill, &bills[i])
					}
				}
				_, err := builder.Send(b.Context())
				require.NoError(b, err)
			}
		})
		b.Run(method+"/baseline", func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				bills, parts := make([]benchBill, 100), make([]benchPart, 100)
				for i := range parts {
					parts[i] = benchPart{ID: "r" + strconv.Itoa(i), Method: method, Path: "/v1/billing/bills/" + strconv.Itoa(i)}
					if method == http.MethodPut {
						encoded, _ := json.Marshal(&bill)
						parts[i].Body = string(encoded)
					}
				}
				request, _ := json.Marshal(parts)
				resp, err := srv.Client().Post(srv.URL, "application/json", bytes.NewReader(request))
				require.NoError(b, err)
				var got []benchPart
				require.NoError(b, json.NewDecoder(resp.Body).Decode(&got))
				require.NoError(b, resp.Body.Close())
				for _, a := range got {
					i, _ := strconv.Atoi(a.ID[1:])
					require.NoError(b, json.Unmarshal([]byte(a.Body), &bills[i]))
				}
			}
		})
	}
}
