package primatime

import (
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strings"

	"github.com/go-json-experiment/json/jsontext"
	"golang.org/x/net/http/httpguts"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/client/internal/envelope"
	"github.com/onecall/onecall/gen/primatimeapi"
	"github.com/onecall/onecall/internal/base/codec"
)

var replies = envelope.NewReader[replyPart]()

// replyPart is an element of a reply that knows whether it was read to its end.
type replyPart struct {
	primatimeapi.BatchResponse
	Body   envelope.Content `json:"body"`
	Source envelope.Source
}

func (*wire) Decode(_ *driver.Request, reply *driver.Reply) ([]driver.Answer, error) {
	var parts []replyPart
	err := replies.Unmarshal(reply.Body, &parts)
	if errors.Is(err, batch.ErrTooLarge) {
		return nil, err
	}
	// An element that is no object stays, as an answer that is nobody's.
	parts = slices.DeleteFunc(parts, func(p replyPart) bool { return len(p.Source) == 0 || string(p.Source) == "null" })
	if err == nil && jsontext.Value(reply.Body).Kind() != '[' && (len(parts) == 0 || parts[0].ID == nil) {
		return nil, errors.New("it is not a list of answers")
	}

	answers := make([]driver.Answer, len(parts))
	for i := range parts {
		p, a := &parts[i], &answers[i]
		if len(p.Headers) > driver.MaxHeaderBytes {
			return nil, fmt.Errorf("%w: a part has over %d bytes of headers", batch.ErrTooLarge, driver.MaxHeaderBytes)
		}
		a.ID, a.Status, a.Header, a.Body = string(envelope.Text(p.ID)), envelope.Int(p.Code), parseHeaders(p.Headers), p.Body
		if a.Status/100 == 2 && hidesFailure(a.Body) {
			a.Status = -1
		}
	}
	return answers, err
}

// Unmarshal gives a string the text of a body that is not a JSON string, object or
// list. It is for an answer that does not say that it is text.
func (*wire) Unmarshal(body []byte, into any) error {
	text, wanted := into.(*string)
	if wanted && (!strings.ContainsRune(`"{[`, rune(body[0])) || !jsontext.Value(body).IsValid()) {
		*text = string(body)
		return nil
	}
	return codec.Unmarshal(body, into)
}

// parseHeaders reads a JSON string of "Name: value" lines, and passes over
// anything else.
func parseHeaders(raw []byte) (header http.Header) {
	if len(raw) == 0 || raw[0] != '"' {
		return nil
	}
	for line := range strings.Lines(string(envelope.Text(raw))) {
		name, value, found := strings.Cut(line, ":")
		if name = strings.TrimSpace(name); !found || !httpguts.ValidHeaderFieldName(name) {
			continue
		}
		if header == nil {
			header = http.Header{}
		}
		header.Add(name, strings.TrimSpace(value))
	}
	return header
}
