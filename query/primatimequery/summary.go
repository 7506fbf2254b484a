package primatimequery

import (
	"cmp"
	"errors"
	"strings"
)

// Figure is one number that a [Summary] asks for. The zero value is not valid.
type Figure struct{ term term }

// Count is the number of objects.
func Count() Figure { return Figure{term{text: "count()"}} }

// Sum is the total of a field, named as for [Field].
func Sum(field string) Figure { return figure("sum", field) }

// Avg is the mean of a field.
func Avg(field string) Figure { return figure("avg", field) }

// Min is the least value of a field.
func Min(field string) Figure { return figure("min", field) }

// Max is the greatest value of a field.
func Max(field string) Figure { return figure("max", field) }

func figure(function, field string) Figure {
	return Figure{term{text: function + "(" + field + ")", err: Field(field).term.err}}
}

// Summary is what a Summary operation works out. The zero value is not valid.
type Summary struct{ group, figures term }

// Summarize asks for one figure or more, over all the objects that the
// operation's filter lets through.
func Summarize(figures ...Figure) Summary {
	var s Summary
	texts := make([]string, len(figures))
	for i, f := range figures {
		if texts[i] = f.term.text; texts[i] == "" {
			return Summary{figures: failed("a Figure is zero: make it with Count, Sum, Avg, Min or Max")}
		}
		s.figures.err = cmp.Or(s.figures.err, f.term.err)
	}
	s.figures.text = strings.Join(texts, ";")
	return s
}

// By asks for the figures once for each value of a field. There can be only one
// such field.
func (s Summary) By(field string) Summary {
	if s.group != (term{}) {
		s.group = failed("a Summary can be grouped by only one field")
	} else {
		s.group = Field(field).term
	}
	return s
}

// MarshalText returns the value of the summary parameter, or the first mistake.
func (s Summary) MarshalText() ([]byte, error) {
	switch err := cmp.Or(s.group.err, s.figures.err); {
	case err != nil:
		return nil, err
	case s.figures.text == "":
		return nil, errors.New("a Summary has no figure: give Summarize one, such as Count()")
	case s.group.text == "":
		return []byte(s.figures.text), nil
	}
	return []byte(s.group.text + ";" + s.figures.text), nil
}
