package main

import (
	"crypto/rand"
	"encoding/hex"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"runtime"
	"strings"
)

const keyBytes = 32

// loadKey reads the cookie key, which the first run makes. Servers that share the key
// share their visitors. A damaged one is not replaced, since that signs everybody out.
func loadKey(path string) ([]byte, error) {
	err := createKey(path)
	if err != nil && !errors.Is(err, fs.ErrExist) {
		return nil, fmt.Errorf("making the cookie key: %w", err)
	}
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, fmt.Errorf("reading the cookie key: %w", err)
	}
	key, err := hex.DecodeString(strings.TrimSpace(string(text)))
	if err != nil || len(key) != keyBytes {
		return nil, fmt.Errorf("the cookie key %s is damaged: restore it, or delete it, which signs everybody out", path)
	}
	info, err := os.Stat(path)
	if err != nil {
		return nil, err
	}
	// Windows has no such modes.
	if runtime.GOOS != "windows" && info.Mode().Perm()&0o077 != 0 {
		return nil, fmt.Errorf("the cookie key %s is open to other users: give it mode 600", path)
	}
	return key, nil
}

// createKey fails with fs.ErrExist if there is one.
func createKey(path string) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
	if err != nil {
		return err
	}
	key := make([]byte, keyBytes)
	_, _ = rand.Read(key) // it never fails
	_, err = fmt.Fprintf(file, "%x\n", key)
	return errors.Join(err, file.Close())
}
