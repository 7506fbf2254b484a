package generator

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// oroTraits is one entry of x-oro-types, as far as the models' comments need it.
type oroTraits struct {
	Upsert  []string
	Filters map[string][]string
}

// describe returns the sentences that end a model's comment, on how it can be found.
func (t oroTraits) describe() (text string) {
	filters := slices.Concat(slices.Collect(maps.Values(t.Filters))...)
	slices.Sort(filters)
	if len(filters) > 0 {
		text += fmt.Sprintf(" Oro 6.0 can filter it by %s.", sentenceList(filters, "and"))
	}
	if len(t.Upsert) > 0 {
		text += fmt.Sprintf(" Oro can upsert it by %s.", sentenceList(t.Upsert, "or"))
	}
	return text
}

func sentenceList(words []string, conjunction string) string {
	last := len(words) - 1
	if last == 0 {
		return words[0]
	}
	return strings.Join(words[:last], ", ") + " " + conjunction + " " + words[last]
}
