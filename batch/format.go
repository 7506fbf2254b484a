package batch

import (
	"encoding/json"
	"fmt"
	"log/slog"
	"strconv"
)

// MarshalText returns the outcome's name, so that JSON and logs show it.
func (o Outcome) MarshalText() ([]byte, error) {
	if o < Unknown || o > NotApplied {
		return strconv.AppendInt(nil, int64(o), 10), nil
	}
	return []byte(o.String()), nil
}

// UnmarshalText reads an outcome's name or number.
func (o *Outcome) UnmarshalText(text []byte) error {
	for known := Unknown; known <= NotApplied; known++ {
		if string(text) == known.String() {
			*o = known
			return nil
		}
	}
	n, err := strconv.Atoi(string(text))
	if err != nil {
		return fmt.Errorf("batch: %q is not an outcome", text)
	}
	*o = Outcome(n)
	return nil
}

// UnmarshalJSON reads an outcome's name or number.
func (o *Outcome) UnmarshalJSON(doc []byte) error {
	var name string
	switch {
	case string(doc) == "null":
		return nil
	case json.Unmarshal(doc, &name) == nil:
		return o.UnmarshalText([]byte(name))
	}
	return o.UnmarshalText(doc)
}

// String describes the result in one line, without its body.
func (r Result) String() string {
	if r.Err != nil {
		return r.Err.Error()
	}
	text := fmt.Sprintf("item %d (%s %s): %v", r.Index, r.Method, r.Path, r.Outcome)
	if r.Status != 0 {
		text += ": " + statusText(r.Status)
	}
	if r.ID != "" && r.ID != generatedID(r.Index) {
		text += fmt.Sprintf(" (id %q)", r.ID)
	}
	return text
}

// LogValue gives log/slog the result without its header and body.
func (r Result) LogValue() slog.Value {
	attrs := r.attrs()
	if r.Err != nil {
		attrs = append(attrs, slog.String("error", r.Err.Error()))
	}
	return slog.GroupValue(attrs...)
}

func (r Result) attrs() []slog.Attr {
	return []slog.Attr{
		slog.Int("index", r.Index), slog.String("id", r.ID), slog.String("method", r.Method),
		slog.String("path", r.Path), slog.String("outcome", r.Outcome.String()),
		slog.Int("status", r.Status), slog.Int("attempts", r.Attempts),
	}
}

// LogValue gives log/slog each result under its index.
func (rs Results) LogValue() slog.Value {
	attrs := make([]slog.Attr, len(rs))
	for i, r := range rs {
		attrs[i] = slog.Any(strconv.Itoa(i), r)
	}
	return slog.GroupValue(attrs...)
}

// String describes the result in one line, with the value if there is one.
func (it Item[T]) String() string {
	if it.Outcome != Succeeded {
		return it.Result.String()
	}
	return fmt.Sprintf("%v: %v", it.Result, it.Value)
}

// LogValue gives log/slog the result, with the value if there is one.
func (it Item[T]) LogValue() slog.Value {
	result := it.Result.LogValue()
	if it.Outcome != Succeeded {
		return result
	}
	return slog.GroupValue(append(result.Group(), slog.Any("value", it.Value))...)
}

// MarshalJSON writes the error's fields, and its text as "Message". Most causes
// have no fields to write.
func (e *ItemError) MarshalJSON() ([]byte, error) {
	type fields ItemError
	doc := struct {
		fields
		Message string
	}{fields(*e), e.Error()}
	if _, err := json.Marshal(doc.Err); err != nil {
		doc.Err = nil
	}
	return json.Marshal(doc)
}
