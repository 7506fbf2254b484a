package primatimetest

import (
	"crypto/rand"
	"fmt"
	"net/http"
	"time"
)

// Logins returns how many requests to log in have arrived, good or bad.
func (s *Server) Logins() int {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.logins
}

// Refreshes returns how many requests to refresh a token have arrived, good or bad.
func (s *Server) Refreshes() int {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.refreshes
}

// IssueRefreshToken returns a refresh token, as though from a login elsewhere.
func (s *Server) IssueRefreshToken() string {
	s.mu.Lock()
	defer s.mu.Unlock()
	token := "refresh-" + rand.Text()
	s.refreshTokens[token] = true
	return token
}

func (s *Server) login(w http.ResponseWriter, r *http.Request) {
	s.mu.Lock()
	s.logins++
	s.mu.Unlock()

	c := s.Credentials
	user, password, _ := r.BasicAuth()
	known := user == c.User && password == c.Password || user == c.ClientSecret && password == ""
	if !known || r.URL.Query().Get("apikey") != c.APIKey {
		badLogin.write(w)
		return
	}
	s.grant(w)
}

func (s *Server) refresh(w http.ResponseWriter, r *http.Request) {
	token := r.URL.Query().Get("refresh_token")
	s.mu.Lock()
	s.refreshes++
	unused := s.refreshTokens[token]
	delete(s.refreshTokens, token)
	s.mu.Unlock()

	switch {
	case r.URL.Query().Get("apikey") != s.Credentials.APIKey:
		badLogin.write(w)
	case !unused:
		badRefresh.write(w)
	default:
		s.grant(w)
	}
}

func (s *Server) grant(w http.ResponseWriter) {
	now := time.Now()
	writeJSON(w, http.StatusOK, map[string]string{
		"token":             s.Tokens.Issue(),
		"expiration":        date(now.Add(s.Tokens.Lifetime())),
		"refreshToken":      s.IssueRefreshToken(),
		"refreshExpiration": date(now.AddDate(0, 0, 7)),
	})
}

func date(t time.Time) string { return fmt.Sprintf("/Date(%d)/", t.UnixMilli()) }
