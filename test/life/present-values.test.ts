import fc from "fast-check";
import {describe, expect, test} from "vitest";
import * as lib from "../../lib/life/index.js";
import {referenceValues} from "../../lib/life/reference.js";
import {anyAge, anyInterest, anyTable, anyTerm} from "../arbitraries.js";

const {annuityDue, insurance, jointLife, lastSurvivor, life} = lib;
const sult = lib.builtInTable("sult");

const anyStatus = fc
  .tuple(
    anyTable,
    anyAge,
    anyTable,
    anyAge,
    fc.constantFrom((first) => first, jointLife, lastSurvivor)
  )
  .map(([table, age, secondTable, secondAge, combine]) => combine(life(table, age), life(secondTable, secondAge)));

describe("the Standard Ultimate Life Table at 5 %", () => {
  const terms = {interest: 0.05};
  const at65 = life(sult, 65);

  test("gives the published single-life values", () => {
    expect(annuityDue(at65, terms).toFixed(4)).toBe("13.5498");
    expect(insurance(at65, terms).toFixed(5)).toBe("0.35477");
    expect(lib.pureEndowment(at65, {...terms, term: 10}).toFixed(5)).toBe("0.55305");
  });

  test("gives the published joint-life annuity", () => {
    expect(annuityDue(jointLife(at65, at65), terms).toFixed(4)).toBe("11.6831");
  });
});

describe.each([0, 1e-9, -0.005, 0.0275, 0.1])("at interest %s", (interest) => {
  test("doubles agree with the 40-digit reference to 1e-12", () => {
    const options = fc.record({
      status: fc.constantFrom(undefined, "joint", "last"),
      term: fc.option(anyTerm, {nil: undefined}),
      frequency: fc.constantFrom(1, 1, 4, 12)
    });
    fc.assert(
      fc.property(anyTable, anyAge, anyAge, options, (table, age, secondAge, {status, term, frequency}) => {
        const ages = status ? [age, secondAge] : [age];
        const terms = {interest, term, frequency};
        const exact = referenceValues({lives: ages.map((x) => lib.ratesFrom(table, x)), status, ...terms});
        const insured = ages.map((x) => life(table, x)).reduce(status === "last" ? lastSurvivor : jointLife);
        for (const name of ["annuityDue", "insurance", "pureEndowment"])
          // The reference's own rounding is below 1e-37.
          expect(exact[name].minus(lib[name](insured, terms)).abs().toNumber()).toBeLessThanOrEqual(
            1e-12 * exact[name].toNumber() + 1e-37
          );
      }),
      {numRuns: 30}
    );
  });
});

test("1 = d·ä + A for every status, yearly and continuously", () => {
  fc.assert(
    fc.property(anyStatus, anyInterest, anyTerm, (status, interest, term) => {
      const terms = {interest, term};
      expect(lib.discountRate(interest) * annuityDue(status, terms) + lib.endowment(status, terms)).toBeCloseTo(1, 12);
      const continuous = lib.continuousInsurance(status, terms) + lib.pureEndowment(status, terms);
      expect(lib.forceOfInterest(interest) * lib.continuousAnnuity(status, terms) + continuous).toBeCloseTo(1, 12);
    })
  );
});

test("with deaths spread evenly, Ā = (i/δ)·A and ä⁽ᵐ⁾ = α(m)·ä − β(m)", () => {
  const [insured, interest] = [life(sult, 50), 0.05];
  const [d, im, dm] = [lib.discountRate(interest), lib.nominalRate(interest, 12), lib.discountRate(interest, 12)];
  expect(lib.continuousInsurance(insured, {interest})).toBeCloseTo(
    (interest / Math.log(1.05)) * insurance(insured, {interest}),
    14
  );
  const byFormula = (interest * d * annuityDue(insured, {interest}) - (interest - im)) / (im * dm);
  expect(annuityDue(insured, {interest, frequency: 12})).toBeCloseTo(byFormula, 11);
});

test("the m-thly annuity tends to the continuous one", () => {
  const terms = {interest: 0.03, term: 20};
  const couple = lastSurvivor(life(sult, 80), life(sult, 85));
  const limit = annuityDue(couple, {...terms, frequency: Infinity});
  expect(limit).toBe(lib.continuousAnnuity(couple, terms));
  expect(annuityDue(couple, {...terms, frequency: 5000}) - limit).toBeCloseTo(
    (1 - lib.pureEndowment(couple, terms)) / 10_000,
    8
  );
});

test("a certain status gives the annuity certain and pays at the end of its term", () => {
  fc.assert(
    fc.property(anyInterest, anyTerm, fc.constantFrom(1, 12, Infinity), (interest, term, frequency) => {
      expect(annuityDue(lib.certain(term), {interest, frequency})).toBeCloseTo(
        lib.annuityCertain(interest, term, frequency),
        11
      );
      expect(insurance(lib.certain(term), {interest})).toBeCloseTo((1 + interest) ** -term, 12);
    })
  );
  expect(() => annuityDue(lib.certain(), {interest: 0.03})).toThrow("needs a term");
});

test("the backward pass gives the annuity of what is in force at each duration", () => {
  fc.assert(
    fc.property(anyStatus, anyInterest, anyTerm, (status, interest, term) => {
      lib.remainingAnnuities(status, {interest, term}).forEach((annuity, t) => {
        expect(annuity).toBeCloseTo(annuityDue(lib.inForce(status, t), {interest, term: term - t}), 11);
      });
    })
  );
});

test("commutation columns give the direct sums", () => {
  fc.assert(
    fc.property(anyTable, anyInterest, anyAge, anyTerm, (table, interest, age, term) => {
      const columns = lib.commutationColumns(table, interest);
      const [from, to] = [columns[age - 20], columns[age + term - 20]];
      expect((from.N - to.N) / from.D).toBeCloseTo(annuityDue(life(table, age), {interest, term}), 10);
      expect((from.M - to.M) / from.D).toBeCloseTo(insurance(life(table, age), {interest, term}), 10);
    })
  );
});

test("prospective reserves start at zero, end at the survival benefit, and obey the yearly recursion", () => {
  const contracts = fc.constantFrom([lib.endowment, 1, 1], [insurance, 1, 0], [lib.pureEndowment, 0, 1]);
  fc.assert(
    fc.property(
      anyTable,
      anyInterest,
      anyAge,
      anyTerm,
      contracts,
      (table, interest, age, term, [benefit, onDeath, atEnd]) => {
        const [insured, terms] = [life(table, age), {interest, term}];
        const reserve = (t) => lib.netReserve(insured, terms, t, benefit);
        const premium = lib.netPremium(insured, terms, benefit);
        expect([reserve(0), reserve(term)]).toEqual([expect.closeTo(0, 14), atEnd]);
        for (let t = 0; t < term; t++) {
          const q = lib.deathRate(table, age + t);
          expect((reserve(t) + premium) * (1 + interest)).toBeCloseTo(q * onDeath + (1 - q) * reserve(t + 1), 12);
        }
      }
    )
  );
});

test("impossible terms are refused by name", () => {
  const insured = life(sult, 40);
  expect(() => annuityDue(insured, {interest: -1})).toThrow("interest must be");
  expect(() => annuityDue(insured, {interest: NaN})).toThrow("interest must be");
  expect(() => annuityDue(insured, {interest: 0, term: 2.5})).toThrow("term must be a whole number");
  expect(() => annuityDue(insured, {interest: 0, frequency: 0})).toThrow("frequency must be");
  expect(() => lib.netReserve(insured, {interest: 0, term: 5}, 6)).toThrow(
    "duration must be a whole number from 0 to 5"
  );
});
