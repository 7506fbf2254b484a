package ocamba_test

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
	"golang.org/x/time/rate"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/ocamba"
	"github.com/onecall/onecall/gen/ocambaapi"
	"github.com/onecall/onecall/internal/test/vendortest"
	"github.com/onecall/onecall/query/ocambaquery"
)

// TestLive checks the assumptions in docs/ocamba.md with about 80 reads. It uses
// the real service if ONECALL_OCAMBA_TOKEN is set, and else the fake.
func TestLive(t *testing.T) {
	token, url := vendortest.Env("OCAMBA", "TOKEN"), vendortest.Env("OCAMBA", "URL")
	realService, opts := token != "", []batch.ClientOption{noRetry}
	if !realService {
		srv := serve(t)
		for _, path := range []string{"members/7", "members/7/roles/7", "apps/7"} {
			require.NoError(t, srv.Store.Set(path, map[string]string{"id": "7", "name": "seven", "create_time": "2024-01-02 03:04:05"}))
		}
		token, url = srv.Credentials.Token, srv.URL
		opts = append(opts, batch.WithHTTPClient(srv.Client()), batch.WithLimiter(nil))
	} else {
		// The probes do not retry, so their clients share a pace well under the limit.
		transport := &http.Transport{Proxy: http.ProxyFromEnvironment}
		defer transport.CloseIdleConnections()
		opts = append(opts, batch.WithHTTPClient(&http.Client{Transport: transport}), batch.WithLimiter(rate.NewLimiter(4, 4)))
	}
	client := func(ordering ocamba.Ordering) *batch.Client {
		c, err := ocamba.New(ocamba.Config{URL: url, Auth: auth.Token(token), Ordering: ordering}, opts...)
		require.NoError(t, err)
		return c
	}
	l := &live{c: client(ocamba.SerialObject)}
	vendortest.Live(t, realService, []vendortest.Probe{
		{Assumption: "Paths are below /v2/ocamba, may have a query, and run under the outer token", Required: true, Check: l.findMember},
		{Assumption: "Serial mode takes the object envelope, and skipped parts are missing, empty or 424", Setting: "Config.Ordering", Check: aborts(l.c)},
		{Assumption: "Serial mode takes a bare array with ?mode=serial", Setting: "Config.Ordering", Check: aborts(client(ocamba.SerialArray))},
		{Assumption: "A part aborts only when it fails itself", Setting: "Config.Ordering", Check: l.abortsOnlyItself},
		{Assumption: "A part's own Authorization header is used", Setting: "a client for each token", Check: l.ownToken},
		{Assumption: "An unknown id is a 404 or an empty list", Check: l.unknownID},
		{Assumption: "Filters take the operators of AdEx and Hood", Setting: "batch.Query", Check: l.filters},
		{Assumption: "Long lists can be sorted by id, and take a page size of 100", Setting: "Sort and Page", Check: l.pages},
		{Assumption: "Roles and apps are lists with an id and a name", Setting: "a struct of your own", Check: l.undocumented},
		{Assumption: "Parts are not held to the limit for one second", Setting: "batch.WithChunkSize", Check: l.fullBatch},
		{Assumption: "Updates are PATCH", Setting: "Builder.Put", Check: untested("only a write would tell")},
		{Assumption: "A request of 50 items is never too large", Setting: "batch.WithChunkBytes", Check: untested("only a write would tell")},
	})
}

type live struct {
	c      *batch.Client
	member *ocambaapi.Member
}

const missing = "no-such-resource/0"

func untested(why string) func(context.Context) error {
	return func(context.Context) error { return fmt.Errorf("%w: %s", vendortest.ErrUntested, why) }
}

func (l *live) findMember(ctx context.Context) error {
	page, err := batch.Do(ctx, l.c, ocambaapi.ListMembers(&ocambaapi.ListMembersParams{Page: ocambaquery.Page{Size: 1}}))
	if err != nil {
		return err
	}
	if len(page.Items) != 1 {
		return fmt.Errorf("a page of 1 has %d members", len(page.Items))
	}
	l.member = &page.Items[0]
	_, err = batch.Do(ctx, l.c, ocambaapi.GetMember(l.member.GetID(), nil))
	return err
}

func aborts(c *batch.Client) func(context.Context) error {
	return func(ctx context.Context) error {
		results, err := c.Batch().Get("members", nil).Get(missing, nil, batch.StopOnError()).Get("members", nil).Send(ctx)
		switch {
		case results[1].Outcome == done:
			return untested("no part failed")(ctx)
		case results[0].Outcome != done || results[1].Outcome != refused || !errors.Is(results[2].Err, batch.ErrSkipped):
			return fmt.Errorf("the outcomes are %v: %w", outcomes(results), err)
		}
		return nil
	}
}

func (l *live) abortsOnlyItself(ctx context.Context) error {
	results, err := l.c.Batch().Get(missing, nil, batch.Optional()).Get("members", nil, batch.StopOnError()).Get("members", nil).Send(ctx)
	if results[0].Outcome == done || results[0].Outcome == skipped {
		return untested("no part failed in serial mode")(ctx)
	}
	return err
}

func (l *live) ownToken(ctx context.Context) error {
	results, _ := l.c.Batch().Get("members", nil, batch.Header("Authorization", "Bearer not-a-token")).Send(ctx)
	switch r := results[0]; {
	case r.Status == 0:
		return r.Err
	case !errors.Is(r.Err, batch.ErrUnauthorized) && !errors.Is(r.Err, batch.ErrForbidden):
		return fmt.Errorf("a part with a wrong token got a %d", r.Status)
	}
	return nil
}

func (l *live) unknownID(ctx context.Context) error {
	switch _, err := batch.Do(ctx, l.c, ocambaapi.GetMember("999999999", nil)); {
	case err == nil:
		return untested("the member exists")(ctx)
	case !errors.Is(err, batch.ErrNotFound):
		return err
	}
	return nil
}

func (l *live) filters(ctx context.Context) error {
	created := l.member.GetCreateTime()
	if created.IsZero() {
		return untested("no member has a create_time")(ctx)
	}
	list := func(f ocambaquery.Filter[time.Time]) batch.Op[ocambaapi.MemberPage] {
		return ocambaapi.ListMembers(&ocambaapi.ListMembersParams{CreateTime: f})
	}
	var at, never ocambaapi.MemberPage
	_, err := l.c.Batch().Add(list(ocambaquery.Between(created, created)).Into(&at), list(ocambaquery.Gt(created.AddDate(100, 0, 0))).Into(&never)).Send(ctx)
	if err == nil && (len(at.Items) == 0 || len(never.Items) > 0) {
		return fmt.Errorf("a range that holds a member found %d, and a time in the future found %d", len(at.Items), len(never.Items))
	}
	return err
}

func (l *live) pages(ctx context.Context) error {
	_, err := l.c.Batch(batch.Query("sort", "id"), batch.Query("page", "1,100")).
		Add(ocambaapi.ListMembers(nil), ocambaapi.ListAccounts(nil), ocambaapi.ListInvites(nil), ocambaapi.ListInvoices(nil)).Send(ctx)
	if errors.Is(err, batch.ErrForbidden) && !errors.Is(err, batch.ErrInvalid) {
		return untested("the token may not read every list")(ctx)
	}
	return err
}

func (l *live) undocumented(ctx context.Context) error {
	var roles ocambaapi.RolePage
	var apps ocambaapi.AppPage
	_, err := l.c.Batch().Add(ocambaapi.ListMemberRoles(l.member.GetID(), nil).Into(&roles), ocambaapi.ListApps(nil).Into(&apps)).Send(ctx)
	switch {
	case err != nil:
		return err
	case len(roles.Items) == 0 || len(apps.Items) == 0:
		return untested("a list is empty")(ctx)
	case roles.Items[0].ID == nil || roles.Items[0].Name == nil || apps.Items[0].ID == nil || apps.Items[0].Name == nil:
		return errors.New("a role or an app lacks one of the two")
	}
	return nil
}

func (l *live) fullBatch(ctx context.Context) error {
	_, err := gets(l.c, 50, batch.Query("page", "1,1")).Send(ctx)
	return err
}
