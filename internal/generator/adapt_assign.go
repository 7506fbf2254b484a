package generator

import (
	"cmp"
	"fmt"
	"hash/fnv"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"go.yaml.in/yaml/v3"
)

// The name of a constant, a field or an operation decides what a program sends. If
// a new export gave it to something else, the program would still compile. So these
// names never depend on the order of the spec, and two equal claims both lose.

// candidate is something that needs a name.
type candidate struct {
	name *string // where the result goes
	want string
	// meaning is what the name stands for on the wire.
	meaning string
	// rank orders the claims to one name. The lowest wins.
	rank int
	node *yaml.Node // where a warning points
}

const lowestRank = 3

// assign gives each candidate a name that is not taken, and whose companion, such
// as its getter, is not either.
func (a *adapter) assign(all []candidate, taken map[string]bool, companion func(name string) string) {
	take := func(c candidate, name string) bool {
		if taken[name] || taken[companion(name)] {
			return false
		}
		*c.name = name
		taken[name], taken[companion(name)] = true, true
		return true
	}
	slices.SortStableFunc(all, func(x, y candidate) int {
		return cmp.Or(x.rank-y.rank, len(x.want)-len(y.want), strings.Compare(x.meaning, y.meaning))
	})
	claims := map[string][]candidate{}
	for _, c := range all {
		claims[c.want] = append(claims[c.want], c)
	}

	var losers []candidate
	lost := map[string]int{}
	for _, c := range all {
		rivals := claims[c.want]
		wins := rivals[0].name == c.name && (len(rivals) == 1 || rivals[1].rank > c.rank)
		if !wins || !take(c, c.want) {
			losers = append(losers, c)
			lost[c.want]++
		}
	}
	for _, c := range losers {
		if lost[c.want] == 1 && take(c, c.want+"2") {
			continue
		}
		digest := fnv.New32a()
		for marked := false; !marked; {
			_, _ = digest.Write([]byte(c.meaning)) // a hash takes everything
			marked = take(c, fmt.Sprintf("%s_%04x", c.want, digest.Sum32()&0xffff))
		}
		a.warn(c.node, "%s could mean several things, so %q is called %s: an overlay can name it", c.want, c.meaning, *c.name)
	}
}

// fieldCandidate ranks a name that was asked for first, and then type before _type.
func (a *adapter) fieldCandidate(name *string, member, meaning string, n *yaml.Node) candidate {
	c := candidate{name: name, want: nameFor(member, "Field"), meaning: meaning, rank: 2, node: cmp.Or(n, a.root)}
	switch {
	case *name != "":
		c.want, c.rank = *name, 0
	case strings.IndexFunc(member, unicode.IsLetter) == 0:
		c.rank = 1
	}
	return c
}

// nameFields gives each field a Go name that is none of the struct's own.
func (a *adapter) nameFields(fields []candidate, own []string) {
	taken := map[string]bool{}
	for _, name := range own {
		taken[name] = true
	}
	given := map[*string]string{}
	for i, f := range fields {
		given[f.name] = *f.name
		if slices.Contains(own, f.want) {
			fields[i].want += "Field"
		}
	}
	a.assign(fields, taken, func(name string) string { return "Get" + name })
	for _, f := range fields {
		if asked := given[f.name]; asked != *f.name && a.givenAt[asked] != nil {
			a.refuse(a.givenAt[asked], "the name %s is taken", asked)
		}
	}
}

// finishNames names what depends on everything else: write models, fields and
// constants.
func (a *adapter) finishNames() {
	a.fillStructs()
	for _, c := range a.out.Components.Schemas {
		if c.Value.Enum == nil && c.Value.Model == "" && !a.out.JSONAPI {
			c.Value.inputName = claim(a.taken, c.Key+"Input")
		}
	}
	for _, c := range a.out.Components.Schemas {
		s := c.Value
		var fields []candidate
		for _, property := range s.Properties {
			fields = append(fields, a.fieldCandidate(&property.Value.GoName, property.Key, property.Key, a.nodes[property.Value]))
		}
		own := slices.Concat(reserved, a.reserved[s], []string{"Null"})
		if s.Custom != nil || s.ResourceType != "" {
			own = append(own, "Custom", "GetCustom")
		}
		a.nameFields(fields, own)
		if s.Enum != nil {
			a.nameConstants(c.Key, s)
		}
	}
}

// nameConstants sets the second half of the name of each constant of an enum.
func (a *adapter) nameConstants(typeName string, s *schema) {
	given, givenAt := s.VarNames, lookup(a.nodes[s], "x-enum-varnames")
	invalid := func(name string) bool { return name == "" || !goName.MatchString("X"+name) }
	if givenAt != nil && (len(given) != len(s.Enum) || a.isOverlaid(givenAt) && slices.ContainsFunc(given, invalid)) {
		a.refuse(givenAt, "this is not a name of letters and digits for each of the %d values", len(s.Enum))
	}
	s.VarNames = make([]string, len(s.Enum))
	var all []candidate
	for i, value := range s.Enum {
		c := candidate{name: &s.VarNames[i], want: typeName + constantName(value), meaning: value, rank: 1, node: a.nodes[s]}
		if len(given) == len(s.Enum) && !invalid(given[i]) {
			c.want, c.rank = typeName+given[i], 0
		}
		all = append(all, c)
	}
	a.assign(all, a.taken, func(name string) string { return name })
	for _, c := range all {
		if c.rank == 0 && *c.name != c.want {
			a.refuse(givenAt, "the name %s is taken", c.want)
		}
		*c.name = strings.TrimPrefix(*c.name, typeName)
	}
}

var (
	betweenDigits = regexp.MustCompile(`[0-9]([^\pL\pN]+)[0-9]`)
	negative      = regexp.MustCompile(`^-[0-9]`)
)

// constantName spells a value. It keeps numbers apart: 15, 1.5 and -15 are 15, 1_5
// and Minus15.
func constantName(value string) string {
	var name string
	if negative.MatchString(value) {
		name = "Minus"
	}
	for {
		found := betweenDigits.FindStringSubmatchIndex(value)
		if found == nil {
			return cmp.Or(name+words(value), "Value")
		}
		name += words(value[:found[2]]) + "_"
		value = value[found[3]:]
	}
}
