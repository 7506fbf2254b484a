package transport

import (
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/http/httptrace"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"time"
)

// How long a request that had just been given a connection may take to notice
// that it was retired.
const retiredMemory = time.Second

var errRetired = errors.New("the connection was retired before the request was written")

// keepAlive closes an idle HTTP/1 connection shortly before the time that its
// server states in a Keep-Alive header. net/http has one idle timeout for all
// servers, and ignores the header.
type keepAlive struct {
	next *http.Transport

	mu    sync.Mutex
	users map[net.Conn]*use // the latest use of each connection that is watched
}

// use is one request's time on a connection, and the idle time after it.
type use struct {
	conn    net.Conn
	retired bool
}

func (k *keepAlive) RoundTrip(req *http.Request) (*http.Response, error) {
	var u *use // guarded by k.mu
	ctx := httptrace.WithClientTrace(req.Context(), &httptrace.ClientTrace{GotConn: func(info httptrace.GotConnInfo) {
		k.mu.Lock()
		defer k.mu.Unlock()
		if k.users == nil {
			k.users = map[net.Conn]*use{}
		}
		k.forget(u)
		before := k.users[info.Conn]
		u = &use{conn: info.Conn, retired: before != nil && before.retired}
		k.users[info.Conn] = u
	}})
	resp, err := k.next.RoundTrip(req.WithContext(ctx))

	k.mu.Lock()
	defer k.mu.Unlock()
	if err != nil && u != nil && u.retired {
		err = fmt.Errorf("%s: %w", err.Error(), errRetired)
	}
	if limit := idleLimit(resp); u != nil && limit > 0 && limit < k.next.IdleConnTimeout {
		resp.Body = &notifyingBody{resp.Body, sync.OnceFunc(func() { time.AfterFunc(limit, func() { k.retire(u) }) })}
	} else {
		k.forget(u)
	}
	return resp, err
}

// retire closes the connection unless another request has used it since.
func (k *keepAlive) retire(u *use) {
	k.mu.Lock()
	defer k.mu.Unlock()
	if k.users[u.conn] != u {
		return
	}
	u.retired = true
	_ = u.conn.SetWriteDeadline(time.Now()) // closing TLS would else wait for a peer that does not read
	_ = u.conn.Close()
	time.AfterFunc(retiredMemory, func() {
		k.mu.Lock()
		defer k.mu.Unlock()
		k.forget(u)
	})
}

func (k *keepAlive) forget(u *use) {
	if u != nil && k.users[u.conn] == u {
		delete(k.users, u.conn)
	}
}

var keepAliveTimeout = regexp.MustCompile(`(?i)(?:^|[,; ])timeout\s*=\s*"?(\d{1,6})\b`)

// idleLimit returns how long the reply's connection may safely lie idle, or 0 if
// the server does not say.
func idleLimit(resp *http.Response) time.Duration {
	if resp == nil || resp.ProtoMajor != 1 || resp.Close {
		return 0
	}
	match := keepAliveTimeout.FindStringSubmatch(strings.Join(resp.Header.Values("Keep-Alive"), ","))
	if match == nil {
		return 0
	}
	seconds, _ := strconv.Atoi(match[1]) // it is a few digits
	stated := time.Duration(seconds) * time.Second
	return max(stated-min(stated/2, time.Second), time.Nanosecond)
}

type notifyingBody struct {
	io.ReadCloser
	closed func()
}

func (b *notifyingBody) Close() error {
	defer b.closed()
	return b.ReadCloser.Close()
}
