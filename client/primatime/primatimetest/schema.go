package primatimetest

import (
	"maps"
	"regexp"
	"slices"
	"strings"
)

// object is a stored document. Its numbers are json.Number.
type object = map[string]any

// kind describes the objects of one collection.
type kind struct {
	name     string
	required string // field names, with spaces between
	defaults object
}

var effective = object{"effective": true}

// kinds are the collections, with "*" for a parent's id.
var kinds = map[string]kind{
	"time/timerecords":              {"TimeRecord", "user effective", effective},
	"time/projects":                 {"Project", "owner effective", object{"effective": true, "active": true}},
	"time/projects/*/members":       {"ProjectMember", "user", nil},
	"time/projects/*/worktypelinks": {"ProjectWorkTypeLink", "workType", nil},
	"time/tasks":                    {"Task", "effective", effective},
	"time/clients":                  {"Client", "", object{"active": true}},
	"time/clients/*/contacts":       {"ContactPerson", "", nil},
	"time/worktypes":                {"WorkType", "effective", effective},
	"time/tags":                     {"Tag", "", nil},
	"time/expenses":                 {"Expense", "user client expenseType paymentDate quantity unitPrice isApproved isBillable", nil},
	"time/expenseTypes":             {"ExpenseType", "name unitPrice isActive isBillable", nil},
	"time/locks":                    {"Lock", "", nil},
	"billing/bills":                 {"Bill", "", nil},
	"billing/bills/*/items":         {"BillItem", "", nil},
	"billing/bills/*/vats":          {"BillVat", "", nil},
	"billing/pricelists/time":       {"TimePriceList", "", nil},
	"users":                         {"User", "email active admin projectManager language timeZone dateFormat timeFormat weekStart", nil},
	"users/*/secretkeys":            {"SecretKey", "", nil},
	"departments":                   {"Department", "", nil},
	"departmentmembers":             {"DepartmentMember", "department user", nil},
	"externalsystems":               {"ExternalSystem", "", nil},
	"trash":                         {"TrashItem", "deletedObjectClass deletedObjectId", nil},
}

// selection is the objects of a collection whose field refers to a given one.
type selection struct{ collection, field string }

var selections = map[string]selection{
	"time/projects/*/timerecords":  {"time/timerecords", "project"},
	"time/tasks/*/timerecords":     {"time/timerecords", "task"},
	"time/users/*/timerecords":     {"time/timerecords", "user"},
	"time/worktypes/*/timerecords": {"time/timerecords", "workType"},
	"time/tags/*/timerecords":      {"time/timerecords", "tag"},
	"time/clients/*/projects":      {"time/projects", "client"},
	"time/projects/*/tasks":        {"time/tasks", "project"},
}

// references are the fields that point into a collection.
var references = map[string]string{
	"user": "users", "owner": "users", "author": "users", "manager": "users",
	"project": "time/projects", "task": "time/tasks", "client": "time/clients", "workType": "time/worktypes",
	"expenseType": "time/expenseTypes", "bill": "billing/bills", "department": "departments", "externalSystem": "externalsystems",
}

var (
	uuidForm = regexp.MustCompile(`^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$`)
	dateForm = regexp.MustCompile(`^/Date\((-?\d+)\)/$`)

	dateFields = strings.Fields(`start stop begins ends consentTill paymentDate lockedTo docDate dueDate vatDate
		lastPaymentDate birthdayRemind workingTimeStart workingTimeEnd`)
	readOnly = strings.Fields(`id version createdAt updatedAt displayName`)
)

// check validates an object as it would be stored. sent holds the fields of the
// request, and whole says that it must have every required one.
func (k kind) check(sent object, whole bool) *problem {
	for _, field := range strings.Fields(k.required) {
		if value, given := sent[field]; value == nil && (whole || given) {
			return k.broken(field, "NotNull", "is required")
		}
	}
	for _, field := range slices.Sorted(maps.Keys(sent)) {
		text, _ := sent[field].(string)
		switch {
		case sent[field] == nil:
		case field == "code" && len([]rune(text)) > 20:
			return k.broken(field, "Size", "is over 20 characters")
		case slices.Contains(dateFields, field) && !dateForm.MatchString(text):
			return notUnderstood.because(field + " must be written /Date(milliseconds)/")
		case references[field] != "" && idOf(sent[field]) == "":
			return notUnderstood.because(field + " must be an object with an id")
		}
	}
	return nil
}

func (k kind) broken(field, constraint, message string) *problem {
	p := notValid.because(k.name + "." + field + " " + message)
	p.violations = []violation{{EntityType: k.name, Field: field, Constraint: constraint, Message: message}}
	return p
}

// idOf returns the id of an object or reference, or "".
func idOf(value any) string {
	o, _ := value.(object)
	id, _ := o["id"].(string)
	return id
}
