package primatimetest

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
)

// expression evaluates part of a $filter, given the fields of an object. The
// result is nil, a bool, a float64, a string or a time.Time.
type expression func(field func(path string) any) any

var (
	filterToken = regexp.MustCompile(`(?:datetime)?'(?:[^']|'')*'|[\w/.-]+|\S`)
	fieldForm   = regexp.MustCompile(`^[A-Za-z]\w*(/[A-Za-z]\w*)*$`)

	// precedence lists the binary operators, loosest first.
	precedence = [][]string{{"or"}, {"and"}, {"eq", "ne", "gt", "ge", "lt", "le"}, {"add", "sub"}, {"mul", "div", "mod"}}
)

const maxFilterTokens = 10_000

func parseFilter(text string) (expression, error) {
	p := &filterParser{tokens: filterToken.FindAllString(text, maxFilterTokens+1)}
	if len(p.tokens) > maxFilterTokens {
		return nil, errors.New("it is too long")
	}
	e := p.binary(0)
	if len(p.tokens) > 0 {
		p.fail(p.tokens[0])
	}
	return e, p.err
}

type filterParser struct {
	tokens []string
	err    error
}

// fail ends the parse, by leaving nothing to read.
func (p *filterParser) fail(token string) expression {
	if p.tokens = nil; p.err == nil {
		p.err = fmt.Errorf("it goes wrong at %q", token)
	}
	return nil
}

func (p *filterParser) next() (token string) {
	if len(p.tokens) > 0 {
		token, p.tokens = p.tokens[0], p.tokens[1:]
	}
	return token
}

func (p *filterParser) at(tokens ...string) bool {
	return len(p.tokens) > 0 && slices.Contains(tokens, p.tokens[0])
}

func (p *filterParser) binary(level int) expression {
	if level == len(precedence) {
		return p.primary()
	}
	left := p.binary(level + 1)
	for p.at(precedence[level]...) {
		operator := p.next()
		left = applied(operator, left, p.binary(level+1))
	}
	return left
}

func (p *filterParser) primary() expression {
	constant := func(value any) expression { return func(func(string) any) any { return value } }
	unquote := func(s string) string { return strings.ReplaceAll(s[1:len(s)-1], "''", "'") }

	token := p.next()
	number, notNumber := strconv.ParseFloat(token, 64)
	switch {
	case token == "(":
		inner := p.binary(0)
		if end := p.next(); end != ")" {
			return p.fail(end)
		}
		return inner
	case token == "not":
		return applied(token, p.primary())
	case token == "null":
		return constant(nil)
	case token == "true" || token == "false":
		return constant(token == "true")
	case len(token) > 1 && token[0] == '\'':
		return constant(unquote(token))
	case strings.HasPrefix(token, "datetime'"):
		t, err := time.Parse(time.RFC3339, unquote(strings.TrimPrefix(token, "datetime")))
		if err != nil {
			return p.fail(token)
		}
		return constant(t)
	case p.at("("):
		return p.function(token)
	case fieldForm.MatchString(token):
		return func(field func(string) any) any { return operand(field(token)) }
	case notNumber == nil:
		return constant(number)
	}
	return p.fail(token)
}

var arities = map[string][]int{
	"substringof": {2}, "startswith": {2}, "endswith": {2}, "indexof": {2}, "concat": {2},
	"substring": {2, 3}, "length": {1}, "tolower": {1}, "toupper": {1},
}

func (p *filterParser) function(name string) expression {
	var args []expression
	for more := true; more; more = p.at(",") {
		p.next()
		args = append(args, p.binary(0))
	}
	if p.next() != ")" || !slices.Contains(arities[name], len(args)) {
		return p.fail(name)
	}
	return applied(name, args...)
}

func applied(name string, args ...expression) expression {
	return func(field func(string) any) any {
		var values [3]any
		for i, arg := range args {
			values[i] = arg(field)
		}
		return apply(name, values[0], values[1], values[2])
	}
}
