import {expect, test} from "vitest";
import {exampleBasis, exampleLedger, mixedPolicies} from "../../lib/papers/huerlimann-1988/examples.js";
import {claimsOf, ledgerOf} from "../../lib/papers/huerlimann-1988/index.js";
import {reinsuranceOf} from "../../lib/papers/huerlimann-1988/reinsurance.js";
import {compareMethods, finish, simulateYears, studySize} from "../../lib/papers/huerlimann-1988/studies.js";

const mixed = ledgerOf(mixedPolicies, {...exampleBasis(), alpha: 0.035, span: 10_000});

test("on risk sums of both signs the exact algorithms agree, and the collective model is the dearer", () => {
  const {rows, premiums} = finish(compareMethods(mixed, "gross"));
  for (const {algorithm, gap} of rows) if (algorithm !== "kornya") expect(gap).toBeLessThan(1e-10);
  const [second, fourth] = [2, 4].map((order) => rows.find((row) => row.order === order)!.gap!);
  expect(fourth).toBeLessThan(second / 10);
  for (const {collective, individual} of premiums) expect(collective).toBeGreaterThan(individual - 1e-6);
});

test("the smallest risk-bearing portfolio is the moments' bound, and the margin per policy falls from there", () => {
  const found = finish(studySize(exampleLedger("endowments"), "net"));
  if (!found.riskBearing) throw new Error(found.reason);
  expect(found.smallest).toBe(Math.ceil(found.sufficient));
  const margins = found.margins.map(({margin}) => margin);
  expect(margins).toEqual([...margins].sort((a, b) => b - a));
  expect(margins[0]).toBeGreaterThan(found.expectedResult);
  expect(margins.at(-1)).toBeLessThan(found.expectedResult / 10);
});

test("simulated years confirm the calculation, in which the insurer expects a standard deviations", () => {
  const progress: number[] = [];
  const found = finish(simulateYears(mixed, "gross", {years: 50_000, seed: 1}), (share) => progress.push(share));
  if (!found.riskBearing) throw new Error(found.reason);
  for (const [name, value] of Object.entries(found.computed))
    expect(Math.abs(found.simulated[name].value - value)).toBeLessThan(4 * found.simulated[name].standardError);
  expect(found.expectedResult).toBeCloseTo(0.15 * found.resultDeviation, 5);
  expect(progress.at(-1)).toBe(1);
});

test("Example 3: a reinsurer who charges the mean plus a standard deviations has a retention of 0", () => {
  const cover = reinsuranceOf(claimsOf(exampleLedger("annuities"), "gross"), -2_500_000, 0.15);
  expect(cover.retention).toBeCloseTo(0, 4);
  expect(cover.impliedSafety).toBeCloseTo(0.15, 10);
});
