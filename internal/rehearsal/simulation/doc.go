// Package simulation holds only tests. They run the shipped core
// and journal on a simulated clock, against venues that live in memory and
// misbehave as a seed dictates. A seed replays exactly.
//
// Each run checks the invariants at every send, fill, report and price step.
// Then it lifts the faults, and demands a hedged position inside the band with
// books that agree with the venues.
//
//	go test ./internal/rehearsal/simulation -run Seeds -seeds 10000
//	go test ./internal/rehearsal/simulation -run Seeds -seed 1234 -v
package simulation
