// Package ocapi is the client for batches of the Salesforce B2C Commerce Open
// Commerce API (OCAPI). Salesforce has deprecated OCAPI in favour of SCAPI.
//
// # Making a client
//
// Give [New] the instance's URL, [Shop] or [Data], and credentials. Use the
// client as package batch describes, with any path or with the operations of
// gen/ocapishop or gen/ocapidata. A request holds up to 50 items and 5 MB, and
// larger batches are split. OCAPI promises no order and has no transactions, so
// Ordered, StopOnError and Atomic are [batch.ErrUnsupported].
//
// # Reaching other sites
//
// A path like "products/p1" resolves against Config.API. One from the host's
// root, like "/s/Outlet/dw/shop/v24_5/products/p1" or a list's next link, goes
// where it says, so one batch can span sites.
//
// # Choosing credentials
//
// [auth.ClientID] is enough for public Shop reads. An application uses
// [ClientCredentials] or [SignedAssertion], a Business Manager user [Login], and
// a shopper [ShopperGuest], [ShopperLogin] or [SLASGuest]. All of them cache
// their token and renew it early.
//
// # Serving many shoppers
//
// [NewShoppers] begins a [Session] for each visitor, which can be saved and
// restored. Give it to [batch.As] to make a call as that shopper. A login copies a
// guest's basket to the customer, and a [*BasketError] lists what it could not keep.
//
// # Reading a failure
//
// errors.As finds a [*Fault] in the error of an item or of a batch. A wrong path,
// version or site matches [batch.ErrInvalid], so [batch.ErrNotFound] means that
// the record is absent.
//
// # Testing
//
// Package ocapitest is a fake instance.
package ocapi
