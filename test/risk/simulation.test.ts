import {expect, test} from "vitest";
import {tabulate} from "../../lib/numeric/sum.js";
import * as risk from "../../lib/risk/index.js";

const risks = [
  {amount: 12.4, q: 0.4, count: 3},
  {amount: -30, q: 0.05, count: 20},
  {amount: 2, q: 0.3, count: 60},
  {amount: 9, q: 1},
  {amount: -7, q: 0.9}
];
const terms = {retention: 40, safety: 0.5};

function simulate(years: number, options: Partial<risk.SimulationOptions>) {
  const simulation = risk.startSimulation(risks, {...terms, ...options});
  simulation.advance(years);
  return simulation.summary();
}

test.each([
  ["collective", undefined],
  ["individual", undefined],
  ["individual", 3]
] as const)("simulated years confirm the %s model at span %s within four standard errors", (method, span) => {
  const claims = risk.aggregateClaims(risks, {method, span});
  const summary = simulate(50_000, {method, span});
  const expected = {
    mean: risk.mean(claims),
    standardDeviation: Math.sqrt(risk.variance(claims)),
    netPremium: risk.netStopLoss(claims, 40),
    grossPremium: risk.grossStopLoss(claims, 40, 0.5),
    exceedance: 1 - risk.cdf(claims, 40)
  };
  for (const name of Object.keys(expected) as (keyof typeof expected)[])
    expect(Math.abs(summary[name].value - expected[name]), name).toBeLessThan(4 * summary[name].standardError);
});

test("a standard error is the scatter of the estimate from seed to seed", () => {
  const runs = tabulate(300, (seed) => simulate(300, {seed}));
  const average = (values: number[]) => values.reduce((a, b) => a + b) / values.length;
  for (const name of ["mean", "standardDeviation", "grossPremium"] as const) {
    const centre = average(runs.map((run) => run[name].value));
    const scatter = Math.sqrt(average(runs.map((run) => (run[name].value - centre) ** 2)));
    // 300 runs measure a scatter to about 4 %.
    expect(Math.abs(scatter / average(runs.map((run) => run[name].standardError)) - 1), name).toBeLessThan(0.15);
  }
});

test("a seed gives the same years however they are batched, and another seed gives others", () => {
  const start = (seed: number) => risk.startSimulation(risks, {...terms, seed});
  const batched = start(7);
  expect([...batched.advance(30), ...batched.advance(70)]).toEqual([...start(7).advance(100)]);
  expect(batched.summary()).toEqual(simulate(100, {seed: 7}));
  expect(start(8).advance(100)).not.toEqual(start(7).advance(100));
});

test("an empty portfolio has years of zero, and an endless batch or a summary of no years is refused", () => {
  const simulation = risk.startSimulation([], terms);
  expect(() => simulation.summary()).toThrow(/years must be/);
  expect(() => simulation.advance(1e12)).toThrow(/years in one batch/);
  expect([...simulation.advance(2)]).toEqual([0, 0]);
  expect(simulation.summary().grossPremium).toEqual({value: 0, standardError: 0});
});
