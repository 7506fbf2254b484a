package shoprenter

import (
	"errors"
	"net/http"
	"net/url"
	"strings"
	"time"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/client/internal/reuse"
)

// wire is the driver.Driver, a driver.Inspector, a driver.Scoped and a driver.Unmarshaler.
type wire struct {
	reuse.Bodies
	cfg       Config
	shop      string // "" if the Config does not tell
	root      *url.URL
	subRoot   *url.URL
	uriPrefix string // subRoot as text
}

func (w *wire) Info() driver.Info {
	return driver.Info{
		Name:          "shoprenter",
		BaseURL:       w.root.String(),
		Auth:          w.cfg.Auth,
		TokenURL:      w.cfg.TokenURL,
		Rates:         []driver.Rate{{Count: 3, Per: time.Second}},
		Serial:        true,
		MinDelay:      time.Second,
		APIs:          []string{"shoprenterapi"},
		Alias:         w.isAlias,
		Methods:       []string{http.MethodGet, http.MethodPost, http.MethodPut, http.MethodDelete},
		MaxItems:      200,
		MaxBytes:      32_000_000, // the lower reading of "32 MB"
		Overhead:      len(requestStart) + len(requestEnd),
		Ordered:       true,
		AlwaysOrdered: true,
	}
}

// isAlias accepts the shop's other hosts, since an href names the legacy one
// whichever was called.
func (w *wire) isAlias(host string) bool {
	shop := shopOf(host)
	return shop != "" && (w.shop == "" || shop == w.shop) || strings.EqualFold(host, w.subRoot.Host)
}

func (w *wire) Authorize(req *driver.Request, grant auth.Grant) error {
	authorization := grant.Authorization()
	switch {
	case authorization == "":
		return errors.New("shoprenter takes a token, or a user and password")
	case grant.Token == "" && w.cfg.URL == "" && !w.cfg.Legacy:
		return errors.New("only shoprenter's legacy host takes a user and password: set Config.Legacy")
	}
	req.Header.Set("Authorization", authorization)
	return nil
}
