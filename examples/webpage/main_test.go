package main

import (
	"context"
	"io"
	"net"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestPage(t *testing.T) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	require.NoError(t, err)
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	served := make(chan error, 1)
	// A long linger keeps the count at one on a busy machine.
	go func() { served <- serve(ctx, listener, time.Second) }()

	resp, err := http.Get("http://" + listener.Addr().String())
	require.NoError(t, err)
	defer resp.Body.Close()
	body, err := io.ReadAll(resp.Body)
	require.NoError(t, err)

	for _, want := range []string{">1 round trip<", "129.95 EUR", "12 in stock", "Outerwear", "24.50 EUR", "Free returns", "ContentNotFoundException"} {
		assert.Contains(t, string(body), want)
	}
	assert.Equal(t, 1, strings.Count(string(body), `class="failed"`))
	stop()
	assert.NoError(t, <-served)
}
