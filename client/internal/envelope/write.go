package envelope

import (
	"github.com/go-json-experiment/json"

	"github.com/onecall/onecall/internal/base/codec"
)

// AppendPart appends part, a struct that encodes as a non-empty object, and
// splices in body as its last member, byte for byte. body must be valid JSON, or
// empty for no such member. name must need no escaping.
func AppendPart(dst []byte, part any, name string, body []byte) ([]byte, error) {
	// Encoding straight into dst would regrow it: the encoder wants slack in
	// proportion to what a buffer already holds.
	head, err := json.Marshal(part, codec.Options)
	if err != nil {
		return nil, err
	}
	if dst = append(dst, head...); len(body) == 0 {
		return dst, nil
	}
	dst = append(append(append(dst[:len(dst)-1], `,"`...), name...), `":`...)
	return append(append(dst, body...), '}'), nil
}

// PartSize returns the bytes that AppendPart appends for a body of that length,
// plus one for a comma.
func PartSize(part any, name string, bodyLength int) (int, error) {
	head, err := json.Marshal(part, codec.Options)
	if bodyLength > 0 {
		bodyLength += len(`,"":`) + len(name)
	}
	return len(head) + bodyLength + 1, err
}
