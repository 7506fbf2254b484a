// Package ocapiquery writes the queries of OCAPI's searches, for the Shop and
// Data APIs alike.
//
// # Writing a query
//
// Each function returns a [Query], to put in the SearchRequest of package
// ocapishop or ocapidata:
//
//	ocapiquery.And(
//		ocapiquery.In("status", "new", "open"),
//		ocapiquery.Range("creation_date", ocapiquery.From(monday), ocapiquery.Before(friday)),
//	)
//
// Fields have their wire names, such as "c_color" or "product_items.product_id".
// Which fields and operators a search supports is for the server to say.
//
// # Filters
//
// OCAPI has queries, which rank hits, and filters, which only narrow them. Here
// both are a Query. The second argument of [Filtered] is written as a filter, and
// a range that stands anywhere else is wrapped in a filtered query.
//
// # Mistakes
//
// No function fails. A mistake, such as an empty field name or list of values,
// stays in the Query and makes the item that carries it invalid, so nothing is
// sent. The zero Query is such a mistake: to find everything, say [MatchAll].
//
// # Choosing fields and order
//
// [Select] names the fields to return, and [Sort] orders the hits.
package ocapiquery
