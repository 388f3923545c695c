import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {annuityDue, builtInTable, endowment, life, netReserve, tableFromRates} from "../../lib/life/index.js";
import {derivative} from "../../lib/numeric/calculus.js";
import {rungeKuttaStep} from "../../lib/numeric/ode.js";
import {sum} from "../../lib/numeric/sum.js";
import * as zwinggi from "../../lib/papers/zwinggi-1943/index.js";
import {
  breakEvenInterest,
  premiumChange,
  testConclusions,
  withSurrenderInterest
} from "../../lib/papers/zwinggi-1943/survey.js";

const {annual, continuous} = zwinggi;

const between = (min, max) => fc.integer({min: 0, max: 10_000}).map((k) => min + ((max - min) * k) / 10_000);
const list = (length, min, max) => fc.array(between(min, max), {minLength: length, maxLength: length});
const tariff = (term) => ({
  term: fc.constant(term),
  interest: fc.oneof(fc.constant(0), between(-0.02, 0.1)),
  alpha: between(0, 0.08),
  beta: between(0, 0.2),
  gamma: between(0, 0.01),
  dividends: list(term, 0, 0.6),
  dividendAmounts: list(term, 0, 0.003)
});
const terms = fc.integer({min: 1, max: 20});
const table = (term) => list(term, 0, 0.2).map((rates) => tableFromRates(40, rates));

const assumptions = terms.chain((term) =>
  fc.record({
    ...tariff(term),
    age: fc.constant(40),
    table: table(term),
    lapseRates: list(term, 0, 0.4),
    surrender: fc.record({table: table(term), interest: between(-0.02, 0.1)})
  })
);
const policies = assumptions.map(zwinggi.lapsePolicy);

/** One to five decrements, each with an ε of either sign. */
const generalContracts = terms.chain((term) =>
  fc
    .tuple(
      fc.record(tariff(term)),
      fc.array(fc.tuple(list(term, 0, 0.06), list(term, 0, 2), between(-2, 2)), {minLength: 1, maxLength: 5})
    )
    .map(([fields, ways]) => ({
      contract: {
        ...fields,
        maturity: 1,
        decrements: ways.map(([rates, sums]) => ({rates, benefit: (year) => sums[year]}))
      },
      epsilons: ways.map(([, , epsilon]) => epsilon)
    }))
);

const sm = builtInTable("sm-1921-30");
const example = {
  table: sm,
  interest: 0.0275,
  age: 30,
  term: 25,
  alpha: 0.04,
  beta: 0.03,
  gamma: 0.002,
  lapseRates: zwinggi.lapseCurve("A", 40),
  dividends: zwinggi.dividendScale("I", 40),
  surrender: {table: sm, interest: 0.035}
};

/** Follows 1 policy's cash flows forward, and returns what is left after the last payment. */
function fundLeft(policy, premium) {
  let [fund, inForce] = [-policy.alpha, 1];
  for (let year = 0; year < policy.term; year++) {
    const cash = premium * (1 - policy.dividends[year]) - policy.dividendAmounts[year];
    const [deaths, lapses] = [inForce * policy.deathRates[year], inForce * policy.lapseRates[year]];
    fund = (fund + inForce * (cash * (1 - policy.beta) - policy.gamma)) * (1 + policy.interest);
    fund -= deaths + lapses * policy.surrender.values[year + 1];
    inForce -= deaths + lapses;
  }
  return fund - inForce;
}

describe("Cantelli's equivalence", () => {
  test.each([
    ["(6), in the annual form", annual, 10],
    ["(3), in the continuous form", continuous, 7]
  ])("%s: scaled risks and scaled rates give one premium and one reserve curve", (_, form, digits) => {
    fc.assert(
      fc.property(generalContracts, ({contract, epsilons}) => {
        const scaledRates = zwinggi.withScaledRates(contract, epsilons);
        const [left, right] = [form.solve(zwinggi.withScaledRisks(contract, epsilons)), form.solve(scaledRates)];
        expect(left.premium / form.premium(scaledRates)).toBeCloseTo(1, digits - 1);
        for (let t = 0; t <= contract.term; t++) expect(left.reserve(t)).toBeCloseTo(right.reserve(t), digits - 2);
      })
    );
  });

  test("an ε changes the premium, and a missing ε is refused", () => {
    const contract = zwinggi.endowmentContract(zwinggi.lapsePolicy(example));
    const doubled = annual.solve(zwinggi.withScaledRisks(contract, [1, 0]));
    expect(doubled.premium).toBeGreaterThan(annual.premium(contract) + 0.001);
    expect(() => zwinggi.withScaledRates(contract, [1])).toThrow("one number for each of the 2 decrements");
    expect(() => annual.premium(zwinggi.withScaledRisks(contract, [1, 0]))).toThrow("need the method solve");
  });
});

describe("the decomposition", () => {
  test("(14) is the premium that leaves nothing over when deaths and lapses are paid year by year", () => {
    fc.assert(
      fc.property(policies, (policy) => {
        const {withoutLapse, correction, exact} = zwinggi.decompose(policy);
        expect(fundLeft(policy, withoutLapse.premium - correction)).toBeCloseTo(0, 11);
        expect(withoutLapse.premium - correction).toBeCloseTo(exact, 12);
        expect(sum(zwinggi.lapseYears(policy).map(({saving}) => saving))).toBeCloseTo(correction, 12);
      })
    );
  });

  test("(7) to (10): Thiele's equation, solved numerically, agrees with quadrature", () => {
    fc.assert(
      fc.property(policies, (policy) => {
        const parts = zwinggi.decompose(policy, continuous);
        expect(zwinggi.premiumRefundingReserve(parts, continuous)).toBeCloseTo(parts.withoutLapse.premium, 7);
        expect(parts.withoutLapse.premium - parts.correction).toBeCloseTo(parts.exact, 7);
      })
    );
  });

  test("the continuous premium has the closed form of a constant force", () => {
    const [force, delta] = [-Math.log(0.98), Math.log(1.0275)];
    const flat = {...example, table: tableFromRates(30, Array(25).fill(0.02)), dividends: Array(25).fill(0)};
    const annuity = -Math.expm1(-25 * (force + delta)) / (force + delta);
    const {contract, withoutLapse} = zwinggi.decompose(zwinggi.lapsePolicy(flat), continuous);
    expect(withoutLapse.premium).toBeCloseTo((1.04 / annuity - delta + 0.002) / 0.97, 10);
    const slope = zwinggi.reserveSlope(
      {...contract, decrements: contract.decrements.slice(0, 1)},
      withoutLapse.premium,
      7
    );
    expect(derivative(withoutLapse.reserve, 7.3)).toBeCloseTo(slope(7.3, withoutLapse.reserve(7.3)), 8);
  });

  test("zero lapses change nothing, in either form", () => {
    fc.assert(
      fc.property(policies, fc.constantFrom(annual, continuous), (policy, form) => {
        const parts = zwinggi.decompose({...policy, lapseRates: policy.lapseRates.map(() => 0)}, form);
        expect([parts.correction, parts.approximateCorrection]).toEqual([0, 0]);
        expect(parts.exact).toBeCloseTo(parts.withoutLapse.premium, form === annual ? 12 : 7);
      })
    );
  });

  test("without dividends, the premium without lapses is the textbook's gross premium", () => {
    fc.assert(
      fc.property(assumptions, (given) => {
        const policy = zwinggi.lapsePolicy({
          ...given,
          dividends: Array(given.term).fill(0),
          dividendAmounts: undefined
        });
        const status = life(given.table, given.age);
        const gross =
          ((endowment(status, given) + given.alpha) / annuityDue(status, given) + given.gamma) / (1 - given.beta);
        expect(zwinggi.lapsePremiums(policy).withoutLapse).toBeCloseTo(gross, 12);
      })
    );
  });

  test("the annual form tends to the continuous one, its error falling with the step", () => {
    fc.assert(
      fc.property(policies, (policy) => {
        const limit = zwinggi.decompose(policy, continuous);
        for (const steps of [4, 32, 256]) {
          const {exact, withoutLapse, correction} = zwinggi.decompose(policy, zwinggi.inSteps(steps));
          const gaps = [
            exact - limit.exact,
            withoutLapse.premium - limit.withoutLapse.premium,
            correction - limit.correction
          ];
          expect(Math.max(...gaps.map(Math.abs))).toBeLessThan((0.6 * limit.withoutLapse.premium) / steps);
        }
      }),
      {numRuns: 20}
    );
  });

  test("the five parts add up to the premium in every year", () => {
    fc.assert(
      fc.property(policies, (policy) => {
        const {exact, correction} = zwinggi.decompose(policy);
        for (const {savings, risk, dividend, expenses, lapseGain} of zwinggi.premiumParts(policy))
          expect(savings + risk + dividend + expenses - lapseGain).toBeCloseTo(exact, 12);
        expect(zwinggi.levelledLapseGains(policy).onLifeTable).toBeCloseTo(correction, 12);
      })
    );
  });

  test("dividends frozen as amounts leave the premium without lapses as it was", () => {
    fc.assert(
      fc.property(policies, (policy) => {
        const frozen = zwinggi.decompose(zwinggi.withDividendsAsAmounts(policy));
        expect(frozen.withoutLapse.premium).toBeCloseTo(zwinggi.decompose(policy).withoutLapse.premium, 12);
      })
    );
  });
});

describe("the neglected terms", () => {
  test("(15) and (16): the life table adds exactly the premium for V″", () => {
    fc.assert(
      fc.property(policies, fc.constantFrom(annual, continuous), (policy, form) => {
        const parts = zwinggi.decompose(policy, form);
        const {premium, neglected} = zwinggi.gainCover(parts, form);
        expect(premium).toBeCloseTo(parts.approximateCorrection, 7);
        expect(parts.correction + neglected).toBeCloseTo(parts.approximateCorrection, 7);
      })
    );
  });

  test("(18) and (19) hold whatever share of the deaths the lapses take with them", () => {
    fc.assert(
      fc.property(policies, between(0, 1), (policy, exposureLost) => {
        const jacob = zwinggi.jacobTerms(zwinggi.decompose(policy), exposureLost);
        expect(jacob.gains + jacob.firstReserve).toBeCloseTo(jacob.exact, 12);
        expect(jacob.gains + jacob.secondReserve).toBeCloseTo(jacob.onLifeTable, 12);
      })
    );
  });
});

test("the three special cases equal the difference of two premiums", () => {
  fc.assert(
    fc.property(policies, between(0, 1), between(0, 0.1), (policy, share, rate) => {
      expect(zwinggi.sharingDividendReserve(policy, 1).saving).toBeCloseTo(0, 12);
      for (const {saving, formula} of [
        zwinggi.sharingDividendReserve(policy, share),
        zwinggi.payingZillmerReserve(policy, rate)
      ])
        expect(formula).toBeCloseTo(saving, 12);
    })
  );
});

describe("the surrender value", () => {
  test.each([
    [1, 1],
    [10, 1],
    [11, 2],
    [25, 3],
    [30, 3]
  ])("a term of %i years first pays at anniversary %i, and pays the sum insured at the last", (term, first) => {
    const {values} = zwinggi.lapsePolicy({...example, term}).surrender;
    expect(values.findIndex((value) => value > 0)).toBe(first);
    expect(values[term]).toBe(1);
  });

  test("the deduction is 40 ‰ of the sum at risk, or a third of a small reserve", () => {
    const {values} = zwinggi.lapsePolicy(example).surrender;
    const reserve = (t) => netReserve(life(sm, 30), {interest: 0.035, term: 25}, t);
    expect(values[3]).toBeCloseTo((2 / 3) * reserve(3), 12);
    expect(values[10]).toBeCloseTo(1.04 * reserve(10) - 0.04, 12);
  });

  test("a negative net reserve gives no surrender value", () => {
    const falling = tableFromRates(30, [0.5, 0.5, 0.5, ...Array(22).fill(0)]);
    expect(zwinggi.lapsePolicy({...example, surrender: {table: falling, interest: 0.03}}).surrender.values[3]).toBe(0);
  });
});

describe("beyond the paper", () => {
  test("lapses raise the premium below the break-even surrender interest, and lower it above", () => {
    const rate = breakEvenInterest(example)!;
    expect(premiumChange(withSurrenderInterest(example, rate - 0.001))).toBeGreaterThan(0);
    expect(premiumChange(withSurrenderInterest(example, rate + 0.001))).toBeLessThan(0);
    expect(breakEvenInterest({...example, lapseRates: Array(25).fill(0)})).toBeUndefined();
  });

  test("on the grid, level dividends save under 1 %, and a crisis is dearer only at a negative margin", () => {
    const {level, rising} = testConclusions(example, 0.0075)!;
    expect(level[0]).toBeGreaterThan(-0.01);
    expect(rising[0]).toBeLessThan(-0.03);
    for (const margin of [0, 0.0075, 0.015])
      expect(testConclusions(example, margin)).toMatchObject({cases: 96, raisedInCrisis: 0, dearerInCrisis: 0});
    expect(testConclusions(example, -0.01)).toMatchObject({raisedInCrisis: 1, dearerInCrisis: 1});
  });
});

test("halving a Runge–Kutta step divides its error by about 32", () => {
  const error = (step) =>
    rungeKuttaStep((t, y) => y * Math.cos(t), 1, Math.exp(Math.sin(1)), step) - Math.exp(Math.sin(1 + step));
  expect(Math.log2(error(-0.04) / error(-0.02))).toBeCloseTo(5, 0);
});
