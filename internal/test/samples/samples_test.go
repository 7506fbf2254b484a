package samples_test

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/internal/test/samples"
	"github.com/onecall/onecall/model"
	"github.com/onecall/onecall/scalar"
)

type record struct {
	Count *int             `json:"count,omitzero"`
	Rough *float64         `json:"rough,omitzero"`
	On    *bool            `json:"on,omitzero"`
	Day   *scalar.Date     `json:"day,omitzero"`
	When  *scalar.ShopTime `json:"when,omitzero"`
	Parts []record         `json:"parts,omitzero"`

	Unknown scalar.Members `json:"-" wire:"unknown,lenient"`
}

func (r *record) GetUnknown() scalar.Members      { return r.Unknown }
func (r record) MarshalJSON() ([]byte, error)     { return model.Marshal(&r) }
func (r *record) UnmarshalJSON(data []byte) error { return model.Unmarshal(data, r) }

func TestDiff(t *testing.T) {
	for sample, want := range map[string][]string{
		`{"count":"3.00","on":"1","when":"2020-01-02 03:04:05","day":"0000-00-00","new":[]}`: nil,
		`{"parts":{"count":1}}`:                            nil,
		`{"parts":{"item":[{"count":1},{"count":2}]}}`:     nil,
		`{"_v":"1","parts":[{"_v":"1","extra":{"a":1}}]}`:  nil,
		`{"count":"007"}`:                                  {"count: changed from 007 to 7"},
		`{"extra":1}`:                                      {"extra: dropped 1"},
		`{"parts":[{"count":1},{"x":{"y":"z"},"on":"0"}]}`: {"parts[1].x.y: dropped z"},
		`{"rough":9007199254740993}`:                       {"rough: changed from 9007199254740993 to 9007199254740992"},
		`{"day":"2020-01-02 03:04:05"}`:                    {"day: changed from 2020-01-02 03:04:05 to 2020-01-02"},
	} {
		got, err := samples.Diff[record]([]byte(sample), "_v", "parts.extra")
		require.NoError(t, err, sample)
		assert.Equal(t, want, got, sample)
	}
	_, err := samples.Diff[record]([]byte(`{"count":"x"}`))
	assert.ErrorContains(t, err, "decoding count")
}

func TestFolder(t *testing.T) {
	dir := t.TempDir()
	require.NoError(t, os.WriteFile(filepath.Join(dir, "a.json"), []byte(`{"count":1}`), 0o600))
	t.Setenv("ONECALL_SAMPLES", dir)
	require.Equal(t, []string{"a.json"}, samples.Glob(t, "*.json"))
	samples.Check[record](t, samples.Read(t, "a.json"))
}
