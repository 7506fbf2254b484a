package ocapitest

import (
	"crypto/rand"
	"encoding/json"
	"net/http"
	"net/url"
	"strings"
	"time"

	"github.com/golang-jwt/jwt/v5"
)

// shopperAuth answers with a JWT for the customer that authenticate finds.
func (in *instance) shopperAuth(authenticate func(*http.Request) (string, *fault)) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		customer, f := authenticate(r)
		if site := r.PathValue("site"); !in.hasSite(url.PathEscape(site)) {
			f = faultf(http.StatusNotFound, "UnknownSite", "There is no site '%s'.", site)
		}
		if f != nil {
			f.ServeHTTP(w, r)
			return
		}
		kind := "registered"
		if isGuest(customer) {
			kind = "guest"
		}
		w.Header().Set("Authorization", "Bearer "+in.issueJWT(customer))
		writeJSON(w, http.StatusOK, map[string]string{"_type": "customer", "auth_type": kind, "customer_id": customer})
	}
}

const registeredCustomer = "registered-customer"

func newGuest() string { return "guest-" + rand.Text() }

func isGuest(customer string) bool { return strings.HasPrefix(customer, "guest-") }

func (in *instance) authenticateShopper(r *http.Request) (customer string, _ *fault) {
	if f := in.identify(http.Header{"X-Dw-Client-Id": r.Header.Values(clientHeader)}, r.URL.Query(), ""); f != nil {
		return "", f
	}
	var doc struct{ Type string }
	_ = json.NewDecoder(r.Body).Decode(&doc) // a wrong body has no type
	login, password, _ := r.BasicAuth()
	switch token := bearerOf(r.Header); {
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

// trustShopper takes an application's word for who the customer is.
func (in *instance) trustShopper(r *http.Request) (customer string, _ *fault) {
	var doc struct {
		Login    string `json:"login"`
		ClientID string `json:"client_id"`
	}
	_ = json.NewDecoder(r.Body).Decode(&doc) // a wrong body has neither
	switch token := bearerOf(r.Header); {
	case !in.Tokens.Valid(token) || customerOf(token) != "":
		return "", tokenFault("InvalidAccessToken", token)
	case doc.Login == "" || doc.ClientID == "":
		return "", faultf(http.StatusBadRequest, "PropertyConstraintViolation", "The body needs a login and a client_id.")
	case doc.Login != in.Credentials.User || doc.ClientID != in.Credentials.ClientID:
		return "", faultf(http.StatusUnauthorized, "AuthenticationFailed", "The customer or the client is not known.")
	}
	return registeredCustomer, nil
}

func (in *instance) shopperLogout(w http.ResponseWriter, r *http.Request) {
	token := bearerOf(r.Header)
	if !in.Tokens.Valid(token) || customerOf(token) == "" {
		tokenFault("InvalidAccessToken", token).ServeHTTP(w, r)
		return
	}
	in.Tokens.Revoke(token)
	w.WriteHeader(http.StatusNoContent)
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
