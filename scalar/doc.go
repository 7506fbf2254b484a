// Package scalar holds the values that the generated models are made of, where
// Go has no type that tells the truth about them.
//
// # Prices and quantities
//
// A [Decimal] keeps the digits it was given, so "2200.0000" goes back as it
// came. Make one with [ParseDecimal], or [MustDecimal] for a constant, and
// calculate through [Decimal.Rat] and [DecimalFromRat].
//
// # Dates and times
//
// An instant is a [time.Time] in every model, whatever the vendor's spelling.
// A [Date] is a day of the calendar. A [ShopTime] is a reading of a Shoprenter
// shop's clock, which becomes an instant once its zone is known.
//
// # Custom attributes
//
// [Custom] holds the attributes that one installation has added to a resource.
// Read one with [Get] and write one with [Custom.Set].
//
// # Members without a field
//
// [Members] holds what a reply had beyond a model's fields.
//
// # Passwords
//
// A [Secret] is sent as it is, and printed as REDACTED.
//
// # Links between resources
//
// Shoprenter returns a [Link], and both it and Primatime take a [Ref]. Oro's
// models have typed ids for the relationships they know, and use [Identifier]
// and [Relationship] for the rest.
package scalar
