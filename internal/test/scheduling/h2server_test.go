package scheduling_test

import (
	"bytes"
	"crypto/tls"
	"io"
	"net/http"
	"net/http/httptest"
	"slices"
	"strconv"
	"strings"
	"sync"

	"golang.org/x/net/http2"
	"golang.org/x/net/http2/hpack"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/internal/test/memnet"
)

// move is what an HTTP/2 proxy does with a request that it has received whole.
type move int

const (
	pass          move = iota
	refuseStream       // it runs, and gets RST_STREAM with REFUSED_STREAM, as behind HAProxy
	goAwayBefore       // GOAWAY that names an earlier stream as the last
	goAwayAfter        // GOAWAY that names this stream as the last, which is then answered
	goAwayAndDie       // the same, but it runs and the connection closes
	protocolError      // it runs, and gets RST_STREAM with PROTOCOL_ERROR
	internalError      // it runs, and gets RST_STREAM with INTERNAL_ERROR
	fallSilent         // nothing more is sent on this connection
)

// throughDefaultClient puts front before the fake, with TLS, and connects to it
// with no HTTP client of its own.
func (r *rig) throughDefaultClient(front *httptest.Server, opts ...batch.ClientOption) {
	pipes := memnet.Listen()
	front.Listener = pipes
	front.StartTLS()
	transport := front.Client().Transport.(*http.Transport).Clone()
	transport.DialContext = pipes.Dial
	transport.TLSClientConfig.ServerName = front.Certificate().DNSNames[0]

	usual := http.DefaultTransport
	http.DefaultTransport = transport
	r.Cleanup(func() {
		http.DefaultTransport = usual
		front.CloseClientConnections()
		front.Close()
	})
	r.c = r.vendor.Connect(r, front.URL, auth.Token(r.srv.Credentials.Token), append(opts, unpaced)...)
}

// forward passes a request on to the fake, and returns its reply.
func (r *rig) forward(method, target string, header http.Header, body io.Reader) (*http.Response, []byte) {
	req, err := http.NewRequest(method, r.srv.URL+target, body)
	if err != nil {
		panic(err)
	}
	req.Header = header
	resp, err := r.srv.Client().Do(req)
	if err != nil {
		return &http.Response{StatusCode: http.StatusBadGateway}, nil
	}
	defer resp.Body.Close()
	reply, _ := io.ReadAll(resp.Body)
	return resp, reply
}

// throughHTTP2 puts a proxy before the fake. decide is given the number of a
// request on its connection and in all, both from 1.
func (r *rig) throughHTTP2(decide func(onConn, inAll int) move, opts ...batch.ClientOption) {
	var mu sync.Mutex
	total := 0
	next := func(onConn int) move {
		mu.Lock()
		defer mu.Unlock()
		total++
		return decide(onConn, total)
	}
	r.throughDefaultClient(&httptest.Server{EnableHTTP2: true, Config: &http.Server{
		TLSNextProto: map[string]func(*http.Server, *tls.Conn, http.Handler){
			"h2": func(_ *http.Server, conn *tls.Conn, _ http.Handler) {
				(&h2Conn{rig: r, conn: conn, out: make(chan func(), 1024)}).serve(next)
			},
		},
	}}, opts...)
}

// h2Conn speaks just enough HTTP/2 to break it on purpose. It heeds no window,
// since the client's is larger than any reply here.
type h2Conn struct {
	rig    *rig
	conn   *tls.Conn
	frames *http2.Framer
	out    chan func() // writes, so that reading never waits for one
}

type h2Request struct {
	*http2.MetaHeadersFrame
	body bytes.Buffer
}

func (c *h2Conn) serve(decide func(onConn int) move) {
	if _, err := io.ReadFull(c.conn, make([]byte, len(http2.ClientPreface))); err != nil {
		return
	}
	c.frames = http2.NewFramer(c.conn, c.conn)
	c.frames.ReadMetaHeaders = hpack.NewDecoder(4096, nil)
	var answering sync.WaitGroup
	defer close(c.out)
	defer answering.Wait()
	go func() {
		for write := range c.out {
			write()
		}
	}()
	c.out <- func() {
		_ = c.frames.WriteSettings(http2.Setting{ID: http2.SettingInitialWindowSize, Val: 1 << 30})
		_ = c.frames.WriteWindowUpdate(0, 1<<30)
	}

	open := map[uint32]*h2Request{}
	var count int
	var highest uint32 // of the streams that were passed on
	leaving := false
	for {
		frame, err := c.frames.ReadFrame()
		if err != nil {
			return
		}
		id, whole := frame.Header().StreamID, false
		switch f := frame.(type) {
		case *http2.SettingsFrame:
			if !f.IsAck() {
				c.out <- func() { _ = c.frames.WriteSettingsAck() }
			}
		case *http2.PingFrame:
			data := f.Data
			c.out <- func() { _ = c.frames.WritePing(true, data) }
		case *http2.MetaHeadersFrame:
			open[id], whole = &h2Request{MetaHeadersFrame: f}, f.StreamEnded()
		case *http2.DataFrame:
			open[id].body.Write(f.Data())
			whole = f.StreamEnded()
		}
		if !whole || leaving && id > highest {
			continue
		}

		m, req := pass, open[id]
		if count++; !leaving {
			m = decide(count)
		}
		switch {
		case m == fallSilent:
			_, _ = io.Copy(io.Discard, c.conn)
			return
		case m != goAwayBefore:
			highest = max(highest, id)
		}
		if last := highest; m == goAwayBefore || m == goAwayAfter || m == goAwayAndDie {
			leaving = true
			c.out <- func() { _ = c.frames.WriteGoAway(last, http2.ErrCodeNo, nil) }
		}
		if id <= highest {
			answering.Go(func() { c.answer(id, req, m) })
		}
	}
}

func (c *h2Conn) answer(id uint32, req *h2Request, m move) {
	header := http.Header{}
	for _, field := range req.RegularFields() {
		header.Add(field.Name, field.Value)
	}
	resp, body := c.rig.forward(req.PseudoValue("method"), req.PseudoValue("path"), header, &req.body) //nolint:bodyclose // forward closes it
	c.out <- func() {
		switch m {
		case refuseStream:
			_ = c.frames.WriteRSTStream(id, http2.ErrCodeRefusedStream)
		case protocolError:
			_ = c.frames.WriteRSTStream(id, http2.ErrCodeProtocol)
		case internalError:
			_ = c.frames.WriteRSTStream(id, http2.ErrCodeInternal)
		case goAwayAndDie:
			_ = c.conn.Close()
		default:
			var block bytes.Buffer
			fields := hpack.NewEncoder(&block)
			_ = fields.WriteField(hpack.HeaderField{Name: ":status", Value: strconv.Itoa(resp.StatusCode)})
			for name := range resp.Header {
				_ = fields.WriteField(hpack.HeaderField{Name: strings.ToLower(name), Value: resp.Header.Get(name), Sensitive: true})
			}
			_ = c.frames.WriteHeaders(http2.HeadersFrameParam{StreamID: id, BlockFragment: block.Bytes(), EndHeaders: true})
			for piece := range slices.Chunk(body, 16<<10) {
				_ = c.frames.WriteData(id, false, piece)
			}
			_ = c.frames.WriteData(id, true, nil)
		}
	}
}
