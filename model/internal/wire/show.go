package wire

import (
	"log/slog"

	"github.com/onecall/onecall/internal/base/jsonscan"
	"github.com/onecall/onecall/internal/base/redact"
)

const redacted = `"` + redact.Mark + `"`

// Show returns the model or page that a pointer points to as JSON for people to
// read. It hides secrets, and shows what could not be sent rather than failing.
func Show(model any) string {
	text, err := encode(model, showing)
	if err != nil {
		text, _ = jsonscan.AppendString(nil, "!"+err.Error())
	}
	return string(redact.Members(text))
}

// LogValue returns what [Show] does, as JSON to a handler that writes JSON.
func LogValue(model any) slog.Value { return slog.AnyValue(shown(Show(model))) }

type shown string

func (s shown) MarshalJSON() ([]byte, error) { return []byte(s), nil }

func (f *field) isSecret() bool {
	p := f.plan
	for depth := 0; p.elem != nil && depth < 4; depth++ { // a list may be its own element
		p = p.elem
	}
	return f.secret || p.kind == kindSecret
}
