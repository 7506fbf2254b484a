package jsonreply_test

import (
	"net/http"
	"net/http/httptest"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/onecall/onecall/internal/test/jsonreply"
)

func TestWrite(t *testing.T) {
	for want, style := range map[string]jsonreply.Style{
		`"\u003c"`: {ContentType: "application/json"},
		"\"<\"\n":  {ContentType: "text/json", RawHTML: true, Newline: true},
	} {
		w := httptest.NewRecorder()
		style.Write(w, http.StatusCreated, "<")
		assert.Equal(t, http.StatusCreated, w.Code)
		assert.Equal(t, style.ContentType, w.Header().Get("Content-Type"))
		assert.Equal(t, want, w.Body.String())
	}

	w := httptest.NewRecorder()
	jsonreply.Style{}.Write(w, http.StatusOK, func() {})
	assert.Equal(t, http.StatusInternalServerError, w.Code)
}
