//go:build integration

package integration_test

import (
	"bytes"
	"context"
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/x509"
	"encoding/pem"
	"errors"
	"log"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
	"golang.org/x/oauth2"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/shoprenter/shoprentertest"
	"github.com/onecall/onecall/internal/test/scene"
)

// certificate is a file with the proxies' key and certificate. SSL_CERT_FILE names it,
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

// proxy is a real proxy in front of a fake.
type proxy struct {
	url      string
	listener *net.TCPListener
	dir      string
	// reload makes the proxy take up its configuration again.
	reload func() error

	http1 bool // for nginx
}

// reserve opens the port that a proxy will inherit, so that no other test takes it.
func reserve(t *testing.T) *proxy {
	listener, err := net.ListenTCP("tcp", &net.TCPAddr{IP: net.IPv4(127, 0, 0, 1)})
	require.NoError(t, err)
	t.Cleanup(func() { listener.Close() })
	// Unlike those of t.TempDir, its parents are open to a worker.
	dir, err := os.MkdirTemp("", "onecall-proxy")
	require.NoError(t, err)
	t.Cleanup(func() { os.RemoveAll(dir) })
	require.NoError(t, os.Chmod(dir, 0o755))
	return &proxy{url: "https://" + listener.Addr().String(), listener: listener, dir: dir}
}

func program(t *testing.T, name string) string {
	path, err := exec.LookPath(name)
	if err != nil {
		path, err = exec.LookPath("/usr/sbin/" + name)
	}
	require.NoError(t, err, "make integration installs %s", name)
	return path
}

func (p *proxy) write(t *testing.T, name, text string) string {
	path := filepath.Join(p.dir, name)
	require.NoError(t, os.MkdirAll(filepath.Dir(path), 0o755))
	require.NoError(t, os.WriteFile(path, []byte(text), 0o644))
	return path
}

// runUntilTheEnd runs a proxy until the test ends, and shows its output if that fails.
func runUntilTheEnd(t *testing.T, cmd *exec.Cmd) {
	var output bytes.Buffer
	cmd.Stdout = &output
	cmd.Stderr = &output
	require.NoError(t, cmd.Start())
	t.Cleanup(func() {
		_ = cmd.Process.Signal(syscall.SIGTERM)
		if err := cmd.Wait(); t.Failed() {
			t.Logf("%s: %v\n%.4000s", cmd.Path, err, &output)
		}
	})
}

// runWithPort gives the proxy the reserved port as its descriptor 3.
func (p *proxy) runWithPort(t *testing.T, cmd *exec.Cmd) {
	socket, err := p.listener.File()
	require.NoError(t, err)
	defer socket.Close()
	cmd.ExtraFiles = []*os.File{socket}
	runUntilTheEnd(t, cmd)
	// Start has made the socket blocking, and nginx leaves an inherited one as it is.
	raw, err := p.listener.SyscallConn()
	require.NoError(t, err)
	require.NoError(t, raw.Control(func(fd uintptr) { _ = syscall.SetNonblock(int(fd), true) }))
	p.listener.Close() // so that a client is refused if the proxy fails
}

// site is a vendor's fake behind a proxy, and a default client of it.
type site struct {
	*proxy
	srv *fake.Server
	c   *scene.Client
}

// starter starts one kind of proxy before an upstream, with settings of its own kind.
type starter func(p *proxy, t *testing.T, upstream, settings string)

func (p *proxy) serve(t *testing.T, start starter, v scene.Vendor, settings string, opts ...batch.ClientOption) *site {
	srv := v.Start(t, shoprentertest.WithSubrequestURL(p.url+"/api"))
	start(p, t, srv.URL, settings)
	// A token that can be renewed makes a 401 a reason to send again.
	renewing := auth.Renewing(func(context.Context) (*oauth2.Token, error) {
		return &oauth2.Token{AccessToken: srv.Tokens.Issue()}, nil
	})
	opts = append([]batch.ClientOption{batch.WithLimiter(nil), batch.WithConcurrency(4)}, opts...)
	return &site{p, srv, v.Connect(t, p.url, renewing, opts...)}
}

// before puts nginx before the vendor's fake.
func (p *proxy) before(t *testing.T, v scene.Vendor, directives string, opts ...batch.ClientOption) *site {
	return p.serve(t, (*proxy).startNginx, v, directives, opts...)
}
