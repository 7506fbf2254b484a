package transport

import (
	"fmt"
	"net/http"
	"net/netip"
	"net/url"
	"strings"

	"github.com/onecall/onecall/internal/base/errkind"
)

// TokenClient returns the client that credentials fetch tokens with.
func (t *Transport) TokenClient() *http.Client {
	hc := *t.http
	if !t.allowHTTP {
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

// ParseEndpoint checks a URL that credentials will be sent to. Its errors do not
// repeat the URL, which may hold one.
func ParseEndpoint(what, raw string, allowHTTP bool) (*url.URL, error) {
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

func invalidf(format string, args ...any) error {
	return errkind.Tag(fmt.Sprintf(format, args...), errkind.ErrInvalid)
}
