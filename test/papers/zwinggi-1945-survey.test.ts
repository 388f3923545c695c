import {expect, test} from "vitest";
import {firstDeathReserves} from "../../data/published/zwinggi-1945.js";
import {tableFromRates} from "../../lib/life/index.js";
import {paperBasis, quantities} from "../../lib/papers/zwinggi-1945/index.js";
import {errorsOnPaperCases, paperCases, worstErrors} from "../../lib/papers/zwinggi-1945/survey.js";

test("the errors that rank (12) are those between the paper's printed reserves, to its three-decimal noise", () => {
  const errors = errorsOnPaperCases(paperBasis(), "firstDeathReserve", quantities.firstDeathReserve.approximations[0]);
  firstDeathReserves.rows.forEach(({cells: [exact, byProduct]}, k) =>
    expect(Math.abs((errors[k] / 1000) * +exact - (+byProduct - +exact))).toBeLessThan(0.12)
  );
});

test("every quantity has cases, and a case that outruns the table has no error", () => {
  const basis = {table: tableFromRates(0, Array(56).fill(0.01)), interest: 0.03};
  for (const [id, {exact}] of Object.entries(quantities)) {
    const expected = paperCases(id).map(({secondAge, term}) => (secondAge + term <= 56 ? 0 : undefined));
    expect(expected).toContain(0);
    expect(errorsOnPaperCases(basis, id, {estimate: exact})).toEqual(expected);
  }
});

test("a formula that gives NaN at one duration has no worst error", () => {
  const estimate = ({duration, reserve}) => (duration === 3 ? NaN : 2 * reserve.joint);
  const policy = {age: 30, secondAge: 30, term: 10};
  expect(worstErrors(paperBasis(), policy, quantities.firstDeathReserve, [{estimate}])).toEqual([NaN]);
});
