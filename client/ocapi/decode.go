package ocapi

import (
	"bytes"
	"errors"
	"fmt"
	"mime"
	"net/http"
	"net/url"
	"regexp"
	"strconv"
	"strings"

	"golang.org/x/net/http/httpguts"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/internal/base/codec"
)

func (*wire) Decode(req *driver.Request, reply *driver.Reply) ([]driver.Answer, error) {
	answers, err := readAnswers(req, reply)
	if err != nil {
		// The error for an unreadable reply quotes its start, where a fault may
		// echo a token.
		const quotable = 8 << 10
		head := reply.Body[:min(len(reply.Body), quotable)]
		if clean := withoutTokens(head); !bytes.Equal(clean, head) {
			reply.Body = append(clean, reply.Body[len(head):]...)
		}
	}
	return answers, err
}

// readAnswers does not use mime/multipart, which can read neither a part that
// has no blank line nor mixed line ends.
func readAnswers(req *driver.Request, reply *driver.Reply) ([]driver.Answer, error) {
	r := reader{headerRoom: driver.MaxHeaderBytes}
	if !r.open(reply.Body, declaredBoundary(reply.Header)) &&
		!r.open(reply.Body, strings.TrimPrefix(req.Header.Get("Content-Type"), multipartType)) &&
		!r.open(reply.Body, apparentBoundary(reply.Body)) {
		return nil, errors.New("the body has no multipart delimiter")
	}

	answers := make([]driver.Answer, 0, maxParts)
	for count := 0; !r.closed; count++ {
		if count == driver.MaxAnswers {
			return nil, fmt.Errorf("%w: the reply has over %d parts", batch.ErrTooLarge, driver.MaxAnswers)
		}
		part, complete := r.next()
		if !complete {
			return answers, fmt.Errorf("the multipart body is cut short after %d complete parts", len(answers))
		}
		if isBlank(part) {
			continue
		}
		answer, err := r.answer(part)
		if err != nil {
			return answers, err
		}
		answers = append(answers, answer)
	}
	return answers, nil
}

func declaredBoundary(h http.Header) string {
	_, params, _ := mime.ParseMediaType(h.Get("Content-Type")) // a wrong type has no boundary
	return params["boundary"]
}

// firstDelimiter matches a line that could be a delimiter, with a header below it.
var firstDelimiter = regexp.MustCompile(`(?m)^--([\w'()+,./:=? -]*[\w'()+,./:=?-])[ \t\r]*\n[\w-]+:`)

func apparentBoundary(body []byte) string {
	const maxPreamble = 64 << 10
	if match := firstDelimiter.FindSubmatch(body[:min(len(body), maxPreamble)]); match != nil {
		return string(match[1])
	}
	return ""
}

// reader cuts a multipart body at its delimiters.
type reader struct {
	rest       []byte // starts at the start of a line
	marker     []byte // LF, two dashes and the boundary
	closed     bool
	headerRoom int // for all the parts together
}

// open skips the preamble, and reports whether the body has this boundary.
func (r *reader) open(body []byte, boundary string) bool {
	if boundary == "" {
		return false
	}
	r.rest, r.marker = body, []byte("\n--"+boundary)
	_, found := r.next()
	return found
}

// next returns the text before the next delimiter, if there is one.
func (r *reader) next() (part []byte, complete bool) {
	for at := 0; ; {
		if tail, ok := bytes.CutPrefix(r.rest[at:], r.marker[1:]); ok {
			tail, closing := bytes.CutPrefix(tail, []byte("--"))
			// Until its line has ended, a delimiter may yet turn out to be the
			// start of some longer text. Only the closing one may end the body.
			if padding, rest, ended := bytes.Cut(tail, []byte("\n")); isBlank(padding) && (ended || closing) {
				part = bytes.TrimSuffix(r.rest[:max(at-1, 0)], []byte("\r"))
				r.rest, r.closed = rest, closing
				return part, true
			}
		}
		skip := bytes.Index(r.rest[at:], r.marker)
		if skip < 0 {
			return nil, false
		}
		at += skip + 1
	}
}

// answer reads one part. Its headers end at a blank line, at the first line that
// is no header, or with the part.
func (r *reader) answer(part []byte) (driver.Answer, error) {
	var a driver.Answer
	ids, statuses := 0, 0
	for len(part) > 0 {
		line, rest, _ := bytes.Cut(part, []byte("\n"))
		if isBlank(line) {
			part = rest
			break
		}
		name, value, ok := cutField(line)
		if !ok {
			break
		}
		if r.headerRoom -= len(line) + len("\n"); r.headerRoom < 0 {
			return a, fmt.Errorf("%w: the parts have over %d bytes of headers", batch.ErrTooLarge, driver.MaxHeaderBytes)
		}
		switch part = rest; {
		case bytes.EqualFold(name, []byte(idHeader)):
			ids++
			a.ID, _ = url.PathUnescape(string(value)) // an id that wireID cannot have made is nobody's
		case bytes.EqualFold(name, []byte(statusHeader)):
			statuses++
			a.Status = parseStatus(value)
		default:
			if a.Header == nil {
				a.Header = http.Header{}
			}
			a.Header.Add(string(name), string(value))
		}
	}

	if ids > 1 || statuses > 1 {
		return driver.Answer{ID: a.ID}, nil
	}
	if part = codec.TrimBOM(part); !isBlank(part) {
		a.Body = part
	}
	if a.Status >= http.StatusMultipleChoices {
		a.Body = withoutTokens(a.Body)
	} else if isFault(a.Body) {
		return driver.Answer{ID: a.ID}, nil // the status and the body contradict each other
	}
	return a, nil
}

// isFault looks only at the start of a body, where no more than "_v" and "_type"
// come before a fault.
func isFault(body []byte) bool {
	if !bytes.Contains(body[:min(len(body), 128)], []byte(`"fault"`)) {
		return false
	}
	fault := parseFault(0, body)
	return fault != nil && fault.Version != ""
}

func cutField(line []byte) (name, value []byte, ok bool) {
	for i, c := range line {
		if !httpguts.IsTokenRune(rune(c)) {
			return line[:i], bytes.Trim(line[i+1:], " \t\r"), c == ':' && i > 0
		}
	}
	return nil, nil, false
}

// parseStatus reads "404" or "404 Not Found", and returns 0 for anything else.
func parseStatus(value []byte) int {
	digits, _, _ := bytes.Cut(value, []byte(" "))
	status, err := strconv.Atoi(string(digits))
	if err != nil || len(digits) != 3 || status < http.StatusContinue {
		return 0
	}
	return status
}

func isBlank(text []byte) bool { return len(bytes.TrimLeft(text, " \t\r\n")) == 0 }
