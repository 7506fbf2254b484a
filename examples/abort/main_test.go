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
	assert.Equal(t, `PATCH accounts/7        succeeded
POST  accounts/7/limits rejected: The item does not suit the type of the limit.
PATCH accounts/7        not applied: skipped
The account is now named "Spring sale", and is paused.
`, out.String())
}
