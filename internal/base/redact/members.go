package redact

import (
	"regexp"
	"strings"

	"github.com/onecall/onecall/internal/base/jsonscan"
)

var cardSecret = regexp.MustCompile(`(?i)security[-_]?code|cv[cv]2?$`)

// Members returns valid JSON without the values, at any depth, of the members
// whose names say that they are secret. A flag or a null stays.
func Members(doc []byte) []byte {
	var clean []byte
	copied := 0
	for i := 0; i < len(doc); {
		if doc[i] != '"' {
			i++
			continue
		}
		name := i
		i = jsonscan.String(doc, i)
		value := jsonscan.Colon(doc, i)
		if value < len(doc) && jsonscan.Word(doc, value) == jsonscan.Bad && SecretMember(string(jsonscan.Text(doc[name:i]))) {
			clean = append(append(clean, doc[copied:value]...), `"`+Mark+`"`...)
			i = min(jsonscan.Value(doc, value, 0), len(doc))
			copied = i
		}
	}
	return append(clean, doc[copied:]...)
}

// SecretMember is [Sensitive] for records, in which a client is a customer.
func SecretMember(name string) bool {
	return Sensitive(strings.ReplaceAll(strings.ToLower(name), "client", "")) || cardSecret.MatchString(name)
}
