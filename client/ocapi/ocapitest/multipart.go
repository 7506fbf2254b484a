package ocapitest

import (
	"bytes"
	"fmt"
	"maps"
	"mime"
	"net/http"
	"regexp"
	"slices"
	"strings"

	"github.com/onecall/onecall/batch/fake"
)

// rawPart is a part as it was written, before it inherits anything.
type rawPart struct {
	header http.Header
	body   string
}

var headerLine = regexp.MustCompile("^([\\w!#$%&'*+.^`|~-]+):(.*)$")

var mixedType = regexp.MustCompile(`(?i)^\s*multipart/mixed\s*;(?:.*;)?\s*boundary=(?:"([^"]+)"|([^";\s]+))`)

// boundaryOf does not use package mime, which refuses the unquoted "@" that real
// clients send.
func boundaryOf(contentType string) string {
	if match := mixedType.FindStringSubmatch(contentType); match != nil {
		return match[1] + match[2]
	}
	return ""
}

func malformed(reason string) *fault {
	return faultf(http.StatusBadRequest, "InvalidRequestBody", "The multipart body is malformed: %s.", reason)
}

// readParts holds a body to the documented layout: headers directly under the
// delimiter, and a blank line before any body.
func readParts(body, boundary string) ([]rawPart, *fault) {
	var parts []rawPart
	var lines []string
	started := false
	for line := range strings.Lines(body) {
		text := strings.TrimRight(line, "\r\n")
		closing := text == "--"+boundary+"--"
		if !closing && text != "--"+boundary {
			lines = append(lines, line)
			continue
		}
		if started && strings.TrimSpace(strings.Join(lines, "")) != "" { // an empty part is passed over
			part, f := readPart(lines)
			if f != nil {
				return nil, f
			}
			parts = append(parts, part)
		}
		switch started, lines = true, nil; {
		case closing && len(parts) == 0:
			return nil, malformed("it has no part")
		case closing:
			return parts, nil
		}
	}
	return nil, malformed("it has no closing delimiter")
}

func readPart(lines []string) (rawPart, *fault) {
	part := rawPart{header: http.Header{}}
	for i, line := range lines {
		line = strings.TrimRight(line, "\r\n")
		match := headerLine.FindStringSubmatch(line)
		switch {
		case match != nil:
			part.header.Add(match[1], strings.Trim(match[2], " \t"))
		case line != "":
			return part, malformed("no blank line separates a part's headers from its body")
		case i == 0:
			return part, malformed("a blank line under the delimiter leaves a part without headers")
		default:
			part.body = strings.TrimSuffix(strings.Join(lines[i+1:], ""), "\n")
			return part, nil
		}
	}
	return part, nil
}

// writeAnswers uses the request's boundary and bare LF, and gives a bodiless part
// no blank line, as the documentation shows.
func writeAnswers(w http.ResponseWriter, boundary string, answers []fake.Answer) {
	var out bytes.Buffer
	for _, a := range answers {
		fmt.Fprintf(&out, "--%s\n", boundary)
		if a.Part.ID != "" {
			fmt.Fprintf(&out, "%s: %s\n", idHeader, a.Part.ID)
		}
		for _, name := range slices.Sorted(maps.Keys(a.Header)) {
			for _, value := range a.Header[name] {
				if name != "Content-Type" {
					fmt.Fprintf(&out, "%s: %s\n", strings.ToLower(name), strings.Join(strings.Fields(value), " "))
				}
			}
		}
		fmt.Fprintf(&out, "x-dw-status-code: %d\n", a.Status)
		if len(a.Body) > 0 && a.Part.Method != http.MethodHead {
			fmt.Fprintf(&out, "\n%s\n", bytes.TrimSuffix(a.Body, []byte("\n")))
		}
	}
	fmt.Fprintf(&out, "--%s--\n", boundary)
	w.Header().Set("Content-Type", mime.FormatMediaType("multipart/mixed", map[string]string{"boundary": boundary}))
	_, _ = w.Write(out.Bytes())
}
