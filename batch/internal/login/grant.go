package login

import (
	"crypto/sha256"
	"encoding/binary"
	"maps"
	"slices"
	"strings"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/internal/base/redact"
)

// GrantHash stands for a grant without holding its secrets.
type GrantHash [sha256.Size]byte

// HashOf returns the same for equal grants.
func HashOf(g auth.Grant) GrantHash {
	fields := []string{g.Token, g.ClientID, g.User, g.Password}
	for _, name := range slices.Sorted(maps.Keys(g.Header)) {
		for _, value := range g.Header[name] {
			fields = append(fields, name, value)
		}
	}
	var text []byte
	for _, field := range fields {
		text = binary.AppendUvarint(text, uint64(len(field)))
		text = append(text, field...)
	}
	return sha256.Sum256(text)
}

// SecretsOf returns what a grant must not show in an error.
func SecretsOf(g auth.Grant) []string {
	_, basic, _ := strings.Cut(auth.Grant{User: g.User, Password: g.Password}.Authorization(), " ")
	return append(redact.InHeader(g.Header), g.Token, g.ClientID, g.User, g.Password, basic)
}
