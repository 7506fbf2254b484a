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
	require.NoError(t, run(t.Context(), &out, false))
	lines := strings.Split(strings.TrimSuffix(out.String(), "\n"), "\n")
	require.Len(t, lines, 10)
	assert.Equal(t, "[##############################] 10000/10000, 4 failed", lines[4])
	assert.Contains(t, lines[5], "9996 of 10000 products updated")
	assert.Equal(t, []string{
		"  SKU-02999  not changed     error 40033: no product has the SKU SKU-02999",
		"  SKU-05999  not changed     error 40033: no product has the SKU SKU-05999",
		"  SKU-07500  check it first  Internal Server Error",
		"  SKU-08999  not changed     error 40033: no product has the SKU SKU-08999",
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
