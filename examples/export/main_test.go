package main

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestRun(t *testing.T) {
	var out strings.Builder
	require.NoError(t, run(t.Context(), &out, "en"))
	assert.Equal(t, `order,placed,email,status,lines,total,currency
2,2026-03-02T09:15:00,anna@example.com,Shipped,2,12480,HUF
3,2026-03-11T18:40:00,bela@example.com,Returned,1,1990,HUF
5,2026-03-31T23:30:00,cili@example.com,Pending,1,10490,HUF
`, out.String())

	out.Reset()
	require.NoError(t, run(t.Context(), &out, "hu"))
	assert.Contains(t, out.String(), "cili@example.com,Függőben,")
	assert.ErrorContains(t, run(t.Context(), &out, "de"), `no language "de"`)
}
