package order

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

// claim reads "METHOD path [id]".
func claim(text string) []Claim {
	words := strings.Fields(text)
	c := Claim{Effect: map[string]Effect{"PATCH": Changes, "DELETE": Replaces, "POST": Adds}[words[0]]}
	c.Path, c.Via, _ = strings.Cut(words[1], "@")
	if c.Effect == Adds {
		c.IDs = func() []string { return words[2:] }
	}
	return []Claim{c}
}

func TestConflicts(t *testing.T) {
	for pair, want := range map[[2]string]bool{
		{"PATCH a/1", "PATCH a/1"}:        true,
		{"PATCH a/1", "DELETE a/1"}:       true,
		{"PATCH a/1", "POST a/1"}:         true,
		{"PATCH a/1", "PATCH a/10"}:       false,
		{"PATCH a/1", "PATCH a/1/b"}:      false,
		{"DELETE a/1", "PATCH a/1/b/2"}:   true,
		{"DELETE a/1", "POST a/1/b"}:      true,
		{"DELETE a/1", "PATCH a/10/b"}:    false,
		{"DELETE a/1", "PATCH b/2@a/1/b"}: true,
		{"POST a 1", "POST a 1"}:          false,
		{"POST a 1", "DELETE a/1"}:        true,
		{"POST a 1", "PATCH a/1"}:         true,
		{"POST a 1", "POST a/1/b"}:        true,
		{"POST a 1", "DELETE a/2"}:        false,
		{"POST a 1", "DELETE b/1"}:        false,
		{"POST a 1", "DELETE a"}:          true,
	} {
		for i := range pair {
			var set Set
			set.Add(claim(pair[i])...)
			assert.Equal(t, want, set.Conflicts(claim(pair[1-i])...), "%s, then %s", pair[i], pair[1-i])
		}
	}
}
