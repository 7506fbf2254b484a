package generator

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"github.com/go-json-experiment/json/jsontext"
	"go.yaml.in/yaml/v3"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// readTree parses JSON or YAML, in UTF-8 or with a byte-order mark.
func readTree(text []byte) (*yaml.Node, error) {
	text, _, err := transform.Bytes(unicode.BOMOverride(transform.Nop), text)
	if err != nil {
		return nil, err
	}
	for i, line := range bytes.Split(text, []byte("\n")) {
		if !utf8.Valid(line) || bytes.IndexByte(line, 0) >= 0 {
			return nil, fmt.Errorf("line %d: the text is not UTF-8: save the file in that encoding", i+1)
		}
	}
	read := readYAML
	if rest, ok := bytes.CutPrefix(bytes.TrimSpace(text), []byte("{")); ok && bytes.HasPrefix(bytes.TrimSpace(rest), []byte(`"`)) {
		read = readJSON
	}
	root, err := read(text)
	switch {
	case err != nil:
		return nil, err
	case root == nil:
		return nil, errors.New("the file is empty")
	case root.Kind != yaml.MappingNode:
		return nil, fmt.Errorf("line %d: the file holds neither a JSON object nor a YAML mapping", root.Line)
	}
	return root, nil
}

func readYAML(text []byte) (*yaml.Node, error) {
	file, err := onlyDocument(text)
	if err != nil && !strings.Contains(err.Error(), "line ") && strings.Contains(err.Error(), "token") {
		err = fmt.Errorf("line 1: %w", err) // the parser names only later lines
	}
	if err != nil || len(file.Content) == 0 {
		return nil, err
	}
	// Decoding finds duplicate keys, and anchors that contain themselves or multiply.
	if err := file.Decode(new(any)); err != nil {
		return nil, err
	}
	return flatten(file.Content[0]), nil
}

// onlyDocument refuses a file of several documents, of which yaml.Unmarshal would
// read just the first. Empty ones do not count.
func onlyDocument(text []byte) (found yaml.Node, err error) {
	decoder := yaml.NewDecoder(bytes.NewReader(text))
	for {
		var next yaml.Node
		err := decoder.Decode(&next)
		switch {
		case errors.Is(err, io.EOF):
			return found, nil
		case err != nil:
			return found, err
		case len(next.Content) == 0 || next.Content[0].Tag == "!!null":
			continue
		case len(found.Content) > 0:
			return found, fmt.Errorf("line %d: a second YAML document starts here: give each a file of its own", next.Line)
		}
		found = next
	}
}

// jsonReader builds a YAML tree from JSON. The YAML parser would refuse some
// valid JSON, such as an escaped emoji.
type jsonReader struct {
	*jsontext.Decoder
	text               []byte
	seen, line, margin int
}

func readJSON(text []byte) (*yaml.Node, error) {
	r := &jsonReader{Decoder: jsontext.NewDecoder(bytes.NewReader(text)), text: text, line: 1}
	root, err := r.value()
	if err == nil {
		if _, err = r.ReadToken(); errors.Is(err, io.EOF) {
			return root, nil
		}
		err = errors.New("more follows the end of the JSON object")
	}
	offset := r.InputOffset()
	if syntax, ok := errors.AsType[*jsontext.SyntacticError](err); ok {
		offset = syntax.ByteOffset
	}
	line, column := r.position(int(offset))
	return nil, fmt.Errorf("line %d, column %d: %w", line, column, err)
}

func (r *jsonReader) position(offset int) (line, column int) {
	for ; r.seen < min(offset, len(r.text)); r.seen++ {
		if r.text[r.seen] == '\n' {
			r.line, r.margin = r.line+1, r.seen+1
		}
	}
	return r.line, r.seen - r.margin + 1
}

func (r *jsonReader) value() (*yaml.Node, error) {
	token, err := r.ReadToken()
	if err != nil {
		return nil, err
	}
	n := &yaml.Node{Kind: yaml.ScalarNode, Value: token.String()}
	n.Line, _ = r.position(int(r.InputOffset()))
	switch token.Kind() {
	case '"':
		n.Tag = "!!str"
	case '{':
		n.Kind, n.Value = yaml.MappingNode, ""
	case '[':
		n.Kind, n.Value = yaml.SequenceNode, ""
	}
	if n.Tag = n.ShortTag(); n.Kind == yaml.ScalarNode {
		return n, nil
	}
	for r.PeekKind() != '}' && r.PeekKind() != ']' {
		child, err := r.value()
		if err != nil {
			return nil, err
		}
		n.Content = append(n.Content, child)
	}
	_, err = r.ReadToken()
	return n, err
}
