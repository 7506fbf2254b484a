// Package bench measures the client beside hand-written code that does the same
// work. docs/performance.md gives the method and the figures.
package bench
