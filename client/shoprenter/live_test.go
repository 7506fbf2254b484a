package shoprenter_test

import (
	"context"
	"errors"
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/shoprenter"
	"github.com/onecall/onecall/gen/shoprenterapi"
	"github.com/onecall/onecall/internal/test/vendortest"
)

// TestLive only reads. docs/shoprenter.md lists the variables that point it at a
// real shop.
func TestLive(t *testing.T) {
	env := func(name string) string { return vendortest.Env("SHOPRENTER", name) }
	cfg := shoprenter.Config{
		Shop: env("SHOP"), URL: env("URL"), TokenURL: env("TOKEN_URL"), SubrequestURL: env("SUBREQUEST_URL"),
		Auth: shoprenter.ClientCredentials(env("CLIENT_ID"), env("CLIENT_SECRET")),
	}
	if env("USER") != "" {
		cfg.Auth, cfg.Legacy = auth.Basic(env("USER"), env("PASSWORD")), cfg.URL == ""
	}
	opts := []batch.ClientOption{batch.WithRetry(batch.Retry{MaxAttempts: 1})}
	live := cfg.Shop != "" || cfg.URL != ""
	if !live {
		srv := start(t)
		_, err := srv.Add("products", fields{"sku": "A-1", "price": "10.0000"})
		require.NoError(t, err)
		cfg, opts = oauth(srv), append(opts, batch.WithLimiter(nil))
	}
	c, err := shoprenter.New(cfg, opts...)
	require.NoError(t, err)

	first := shoprenterapi.ListProducts(&shoprenterapi.ListProductsParams{Limit: new(1)})
	product := func(ctx context.Context) (shoprenterapi.Product, error) {
		page, err := batch.Do(ctx, c, first)
		if err != nil || len(page.Elements()) == 0 {
			return shoprenterapi.Product{}, errors.Join(fmt.Errorf("%w: no product could be read", vendortest.ErrUntested), err)
		}
		return page.Elements()[0], nil
	}
	untested := func(why string) func(context.Context) error {
		return func(context.Context) error { return fmt.Errorf("%w: %s", vendortest.ErrUntested, why) }
	}

	vendortest.Live(t, live, []vendortest.Probe{
		{
			Assumption: "The host takes batches, with URIs on its own root", Setting: "Config.SubrequestURL and Config.Legacy", Required: true,
			Check: func(ctx context.Context) error {
				_, err := batch.Do(ctx, c, first)
				return err
			},
		},
		{
			Assumption: "Answers keep their order, and a failure stops nothing", Required: true,
			Check: func(ctx context.Context) error {
				results, err := c.Batch().Get("noSuchResource", nil, batch.Optional()).Add(first, first).Send(ctx)
				if err == nil && results[0].Outcome != batch.Rejected {
					err = fmt.Errorf("the unknown resource got status %d", results[0].Status)
				}
				return err
			},
		},
		{
			Assumption: "An href, moved to the configured root, reads its record", Setting: "Config.SubrequestURL",
			Check: func(ctx context.Context) error {
				p, err := product(ctx)
				if err != nil {
					return err
				}
				again, err := batch.Do(ctx, c, batch.NewOp[shoprenterapi.Product]("GET", p.GetHref(), nil))
				if err == nil && again.GetID() != p.GetID() {
					err = fmt.Errorf("%s gave the record %s", p.GetHref(), again.GetID())
				}
				return err
			},
		},
		{
			Assumption: "A page past the end fails its item with code 40008",
			Check: func(ctx context.Context) error {
				_, err := c.Batch().Get("products?limit=200&page=100000", nil).Send(ctx)
				if e, ok := errors.AsType[*shoprenter.Error](err); ok && e.Code == 40008 {
					return nil
				}
				return errors.Join(errors.New("the code did not come"), err)
			},
		},
		{
			Assumption: "An XML reply holds the same values as a JSON one", Setting: "Config.XML",
			Check: func(ctx context.Context) error {
				p, err := product(ctx)
				if err != nil {
					return err
				}
				var x shoprenterapi.Product
				_, err = c.Batch(batch.Header("Accept", "application/xml")).Add(shoprenterapi.GetProduct(p.GetID(), nil).Into(&x)).Send(ctx)
				if err == nil && (x.GetSKU() != p.GetSKU() || x.GetPrice().String() != p.GetPrice().String()) {
					err = fmt.Errorf("product %s differs", p.GetSKU())
				}
				return err
			},
		},
		{
			Assumption: "A batch of 200 is accepted, and counts as one call", Setting: "batch.WithChunkSize and batch.WithLimiter",
			Check: func(ctx context.Context) error {
				b := c.Batch()
				for range 200 {
					b.Add(first)
				}
				_, err := b.Send(ctx)
				return err
			},
		},
		{Assumption: "32 MB means at least 32,000,000 bytes", Check: untested("only writes are that large")},
		{Assumption: "A write by SKU goes to productExtend?sku=", Check: untested("it takes a write")},
		{Assumption: "A batch or item refused with 401 or 429 did not run", Check: untested("it takes a write")},
	})
}
