package primatimetest

import (
	"cmp"
	"encoding/json"
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"
)

// operand turns a stored value into one that filters work on.
func operand(value any) any {
	switch v := value.(type) {
	case json.Number:
		f, _ := v.Float64() // out of range is an infinity
		return f
	case string:
		if match := dateForm.FindStringSubmatch(v); match != nil {
			ms, _ := strconv.ParseInt(match[1], 10, 64) // out of range is the nearest
			return time.UnixMilli(ms)
		}
	case object, []any:
		return fmt.Sprint(v)
	}
	return value
}

// compare orders two operands, with null first, and reports whether they are of
// one type.
func compare(a, b any) (order int, alike bool) {
	if typeA, typeB := fmt.Sprintf("%T", a), fmt.Sprintf("%T", b); typeA != typeB {
		return cmp.Compare(typeA, typeB), false
	}
	switch a := a.(type) {
	case float64:
		return cmp.Compare(a, b.(float64)), true
	case time.Time:
		return a.Compare(b.(time.Time)), true
	}
	return cmp.Compare(fmt.Sprint(a), fmt.Sprint(b)), true
}

// apply evaluates an operator or function. Operands of the wrong type give null.
func apply(name string, a, b, c any) any {
	switch name {
	case "and":
		return a == true && b == true
	case "or":
		return a == true || b == true
	case "not":
		return a != true
	case "eq", "ne":
		order, _ := compare(a, b)
		return (order == 0) == (name == "eq")
	case "gt", "ge", "lt", "le":
		order, alike := compare(a, b)
		return alike && a != nil && (order == 0 && name[1] == 'e' || order > 0 && name[0] == 'g' || order < 0 && name[0] == 'l')
	}
	switch a := a.(type) {
	case float64:
		if b, ok := b.(float64); ok {
			return map[string]any{"add": a + b, "sub": a - b, "mul": a * b, "div": a / b, "mod": math.Mod(a, b)}[name]
		}
	case string:
		return applyToText(name, a, b, c)
	}
	return nil
}

func applyToText(name, a string, b, c any) any {
	switch b := b.(type) {
	case nil:
		return map[string]any{"length": float64(utf8.RuneCountInString(a)), "tolower": strings.ToLower(a), "toupper": strings.ToUpper(a)}[name]
	case string:
		index := strings.Index(a, b)
		if index > 0 {
			index = utf8.RuneCountInString(a[:index])
		}
		return map[string]any{
			"substringof": strings.Contains(b, a), "startswith": strings.HasPrefix(a, b), "endswith": strings.HasSuffix(a, b),
			"indexof": float64(index), "concat": a + b,
		}[name]
	case float64:
		if name != "substring" {
			return nil
		}
		runes := []rune(a)
		runes = runes[min(max(int(b), 0), len(runes)):]
		if length, ok := c.(float64); ok {
			runes = runes[:min(max(int(length), 0), len(runes))]
		}
		return string(runes)
	}
	return nil
}
