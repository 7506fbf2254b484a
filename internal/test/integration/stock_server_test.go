//go:build integration

package integration_test

import (
	"fmt"
	"net"
	"os/exec"
	"path/filepath"
	"strings"
	"sync/atomic"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

// These are the defaults of Debian's haproxy.cfg, less those for logs and users.
const haproxyConfiguration = `
defaults
	mode http
	timeout connect 5000
	timeout client 50000
	timeout server 50000
frontend front
	bind fd@3 ssl crt {certificate} alpn h2,http/1.1
	http-response set-header X-Worker %pid
	default_backend back
backend back
	{settings}
	server only {upstream}
`

// startHAProxy serves HTTP/2, and puts the settings in its backend section.
func (p *proxy) startHAProxy(t *testing.T, upstream, settings string) {
	text := strings.NewReplacer("{certificate}", certificate, "{settings}", settings,
		"{upstream}", strings.TrimPrefix(upstream, "http://")).Replace(haproxyConfiguration)
	cmd := exec.Command(program(t, "haproxy"), "-W", "-db", "-f", p.write(t, "haproxy.cfg", text))
	p.runWithPort(t, cmd)
	p.reload = func() error { return cmd.Process.Signal(syscall.SIGUSR2) }
}

// reserveForVarnish is reserve for a proxy that has no TLS.
func reserveForVarnish(t *testing.T) *proxy {
	p := reserve(t)
	p.url = "http://" + p.listener.Addr().String()
	return p
}

// startVarnish runs the built-in VCL. The setting, if any, is one parameter.
func (p *proxy) startVarnish(t *testing.T, upstream, setting string) {
	host, port, err := net.SplitHostPort(strings.TrimPrefix(upstream, "http://"))
	require.NoError(t, err)
	vcl := p.write(t, "default.vcl", fmt.Sprintf("vcl 4.1;\nbackend default { .host = %q; .port = %q; }\n", host, port))
	work := filepath.Join(p.dir, "work")
	address := p.listener.Addr().String()
	args := []string{"-F", "-j", "none", "-n", work, "-a", address, "-T", "127.0.0.1:0", "-f", vcl, "-s", "malloc,16m"}
	if setting != "" {
		args = append(args, "-p", setting)
	}
	p.listener.Close() // Varnish cannot inherit a port
	runUntilTheEnd(t, exec.Command(program(t, "varnishd"), args...))

	varnishadm := program(t, "varnishadm")
	admin := func(command ...string) (string, error) {
		out, err := exec.Command(varnishadm, append([]string{"-n", work, "-t", "60"}, command...)...).CombinedOutput()
		return string(out), err
	}
	require.Eventually(t, func() bool {
		out, _ := admin("status")
		return strings.Contains(out, "running")
	}, 2*time.Minute, 50*time.Millisecond)

	var loads atomic.Int32
	p.reload = func() error {
		name := fmt.Sprint("reloaded", loads.Add(1))
		for _, command := range [][]string{{"vcl.load", name, vcl}, {"vcl.use", name}} {
			if out, err := admin(command...); err != nil {
				return fmt.Errorf("%w: %s", err, out)
			}
		}
		return nil
	}
}
