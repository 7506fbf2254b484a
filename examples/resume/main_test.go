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
	assert.Equal(t, `Submitted operations [1 2].
Interrupted at 70%.
  499 succeeded, 1 rejected, 0 not applied, 500 unknown
Resuming.
  998 succeeded, 2 rejected, 0 not applied, 0 unknown
  record 399, field name: A value is needed.
  record 799, field name: A value is needed.
The server has 998 accounts.
`, out.String())
}
