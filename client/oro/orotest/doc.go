// Package orotest is a fake Oro application for tests. It speaks the batch API,
// with its queue, reads and deletes lists, and shares no code with package oro.
//
// # Starting it
//
// [NewServer] serves the API at both URL + "/api" and URL + "/admin/api", and
// tokens at URL + "/oauth2-token". It accepts the server's Credentials: the fixed
// token, the three OAuth grants, and WSSE with User and APIKey.
//
// # The queue
//
// A body is stored unread and answered with 202. Nothing sleeps: each poll takes
// its operation one step on, first splitting it and then running one chunk of
// 100 records. [Server.StopConsumer] makes polls do nothing, and [Server.Step]
// and [Server.Drain] move the queue by hand. [Server.FailNext] and
// [Server.CancelNext] end an operation early, with some chunks written.
// [WithMishap] makes Oro's counts and errors differ from what it stores.
//
// # Records
//
// Start the server with [WithStrict]. It then does these things as Oro 6.0.8 does:
//
//   - It refuses unknown types, fields, filters and operators, values of the wrong
//     kind, missing required fields, and links to records that do not exist.
//   - It keeps SKUs, prices and the identifiers of orders unique, and upserts only by
//     the keys that Oro does. A price needs a currency of its list and a unit of its
//     product.
//   - It trims text, rounds money to four decimals, and ignores read-only fields.
//   - It gives a product an inventory level for each unit, and a name for each
//     localization.
//   - It refuses to page the types that have no pages, such as orderstatuses.
//   - It shows and includes 100 targets of a relationship, and lists the rest on request.
//
// A strict server has no users or permissions, works out no totals, and knows only
// some of Oro's rules: add others with [WithValidator], and an installation's own
// fields with [WithCustomFields]. Of a type that has no model, such as countries, it
// takes any record to exist until a test has stored one.
//
// Without that option the fake checks only the form of a record, and accepts any
// type but those for which Oro has no batch. A test can then pass where Oro would refuse.
//
// Written records and included items are resource objects in Store, at paths
// like "/accounts/1", where a test can also put the ones that it updates. The
// ledger, Applied, has a POST for each create and a PATCH for each update, with
// the body as it was sent, and a DELETE for each record that is deleted.
// [fake.WithHandler] and faults of single parts have no effect, since a record
// is not a request.
//
// # Reading
//
// A GET returns one record, or a list with filter, sort, fields, include and page.
// A document that a test puts in the store needs its id to be listed. Unless the
// server is strict, any field can be filtered, by every operator. As in Oro, most filters on text take no list
// of values: see [WithListFilter]. Prices need a filter on priceList, and a
// list shows no password.
package orotest
