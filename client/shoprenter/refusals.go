package shoprenter

import "github.com/onecall/onecall/batch/driver"

// Where the rows come from. The batch page says that a batch's permission and
// structure are checked before processing starts.
const (
	batchPage     = "Shoprenter API docs, development/api/04_batch.md"
	batchAndCodes = "Shoprenter API docs, development/api/04_batch.md and 02_status_codes.md"
)

// refusals lists the codes that Shoprenter documents as coming before any work. A
// request of several writes that gets another leaves them unknown.
var refusals = map[int]struct {
	then   driver.Refusal
	source string
}{
	codeNoAccess:   {driver.RefusedForGood, batchAndCodes},
	codeTooLarge:   {driver.RefusedUntilHalved, batchAndCodes},
	codeEmptyOrBig: {driver.RefusedUntilHalved, batchAndCodes},
	// The client always sends data, so the shop has dropped a body that was too large.
	codeNoData: {driver.RefusedUntilHalved, batchPage},
}
