package primatime

import (
	"cmp"
	"net/http"
	"net/url"
	"regexp"
	"strings"
	"sync"

	"github.com/onecall/onecall/batch/driver"
)

const tenantPattern = `[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?`

var (
	tenantName = regexp.MustCompile(`^` + tenantPattern + `$`)
	vendorHost = regexp.MustCompile(`^(` + tenantPattern + `)\.api\.(?:(eu|us)\.)?primatime\.com(?::443)?$`)
)

// splitHost returns the tenant of one of the vendor's hosts, and its region
// unless it is the generic one. For any other host both are empty.
func splitHost(host string) (tenant, region string) {
	match := vendorHost.FindStringSubmatch(strings.ToLower(host))
	if match == nil {
		return "", ""
	}
	return match[1], match[2]
}

// regions remembers where tenants were last said to live. The zero value is
// ready, and it is safe for concurrent use.
type regions struct {
	mu       sync.Mutex
	byTenant map[string]string
}

// locate returns endpoint on its tenant's regional host, once that is known.
func (r *regions) locate(endpoint string) string {
	r.mu.Lock()
	defer r.mu.Unlock()
	if len(r.byTenant) == 0 {
		return endpoint
	}
	u, err := url.Parse(endpoint)
	if err != nil {
		return endpoint
	}
	if tenant, _ := splitHost(u.Host); r.byTenant[tenant] != "" {
		return inRegion(*u, tenant, r.byTenant[tenant])
	}
	return endpoint
}

// follow returns where to repeat a request to endpoint, or "" unless the reply
// sends it to its own tenant's host in another region. The reply chooses the
// region and nothing else.
func (r *regions) follow(endpoint string, reply *driver.Reply) string {
	u, err := url.Parse(endpoint)
	if err != nil || reply.Status != http.StatusMovedPermanently {
		return ""
	}
	tenant, from := splitHost(u.Host)
	if tenant == "" {
		return ""
	}

	r.mu.Lock()
	defer r.mu.Unlock()
	var to string
	if location := reply.Header.Get("Location"); location != "" {
		to = regionOf(location, tenant)
	} else if e := parseError(reply.Status, reply.Body); e != nil && e.Code == codeOtherRegion {
		// The generic host does not say which region it stood for.
		to = map[string]string{"eu": "us", "us": "eu", "": cmp.Or(r.byTenant[tenant], "eu")}[from]
	}
	if to == "" || to == from {
		return ""
	}
	if r.byTenant == nil {
		r.byTenant = map[string]string{}
	}
	r.byTenant[tenant] = to
	return inRegion(*u, tenant, to)
}

// regionOf returns the region of an https URL on one of the tenant's regional
// hosts, and otherwise "".
func regionOf(location, tenant string) string {
	u, err := url.Parse(location)
	if err != nil || u.Scheme != "https" || u.User != nil {
		return ""
	}
	if named, region := splitHost(u.Host); named == tenant {
		return region
	}
	return ""
}

func inRegion(u url.URL, tenant, region string) string {
	u.Scheme, u.Host = "https", tenant+".api."+region+".primatime.com"
	return u.String()
}
