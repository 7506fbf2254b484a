package oro

import (
	"fmt"
	"reflect"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/oro/internal/jsonapi"
	"github.com/onecall/onecall/scalar"
)

// Linked is a record with the related records that [Include] asked for. Give it
// to [All] or [Get] as their type, and find each related record with [Related].
type Linked[T any] struct {
	Record   T
	Included Included
}

type linker interface {
	// link stores the included records, and returns the record's destination.
	link(Included) any
}

func (l *Linked[T]) link(in Included) any {
	l.Included = in
	return &l.Record
}

// Included holds the related records that came with one page of a list. It is
// safe for concurrent use.
type Included struct {
	records map[scalar.Identifier]*jsonapi.Resource
}

func readIncluded(list []byte) (Included, error) {
	records, err := jsonapi.ReadList(list)
	var in Included
	in.add(records)
	return in, err
}

func (in *Included) add(records []*jsonapi.Resource) {
	if in.records == nil {
		in.records = map[scalar.Identifier]*jsonapi.Resource{}
	}
	for _, r := range records {
		in.records[r.Identifier()] = r
	}
}

// Decode reads the record of that type and id into dst, a pointer to a model, a
// [Resource] or a struct of your own. One that did not come is
// [batch.ErrNotFound]: the link was empty, it was not named in [Include], or the
// user may not see its target.
func (in Included) Decode(resourceType, id string, dst any) error {
	r := in.records[scalar.Identifier{Type: resourceType, ID: id}]
	if r == nil {
		return errorf(batch.ErrNotFound, "oro: %s %.80q is not among the included records", resourceType, id)
	}
	if err := decodeResource(r.Body, dst); err != nil {
		return fmt.Errorf("oro: included %s %.80q: %w", resourceType, id, err)
	}
	return nil
}

// Related is [Included.Decode] for a model, which knows its type. The id is the
// one in the linking record's field:
//
//	product, err := oro.Related[oroapi.Product](level.Included, level.Record.GetProduct())
func Related[T Record, ID ~string](in Included, id ID) (T, error) {
	var value T
	if kind := reflect.TypeFor[T]().Kind(); kind == reflect.Pointer || kind == reflect.Interface || value.ResourceType() == "" {
		return value, invalidf("oro: Related needs a type whose zero value names its resource type: use Included.Decode")
	}
	err := in.Decode(value.ResourceType(), string(id), &value)
	return value, err
}
