package main

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"strings"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/shoprenter"
	"github.com/onecall/onecall/client/shoprenter/shoprentertest"
)

// This file runs the job against a fake shop. A program of your own can drop it.

func sku(row int) string { return fmt.Sprintf("SKU-%05d", row) }

// run syncs a made-up file to a shop that lacks three of the products, throttles
// the first request, and fails on one product after changing it.
func run(ctx context.Context, products int, out io.Writer, terminal bool) error {
	file := bytes.NewBufferString("SKU,Price,Stock\n")
	var known []string
	for row := range products {
		fmt.Fprintf(file, "%s,%d,%d\n", sku(row), 990+row, row%40)
		if (row+1)%(products*3/10) != 0 {
			known = append(known, sku(row))
		}
	}
	sheet, err := readSheet(file.Bytes(), dialect{})
	if err != nil {
		return err
	}
	shop, err := startShop(known)
	if err != nil {
		return err
	}
	defer shop.Close()
	shop.Inject(fake.Fault{Status: http.StatusTooManyRequests})
	unlucky := sku(products * 3 / 4)
	shop.InjectFunc(func(*http.Request) fake.Fault {
		return fake.Fault{Parts: func(p fake.Part) fake.PartFault {
			if strings.Contains(p.Query, unlucky) {
				return fake.PartFault{Status: http.StatusInternalServerError, At: fake.AfterRun}
			}
			return fake.PartFault{}
		}}
	})

	j := &job{rows: sheet.rows, out: out, terminal: terminal}
	err = j.sendToFake(ctx, shop)
	fmt.Fprintf(out, "%d of %d products updated in %d requests\n", j.updated, products, shop.RoundTrips())
	for _, f := range j.failed {
		fmt.Fprintf(out, "  %s  %-14s  %v\n", f.sku, f.advice, f.reason)
	}
	return err
}

// rehearse sends the rows to a shop that has all their products.
func (j *job) rehearse(ctx context.Context) error {
	var known []string
	for _, r := range j.rows {
		if r.problem == nil {
			known = append(known, r.sku)
		}
	}
	shop, err := startShop(known)
	if err != nil {
		return err
	}
	defer shop.Close()
	return j.sendToFake(ctx, shop)
}

func startShop(skus []string) (*shoprentertest.Server, error) {
	shop := shoprentertest.NewServer(fake.WithoutRecording())
	for _, sku := range skus {
		if _, err := shop.Add("products", map[string]string{"sku": sku}); err != nil {
			shop.Close()
			return nil, err
		}
	}
	return shop, nil
}

// sendToFake uses a journal that lasts no longer than the shop does.
func (j *job) sendToFake(ctx context.Context, shop *shoprentertest.Server) error {
	c, err := shoprenter.New(shoprenter.Config{
		URL: shop.URL, TokenURL: shop.TokenURL(),
		Auth: shoprenter.ClientCredentials(shop.Credentials.ClientID, shop.Credentials.ClientSecret),
	}, batch.WithLimiter(nil)) // the fake needs no pacing
	if err != nil {
		return err
	}
	dir, err := os.MkdirTemp("", "sync")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	j.journal = filepath.Join(dir, "journal")
	return j.send(ctx, c)
}
