// Export writes a Shoprenter shop's orders of one month as CSV, with the name of
// each order's status. It runs against the fake.
package main

import (
	"context"
	"encoding/csv"
	"fmt"
	"io"
	"log"
	"os"
	"strconv"
	"time"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/shoprenter"
	"github.com/onecall/onecall/gen/shoprenterapi"
	"github.com/onecall/onecall/scalar"
)

func main() {
	if err := run(context.Background(), os.Stdout, "en"); err != nil {
		log.Fatal(err)
	}
}

func run(ctx context.Context, out io.Writer, language string) error {
	srv, err := startShop()
	if err != nil {
		return err
	}
	defer srv.Close()
	c, err := shoprenter.New(shoprenter.Config{
		URL: srv.URL, TokenURL: srv.TokenURL(),
		Auth: shoprenter.ClientCredentials(srv.Credentials.ClientID, srv.Credentials.ClientSecret),
	})
	if err != nil {
		return err
	}

	names, err := statusNames(ctx, c, language)
	if err != nil {
		return err
	}
	// The filters take the shop's own clock, which has no zone.
	from := time.Date(2026, time.March, 1, 0, 0, 0, 0, time.UTC)
	return export(ctx, c, out, names, &shoprenterapi.ListOrderExtendsParams{
		CreatedAtMin:         new(scalar.ShopTimeIn(from, time.UTC)),
		CreatedAtMax:         new(scalar.ShopTimeIn(from.AddDate(0, 1, 0).Add(-time.Second), time.UTC)),
		ExcludeAbandonedCart: new(true),
	})
}

// statusNames returns the name of each order status in a language, by its id.
func statusNames(ctx context.Context, c *batch.Client, code string) (map[string]string, error) {
	languages, err := batch.Do(ctx, c, shoprenterapi.ListLanguages(&shoprenterapi.ListLanguagesParams{Code: &code}))
	if err != nil {
		return nil, err
	}
	if len(languages.Items) == 0 {
		return nil, fmt.Errorf("the shop has no language %q", code)
	}

	names := map[string]string{}
	inLanguage := &shoprenterapi.ListOrderStatusDescriptionsParams{LanguageID: languages.Items[0].ID}
	for text, err := range batch.All(ctx, c, shoprenterapi.ListOrderStatusDescriptions(inLanguage)) {
		if err != nil {
			return nil, err
		}
		names[text.GetOrderStatus().ID()] = text.GetName()
	}
	return names, nil
}

// export writes a row for each order. The Extend form has the order's lines and
// currency inline, so they cost no further request.
func export(ctx context.Context, c *batch.Client, out io.Writer, names map[string]string, filter *shoprenterapi.ListOrderExtendsParams) error {
	rows := [][]string{{"order", "placed", "email", "status", "lines", "total", "currency"}}
	for order, err := range batch.All(ctx, c, shoprenterapi.ListOrderExtends(filter)) {
		if err != nil {
			return err // nothing is written, since a part could pass for the whole
		}
		status, named := names[order.GetOrderStatus().ID()]
		if !named {
			status = "(no name)"
		}
		rows = append(rows, []string{
			strconv.Itoa(order.GetInnerID()), order.GetDateCreated().String(), order.GetEmail(), status,
			strconv.Itoa(len(order.OrderProducts)), order.GetTotal().String(), order.Currency.GetCode(),
		})
	}
	return csv.NewWriter(out).WriteAll(rows)
}
