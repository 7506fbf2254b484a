package main

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/onecall/onecall/scalar"
)

var (
	// How a number is written with each decimal mark. The thousands may be set
	// apart by spaces, by apostrophes, or by the other mark.
	spellings = map[string]*regexp.Regexp{
		".": regexp.MustCompile(`^([-+]?)(\d*|[1-9]\d{0,2}(?:(?: \d{3})+|(?:,\d{3})+))(?:\.(\d+))?$`),
		",": regexp.MustCompile(`^([-+]?)(\d*|[1-9]\d{0,2}(?:(?: \d{3})+|(?:\.\d{3})+))(?:,(\d+))?$`),
	}
	typography = strings.NewReplacer("\u00a0", " ", "\u202f", " ", "\u2009", " ", "'", " ", "’", " ", "−", "-")
	ungroup    = strings.NewReplacer(" ", "", ".", "", ",", "")
)

// parseNumber reads a number with either decimal mark, unless one is given. It
// refuses a number that the two would read differently. Equal numbers get the same
// text, so that a file which is saved again makes the same requests.
func parseNumber(cell, decimal string) (number string, err error) {
	for _, mark := range []string{".", ","} {
		parts := spellings[mark].FindStringSubmatch(typography.Replace(cell))
		if parts == nil || parts[2]+parts[3] == "" || decimal != "" && decimal != mark {
			continue
		}
		reading := strings.TrimRight(strings.TrimRight(strings.TrimLeft(ungroup.Replace(parts[2]), "0")+"."+parts[3], "0"), ".")
		if reading == "" || reading[0] == '.' {
			reading = "0" + reading
		}
		if parts[1] == "-" && reading != "0" {
			reading = "-" + reading
		}
		if number != "" && number != reading {
			return "", fmt.Errorf("could be %s or %s: give the decimal mark with -decimal", number, reading)
		}
		number = reading
	}
	if number == "" && decimal != "" {
		return "", fmt.Errorf("is not a number with the decimal mark %q", decimal)
	} else if number == "" {
		return "", errors.New("is not a plain number")
	}
	return number, nil
}

func parsePrice(cell, decimal string) (*scalar.Decimal, error) {
	if cell == "" {
		return nil, nil
	}
	number, err := parseNumber(cell, decimal)
	_, fraction, _ := strings.Cut(number, ".")
	switch {
	case err != nil:
		return nil, fmt.Errorf("the price %q %w", cell, err)
	case number[0] == '-':
		return nil, fmt.Errorf("the price %q is negative", cell)
	case len(fraction) > 4: // the shop gives prices back with four
		return nil, fmt.Errorf("the price %q has more than four decimals: round it", cell)
	}
	price, err := scalar.ParseDecimal(number)
	return &price, err
}

func parseStock(cell, decimal string) (*int, error) {
	if cell == "" {
		return nil, nil
	}
	number, err := parseNumber(cell, decimal)
	if err != nil {
		return nil, fmt.Errorf("the stock %q %w", cell, err)
	}
	stock, err := strconv.ParseInt(number, 10, 32)
	if err != nil {
		return nil, fmt.Errorf("the stock %q is not a whole number of pieces", cell)
	}
	return new(int(stock)), nil
}
