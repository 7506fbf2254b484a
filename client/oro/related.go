package oro

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/onecall/onecall/client/oro/internal/jsonapi"
	"github.com/onecall/onecall/scalar"
)

// completeLinks reads the rest of each to-many relationship that the server has cut.
// Oro shows and includes only the first 100 targets, unless its max_related_entities
// says otherwise. A caller that took those for all would compare the wrong set, or
// remove the others by writing the record back.
func (c *Client) completeLinks(ctx context.Context, p *page, include []string) error {
	if err := c.completeIncluded(ctx, p.records, include, &p.included); err != nil {
		return err
	}
	for _, r := range slices.AppendSeq(slices.Clone(p.records), maps.Values(p.included.records)) {
		for _, name := range r.CutLinks() {
			ids := &query{route: []string{r.Type, r.ID, "relationships", name}}
			if err := c.readTargets(ctx, r, name, ids, &Included{}); err != nil {
				return err
			}
		}
	}
	return nil
}

// completeIncluded adds the records that are missing along some paths of [Include].
func (c *Client) completeIncluded(ctx context.Context, owners []*jsonapi.Resource, paths []string, in *Included) error {
	onward := map[string][]string{}
	for _, path := range paths {
		name, rest, goesOn := strings.Cut(path, ".")
		if goesOn {
			onward[name] = append(onward[name], rest)
		} else if onward[name] == nil {
			onward[name] = []string{}
		}
	}
	for name, rest := range onward {
		reached := map[*jsonapi.Resource]bool{}
		for _, owner := range owners {
			if slices.Contains(owner.CutLinks(), name) {
				records := &query{route: []string{owner.Type, owner.ID, name}, include: rest}
				if err := c.readTargets(ctx, owner, name, records, in); err != nil {
					return err
				}
			} else if len(rest) > 0 {
				for _, target := range in.targetsOf(owner, name) {
					reached[target] = true
				}
			}
		}
		if err := c.completeIncluded(ctx, slices.Collect(maps.Keys(reached)), rest, in); err != nil {
			return err
		}
	}
	return nil
}

// targetsOf returns those targets of a relationship that have come.
func (in Included) targetsOf(owner *jsonapi.Resource, name string) (targets []*jsonapi.Resource) {
	for _, id := range owner.Links()[name].Data {
		if target := in.records[id]; target != nil {
			targets = append(targets, target)
		}
	}
	return targets
}

// readTargets makes a relationship hold all that q lists, and adds those records to in.
func (c *Client) readTargets(ctx context.Context, owner *jsonapi.Resource, name string, q *query, in *Included) error {
	var targets []scalar.Identifier
	err := c.list(ctx, q, func(p *page) error {
		for _, r := range p.records {
			targets = append(targets, r.Identifier())
		}
		in.add(p.records)
		maps.Copy(in.records, p.included.records)
		return nil
	})
	if err != nil {
		return fmt.Errorf("%s %.80q shows only some of its %s, and the rest could not be read: %w", owner.Type, owner.ID, name, err)
	}
	owner.SetTargets(name, targets)
	return nil
}
