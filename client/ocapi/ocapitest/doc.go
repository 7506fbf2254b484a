// Package ocapitest is a fake Salesforce B2C Commerce instance, for testing
// programs that use package ocapi. It is written from the vendor's documentation,
// and has never been compared with a live instance.
//
// # Starting one
//
// Call [NewServer], and give its URL to ocapi.New with any site. The server
// accepts what is in its Credentials: the client id alone for Shop reads, the
// fixed token for everything, and each of package ocapi's flows, which find its
// token endpoints without a TokenURL. It refuses malformed batches with the
// documented faults.
//
// It has one registered customer, whose login and password are the User and
// Password of its Credentials. Its SLAS has one private client, with any redirect
// URI, and refresh tokens that last 30 days.
//
// # Answering the parts
//
// The fake serves every operation of gen/ocapishop and gen/ocapidata, and any
// other path as a plain REST store. All sites and both APIs see the same
// documents. It pages lists and checks _resource_state. It searches and sorts
// with every query and filter but nested_query and range2_filter, which it
// refuses. It ignores select and expand.
//
// Seed Store with paths relative to the API's root, like "products/p1". A seeded
// document may have members that only the server can set, such as an order's
// creation_date. Three things have no path of their own, and are seeded at
// "shipping_methods/{id}", "payment_methods/{id}" and "gift_certificate/{code}".
// A list that the server works out from relations, such as the campaigns of a
// coupon, holds what is seeded under the list's own path.
//
// A basket belongs to the shopper who made it, and becomes an order. It is priced
// from the stored products and shipping methods, with no tax or discount. Stock is
// not counted, but a product stored with {"inventory": {"orderable": false}} cannot
// be added. Changing a password has no effect. A job does nothing, for as long as
// [WithJobDuration] says.
//
// With fake.WithHandler the parts go to a handler of yours. A part's header
// x-dw-resource-path holds its API's root, like "/s/Outlet/dw/shop/v24_5/".
//
// # Making things go wrong
//
// Package fake has the faults and the record of what arrived. The options here
// make the instance stricter, most of all [WithValidation].
package ocapitest
