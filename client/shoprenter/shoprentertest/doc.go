// Package shoprentertest is a fake Shoprenter shop for tests. It is built from the
// vendor's documentation, and has not been compared with a live shop.
//
// # Connecting
//
// Give a client [Server.URL] and the token or the user and password in
// Server.Credentials. For client credentials, also give it [Server.TokenURL].
// Server.URL + "/api" plays the current host, which takes tokens only.
//
// # Filling the shop
//
// [Server.Add] creates a record as a POST would, and can also set what only the
// shop sets, such as an order's date. Server.Store.Set puts any document at a
// path, unchecked, and so also adds resources that the fake does not know. A
// record is stored under its plain path, like "products/ID", with the lists that
// were written through its Extend form inside it.
//
// # What is checked
//
// The batch's size, structure and URIs always are. The built-in store serves
// every operation of package shoprenterapi. It refuses unknown resources, methods
// and parameters, read-only and missing fields, links to missing records, and
// pages past the end, with Shoprenter's codes. A link to something that a shop
// comes with, such as a language or a tax class, needs no record.
//
// It computes no prices or totals. A record written to its own path shows inline
// in its parent, and one written inline is served at its own path. Its clock is
// Budapest's.
//
// # XML
//
// As the vendor does, the fake answers in XML unless the request accepts JSON.
// [WithXML] makes it do so regardless.
//
// Package fake has the record of requests, the faults and the other options.
package shoprentertest
