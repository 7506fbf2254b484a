package ocamba

import (
	"net/http"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/onecall/onecall/batch/driver"
)

var (
	// signOfWork finds a part, or a count of successes, in a reply of any shape or length.
	signOfWork = regexp.MustCompile(`"parts"\s*:\s*\[?\s*(\{|null\s*[,\]])|"success_counter"\s*:\s*"?[1-9]`)
	// partIndex finds a path into the request's JSON, which counts from 0. In "part
	// 3" the count may start at 0 or at 1, so that blames nobody.
	partIndex = regexp.MustCompile(`\bparts[\[./](\d+)\b`)
)

// recordFaults are what the work on one item runs into, perhaps after others have run.
var recordFaults = []int{http.StatusConflict, http.StatusPreconditionFailed, http.StatusUnprocessableEntity}

// Inspect reads the parts of a reply whose own status is a failure, or finds the
// item that a refusal names. Ocamba documents neither, and rules out neither.
func (w *wire) Inspect(chunk driver.Chunk, reply *driver.Reply) driver.Finding {
	if signOfWork.Match(reply.Body) {
		answers, _ := w.Decode(nil, reply) // a damaged reply has none
		return driver.Finding{Answers: answers, MayHaveRun: len(answers) == 0}
	}
	switch e := parseError(reply.Status, reply.Body); {
	case slices.Contains(recordFaults, reply.Status):
		return driver.Finding{MayHaveRun: len(chunk.Items) > 1}
	case e == nil:
	case e.Title == "" && e.TraceID == "":
		// Gateways write a code and a message too, and some call a failure behind
		// them "not found".
		return driver.Finding{MayHaveRun: reply.Status == http.StatusNotFound}
	case reply.Status == http.StatusBadRequest:
		return driver.Finding{Blamed: blamed(chunk.Items, e.Message)}
	}
	return driver.Finding{}
}

// blamed returns the one item that a message names by its index or by its quoted
// URL, or nil if it names none or several.
func blamed(items []*driver.Item, message string) *driver.Item {
	var named []int
	for _, match := range partIndex.FindAllStringSubmatch(message, len(items)+1) {
		i, err := strconv.Atoi(match[1])
		if err != nil || i >= len(items) {
			return nil
		}
		named = append(named, i)
	}
	for i, it := range items {
		if url := it.Target(); strings.Contains(message, `"`+url+`"`) || strings.Contains(message, "'"+url+"'") {
			named = append(named, i)
		}
	}
	if named = slices.Compact(named); len(named) != 1 {
		return nil
	}
	return items[named[0]]
}
