package ocapi

import (
	"regexp"

	"github.com/onecall/onecall/batch/driver"
)

// Where the rows come from.
const (
	batchExceptions = `OCAPI guide, "OCAPI batch requests", table "Exceptions"`
	batchLimits     = `OCAPI guide, "OCAPI batch requests", "Limitations" and table "Exceptions"`
)

// refusal is a fault that OCAPI documents as coming before any work.
type refusal struct {
	fault string
	// message, if set, must match too.
	message *regexp.Regexp
	then    driver.Refusal
	source  string
}

// refusals is the whole list. A request of several writes that gets another fault
// leaves them unknown.
var refusals = []refusal{
	{IllegalContentTypeException, nil, driver.RefusedForGood, batchExceptions},
	{InvalidAuthorizationHeaderException, nil, driver.RefusedForGood, batchExceptions},
	{InvalidTokenException, nil, driver.RefusedForGood, batchExceptions},
	{MethodNotAllowedException, nil, driver.RefusedForGood, batchExceptions},
	{MissingClientIDException, nil, driver.RefusedForGood, batchExceptions},
	{UnauthorizedOriginException, nil, driver.RefusedForGood, batchExceptions},
	{UnknownClientIDException, nil, driver.RefusedForGood, batchExceptions},
	{UnknownSiteIDException, nil, driver.RefusedForGood, batchExceptions},

	{IllegalQueryStringException, nil, driver.RefusedUntilHalved, batchExceptions},
	{InvalidHTTPMethodException, nil, driver.RefusedUntilHalved, batchExceptions},
	{InvalidRequestBodyException, nil, driver.RefusedUntilHalved, batchExceptions},
	{MissingHTTPMethodException, nil, driver.RefusedUntilHalved, batchExceptions},
	{MissingResourcePathException, nil, driver.RefusedUntilHalved, batchExceptions},
	{ResourcePathNotAllowedException, nil, driver.RefusedUntilHalved, batchExceptions},
	{RequestEntityTooLargeException, nil, driver.RefusedUntilHalved, batchLimits},
	// A platform quota that a part runs into has the same name.
	{QuotaExceededException, regexp.MustCompile(`(?i)\bsub-?requests\b`), driver.RefusedUntilHalved, batchLimits},
}

func refusalOf(fault *Fault) driver.Refusal {
	for _, row := range refusals {
		if row.fault == fault.Type && (row.message == nil || row.message.MatchString(fault.Message)) {
			return row.then
		}
	}
	return driver.NotDocumented
}
