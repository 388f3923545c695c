import fc from "fast-check";
import {expect, test} from "vitest";
import {reconstructed} from "../../data/tables/sm-1921-30.js";
import {builtInTable, certain, life, netPremium, netReserve, tableFromRates} from "../../lib/life/index.js";
import {errorPerMille} from "../../lib/numeric/relative-error.js";
import {neglectedFactor} from "../../lib/papers/zwinggi-1945/continuous.js";
import * as zwinggi from "../../lib/papers/zwinggi-1945/index.js";
import {reconstructSurvivors} from "../../lib/papers/zwinggi-1945/reconstruction.js";
import {anyAge, anyInterest, anyTable, anyTerm} from "../arbitraries.js";

const anyCase = fc
  .tuple(anyTable, anyAge, anyTable, anyAge, anyInterest, anyTerm, fc.nat())
  .map(([table, age, secondTable, secondAge, interest, term, seed]) => ({
    couple: zwinggi.coupleOn({table, secondTable, interest}, {age, secondAge, term}),
    t: seed % term
  }));
const forAnyCase = (check) => fc.assert(fc.property(anyCase, check));
const everyFormula = Object.values(zwinggi.quantities).flatMap((quantity) =>
  quantity.approximations.map((formula) => [quantity, formula])
);

test("the stored SM 1921/30 is what the fit gives", () => {
  const stored = reconstructed["sm-1921-30"].rule.survivors;
  expect(reconstructSurvivors().map((count, k) => count / stored[k])).toEqual(stored.map(() => expect.closeTo(1, 6)));
});

test("premiums and reserves from annuities equal benefits less premiums, for all five statuses", () => {
  forAnyCase(({couple, t}) => {
    const {premium, reserve} = zwinggi.coupleValues(couple, t);
    for (const [name, status] of Object.entries(zwinggi.statusesOf(couple))) {
      expect(premium[name]).toBeCloseTo(netPremium(status, couple), 12);
      expect(reserve[name]).toBeCloseTo(netReserve(status, couple, t), 12);
    }
  });
});

test("the pooled reserve is the average over the three states, and never below the both-alive one", () => {
  forAnyCase(({couple, t}) => {
    const states = zwinggi.secondDeathStates(couple, t);
    const pooled = zwinggi.pooledReserve(couple, t);
    expect(Object.values(states).reduce((total, {share, reserve}) => total + share * reserve, 0)).toBeCloseTo(
      pooled,
      12
    );
    expect(pooled).toBeGreaterThanOrEqual(states.both.reserve - 1e-12);
  });
});

test("the continuous identities (7) to (11) and (14) to (16) hold", () => {
  forAnyCase(({couple, t}) => {
    for (const status of Object.values(zwinggi.statusesOf(couple))) {
      const endowment = zwinggi.continuousEndowment(status, couple);
      const [slope, flows] = zwinggi.thieleSides(endowment, t + 0.5);
      expect(slope).toBeCloseTo(flows, 8);
      expect(zwinggi.forceFromReserve(endowment, t + 0.5)).toBeCloseTo(endowment.force(t + 0.5), 8);
      expect(zwinggi.survivalFromReserve(endowment, t)).toBeCloseTo(status.survival(t), 9);
    }
  });
});

test("in continuous time, (12) times the factor that it neglects is exact", () => {
  forAnyCase(({couple, t}) => {
    const statuses = zwinggi.statusesOf(couple);
    const continuous = zwinggi.byStatus((name) => zwinggi.continuousEndowment(statuses[name], couple));
    const reserve = zwinggi.byStatus((name) => continuous[name].reserve(t));
    expect((1 - zwinggi.jointReserveByProduct(reserve)) * neglectedFactor(continuous, t)).toBeCloseTo(
      1 - reserve.joint,
      8
    );
  });
});

test("(23) and (24) add up to the products of premiums in (25)", () => {
  forAnyCase(({couple}) => {
    const {annuity, premium} = zwinggi.coupleValues(couple, 0);
    const {products, sums} = zwinggi.premiumProductTerms(annuity, couple.interest / (1 + couple.interest));
    expect(products[0] + sums[0]).toBeCloseTo(premium.last * premium.joint, 12);
    expect(products[1] + sums[1]).toBeCloseTo(premium.first * premium.second, 12);
  });
});

test("every formula is exact when one life cannot die", () => {
  forAnyCase(({couple, t}) => {
    const values = zwinggi.coupleValues({...couple, second: certain()}, t);
    for (const [{exact}, {estimate}] of everyFormula) expect(estimate(values)).toBeCloseTo(exact(values), 11);
  });
});

test("every reserve is 0 at entry and 1 at maturity, even where the table ends there", () => {
  const insured = life(builtInTable("mw-1"), 80);
  const couple = {first: insured, second: insured, interest: 0, term: 6};
  for (const [{isReserve}, {estimate}] of everyFormula)
    if (isReserve) expect([0, 6].map((t) => estimate(zwinggi.coupleValues(couple, t)))).toEqual([0, 1]);
  expect(zwinggi.pooledReserve(couple, 6)).toBe(1);
});

test("a duration at which no couple is left is refused", () => {
  const first = life(tableFromRates(30, [0.1, 1, 0.1, 0.1, 1]), 30);
  expect(() => zwinggi.coupleValues({first, second: certain(), interest: 0, term: 4}, 2)).toThrow(
    "no couple has both alive"
  );
  expect(() => zwinggi.coupleValues({first, second: certain(), interest: 0, term: 9}, 7)).toThrow("is 37, outside");
});

test("a map's cell holds the largest error over the term, and is blank beyond the table", () => {
  const [basis, policy, quantity] = [
    zwinggi.paperBasis(),
    {age: 30, secondAge: 38, term: 35},
    zwinggi.quantities.firstDeathReserve
  ];
  const errors = Array.from({length: 34}, (_, k) => {
    const {reserve} = zwinggi.coupleValues(zwinggi.coupleOn(basis, policy), k + 1);
    return Math.abs(errorPerMille(zwinggi.jointReserveByProduct(reserve), reserve.joint));
  });
  expect(Math.abs(zwinggi.worstErrors(basis, policy, quantity)[0])).toBe(Math.max(...errors));
  expect(zwinggi.worstErrors(basis, {...policy, term: 70}, quantity)).toBeUndefined();
});

test("the longest safe term is the last one within the tolerance", () => {
  const [basis, ages, quantity] = [
    zwinggi.paperBasis(),
    {age: 30, secondAge: 30},
    zwinggi.quantities.secondDeathAnnuity
  ];
  const term = zwinggi.longestSafeTerm(basis, ages, quantity, quantity.approximations[0], 5);
  const error = (n) => zwinggi.worstErrors(basis, {...ages, term: n}, quantity)[0];
  expect([error(term) <= 5, error(term + 1) <= 5]).toEqual([true, false]);
});
