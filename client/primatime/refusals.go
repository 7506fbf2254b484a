package primatime

import "github.com/onecall/onecall/batch/driver"

// Where the rows come from. The batch page says that a batch needs an authorized
// user and a valid token, and a token is checked against the tenant.
const (
	batchAndErrors = `primaTime/api-doc, rest/batch.md ("Limitations") and rest/errors.md`
	errorsPage     = "primaTime/api-doc, rest/errors.md"
)

// refusals lists the codes that Primatime documents as coming before any work. A
// request of several writes that gets another leaves them unknown.
var refusals = map[string]struct {
	then   driver.Refusal
	source string
}{
	"PE01-1001":     {driver.RefusedForGood, batchAndErrors}, // not authenticated
	"PE01-1002":     {driver.RefusedForGood, batchAndErrors}, // no token
	"PE01-1003":     {driver.RefusedForGood, batchAndErrors}, // no tenant
	"PE01-1005":     {driver.RefusedForGood, batchAndErrors}, // no such tenant
	codeBadToken:    {driver.RefusedForGood, batchAndErrors},
	codeOtherRegion: {driver.RefusedForGood, errorsPage},
}
