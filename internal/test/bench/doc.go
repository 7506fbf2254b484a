// Package bench measures the client beside hand-written code that does the same
// work. docs/performance.md gives the method and the figures. It is a module of
// its own, so that the SDK does not require the JSON packages that it races.
package bench
