package shoprenter

import (
	"cmp"
	"errors"
	"fmt"
	"net/url"
	"regexp"
	"strings"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
)

// Config says which shop to call, and as whom. It needs Auth, and Shop or URL.
type Config struct {
	// Shop is the shop's name: "myshop" for myshop.api2.myshoprenter.hu.
	Shop string
	// Legacy selects Shop's legacy host, myshop.api.myshoprenter.hu, which is the
	// one that takes [auth.Basic]. It cannot be combined with URL.
	Legacy bool
	// URL is the API's root, in place of the one that Shop implies, such as a
	// proxy or a fake. Batches are posted to URL + "/batch".
	URL string

	// Auth is [ClientCredentials], any other source of tokens, or [auth.Basic].
	Auth auth.Credentials
	// TokenURL is where ClientCredentials gets its tokens. It defaults to the
	// shop's own endpoint only if batches go to a Shoprenter host.
	TokenURL string

	// SubrequestURL is the root of the URIs written inside a batch. It defaults
	// to the API's root. The client never connects to it.
	SubrequestURL string
	// XML asks for replies in XML. They are read whether or not it is set.
	XML bool
}

// New returns a client for one shop. It sends nothing. The error for a wrong
// Config matches [batch.ErrInvalid].
func New(cfg Config, opts ...batch.ClientOption) (*batch.Client, error) {
	w, err := newWire(cfg)
	if err != nil {
		return nil, fmt.Errorf("shoprenter: %w: %w", batch.ErrInvalid, err)
	}
	return batch.NewClient(w, opts...)
}

const shopPattern = `[a-z0-9_](?:[a-z0-9_-]*[a-z0-9_])?`

var (
	shopName = regexp.MustCompile(`^` + shopPattern + `$`)
	// The current host, the legacy one, and the one before that.
	shopHost = regexp.MustCompile(`^(` + shopPattern + `)\.(?:api2\.my|api\.my|api\.)shoprenter\.hu$`)
)

// shopOf returns the shop that a host name belongs to, or "".
func shopOf(host string) string {
	if m := shopHost.FindStringSubmatch(strings.ToLower(host)); m != nil {
		return m[1]
	}
	return ""
}

func newWire(cfg Config) (*wire, error) {
	w := &wire{cfg: cfg, shop: strings.ToLower(cfg.Shop)}
	root := cfg.URL
	switch {
	case cfg.Shop == "" && cfg.URL == "":
		return nil, errors.New("the Config has neither Shop nor URL")
	case cfg.Shop != "" && !shopName.MatchString(w.shop):
		return nil, errors.New(`Config.Shop must be the shop's bare name, like "myshop"`)
	case cfg.Legacy && cfg.URL != "":
		return nil, errors.New("Config.Legacy chooses a host, so it cannot go with Config.URL")
	case cfg.Legacy:
		root = "https://" + w.shop + ".api.myshoprenter.hu"
	case cfg.URL == "":
		root = "https://" + w.shop + ".api2.myshoprenter.hu/api"
	}

	var err error
	if w.root, err = parseRoot("URL", root); err != nil {
		return nil, err
	}
	if w.subRoot, err = parseRoot("SubrequestURL", cmp.Or(cfg.SubrequestURL, root)); err != nil {
		return nil, err
	}
	named := shopOf(w.root.Hostname())
	if w.shop != "" && named != "" && named != w.shop {
		return nil, fmt.Errorf("Config.Shop is %q, but Config.URL belongs to %q", w.shop, named)
	}
	w.shop = cmp.Or(w.shop, named, shopOf(w.subRoot.Hostname()))
	w.uriPrefix = w.subRoot.String()
	return w, nil
}

// parseRoot does not quote a URL that it refuses, which may hold a password.
func parseRoot(name, root string) (*url.URL, error) {
	u, err := url.Parse(strings.TrimRight(root, "/"))
	if err != nil || u.Scheme != "https" && u.Scheme != "http" || u.Host == "" || u.User != nil || strings.ContainsAny(root, "?#") {
		return nil, fmt.Errorf("the Config's %s must be an http or https URL with no user, query or fragment", name)
	}
	return u, nil
}
