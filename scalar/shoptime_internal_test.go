package scalar

import (
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

func TestFallbackZoneAgreesWithTheDatabase(t *testing.T) {
	zone, err := time.LoadLocation("Europe/Budapest")
	if err != nil {
		t.Skip("this machine has no zone database")
	}
	fallback := centralEurope()
	require.NotNil(t, fallback)
	for at := time.Date(2019, 1, 1, 0, 0, 0, 0, time.UTC); at.Year() < 2022; at = at.Add(time.Hour) {
		require.Equal(t, ShopTimeIn(at, zone), ShopTimeIn(at, fallback))
	}
}
