import {expect, test} from "vitest";
import {tableDefinitions} from "../../lib/life/built-in.js";
import * as lib from "../../lib/life/index.js";

const {builtInTable, deathRate, life} = lib;

test("the Swiss group laws give the published rates at 65, and end at 117", () => {
  expect(deathRate(builtInTable("gkm-80"), 65).toFixed(6)).toBe("0.026242");
  expect(deathRate(builtInTable("grm-80"), 65).toFixed(6)).toBe("0.016266");
  expect(deathRate(builtInTable("grm-80"), 102).toFixed(6)).toBe("0.387366");
  expect(builtInTable("gkm-80")).toMatchObject({firstAge: 15, lastAge: 117, kind: "law"});
});

test("a woman of GKF 80 has the rates of a man seven years younger", () => {
  expect(lib.ratesFrom(builtInTable("gkf-80"), 47)).toEqual(lib.ratesFrom(builtInTable("gkm-80"), 40));
});

test.each(lib.tableIds.filter((id) => "survivors" in tableDefinitions[id].rule))(
  "%s passes through its survivors",
  (id) => {
    const {firstAge, survivors} = tableDefinitions[id].rule;
    const table = builtInTable(id);
    survivors.forEach((count, k) => expect(100_000 * life(table, firstAge).survival(5 * k)).toBeCloseTo(count, 7));
    expect(table.lastAge).toBe(firstAge + 5 * (survivors.length - 1));
    expect(Math.min(...table.qx)).toBeGreaterThan(0);
  }
);

test("interpolation comes within 2.5 % of the official rates at 30", () => {
  expect(Math.abs(deathRate(builtInTable("sm-1939-44"), 30) / 0.00299 - 1)).toBeLessThan(0.025);
  expect(Math.abs(deathRate(builtInTable("sm-1929-32"), 30) / 0.0042 - 1)).toBeLessThan(0.025);
});

test("an abridged table with infant mortality has no negative rate", () => {
  const table = lib.tableFromAbridged([0, 1, 5, 10, 15, 20], [100_000, 90_000, 89_500, 89_300, 89_000, 88_000]);
  expect(Math.min(...table.qx)).toBeGreaterThanOrEqual(0);
  expect(life(table, 0).survival(10)).toBeCloseTo(0.893, 13);
});

test("survivors give rates, and those alive at the last age die within the year", () => {
  expect(lib.tableFromSurvivors(50, [100, 80, 20, 0, 0]).qx).toEqual([0.2, 0.75, 1]);
  expect(lib.tableFromSurvivors(50, [100, 80]).qx).toEqual([0.2, 1]);
});

test("a life uses its select rates from its entry age, and keeps them as it ages", () => {
  const table = lib.tableFromRates(42, [0.3, 0.4, 1], {
    select: {firstAge: 40, rates: [[0.01, 0.02], [], [0.05, 0.06]]}
  });
  expect(lib.ratesFrom(table, 40)).toEqual([0.01, 0.02, 0.3, 0.4, 1]);
  expect(lib.ratesFrom(table, 42)).toEqual([0.05, 0.06, 1]);
  expect(lib.ratesFrom(table, 43)).toEqual([0.4, 1]);
  expect(life(table, 40).after(1).failure(0)).toBe(0.02);
  expect(() => life(table, 41)).toThrow("age 41 is outside");
  expect(lib.ratesFrom(lib.adjustTable(table, {multiplier: 2, ageShift: 1}), 39)).toEqual([0.02, 0.04, 0.6, 0.8, 1]);
});

test("an adjustment holds rates between 0 and 1, drops ages below zero, and says what it did", () => {
  const table = lib.tableFromRates(0, [0.1, 0.2, 0.9, 1], {name: "T"});
  expect(lib.adjustTable(table, {addition: -0.2}).qx).toEqual([0, 0, 0.7, 1]);
  expect(lib.adjustTable(table, {multiplier: 2, ageShift: 1})).toMatchObject({
    name: "T [q × 2, age + 1]",
    firstAge: 0,
    qx: [0.4, 1, 1]
  });
});

test("bad tables are refused with the age at fault", () => {
  expect(() => lib.tableFromRates(30, [0.1, 1.2])).toThrow("rate at age 31 is 1.2");
  expect(() => lib.tableFromRates(30, [])).toThrow("no rates");
  expect(() => lib.tableFromSurvivors(30, [100, 101])).toThrow("survivors rise at age 31");
  expect(() => builtInTable("constructor")).toThrow('no built-in table "constructor"');
});
