package ocapiquery

import (
	"encoding/json"
	"fmt"
)

// Sort is one key by which hits are ordered.
type Sort struct {
	// Field is the wire name of the field. It must not be empty.
	Field string
	// Descending puts the greatest value first.
	Descending bool
}

type wireSort struct {
	Field string `json:"field"`
	Order string `json:"sort_order"`
}

// MarshalJSON returns the key in OCAPI's form.
func (s Sort) MarshalJSON() ([]byte, error) {
	if err := checkFields(s.Field); err != nil {
		return nil, fmt.Errorf("sort: %w", err)
	}
	if s.Descending {
		return json.Marshal(wireSort{s.Field, "desc"})
	}
	return json.Marshal(wireSort{s.Field, "asc"})
}

// UnmarshalJSON reads a key in OCAPI's form.
func (s *Sort) UnmarshalJSON(data []byte) error {
	wire := wireSort{Order: "asc"}
	if err := json.Unmarshal(data, &wire); err != nil {
		return err
	}
	if wire.Order != "asc" && wire.Order != "desc" {
		return fmt.Errorf("the sort order %q is neither asc nor desc", wire.Order)
	}
	*s = Sort{wire.Field, wire.Order == "desc"}
	return nil
}
