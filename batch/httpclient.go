package batch

import (
	"net/http"
	"net/netip"
	"net/url"
	"strings"
	"sync"
	"time"

	"github.com/onecall/onecall/batch/driver"
)

// defaultTransport is shared by all clients, so that a short-lived client
// leaves no pool behind.
var defaultTransport = sync.OnceValue(func() http.RoundTripper {
	standard, ok := http.DefaultTransport.(*http.Transport)
	if !ok {
		return http.DefaultTransport
	}
	t := standard.Clone()
	t.MaxIdleConnsPerHost = 32
	t.MaxResponseHeaderBytes = driver.MaxHeaderBytes
	// A write sent on a connection that the server is just closing ends as
	// Unknown, so idle ones are dropped before most servers would.
	t.IdleConnTimeout = 30 * time.Second
	return t
})

func newHTTPClient(cfg *config) *http.Client {
	hc := http.Client{Timeout: defaultTimeout, Transport: defaultTransport()}
	if cfg.httpClient != nil {
		hc = *cfg.httpClient
	}
	hc.CheckRedirect = func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }
	return &hc
}

// tokenClient returns the client that credentials fetch tokens with.
func (c *Conn) tokenClient() *http.Client {
	hc := *c.http
	if !c.cfg.allowHTTP {
		hc.Transport = httpsOnly{hc.Transport}
	}
	return &hc
}

type httpsOnly struct{ next http.RoundTripper }

func (t httpsOnly) RoundTrip(req *http.Request) (*http.Response, error) {
	if err := checkScheme("token URL", req.URL, false); err != nil {
		if req.Body != nil {
			_ = req.Body.Close()
		}
		return nil, err
	}
	if t.next == nil {
		return http.DefaultTransport.RoundTrip(req)
	}
	return t.next.RoundTrip(req)
}

// parseEndpoint checks a URL that credentials will be sent to. Its errors do not
// repeat the URL, which may hold one.
func parseEndpoint(what, raw string, allowHTTP bool) (*url.URL, error) {
	u, err := url.Parse(raw)
	switch {
	case err != nil || u.Hostname() == "" || u.Scheme != "https" && u.Scheme != "http":
		return nil, invalidf("the %s must be absolute, such as https://shop.example.com", what)
	case u.User != nil:
		return nil, invalidf("the %s must not hold a user or password: give them as Config.Auth", what)
	}
	return u, checkScheme(what, u, allowHTTP)
}

func checkScheme(what string, u *url.URL, allowHTTP bool) error {
	if u.Scheme == "https" || allowHTTP || strings.EqualFold(u.Hostname(), "localhost") {
		return nil
	}
	if addr, err := netip.ParseAddr(u.Hostname()); err == nil && addr.IsLoopback() {
		return nil
	}
	return invalidf("the %s would send credentials to %s in the clear: use https, or batch.WithInsecureHTTP", what, u.Host)
}
