package oro_test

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
	"github.com/onecall/onecall/client/oro"
	"github.com/onecall/onecall/internal/test/vendortest"
)

// TestLive reports which assumptions hold. It only reads: see docs/oro.md.
func TestLive(t *testing.T) {
	env := func(name string) string { return vendortest.Env("ORO", name) }
	cfg := oro.Config{URL: env("URL"), TokenURL: env("TOKEN_URL"), Auth: oro.ClientCredentials(env("CLIENT_ID"), env("CLIENT_SECRET"))}
	if env("API_KEY") != "" {
		cfg.Auth = oro.WSSE(env("USER"), env("API_KEY"))
	}
	id, live := env("OPERATION"), cfg.URL != ""
	if !live {
		srv := start(t)
		cfg = oro.Config{URL: srv.URL + "/admin/api", Auth: oro.ClientCredentials(srv.Credentials.ClientID, srv.Credentials.ClientSecret)}
		job, err := dial(t, srv, oro.Config{}).Batch().Create(account("a")).Create(refused(400, account("b"))).Submit(t.Context())
		require.NoError(t, err)
		srv.Drain()
		stock(t, srv, 3)
		id = job.OperationIDs()[0]
	}
	var seen []http.Header // of the replies to reads
	readOnly := batch.WithHTTPClient(&http.Client{Transport: transport(func(r *http.Request) (*http.Response, error) {
		if r.Method == http.MethodPatch || r.Method == http.MethodDelete {
			return nil, errors.New("the live check must not write")
		}
		r = r.Clone(r.Context())
		r.Close = true
		resp, err := http.DefaultTransport.RoundTrip(r)
		if err == nil && r.Method == http.MethodGet {
			seen = append(seen, resp.Header)
		}
		return resp, err
	})})
	c, err := oro.New(cfg, readOnly)
	require.NoError(t, err)

	// ofOperation makes a probe of the finished operation that the user named.
	ofOperation := func(check func(context.Context, *oro.Operation) error) func(context.Context) error {
		return func(ctx context.Context) error {
			if id == "" {
				return fmt.Errorf("%w: set ONECALL_ORO_OPERATION to the id of a finished operation", vendortest.ErrUntested)
			}
			op, err := c.Operation(ctx, id)
			switch {
			case err != nil:
				return err
			case op.Status != oro.StatusSuccess || op.Summary == nil:
				return fmt.Errorf("%w: operation %s is %s, or has no summary", vendortest.ErrUntested, id, op.Status)
			}
			return check(ctx, op)
		}
	}
	needsWrite := func(context.Context) error { return fmt.Errorf("%w: only a write would tell", vendortest.ErrUntested) }

	vendortest.Live(t, live, []vendortest.Probe{
		{Assumption: "The token endpoint is at the site's root", Setting: "Config.TokenURL", Required: true, Check: func(ctx context.Context) error {
			_, err := c.Operation(ctx, "2147483647")
			if errors.Is(err, batch.ErrNotFound) && len(oro.Errors(err)) > 0 {
				return nil
			}
			return err
		}},
		{Assumption: "A refused token is a 401", Check: func(ctx context.Context) error {
			stranger, err := oro.New(oro.Config{URL: cfg.URL, Auth: auth.Token("not-a-token")}, readOnly)
			if err == nil {
				_, err = stranger.Operation(ctx, "2147483647")
			}
			if errors.Is(err, batch.ErrUnauthorized) {
				return nil
			}
			return errors.Join(errors.New("the answer was another"), err)
		}},
		{Assumption: "An operation's entityType is the type in the URL", Check: ofOperation(func(_ context.Context, op *oro.Operation) error {
			if op.EntityType != strings.ToLower(op.EntityType) || strings.Contains(op.EntityType, `\`) {
				return fmt.Errorf("it is %q", op.EntityType)
			}
			return nil
		})},
		{Assumption: "The errors, read 500 to a page, agree with errorCount and writeCount", Check: ofOperation(func(ctx context.Context, op *oro.Operation) error {
			if op.Summary.ReadCount == 0 {
				return fmt.Errorf("%w: the operation read nothing", vendortest.ErrUntested)
			}
			results, err := c.Wait(ctx, jobOf(t, cfg.URL, op))
			for _, e := range oro.Errors(err) {
				if strings.HasPrefix(e.Pointer, "/included") {
					return fmt.Errorf("%w: the operation has errors in included items", vendortest.ErrUntested)
				}
			}
			if results == nil || results.Count(batch.Unknown) > 0 {
				return err
			}
			return nil
		})},
		{Assumption: "After a crash in a batch without included items, a writeCount of 0 means that nothing was written", Check: needsWrite},
		{Assumption: "A list of users tells its total, and a filter on ids takes several", Check: func(ctx context.Context) error {
			var some []string
			for user, err := range oro.All[oro.Resource](ctx, c, "users", oro.Fields("users"), oro.PageSize(2)) {
				if err != nil {
					return err
				}
				if some = append(some, user.ID); len(some) == 2 {
					break
				}
			}
			if len(some) == 0 {
				return fmt.Errorf("%w: no user is visible", vendortest.ErrUntested)
			}
			seen = nil
			found, err := collect(oro.All[oro.Resource](ctx, c, "users", oro.Fields("users"), oro.Filter("id", append(some, "2147483647"))))
			if err == nil && (len(found) != len(some) || len(seen) != 1 || seen[0].Get("X-Include-Total-Count") == "") {
				return fmt.Errorf("%d of %d users came, in %d replies, perhaps without a total", len(found), len(some), len(seen))
			}
			return err
		}},
		{Assumption: "Products are read past a full page, whatever their total says", Check: func(ctx context.Context) error {
			firstThree := func(pageSize int) (ids []string, err error) {
				for product, err := range oro.All[oro.Resource](ctx, c, "products", oro.Fields("products"), oro.PageSize(pageSize)) {
					ids = append(ids, product.ID)
					if err != nil || len(ids) == 3 {
						return ids, err
					}
				}
				return ids, nil
			}
			want, err := firstThree(4)
			if err != nil || len(want) < 3 {
				return errors.Join(fmt.Errorf("%w: three products cannot be read", vendortest.ErrUntested), err)
			}
			got, err := firstThree(2)
			if err == nil && !slices.Equal(got, want) {
				return fmt.Errorf("in pages of two the products start with %v, and not %v", got, want)
			}
			return err
		}},
		{Assumption: "A product can be upserted by its SKU under ext_id", Check: needsWrite},
		{Assumption: "There is no rate limit, and none on a body's size", Setting: "batch.WithChunkBytes", Check: needsWrite},
		{Assumption: "The server knows upserts", Check: needsWrite},
	})
}

// jobOf writes the job that a batch of the operation's size would have had.
func jobOf(t *testing.T, url string, op *oro.Operation) *oro.Job {
	indexes := make([]string, op.Summary.ReadCount)
	for i := range indexes {
		indexes[i] = fmt.Sprint(i)
	}
	var job oro.Job
	require.NoError(t, job.UnmarshalJSON([]byte(resealed(t, fmt.Sprintf(
		`{"version":1,"url":%q,"type":%q,"records":[{}%s],"operations":[{"state":"accepted","id":%q,"records":[%s]}]}`,
		strings.TrimRight(url, "/"), op.EntityType, strings.Repeat(",{}", len(indexes)-1), op.ID, strings.Join(indexes, ","))))))
	return &job
}
