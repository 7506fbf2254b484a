package batch_test

import (
	"net/url"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
)

func FuzzPath(f *testing.F) {
	f.Add("a/b?c=d", "x y", "v&w")
	f.Add("https://api.test/a%2Fb", "..", "")
	f.Add("//evil.test/%", "/?#%&'(),", "\xff")
	f.Fuzz(func(t *testing.T, path, id, value string) {
		s := newServer()
		c := s.client(t)

		// Whatever path is accepted goes out as plain ASCII that names no host.
		if sent, err := batch.Do(t.Context(), c, get(path)); err == nil {
			require.Regexp(t, `^[!"$-~]+$`, sent.Target)
			require.False(t, strings.HasPrefix(sent.Target, "//"))
		} else {
			require.ErrorIs(t, err, batch.ErrInvalid)
		}

		sent, err := batch.Do(t.Context(), c, get(batch.Path("items", id), batch.Query("q", value)))
		if id == "" || id == "." || id == ".." {
			require.ErrorIs(t, err, batch.ErrInvalid)
			return
		}
		require.NoError(t, err)
		u, err := url.Parse(sent.Target)
		require.NoError(t, err)
		require.Equal(t, "items/"+id, u.Path)
		require.Equal(t, 1, strings.Count(sent.Target, "/"))
		require.Equal(t, url.Values{"q": {value}}, u.Query())
	})
}
