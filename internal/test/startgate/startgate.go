// Package startgate holds a fake's requests until its constructor has finished.
// fake.NewServer listens before it returns, and a vendor's fake sets fields after
// that. Nothing else orders those writes before a request from another process.
package startgate

import (
	"net/http"

	"github.com/onecall/onecall/batch/fake"
)

// Guard returns v with handlers that wait until open is called.
func Guard(v fake.Vendor) (guarded fake.Vendor, open func()) {
	opened := make(chan struct{})
	guarded = v
	guarded.Serve = func(w http.ResponseWriter, r *http.Request, x *fake.Exchange) {
		<-opened
		v.Serve(w, r, x)
	}
	guarded.Login = map[string]http.HandlerFunc{}
	for pattern, login := range v.Login {
		guarded.Login[pattern] = func(w http.ResponseWriter, r *http.Request) {
			<-opened
			login(w, r)
		}
	}
	return guarded, func() { close(opened) }
}
