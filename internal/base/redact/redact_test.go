package redact_test

import (
	"context"
	"errors"
	"fmt"
	"net/url"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/internal/base/redact"
)

func TestText(t *testing.T) {
	secrets := redact.Secrets{}.With("a/b+c d=secret", "hunter2", "id")
	for text, want := range map[string]string{
		"raw a/b+c d=secret.":               "raw REDACTED.",
		"q a%2Fb%2Bc+d%3Dsecret":            "q REDACTED",
		`{"m":"a\/b+c d=secret"}`:           `{"m":"REDACTED"}`,
		"hunter2, hunter22, valid id":       "REDACTED, hunter22, valid id",
		"/a?x=1&refresh_token=r&ApiKey=k b": "/a?x=1&refresh_token=REDACTED&ApiKey=REDACTED b",
		"https://me:pw@host/a@b":            "https://REDACTED@host/a@b",
	} {
		assert.Equal(t, want, secrets.Text(text))
	}
	assert.JSONEq(t, `{"name":"n","secretKey":"REDACTED"}`, string(redact.JSON([]byte(`{"name":"n","secretKey":"a\"b"}`))))
}

func TestTextFindsSecretsHoweverEscaped(t *testing.T) {
	secrets := redact.Secrets{}.With("ab+cd/ef==", "jelszó-123")
	for text, want := range map[string]string{
		`{"m":"ab\u002Bcd/ef=="}`:                  `{"m":"REDACTED"}`,
		`{"m":"ab+cd\/ef\u003d\u003d\n"}`:          `{"m":"REDACTED\n"}`,
		`"{\"m\":\"ab+cd\\\/ef==\"}"`:              `"{\"m\":\"REDACTED\"}"`,
		"%20ab%2bcd%2fef%3d%3d%20ab%2Bcd/ef%3D%3D": "%20REDACTED%20REDACTED",
		"&lt;ab&#43;cd&#x2F;ef&equals;=&gt;":       "&lt;REDACTED&gt;",
		`jelsz\u00f3-123 %61b+cd/ef==`:             "REDACTED REDACTED",
		"jelsz%c3%b3-123, jelsz&oacute;-123":       "REDACTED, REDACTED",
		`100% &nope; &nGt; \u12 \/ ab%2Bcd%`:       `100% &nope; &nGt; \u12 \/ ab%2Bcd%`,
	} {
		assert.Equal(t, want, secrets.Text(text))
	}
}

func TestErrorCleansTheWholeChain(t *testing.T) {
	secrets := redact.Secrets{}.With("planted-secret")
	inner := &url.Error{Op: "Post", URL: "https://h/?token=qz", Err: fmt.Errorf("planted-secret: %w", context.Canceled)}
	err := secrets.Error(errors.Join(errors.New("other"), fmt.Errorf("outer: %w", inner)))

	assert.ErrorIs(t, err, context.Canceled)
	cleaned, ok := errors.AsType[*url.Error](err)
	require.True(t, ok)
	assert.EqualError(t, cleaned, `Post "https://h/?token=REDACTED": REDACTED: context canceled`)
	assert.NotRegexp(t, "planted|qz", fmt.Sprintf("%v %+v %#v", err, err, err))

	harmless := fmt.Errorf("outer: %w", context.Canceled)
	assert.Same(t, harmless, secrets.Error(harmless))
}

func TestABodyThatBreaksOffInASecret(t *testing.T) {
	secrets := redact.Secrets{}.With("0123456789+abcdef")
	for body, want := range map[string]string{
		"no: 0123456789+abc": "no: " + redact.Mark, "no: 0123456789%2": "no: " + redact.Mark, "no: 0123": "no: 0123",
	} {
		assert.Equal(t, want, string(secrets.Bytes([]byte(body))))
	}
}
