// Package bench measures the client beside hand-written code that does the same
// work. docs/performance.md gives the method and the figures. It is a module of
// its own, so that the SDK does not require the JSON packages that it races. The test of
// the Prometheus exporter is here for the same reason.
package bench
