package shoprenter

import (
	"context"
	"errors"
	"net/http"
	"net/url"

	"golang.org/x/oauth2"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/client/internal/flow"
	"github.com/onecall/onecall/internal/base/codec"
)

// ClientCredentials gets tokens for an API client or an app. A token is renewed
// shortly before it expires, and once when it is rejected. Clients of one shop
// that share the credentials share the token. The token endpoint's refusal is an
// [*auth.Error].
func ClientCredentials(clientID, secret string) auth.Credentials {
	if clientID == "" || secret == "" {
		return flow.Invalid("shoprenter.ClientCredentials: the client id or the secret is empty")
	}
	return flow.Flow{
		URL:     defaultTokenURL,
		Secrets: []string{clientID, secret},
		Fetch: func(ctx context.Context, call *flow.Call) (*oauth2.Token, error) {
			// The endpoint is documented for JSON, not for OAuth's usual form.
			body, err := codec.Marshal(map[string]string{
				"grant_type": "client_credentials", "client_id": clientID, "client_secret": secret,
			})
			if err != nil {
				return nil, err
			}
			header := http.Header{"Content-Type": {"application/json"}, "Accept": {"application/json"}}
			return call.OAuth(ctx, &driver.Request{Method: http.MethodPost, URL: call.URL, Header: header, Body: body})
		},
	}.Credentials()
}

// defaultTokenURL has no answer for a proxy or a fake, whose secrets must not
// reach the real service by default.
func defaultTokenURL(baseURL string) (string, error) {
	if u, err := url.Parse(baseURL); err == nil {
		if shop := shopOf(u.Hostname()); shop != "" {
			return "https://oauth.app.shoprenter.net/" + shop + "/app/token", nil
		}
	}
	return "", errors.New("shoprenter.ClientCredentials: Config.URL is not a Shoprenter host, so set Config.TokenURL")
}
