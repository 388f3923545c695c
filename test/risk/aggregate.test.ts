import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {InputError} from "../../lib/numeric/input-error.js";
import {sum, tabulate} from "../../lib/numeric/sum.js";
import {aggregateClaims, algorithms, grossStopLoss, mean, portfolioMoments, variance} from "../../lib/risk/index.js";
import {
  anyMethod,
  distance,
  enumerate,
  hundredths,
  momentsOf,
  outcomesOf,
  premium,
  smallPortfolio
} from "./reference.js";

const exactAlgorithms = [
  ["collective", undefined],
  ["collective", "fft"],
  ["collective", "panjer"],
  ["individual", undefined],
  ["individual", "fft"],
  ["individual", "convolution"],
  ["individual", "de-pril"]
] as const;

describe.each(exactAlgorithms)("the %s model by %s", (method, algorithm) => {
  test("agrees with enumeration on small portfolios of mixed sign, at any q", () => {
    fc.assert(
      fc.property(smallPortfolio, (risks) => {
        const claims = aggregateClaims(risks, {method, algorithm});
        expect(distance(outcomesOf(claims), enumerate(risks, method))).toBeLessThan(1e-12);
        expect(claims.probabilities.every((p) => p >= 0)).toBe(true);
        expect(claims.rounding).toEqual({rule: "none", meanShift: 0, varianceShift: 0, bound: 0});
      })
    );
  });

  test("gives a claim that is −1 or 2 with equal chance the mean 0.5", () => {
    const risks = [-1, 2].map((amount) => ({amount, q: 0.5}));
    expect(mean(aggregateClaims(risks, {method, algorithm}))).toBeCloseTo(0.5, 12);
  });

  test("gives an empty portfolio, zero amounts and zero chances a total of zero", () => {
    for (const risks of [[], [{amount: 0, q: 0.3, count: 9}], [{amount: 5, q: 0}]])
      expect(outcomesOf(aggregateClaims(risks, {method, algorithm}))).toEqual(new Map([[0, 1]]));
  });

  // Convolution has no exp(−λ), and this is past its limit of work.
  if (algorithm === "convolution") return;

  test("has the closed-form moments at λ = 5,000, where exp(−λ) underflows", () => {
    const risks = [
      {amount: 3, q: 0.02, count: 100_000},
      {amount: 7, q: 0.3, count: 5000},
      {amount: -5, q: 0.01, count: 150_000}
    ];
    const claims = aggregateClaims(risks, {method, algorithm});
    const expected = method === "collective" ? 18_000 + 73_500 + 37_500 : 17_640 + 51_450 + 37_125;
    expect(claims.exact.expectedClaims).toBe(5000);
    expect(sum(claims.probabilities)).toBeCloseTo(1, 10);
    expect(mean(claims) / (6000 + 10_500 - 7500)).toBeCloseTo(1, 10);
    expect(variance(claims) / expected).toBeCloseTo(1, 9);
    expect(claims.wrapAroundBound).toBeLessThan(1e-10);
  });
});

test("the closed forms are the moments of the enumerated distribution", () => {
  fc.assert(
    fc.property(smallPortfolio, anyMethod, (risks, method) => {
      const expected = momentsOf(enumerate(risks, method));
      expect(portfolioMoments(risks, method).mean).toBeCloseTo(expected.mean, 10);
      expect(portfolioMoments(risks, method).variance).toBeCloseTo(expected.deviation ** 2, 9);
    })
  );
});

test("the FFT and the recursions agree on large portfolios, whether few frequencies matter or many", () => {
  const risk = fc.record({
    amount: fc.integer({min: -12, max: 12}),
    q: hundredths(0, 1),
    count: fc.integer({min: 1, max: 400})
  });
  fc.assert(
    fc.property(fc.array(risk, {minLength: 1, maxLength: 8}), anyMethod, (risks, method) => {
      const recursion = method === "collective" ? "panjer" : "de-pril";
      const [one, other] = (["fft", recursion] as const).map((algorithm) =>
        outcomesOf(aggregateClaims(risks, {method, algorithm, span: 1}))
      );
      expect(distance(one, other)).toBeLessThan(1e-10);
    }),
    {numRuns: 40}
  );
});

test.each([
  ["collective", 2.5e8],
  ["individual", 2.25e8]
] as const)("the %s model keeps its digits at λ = 100,000,000", (method, expected) => {
  const claims = aggregateClaims(
    [2, -1].map((amount) => ({amount, q: 0.1, count: 5e8})),
    {method}
  );
  expect(mean(claims) / 5e7).toBeCloseTo(1, 11);
  expect(variance(claims) / expected).toBeCloseTo(1, 9);
});

test("the probability outside the grid is within the reported bound", () => {
  fc.assert(
    fc.property(smallPortfolio, anyMethod, (risks, method) => {
      const {start, span, probabilities, wrapAroundBound} = aggregateClaims(risks, {method, algorithm: "fft"});
      const end = start + span * (probabilities.length - 1);
      const outside = [...enumerate(risks, method)].filter(([amount]) => amount < start || amount > end);
      expect(sum(outside.map(([, p]) => p))).toBeLessThanOrEqual(wrapAroundBound);
      expect(wrapAroundBound).toBeLessThan(1e-10);
    })
  );
});

test("a rare large claim is not wrapped onto the small ones", () => {
  const risks = [
    {amount: 1, q: 0.1, count: 20},
    {amount: -20_000, q: 1e-9}
  ];
  expect(distance(outcomesOf(aggregateClaims(risks)), enumerate(risks, "collective"))).toBeLessThan(1e-12);
});

describe("Kornya's approximation", () => {
  const risk = fc.record({
    amount: fc.integer({min: -9, max: 9}),
    q: fc.oneof(hundredths(0, 0.1), hundredths(0.9, 1)),
    count: fc.integer({min: 1, max: 4})
  });

  test("stays within its bound at every order", () => {
    fc.assert(
      fc.property(fc.array(risk, {maxLength: 5}), fc.integer({min: 1, max: 8}), (risks, order) => {
        const claims = aggregateClaims(risks, {method: "individual", algorithm: "kornya", order});
        const error = distance(outcomesOf(claims), enumerate(risks, "individual"));
        expect(error).toBeLessThan(claims.approximation!.bound + 1e-13);
      })
    );
  });

  test("of order 1 is the collective model with q / (1 − q) for q", () => {
    const claims = aggregateClaims([{amount: 3, q: 0.2, count: 4}], {
      method: "individual",
      algorithm: "kornya",
      order: 1
    });
    expect(distance(outcomesOf(claims), enumerate([{amount: 3, q: 0.25, count: 4}], "collective"))).toBeLessThan(1e-9);
  });

  test("picks an order whose bound is below 1e-6, and refuses q = 1/2", () => {
    const options = {method: "individual", algorithm: "kornya"} as const;
    expect(aggregateClaims([{amount: 1, q: 0.1, count: 50}], options).approximation!.bound).toBeLessThan(1e-6);
    expect(() => aggregateClaims([{amount: 1, q: 0.5}], options)).toThrow(/does not converge/);
  });
});

describe("the grid", () => {
  test("rounds to the nearest multiple of a given span, halves away from zero", () => {
    const risks = [1499, -2500, 400].map((amount) => ({amount, q: 1}));
    const claims = aggregateClaims(risks, {method: "individual", span: 1000});
    expect(outcomesOf(claims)).toEqual(new Map([[-2000, 1]]));
    expect(claims.rounding).toMatchObject({rule: "nearest", meanShift: -1399, bound: 1399});
    expect(mean(aggregateClaims([{amount: 0.15, q: 1}], {method: "individual", span: 0.1}))).toBe(0.2);
  });

  test("is exact where one span divides every amount", () => {
    const spanOf = (...amounts: number[]) => aggregateClaims(amounts.map((amount) => ({amount, q: 0.1}))).span;
    expect([spanOf(150_000, -60_000), spanOf(0.3, 0.75), spanOf(Math.PI, -2 * Math.PI)]).toEqual([
      30_000,
      0.15,
      Math.PI
    ]);
  });

  test("reports what rounding does to the moments, and bounds what it does to a premium", () => {
    const risk = fc.record({amount: hundredths(-9, 9).map((x) => x * Math.SQRT2 + 0.01), q: hundredths(0, 1)});
    const span = fc.constantFrom(undefined, 0.1, 1, 5);
    fc.assert(
      fc.property(fc.array(risk, {maxLength: 3}), anyMethod, span, hundredths(-9, 9), (risks, method, span, d) => {
        const claims = aggregateClaims(risks, {method, span});
        const {exact, rounding} = claims;
        expect(mean(claims)).toBeCloseTo(exact.mean + rounding.meanShift, 9);
        expect(variance(claims)).toBeCloseTo(exact.variance + rounding.varianceShift, 7);
        const error = Math.abs(grossStopLoss(claims, d, 0.15) - premium(enumerate(risks, method), d, 0.15));
        expect(error).toBeLessThan(1.15 * rounding.bound + 1e-6);
      }),
      {numRuns: 40}
    );
  });

  test("splits amounts alike in every exact algorithm", () => {
    const risks = [Math.PI, -Math.E, 1e-7].map((amount, i) => ({amount, q: [0.1, 0.4, 0.7][i], count: 3}));
    for (const [method, algorithm] of exactAlgorithms.filter(([, algorithm]) => algorithm !== "panjer")) {
      const claims = aggregateClaims(risks, {method, algorithm});
      expect(claims.rounding.rule).toBe("split");
      expect(grossStopLoss(claims, 0.5, 0.15)).toBeCloseTo(premium(enumerate(risks, method), 0.5, 0.15), 6);
    }
  });

  test.each(["collective", "individual"] as const)(
    "adds no bias to 20,000 %s risks read from a generator",
    (method) => {
      const risks = tabulate(20_000, (i) => ({amount: 1000.3 + Math.sqrt(i) / 1000, q: 0.1, count: 5}));
      const claims = aggregateClaims(risks.values(), {method});
      const exact = portfolioMoments(risks, method);
      expect(mean(claims) / exact.mean).toBeCloseTo(1, 10);
      expect(variance(claims) / exact.variance).toBeCloseTo(1, 4);
    }
  );
});

describe("refuses", () => {
  const risks = [{amount: 100_000, q: 0.01, count: 100}];

  test.each([
    [[...risks, {amount: NaN, q: 0.1}], {}, /risks\[1\]\.amount/],
    [[{amount: 1, q: 1.5}], {}, /risks\[0\]\.q/],
    [[{amount: 1, q: 0.1, count: -1}], {}, /risks\[0\]\.count/],
    [[{amount: 1, q: 0.1, count: 2.5}], {method: "individual"}, /count must be a whole number/],
    [risks, {span: 0}, /span must be/],
    [risks, {span: 0.001}, /too fine.*4194304 points/],
    [risks, {span: 1e-320}, /too fine/],
    [risks, {algorithm: "de-pril"}, /algorithm must be one of fft, panjer/],
    [risks, {order: 3}, /order belongs/],
    [risks, {method: "individual", algorithm: "kornya", order: 0}, /order must be/],
    [[{amount: 1, q: 0.4, count: 500}], {method: "individual", algorithm: "kornya", order: 2}, /too low/],
    [[{amount: 1, q: 0.1, count: 1e6}], {method: "individual", algorithm: "convolution", span: 1}, /steps/],
    [[{amount: 1, q: 0.1, count: 1e9}], {algorithm: "panjer"}, /choose fft/],
    [[{amount: 1, q: 1, count: 1e12}], {}, /too many claims/]
  ] as const)("%j with %j", (risks, options, message) => {
    expect(() => aggregateClaims(risks, options)).toThrow(message);
    expect(() => aggregateClaims(risks, options)).toThrow(InputError);
  });
});

test("lists the algorithms of each model", () => {
  for (const method of ["collective", "individual"] as const)
    for (const algorithm of algorithms[method])
      expect(aggregateClaims([{amount: 1, q: 0.1}], {method, algorithm})).toMatchObject({method, algorithm});
});
