package main

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	utf16 "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/onecall/onecall/scalar"
)

// dialect is what the user says about a file, where the file itself does not.
type dialect struct {
	encoding string // of a file that is not Unicode
	decimal  string // ".", "," or empty
}

type sheet struct {
	separator rune
	rows      []row
}

// row is one product's line. It is not sent if it has a problem.
type row struct {
	line    int
	sku     string
	price   *scalar.Decimal // nil leaves the shop's as it is
	stock   *int            // likewise
	problem error
}

func (r row) values() string {
	price, stock := "unchanged", "unchanged"
	if r.price != nil {
		price = r.price.String()
	}
	if r.stock != nil {
		stock = fmt.Sprint(*r.stock)
	}
	return fmt.Sprintf("price %s, stock %s", price, stock)
}

func (r row) String() string {
	if r.problem != nil {
		return fmt.Sprintf("line %d: %q is not sent: %v", r.line, r.sku, r.problem)
	}
	return fmt.Sprintf("line %d: %q: %s", r.line, r.sku, r.values())
}

// readSheet reads a CSV file as a spreadsheet may have saved it.
func readSheet(data []byte, d dialect) (*sheet, error) {
	text, err := decode(data, d.encoding)
	if err != nil {
		return nil, err
	}
	h, body, err := findHeader(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text))
	if err != nil {
		return nil, err
	}
	s := &sheet{separator: h.separator}
	for r := newReader(body, h.separator); ; {
		cells, err := r.Read()
		broken, _ := errors.AsType[*csv.ParseError](err)
		switch {
		case errors.Is(err, io.EOF):
			s.refuseRepeats()
			return s, nil
		case broken != nil && broken.Line == broken.StartLine:
			s.rows = append(s.rows, row{line: h.line + broken.Line, problem: broken.Err})
		case broken != nil: // it has swallowed the rows after it
			return nil, fmt.Errorf("line %d: a quotation mark is not closed", h.line+broken.StartLine)
		case err != nil:
			return nil, err
		case slices.ContainsFunc(cells, func(cell string) bool { return trim(cell) != "" }):
			line, _ := r.FieldPos(0)
			next := row{line: h.line + line}
			next.problem = next.fill(cells, h, d.decimal)
			s.rows = append(s.rows, next)
		}
	}
}

func decode(data []byte, codePage string) (string, error) {
	starts := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	// In UTF-16, every other byte of plain letters is zero.
	start := data[:min(len(data), 256)]
	wide := bytes.Count(start, []byte{0}) > len(start)/4
	var from encoding.Encoding
	switch {
	case starts("PK\x03\x04"), starts("\xd0\xcf\x11\xe0"):
		return "", errors.New("this is a workbook: save it as CSV")
	case starts("\xff\xfe\x00\x00"), starts("\x00\x00\xfe\xff"):
		from = utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case starts("\xff\xfe"), starts("\xfe\xff"), wide && bytes.IndexByte(start, 0)%2 == 1:
		from = utf16.UTF16(utf16.LittleEndian, utf16.UseBOM)
	case wide:
		from = utf16.UTF16(utf16.BigEndian, utf16.IgnoreBOM)
	case starts("\ufeff"), utf8.Valid(data):
		from = utf16.UTF8BOM
	default:
		var err error
		if line := strayByte(data); line > 0 && codePage == "" {
			return "", fmt.Errorf("line %d is not UTF-8, though most of the file is: correct it, or give -encoding", line)
		}
		if from, err = htmlindex.Get(cmp.Or(codePage, "windows-1250")); err != nil {
			return "", fmt.Errorf("-encoding %q: %w", codePage, err)
		}
	}
	text, err := from.NewDecoder().Bytes(data)
	return strings.TrimRight(string(text), "\x1a"), err // DOS ended a file with Ctrl-Z
}

// strayByte returns the first line that is not UTF-8, if at least as many of the
// accented letters are. Text in a code page seldom passes for UTF-8.
func strayByte(data []byte) (first int) {
	line, good, bad := 1, 0, 0
	for _, c := range string(data) {
		switch {
		case c == '\n':
			line++
		case c == utf8.RuneError:
			first, bad = cmp.Or(first, line), bad+1
		case c >= utf8.RuneSelf:
			good++
		}
	}
	if good < bad {
		return 0
	}
	return first
}

func newReader(text string, separator rune) *csv.Reader {
	r := csv.NewReader(strings.NewReader(text))
	r.Comma, r.FieldsPerRecord, r.TrimLeadingSpace = separator, -1, separator != '\t'
	return r
}

// trim also removes what cannot be seen, such as a zero-width space.
func trim(cell string) string {
	return strings.TrimFunc(cell, func(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) })
}

// header says where the columns are.
type header struct {
	line, width       int
	separator         rune
	sku, price, stock int
}

// findHeader passes over a title, and returns the text below the header.
func findHeader(text string) (h header, body string, err error) {
	for body = text; body != ""; {
		var line string
		line, body, _ = strings.Cut(body, "\n")
		h.line++
		for _, h.separator = range ",;\t|" {
			names, _ := newReader(strings.TrimLeft(line, "\ufeff"), h.separator).Read() // a line that does not parse is no header
			for i, name := range names {
				names[i] = strings.ToLower(trim(name))
			}
			h.width, h.sku, h.price, h.stock = len(names), slices.Index(names, "sku"), slices.Index(names, "price"), slices.Index(names, "stock")
			if min(h.sku, h.price, h.stock) < 0 {
				continue
			}
			for _, i := range []int{h.sku, h.price, h.stock} {
				if slices.Contains(names[i+1:], names[i]) {
					return h, "", fmt.Errorf("line %d: two columns are named %q", h.line, names[i])
				}
			}
			return h, body, nil
		}
	}
	return h, "", errors.New("no line names the three columns SKU, Price and Stock")
}

var (
	// A spreadsheet writes a long number like 5.99012E+12, and its last digits are gone.
	rounded = regexp.MustCompile(`^\d([.,]\d+)?E\+\d+$`)
	// Exports write ="007" to keep the zeroes.
	quotedFormula = regexp.MustCompile(`^="([^"]*)"$`)
)

func (r *row) fill(cells []string, h header, decimal string) (err error) {
	if h.sku < len(cells) {
		r.sku = quotedFormula.ReplaceAllString(trim(cells[h.sku]), "$1")
	}
	extra := cells[min(h.width, len(cells)):]
	switch {
	case len(cells) <= max(h.sku, h.price, h.stock):
		return fmt.Errorf("the row has %d cells, and the header %d", len(cells), h.width)
	case len(extra) > 0 && h.separator == ',', trim(strings.Join(extra, "")) != "":
		return fmt.Errorf("the row has %d cells, and the header %d: put quotation marks around a value with %q in it", len(cells), h.width, h.separator)
	case r.sku == "":
		return errors.New("the SKU is empty")
	case strings.ContainsFunc(r.sku, func(c rune) bool { return c == utf8.RuneError || unicode.IsControl(c) }):
		return errors.New("the SKU has a character that cannot be read: save the file as UTF-8")
	case rounded.MatchString(r.sku):
		return errors.New("a spreadsheet has rounded the SKU: format its column as text")
	}
	if r.price, err = parsePrice(trim(cells[h.price]), decimal); err != nil {
		return err
	}
	if r.stock, err = parseStock(trim(cells[h.stock]), decimal); err == nil && r.price == nil && r.stock == nil {
		return errors.New("the row has neither a price nor a stock")
	}
	return err
}

// refuseRepeats does not choose among the rows of one SKU, unless they agree.
func (s *sheet) refuseRepeats() {
	bySKU := map[string][]*row{}
	for i, r := range s.rows {
		bySKU[r.sku] = append(bySKU[r.sku], &s.rows[i])
	}
	for _, rows := range bySKU {
		first := rows[0]
		other := slices.IndexFunc(rows[1:], func(r *row) bool { return r.problem != nil || first.problem != nil || r.values() != first.values() })
		for i, r := range rows {
			switch {
			case r.problem != nil:
			case other >= 0:
				r.problem = fmt.Errorf("lines %d and %d give this SKU different values", first.line, rows[1+other].line)
			case i > 0:
				r.problem = fmt.Errorf("it repeats line %d", first.line)
			}
		}
	}
}
