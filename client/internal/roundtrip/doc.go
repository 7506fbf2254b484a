// Package roundtrip tests that every generated model survives a trip through JSON.
package roundtrip
