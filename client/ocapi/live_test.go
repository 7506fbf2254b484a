package ocapi_test

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/internal/test/vendortest"
)

// TestLive only reads. docs/ocapi.md lists its environment variables.
func TestLive(t *testing.T) {
	env := func(name string) string { return vendortest.Env("OCAPI", name) }
	site, clientID, secret := cmp.Or(env("SITE"), "SiteGenesis"), env("CLIENT_ID"), env("CLIENT_SECRET")
	cfg := ocapi.Config{URL: env("URL"), API: ocapi.Shop(site), Version: env("VERSION"), BatchPath: env("BATCH_PATH"), TokenURL: env("TOKEN_URL")}
	live := cfg.URL != ""
	if !live {
		srv := serve(t)
		require.NoError(t, srv.Store.Set("categories/root", json.RawMessage(`{"id":"root"}`)))
		clientID, secret = srv.Credentials.ClientID, srv.Credentials.ClientSecret
		cfg = ocapi.Config{URL: srv.URL, API: cfg.API}
	}
	cfg.Auth = auth.ClientID(clientID)
	hc := &http.Client{Transport: &http.Transport{Proxy: http.ProxyFromEnvironment}}
	defer hc.CloseIdleConnections()

	// try sends a batch through a client whose Config has been changed.
	try := func(ctx context.Context, change func(*ocapi.Config), add func(*batch.Builder), opts ...batch.Option) (batch.Results, error) {
		cfg := cfg
		change(&cfg)
		c, err := ocapi.New(cfg, batch.WithHTTPClient(hc))
		if err != nil {
			return nil, err
		}
		b := c.Batch(opts...)
		add(b)
		return b.Send(ctx)
	}
	asGiven := func(*ocapi.Config) {}
	works := func(change func(*ocapi.Config), add func(*batch.Builder)) func(context.Context) error {
		return func(ctx context.Context) error {
			_, err := try(ctx, change, add)
			return err
		}
	}
	root := func(opts ...batch.Option) func(*batch.Builder) {
		return func(b *batch.Builder) { b.Get("categories/root", nil, opts...) }
	}
	absent := func(id string) func(context.Context) error {
		return func(ctx context.Context) error {
			_, err := try(ctx, asGiven, func(b *batch.Builder) { b.Get(batch.Path("products", id), nil) })
			if fault, ok := errors.AsType[*ocapi.Fault](err); ok && errors.Is(err, batch.ErrNotFound) && strings.Contains(fault.Message, id) {
				return nil
			}
			return fmt.Errorf("want a fault that finds no product %q, got: %w", id, err)
		}
	}
	needsWrite := func(context.Context) error { return fmt.Errorf("%w: only a write would tell", vendortest.ErrUntested) }

	vendortest.Live(t, live, []vendortest.Probe{
		{
			Assumption: "The endpoint is /s/-/dw/batch, and takes Shop parts of version v24_5",
			Setting:    "Config.BatchPath, Config.Version", Required: true, Check: works(asGiven, root()),
		},
		{
			Assumption: "Fifty parts framed with bare LF are each answered under their id", Required: true,
			Check: works(asGiven, func(b *batch.Builder) {
				for range 50 {
					root(batch.Query("levels", "0"))(b)
				}
			}),
		},
		{
			Assumption: "A site has an endpoint of its own, /s/{site}/dw/batch", Setting: "Config.BatchPath",
			Check: works(func(c *ocapi.Config) { c.BatchPath = "/" + batch.Path("s", site, "dw", "batch") }, root()),
		},
		{
			Assumption: "Base path and extension are simply joined, so parts may differ in their root",
			Check: works(asGiven, func(b *batch.Builder) {
				b.Get("categories/root", nil).Get("/s/-/dw/data/v25_6/sites", nil, batch.Optional())
			}),
		},
		{Assumption: "An escaped slash stays in its id", Check: absent("onecall/absent")},
		{Assumption: "An escaped (a,b) is one id", Check: absent("(onecall,absent)")},
		{Assumption: "A part may have a Content-Type", Check: works(asGiven, root(batch.Header("Content-Type", "application/json")))},
		{
			Assumption: "A part's own Authorization replaces the envelope's",
			Check: func(ctx context.Context) error {
				results, err := try(ctx, asGiven, root(batch.Header("Authorization", "Bearer not-a-token")))
				if len(results) == 1 && results[0].Status == http.StatusUnauthorized {
					return nil
				}
				return errors.Join(errors.New("a part with a wrong token got no 401 of its own"), err)
			},
		},
		{
			Assumption: "A token and a client id may be sent together, and Data has version v25_6", Setting: "auth.Renewing, Config.Version",
			Check: func(ctx context.Context) error {
				if secret == "" {
					return fmt.Errorf("%w: ONECALL_OCAPI_CLIENT_SECRET is not set", vendortest.ErrUntested)
				}
				data := func(c *ocapi.Config) { c.API, c.Auth = ocapi.Data(), ocapi.ClientCredentials(clientID, secret) }
				return works(data, func(b *batch.Builder) { b.Get("sites?count=1", nil) })(ctx)
			},
		},
		{Assumption: "A PUT in a part passes on staging and production", Setting: "Config.MethodOverride", Check: needsWrite},
		{Assumption: "A 4xx means that nothing was changed", Check: needsWrite},
		{Assumption: "5 MB is at least 5,000,000 bytes", Setting: "batch.WithChunkBytes", Check: needsWrite},
	})
}
