package main

import (
	"encoding/csv"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

func read(t *testing.T, file string, d dialect) (rows []string) {
	s, err := readSheet([]byte(file), d)
	require.NoError(t, err)
	for _, r := range s.rows {
		rows = append(rows, r.String())
	}
	return rows
}

func TestSpreadsheetFiles(t *testing.T) {
	const file = "Árlista; \"tél;\r\n\r\nName; STOCK ;sKu;Price\r\n\"két\r\nsor\";3;TŰ-1;1 290,50\r\n;;;\r\n\r\nb;;007;0,5;\r\n"
	want := []string{`line 4: "TŰ-1": price 1290.5, stock 3`, `line 8: "007": price 0.5, stock unchanged`}
	for name, to := range map[string]encoding.Encoding{
		"UTF-8": unicode.UTF8, "with a mark": unicode.UTF8BOM, "Windows-1250": charmap.Windows1250,
		"UTF-16LE": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "LE, no mark": unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		"UTF-16BE": unicode.UTF16(unicode.BigEndian, unicode.UseBOM), "BE, no mark": unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
	} {
		for _, respelled := range []string{file, strings.ReplaceAll(file, ";", "\t"), strings.ReplaceAll(file, "\r\n", "\r")} {
			saved, err := to.NewEncoder().String(respelled)
			require.NoError(t, err)
			assert.Equal(t, want, read(t, saved, dialect{}), name)
		}
	}
}

func TestRows(t *testing.T) {
	for line, want := range map[string]string{
		`A,"1,234.50","1 000"`: "price 1234.5, stock 1000",
		`A,"1.234,5",-2`:       "price 1234.5, stock -2",
		`A,1.234.567,12.0`:     "price 1234567, stock 12",
		`A,0.125,0`:            "price 0.125, stock 0",
		`A,100,`:               "price 100, stock unchanged",
		`"=""007""",1,1`:       `"007": price 1`,
		`A,1.234,1`:            `the price "1.234" could be 1.234 or 1234`,
		`A,1,"1,000"`:          `the stock "1,000" could be 1000 or 1`,
		`A,12,50,3`:            "the row has 4 cells, and the header 3",
		`A,12,50,`:             "the row has 4 cells, and the header 3",
		`A,12`:                 "the row has 2 cells",
		`A,990 Ft,1`:           "not a plain number",
		`A,12 50,1`:            "not a plain number",
		`A,1.2E+05,1`:          "not a plain number",
		`A,-,1`:                "not a plain number",
		`A,-1,1`:               "negative",
		`A,0.33333,1`:          "four decimals",
		`A,1,1.5`:              "not a whole number",
		`A,,`:                  "neither a price nor a stock",
		"A\x00,1,1":            "a character that cannot be read",
		`,1,1`:                 "the SKU is empty",
		`5.99012E+12,1,1`:      "has rounded the SKU",
		`A"B,1,1`:              `bare "`,
		"A,1,1\nA,2,1":         "lines 2 and 3 give this SKU different values",
		"A,1,1\nA,x,1":         "lines 2 and 3 give this SKU different values",
		"A,1,1\nA,1.0,1":       "stock 1 line 3: \"A\" is not sent: it repeats line 2",
	} {
		rows := read(t, "sku,price,stock\n"+line+"\nZ,1,1", dialect{})
		assert.Contains(t, strings.Join(rows, " "), want, line)
		assert.Contains(t, rows[len(rows)-1], `"Z": price 1, stock 1`, line)
	}
	assert.Equal(t, []string{`line 2: "A": price 1.234, stock 1000`}, read(t, "sku;price;stock\nA;1,234;1.000", dialect{decimal: ","}))
}

func TestUnreadableFiles(t *testing.T) {
	for file, want := range map[string]string{
		"":                                  "no line names the three columns",
		"sku,price,stok\nA,1,1":             "no line names the three columns",
		"title\nsku,price,stock,Price":      `line 2: two columns are named "price"`,
		"sku,price,stock\n\"A,1,1\nB,1,1":   "line 2: a quotation mark is not closed",
		"sku,price,stock\nTŰ,1,1\n\xe9,1,1": "line 3 is not UTF-8",
		"PK\x03\x04":                        "save it as CSV",
	} {
		_, err := readSheet([]byte(file), dialect{})
		assert.ErrorContains(t, err, want)
	}
}

func TestTheReportHasNoFormulas(t *testing.T) {
	var failed []failure
	for _, text := range []string{"=1+1", "+1", "-1", "@SUM(A1)", "\t=1", " \u00a0=1", "\r=1", "＝1", `a;=1`, `a,"=1`, "a\n=1", "a\t=1", "a;;=1;=2"} {
		failed = append(failed, failure{row{line: 2, sku: text}, notChanged, errors.New(text)})
	}
	path := filepath.Join(t.TempDir(), "report.csv")
	for _, written := range ",;\t" {
		require.NoError(t, writeReport(path, written, failed))
		report, err := os.ReadFile(path)
		require.NoError(t, err)
		for _, opened := range ",;\t" {
			r := csv.NewReader(strings.NewReader(string(report)))
			r.Comma, r.LazyQuotes, r.FieldsPerRecord = opened, true, -1
			records, err := r.ReadAll()
			require.NoError(t, err)
			require.Len(t, records, 1+len(failed))
			for _, record := range records {
				for _, cell := range record {
					assert.NotRegexp(t, `^[\s\pZ"]*[-+=@＝]`, cell, fmt.Sprintf("written with %q, opened with %q", written, opened))
				}
			}
		}
	}
}
