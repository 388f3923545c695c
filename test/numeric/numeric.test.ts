import fc from "fast-check";
import {expect, test} from "vitest";
import {derivative, integrate} from "../../lib/numeric/calculus.js";
import {leastSquares} from "../../lib/numeric/least-squares.js";
import {findRoot} from "../../lib/numeric/root.js";
import {roundHalfUp, roundsTo} from "../../lib/numeric/rounding.js";
import {notAKnotSpline} from "../../lib/numeric/spline.js";
import {sum} from "../../lib/numeric/sum.js";

test("a compensated sum keeps what plain addition drops", () => {
  const terms = [1, 1e100, 1, -1e100];
  expect(terms.reduce((a, b) => a + b)).toBe(0);
  expect(sum(terms)).toBe(2);
});

test("quadrature is exact to rounding, across a jump at a whole number too", () => {
  expect(integrate(Math.exp, 0.25, 3.5)).toBeCloseTo(Math.exp(3.5) - Math.exp(0.25), 12);
  expect(integrate(Math.floor, 0.5, 2.5)).toBeCloseTo(2, 14);
  expect(integrate(Math.exp, 2, 2)).toBe(0);
});

test("the derivative has ten digits", () => {
  expect(derivative(Math.sin, 1)).toBeCloseTo(Math.cos(1), 10);
});

test("a root is found to the last digit, and its absence is reported", () => {
  expect(findRoot((x) => x * x - 2, 0, 2)).toBeCloseTo(Math.SQRT2, 15);
  expect(findRoot((x) => x - 2, 0, 2)).toBe(2);
  expect(findRoot((x) => x * x + 1, -1, 1)).toBeUndefined();
});

test("a not-a-knot spline reproduces any cubic, on uneven knots too", () => {
  const coefficients = fc.array(fc.integer({min: -9, max: 9}), {minLength: 4, maxLength: 4});
  fc.assert(
    fc.property(coefficients, fc.uniqueArray(fc.integer({min: 0, max: 20}), {minLength: 4}), ([a, b, c, d], knots) => {
      const cubic = (x) => a + b * x + c * x ** 2 + d * x ** 3;
      const xs = knots.toSorted((x, y) => x - y);
      const spline = notAKnotSpline(xs, xs.map(cubic));
      for (let x = xs[0]; x <= xs.at(-1); x += 0.7) expect(spline(x)).toBeCloseTo(cubic(x), 6);
    })
  );
});

test("least squares recovers the parameters of an exact model", () => {
  const [a, b] = leastSquares(([a, b]) => [0, 1, 2, 3].map((x) => a * Math.exp(b * x) - 2 * Math.exp(0.3 * x)), [1, 0]);
  expect([a, b]).toEqual([expect.closeTo(2, 7), expect.closeTo(0.3, 7)]);
});

test("halves round up in decimal, where toFixed rounds the binary value down", () => {
  expect((1.005).toFixed(2)).toBe("1.00");
  expect(roundHalfUp(1.005, 2)).toBe(1.01);
  expect(roundHalfUp(-2.5, 0)).toBe(-3);
  expect([roundsTo(102.695, "102.70"), roundsTo(102.694, "102.70"), roundsTo(-0.3, "-0")]).toEqual([true, false, true]);
  expect([roundsTo(120_523, "121000", -3), roundsTo(125_758, "125000", -3)]).toEqual([true, false]);
});
