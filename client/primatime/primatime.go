package primatime

import (
	"errors"
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"time"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/client/internal/reuse"
)

// Config says which account to reach, and as whom. It needs Auth, and Tenant or
// URL.
type Config struct {
	// Tenant is the account's URL prefix: "acme" stands for
	// https://acme.api.primatime.com. Beside a URL it is only checked against
	// that, and never leads to another host.
	Tenant string
	// URL is the root of the API's host, in place of the one that Tenant implies.
	// Batches go to URL + "/v1/batch". The regional redirect is followed only if
	// URL is itself one of the tenant's hosts at primatime.com.
	URL string
	// Auth is [Login], [SecretKey], [RefreshToken], or any other source of
	// tokens, such as [auth.Token].
	Auth auth.Credentials
	// TokenURL is the login endpoint, if it is not URL + "/v1/auth/login".
	// Tokens are refreshed at "refreshtoken" beside it.
	TokenURL string

	// RawPaths sends the items' paths and queries without percent-escapes, for a
	// server that does not decode them. An item is then invalid if an id, or a
	// parameter's name or value, holds a character that could pass for syntax.
	RawPaths bool
}

// New returns a client. It sends nothing. A wrong Config is an error that
// matches [batch.ErrInvalid].
func New(cfg Config, opts ...batch.ClientOption) (*batch.Client, error) {
	root, err := cfg.root()
	if err != nil {
		return nil, fmt.Errorf("primatime: %w: %w", batch.ErrInvalid, err)
	}
	w := &wire{root: root, auth: cfg.Auth, tokenURL: cfg.TokenURL, rawPaths: cfg.RawPaths}
	if u, err := url.Parse(root); err == nil { // the core reports one that is not a URL
		w.mount = u.EscapedPath()
		w.tenant, _ = splitHost(u.Host)
	}
	if cfg.Tenant != "" && w.tenant != "" && w.tenant != cfg.Tenant {
		return nil, fmt.Errorf("primatime: %w: the URL is for the tenant %q, not %q", batch.ErrInvalid, w.tenant, cfg.Tenant)
	}
	return batch.NewClient(w, opts...)
}

// root returns the URL that "/v1" follows.
func (cfg Config) root() (string, error) {
	switch {
	case cfg.Tenant == "" && cfg.URL == "":
		return "", errors.New("the Config has neither Tenant nor URL")
	case cfg.Tenant != "" && !tenantName.MatchString(cfg.Tenant):
		return "", errors.New("the tenant may hold only lower-case letters, digits and inner hyphens")
	case strings.ContainsAny(cfg.URL, "?#"):
		return "", errors.New("the URL must have no query or fragment")
	case strings.HasSuffix(strings.TrimRight(cfg.URL, "/"), "/v1/batch"):
		return "", errors.New("the URL must end before /v1/batch, which the client adds")
	case cfg.URL != "":
		return strings.TrimSuffix(strings.TrimRight(cfg.URL, "/"), "/v1"), nil
	}
	return "https://" + cfg.Tenant + ".api.primatime.com", nil
}

// wire is the driver.Driver.
type wire struct {
	reuse.Bodies
	root     string
	mount    string // the path of root, where a gateway gives it one
	tenant   string // empty unless root is one of the vendor's hosts
	auth     auth.Credentials
	tokenURL string
	rawPaths bool
	regions  regions
}

func (w *wire) Info() driver.Info {
	return driver.Info{
		Name:     "primatime",
		BaseURL:  w.root + "/v1",
		Auth:     w.auth,
		TokenURL: w.tokenURL,
		Rates:    []driver.Rate{{Count: 500, Per: 10 * time.Second, Items: true}},
		// Throttling names no wait, and lowers the allowance if it is ignored.
		MinDelay: time.Second,
		APIs:     []string{"primatimeapi"},
		Alias: func(host string) bool {
			tenant, _ := splitHost(host)
			return tenant != "" && tenant == w.tenant
		},
		SlashBeforeQuery: true,
		TextBodies:       true,
		Methods:          []string{http.MethodGet, http.MethodPost, http.MethodPut, http.MethodDelete},
		MaxItems:         100,
		Overhead:         len("["), // the last item's comma pays for the "]"
		ByID:             true,
		ItemHeaders:      true,
		Atomic:           true,
	}
}

var errNoToken = errors.New("a batch needs a token: use primatime.Login, primatime.SecretKey or auth.Token")

func (*wire) Authorize(req *driver.Request, grant auth.Grant) error {
	if grant.Token == "" {
		return errNoToken
	}
	maps.Copy(req.Header, grant.Header)
	req.URL += "?" + driver.NewParam(tokenParam, grant.Token).Text
	return nil
}

// AuthorizeItem puts the token in the item's own path.
func (w *wire) AuthorizeItem(it *driver.Item, grant auth.Grant) (err error) {
	if grant.Token == "" {
		return errNoToken
	}
	if _, own := it.Query.Get(tokenParam); own {
		return errors.New("the item has both credentials of its own and a token parameter")
	}
	param := driver.NewParam(tokenParam, grant.Token)
	if w.rawPaths {
		if checkRaw(grant.Token, querySyntax) != nil { // its error would quote the secret
			return errors.New("the token holds a character that Config.RawPaths cannot carry")
		}
		param.Text = tokenParam + "=" + grant.Token
	}
	it.Query = append(slices.Clip(it.Query), param)
	if len(grant.Header) > 0 {
		header := http.Header{}
		maps.Copy(header, it.Header)
		maps.Copy(header, grant.Header)
		it.Header = header
	}
	it.Size, err = size(it)
	return err
}

func (w *wire) Redirect(req *driver.Request, reply *driver.Reply) string {
	return w.regions.follow(req.URL, reply)
}

// NoResult declines the object that a generated Create or Update operation asks
// the server to send back, which makes the reply much smaller.
func NoResult[T any](op batch.Op[T]) batch.Op[batch.NoContent] {
	return batch.Op[batch.NoContent](op.With(batch.Query(responseObject, "false")))
}
