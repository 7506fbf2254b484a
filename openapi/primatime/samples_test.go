package primatime_test

import (
	"encoding/json"
	"path"
	"reflect"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	api "github.com/onecall/onecall/gen/primatimeapi"
	"github.com/onecall/onecall/internal/test/samples"
)

// modelled is a resource's read and write models.
type modelled struct {
	read, write           reflect.Type
	checkRead, checkWrite func(t testing.TB, sample []byte, skipped ...string)
}

func models[R, W any]() modelled {
	return modelled{reflect.TypeFor[R](), reflect.TypeFor[W](), samples.Check[R], samples.Check[W]}
}

// resources are keyed by the vendor's type names, in lower case.
var resources = map[string]modelled{
	"timerecord": models[api.TimeRecord, api.TimeRecordInput](), "project": models[api.Project, api.ProjectInput](),
	"task": models[api.Task, api.TaskInput](), "client": models[api.Client, api.ClientInput](),
	"user": models[api.User, api.UserInput](), "secretkey": models[api.SecretKey, api.SecretKeyInput](),
	"worktype": models[api.WorkType, api.WorkTypeInput](), "tag": models[api.Tag, api.TagInput](),
	"contactperson":       models[api.ContactPerson, api.ContactPersonInput](),
	"projectmember":       models[api.ProjectMember, api.ProjectMemberInput](),
	"projectworktypelink": models[api.ProjectWorkTypeLink, api.ProjectWorkTypeLinkInput](),
	"expense":             models[api.Expense, api.ExpenseInput](), "expensetype": models[api.ExpenseType, api.ExpenseTypeInput](),
	"lock": models[api.Lock, api.LockInput](), "bill": models[api.Bill, api.BillInput](),
	"billitem": models[api.BillItem, api.BillItemInput](), "billvat": models[api.BillVAT, api.BillVATInput](),
	"timepricelist": models[api.TimePriceList, api.TimePriceListInput](), "department": models[api.Department, api.DepartmentInput](),
	"departmentmember": models[api.DepartmentMember, api.DepartmentMemberInput](),
	"externalsystem":   models[api.ExternalSystem, api.ExternalSystemInput](), "trashitem": models[api.TrashItem, api.TrashItemInput](),
	"access":            models[api.Access, api.AccessInput](),
	"accesstoken":       models[api.AccessToken, api.AccessTokenInput](),
	"account":           models[api.Account, api.AccountInput](),
	"accountadmin":      models[api.AccountAdmin, api.AccountAdminInput](),
	"documentnumbering": models[api.DocumentNumbering, api.DocumentNumberingInput](),
	"documentseries":    models[api.DocumentSeries, api.DocumentSeriesInput](),
	"feature":           models[api.Feature, api.FeatureInput](),
	"impulse":           models[api.Impulse, api.ImpulseInput](),
	"license":           models[api.License, api.LicenseInput](),
	"relation":          models[api.Relation, api.RelationInput](),
	"role":              models[api.Role, api.RoleInput](),
	"rolecompetency":    models[api.RoleCompetency, api.RoleCompetencyInput](),
	"spendingtimeunit":  models[api.SpendingTimeUnit, api.SpendingTimeUnitInput](),
	"subscriptionevent": models[api.SubscriptionEvent, api.SubscriptionEventInput](),
	"userrole":          models[api.UserRole, api.UserRoleInput](),
	// These two cannot be written.
	"authobject": models[api.AuthObject, struct{}](), "filemetadata": models[api.FileMetadata, struct{}](),
}

// eachSample calls check for samples named like "project.json" or
// "project-update-request.json".
func eachSample(t *testing.T, pattern string, check func(t *testing.T, m modelled, sample []byte)) {
	for _, name := range samples.Glob(t, pattern) {
		resource, _, _ := strings.Cut(strings.TrimSuffix(path.Base(name), ".json"), "-")
		require.Contains(t, resources, strings.ToLower(resource))
		t.Run(path.Base(name), func(t *testing.T) { check(t, resources[strings.ToLower(resource)], samples.Read(t, name)) })
	}
}

func TestSampleObjects(t *testing.T) {
	eachSample(t, "primatime/dummy/*.json", func(t *testing.T, m modelled, sample []byte) {
		// The examples include the two write-only fields.
		m.checkRead(t, sample, "password", "externalSynced")
	})
}

func TestSampleExchanges(t *testing.T) {
	eachSample(t, "primatime/*-request.json", func(t *testing.T, m modelled, sample []byte) { m.checkWrite(t, sample) })
	samples.Check[api.AuthObject](t, samples.Read(t, "primatime/login-response.json"))
}

func members(model reflect.Type) map[string]reflect.Type {
	byName := map[string]reflect.Type{}
	for f := range model.Fields() {
		if name, _, _ := strings.Cut(f.Tag.Get("json"), ","); name != "-" && name != "" {
			byName[strings.ToLower(name)] = f.Type // two of the vendor's schemas have lost their capitals
		}
	}
	return byName
}

func TestFieldsMatchTheVendorsSchemas(t *testing.T) {
	var schemas [][]byte
	for _, name := range samples.Glob(t, "primatime/metadata/*.json") {
		schemas = append(schemas, samples.Read(t, name))
	}
	for _, name := range samples.GlobCatalog(t, "primatime/*.json") {
		schemas = append(schemas, samples.ReadCatalog(t, name))
	}
	assert.Len(t, schemas, len(resources))
	for _, raw := range schemas {
		var schema api.Metadata
		require.NoError(t, json.Unmarshal(raw, &schema))
		t.Run(schema.GetType(), func(t *testing.T) {
			samples.Check[api.Metadata](t, raw)
			require.Contains(t, resources, strings.ToLower(schema.GetType()))
			checkFields(t, resources[strings.ToLower(schema.GetType())], &schema)
		})
	}
}

var goTypes = map[string][]string{
	"String": {"*string", "*scalar.Secret"}, "Boolean": {"*bool"}, "Long": {"*int64"}, "Integer": {"*int"}, "Byte": {"*int"},
	"Double": {"*scalar.Decimal"}, "Date": {"*time.Time"},
}

func checkFields(t *testing.T, m modelled, schema *api.Metadata) {
	read, write := members(m.read), members(m.write)
	for _, f := range schema.Fields {
		name := strings.ToLower(f.GetName())
		// A user's email is marked read-only, yet a create needs it. A version is
		// sent back to be compared, however it is marked.
		writable := f.GetAccess() != "READ_ONLY" || name == "version" || schema.GetType() == "User" && name == "email"
		assert.Equal(t, f.GetAccess() != "WRITE_ONLY", read[name] != nil, "%s in the read model", name)
		assert.Equal(t, writable && schema.Path != nil, write[name] != nil, "%s in the write model", name)
		for _, typ := range []reflect.Type{read[name], write[name]} {
			if want := goTypes[f.GetType()]; want != nil && typ != nil {
				assert.Contains(t, want, typ.String(), name)
			}
		}
		delete(read, name)
		delete(write, name)
	}
	assert.Empty(t, read, "fields that the vendor does not have")
	assert.Empty(t, write, "fields that the vendor does not have")
}
