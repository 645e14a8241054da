package oneinch

import (
	"fmt"
	"strings"

	"basiskeeper/market"
)

// Plan is a 1inch subscription. Its limits belong to the account, not to the
// key, so keepers that share an account must each be given a part of them.
type Plan struct {
	Name           string
	CallsPerSecond float64
	CallsPerMonth  int
	// Fee is what 1inch takes from a swap of a volatile pair. Quotes are already net of it.
	Fee market.Bps
}

// Plans lists the subscriptions, cheapest first.
func Plans() []Plan {
	return []Plan{
		{Name: "dev", CallsPerSecond: 1, CallsPerMonth: 100_000, Fee: 30},
		{Name: "startup", CallsPerSecond: 10, CallsPerMonth: 1_000_000, Fee: 20},
		{Name: "professional", CallsPerSecond: 20, CallsPerMonth: 3_000_000, Fee: 10},
		{Name: "business", CallsPerSecond: 40, CallsPerMonth: 7_000_000, Fee: 5},
	}
}

// PlanNamed finds a plan, whatever the case of its name.
func PlanNamed(name string) (Plan, error) {
	var names []string
	for _, plan := range Plans() {
		if strings.EqualFold(plan.Name, name) {
			return plan, nil
		}
		names = append(names, plan.Name)
	}
	return Plan{}, fmt.Errorf("%q is not a 1inch plan: use one of %s", name, strings.Join(names, ", "))
}
