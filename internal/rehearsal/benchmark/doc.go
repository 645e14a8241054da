// Package benchmark measures the whole keeper: its delays, its size, its growth
// over months and the requests that it makes. It has only benchmarks and tests,
// and docs/performance.md has their figures.
//
// Each benchmark is one fixed experiment. It reports its own metrics, and fails
// only if the experiment did not happen as described, never because of a figure.
package benchmark
