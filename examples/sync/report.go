package main

import (
	"bytes"
	"encoding/csv"
	"os"
	"regexp"
	"strconv"
	"strings"
	"unicode"
)

// What the report says about a product.
const (
	notChanged = "not changed"
	checkFirst = "check it first" // and then give its SKU to -done or -resend
)

type failure struct {
	row
	advice string
	reason error
}

// writeReport writes even a report with no rows, so that none of an earlier run stays.
func writeReport(path string, separator rune, failed []failure) error {
	records := [][]string{{"Line", "SKU", "Result", "Reason"}}
	for _, f := range failed {
		records = append(records, []string{strconv.Itoa(f.line), asText(f.sku), f.advice, asText(f.reason.Error())})
	}
	file := bytes.NewBufferString("\ufeff") // without the mark, Excel reads UTF-8 as a code page
	w := csv.NewWriter(file)
	w.Comma = separator
	if err := w.WriteAll(records); err != nil {
		return err
	}
	return os.WriteFile(path, file.Bytes(), 0o600)
}

// A spreadsheet that expects another separator starts a cell at that one too.
var formula = regexp.MustCompile(`(^|[,;|])([\s\pZ\p{Cf}"]*[-+=@－＋＝＠])`)

// asText keeps a spreadsheet from taking any part of a cell for a formula.
func asText(cell string) string {
	cell = strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, cell)
	return formula.ReplaceAllString(cell, "$1'$2")
}
