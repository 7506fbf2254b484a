package primatime_test

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/primatime"
	api "github.com/onecall/onecall/gen/primatimeapi"
	"github.com/onecall/onecall/internal/test/vendortest"
	q "github.com/onecall/onecall/query/primatimequery"
)

// liveConfig returns the account that the environment names, or else a fake one.
func liveConfig(t *testing.T) (cfg primatime.Config, realService bool, secretKey auth.Credentials) {
	env := func(name string) string { return vendortest.Env("PRIMATIME", name) }
	cfg = primatime.Config{Tenant: env("TENANT"), URL: env("URL"), RawPaths: env("RAW_PATHS") != ""}
	if cfg.Tenant == "" && cfg.URL == "" {
		srv := start(t)
		require.NoError(t, srv.Store.Set("users/u2", api.User{ID: new("u2"), Email: &srv.Credentials.User}))
		require.NoError(t, srv.Store.Set("users/u1", api.User{ID: new("u1")}))
		return loginConfig(srv), false, flows["SecretKey"](srv, "")
	}
	if env("SECRET_KEY") != "" {
		secretKey = primatime.SecretKey(env("SECRET_KEY"), env("API_KEY"))
	}
	switch {
	case env("EMAIL") != "":
		cfg.Auth = primatime.Login(env("EMAIL"), env("PASSWORD"), env("API_KEY"))
	case env("TOKEN") != "":
		cfg.Auth = auth.Token(env("TOKEN"))
	default:
		cfg.Auth = secretKey
	}
	return cfg, true, secretKey
}

func unless(holds bool, format string, args ...any) error {
	if holds {
		return nil
	}
	return fmt.Errorf(format, args...)
}

func TestLive(t *testing.T) {
	cfg, realService, secretKey := liveConfig(t)
	var redirected bool
	c, err := primatime.New(cfg, batch.WithHooks(batch.Hooks{
		RoundTripDone: func(_ context.Context, rt batch.RoundTripInfo) {
			redirected = redirected || rt.Status == http.StatusMovedPermanently
		},
	}))
	require.NoError(t, err)

	const self, missing = "users/@self", "time/projects/00000000-0000-4000-8000-000000000000"
	var me api.User
	count := func(ctx context.Context, filter q.Filter, want int) error {
		n, err := batch.Do(ctx, c, api.CountUsers(&api.CountUsersParams{Filter: filter}))
		return errors.Join(err, unless(n == want, "%d users matched, not %d", n, want))
	}
	untested := func(why string) error { return fmt.Errorf("%w: %s", vendortest.ErrUntested, why) }

	vendortest.Live(t, realService, []vendortest.Probe{
		{Assumption: "A batch is a POST of strict JSON, and so is its reply", Setting: "Config.URL", Required: true, Check: func(ctx context.Context) error {
			_, err := c.Batch().Get(self, &me).Send(ctx)
			return err
		}},
		{Assumption: "A count is given to an item that accepts only JSON", Setting: `batch.Header("Accept", "text/plain")`, Check: func(ctx context.Context) error {
			_, err := batch.Do(ctx, c, api.CountUsers(nil))
			return err
		}},
		{Assumption: "An item's path is percent-decoded", Setting: "Config.RawPaths", Check: func(ctx context.Context) error {
			if cfg.RawPaths {
				return untested("RawPaths is set")
			}
			return count(ctx, q.Eq(q.Field("id"), me.GetID()), 1)
		}},
		{Assumption: "A quote in a filter is escaped by doubling it", Check: func(ctx context.Context) error {
			return count(ctx, q.And(q.Eq(q.Field("id"), me.GetID()), q.Eq(q.IndexOf(q.Concat(q.SubstringN(q.Field("email"), 0, 1), "'x"), "x"), 2)), 1)
		}},
		{Assumption: "A list can be paged in the order of its ids", Setting: "OrderBy", Check: func(ctx context.Context) error {
			var ids []string
			for user, err := range batch.All(ctx, c, api.ListUsers(&api.ListUsersParams{Top: new(1)})) {
				if ids = append(ids, user.GetID()); err != nil {
					return err
				}
				if len(ids) == 5 {
					break
				}
			}
			if len(ids) < 2 {
				return untested("the account has one user")
			}
			return unless(slices.IsSorted(ids) && len(slices.Compact(slices.Clone(ids))) == len(ids), "the ids came as %v", ids)
		}},
		{Assumption: "An item's own headers are accepted as lines", Check: func(ctx context.Context) error {
			_, err := c.Batch().Get(self, new(api.User), batch.Header("X-Probe", "1")).Send(ctx)
			return err
		}},
		{Assumption: "An answer's headers are lines too", Check: func(ctx context.Context) error {
			results, err := c.Batch().Get(self, nil).Send(ctx)
			if err == nil && len(results[0].Header) == 0 {
				return untested("no header was read")
			}
			return errors.Join(err, unless(!strings.Contains(results[0].Header.Get("Content-Type"), ":"), "several ran together"))
		}},
		{Assumption: "A failed item has the documented error body", Check: func(ctx context.Context) error {
			_, err := c.Batch().Get(missing, nil).Send(ctx)
			_, typed := errors.AsType[*primatime.Error](err)
			return unless(typed && errors.Is(err, batch.ErrNotFound), "the error is: %v", err)
		}},
		{Assumption: "An item's own token wins over the batch's", Check: func(ctx context.Context) error {
			_, err := c.Batch().Get(self, nil, batch.Query("token", "not-a-token")).Send(ctx)
			return unless(errors.Is(err, batch.ErrUnauthorized), "a wrong one gave: %v", err)
		}},
		{Assumption: "In a failed transaction the culprit has its own 4xx, and the others 424 or 2xx", Check: func(ctx context.Context) error {
			r, _ := c.Batch().Atomic(func(b *batch.Builder) { b.Get(self, nil).Get(missing, nil).Get(self, nil) }).Send(ctx)
			other := func(i int) bool { return r[i].Status == http.StatusFailedDependency || r[i].Status/100 == 2 }
			return unless(r[1].Status == http.StatusNotFound && other(0) && other(2), "the statuses are %d, %d and %d", r[0].Status, r[1].Status, r[2].Status)
		}},
		{Assumption: "A secret key is sent as the Basic user, with an empty password", Setting: "Login", Check: func(ctx context.Context) error {
			if secretKey == nil {
				return untested("no secret key was given")
			}
			keyed, err := primatime.New(primatime.Config{Tenant: cfg.Tenant, URL: cfg.URL, Auth: secretKey})
			if err == nil {
				_, err = keyed.Batch().Get(self, nil).Send(ctx)
			}
			return err
		}},
		{Assumption: "The regional 301 names the tenant's own host, or has no Location", Setting: "Config.URL", Check: func(ctx context.Context) error {
			if !redirected {
				return untested("no batch was redirected")
			}
			_, err := c.Batch().Get(self, nil).Send(ctx)
			return err
		}},
		{Assumption: "Each item counts toward the rate", Setting: "batch.WithLimiter", Check: func(context.Context) error {
			return untested("only exceeding it would tell")
		}},
		{Assumption: "A PUT merges, null clears a field, and a transaction runs in order", Check: func(context.Context) error {
			return untested("only a write would tell")
		}},
	})
}
