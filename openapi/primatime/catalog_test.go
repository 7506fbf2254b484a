package primatime_test

import (
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/onecall/onecall/internal/test/samples"
	"github.com/onecall/onecall/internal/test/vendortest"
)

// leftOut gives the reason for each documented URL that has no operation. In the
// patterns an id is "*".
var leftOut = map[string]string{
	`^(time/clients|users)/\*/projects/\*/\$(de)?activate$`:                           "ActivateProject and DeactivateProject need no parent",
	`^time/\w+/\*/timerecords/\*/\$updateprice$`:                                      "UpdateTimeRecordPrice needs no parent",
	`^time/\w+/\*/timerecords/\$calculateprice$`:                                      "CalculateTimeRecordPrice has the parent in its body",
	`^(time/clients|billing/bill(items|vats))/\*/bills/\$[gs]etNextDocNumber(Part)?$`: "bills are numbered for the whole account",
	`^(time/clients|billing/bill(items|vats))/\*/bills/\*/billitems/relations$`:       "ListBillRelations needs no parent",
}

var pathParameter = regexp.MustCompile(`\{\w+\}`)

func TestEveryDocumentedURLHasAnOperation(t *testing.T) {
	documented := strings.Fields(pathParameter.ReplaceAllString(string(samples.ReadCatalog(t, "primatime/urls.txt")), "*"))
	have := map[string]bool{}
	for path := range vendortest.Spec(t, "resources.yaml").Paths.Map() {
		have[pathParameter.ReplaceAllString(path[1:], "*")] = true
	}
	unused := map[*regexp.Regexp]bool{}
	for pattern := range leftOut {
		unused[regexp.MustCompile(pattern)] = true
	}
	for _, url := range documented {
		excused := false
		for pattern := range unused {
			if pattern.MatchString(url) {
				excused, unused[pattern] = true, false
			}
		}
		assert.NotEqual(t, excused, have[url], "%s must have either an operation or a reason", url)
	}
	for pattern, stale := range unused {
		assert.False(t, stale, "%s matches nothing", pattern)
	}
}
