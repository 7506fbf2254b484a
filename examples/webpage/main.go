// Command webpage serves a small storefront through one client.
//
// The sections of a page share requests, and the one that fails is the only one to
// show it. The catalog is cached, so its pages outlast an outage. Each visitor has a
// basket, kept by a cookie, so the storefront remembers nobody.
//
// It serves on -addr until it is interrupted, and keeps its cookie key in the folder
// -state. The files named fake*.go stand in for an OCAPI instance. To take that down
// and bring it back:
//
//	curl -X POST http://127.0.0.1:8080/fake/down
//	curl -X POST http://127.0.0.1:8080/fake/up
//
// docs/storefront.md says more.
package main

import (
	"context"
	"flag"
	"fmt"
	"log"
	"net"
	"net/http"
	"os"
	"os/signal"
	"path/filepath"
	"syscall"
	"time"
)

func main() {
	addr := flag.String("addr", "127.0.0.1:8080", "where to listen")
	stateDir := flag.String("state", defaultStateDir(), "the `folder` for the cookie key and the fake shop's data")
	flag.Parse()
	if *stateDir == "" {
		log.Fatal("name a folder for the cookie key with -state")
	}

	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	context.AfterFunc(ctx, stop) // so that a second signal ends the program at once

	if err := run(ctx, *addr, *stateDir); err != nil {
		log.Fatal(err)
	}
}

// defaultStateDir is empty for a user who has no home.
func defaultStateDir() string {
	dir, err := os.UserConfigDir()
	if err != nil {
		return ""
	}
	return filepath.Join(dir, "onecall-webpage")
}

func run(ctx context.Context, addr, stateDir string) error {
	if err := os.MkdirAll(stateDir, 0o700); err != nil {
		return err
	}
	key, err := loadKey(filepath.Join(stateDir, "cookie.key"))
	if err != nil {
		return err
	}
	shop, err := startFakeShop(filepath.Join(stateDir, "fake-shop.json"))
	if err != nil {
		return err
	}
	defer shop.close()
	site, err := newStorefront(shop.instance(), key)
	if err != nil {
		return err
	}
	defer site.api.Close()

	mux := http.NewServeMux()
	mux.Handle("/", site.routes())
	mux.Handle("/fake/", shop.controls())

	listener, err := net.Listen("tcp", addr)
	if err != nil {
		return err
	}
	fmt.Printf("Open http://%s\n", listener.Addr())
	return serve(ctx, listener, http.NewCrossOriginProtection().Handler(mux))
}

// serve answers until the context ends, and then finishes the requests in progress.
func serve(ctx context.Context, listener net.Listener, handler http.Handler) error {
	server := &http.Server{Handler: handler, ReadHeaderTimeout: 10 * time.Second}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}

	grace, cancel := context.WithTimeout(context.Background(), 2*visitTimeout)
	defer cancel()
	return server.Shutdown(grace)
}
