// Aggregate claims for amounts of either sign, stop-loss premiums and retentions (Hürlimann 1988, section 4).
//
//   const claims = aggregateClaims([{amount: -68_355, q: 0.04, count: 120}], {span: 1000});
//   grossStopLoss(claims, -300_000, 0.15);
//   const solved = solveRetention(claims, -280_000, 0.15); // solved.riskBearing ? solved.retention : solved.reason
export {
  aggregateClaims,
  algorithms,
  MAX_GRID_POINTS,
  type AggregateClaims,
  type AggregateOptions,
  type Algorithm
} from "./aggregate.js";
export {
  cdf,
  histogram,
  mean,
  quantile,
  variance,
  type Bin,
  type Distribution,
  type HistogramOptions
} from "./distribution.js";
export type {Rounding} from "./lattice.js";
export {smallestRiskBearingMultiple, type Multiple, type MultipleOptions} from "./multiple.js";
export {portfolioMoments, type Method, type Moments, type Risk} from "./portfolio.js";
export {
  leastIncome,
  solveProportionalRetention,
  solveRetention,
  type NotRiskBearing,
  type ProportionalRetention,
  type Retention
} from "./retention.js";
export {
  startSimulation,
  type Estimate,
  type Simulation,
  type SimulationOptions,
  type SimulationSummary
} from "./simulation.js";
export {grossStopLoss, netStopLoss} from "./stop-loss.js";
