package auth

import (
	"context"
	"encoding/base64"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"net/http"
	"strings"

	"github.com/onecall/onecall/internal/base/redact"
)

// Credentials supply what a request is authenticated with.
//
// Authorize is called before every attempt, from any number of goroutines, so
// an implementation that talks to a token endpoint must cache.
type Credentials interface {
	Authorize(ctx context.Context, r Request) (Grant, error)
}

// Request tells [Credentials] which client is asking, and why.
type Request struct {
	// BaseURL is the API that the grant will be sent to.
	BaseURL string
	// TokenURL is the token endpoint from the vendor's Config. When it is
	// empty, a flow uses the vendor's usual one.
	TokenURL string
	// HTTPClient is the client to fetch tokens with. It follows no redirect,
	// and refuses plain http wherever the batch client does.
	HTTPClient *http.Client
	// Rejected is a grant that the server has just refused for a reason that a
	// new token cures. Returning it again says that there is no other.
	Rejected *Grant
}

// Grant is the proof of identity for one attempt. The vendor's package decides
// where each part travels. A Grant never prints its contents.
type Grant struct {
	Token    string
	ClientID string
	User     string
	Password string
	// Header holds ready-made headers, for schemes that sign each request.
	Header http.Header
}

// Authorization returns the Authorization header value for the grant's token
// or, failing that, its user and password. It is empty if there is neither.
func (g Grant) Authorization() string {
	switch {
	case g.Token != "":
		return "Bearer " + g.Token
	case g.User != "" || g.Password != "":
		return "Basic " + base64.StdEncoding.EncodeToString([]byte(g.User+":"+g.Password))
	}
	return ""
}

// Format prints a placeholder for every verb.
func (Grant) Format(f fmt.State, _ rune) { _, _ = io.WriteString(f, redact.Mark) }

// LogValue gives log/slog a placeholder.
func (Grant) LogValue() slog.Value { return slog.StringValue(redact.Mark) }

// Func makes [Credentials] of a function. What the function captures cannot be
// reached by fmt or log/slog, which is why every constructor here returns one.
type Func func(ctx context.Context, r Request) (Grant, error)

// Authorize calls f.
func (f Func) Authorize(ctx context.Context, r Request) (Grant, error) {
	if f == nil {
		return Grant{}, errors.New("auth: nil Func")
	}
	return f(ctx, r)
}

// Token authenticates with a fixed access token. It is never renewed.
func Token(token string) Credentials {
	if token == "" {
		return failing("auth.Token: the token is empty")
	}
	return fixed(Grant{Token: token})
}

// ClientID identifies the application alone, which is enough for public reads
// where the vendor has them.
func ClientID(id string) Credentials {
	if id == "" {
		return failing("auth.ClientID: the id is empty")
	}
	return fixed(Grant{ClientID: id})
}

// Basic authenticates with HTTP Basic.
func Basic(user, password string) Credentials {
	switch {
	case user == "":
		return failing("auth.Basic: the user name is empty")
	case strings.Contains(user, ":"):
		return failing("auth.Basic: the user name holds a colon")
	}
	return fixed(Grant{User: user, Password: password})
}

func fixed(g Grant) Func {
	return func(context.Context, Request) (Grant, error) { return g, nil }
}

func failing(reason string) Func {
	return func(context.Context, Request) (Grant, error) { return Grant{}, errors.New(reason) }
}
