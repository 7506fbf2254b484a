package batch

import (
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/internal/base/urlref"
)

// Path escapes each segment once and joins them with "/", so that an id reaches
// the server as one segment whatever it holds. An item whose path has a segment
// that is empty, "." or ".." is refused, since it would name another resource.
// An empty first segment gives a leading "/", so start with a fixed name.
func Path(segments ...string) string {
	var path strings.Builder
	for i, segment := range segments {
		if i > 0 {
			path.WriteByte('/')
		}
		path.WriteString(urlref.Escape(segment, ""))
	}
	return path.String()
}

// parseTarget splits a caller's URL reference into an escaped path and a query.
func (c *Client) parseTarget(method, target string) (string, driver.Query, error) {
	target, err := c.dropOrigin(target)
	if err != nil {
		return "", nil, err
	}
	target, err = urlref.Normalize(target)
	if err != nil {
		return "", nil, fmt.Errorf("the path %w", err)
	}
	path, rawQuery, _ := strings.Cut(target, "?")
	if c.conn.info.SlashBeforeQuery && method == http.MethodGet && rawQuery != "" {
		path = strings.TrimSuffix(path, "/")
	}
	if err := checkSegments(path); err != nil {
		return "", nil, err
	}
	var query driver.Query
	for text := range strings.SplitSeq(rawQuery, "&") {
		if text == "" {
			continue
		}
		// Normalize has checked the escapes.
		name, value, _ := strings.Cut(text, "=")
		name, _ = url.QueryUnescape(name)
		value, _ = url.QueryUnescape(value)
		query = append(query, driver.Param{Name: name, Value: value, Text: text})
	}
	return path, query, nil
}

// dropOrigin reduces an absolute URL on the client's own host to its path.
func (c *Client) dropOrigin(target string) (string, error) {
	before, rest, found := strings.Cut(target, "//")
	if !found || before != "" && (!strings.HasSuffix(before, ":") || strings.ContainsAny(before, "/?")) {
		return target, nil
	}
	end := strings.IndexAny(rest+"/", "/?#")
	origin, err := url.Parse(before + "//" + rest[:end])
	if err != nil || origin.User != nil || origin.Scheme != "http" && origin.Scheme != "https" {
		return "", errors.New("the path is neither relative nor a plain http or https URL")
	}
	base := c.conn.base
	alias := c.conn.info.Alias
	host := hostOf(origin)
	if host != hostOf(base) && (alias == nil || !alias(host)) {
		return "", fmt.Errorf("the URL names the host %s, but the client is for %s", origin.Host, base.Host)
	}
	return rest[end:], nil
}

// hostOf returns the host in lower case, with its port unless that is the default.
func hostOf(u *url.URL) string {
	defaultPort := map[string]string{"http": ":80", "https": ":443"}[u.Scheme]
	return strings.TrimSuffix(strings.ToLower(u.Host), defaultPort)
}

func checkSegments(path string) error {
	if path == "" || path == "/" {
		return errors.New("the path is empty")
	}
	for segment := range strings.SplitSeq(strings.TrimPrefix(path, "/"), "/") {
		if segment == "" {
			return errors.New("the path has an empty segment: is an id missing?")
		}
		// Servers resolve escaped dots as they do plain ones.
		if plain, _ := url.PathUnescape(segment); plain == "." || plain == ".." {
			return fmt.Errorf("the path has the segment %q, which would name another resource", plain)
		}
	}
	return nil
}

// override returns the parameters of base that over does not name, and then over.
func override(base, over driver.Query) driver.Query {
	if len(base) == 0 {
		return over
	}
	kept := slices.DeleteFunc(slices.Clone(base), func(p driver.Param) bool {
		_, named := over.Get(p.Name)
		return named
	})
	return append(kept, over...)
}
