// Faults that other actuarial libraries have had.
import fc from "fast-check";
import {expect, test} from "vitest";
import * as lib from "../../lib/life/index.js";
import {anyInterest, anyTable} from "../arbitraries.js";

const {annuityDue, builtInTable, insurance, life} = lib;

test.each(["sult", "gkm-80", "sm-1998-2003"])(
  "on %s, the last-survivor annuity at ages 100 and 102 is ä_x + ä_y − ä_xy",
  (id) => {
    const [x, y] = [100, 102].map((age) => life(builtInTable(id), age));
    for (const frequency of [1, 12, Infinity]) {
      const value = (status) => annuityDue(status, {interest: 0.05, frequency});
      expect(value(lib.lastSurvivor(x, y))).toBeCloseTo(value(x) + value(y) - value(lib.jointLife(x, y)), 13);
    }
  }
);

test("a table whose last rate is below 1 keeps it, and is closed by one more age with q = 1", () => {
  const table = lib.tableFromRates(60, [0.1, 0.2]);
  expect(table).toMatchObject({qx: [0.1, 0.2, 1], lastAge: 62, closedByRule: true});
  expect(annuityDue(life(table, 60), {interest: 0})).toBeCloseTo(1 + 0.9 + 0.72, 14);
  expect(lib.tableFromRates(60, [0.1, 1])).toMatchObject({lastAge: 61, closedByRule: false});
});

test("whole-life insurance is 1 at zero interest, on every table and at every age", () => {
  const check = (table) => {
    for (let age = table.firstAge; age <= table.lastAge; age++)
      expect(insurance(life(table, age), {interest: 0})).toBeCloseTo(1, 13);
  };
  lib.tableIds.map(builtInTable).forEach(check);
  fc.assert(fc.property(anyTable, check), {numRuns: 20});
});

test("a monthly annuity is never negative, and is at least its first instalment, up to the last age", () => {
  fc.assert(
    fc.property(anyTable, anyInterest, fc.nat(5), (table, interest, fromEnd) => {
      const insured = life(table, table.lastAge - fromEnd);
      for (const term of [1, undefined])
        expect(annuityDue(insured, {interest, term, frequency: 12})).toBeGreaterThanOrEqual(1 / 12);
    })
  );
});

test("an age outside the table is an error that names it and the range", () => {
  expect(() => life(builtInTable("sult"), 19)).toThrow("age 19 is outside SULT, which covers ages 20 to 130");
  expect(() => life(builtInTable("sult"), 131)).toThrow("age 131 is outside");
  expect(() => life(builtInTable("sult"), 40.5)).toThrow("whole number, not 40.5");
  expect(() => life(builtInTable("mw-1"), 80).after(6)).toThrow("is 86, outside M & W I");
});

test("a mortality multiplier reaches every result", () => {
  const base = builtInTable("gkm-80");
  const byHand = lib.tableFromRates(
    15,
    base.qx.map((q) => Math.min(1, 1.5 * q))
  );
  const terms = {interest: 0.03, term: 20};
  const results = (table) => {
    const [x, y] = [life(table, 40), life(table, 45)];
    const values = [
      annuityDue,
      lib.continuousAnnuity,
      insurance,
      lib.continuousInsurance,
      lib.pureEndowment,
      lib.netPremium
    ];
    return [
      ...[x, lib.jointLife(x, y), lib.lastSurvivor(x, y)].flatMap((status) => [
        ...values.map((value) => value(status, terms)),
        annuityDue(status, {...terms, frequency: 12}),
        lib.netReserve(status, terms, 10)
      ]),
      lib.commutationColumns(table, 0.03)[25].N
    ];
  };
  const adjusted = results(lib.adjustTable(base, {multiplier: 1.5}));
  expect(adjusted).toEqual(results(byHand));
  results(base).forEach((value, k) => expect(adjusted[k]).not.toBe(value));
});
