package decisions_test

import (
	"fmt"
	"net/http"
	"strconv"
	"time"

	"github.com/onecall/onecall/batch/fake"
)

// reply is what every request of a row is answered with.
type reply struct {
	name  string
	fault fake.Fault
	// vendor is the only one that can give the reply. It is empty if any can.
	vendor string
	// keepsPath adds a Location with the request's path, on another host.
	keepsPath bool
}

func replies() []reply {
	all := []reply{
		{name: "connection refused", fault: fake.Fault{Refuse: true}},
		{name: "connection cut", fault: fake.Fault{Cut: true}},
		{name: "timeout", fault: fake.Fault{Stall: time.Hour}},
		{name: "200 that breaks off", fault: fake.Fault{Cut: true, At: fake.MidReply, Keep: 0.01}},
		{name: "200, empty", fault: fake.Fault{Status: http.StatusOK, Body: []byte{}}},
		{name: "400, JSON that ends early", fault: fake.Fault{Status: http.StatusBadRequest, Body: []byte(`{"total":1,"`)}},
		{name: "429 with Retry-After of an hour", fault: fake.Fault{Status: http.StatusTooManyRequests, RetryAfter: "3600"}},
	}
	for _, status := range []int{301, 302, 303, 307} {
		elsewhere := fake.Fault{Status: status, HTML: true, Header: http.Header{"Location": {"/errors/"}}}
		all = append(all,
			reply{name: fmt.Sprint(status, " to another path"), fault: elsewhere},
			reply{name: fmt.Sprint(status, " to the same path"), fault: fake.Fault{Status: status, HTML: true}, keepsPath: true})
	}
	for _, status := range []int{200, 400, 401, 403, 404, 405, 407, 408, 411, 413, 414, 415, 421, 429, 431, 500, 501, 502, 503, 504, 520} {
		all = append(all, reply{name: fmt.Sprint(status, ", a page"), fault: fake.Fault{Status: status, HTML: true}})
	}
	for _, status := range []int{400, 401, 403, 404, 503} {
		all = append(all, reply{name: fmt.Sprint(status, ", plain text"), fault: fake.Fault{Status: status, Body: []byte("no")}})
	}
	for _, status := range []int{403, 404, 503} {
		body := fmt.Appendf(nil, `{"code":%d,"message":"upstream failed"}`, status)
		all = append(all, reply{name: fmt.Sprint(status, ", a gateway's JSON"), fault: fake.Fault{Status: status, Body: body}})
	}
	all = append(all,
		reply{name: "403, a gateway's title", fault: fake.Fault{Status: 403, Body: []byte(`{"code":403,"title":"Forbidden","detail":"no"}`)}},
		reply{name: "503, a gateway's fault", fault: fake.Fault{Status: 503, Body: []byte(`{"fault":{"type":"GatewayTimeout","message":"no"}}`)}})
	for _, status := range []int{401, 403, 404, 409, 413, 424, 429, 500, 503, 504} {
		all = append(all, reply{name: fmt.Sprint(status, ", the vendor's error"), fault: fake.Fault{Status: status}})
	}
	all = append(all, namedErrors()...)
	for _, status := range []int{302, 400, 401, 404, 408, 409, 424, 429, 500, 501, 503, 504} {
		all = append(all, reply{name: "first item gets " + strconv.Itoa(status), fault: onFirstItem(fake.PartFault{Status: status})})
	}
	return append(all,
		reply{name: "first item gets no answer", fault: onFirstItem(fake.PartFault{Drop: true})},
		reply{name: "first item gets two answers", fault: onFirstItem(fake.PartFault{Duplicate: true})})
}

func onFirstItem(f fake.PartFault) fake.Fault {
	return fake.Fault{Parts: func(p fake.Part) fake.PartFault {
		if p.Path == "/things/a" {
			return f
		}
		return fake.PartFault{}
	}}
}

// namedErrors are given to the whole request.
func namedErrors() []reply {
	var all []reply
	add := func(vendor string, status int, name, body string) {
		all = append(all, reply{name: fmt.Sprint(status, " ", name), vendor: vendor, fault: fake.Fault{Status: status, Body: []byte(body)}})
	}
	ocapi := func(status int, name string) {
		add("ocapi", status, name, fmt.Sprintf(`{"_v":"24.5","fault":{"type":%q,"message":"No."}}`, name))
	}
	ocapi(400, "InvalidRequestBodyException")
	ocapi(400, "MissingClientIdException")
	ocapi(400, "RequestEntityTooLargeException")
	ocapi(400, "QuotaExceededException")
	ocapi(400, "PropertyConstraintViolationException")
	ocapi(400, "MalformedSelectorException")
	ocapi(502, "MethodNotAllowedException")
	ocapi(404, "ResourcePathNotFoundException")

	shoprenter := func(status, code int) {
		add("shoprenter", status, fmt.Sprint("error ", code), fmt.Sprintf(`{"error":%d,"message":"No."}`, code))
	}
	shoprenter(400, 40001)
	shoprenter(400, 40005)
	shoprenter(400, 40013)

	add("ocamba", 400, "about the body", `{"code":400,"title":"Bad request.","message":"No.","trace_id":"t"}`)
	add("ocamba", 400, "about the first part", `{"code":400,"title":"Bad request.","message":"parts[0] is wrong","trace_id":"t"}`)

	primatime := func(status int, code string) {
		add("primatime", status, code, fmt.Sprintf(`{"status":%d,"code":%q,"message":"No."}`, status, code))
	}
	primatime(301, "PE01-1012")
	primatime(400, "PE01-1003")
	primatime(400, "PE01-1105")
	primatime(400, "PE01-9004")
	primatime(404, "PE01-9003")
	primatime(406, "PE01-9005")
	primatime(412, "PE01-9002")
	primatime(504, "PE01-1002")
	return all
}
