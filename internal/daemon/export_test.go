package daemon

// PlanOn is PlanOnce on the test's clock.
var PlanOn = planOn
