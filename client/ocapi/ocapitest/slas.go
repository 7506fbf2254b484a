package ocapitest

import (
	"cmp"
	"crypto/rand"
	"crypto/sha256"
	"encoding/base64"
	"net/http"
	"net/url"
	"slices"
	"sync"
	"time"
)

// slasState is what the fake SLAS remembers. Its one client is a private one.
type slasState struct {
	mu        sync.Mutex
	visits    map[string]visit         // by refresh token
	codes     map[string]authorization // by code
	lastLogin time.Time
}

type visit struct {
	customer, usid, site string
	ends                 time.Time
}

type authorization struct{ challenge, redirect, usid string }

const refreshLifetime = 30 * 24 * time.Hour

// admitsToSLAS answers a request whose client or site is wrong.
func (in *instance) admitsToSLAS(w http.ResponseWriter, r *http.Request, known bool) bool {
	switch site := r.FormValue("channel_id"); {
	case !known:
		deny(w, http.StatusUnauthorized, "invalid_client", "The client could not be authenticated.")
	case !slices.Contains([]string{"", "true", "false"}, r.FormValue("dnt")):
		deny(w, http.StatusBadRequest, "invalid_request", "dnt must be true or false.")
	case site == "" || !in.hasSite(url.PathEscape(site)):
		deny(w, http.StatusBadRequest, "invalid_request", "channel_id names no site.")
	default:
		return true
	}
	return false
}

func (in *instance) namesClient(r *http.Request) bool {
	return r.FormValue("client_id") == in.Credentials.ClientID
}

// passesClientAuth checks the header in which a client proves itself beside a
// customer's password. Unlike Authorization, it names no scheme.
func (in *instance) passesClientAuth(r *http.Request) bool {
	header := r.Header.Get("x-slas-client-auth")
	if header == "" {
		return !in.strictClient
	}
	plain, err := base64.StdEncoding.DecodeString(header)
	return err == nil && string(plain) == in.Credentials.ClientID+":"+in.Credentials.ClientSecret
}

// slasLogin trades a password for a code, which it sends to the redirect URI.
func (in *instance) slasLogin(w http.ResponseWriter, r *http.Request) {
	if !in.admitsToSLAS(w, r, in.namesClient(r) && in.passesClientAuth(r)) {
		return
	}
	in.slas.mu.Lock()
	defer in.slas.mu.Unlock()
	a := authorization{r.PostFormValue("code_challenge"), r.PostFormValue("redirect_uri"), cmp.Or(r.PostFormValue("usid"), rand.Text())}
	switch login, password, _ := r.BasicAuth(); {
	case len(a.challenge) < 43 || a.redirect == "":
		deny(w, http.StatusBadRequest, "invalid_request", "A login needs a code_challenge and a redirect_uri.")
	case login != in.Credentials.User || password != in.Credentials.Password:
		deny(w, http.StatusUnauthorized, "invalid_client", "The login or the password is wrong.")
	case time.Since(in.slas.lastLogin) < time.Second:
		deny(w, http.StatusConflict, "conflict", "This customer logged in less than a second ago.")
	default:
		code := rand.Text()
		if in.slas.codes == nil {
			in.slas.codes = map[string]authorization{}
		}
		in.slas.codes[code], in.slas.lastLogin = a, time.Now()
		w.Header().Set("Location", a.redirect+"?"+url.Values{"code": {code}, "usid": {a.usid}}.Encode())
		w.WriteHeader(http.StatusSeeOther)
	}
}

func (in *instance) slasToken(w http.ResponseWriter, r *http.Request) {
	if !in.admitsToSLAS(w, r, in.provesClient(r)) {
		return
	}
	in.slas.mu.Lock()
	defer in.slas.mu.Unlock()
	refresh, code := r.PostFormValue("refresh_token"), r.PostFormValue("code")
	v, a := in.slas.visits[refresh], in.slas.codes[code]
	delete(in.slas.codes, code)
	sum := sha256.Sum256([]byte(r.PostFormValue("code_verifier")))
	verified := a == authorization{base64.RawURLEncoding.EncodeToString(sum[:]), r.PostFormValue("redirect_uri"), r.PostFormValue("usid")}

	switch grant := r.PostFormValue("grant_type"); {
	case grant == "client_credentials":
		in.beginVisit(w, r, newGuest())
	case grant == "authorization_code_pkce" && verified && in.namesClient(r):
		in.beginVisit(w, r, registeredCustomer)
	case grant == "refresh_token" && time.Now().Before(v.ends) && v.site == r.PostFormValue("channel_id"):
		in.continueVisit(w, r, refresh, v) // a private client keeps its refresh token
	default:
		deny(w, http.StatusBadRequest, "invalid_grant", "The grant, its code or its refresh token is not known.")
	}
}

func (in *instance) slasTrusted(w http.ResponseWriter, r *http.Request) {
	if !in.admitsToSLAS(w, r, in.provesClient(r)) {
		return
	}
	in.slas.mu.Lock()
	defer in.slas.mu.Unlock()
	switch login := r.PostFormValue("login_id"); {
	case r.PostFormValue("grant_type") != "client_credentials" || r.PostFormValue("hint") != "ts_ext_on_behalf_of" ||
		r.PostFormValue("idp_origin") == "" || !in.namesClient(r):
		deny(w, http.StatusBadRequest, "invalid_request", "The grant, hint, idp_origin or client_id is wrong.")
	case login == "guest":
		in.beginVisit(w, r, newGuest())
	case login == in.Credentials.User:
		in.beginVisit(w, r, registeredCustomer)
	default:
		deny(w, http.StatusUnauthorized, "invalid_client", "No customer has this login.")
	}
}

func (in *instance) slasLogout(w http.ResponseWriter, r *http.Request) {
	if !in.admitsToSLAS(w, r, in.namesClient(r)) {
		return
	}
	in.slas.mu.Lock()
	defer in.slas.mu.Unlock()
	token, refresh := bearerOf(r.Header), r.FormValue("refresh_token")
	if !in.Tokens.Valid(token) || customerOf(token) != registeredCustomer || in.slas.visits[refresh].customer != registeredCustomer {
		deny(w, http.StatusUnauthorized, "invalid_request", "These are not the tokens of a customer who is logged in.")
		return
	}
	in.Tokens.Revoke(token)
	delete(in.slas.visits, refresh)
	writeJSON(w, http.StatusOK, tokenAnswer{})
}

func (in *instance) beginVisit(w http.ResponseWriter, r *http.Request, customer string) {
	v := visit{customer: customer, usid: cmp.Or(r.PostFormValue("usid"), rand.Text()), site: r.PostFormValue("channel_id")}
	in.continueVisit(w, r, "fake-refresh-"+rand.Text(), v)
}

func (in *instance) continueVisit(w http.ResponseWriter, r *http.Request, refresh string, v visit) {
	v.ends = time.Now().Add(refreshLifetime)
	if in.slas.visits == nil {
		in.slas.visits = map[string]visit{}
	}
	in.slas.visits[refresh] = v
	in.grant(w, tokenAnswer{
		AccessToken: in.issueJWT(v.customer), RefreshToken: refresh, CustomerID: v.customer, USID: v.usid,
		RefreshExpiresIn: int(refreshLifetime.Seconds()), DoNotTrack: cmp.Or(r.PostFormValue("dnt"), "false"),
	})
}
