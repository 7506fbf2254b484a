package main

import (
	"context"
	"errors"
	"net/http"

	"github.com/onecall/onecall/client/ocapi"
)

const (
	noticeExpired    = "Your session has ended, so what was in your basket is no longer here."
	noticeWrongLogin = "The login or the password is wrong."
	noticeNotForSale = "Sorry, that product cannot be ordered right now."
	noticeFailed     = "That may not have worked. Please check before you try again."
)

// action handles a form, and then shows the basket.
func (s *storefront) action(do func(context.Context, *visit) error) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		ctx, cancel := context.WithTimeout(r.Context(), visitTimeout)
		defer cancel()
		ctx, v := s.begin(ctx, r)

		err := do(ctx, v)
		if errors.Is(err, ocapi.ErrSessionExpired) {
			// Nothing was applied, so it is safe to do again, as a new visitor.
			v.session = nil
			v.notice = noticeExpired
			err = do(ctx, v)
		}
		if failed(err) {
			v.notice = noticeFailed
		}

		next := "/basket"
		if v.notice != "" {
			// It is sealed, so that nobody can make a link that puts words in our mouth.
			next += "?notice=" + s.sealer.seal("notice", []byte(v.notice))
		}
		v.writeCookies(w)
		http.Redirect(w, r, next, http.StatusSeeOther)
	}
}
