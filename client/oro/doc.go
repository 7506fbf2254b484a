// Package oro reads the records of OroCommerce and OroCRM, writes many in one
// batch, and tells you what happened to each.
//
// # Reading
//
// [All] yields a whole list, or an error. [Get] reads one record.
//
//	for level, err := range oro.All[oroapi.InventoryLevel](ctx, c, "inventorylevels", oro.Filter("product.sku", skus)) {
//		...
//	}
//
// [Client.Delete] takes the same filters.
//
// # Sending a batch
//
// A batch holds records of one type: models of package oroapi, or a [Resource].
//
//	results, err := c.Batch().
//		Create(newOrder).
//		Update(changedOrder).
//		Upsert(order, "identifier").
//		Include(lineItem).
//		Send(ctx)
//
// Oro queues the batch. [Builder.Send] polls until it has run, and [OnProgress]
// watches. The client options [batch.WithChunkSize] and [batch.WithChunkBytes]
// cut a large batch into several operations. [Import] writes an input of any
// length in bounded memory, and [Client.BySKU] names products by their SKUs.
//
// # Syncing a catalogue
//
// Oro refuses to upsert products, prices and stock. [Builder.UpsertByKey] looks
// each record up, and creates it, updates it, or finds that it needs no write.
//
// # Reading the results
//
// There is one [batch.Result] for each record, as for any other vendor. Oro's own
// "success" only means that the batch ran, so a record is Succeeded only if the
// status, the errors and the count of writes agree. Check an Unknown record
// before you send it again. errors.As finds an [*Error], which names the field,
// and [Errors] lists them all.
//
// # Making sure, and getting ids back
//
// Oro can count records as written that it never stored, and it returns no ids
// from a queued batch. [Verify] reads the records back, which settles both.
//
// A small batch can be [Sync]: it is all or nothing, and [Builder.Into] decodes
// each written resource.
//
// # Resuming after a restart
//
// [Builder.Submit] returns a [Job] at once. Save it as JSON, and [Client.Wait]
// gives the results in any process. If Send stops waiting, its error holds a
// [*PendingError] with the job.
//
// # Signing in
//
// See [ClientCredentials], [Login], [RefreshToken] and [WSSE].
//
// # Testing
//
// Package orotest is a fake server. docs/oro.md says what has run against a real one.
package oro
