package main

import (
	"context"
	"fmt"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/shoprenter/shoprentertest"
)

// desk is a shop, and a folder with the file for it.
type desk struct {
	*testing.T
	shop *shoprentertest.Server
	file string
}

func newDesk(t *testing.T, products int) *desk {
	d := &desk{T: t, shop: shoprentertest.NewServer(), file: filepath.Join(t.TempDir(), "prices.csv")}
	t.Cleanup(d.shop.Close)
	t.Setenv("ONECALL_SHOPRENTER_CLIENT_ID", d.shop.Credentials.ClientID)
	t.Setenv("ONECALL_SHOPRENTER_CLIENT_SECRET", d.shop.Credentials.ClientSecret)
	file := "SKU;Price;Stock\n"
	for i := range products {
		_, err := d.shop.Add("products", map[string]string{"sku": sku(i), "price": "5", "stock1": "5"})
		require.NoError(t, err)
		file += fmt.Sprintf("%s;9,5;%d\n", sku(i), i)
	}
	d.save(file)
	return d
}

func (d *desk) save(text string) { require.NoError(d, os.WriteFile(d.file, []byte(text), 0o600)) }

func (d *desk) args(more ...string) []string {
	return append(more, "-url", d.shop.URL, "-token-url", d.shop.TokenURL(), "-journal", d.file+".journal", d.file)
}

func (d *desk) sync(ctx context.Context, more ...string) (string, error) {
	var out strings.Builder
	err := command(ctx, d.args(more...), &out, false)
	return out.String(), err
}

func (d *desk) report() []string {
	text, err := os.ReadFile(d.file + ".failed.csv")
	require.NoError(d, err)
	return strings.Split(strings.TrimSpace(string(text)), "\n")[1:]
}

// updates counts the writes, and makes sure that no product had two.
func (d *desk) updates() int {
	d.shop.Wait()
	seen := map[string]bool{}
	for _, p := range d.shop.Applied() {
		if p.Method == http.MethodPut {
			require.False(d, seen[p.Query], "%s was updated twice", p.Query)
			seen[p.Query] = true
		}
	}
	return len(seen)
}

func TestCorrectingTheFailedRows(t *testing.T) {
	d := newDesk(t, 3)
	d.save("Prices\nSKU;Price;Stock\nSKU-00000;9,50;1\n\n=SKU-00001;2;2\nSKU-00002;1.200;3\n")
	_, err := d.sync(t.Context())
	assert.ErrorContains(t, err, "2 of the rows failed")
	assert.Equal(t, []string{
		"5;'=SKU-00001;not changed;error 40033: no product has the SKU =SKU-00001",
		`6;SKU-00002;not changed;"the price ""1.200"" could be 1.2 or 1200: give the decimal mark with -decimal"`,
	}, d.report())

	d.save("SKU,Price,Stock\nSKU-00000,9.5,1\nSKU-00001,2,2\nSKU-00002,1200,3\n")
	out, err := d.sync(t.Context())
	assert.NoError(t, err)
	assert.Contains(t, out, "3 of 3 products updated, 1 of them by an earlier run")
	assert.Empty(t, d.report())
	assert.Equal(t, 3, d.updates())
}

func TestRowsInDoubtAreLookedUp(t *testing.T) {
	d := newDesk(t, 3)
	d.save("SKU;Price;Stock\nSKU-00000;9;1\nSKU-00001;9;1\nSKU-00002;5;1\n")
	d.shop.Inject(fake.Fault{Parts: func(p fake.Part) fake.PartFault {
		if strings.Contains(p.Query, sku(0)) {
			return fake.PartFault{Status: http.StatusInternalServerError, At: fake.AfterRun}
		}
		return fake.PartFault{Status: http.StatusInternalServerError}
	}})
	_, err := d.sync(t.Context())
	assert.ErrorContains(t, err, "1 of the rows failed")
	assert.Contains(t, d.report()[0], "4;SKU-00002;check it first")
	assert.Equal(t, 2, d.updates())

	_, err = d.sync(t.Context(), "-resend", sku(2))
	assert.NoError(t, err)
	assert.Equal(t, 3, d.updates())
}

func TestInterrupt(t *testing.T) {
	d := newDesk(t, 450)
	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	d.shop.InjectFunc(func(*http.Request) fake.Fault { interrupt(); return fake.Fault{} })
	_, err := d.sync(ctx)
	assert.ErrorIs(t, err, batch.ErrStopped)
	assert.ErrorContains(t, err, fmt.Sprint(450-d.updates(), " rows left"))
	assert.Empty(t, d.report())

	_, err = d.sync(t.Context())
	assert.NoError(t, err)
	assert.Equal(t, 450, d.updates())
}

func TestKill(t *testing.T) {
	if args := os.Getenv("SYNC_TEST_ARGS"); args != "" {
		require.NoError(t, command(t.Context(), strings.Split(args, "\n"), os.Stdout, false))
		return
	}
	d := newDesk(t, 2)
	child := exec.Command(os.Args[0], "-test.run=^TestKill$")
	child.Env = append(os.Environ(), "SYNC_TEST_ARGS="+strings.Join(d.args(), "\n"))
	started := make(chan struct{})
	d.shop.InjectFunc(func(*http.Request) fake.Fault {
		<-started
		assert.NoError(t, child.Process.Kill())
		return fake.Fault{}
	})
	require.NoError(t, child.Start())
	close(started)
	require.Error(t, child.Wait())
	d.shop.InjectFunc(nil)
	applied := d.updates()
	require.NotZero(t, applied)

	// The look-up would wait for two minutes, so the user settles the rows.
	stopped, stop := context.WithCancel(t.Context())
	stop()
	out, _ := d.sync(stopped)
	assert.Contains(t, out, fmt.Sprint(applied, " rows are in doubt"))
	var done []string
	for i := range applied {
		done = append(done, "-done", sku(i))
	}
	_, err := d.sync(t.Context(), done...)
	assert.NoError(t, err)
	assert.Equal(t, 2, d.updates())
}

func TestArguments(t *testing.T) {
	d := newDesk(t, 2)
	for want, args := range map[string][]string{
		"give one CSV file":   {"-list"},
		"-journal is needed":  {"-url", d.shop.URL, d.file},
		"-journal needs":      {"-journal", d.file + ".journal", d.file},
		"would overwrite":     d.args("-report", d.file),
		"-decimal must be . ": d.args("-decimal", "comma"),
	} {
		assert.ErrorContains(t, command(t.Context(), args, new(strings.Builder), false), want)
	}
	out, err := d.sync(t.Context(), "-list")
	assert.NoError(t, err)
	assert.Contains(t, out, `line 3: "SKU-00001": price 9.5, stock 1`)

	var rehearsal strings.Builder
	assert.NoError(t, command(t.Context(), []string{d.file}, &rehearsal, false))
	assert.Contains(t, rehearsal.String(), "2 of 2 products updated")
	assert.Zero(t, d.shop.RoundTrips())
}
