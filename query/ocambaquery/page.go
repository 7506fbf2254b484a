package ocambaquery

import "fmt"

// Page chooses one page of a list. The zero Page is not sent.
type Page struct {
	// Number counts from 1. Zero also means the first page.
	Number int
	// Size is the most elements on a page. Zero leaves it to the server, or to
	// batch.All, which asks for 100.
	Size int
}

// MarshalText returns "Number,Size", or the number alone if Size is zero. A
// negative field is an error.
func (p Page) MarshalText() ([]byte, error) {
	switch {
	case p.Number < 0 || p.Size < 0:
		return nil, fmt.Errorf("there is no page %d of size %d", p.Number, p.Size)
	case p.Size == 0:
		return fmt.Appendf(nil, "%d", max(p.Number, 1)), nil
	}
	return fmt.Appendf(nil, "%d,%d", max(p.Number, 1), p.Size), nil
}
