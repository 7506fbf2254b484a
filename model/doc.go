// Package model encodes and decodes the generated models, and turns generated
// parameter structs into options. Only code under gen/ calls it.
//
// # Models
//
// A model's MarshalJSON and UnmarshalJSON call [Marshal] and [Unmarshal], which
// walk the models nested in it themselves. So a document is parsed once however
// deep it is, and every JSON package gets the same result. A struct is a nested
// model if it is in the same package as the outermost.
//
// # Tags
//
// The json tag gives a member's name, and omitzero. The wire tag is a
// comma-separated list that applies to the field, or to its elements:
//
//	string         a number or flag is written in quotes
//	flag           a bool is written as 0 or 1
//	millis         a time is written in UTC with three decimals
//	gmt            a time is written as 2006-01-02 15:04:05 in GMT
//	epoch          a time is written as /Date(milliseconds)/
//	space          a ShopTime is written with a space for the T
//	readonly       the field is decoded and never encoded
//	null           the field lists the members, or entries as in Name.de, to send as null
//	custom=PREFIX  the field holds the other members with that prefix
//	id=TYPE        the field is the id of a JSON:API resource of that type
//	rel=TYPE       the field is a relationship, to any type if TYPE is empty
//	relationships  the field holds the other relationships
//
// # Parameters
//
// [Options] describes their tags. They are styled by oapi-codegen/runtime.
package model
