package ocapitest

import (
	"cmp"
	"crypto/rand"
	"encoding/json"
	"net/http"
	"net/url"
	"time"

	"github.com/golang-jwt/jwt/v5"
)

type tokenAnswer struct {
	AccessToken  string `json:"access_token"`
	TokenType    string `json:"token_type"`
	ExpiresIn    int    `json:"expires_in"`
	RefreshToken string `json:"refresh_token,omitempty"`
	CustomerID   string `json:"customer_id,omitempty"`
}

func (in *instance) grant(w http.ResponseWriter, answer tokenAnswer) {
	answer.TokenType, answer.ExpiresIn = "Bearer", max(int(in.Tokens.Lifetime().Seconds()), 1)
	writeJSON(w, http.StatusOK, answer)
}

func deny(w http.ResponseWriter, status int, code, description string) {
	writeJSON(w, status, map[string]string{"error": code, "error_description": description})
}

// provesClient checks the client's id and secret, which are form-encoded.
func (in *instance) provesClient(r *http.Request) bool {
	id, secret, ok := r.BasicAuth()
	id, _ = url.QueryUnescape(id)
	secret, _ = url.QueryUnescape(secret)
	return ok && id == in.Credentials.ClientID && secret == in.Credentials.ClientSecret
}

func (in *instance) accountManager(w http.ResponseWriter, r *http.Request) {
	_, _, hasBasic := r.BasicAuth()
	switch {
	case r.PostFormValue("grant_type") != "client_credentials":
		deny(w, http.StatusBadRequest, "unsupported_grant_type", "The grant must be client_credentials.")
	case in.provesClient(r), !hasBasic && in.asserted(r):
		in.grant(w, tokenAnswer{AccessToken: in.Tokens.Issue()})
	default:
		deny(w, http.StatusUnauthorized, "invalid_client", "The client could not be authenticated.")
	}
}

func (in *instance) asserted(r *http.Request) bool {
	if in.assertionKey == nil || r.PostFormValue("client_assertion_type") != "urn:ietf:params:oauth:client-assertion-type:jwt-bearer" {
		return false
	}
	var claims jwt.RegisteredClaims
	_, err := jwt.ParseWithClaims(r.PostFormValue("client_assertion"), &claims,
		func(*jwt.Token) (any, error) { return in.assertionKey, nil },
		jwt.WithValidMethods([]string{"RS256"}), jwt.WithExpirationRequired(),
		jwt.WithIssuer(in.Credentials.ClientID), jwt.WithSubject(in.Credentials.ClientID),
		jwt.WithAudience("https://account.demandware.com:443/dwsso/oauth2/access_token"))
	return err == nil && time.Until(claims.ExpiresAt.Time) <= 30*time.Minute
}

func (in *instance) businessManager(w http.ResponseWriter, r *http.Request) {
	user, rest, _ := r.BasicAuth()
	switch c := in.Credentials; {
	case r.PostFormValue("grant_type") != "urn:demandware:params:oauth:grant-type:client-id:dwsid:dwsecuretoken":
		in.accountManager(w, r) // this is also Account Manager's older path
	case r.URL.Query().Get("client_id") != c.ClientID || user != c.User || rest != c.Password+":"+c.ClientSecret:
		deny(w, http.StatusUnauthorized, "unauthorized_client", "The user or the client could not be authenticated.")
	default:
		in.grant(w, tokenAnswer{AccessToken: in.Tokens.Issue()})
	}
}

func (in *instance) slas(w http.ResponseWriter, r *http.Request) {
	grant, site := r.PostFormValue("grant_type"), r.PostFormValue("channel_id")
	known, _ := in.refreshTokens.Load(r.PostFormValue("refresh_token"))
	customer, _ := known.(string)
	switch {
	case !in.provesClient(r):
		deny(w, http.StatusUnauthorized, "invalid_client", "The client could not be authenticated.")
	case site == "" || !in.hasSite(url.PathEscape(site)):
		deny(w, http.StatusBadRequest, "invalid_request", "channel_id names no site.")
	case grant == "client_credentials", grant == "refresh_token" && customer != "":
		customer, refresh := cmp.Or(customer, newGuest()), "fake-refresh-"+rand.Text()
		in.refreshTokens.Store(refresh, customer)
		in.grant(w, tokenAnswer{AccessToken: in.issueJWT(customer), RefreshToken: refresh, CustomerID: customer})
	default:
		deny(w, http.StatusBadRequest, "invalid_grant", "The grant or the refresh token is not known.")
	}
}

func (in *instance) shopperAuth(w http.ResponseWriter, r *http.Request) {
	customer, f := in.authenticateShopper(r)
	if f != nil {
		f.ServeHTTP(w, r)
		return
	}
	kind := "guest"
	if customer == registeredCustomer {
		kind = "registered"
	}
	w.Header().Set("Authorization", "Bearer "+in.issueJWT(customer))
	writeJSON(w, http.StatusOK, map[string]string{"_type": "customer", "auth_type": kind, "customer_id": customer})
}

const registeredCustomer = "registered-customer"

func newGuest() string { return "guest-" + rand.Text() }

func (in *instance) authenticateShopper(r *http.Request) (customer string, _ *fault) {
	if f := in.identify(http.Header{"X-Dw-Client-Id": r.Header.Values(clientHeader)}, r.URL.Query(), ""); f != nil {
		return "", f
	}
	var doc struct{ Type string }
	_ = json.NewDecoder(r.Body).Decode(&doc) // a wrong body has no type
	login, password, _ := r.BasicAuth()
	switch token := bearerOf(r.Header); {
	case !in.hasSite(url.PathEscape(r.PathValue("site"))):
		return "", faultf(http.StatusNotFound, "UnknownSite", "There is no site '%s'.", r.PathValue("site"))
	case doc.Type == "guest":
		return newGuest(), nil
	case doc.Type == "credentials" && login == in.Credentials.User && password == in.Credentials.Password:
		return registeredCustomer, nil
	case doc.Type == "credentials":
		return "", faultf(http.StatusUnauthorized, "AuthenticationFailed", "The login or the password is wrong.")
	case doc.Type == "refresh" && in.Tokens.Valid(token) && customerOf(token) != "":
		return customerOf(token), nil
	case doc.Type == "refresh":
		return "", tokenFault("ExpiredToken", token)
	}
	return "", faultf(http.StatusBadRequest, "PropertyConstraintViolation", "The type must be guest, credentials or refresh.")
}

// subject is a shopper JWT's "sub", which is JSON inside a string.
type subject struct {
	Info struct {
		CustomerID string `json:"customer_id"`
	} `json:"customer_info"`
}

func (in *instance) issueJWT(customer string) string {
	var who subject
	who.Info.CustomerID = customer
	sub, _ := json.Marshal(who) // a string always encodes
	// Nothing checks the signature, since Tokens knows what has been issued.
	token, _ := jwt.NewWithClaims(jwt.SigningMethodHS256, jwt.RegisteredClaims{
		Subject: string(sub), ID: rand.Text(), ExpiresAt: jwt.NewNumericDate(time.Now().Add(in.Tokens.Lifetime())),
	}).SignedString([]byte(rand.Text()))
	in.Tokens.Add(token)
	return token
}

func customerOf(token string) string {
	var claims jwt.RegisteredClaims
	var who subject
	if _, _, err := jwt.NewParser().ParseUnverified(token, &claims); err != nil || json.Unmarshal([]byte(claims.Subject), &who) != nil {
		return ""
	}
	return who.Info.CustomerID
}
