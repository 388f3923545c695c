import fc from "fast-check";
import {expect, test} from "vitest";
import {annuityDue, builtInTable, InputError, lastSurvivor, life, runScenario} from "../../lib/index.js";
import {formatLink, parseLink} from "../../lib/scenario/link.js";

const base = {version: 1, model: "present-values", table: "sult", interest: 0.05, age: 65};

test("present values are for life without a term, and take a second life", () => {
  expect(runScenario(base)).toEqual({
    annuityDue: expect.closeTo(13.5498, 4),
    insurance: expect.closeTo(0.35477, 5),
    pureEndowment: 0
  });
  const couple = lastSurvivor(life(builtInTable("sult"), 65), life(builtInTable("gkf-80"), 60));
  expect(
    runScenario({...base, secondAge: 60, secondTable: "gkf-80", status: "last", term: 10, frequency: 12}).annuityDue
  ).toBe(annuityDue(couple, {interest: 0.05, term: 10, frequency: 12}));
});

test("a table may be rates, Makeham's constants, or an adjusted one", () => {
  const annuity = (table, changes = {}) => runScenario({...base, table, ...changes}).annuityDue;
  expect(annuity({firstAge: 65, qx: [0.5, 1]})).toBeCloseTo(1 + 0.5 / 1.05, 14);
  expect(annuity({makeham: {a: 0.00022, b: 2.7e-6, c: 1.124}})).toBe(annuity("sult"));
  expect(annuity({base: "sult", ageShift: 5}, {age: 60})).toBe(annuity("sult"));
});

test("joint lives give the paper's figures under the documented names", () => {
  const near = (printed) => expect.closeTo(printed / 1000, 3.7);
  const scenario = {
    version: 1,
    model: "joint-lives",
    table: "sm-1921-30",
    interest: 0.0275,
    age: 30,
    secondAge: 38,
    term: 35,
    duration: 15
  };
  expect(runScenario(scenario)).toEqual({
    firstDeathReserve: {exact: near(354.38), eq3: near(354.13), eq12: near(353.72)},
    secondDeathReserve: {exact: near(320.15), eq19: near(316.25), eq21: near(316.95), pooled: expect.any(Number)},
    secondDeathPremium: {exact: near(18.39), eq25: near(18.45), eq26: near(18.33)}
  });
});

test.each([
  [{version: 2}, "version must be 1, not 2"],
  [{version: undefined}, "version is missing"],
  [{model: "lapses"}, 'not "lapses"'],
  [{age: undefined}, "age is missing"],
  [{age: "65"}, 'age must be a whole number from 0 to 200, not "65"'],
  [{age: 10}, "age 10 is outside SULT"],
  [{interest: 5}, "interest must be a number from -0.5 to 1 (a fraction: 0.03 is 3 %), not 5"],
  [{trem: 10}, "trem is not a field of this model"],
  [{secondAge: 60}, "secondAge needs a status"],
  [{status: "last"}, "status needs a secondAge"],
  [{table: "SULT"}, "table must be"],
  [{table: {firstAge: 60, qx: [0.1, 2]}}, "table.qx[1] must be a number from 0 to 1"],
  [{table: {file: "a.csv"}}, "table names a file"]
])("%j is refused with the field's name", (changes, message) => {
  expect(() => runScenario({...base, ...changes})).toThrow(message);
});

test("whatever a field holds, the answer is a result or a message", () => {
  fc.assert(
    fc.property(fc.constantFrom(...Object.keys(base), "term", "view", "status"), fc.jsonValue(), (field, value) => {
      try {
        expect(runScenario({...base, [field]: value}).annuityDue).toBeGreaterThanOrEqual(0);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    }),
    {numRuns: 500}
  );
});

test("a link gives back its anchor and scenario, and survives being an address", () => {
  fc.assert(
    fc.property(fc.constantFrom(undefined, "eq-4-10"), fc.jsonValue({stringUnit: "grapheme"}), (anchor, value) => {
      const scenario = JSON.parse(JSON.stringify({value}));
      expect(parseLink(new URL(`https://example.org/page${formatLink({anchor, scenario})}`).hash)).toEqual({
        anchor,
        scenario
      });
    })
  );
});

test("a link that is cut short or has one character changed is refused, never misread", () => {
  const link = formatLink({scenario: base});
  for (let k = "#s=".length; k < link.length; k++) {
    expect(() => parseLink(link.slice(0, k))).toThrow("the link is damaged");
    expect(() => parseLink(link.slice(0, k) + (link[k] === "1" ? "2" : "1") + link.slice(k + 1))).toThrow(
      "the link is damaged"
    );
  }
});
