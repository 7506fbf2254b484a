package orotest

import (
	"crypto/rand"
	"crypto/sha1"
	"encoding/base64"
	"encoding/json"
	"net/http"
	"regexp"
	"strings"
	"time"
)

// token is the OAuth endpoint. A refresh token works once.
func (s *Server) token(w http.ResponseWriter, r *http.Request) {
	answer := func(status int, doc object) {
		w.Header().Set("Content-Type", "application/json")
		w.WriteHeader(status)
		_ = json.NewEncoder(w).Encode(doc)
	}
	fail := func(status int, code, description string) {
		answer(status, object{"error": code, "error_description": description, "message": description})
	}
	field := r.PostFormValue
	if strings.HasPrefix(r.Header.Get("Content-Type"), "application/json") {
		var fields map[string]string
		if json.NewDecoder(r.Body).Decode(&fields) != nil {
			fail(http.StatusBadRequest, "invalid_request", "The body is not an object of strings.")
			return
		}
		field = func(name string) string { return fields[name] }
	}
	id, secret, basic := r.BasicAuth()
	if !basic {
		id = field("client_id")
		secret = field("client_secret")
	}

	s.mu.Lock()
	defer s.mu.Unlock()
	grant := field("grant_type")
	want := s.Credentials
	switch {
	case grant != "client_credentials" && grant != "password" && grant != "refresh_token":
		fail(http.StatusBadRequest, "unsupported_grant_type", "There is no such grant.")
	case id == "":
		fail(http.StatusBadRequest, "invalid_request", "The client id is missing.")
	case id != want.ClientID || secret != want.ClientSecret:
		fail(http.StatusUnauthorized, "invalid_client", "The client was not recognised.")
	case grant == "password" && (field("username") != want.User || field("password") != want.Password):
		fail(http.StatusBadRequest, "invalid_grant", "The user or password is wrong.")
	case grant == "refresh_token" && !s.refreshTokens[field("refresh_token")]:
		fail(http.StatusUnauthorized, "invalid_request", "The refresh token is unknown or spent.")
	default:
		doc := object{"token_type": "Bearer", "access_token": s.Tokens.Issue(), "expires_in": int(s.Tokens.Lifetime().Seconds())}
		if grant != "client_credentials" {
			next := "fake-refresh-" + rand.Text()
			delete(s.refreshTokens, field("refresh_token"))
			s.refreshTokens[next] = true
			doc["refresh_token"] = next
		}
		answer(http.StatusOK, doc)
	}
}

var usernameToken = regexp.MustCompile(`^UsernameToken Username="([^"]+)", PasswordDigest="([^"]+)", Nonce="([^"]+)", Created="([^"]+)"$`)

func (s *Server) authenticated(r *http.Request) bool {
	scheme := r.Header.Get("Authorization")
	if token, ok := strings.CutPrefix(scheme, "Bearer "); ok {
		return s.Tokens.Valid(token)
	}
	parts := usernameToken.FindStringSubmatch(r.Header.Get("X-WSSE"))
	if scheme != `WSSE profile="UsernameToken"` || parts == nil || s.set.since(6, 1) {
		return false
	}
	user := parts[1]
	digest := parts[2]
	nonce := parts[3]
	created := parts[4]
	random, badNonce := base64.StdEncoding.DecodeString(nonce)
	signed, badTime := time.Parse(time.RFC3339, created)
	age := time.Since(signed)
	current := badTime == nil && age >= 0 && age <= time.Hour
	if badNonce != nil || !current || s.nonces[nonce] {
		return false
	}
	s.nonces[nonce] = true
	want := sha1.Sum([]byte(string(random) + created + s.Credentials.APIKey))
	return user == s.Credentials.User && digest == base64.StdEncoding.EncodeToString(want[:])
}
