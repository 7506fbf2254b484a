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
	assert.Equal(t, `SKU-1001: skipped, since it has 0 inventory levels
250 of 1001 counts have changed.
SKU-0040: refused: quantity: range constraint: It must not be negative.
SKU-0996: not stored, so send it again
SKU-1000: not stored, so send it again
247 were stored and read back.
`, out.String())
}
