// Package order says which writes conflict, and which may still be running. The
// scheduler and the journal both keep the rule for order with it:
//
//  1. Writes that conflict take effect in the order added.
//  2. A write is not sent again once a later one that conflicts with it may have run.
//  3. A write is not sent while an earlier one that conflicts with it may still be running.
//
// Nothing here has a lock or reads the clock.
package order
