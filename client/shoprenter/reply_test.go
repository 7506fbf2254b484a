package shoprenter_test

import (
	"encoding/json"
	"errors"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/client/shoprenter"
	"github.com/onecall/onecall/gen/shoprenterapi"
)

func TestGoodReplies(t *testing.T) {
	const name = "Tűrő š"
	part, inXML := jsonPart("GET", `"200"`, `{"name":"`+name+`","tags":["a"],"stock":3}`),
		xmlReply(xmlPart("GET", "200", "<name><![CDATA["+name+"]]></name><tags>a</tags><stock>\n<![CDATA[3]]>\n</stock>"))
	declared := func(label string, e encoding.Encoding) string {
		text, err := e.NewEncoder().String(`<?xml version="1.0" encoding="` + label + `"?>` + inXML)
		require.NoError(t, err)
		return text
	}
	for label, wire := range map[string]*canned{
		"status as text":        {body: jsonReply(part)},
		"status as number":      {body: jsonReply(strings.Replace(part, `"200"`, "200", 1))},
		"lone object":           {body: `{"requests":{"request":` + part + `}}`},
		"wrapper":               {body: `{"response":` + jsonReply(part) + `}`},
		"unknown and null":      {body: `{"error":null,"x":[1],"response":null,"requests":{"y":1,"request":[` + strings.Replace(part, `"GET"`, "null", 1) + `]}}`},
		"JSON called XML":       {body: "\ufeff " + jsonReply(part), contentType: "application/xml"},
		"XML called JSON":       {body: "\ufeff\n" + inXML, contentType: "application/json"},
		"XML called HTML":       {body: inXML, contentType: "text/html; charset=iso-8859-1"},
		"XML wrapper":           {body: "<response>" + inXML + "</response>"},
		"ISO-8859-2":            {body: declared("ISO-8859-2", charmap.ISO8859_2)},
		"ISO-8859-2 in header":  {body: declared("ISO-8859-2", charmap.ISO8859_2), contentType: "text/xml; charset=ISO-8859-2"},
		"windows-1250":          {body: declared("windows-1250", charmap.Windows1250)},
		"UTF-16":                {body: declared("UTF-16", unicode.UTF16(unicode.LittleEndian, unicode.UseBOM))},
		"UTF-16 without a mark": {body: declared("UTF-16BE", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM))},
	} {
		var got struct {
			Name  string
			Tags  []string
			Stock int
		}
		results, err := wire.client(t, shoprenter.Config{}).Batch().Get("products/a", &got).Send(t.Context())
		require.NoError(t, err, label)
		assert.Equal(t, []any{name, []string{"a"}, 3}, []any{got.Name, got.Tags, got.Stock}, label)
		assert.True(t, json.Valid(results[0].Body), label)
	}
}

func TestJSONIsNotBentToFit(t *testing.T) {
	var got struct{ Stock int }
	results, err := answering(t, jsonReply(jsonPart("GET", "200", `{"stock":"3"}`))).Batch().Get("a", &got).Send(t.Context())
	var decode *batch.DecodeError
	require.ErrorAs(t, err, &decode)
	assert.Equal(t, "stock", decode.Field)
	assert.Equal(t, batch.Succeeded, results[0].Outcome)
}

func TestEmptyBodies(t *testing.T) {
	replies := []string{
		jsonReply(`{"method":"PUT","response":{"header":{"statusCode":204}}}`),
		jsonReply(`{"response":{"header":{"statusCode":200},"body":[]}}`),
		xmlReply(xmlPart("PUT", "200", "")), xmlReply(xmlPart("PUT", "200", "\n <![CDATA[]]> ")),
	}
	for _, body := range []string{`null`, `""`, `[]`, `{}`, "[\n]"} {
		replies = append(replies, jsonReply(jsonPart("PUT", "200", body)))
	}
	for _, reply := range replies {
		for _, into := range []any{new(struct{ A int }), new([]int), new(int), new(string), new(fields)} {
			results, err := answering(t, reply).Batch().Put("a/1", nil, into).Send(t.Context())
			require.NoError(t, err, reply)
			assert.Empty(t, results[0].Body)
		}
	}

	for _, body := range []string{`[]`, `{}`} {
		part := jsonPart("GET", "200", body)
		var list []int
		var raw json.RawMessage
		results, _ := answering(t, jsonReply(part, part, part, part)).Batch().
			Get("a", new(struct{ A int })).Get("a", &list).Get("a", &raw).Get("a", new(int)).Send(t.Context())
		assert.NoError(t, errors.Join(results[0].Err, results[1].Err, results[2].Err))
		assert.Equal(t, []int{}, list)
		assert.Equal(t, body, string(raw))
		assert.Error(t, results[3].Err, "nothing is not the number 0")
	}
}

func TestRepliesThatProveNothing(t *testing.T) {
	ok, okXML := jsonPart("POST", "200", "{}"), xmlPart("POST", "200", "")
	for name, test := range map[string]struct {
		body, says string
		kind       error
		code       int
	}{
		"empty":           {body: "", says: "empty"},
		"null":            {body: "null"},
		"empty object":    {body: "{}"},
		"empty list":      {body: "[]"},
		"no answers":      {body: jsonReply()},
		"empty XML":       {body: "<response/>"},
		"error":           {body: `{"error":40001,"message":"no data"}`, says: "no data", code: 40001},
		"wrapped error":   {body: `{"response":{"error":"40001"}}`, code: 40001},
		"error and parts": {body: `{"error":40013,"requests":{"request":` + ok + `}}`, code: 40013},
		"XML error":       {body: "<response><error>40001</error><message>no data</message></response>", code: 40001},
		"HTML":            {body: "<!DOCTYPE html><html><body><p>Maintenance<br></body></html>", says: "Maintenance"},
		"well-formed":     {body: "<html><requests>" + okXML + "</requests></html>", says: "HTML page"},
		"too many":        {body: jsonReply(ok, ok)},
		"wrong method":    {body: xmlReply(xmlPart("GET", "200", ""))},
		"no status":       {body: jsonReply(jsonPart("POST", `"OK"`, "{}"))},
		"cut JSON":        {body: strings.TrimSuffix(jsonReply(ok), "}")},
		"cut XML":         {body: strings.TrimSuffix(xmlReply(okXML), "</response>")},
		"DTD entity":      {body: `<!DOCTYPE response [<!ENTITY s "200">]>` + xmlReply(xmlPart("POST", "&s;", ""))},
		"deep XML":        {body: xmlReply(xmlPart("POST", "200", strings.Repeat("<a>", 1000))), kind: batch.ErrTooLarge},
		"deep JSON":       {body: jsonReply(jsonPart("POST", "200", strings.Repeat("[", 10_001))), kind: batch.ErrTooLarge},
		"endless XML":     {body: "<response><requests>" + strings.Repeat("<request/>", driver.MaxAnswers+1), kind: batch.ErrTooLarge},
		"endless JSON":    {body: `{"requests":{"request":[` + strings.Repeat("{},", driver.MaxAnswers+1), kind: batch.ErrTooLarge},
	} {
		t.Run(name, func(t *testing.T) {
			results, err := answering(t, test.body).Batch().Post("products", nil, nil).Send(t.Context())
			if test.kind == nil {
				test.kind = batch.ErrProtocol
			}
			require.ErrorIs(t, err, test.kind)
			assert.Equal(t, batch.Unknown, results[0].Outcome)
			assert.Contains(t, err.Error(), test.says)
			vendor, found := errors.AsType[*shoprenter.Error](err)
			if assert.Equal(t, test.code != 0, found) && found {
				assert.Equal(t, test.code, vendor.Code)
			}
		})
	}
}

func TestOddAnswerSparesItsNeighbours(t *testing.T) {
	for _, odd := range []string{`null`, `"oops"`, `{"method":"POST","response":[]}`} {
		var first, last struct{ ID string }
		results, _ := answering(t, jsonReply(jsonPart("POST", "201", `{"id":"a"}`), odd, jsonPart("POST", "200", `{"id":"c"}`))).
			Batch().Post("products", nil, &first).Post("products", nil, nil).Post("products", nil, &last).Send(t.Context())
		assert.Equal(t, batch.Unknown, results[1].Outcome, odd)
		assert.Equal(t, "ac", first.ID+last.ID, odd)
	}
}

func TestAnswersOutOfOrder(t *testing.T) {
	for name, test := range map[string]struct {
		first, second string
		want          batch.Outcome
	}{
		"in order":              {api2 + "/a?x=1&y=2", api2 + "/b", batch.Succeeded},
		"swapped":               {api2 + "/b", api2 + "/a?x=1&y=2", batch.Unknown},
		"swapped and respelled": {legacy + "/b", legacy + "/%61?y=2&x=1", batch.Unknown},
		"one is another's":      {api2 + "/b", "elsewhere", batch.Unknown},
		"respelled":             {legacy + "/a", api2 + "/b", batch.Succeeded},
		"all alike":             {api2 + "/b", api2 + "/b", batch.Succeeded},
	} {
		inJSON := func(uri string) string {
			return strings.Replace(jsonPart("PUT", "200", `{"id":"x"}`), `"u"`, `"`+strings.ReplaceAll(uri, "/", `\/`)+`"`, 1)
		}
		inXML := func(uri string) string {
			return strings.Replace(xmlPart("PUT", "200", "<id>x</id>"), "<response>", "<uri><![CDATA["+uri+"]]></uri><response>", 1)
		}
		for _, reply := range []string{jsonReply(inJSON(test.first), inJSON(test.second)), xmlReply(inXML(test.first), inXML(test.second))} {
			for _, data := range []fields{nil, {"method": "looks like a part"}} {
				var got struct{ ID string }
				results, _ := answering(t, reply).Batch().Put("a?x=1&y=2", data, &got).Put("b", nil, nil).Send(t.Context())
				assert.Equal(t, []batch.Outcome{test.want, test.want}, []batch.Outcome{results[0].Outcome, results[1].Outcome}, name)
				assert.Equal(t, test.want == batch.Succeeded, got.ID == "x", name)
			}
		}
	}
}

func TestWrappedRecord(t *testing.T) {
	inJSON, inXML := jsonPart("GET", "200", `{ "response": {"sku":"A"} }`), xmlPart("GET", "200", "<response><sku>A</sku></response>")
	for _, reply := range []string{jsonReply(inJSON, inJSON, inJSON), xmlReply(inXML, inXML, inXML)} {
		var model shoprenterapi.Product
		var bare struct{ SKU string }
		var wrapper struct{ Response struct{ SKU string } }
		_, err := answering(t, reply).Batch().Get("a", &model).Get("a", &bare).Get("a", &wrapper).Send(t.Context())
		require.NoError(t, err)
		assert.Equal(t, "AAA", model.GetSKU()+bare.SKU+wrapper.Response.SKU)
	}
}

func TestRepeatedElements(t *testing.T) {
	get := func(body string) (shoprenterapi.Order, error) {
		return batch.Do(t.Context(), answering(t, xmlReply(xmlPart("GET", "200", body))), shoprenterapi.GetOrder("o", nil))
	}
	order, err := get("<total>9.50</total><total>9.50</total><city/><email/><email>a@b.hu</email>" +
		"<externalInfo><partner_order_id>A7</partner_order_id><partner_order_id>MALL</partner_order_id></externalInfo>")
	require.NoError(t, err)
	assert.Equal(t, "A7", order.ExternalInfo.GetPartnerOrderID())
	assert.JSONEq(t, `["A7","MALL"]`, string(order.ExternalInfo.Custom["partner_order_id"]))
	text, err := json.Marshal(order)
	require.NoError(t, err)
	assert.JSONEq(t, `{"total":"9.50","city":"","email":"a@b.hu","externalInfo":{"partner_order_id":["A7","MALL"]}}`, string(text))

	_, err = get("<total>9.50</total><total>12</total>")
	var unreadable *batch.DecodeError
	require.ErrorAs(t, err, &unreadable)
	assert.Equal(t, "total", unreadable.Field)
}

func TestErrors(t *testing.T) {
	item := func(status, body string) *canned { return &canned{body: jsonReply(jsonPart("POST", status, body))} }
	for name, test := range map[string]struct {
		wire *canned
		want *shoprenter.Error
		kind error
	}{
		"message": {item("404", `{"message":"gone"}`), &shoprenter.Error{Status: 404, Message: "gone"}, batch.ErrNotFound},
		"text":    {item("400", `"bad\nvalue"`), &shoprenter.Error{Status: 400, Message: "bad\nvalue"}, batch.ErrInvalid},
		"nothing": {item("403", `[]`), nil, batch.ErrForbidden},
		"conflict": {
			item("409", `{"error":40901,"message":"taken","id":"YQ=="}`),
			&shoprenter.Error{Status: 409, Code: 40901, Message: "taken", ID: "YQ=="}, batch.ErrConflict,
		},
		"XML": {
			&canned{body: xmlReply(xmlPart("POST", "404", "<error><![CDATA[40033]]></error><message>a &amp; b</message>"))},
			&shoprenter.Error{Status: 404, Code: 40033, Message: "a & b"}, batch.ErrNotFound,
		},
		"XML text": {
			&canned{body: xmlReply(xmlPart("POST", "400", "<![CDATA[no]]>"))}, &shoprenter.Error{Status: 400, Message: "no"}, batch.ErrInvalid,
		},
		"outer": {&canned{status: 400, body: `{"error":40013}`}, &shoprenter.Error{Status: 400, Code: 40013}, batch.ErrTooLarge},
		"outer word": {
			&canned{status: 401, body: `{"error":"access_denied","message":"no"}`},
			&shoprenter.Error{Status: 401, Message: "access_denied: no"}, batch.ErrUnauthorized,
		},
		"outer XML": {
			&canned{status: 401, body: "<?xml version='1.0'?><response><error>40101</error><message>no</message></response>"},
			&shoprenter.Error{Status: 401, Code: 40101, Message: "no"}, batch.ErrUnauthorized,
		},
		"outer HTML": {&canned{status: 429, body: "<html><message>slow</message></html>"}, nil, batch.ErrRateLimited},
	} {
		results, err := test.wire.client(t, shoprenter.Config{}).Batch().Post("products", nil, nil).Send(t.Context())
		require.ErrorIs(t, err, test.kind, name)
		got, _ := errors.AsType[*shoprenter.Error](err)
		assert.Equal(t, test.want, got, name)
		assert.NotContains(t, err.Error(), "\n", name)
		assert.Contains(t, []batch.Outcome{batch.Rejected, batch.NotApplied}, results[0].Outcome, name)
	}
}

// FuzzReply feeds any bytes to the JSON, XML and error parsers. Whatever comes
// of them, a body is JSON, a success has a 2xx, and a failure fills nothing.
func FuzzReply(f *testing.F) {
	f.Add(jsonReply(jsonPart("GET", `"200"`, `{"name":"a","items":[{"stock":1}]}`)), false)
	f.Add(`{"response":{"requests":{"request":{"response":[]}}}}`, false)
	f.Add(xmlReply(xmlPart("GET", "200", "<name>&lt;</name><items><item><stock>1</stock><on/></item></items><m><k>1.5</k></m>")), false)
	f.Add("<?xml version='1.0' encoding='ISO-8859-2'?>"+xmlReply(xmlPart("GET", "404", "<message>\xf5</message>")), false)
	f.Add(xmlReply(xmlPart("GET", "200", "<name>a</name>")), true)
	f.Add(`{"error":40008,"message":"x","id":1}`, true)
	f.Add("<response><error>40101</error></response>", true)
	type record struct {
		Name  string
		Stock int `json:",string"`
		On    *bool
		Items []record
		M     map[string]float64
	}
	f.Fuzz(func(t *testing.T, body string, refused bool) {
		wire := &canned{body: body, discard: true}
		if refused {
			wire.status = 400
		}
		var got record
		results, err := wire.client(t, shoprenter.Config{}).Batch().Get("a", &got).Send(t.Context())
		r := results[0]
		require.Equal(t, err == nil, r.Err == nil)
		if r.Outcome != batch.Succeeded {
			require.Error(t, err)
			require.Zero(t, got)
			return
		}
		if refused {
			require.Contains(t, strings.ToLower(body), "statuscode", "only the item's own part can outweigh a refusal")
		}
		require.Equal(t, 2, r.Status/100)
		require.True(t, len(r.Body) == 0 || json.Valid(r.Body), "%q", r.Body)
	})
}
