package main

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
)

func TestRun(t *testing.T) {
	var out strings.Builder
	require.NoError(t, run(t.Context(), 1000, &out, false))
	lines := strings.Split(strings.TrimSuffix(out.String(), "\n"), "\n")
	require.Len(t, lines, 10)
	assert.Equal(t, "[##############################]  1000/1000, 4 failed", lines[4])
	assert.Contains(t, lines[5], "996 of 1000 products updated")
	assert.Equal(t, []string{
		"  SKU-00299  not changed     error 40033: no product has the SKU SKU-00299",
		"  SKU-00599  not changed     error 40033: no product has the SKU SKU-00599",
		"  SKU-00750  check it first  Internal Server Error",
		"  SKU-00899  not changed     error 40033: no product has the SKU SKU-00899",
	}, lines[6:])
	assert.NotContains(t, out.String(), "\r")
}

func TestBarOnATerminal(t *testing.T) {
	var out strings.Builder
	bar := progressBar{out: &out, total: 30, terminal: true}
	bar.show(batch.Progress{Done: 1})
	bar.show(batch.Progress{Done: 2, Failed: 1})
	bar.finish()
	assert.Regexp(t, `^\r\[# +\] +1/30, 0 failed\r\[## +\] +2/30, 1 failed\n$`, out.String())
}
