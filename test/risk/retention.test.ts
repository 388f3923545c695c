import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {sum, tabulate} from "../../lib/numeric/sum.js";
import * as risk from "../../lib/risk/index.js";
import {anyMethod, enumerate, hundredths, momentsOf, premium, smallPortfolio} from "./reference.js";

/** 0 or 10, with equal chance. */
const coin = risk.aggregateClaims([{amount: 10, q: 0.5}], {method: "individual"});

describe("a distribution", () => {
  const claims = risk.aggregateClaims([{amount: -0.1, q: 0.5, count: 3}], {method: "individual"});

  test("has a distribution function that steps at its points, and quantiles that invert it", () => {
    expect([-Infinity, -0.31, -0.3, -0.15, -0.1, 0].map((x) => risk.cdf(claims, x))).toEqual([
      0,
      0,
      1 / 8,
      1 / 2,
      7 / 8,
      1
    ]);
    const quantiles = [0, 1 / 8, 0.13, 0.5, 0.51, 1].map((level) => Math.round(10 * risk.quantile(claims, level)) + 0);
    expect(quantiles).toEqual([-3, -3, -2, -2, -1, 0]);
  });

  test("is binned into equal bins that each hold the probability between their edges", () => {
    fc.assert(
      fc.property(smallPortfolio, fc.integer({min: 1, max: 30}), (risks, count) => {
        const claims = risk.aggregateClaims(risks);
        const bins = risk.histogram(claims, {bins: count});
        expect(bins.length).toBeLessThanOrEqual(count);
        expect(sum(bins.map((bin) => bin.probability))).toBeGreaterThan(1 - 2e-5);
        for (const {from, to, probability} of bins)
          expect(probability).toBeCloseTo(risk.cdf(claims, to) - risk.cdf(claims, from), 12);
      })
    );
  });
});

describe("stop-loss premiums", () => {
  test("equal the direct sums at any real retention", () => {
    fc.assert(
      fc.property(smallPortfolio, anyMethod, hundredths(-60, 60), hundredths(0, 2), (risks, method, d, safety) => {
        const [claims, outcomes] = [risk.aggregateClaims(risks, {method}), enumerate(risks, method)];
        expect(risk.netStopLoss(claims, d)).toBeCloseTo(premium(outcomes, d, 0), 10);
        // The square root magnifies the 1e-15 that the grid leaves out.
        expect(risk.grossStopLoss(claims, d, safety)).toBeCloseTo(premium(outcomes, d, safety), 5);
      })
    );
  });

  test("keep the loading at a retention so far below the claims that E Z² − (E Z)² would cancel", () => {
    expect(risk.grossStopLoss(coin, -1e12, 1) - risk.netStopLoss(coin, -1e12)).toBe(5);
  });
});

describe("the retention", () => {
  test("is the largest solution of (4.9), and is missing only where there is none", () => {
    fc.assert(
      fc.property(smallPortfolio, anyMethod, hundredths(-1, 3), hundredths(0, 2), (risks, method, margin, safety) => {
        const [claims, outcomes] = [risk.aggregateClaims(risks, {method}), enumerate(risks, method)];
        const {mean, deviation} = momentsOf(outcomes);
        const income = mean + margin * deviation + 0.001;
        const solved = risk.solveRetention(claims, income, safety);
        const needed = (d: number) => d + premium(outcomes, d, safety);
        expect(solved.riskBearing).toBe(income >= risk.leastIncome(claims, safety));
        if (solved.riskBearing) expect(needed(solved.retention)).toBeCloseTo(income, 6);
        const from = solved.riskBearing ? solved.retention + 0.01 : mean - 5 * deviation;
        for (const d of tabulate(30, (k) => from + (k * deviation) / 4))
          expect(needed(d)).toBeGreaterThan(income - 1e-9);
      })
    );
  });

  test("exists below E X + a σ where a large a makes SB + BSL dip", () => {
    // With a = 2 the curve is 15 − SB / 2 from 0 to 10, and SB from there on.
    expect(risk.leastIncome(coin, 2)).toBeCloseTo(10, 12);
    expect(risk.solveRetention(coin, 12, 2)).toMatchObject({retention: 12, grossPremium: 0, unique: false});
    expect(risk.solveRetention(coin, 16, 2)).toMatchObject({retention: 16, unique: true});
  });

  test("is zero when the income is E X + a σ and no claim is negative, as in Example 3", () => {
    const claims = risk.aggregateClaims([{amount: 1000, q: 0.01, count: 400}]);
    expect(risk.solveRetention(claims, 4000 + 0.15 * 2000, 0.15)).toMatchObject({retention: 0, unique: false});
  });

  test("is missing with a reason that tells a loss from too thin a margin", () => {
    expect(risk.solveRetention(coin, 4, 0.2)).toEqual({
      riskBearing: false,
      reason: "the income of 4 does not exceed the expected claims of 5"
    });
    expect(risk.solveRetention(coin, 5.5, 0.2)).toMatchObject({
      reason: expect.stringMatching(/fluctuation.*at least 6$/)
    });
  });
});

describe("the proportional retention", () => {
  test("is the least share for which E Y = a σ(Y), and is missing only where no share will do", () => {
    fc.assert(
      fc.property(smallPortfolio, anyMethod, hundredths(-1, 3), hundredths(0, 2), (risks, method, margin, safety) => {
        const outcomes = enumerate(risks, method);
        const whole = momentsOf(outcomes);
        const income = whole.mean + margin * whole.deviation + 0.001;
        const balance = (share: number) => {
          const {mean, deviation} = momentsOf(outcomes, (x) => (x < income ? share : 1) * (income - x));
          return mean - safety * deviation;
        };
        const solved = risk.solveProportionalRetention(risk.aggregateClaims(risks, {method}), income, safety);
        if (solved.riskBearing) expect(balance(solved.share)).toBeCloseTo(0, 6);
        const limit = solved.riskBearing ? solved.share : 1;
        for (let k = 0; k <= 10; k++) expect(balance((limit * k) / 10)).toBeLessThan(1e-6);
      })
    );
  });

  test("without a loading is the expected loss over the expected gain", () => {
    const solved = risk.solveProportionalRetention(coin, 8, 0);
    expect(solved).toMatchObject({share: expect.closeTo(1 / 4, 14), expectedRetained: expect.closeTo(1, 14)});
  });
});

describe("the smallest risk-bearing multiple", () => {
  test("is the first that a search one by one finds", () => {
    fc.assert(
      fc.property(smallPortfolio, anyMethod, hundredths(0.25, 1), hundredths(0, 1), (risks, method, margin, safety) => {
        const {mean, variance} = risk.portfolioMoments(risks, method);
        const income = mean + margin * Math.sqrt(variance) + 0.001;
        const bears = (m: number) => {
          const copies = risks.map((one) => ({...one, count: one.count * m}));
          return risk.solveRetention(risk.aggregateClaims(copies, {method}), m * income, safety).riskBearing;
        };
        let multiple = 1;
        while (!bears(multiple)) multiple++;
        expect(risk.smallestRiskBearingMultiple(risks, {method, income, safety})).toMatchObject({multiple});
      })
    );
  });

  test("can be a part of the portfolio, and does not exist without a margin", () => {
    const risks = [{amount: 1000, q: 0.01, count: 400}];
    // (0.15 · 2000 / 700)² of 400 policies is 73.5.
    const found = risk.smallestRiskBearingMultiple(risks, {income: 4700, safety: 0.15, step: 1 / 400});
    expect(found).toMatchObject({multiple: expect.closeTo(74 / 400, 12), sufficient: expect.closeTo(9 / 49, 12)});
    expect(risk.smallestRiskBearingMultiple(risks, {income: 4000, safety: 0.15}).riskBearing).toBe(false);
    expect(() => risk.smallestRiskBearingMultiple(risks, {income: 4000.001, safety: 0.15})).toThrow(/too many/);
  });
});
