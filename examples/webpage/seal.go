package main

import (
	"crypto/aes"
	"crypto/cipher"
	"encoding/base64"
)

// sealer encrypts what a browser keeps for us, so that nobody can read or forge it.
type sealer struct{ cipher cipher.AEAD }

func newSealer(key []byte) (sealer, error) {
	block, err := aes.NewCipher(key)
	if err != nil {
		return sealer{}, err
	}
	gcm, err := cipher.NewGCMWithRandomNonce(block)
	return sealer{gcm}, err
}

// seal returns text that opens only under the same name.
func (s sealer) seal(name string, plain []byte) string {
	return base64.RawURLEncoding.EncodeToString(s.cipher.Seal(nil, nil, plain, []byte(name)))
}

// open returns nil for text that we did not seal.
func (s sealer) open(name, text string) []byte {
	sealed, _ := base64.RawURLEncoding.DecodeString(text) // a part of it will not open
	plain, _ := s.cipher.Open(nil, nil, sealed, []byte(name))
	return plain
}
