package scalar

import (
	"fmt"
	"io"
	"log/slog"
)

// Secret is a password, or the hash of one, in a model. Packages fmt and slog
// show it as REDACTED, and string(s) gives its text. JSON has the text too,
// since that is how it is sent.
type Secret string

// String returns REDACTED.
func (Secret) String() string { return "REDACTED" }

// Format writes REDACTED under every verb.
func (s Secret) Format(f fmt.State, _ rune) { _, _ = io.WriteString(f, s.String()) }

// LogValue returns REDACTED.
func (s Secret) LogValue() slog.Value { return slog.StringValue(s.String()) }
