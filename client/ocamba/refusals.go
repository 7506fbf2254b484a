package ocamba

import (
	"net/http"

	"github.com/onecall/onecall/batch/driver"
)

// refusals lists, by their code, the errors that Ocamba documents as coming before
// any work. A request of several writes that gets another leaves them unknown. Its
// 400 is not here: every endpoint gives the same one, for any kind of mistake.
var refusals = map[int]struct {
	then   driver.Refusal
	source string
}{
	http.StatusTooManyRequests: {driver.RefusedForNow, "docs.ocamba.com, guides/core/core-platform-settings/rate-limits"},
}
