package ocapi

import (
	"context"
	"crypto/rand"
	"crypto/rsa"
	"errors"
	"fmt"
	"net/http"
	"net/netip"
	"net/url"
	"regexp"
	"strings"
	"time"

	"github.com/golang-jwt/jwt/v5"
	"golang.org/x/oauth2"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/client/internal/flow"
)

const (
	accountManagerHost = "account.demandware.com"
	accountManagerPath = "/dwsso/oauth2/access_token"
	assertionLifetime  = 10 * time.Minute // at most 30 are allowed, and clocks differ
)

// ClientCredentials gets an application's tokens from Account Manager with its
// secret. They serve the Data API.
func ClientCredentials(clientID, secret string) auth.Credentials {
	if clientID == "" || secret == "" {
		return flow.Invalid("ocapi.ClientCredentials: the client id or the secret is empty")
	}
	return flow.Flow{
		URL: centralURL(accountManagerHost, accountManagerPath), ClientID: clientID, Secrets: []string{clientID, secret},
		Fetch: func(ctx context.Context, call *flow.Call) (*oauth2.Token, error) {
			return call.OAuth(ctx, formPost(call.URL, clientProof(clientID, secret), url.Values{"grant_type": {"client_credentials"}}))
		},
	}.Credentials()
}

// SignedAssertion is [ClientCredentials] for an application that has registered
// a public key in place of a secret. Each token request has a new assertion.
func SignedAssertion(clientID string, key *rsa.PrivateKey) auth.Credentials {
	if clientID == "" || key == nil || key.Validate() != nil {
		return flow.Invalid("ocapi.SignedAssertion: the client id is empty, or the key is not a valid RSA key")
	}
	return flow.Flow{
		URL: centralURL(accountManagerHost, accountManagerPath), ClientID: clientID, Secrets: []string{clientID},
		Fetch: func(ctx context.Context, call *flow.Call) (*oauth2.Token, error) {
			assertion, err := jwt.NewWithClaims(jwt.SigningMethodRS256, jwt.MapClaims{
				"iss": clientID, "sub": clientID, "jti": rand.Text(),
				"aud": "https://" + accountManagerHost + ":443" + accountManagerPath,
				"exp": time.Now().Add(assertionLifetime).Unix(),
			}).SignedString(key)
			if err != nil {
				return nil, fmt.Errorf("signing the assertion: %w", err)
			}
			call.Conceal(assertion)
			return call.OAuth(ctx, formPost(call.URL, "", url.Values{
				"grant_type":            {"client_credentials"},
				"client_assertion_type": {"urn:ietf:params:oauth:client-assertion-type:jwt-bearer"},
				"client_assertion":      {assertion},
			}))
		},
	}.Credentials()
}

// Login gets a Business Manager user's tokens from the instance. They serve both
// APIs. Under unified login, the password is the user's OCAPI access key.
func Login(clientID, secret, user, password string) auth.Credentials {
	if clientID == "" || secret == "" || user == "" || password == "" || strings.Contains(user, ":") {
		return flow.Invalid("ocapi.Login: an argument is empty, or the user holds a colon")
	}
	return flow.Flow{
		ClientID: clientID, Secrets: []string{clientID, secret, user, password},
		URL: func(baseURL string) (string, error) { return instanceOf(baseURL) + "/dw/oauth2/access_token", nil },
		Fetch: func(ctx context.Context, call *flow.Call) (*oauth2.Token, error) {
			endpoint, err := url.Parse(call.URL)
			if err != nil {
				return nil, err
			}
			query := endpoint.Query()
			query.Set("client_id", clientID)
			endpoint.RawQuery = query.Encode()
			return call.OAuth(ctx, formPost(endpoint.String(), basic(user, password+":"+secret), url.Values{
				"grant_type": {"urn:demandware:params:oauth:grant-type:client-id:dwsid:dwsecuretoken"},
			}))
		},
	}.Credentials()
}

// centralURL locates a token endpoint that is not on the instance. For an
// instance on loopback, which is a fake, it is there too, so that a test never
// sends its credentials to Salesforce.
func centralURL(host, path string) func(baseURL string) (string, error) {
	return func(baseURL string) (string, error) {
		base, err := url.Parse(baseURL)
		if err != nil {
			return "", errors.New("the API's URL does not parse")
		}
		name := strings.ToLower(base.Hostname())
		if ip, _ := netip.ParseAddr(name); ip.IsLoopback() || name == "localhost" || strings.HasSuffix(name, ".localhost") {
			return instanceOf(baseURL) + path, nil
		}
		return "https://" + host + path, nil
	}
}

var apiRoot = regexp.MustCompile(`/s/([^/]+)/dw/(shop|data)/[^/]+$`)

// instanceOf returns Config.URL, given the API's root.
func instanceOf(baseURL string) string { return apiRoot.ReplaceAllString(baseURL, "") }

func basic(user, password string) string {
	return auth.Grant{User: user, Password: password}.Authorization()
}

// clientProof is an OAuth client's Authorization. The server form-decodes both
// halves, so a raw + or % would fail.
func clientProof(clientID, secret string) string {
	return basic(url.QueryEscape(clientID), url.QueryEscape(secret))
}

func formPost(endpoint, authorization string, form url.Values) *driver.Request {
	return tokenPost(endpoint, authorization, "application/x-www-form-urlencoded", []byte(form.Encode()))
}

func tokenPost(endpoint, authorization, contentType string, body []byte) *driver.Request {
	header := http.Header{"Content-Type": {contentType}}
	if authorization != "" {
		header.Set("Authorization", authorization)
	}
	return &driver.Request{Method: http.MethodPost, URL: endpoint, Header: header, Body: body}
}
