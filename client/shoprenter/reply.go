package shoprenter

import (
	"bytes"
	stdjson "encoding/json"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"strings"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/client/internal/envelope"
	"github.com/onecall/onecall/gen/shoprenterapi"
	"github.com/onecall/onecall/internal/base/codec"
	"github.com/onecall/onecall/internal/base/xmljson"
)

var (
	replyReader = envelope.NewReader[shoprenterapi.BatchAnswer]()
	looseReader = envelope.NewReader[stdjson.RawMessage]()

	errNoAnswers = errors.New("it holds no answers")
)

func (w *wire) Decode(req *driver.Request, reply *driver.Reply) ([]driver.Answer, error) {
	parts, err := decodeParts(reply.Body)
	if errors.Is(err, errNoAnswers) {
		if refusal := parseError(reply.Status, reply.Body); refusal != nil {
			return nil, refusal
		}
	}
	if err != nil {
		return nil, err
	}
	return w.answersTo(sentParts(req.Body, len(parts)), parts)
}

// decodeParts goes by the body, since the Content-Type cannot be relied on.
func decodeParts(body []byte) ([]shoprenterapi.BatchAnswer, error) {
	if xmljson.Is(body) {
		return decodeXML(body)
	}
	return decodeJSON(body)
}

func (w *wire) answersTo(sent []sentPart, parts []shoprenterapi.BatchAnswer) ([]driver.Answer, error) {
	if misplaced(sent, parts) {
		return nil, errors.New("its answers are not in the order of the requests")
	}
	answers := make([]driver.Answer, len(parts))
	for i, part := range parts {
		status, body := envelope.Int(part.Response.Header.StatusCode), part.Response.Body
		// After a write {} and [] spell nothing. A read may mean an empty list.
		read := i < len(sent) && string(sent[i].method) == http.MethodGet
		if string(body) == "null" || string(body) == `""` || isHollow(body) && !read {
			body = nil
		}
		if status/100 == 2 && isRefusal(body) {
			status = -1 // the status and the body contradict each other
		}
		if read && isPastEnd(status, body) && w.asksForFirstPage(sent[i].uri) {
			status = http.StatusOK
			body = stdjson.RawMessage(emptyPage)
		}
		answers[i] = driver.Answer{Method: part.Method, Status: status, Body: body}
	}
	return answers, nil
}

// A list with no records has no page 0 either, so the shop may answer that the page
// is not found. That is how it spells this.
const emptyPage = `{"page":0,"pageCount":0,"items":[]}`

func isPastEnd(status int, body []byte) bool {
	return status/100 == 4 && parseError(status, body).code() == codePastEnd
}

func (w *wire) asksForFirstPage(uri []byte) bool {
	target, err := url.Parse(strings.TrimPrefix(string(uri), w.uriPrefix))
	if err != nil {
		return false
	}
	// A list's path is "/products", or like "/categories/{id}/customerGroups".
	isList := strings.Count(target.EscapedPath(), "/")%2 == 1
	page := target.Query().Get("page")
	return isList && (page == "" || page == "0")
}

// isHollow reports whether a JSON value is {} or [].
func isHollow(body []byte) bool {
	return len(body) > 1 && (body[0] == '{' || body[0] == '[') && len(bytes.TrimSpace(body[1:])) == 1
}

func decodeJSON(body []byte) ([]shoprenterapi.BatchAnswer, error) {
	doc := new(shoprenterapi.BatchReply)
	err := replyReader.Unmarshal(body, doc)
	_, semantic := errors.AsType[*json.SemanticError](err)
	switch syntax, _ := errors.AsType[*jsontext.SyntacticError](err); {
	case errors.Is(err, batch.ErrTooLarge):
		return nil, err
	case syntax == nil && semantic:
		return decodeOddJSON(body)
	case err != nil:
		return nil, err
	}
	if doc.Requests.Request == nil && doc.Response != nil && !isError(doc.Error) {
		doc = doc.Response
	}
	if doc.Requests.Request == nil || isError(doc.Error) {
		return nil, errNoAnswers
	}
	return doc.Requests.Request, nil
}

// isError reports whether an "error" member says anything.
func isError(member stdjson.RawMessage) bool {
	text := string(envelope.Text(member))
	return text != "" && text != "0" && text != "false" && !isHollow(member)
}

// decodeOddJSON reads the answers one by one, so that a misshapen one keeps its
// place, without a status, and its neighbours keep theirs.
func decodeOddJSON(body []byte) ([]shoprenterapi.BatchAnswer, error) {
	type looseReply struct {
		Requests struct{ Request []stdjson.RawMessage }
		Response *looseReply
		Error    stdjson.RawMessage
	}
	doc := new(looseReply)
	err := looseReader.Unmarshal(body, doc)
	if errors.Is(err, batch.ErrTooLarge) {
		return nil, err
	}
	if doc.Requests.Request == nil && doc.Response != nil && !isError(doc.Error) {
		doc = doc.Response
	}
	if err != nil || doc.Requests.Request == nil || isError(doc.Error) {
		return nil, errNoAnswers
	}
	answers := make([]shoprenterapi.BatchAnswer, len(doc.Requests.Request))
	for i, raw := range doc.Requests.Request {
		var a shoprenterapi.BatchAnswer
		if codec.Unmarshal(raw, &a) == nil {
			answers[i] = a
		}
	}
	return answers, nil
}

func decodeXML(body []byte) ([]shoprenterapi.BatchAnswer, error) {
	const deepestAnswer = 3 // response/response/requests/request
	count := 0
	root, err := xmljson.Parse(body, func(depth int, name []byte) error {
		if string(name) == "request" && depth <= deepestAnswer {
			if count++; count > driver.MaxAnswers {
				return fmt.Errorf("%w: the reply has over %d parts", batch.ErrTooLarge, driver.MaxAnswers)
			}
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	failed := func(e xmljson.Element) bool { return isError(e.Child("error").JSON()) }
	if !root.Child("requests").Exists() && root.Child("response").Exists() && !failed(root) {
		root = root.Child("response")
	}
	requests := root.Child("requests")
	if !root.Is("response") || !requests.Child("request").Exists() || failed(root) {
		return nil, errNoAnswers
	}

	var answers []shoprenterapi.BatchAnswer
	for request := range requests.Children {
		if !request.Is("request") {
			continue
		}
		response := request.Child("response")
		a := shoprenterapi.BatchAnswer{
			Method: strings.TrimSpace(string(envelope.Text(request.Child("method").JSON()))),
			URI:    request.Child("uri").JSON(),
		}
		a.Response.Header.StatusCode = response.Child("header").Child("statusCode").JSON()
		a.Response.Body = response.Child("body").JSON()
		if envelope.Int(a.Response.Header.StatusCode) < http.StatusMultipleChoices {
			a.Response.Body = markConverted(a.Response.Body)
		}
		answers = append(answers, a)
	}
	return answers, nil
}
