package ocamba

import (
	"regexp"

	"github.com/onecall/onecall/batch/driver"
)

// signOfWork finds a part, or a count of successes, in a reply of any shape or length.
var signOfWork = regexp.MustCompile(`"parts"\s*:\s*\[?\s*(\{|null\s*[,\]])|"success_counter"\s*:\s*"?[1-9]`)

// Inspect reads the parts of a reply whose own status is a failure. Ocamba documents
// no such reply, and does not rule one out.
func (w *wire) Inspect(_ driver.Chunk, reply *driver.Reply) driver.Finding {
	if !signOfWork.Match(reply.Body) {
		return driver.Finding{}
	}
	answers, _ := w.Decode(nil, reply) // a damaged reply has none
	return driver.Finding{Answers: answers, MayHaveRun: len(answers) == 0}
}
