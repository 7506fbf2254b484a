package ocamba

import (
	"bytes"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch/driver"
)

var benchBody = `{"id":"1","text":"` + strings.Repeat("lorem ipsum ", 380) + `"}`

func BenchmarkEncode(b *testing.B) {
	w, chunk := &wire{}, driver.Chunk{}
	for range 50 {
		it := &driver.Item{Method: http.MethodPost, Path: "accounts", Body: []byte(benchBody)}
		require.NoError(b, w.Prepare(it))
		chunk.Items = append(chunk.Items, it)
	}
	b.SetBytes(int64(50 * len(benchBody)))
	b.ReportAllocs()
	for b.Loop() {
		_, err := w.Encode(chunk)
		require.NoError(b, err)
	}
}

func BenchmarkDecode(b *testing.B) {
	parts := bytes.Repeat([]byte(`,{"code":200,"headers":{"content-type":"application/json"},"body":`+benchBody+`}`), 50)
	reply := &driver.Reply{Body: []byte(`{"total_counter":50,"success_counter":50,"parts":[` + string(parts[1:]) + `]}`)}
	b.SetBytes(int64(len(reply.Body)))
	b.ReportAllocs()
	for b.Loop() {
		_, err := new(wire).Decode(nil, reply)
		require.NoError(b, err)
	}
}
