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
// # Answering the parts
//
// Seed Store with paths relative to the API's root, like "products/p1". All
// sites and both APIs see the same documents. The store pages lists, checks
// _resource_state, answers a product's views such as "products/p1/availability"
// with the product, adds items to baskets, and sets an order's statuses. It
// searches and sorts with every query and filter but nested_query and
// range2_filter, which it refuses. It ignores select and expand, and computes no
// prices or stock.
//
// With fake.WithHandler the parts go to a handler of yours. A part's header
// x-dw-resource-path holds its API's root, like "/s/Outlet/dw/shop/v24_5/".
//
// # Making things go wrong
//
// Package fake has the faults and the record of what arrived. The options here
// make the instance stricter.
package ocapitest
