package ocapi

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"io"
	"net/http"
	"slices"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/client/internal/flow"
	"github.com/onecall/onecall/internal/base/errkind"
	"github.com/onecall/onecall/internal/base/httpbody"
)

// errGatewayPage marks an answer that is not JSON. The instance and SLAS write no
// such error, so it comes from something in between, which has judged no token.
var errGatewayPage = errors.New("the answer is a gateway's")

func isGatewayPage(reply *driver.Reply) bool {
	return len(bytes.TrimSpace(reply.Body)) > 0 && !json.Valid(reply.Body)
}

// askLoginService sends a request to the instance's login or to SLAS, and reads
// the forms of refusal that are theirs alone.
func askLoginService(ctx context.Context, call *flow.Call, req *driver.Request) (*driver.Reply, error) {
	reply, err := call.Do(ctx, req)
	refusal, refused := errors.AsType[*auth.Error](err)
	if !refused || reply == nil {
		return reply, err
	}
	if isGatewayPage(reply) {
		return reply, errkind.Tag(err.Error(), err, errGatewayPage)
	}
	if fault := parseFault(reply.Status, reply.Body); fault != nil {
		refusal.Code = fault.Type
		refusal.Description = httpbody.OneLine(fault.Message)
		refusal.Err = fault
		return reply, err
	}
	var doc struct {
		Message string `json:"message"`
	}
	_ = json.Unmarshal(reply.Body, &doc) // any other document keeps its description
	if refusal.Code == "" && doc.Message != "" {
		refusal.Description = httpbody.Snippet([]byte(doc.Message), nil)
	}
	return reply, err
}

// logoutResult judges the answer to a logout, which has nothing in it to miss. A
// proxy's page with a 200 would otherwise pass for a revocation.
func logoutResult(reply *driver.Reply, err error) error {
	if err == nil && isGatewayPage(reply) {
		return &auth.Error{Status: reply.Status, Description: "a page came in place of the answer to the logout", Err: io.ErrUnexpectedEOF}
	}
	return err
}

// tokenRefusal is an answer by which the vendor turns down a shopper's token.
type tokenRefusal struct {
	status int
	code   string
	// text, if set, is the whole description. It is needed where the vendor gives
	// no code, or the same code for a mistake in the client's settings.
	text   string
	source string
}

// tokenRefusals is the whole list. No other answer to a renewal ends a session,
// since an outage or a wrong setting must not cost every visitor a basket.
var tokenRefusals = []tokenRefusal{
	{http.StatusUnauthorized, "InvalidAccessTokenException", "", `OCAPI guide, "Global exceptions"`},
	{http.StatusUnauthorized, InvalidTokenException, "", batchExceptions},
	{http.StatusUnauthorized, "ExpiredTokenException", "", "the tests of mobify/commercecloud-ocapi-client"},
	{http.StatusUnauthorized, "AuthenticationFailedException", "", "Shop API, POST /customers/auth: the customer is disabled or locked"},

	{http.StatusBadRequest, "invalid_grant", "", "RFC 6749, section 5.2"},
	{http.StatusUnauthorized, "invalid_grant", "", "the code of RFC 6749, section 5.2, which gives it 400; SLAS refuses with 401 too"},
	{http.StatusUnauthorized, "invalid_token", "", "RFC 6750, section 3.1"},
	{http.StatusBadRequest, "invalid_request", "Bad or missing access token.", "SLAS specification, /token"},
	{http.StatusBadRequest, "invalid_request", "Bad or missing refresh token.", "SLAS specification, /revoke"},
	{http.StatusBadRequest, "", "invalid refresh_token", "SalesforceCommerceCloud/pwa-kit, commerce-sdk-react/src/auth"},
}

// refusesToken judges the answer to a request that had a shopper's token for its proof.
func refusesToken(err error) bool {
	refusal, ok := errors.AsType[*auth.Error](err)
	if !ok || errors.Is(err, errGatewayPage) {
		return false
	}
	return slices.ContainsFunc(tokenRefusals, func(row tokenRefusal) bool {
		return row.status == refusal.Status && row.code == refusal.Code && (row.text == "" || row.text == refusal.Description)
	})
}

// credentialCodes are OAuth's for a password or a client that is not accepted. All but
// access_denied, which comes in a redirect, are in RFC 6749, section 5.2.
var credentialCodes = []string{"invalid_client", "invalid_grant", "unauthorized_client", "access_denied"}

// refusesCredentials reports whether a login was turned down for its password, or
// for the client's own id or secret.
func refusesCredentials(err error) bool {
	refusal, ok := errors.AsType[*auth.Error](err)
	if !ok || errors.Is(err, errGatewayPage) {
		return false
	}
	switch refusal.Status {
	case http.StatusUnauthorized:
		return true
	case http.StatusBadRequest, http.StatusForbidden, http.StatusFound, http.StatusSeeOther:
		return slices.Contains(credentialCodes, refusal.Code)
	}
	return false
}

// refusedForGood reports whether the service itself has turned a request down, and
// not an outage, a gateway or a hook. It is wider than refusesToken. Credentials
// that replace their shopper go by it, since they would otherwise fail for ever at
// a refusal that tokenRefusals lacks.
func refusedForGood(err error) bool {
	refusal, ok := errors.AsType[*auth.Error](err)
	if !ok || errors.Is(err, errGatewayPage) || refusal.Code == hookFault {
		return false
	}
	return refusal.Status == http.StatusBadRequest || refusal.Status == http.StatusUnauthorized ||
		refusal.Status == http.StatusForbidden && refusal.Code != ""
}
