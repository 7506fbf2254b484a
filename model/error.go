package model

import (
	"errors"
	"slices"
	"strings"

	"github.com/go-json-experiment/json/jsontext"
)

// pathError gathers the place of an error as the walk unwinds, so that a walk
// without errors keeps no path.
type pathError struct {
	reversed []string
	err      error
}

// at records that err, if there is one, arose in a member or element.
func at(token string, err error) error {
	if err == nil {
		return nil
	}
	located := locate(err)
	located.reversed = append(located.reversed, token)
	return located
}

func locate(err error) *pathError {
	if located, ok := errors.AsType[*pathError](err); ok {
		return located
	}
	return &pathError{err: err}
}

func (e *pathError) pointer() jsontext.Pointer {
	var path strings.Builder
	for _, token := range slices.Backward(e.reversed) {
		path.WriteString(string(jsontext.Pointer("").AppendToken(token)))
	}
	return jsontext.Pointer(path.String())
}

func (e *pathError) Error() string {
	return strings.Join(slices.Collect(e.pointer().Tokens()), ".") + ": " + e.err.Error()
}

func (e *pathError) Unwrap() error { return e.err }
