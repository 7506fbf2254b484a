package login

import (
	"reflect"
	"unsafe"

	"github.com/onecall/onecall/auth"
)

// User is whom an item runs as. Nil stands for the client's own user.
type User struct {
	credentials auth.Credentials
	key         UserKey
}

// UserKey is equal for users that have the same credentials.
type UserKey struct{ comparable any }

// NewUser returns the user who has these credentials.
func NewUser(credentials auth.Credentials) *User {
	u := &User{credentials: credentials}
	switch fn, isFunc := credentials.(auth.Func); {
	case isFunc:
		// Funcs cannot be compared, but their closures can.
		u.key = UserKey{*(*unsafe.Pointer)(unsafe.Pointer(&fn))}
	case credentials == nil, reflect.ValueOf(credentials).Comparable():
		u.key = UserKey{credentials}
	default:
		u.key = UserKey{u}
	}
	return u
}

// Key returns the user's key. That of the client's own user is the zero key.
func (u *User) Key() UserKey {
	if u == nil {
		return UserKey{}
	}
	return u.key
}
