//go:build integration

package integration_test

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

// Bodies stay in memory, since a worker may run as a user who can write nowhere.
const nginxConfiguration = `
daemon off;
pid nginx.pid;
error_log error.log;
events {}
http {
	log_format brief '$status $server_protocol $connection $pid';
	access_log access.log brief;
	client_body_temp_path temp;
	proxy_temp_path temp;
	fastcgi_temp_path temp;
	uwsgi_temp_path temp;
	scgi_temp_path temp;
	client_body_buffer_size 8m;
	proxy_max_temp_file_size 0;
	client_max_body_size 8m;
	limit_req_zone $server_port zone=all:1m rate=20r/s;
	limit_req_zone $server_port zone=rare:1m rate=1r/m;
	limit_req_status 429;
	server {
		listen {address} ssl {protocol};
		ssl_certificate {certificate};
		ssl_certificate_key {certificate};
		root pages;
		{directives}
		location / {
			proxy_pass {upstream};
			proxy_set_header Host $http_host;
			proxy_buffer_size 32k;
			proxy_buffers 8 32k;
		}
	}
}
`

// startNginx puts the directives in nginx's server block.
func (p *proxy) startNginx(t *testing.T, upstream, directives string) {
	protocol := "http2"
	if p.http1 {
		protocol = ""
	}
	p.write(t, "nginx.conf", strings.NewReplacer("{address}", p.listener.Addr().String(), "{protocol}", protocol,
		"{certificate}", certificate, "{upstream}", upstream, "{directives}", directives).Replace(nginxConfiguration))
	p.write(t, "pages/errors/folder/.keep", "")
	p.write(t, "pages/errors/sorry.html", "<html>Sorry</html>")
	t.Cleanup(func() {
		if t.Failed() {
			logged, _ := os.ReadFile(filepath.Join(p.dir, "error.log"))
			t.Logf("%.2000s", logged)
		}
	})

	cmd := exec.Command(program(t, "nginx"), "-p", p.dir, "-c", "nginx.conf", "-e", "stderr")
	cmd.Env = []string{"NGINX=3;"}
	p.runWithPort(t, cmd)
	p.reload = func() error { return cmd.Process.Signal(syscall.SIGHUP) }
}

// traffic is what nginx has logged. Each map counts requests.
type traffic struct{ statuses, protocols, connections, workers map[string]int }

func (p *proxy) traffic(t *testing.T) traffic {
	seen := traffic{map[string]int{}, map[string]int{}, map[string]int{}, map[string]int{}}
	var text []byte
	// A request is logged just after it has been answered.
	require.Eventually(t, func() bool {
		text, _ = os.ReadFile(filepath.Join(p.dir, "access.log"))
		return bytes.HasSuffix(text, []byte("\n"))
	}, time.Minute, time.Millisecond)
	for line := range strings.Lines(string(text)) {
		var status, protocol, connection, worker string
		_, _ = fmt.Sscan(line, &status, &protocol, &connection, &worker)
		seen.statuses[status]++
		seen.protocols[protocol]++
		seen.connections[connection]++
		seen.workers[worker]++
	}
	return seen
}
