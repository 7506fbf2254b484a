package main

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const preamble = "openapi: 3.1.0\ninfo: {title: T, version: '1'}\nx-go-package: sample\npaths: {}\n"

func TestRunWritesOnlyWhatIsNamed(t *testing.T) {
	root := t.TempDir()
	dir, out := filepath.Join(root, "openapi", "v"), filepath.Join(root, "gen", "sample", "shared_models.gen.go")
	require.NoError(t, os.MkdirAll(dir, 0o700))
	save := func(name, text string) {
		require.NoError(t, os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600))
	}
	save("good.yaml", preamble+"components: {schemas: {A: {description: A thing., properties: {}}}}")
	save("broken.yaml", "x-go-package: other\n{")

	require.NoError(t, run(root, []string{"sample"}))
	assert.FileExists(t, out)
	assert.ErrorContains(t, run(root, nil), "broken.yaml")
	assert.ErrorContains(t, run(root, []string{"nope"}), "nope is neither")

	save("good.yaml", preamble)
	require.NoError(t, run(root, []string{"openapi/v/good.yaml"}))
	assert.NoFileExists(t, out)
}
