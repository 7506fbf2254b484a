package ocapi

import (
	"cmp"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"regexp"
	"strings"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/client/internal/reuse"
)

// Config says which instance and API a client calls, and as whom.
type Config struct {
	// URL is the instance's root, like "https://shop.example.com".
	URL string
	// API is [Shop] or [Data]. Relative paths resolve against it, and generated
	// operations of the other API are refused.
	API API
	// Auth is one of this package's flows, [auth.ClientID] for public Shop
	// reads, or any source of bearer tokens. OCAPI takes no [auth.Basic].
	Auth auth.Credentials
	// TokenURL replaces the token endpoint of this package's flows.
	TokenURL string

	// Version is the API's version, as "v24_5" or "24.5". The default is v24_5
	// for Shop and v25_6 for Data.
	Version string
	// BatchPath is the path of the batch endpoint under URL. The default is
	// "/s/-/dw/batch". "/s/{site}/dw/batch", or "/dw/batch" on a site's own host
	// name, gives the whole request a site.
	BatchPath string
	// MethodOverride sends each PUT as a POST with x-dw-http-method-override on
	// its own part, for an instance that blocks PUT inside a batch.
	MethodOverride bool
}

// API is one of OCAPI's two APIs. Get one from [Shop] or [Data].
type API struct {
	name string
	site string
}

const (
	shopAPI = "shop"
	dataAPI = "data"
	noSite  = "-"
)

// Shop returns the Shop API of the site with this id.
func Shop(site string) API { return API{name: shopAPI, site: site} }

// Data returns the Data API, which belongs to no site.
func Data() API { return API{name: dataAPI, site: noSite} }

// New returns a client. It sends nothing. An error matches [batch.ErrInvalid].
func New(cfg Config, opts ...batch.ClientOption) (*batch.Client, error) {
	w, err := newWire(cfg)
	if err != nil {
		return nil, fmt.Errorf("ocapi: %w: %w", batch.ErrInvalid, err)
	}
	return batch.NewClient(w, opts...)
}

const (
	globalBatchPath = "/s/-/dw/batch"
	maxParts        = 50
	maxBytes        = 5_000_000 // the lower reading of the documented "5 MB"
)

var (
	defaultVersions = map[string]string{shopAPI: "v24_5", dataAPI: "v25_6"}
	versionForm     = regexp.MustCompile(`^v?(\d+)[._](\d+)$`)
	batchPathForm   = regexp.MustCompile(`^(/[\w%~-][\w%~.-]*)+$`)
)

// wire is the driver.Driver.
type wire struct {
	reuse.Bodies
	cfg      Config // with its defaults, and no slash at the end of URL
	mount    string // the path in cfg.URL, which only a proxy knows of
	root     string // what a relative path is appended to, without its last slash
	boundary func() string
}

func newWire(cfg Config) (*wire, error) {
	cfg.URL = strings.TrimRight(cfg.URL, "/")
	cfg.BatchPath = cmp.Or(cfg.BatchPath, globalBatchPath)
	base, err := url.Parse(cfg.URL)
	version := versionForm.FindStringSubmatch(cmp.Or(cfg.Version, defaultVersions[cfg.API.name]))
	switch {
	case err != nil || base.Host == "" || strings.ContainsAny(cfg.URL, "?#"):
		return nil, errors.New("Config.URL must be like https://shop.example.com")
	case strings.Contains(base.Path+"/", "/dw/"):
		return nil, errors.New("Config.URL must be the instance's root: the API's path comes from Config.API")
	case cfg.API.name == "":
		return nil, errors.New("Config.API must be ocapi.Shop(site) or ocapi.Data()")
	case cfg.API.name == shopAPI && (cfg.API.site == noSite || strings.Trim(cfg.API.site, ". ") == ""):
		return nil, fmt.Errorf("Config.API: %q is not the id of a site", cfg.API.site)
	case version == nil:
		return nil, fmt.Errorf("Config.Version %q must be like v24_5", cfg.Version)
	case !batchPathForm.MatchString(cfg.BatchPath):
		return nil, errors.New("Config.BatchPath must be a path like " + globalBatchPath)
	}
	root := "/" + batch.Path("s", cfg.API.site, "dw", cfg.API.name, "v"+version[1]+"_"+version[2])
	return &wire{cfg: cfg, mount: base.EscapedPath(), root: root, boundary: randomBoundary}, nil
}

func (w *wire) Info() driver.Info {
	return driver.Info{
		Name:     "ocapi",
		BaseURL:  w.cfg.URL + w.root,
		Auth:     w.cfg.Auth,
		TokenURL: w.cfg.TokenURL,
		APIs:     []string{"ocapi" + w.cfg.API.name},
		Methods: []string{
			http.MethodGet, http.MethodPost, http.MethodPut, http.MethodPatch,
			http.MethodDelete, http.MethodHead, http.MethodOptions,
		},
		MaxItems:    maxParts,
		MaxBytes:    maxBytes,
		Overhead:    closingSize,
		ByID:        true,
		ItemHeaders: true,
	}
}

func (*wire) Authorize(req *driver.Request, grant auth.Grant) error {
	if grant.Token == "" && grant.User != "" {
		return errors.New("an OCAPI batch takes no Basic credentials: use ocapi.Login or ocapi.ShopperLogin")
	}
	for name, values := range grant.Header {
		if name = http.CanonicalHeaderKey(name); name != "Content-Type" && name != overrideHeader && !isFraming(name) {
			req.Header[name] = values
		}
	}
	if grant.Token != "" {
		req.Header.Set("Authorization", grant.Authorization())
	}
	if grant.ClientID != "" {
		req.Header.Set(clientIDHeader, grant.ClientID)
	}
	if req.Header.Get("Authorization") == "" && req.Header.Get(clientIDHeader) == "" {
		return errors.New("the credentials hold neither a token nor a client id")
	}
	return nil
}
