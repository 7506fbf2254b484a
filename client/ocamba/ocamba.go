package ocamba

import (
	"cmp"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"time"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/client/internal/reuse"
)

const (
	defaultURL = "https://api.ocamba.com"
	corePath   = "/v2/ocamba"
	batchPath  = "/batch"
)

// Config says where the API is, and who is calling.
type Config struct {
	// URL is the API's host, without /v2/ocamba. The default is
	// https://api.ocamba.com.
	URL string
	// Auth supplies the API token, usually as [auth.Token]. It is required.
	Auth auth.Credentials
	// Ordering says how a batch with [batch.Ordered] or [batch.StopOnError] is
	// sent. It has no effect on any other batch.
	Ordering Ordering
}

// Ordering is a way to have items run one after another. Ocamba documents a
// serial mode but shows no request that uses it, so there is a choice. The
// client never changes from one to another by itself.
type Ordering int

const (
	// SerialObject sends {"mode":"serial","parts":[...]} to ?mode=serial. It is
	// the default because a server that does not know the form should refuse it
	// and run nothing.
	SerialObject Ordering = iota
	// SerialArray sends a bare array to ?mode=serial. A server that does not
	// read the parameter would run the items in parallel and abort nothing.
	SerialArray
	// OneByOne sends each item in a request of its own, after the answer to the
	// one before. It costs a round trip for each item, and does not depend on
	// the server's serial mode.
	OneByOne
)

// New returns a client that posts to URL + "/v2/ocamba/batch". It sends nothing.
// The error for a wrong Config matches [batch.ErrInvalid].
func New(cfg Config, opts ...batch.ClientOption) (*batch.Client, error) {
	if cfg.Ordering < SerialObject || cfg.Ordering > OneByOne {
		return nil, fmt.Errorf("ocamba: %w: Config.Ordering is %d, which is none of the constants", batch.ErrInvalid, cfg.Ordering)
	}
	cfg.URL = strings.TrimRight(cmp.Or(cfg.URL, defaultURL), "/")
	if strings.HasSuffix(strings.TrimSuffix(cfg.URL, batchPath), corePath) {
		return nil, fmt.Errorf("ocamba: %w: Config.URL must end before %s, which the client adds", batch.ErrInvalid, corePath)
	}
	w := &wire{Config: cfg}
	if u, err := url.Parse(cfg.URL); err == nil { // NewClient explains a bad URL
		w.mount = u.EscapedPath()
	}
	return batch.NewClient(w, opts...)
}

// wire is the driver.Driver.
type wire struct {
	reuse.Bodies
	Config
	mount string // the path of URL, for an API behind a gateway
}

func (w *wire) Info() driver.Info {
	return driver.Info{
		Name:    "ocamba",
		BaseURL: w.URL,
		Auth:    w.Auth,
		// Ocamba counts every part as a call. Were parts held to the limit for a
		// second too, no batch of more than ten could run at once.
		Rates: []driver.Rate{
			{Count: 150, Per: time.Minute, Items: true},
			{Count: 10, Per: time.Second},
		},
		MinDelay:     time.Second, // the shorter of the two windows
		APIs:         []string{"ocambaapi"},
		Methods:      []string{http.MethodGet, http.MethodPost, http.MethodPut, http.MethodPatch, http.MethodDelete},
		MaxItems:     50,
		Overhead:     overhead,
		ItemHeaders:  true,
		Ordered:      true,
		OrderedAlone: w.Ordering == OneByOne,
		StopOnError:  true,
	}
}

func (*wire) Authorize(req *driver.Request, grant auth.Grant) error {
	if grant.Token == "" {
		return errors.New("ocamba takes only an API token: use auth.Token")
	}
	req.Header.Set("Authorization", grant.Authorization())
	return nil
}

// Quota reads the X-RateLimit headers. Their reset is a number of seconds, so one
// that is longer than any window of Ocamba's is a gateway's timestamp.
func (*wire) Quota(header http.Header) (driver.Quota, bool) {
	const longestWindow = 24 * 60 * 60
	remaining, errRemaining := strconv.Atoi(header.Get("X-RateLimit-Remaining"))
	reset, errReset := strconv.Atoi(header.Get("X-RateLimit-Reset"))
	if errRemaining != nil || errReset != nil || remaining < 0 || reset < 0 || reset > longestWindow {
		return driver.Quota{}, false
	}
	return driver.Quota{Remaining: remaining, Reset: time.Duration(reset) * time.Second}, true
}
