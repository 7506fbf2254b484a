package generator

import "slices"

// flattenResources rewrites the schemas of a JSON:API spec into the flat form of
// their Go models, in which attributes and relationships are fields side by side.
func (p *goPackage) flattenResources() {
	identifiers := map[string]string{} // resource types by reference
	p.Components.Schemas = slices.DeleteFunc(p.Components.Schemas, func(c entry[*schema]) bool {
		kind := c.Value.Properties.get("type")
		if kind == nil || c.Value.Properties.get("id") == nil || len(c.Value.Properties) != 2 {
			return false
		}
		identifiers[refTo(c.Key).Ref] = "*"
		if kind.Const != nil {
			identifiers[refTo(c.Key).Ref] = *kind.Const
			p.idTypes.set(*kind.Const, c.Key)
		}
		return true
	})
	for _, c := range p.Components.Schemas {
		s := c.Value
		if i := slices.IndexFunc(s.AllOf, func(part *schema) bool { return identifiers[part.Ref] != "" }); i >= 0 {
			s.ResourceType = identifiers[s.AllOf[i].Ref]
			s.AllOf = slices.Delete(s.AllOf, i, i+1)
		}
		if s.ResourceType == "" && s.Model != "mixin" {
			continue
		}
		s.Description += p.OroTypes[s.ResourceType].describe()
		sections := s.Properties
		s.Properties = ordered[*schema]{}
		for _, section := range sections {
			if section.Key != "attributes" && section.Key != "relationships" {
				p.fail("%s has %s outside its attributes and relationships", c.Key, section.Key)
			}
			s.Required = append(s.Required, section.Value.Required...)
			for _, member := range section.Value.Properties {
				if section.Key == "relationships" && !relate(member.Value, identifiers) {
					p.fail("the data of %s.%s must refer to an identifier, or be a list of them", c.Key, member.Key)
				}
				s.Properties.set(member.Key, member.Value)
			}
		}
	}
}

// relate replaces the data of a relationship by the type of its target.
func relate(s *schema, identifiers map[string]string) bool {
	switch data := s.Properties.get("data"); {
	case data == nil:
	case data.Items != nil:
		s.ToMany = identifiers[data.Items.Ref]
	default:
		s.ToOne = identifiers[data.Ref]
	}
	s.Properties = nil
	return s.ToOne != "" || s.ToMany != ""
}
