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
  products: 29 written, 0 unchanged, 1 failed
  SKU-0022: refused: value: range constraint: A price is 0 or more.
  prices: 28 written, 0 unchanged, 1 failed
  stock: 26 written, 3 unchanged, 0 failed
  The shop made 141 writes.
Second run
  SKU-0017: refused: included productunitprecisions "unit~17": unit: form constraint: The record that it links to does not exist.
  products: 0 written, 29 unchanged, 1 failed
  SKU-0022: refused: value: range constraint: A price is 0 or more.
  prices: 0 written, 28 unchanged, 1 failed
  stock: 0 written, 29 unchanged, 0 failed
  The shop made 0 writes.
`, out.String())
}
