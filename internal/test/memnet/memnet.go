// Package memnet is a network in memory. A goroutine that waits on it is idle to
// testing/synctest, as one that waits on a socket is not.
package memnet

import (
	"context"
	"errors"
	"net"
	"sync"
	"sync/atomic"
)

// Listener accepts the connections that its own Dial makes.
type Listener struct {
	addr   *net.TCPAddr
	conns  chan net.Conn
	closed chan struct{}
	once   sync.Once
}

var listeners atomic.Uint32

// Listen returns a listener with a loopback address of its own. The port is 0,
// so a real dialer that is given the address reaches nothing.
func Listen() *Listener {
	n := listeners.Add(1)
	return &Listener{
		addr:  &net.TCPAddr{IP: net.IPv4(127, byte(n>>16), byte(n>>8), byte(n))},
		conns: make(chan net.Conn), closed: make(chan struct{}),
	}
}

// Dial connects to the listener. It refuses any other address.
func (l *Listener) Dial(ctx context.Context, network, addr string) (net.Conn, error) {
	err := errors.New("connection refused")
	if addr == l.addr.String() {
		near, far := net.Pipe()
		select {
		case l.conns <- far:
			return near, nil
		case <-ctx.Done():
			err = ctx.Err()
		case <-l.closed:
		}
	}
	return nil, &net.OpError{Op: "dial", Net: network, Err: err}
}

// Accept waits for a call of Dial.
func (l *Listener) Accept() (net.Conn, error) {
	select {
	case conn := <-l.conns:
		return conn, nil
	case <-l.closed:
		return nil, net.ErrClosed
	}
}

// Close refuses all later connections.
func (l *Listener) Close() error {
	l.once.Do(func() { close(l.closed) })
	return nil
}

// Addr returns the address that Dial takes.
func (l *Listener) Addr() net.Addr { return l.addr }
