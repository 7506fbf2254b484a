// Package ocambaquery writes the filters and page numbers of the list operations
// in package ocambaapi.
//
// # Filtering a list
//
// Each field that can be filtered is a [Filter] of that field's type in the
// operation's parameters. A resource must pass all that are set:
//
//	ocambaapi.ListMembers(&ocambaapi.ListMembersParams{
//		Status:     ocambaquery.Eq(ocambaapi.MemberStatusActive),
//		CreateTime: ocambaquery.Gte(lastWeek),
//	})
//
// Ocamba does not support every operator on every field.
//
// # How values are written
//
// A time is converted to GMT and, like Ocamba's own, has no fraction of a
// second. A flag is 0 or 1. Text stays one value whatever it holds, or else the
// item is invalid and nothing is sent: Ocamba has no way to escape a comma in a
// list or range, or to tell an empty value from no filter.
//
// # Choosing a page
//
// [Page] asks for one page. With batch.All it is the first of those to read.
package ocambaquery
