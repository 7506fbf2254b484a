//go:build integration

package integration_test

import (
	"bytes"
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/x509"
	"encoding/pem"
	"errors"
	"fmt"
	"log"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/shoprenter/shoprentertest"
	"github.com/onecall/onecall/internal/test/scene"
)

// certificate is a file with nginx's key and certificate. SSL_CERT_FILE names it,
// so that the default client trusts it, here and in any program that a test runs.
var certificate string

func TestMain(m *testing.M) {
	dir, err := os.MkdirTemp("", "onecall-tls")
	if err != nil {
		log.Fatal(err)
	}
	defer os.RemoveAll(dir)
	certificate = filepath.Join(dir, "loopback.pem")
	if err := errors.Join(writeCertificate(certificate), os.Setenv("SSL_CERT_FILE", certificate)); err != nil {
		log.Panic(err)
	}
	m.Run()
}

func writeCertificate(name string) error {
	key, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	if err != nil {
		return err
	}
	self := &x509.Certificate{
		IPAddresses: []net.IP{net.IPv4(127, 0, 0, 1)},
		NotBefore:   time.Now().Add(-time.Hour), NotAfter: time.Now().Add(24 * time.Hour),
	}
	self.Subject.CommonName = "loopback"
	cert, errCert := x509.CreateCertificate(rand.Reader, self, self, &key.PublicKey, key)
	secret, errKey := x509.MarshalPKCS8PrivateKey(key)
	text := slices.Concat(pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: cert}), pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: secret}))
	return errors.Join(errCert, errKey, os.WriteFile(name, text, 0o600))
}

// Bodies stay in memory, since a worker may run as a user who can write nowhere.
const configuration = `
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

// proxy is nginx in front of a fake.
type proxy struct {
	url      string
	listener *net.TCPListener
	http1    bool
	dir      string
	process  *os.Process
}

// reserve opens the port that nginx will inherit, so that no other test takes it.
func reserve(t *testing.T) *proxy {
	listener, err := net.ListenTCP("tcp", &net.TCPAddr{IP: net.IPv4(127, 0, 0, 1)})
	require.NoError(t, err)
	t.Cleanup(func() { listener.Close() })
	return &proxy{url: "https://" + listener.Addr().String(), listener: listener}
}

// start runs nginx until the test ends. The directives go in its server block.
func (p *proxy) start(t *testing.T, upstream, directives string) {
	program, err := exec.LookPath("nginx")
	if err != nil {
		program, err = exec.LookPath("/usr/sbin/nginx")
	}
	require.NoError(t, err, "make integration installs nginx")

	p.dir, err = os.MkdirTemp("", "onecall-nginx") // unlike those of t.TempDir, its parents are open to a worker
	require.NoError(t, err)
	t.Cleanup(func() { os.RemoveAll(p.dir) })
	protocol := "http2"
	if p.http1 {
		protocol = ""
	}
	text := strings.NewReplacer("{address}", p.listener.Addr().String(), "{protocol}", protocol, "{certificate}", certificate,
		"{upstream}", upstream, "{directives}", directives).Replace(configuration)
	require.NoError(t, errors.Join(
		os.Chmod(p.dir, 0o755),
		os.WriteFile(filepath.Join(p.dir, "nginx.conf"), []byte(text), 0o644),
		os.MkdirAll(filepath.Join(p.dir, "pages", "errors", "folder"), 0o755),
		os.WriteFile(filepath.Join(p.dir, "pages", "errors", "sorry.html"), []byte("<html>Sorry</html>"), 0o644),
	))

	socket, err := p.listener.File()
	require.NoError(t, err)
	defer socket.Close()
	var output bytes.Buffer
	cmd := exec.Command(program, "-p", p.dir, "-c", "nginx.conf", "-e", "stderr")
	cmd.ExtraFiles, cmd.Env, cmd.Stderr = []*os.File{socket}, []string{"NGINX=3;"}, &output
	require.NoError(t, cmd.Start())
	// Start has made the socket blocking, and nginx leaves an inherited one as it is.
	raw, err := p.listener.SyscallConn()
	require.NoError(t, err)
	require.NoError(t, raw.Control(func(fd uintptr) { _ = syscall.SetNonblock(int(fd), true) }))
	p.listener.Close() // so that a client is refused if nginx fails
	p.process = cmd.Process
	t.Cleanup(func() {
		_ = cmd.Process.Signal(syscall.SIGTERM)
		if err := cmd.Wait(); err != nil || t.Failed() {
			logged, _ := os.ReadFile(filepath.Join(p.dir, "error.log"))
			t.Logf("nginx: %v\n%s%.2000s", err, &output, logged)
		}
	})
}

// reload makes nginx replace its worker.
func (p *proxy) reload() error { return p.process.Signal(syscall.SIGHUP) }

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

// site is a vendor's fake behind nginx, and a default client of it.
type site struct {
	*proxy
	srv *fake.Server
	c   *scene.Client
}

func (p *proxy) before(t *testing.T, v scene.Vendor, directives string, opts ...batch.ClientOption) *site {
	srv := v.Start(t, shoprentertest.WithSubrequestURL(p.url+"/api"))
	p.start(t, srv.URL, directives)
	opts = append([]batch.ClientOption{batch.WithLimiter(nil), batch.WithConcurrency(4)}, opts...)
	return &site{p, srv, v.Connect(t, p.url, auth.Token(srv.Credentials.Token), opts...)}
}
