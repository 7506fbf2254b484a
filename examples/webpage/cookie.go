package main

import (
	"crypto/aes"
	"crypto/cipher"
	"encoding/base64"
	"net/http"
)

const cookieName = "shopper"

// cookies keeps a saved session in the browser. It is encrypted, because it holds
// the shopper's tokens.
type cookies struct{ cipher cipher.AEAD }

func newCookies(key []byte) (cookies, error) {
	block, err := aes.NewCipher(key)
	if err != nil {
		return cookies{}, err
	}
	gcm, err := cipher.NewGCMWithRandomNonce(block)
	return cookies{gcm}, err
}

// read returns nil if there is no cookie, or one that we did not write.
func (c cookies) read(r *http.Request) []byte {
	cookie, err := r.Cookie(cookieName)
	if err != nil {
		return nil
	}
	sealed, _ := base64.RawURLEncoding.DecodeString(cookie.Value) // a part of it will not open
	saved, _ := c.cipher.Open(nil, nil, sealed, nil)
	return saved
}

// write removes the cookie if saved is nil.
func (c cookies) write(w http.ResponseWriter, r *http.Request, saved []byte) {
	cookie := &http.Cookie{Name: cookieName, Path: "/", HttpOnly: true, Secure: r.TLS != nil, SameSite: http.SameSiteLaxMode}
	if saved == nil {
		cookie.MaxAge = -1
	} else {
		cookie.Value = base64.RawURLEncoding.EncodeToString(c.cipher.Seal(nil, nil, saved, nil))
	}
	http.SetCookie(w, cookie)
}
