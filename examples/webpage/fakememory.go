package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"log"
	"maps"
	"os"
	"strings"
	"sync"
	"time"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/ocapi/ocapitest"
)

// fakeMemory keeps the fake's tokens and baskets in a file. A real instance outlives
// the storefront. The fake ends with it, and would then refuse every cookie's token.
type fakeMemory struct {
	server *ocapitest.Server
	path   string

	mu      sync.Mutex
	state   fakeState
	written []byte
}

type fakeState struct {
	Tokens  map[string]time.Time // when each expires
	Baskets []json.RawMessage
}

func (m *fakeMemory) load() error {
	text, err := os.ReadFile(m.path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	if err != nil {
		return err
	}
	if err := m.restore(text); err != nil {
		return fmt.Errorf("the fake shop's file %s is damaged: delete it, which signs everybody out (%w)", m.path, err)
	}
	return nil
}

func (m *fakeMemory) restore(text []byte) error {
	if err := json.Unmarshal(text, &m.state); err != nil {
		return err
	}
	for token := range m.state.Tokens {
		m.server.Tokens.Add(token)
	}
	for _, doc := range m.state.Baskets {
		var basket struct {
			ID string `json:"basket_id"`
		}
		if err := json.Unmarshal(doc, &basket); err != nil {
			return err
		}
		if err := m.server.Store.Set(batch.Path("baskets", basket.ID), doc); err != nil {
			return err
		}
	}
	return nil
}

// noteToken is given each reply's Authorization header, which is how a login answers.
func (m *fakeMemory) noteToken(authorization string) {
	token, ok := strings.CutPrefix(authorization, "Bearer ")
	if !ok {
		return
	}
	m.mu.Lock()
	defer m.mu.Unlock()
	if m.state.Tokens == nil {
		m.state.Tokens = map[string]time.Time{}
	}
	m.state.Tokens[token] = time.Now().Add(m.server.Tokens.Lifetime())
}

// save writes the file if anything has changed.
func (m *fakeMemory) save() {
	m.mu.Lock()
	defer m.mu.Unlock()
	maps.DeleteFunc(m.state.Tokens, func(token string, expires time.Time) bool {
		return time.Now().After(expires) || !m.server.Tokens.Valid(token)
	})
	m.state.Baskets = m.server.Store.List("baskets")
	text, _ := json.Marshal(m.state) // the baskets are JSON already
	if bytes.Equal(text, m.written) {
		return
	}
	if err := replaceFile(m.path, text); err != nil {
		log.Print(err)
		return
	}
	m.written = text
}

// replaceFile leaves a whole file even if the program is killed.
func replaceFile(path string, text []byte) error {
	if err := os.WriteFile(path+".new", text, 0o600); err != nil {
		return err
	}
	return os.Rename(path+".new", path)
}
