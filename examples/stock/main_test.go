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
	assert.Equal(t, `First run
  SKU-0017: refused: included productunitprecisions "unit~17": unit: form constraint: The record that it links to does not exist.
  products: 119 written, 0 unchanged, 1 failed
  SKU-0042: refused: value: range constraint: A price is 0 or more.
  prices: 118 written, 0 unchanged, 1 failed
  stock: 107 written, 12 unchanged, 0 failed
  The shop made 582 writes.
Second run
  SKU-0017: refused: included productunitprecisions "unit~17": unit: form constraint: The record that it links to does not exist.
  products: 0 written, 119 unchanged, 1 failed
  SKU-0042: refused: value: range constraint: A price is 0 or more.
  prices: 0 written, 118 unchanged, 1 failed
  stock: 0 written, 119 unchanged, 0 failed
  The shop made 0 writes.
`, out.String())
}
