package primatimetest

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/onecall/onecall/client/internal/route"
)

// object is a stored document. Its numbers are json.Number.
type object = map[string]any

// defaults are the values that a new object has unless it is given others.
var defaults = map[string]object{
	"TimeRecord": {"effective": true},
	"Project":    {"effective": true, "active": true},
	"Task":       {"effective": true},
	"WorkType":   {"effective": true},
	"Client":     {"active": true},
	"License":    {"interval": "N_A"},
}

var (
	uuidForm = regexp.MustCompile(`^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$`)
	dateForm = regexp.MustCompile(`^/Date\((-?\d+)\)/$`)
)

// check validates the fields of a request. whole says that it must have every
// required one.
func (k *kind) check(sent object, whole bool) *problem {
	for _, f := range k.Fields {
		if value, given := sent[f.Name]; f.Is(route.Required) && value == nil && (whole || given) {
			return k.broken(f.Name, "NotNull", "is required")
		}
	}
	for _, field := range slices.Sorted(maps.Keys(sent)) {
		text, _ := sent[field].(string)
		switch f := k.Field(field); {
		case sent[field] == nil || f == nil || f.Is(route.ReadOnly):
		case field == "code" && len([]rune(text)) > 20:
			return k.broken(field, "Size", "is over 20 characters")
		case f.Format == "date-time" && !dateForm.MatchString(text):
			return notUnderstood.because(field + " must be written /Date(milliseconds)/")
		case f.Is(route.Ref) && idOf(sent[field]) == "":
			return notUnderstood.because(field + " must be an object with an id")
		case f.Enum != nil && !slices.Contains(f.Enum, text):
			return notUnderstood.because(field + " must be one of " + strings.Join(f.Enum, ", "))
		}
	}
	return nil
}

func (k *kind) broken(field, constraint, message string) *problem {
	p := notValid.because(k.Name + "." + field + " " + message)
	p.violations = []violation{{EntityType: k.Name, Field: field, Constraint: constraint, Message: message}}
	return p
}

// idOf returns the id of an object or reference, or "".
func idOf(value any) string {
	o, _ := value.(object)
	id, _ := o["id"].(string)
	return id
}

// amount returns a stored number, and 0 for anything else.
func amount(value any) float64 {
	n, _ := operand(value).(float64)
	return n
}
