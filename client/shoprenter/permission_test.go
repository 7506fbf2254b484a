package shoprenter_test

import (
	"bytes"
	"fmt"
	"io"
	"net/http"
	"slices"
	"sync"
	"testing"
	"testing/synctest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/shoprenter"
)

// denyOrders refuses each whole request that asks for orders, as a shop does whose
// user may not read them.
type denyOrders struct{ next http.RoundTripper }

func (d denyOrders) RoundTrip(req *http.Request) (*http.Response, error) {
	body, err := io.ReadAll(req.Body)
	if err != nil {
		return nil, err
	}
	if !bytes.Contains(body, []byte("/orders")) {
		req = req.Clone(req.Context())
		req.Body = io.NopCloser(bytes.NewReader(body))
		return d.next.RoundTrip(req)
	}
	return &http.Response{
		StatusCode: http.StatusUnauthorized, Header: http.Header{"Content-Type": {"application/json"}},
		Body: io.NopCloser(bytes.NewReader([]byte(`{"error":40101,"message":"no"}`))),
	}, nil
}

func listOf(collection string) batch.Op[batch.NoContent] {
	return batch.NewOp[batch.NoContent](http.MethodGet, collection, nil)
}

func TestAMissingPermissionCostsOnlyItsItems(t *testing.T) {
	ways := map[string]func(*testing.T, *batch.Client, []batch.Op[batch.NoContent]) []error{
		"Send": func(t *testing.T, c *batch.Client, ops []batch.Op[batch.NoContent]) (errs []error) {
			b := c.Batch()
			for _, op := range ops {
				b.Add(op)
			}
			results, _ := b.Send(t.Context())
			for _, r := range results {
				errs = append(errs, r.Err)
			}
			return errs
		},
		"Stream": func(t *testing.T, c *batch.Client, ops []batch.Op[batch.NoContent]) (errs []error) {
			for _, err := range batch.Stream(t.Context(), c, slices.Values(ops)) {
				errs = append(errs, err)
			}
			return errs
		},
		"Coalescer": func(t *testing.T, c *batch.Client, ops []batch.Op[batch.NoContent]) []error {
			merged := batch.NewCoalescer(c)
			errs := make([]error, len(ops))
			var calls sync.WaitGroup
			for i, op := range ops {
				calls.Go(func() { _, errs[i] = batch.Do(t.Context(), merged, op) })
			}
			calls.Wait()
			return errs
		},
	}
	for name, send := range ways {
		for _, password := range []bool{true, false} {
			t.Run(fmt.Sprint(name, "/password=", password), func(t *testing.T) {
				synctest.Test(t, func(t *testing.T) {
					srv := start(t, fake.WithoutNetwork())
					cfg := oauth(srv)
					cfg.URL = srv.URL + "/api"
					if password {
						cfg = shoprenter.Config{URL: srv.URL, Auth: auth.Basic(srv.Credentials.User, srv.Credentials.Password)}
					}
					c, err := shoprenter.New(cfg, batch.WithChunkSize(10), batch.WithHTTPClient(&http.Client{Transport: denyOrders{srv.Client().Transport}}))
					require.NoError(t, err)

					ops := slices.Repeat([]batch.Op[batch.NoContent]{listOf("orders"), listOf("products"), listOf("products")}, 20)
					errs := send(t, c, ops)
					require.Len(t, errs, len(ops))
					for i, err := range errs {
						if i%3 == 0 {
							require.ErrorIs(t, err, batch.ErrUnauthorized, i)
						} else {
							require.NoError(t, err, i)
						}
					}
				})
			})
		}
	}
}

func TestAWrongPasswordIsSentOnlyAFewTimes(t *testing.T) {
	for tries, collections := range map[int][]string{
		1: {"products"},
		3: {"products", "orders", "customers", "categories", "manufacturers"},
	} {
		synctest.Test(t, func(t *testing.T) {
			srv := start(t, fake.WithoutNetwork())
			c := connect(t, srv, shoprenter.Config{Auth: auth.Basic(srv.Credentials.User, "mistaken")})
			for _, collection := range slices.Repeat(collections, 5) {
				_, err := batch.Do(t.Context(), c, listOf(collection))
				require.ErrorIs(t, err, batch.ErrUnauthorized)
			}
			assert.Equal(t, tries, srv.RoundTrips())
		})
	}
}

func TestAStreamEndsWhenItsTokenIsRevoked(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		srv := start(t, fake.WithoutNetwork())
		c := connect(t, srv, oauth(srv), batch.WithChunkSize(10))
		var last batch.Item[batch.NoContent]
		var err error
		for last, err = range batch.Stream(t.Context(), c, slices.Values(slices.Repeat([]batch.Op[batch.NoContent]{listOf("products")}, 500))) {
			srv.InjectFunc(func(*http.Request) fake.Fault {
				return fake.Fault{Status: http.StatusUnauthorized, Body: []byte(`{"error":40101,"message":"no"}`)}
			})
		}
		assert.ErrorIs(t, err, batch.ErrUnauthorized)
		assert.Less(t, last.Index, 70)
	})
}
