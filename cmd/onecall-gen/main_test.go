package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const shopSpec = "testdata/outside/small/shop.yaml"

func call(args ...string) (status int, output string) {
	var stderr strings.Builder
	return run(args, &stderr), stderr.String()
}

func TestReplacesOnlyItsOwnFiles(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "myshop")
	status, output := call("-api", "ocapi-shop", "-o", dir, shopSpec)
	require.Zero(t, status, output)
	assert.Contains(t, output, "skipped GET /products/({ids})")
	baskets, products := filepath.Join(dir, "baskets_operations.gen.go"), filepath.Join(dir, "products_operations.gen.go")
	code, err := os.ReadFile(baskets)
	require.NoError(t, err)
	assert.Contains(t, string(code), "package myshop\n")

	// A checkout on Windows may have changed the line ends.
	require.NoError(t, os.WriteFile(baskets, []byte(strings.ReplaceAll(string(code), "\n", "\r\n")), 0o600))
	mine := filepath.Join(dir, "doc.go")
	require.NoError(t, os.WriteFile(mine, []byte("package myshop\n"), 0o600))
	status, output = call("-api", "ocapi-shop", shopSpec, "-o", dir, "-path", "/products")
	require.Zero(t, status, output)
	assert.NoFileExists(t, baskets)
	assert.FileExists(t, mine)

	status, _ = call("-api", "ocapi-shop", "-o", dir, "-tag", "nope", shopSpec)
	assert.Equal(t, 1, status)
	assert.FileExists(t, products, "a failure writes nothing")

	require.NoError(t, os.Rename(mine, baskets))
	status, output = call("-api", "ocapi-shop", "-o", dir, shopSpec)
	assert.Equal(t, 1, status)
	assert.Contains(t, output, "would be overwritten")
}

func TestMistakes(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "out")
	for _, tc := range []struct {
		args   string
		status int
		want   string
	}{
		{"-h", 0, "Usage: onecall-gen"},
		{"-nope", 2, "not defined: -nope"},
		{"-api oro", 2, "name one spec file, not 0"},
		{"-api oro a b", 2, "name one spec file, not 2"},
		{"-api ocapi a", 2, "must be one of ocamba, ocapi-data, ocapi-shop, oro, primatime, shoprenter"},
		{"-api oro -package my-types a", 2, `"my-types" cannot be the name of a Go package`},
		{"-api oro missing.json", 1, "missing.json"},
		{"-api oro http://127.0.0.1/spec", 1, "download it first"},
		{"-api oro " + shopSpec, 1, "nothing to generate for an Oro installation"},
		{"-api ocapi-shop -overlay " + shopSpec + " " + shopSpec, 1, "not an OpenAPI Overlay"},
	} {
		status, output := call(append([]string{"-o", dir}, strings.Fields(tc.args)...)...)
		assert.Equal(t, tc.status, status, tc.args)
		assert.Contains(t, output, tc.want)
		assert.NoDirExists(t, dir)
	}
}
