package main

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"maps"
	"net/http"
	"slices"

	"github.com/onecall/onecall/client/ocapi"
)

// cookieName differs from shopper to shopper. Two tabs of a new visitor may each begin
// a guest. Under one name, the later cookie would replace the earlier, and so lose a
// basket. As it is, the next request brings both, and joinBaskets makes one of them.
func cookieName(session *ocapi.Session) string {
	digest := sha256.Sum256([]byte(session.CustomerID()))
	return fmt.Sprintf("shopper-%x", digest[:8])
}

// readCookies finds the visitor's sessions. Every tab and server picks the same one to
// keep: a customer's, or else the first by name.
func (v *visit) readCookies() {
	v.arrived = map[string][]byte{}
	for _, cookie := range v.request.Cookies() {
		if saved := v.sealer.open(cookie.Name, cookie.Value); saved != nil {
			v.arrived[cookie.Name] = saved
		}
	}
	for _, name := range slices.Sorted(maps.Keys(v.arrived)) {
		session, err := v.shoppers.Restore(v.arrived[name])
		switch {
		case err != nil:
			// Whoever has no usable cookie is a new visitor.
		case session.Registered():
			v.session = session
		default:
			v.otherGuests = append(v.otherGuests, session)
		}
	}
	if v.session == nil && len(v.otherGuests) > 0 {
		v.session = v.otherGuests[0]
		v.otherGuests = v.otherGuests[1:]
	}
}

// writeCookies sets those whose tokens have changed, and removes those that are done with.
func (v *visit) writeCookies(w http.ResponseWriter) {
	unused := maps.Clone(v.arrived)
	for _, session := range append(v.otherGuests, v.session) {
		if session == nil {
			continue
		}
		name := cookieName(session)
		delete(unused, name)
		saved := session.Save()
		if !bytes.Equal(saved, v.arrived[name]) {
			cookie := v.newCookie(name)
			cookie.Value = v.sealer.seal(name, saved)
			cookie.Expires = session.Expires()
			http.SetCookie(w, cookie)
		}
	}
	for name := range unused {
		cookie := v.newCookie(name)
		cookie.MaxAge = -1
		http.SetCookie(w, cookie)
	}
}

// newCookie is Secure only under our own TLS. Behind a proxy that ends TLS, make it so always.
func (v *visit) newCookie(name string) *http.Cookie {
	return &http.Cookie{Name: name, Path: "/", HttpOnly: true, Secure: v.request.TLS != nil, SameSite: http.SameSiteLaxMode}
}
