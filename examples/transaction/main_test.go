package main

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestRun(t *testing.T) {
	var out strings.Builder
	require.NoError(t, run(t.Context(), &out))
	assert.Equal(t, `With the task code STRIP-THE-OLD-TILES-FIRST:
  project not applied: rolled back
  task    rejected: Task.code is over 20 characters
  projects on the server: 0
With the task code STRIP:
  project succeeded
  task    succeeded
  projects on the server: 1
`, out.String())
}
