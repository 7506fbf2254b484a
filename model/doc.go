// Package model encodes and decodes the generated models, and turns generated
// parameter structs into options. Only generated code calls it.
//
// # Models
//
// A model's methods call the functions here, which walk the models nested in it
// themselves. So a document is parsed once however deep it is, and every JSON
// package gets the same result.
//
// # Tags
//
// The json tag gives a member's name, and omitzero. A name that it cannot hold is
// in a tag called name. The wire tag is a comma-separated list that applies to the
// field, or to its elements:
//
//	string         a number or flag is written in quotes
//	flag           a bool is written as 0 or 1
//	millis         a time is written in UTC with three decimals
//	gmt            a time is written as 2006-01-02 15:04:05 in GMT
//	epoch          a time is written as /Date(milliseconds)/
//	space          a ShopTime is written with a space for the T
//	nullable       an element may be null, which is reported if its type cannot hold it
//	readonly       the field is never sent
//	secret         the field is not printed, and not copied to a write model
//	held           the field is not copied from a read model
//	sendback       the field is copied, though it is secret or a scalar.Secret
//	wascustom      a resource's member is a custom one too, when read and when sent
//	null           the field lists the members, or entries as in Name.de, to send as null
//	custom=PREFIX  the field holds the other members with that prefix
//	id=TYPE        the field is the id of a JSON:API resource of that type
//	rel=TYPE       the field is a relationship, to any type if TYPE is empty
//	relationships  the field holds the other relationships
//
// A model's last field holds its unknown members. Its wire tag starts with
// unknown, and describes the whole model:
//
//	lenient  replies may stray from the schema
//	merges   a write leaves alone the members that it does not send
//	literal  a member whose name starts with _ is not about the reply, as it is in OCAPI
//
// In a write model, its without tag lists the members that are never sent back.
//
// Every model takes a number in quotes. A lenient one also takes a number for a
// string, text for a bool, one element for a list, a list of one distinct value
// for that value, lists within lists, models under numbers for names as a list,
// space around a number or date, and any of "", {} and [] for no value.
//
// # Parameters
//
// [Options] describes their tags. They are styled by oapi-codegen/runtime.
package model
