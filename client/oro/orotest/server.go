package orotest

import (
	"io"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/internal/test/jsonreply"
	"github.com/onecall/onecall/internal/test/startgate"
)

const mediaType = "application/vnd.api+json"

// noSuchRecord starts and ends as Oro's text does, which tells it from a 404 for a path.
const noSuchRecord = "An entity with that id does not exist."

// Server is a fake Oro application. It is safe for concurrent use.
type Server struct {
	*fake.Server
	set *settings

	mu            sync.Mutex
	operations    map[string]*operation
	queue         []*operation // those that may be unfinished, oldest first
	endings       []ending
	stopped       bool
	lastOperation int
	lastID        int
	parsed        map[string]map[*byte]*entity // by type, and then by where the store keeps the document
	refreshTokens map[string]bool
	nonces        map[string]bool
}

// NewServer starts a fake. The caller must close it.
func NewServer(opts ...fake.Option) *Server {
	s := &Server{
		set: newSettings(), operations: map[string]*operation{},
		refreshTokens: map[string]bool{}, nonces: map[string]bool{}, parsed: map[string]map[*byte]*entity{},
	}
	vendor, open := startgate.Guard(fake.Vendor{
		Serve: s.serve, Settings: s.set,
		Login: map[string]http.HandlerFunc{"POST /oauth2-token": s.token},
		Error: func(w http.ResponseWriter, _ *http.Request, status int, message string) { refuse(w, status, message) },
	})
	defer open()
	s.Server = fake.NewServer(vendor, opts...)
	s.set.finish()
	if s.set.strict {
		s.install()
	}
	return s
}

// object is a JSON object in a reply.
type object = map[string]any

var write = jsonreply.Style{ContentType: mediaType, Newline: true}.Write

func refuse(w http.ResponseWriter, status int, detail string) {
	title := strings.ToLower(http.StatusText(status)) + " http exception"
	refuseAll(w, []fault{{Problem: Problem{Status: status, Title: title, Detail: detail}}})
}

// refuseAll answers with the errors' shared status, or else the round one of
// their highest class.
func refuseAll(w http.ResponseWriter, faults []fault) {
	status := faults[0].Status
	var list []object
	for _, f := range faults {
		if f.Status != status {
			status = max(status, f.Status) / 100 * 100
		}
		e := f.object()
		e["status"] = strconv.Itoa(f.Status)
		list = append(list, e)
	}
	write(w, status, object{"errors": list})
}

func (s *Server) serve(w http.ResponseWriter, r *http.Request, x *fake.Exchange) {
	s.mu.Lock()
	defer s.mu.Unlock()
	path, underAPI := strings.CutPrefix(strings.TrimPrefix(r.URL.EscapedPath(), "/admin"), "/api/")
	segments := strings.Split(path, "/")
	switch {
	case s.set.version == nil:
		refuse(w, http.StatusNotImplemented, `orotest: WithVersion needs a version like "6.1" or "6.1.2".`)
	case s.set.maxBody > 0 && r.ContentLength > int64(s.set.maxBody):
		w.Header().Set("Content-Type", "text/html")
		w.WriteHeader(http.StatusRequestEntityTooLarge)
		_, _ = io.WriteString(w, "<html><body><h1>413 Request Entity Too Large</h1></body></html>")
	case !underAPI || path == "":
		refuse(w, http.StatusNotFound, "There is no such route.")
	case !s.authenticated(r):
		w.Header().Set("WWW-Authenticate", "Bearer")
		refuse(w, http.StatusUnauthorized, "The credentials were not accepted.")
	case r.Header.Get("Accept") != mediaType:
		refuse(w, http.StatusNotAcceptable, "Accept must be "+mediaType+", without parameters.")
	case s.set.strict && s.set.typeNamed(segments[0]) == nil:
		refuseAll(w, []fault{{Problem: Problem{Status: http.StatusNotFound, Title: "entity type constraint", Detail: "There is no type " + segments[0] + "."}}})
	case r.Method == http.MethodPatch && len(segments) == 1 && s.set.takes(path, "batch"):
		s.submit(w, r, x, path)
	case r.Method == http.MethodGet && len(segments) == 1 && s.set.takes(path, "list"):
		s.view(r).list(w, r, path)
	case r.Method == http.MethodDelete && len(segments) == 1 && s.set.takes(path, "delete"):
		s.view(r).delete(w, r, x, path)
	case r.Method != http.MethodGet || len(segments) == 1:
		s.refuseMethod(w, segments[0])
	case segments[0] == "asyncoperations":
		s.read(w, r, segments[1:])
	default:
		s.view(r).get(w, r, segments[0], segments[1:])
	}
}

func (s *Server) submit(w http.ResponseWriter, r *http.Request, x *fake.Exchange, typ string) {
	body, _ := io.ReadAll(r.Body) // it is in memory already
	mode := r.Header.Get("X-Mode")
	if !s.set.since(6, 0, 4) {
		mode = ""
	}
	switch {
	case r.Header.Get("Content-Type") != mediaType:
		refuse(w, http.StatusUnsupportedMediaType, "Content-Type must be "+mediaType+", without parameters.")
		return
	case len(body) == 0:
		refuse(w, http.StatusBadRequest, "The request has no body.")
		return
	case mode != "" && mode != "async" && mode != "sync":
		refuse(w, http.StatusBadRequest, `X-Mode must be "sync" or "async".`)
		return
	}

	s.lastOperation++
	op := &operation{
		server: s, exchange: x, id: strconv.Itoa(s.lastOperation), typ: typ, body: body,
		sync: mode == "sync", bySKU: s.view(r).bySKU, status: "new", created: time.Now(),
	}
	if len(s.endings) > 0 {
		op.ending = s.endings[0]
		s.endings = s.endings[1:]
	}
	if op.sync && !s.stopped {
		for !op.finished() {
			op.step()
		}
		switch {
		case op.status == "success":
			op.answer(w)
			return
		case len(op.faults) > 0 && !op.errorsComeLate:
			refuseAll(w, op.faults)
			return
		}
	}
	s.operations[op.id] = op
	s.queue = append(slices.DeleteFunc(s.queue, (*operation).finished), op)
	w.Header().Set("Content-Location", op.link())
	write(w, http.StatusAccepted, object{"data": op.object()})
}

func (s *Server) read(w http.ResponseWriter, r *http.Request, segments []string) {
	switch op := s.operations[segments[0]]; {
	case op == nil || len(segments) > 1 && !slices.Equal(segments[1:], []string{"errors"}):
		refuse(w, http.StatusNotFound, noSuchRecord)
	case len(segments) > 1:
		s.listErrors(w, r, op)
	default:
		if !s.stopped && !op.finished() {
			op.step()
		}
		write(w, http.StatusOK, object{"data": op.object()})
	}
}

func (s *Server) listErrors(w http.ResponseWriter, r *http.Request, op *operation) {
	page := map[string]int{"page[size]": 10, "page[number]": 1}
	for name, values := range r.URL.Query() {
		n, err := strconv.ParseInt(values[0], 10, 32)
		inRange := n >= 1 || n == -1 && name == "page[size]"
		if page[name] == 0 || err != nil || !inRange {
			refuse(w, http.StatusBadRequest, "The parameter "+name+" is unknown, or its value is wrong.")
			return
		}
		page[name] = int(n)
	}
	if err := s.checkPageSize(page["page[size]"]); err != nil && r.URL.Query().Has("page[size]") {
		err.write(w)
		return
	}
	size := page["page[size]"]
	number := page["page[number]"]
	total := len(op.faults)
	from := min(max(size, 0)*(number-1), total)
	to := min(from+size, total)
	if size < 0 {
		to = max(total-1, 0) // to PHP, a negative length counts from the end
	}

	data := []object{}
	for i, f := range op.faults[from:to] {
		id := op.id + "-" + strconv.Itoa(f.chunk) + "-" + strconv.Itoa(from+i+1)
		data = append(data, object{"type": "asyncoperationerrors", "id": id, "attributes": f.object()})
	}
	doc := object{"data": data}
	include := r.Header.Get("X-Include")
	hasLinks := s.set.since(5, 0, 10) && !strings.Contains(include, "noHateoas")
	if hasLinks && size > 0 && to < total {
		doc["links"] = object{"next": op.link() + "/errors?page%5Bsize%5D=" + strconv.Itoa(size) + "&page%5Bnumber%5D=" + strconv.Itoa(number+1)}
	}
	if strings.Contains(include, "totalCount") {
		w.Header().Set("X-Include-Total-Count", strconv.Itoa(total))
	}
	write(w, http.StatusOK, doc)
}
