package main

import (
	"context"
	"io"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// watchedListener tells when a server stops taking connections.
type watchedListener struct {
	net.Listener
	closed chan struct{}
}

func (l watchedListener) Close() error {
	close(l.closed)
	return l.Listener.Close()
}

func TestShuttingDownFinishesARequest(t *testing.T) {
	socket, err := net.Listen("tcp", "127.0.0.1:0")
	require.NoError(t, err)
	listener := watchedListener{Listener: socket, closed: make(chan struct{})}
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	handler := http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		stop()
		<-listener.closed
		_, _ = io.WriteString(w, "finished")
	})
	served := make(chan error, 1)
	go func() { served <- serve(ctx, listener, handler) }()

	resp, err := http.Get("http://" + listener.Addr().String())
	require.NoError(t, err)
	defer resp.Body.Close()
	body, err := io.ReadAll(resp.Body)
	require.NoError(t, err)
	assert.Equal(t, "finished", string(body))
	assert.NoError(t, <-served)
}

// startAndStop runs the program with a context that has ended.
func startAndStop(stateDir string) error {
	ctx, stop := context.WithCancel(context.Background())
	stop()
	return run(ctx, "127.0.0.1:0", stateDir)
}

func TestTheKeyIsKeptAndPrivate(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "state")
	path := filepath.Join(dir, "cookie.key")
	require.NoError(t, startAndStop(dir))
	first, err := loadKey(path)
	require.NoError(t, err)
	require.NoError(t, startAndStop(dir))
	second, err := loadKey(path)
	require.NoError(t, err)
	assert.Equal(t, first, second)

	other, err := loadKey(filepath.Join(t.TempDir(), "cookie.key"))
	require.NoError(t, err)
	assert.NotEqual(t, first, other)

	if runtime.GOOS == "windows" {
		return
	}
	for _, name := range []string{".", "cookie.key", "fake-shop.json"} {
		info, err := os.Stat(filepath.Join(dir, name))
		require.NoError(t, err)
		assert.Zero(t, info.Mode().Perm()&0o077, name)
	}
	require.NoError(t, os.Chmod(path, 0o644))
	assert.ErrorContains(t, startAndStop(dir), "open to other users")
}

func TestADamagedFileIsNamedAndLeftAlone(t *testing.T) {
	for _, test := range []struct{ file, text string }{
		{"cookie.key", ""},
		{"cookie.key", strings.Repeat("ab", 16)}, // which AES would take
		{"cookie.key", strings.Repeat("zz", 32)},
		{"fake-shop.json", `{"Tokens":`},
	} {
		dir := t.TempDir()
		path := filepath.Join(dir, test.file)
		require.NoError(t, os.WriteFile(path, []byte(test.text), 0o600))
		assert.ErrorContains(t, startAndStop(dir), path+" is damaged")
		text, err := os.ReadFile(path)
		require.NoError(t, err)
		assert.Equal(t, test.text, string(text))
	}
}
