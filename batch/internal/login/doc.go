// Package login gets and renews the grants that requests are sent with. It also
// keeps a password that the API has refused from being sent again.
package login
