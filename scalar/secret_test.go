package scalar_test

import (
	"encoding/json"
	"fmt"
	"log/slog"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/scalar"
)

func TestSecretIsSentButNotShown(t *testing.T) {
	secret := scalar.Secret("open-sesame")
	for _, verb := range []string{"%v", "%+v", "%#v", "%s", "%q", "%x", "%d"} {
		assert.Equal(t, "REDACTED", fmt.Sprintf(verb, secret), verb)
		assert.Equal(t, "REDACTED", fmt.Sprintf(verb, &secret), verb)
	}
	var log strings.Builder
	slog.New(slog.NewJSONHandler(&log, nil)).Info("", "password", secret)
	assert.Contains(t, log.String(), `"password":"REDACTED"`)

	data, err := json.Marshal(secret)
	require.NoError(t, err)
	assert.Equal(t, `"open-sesame"`, string(data))
}
