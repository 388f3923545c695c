// The not-a-knot cubic spline: the first two pieces are one cubic, and so are the last two. A natural spline would
// force the curvature to zero at the ends, where mortality curves most. The slopes solve a tridiagonal system, in O(n).
import {InputError} from "./input-error.js";
import {tabulate} from "./sum.js";

type Row = [below: number, diagonal: number, above: number, right: number];

function solveTridiagonal(rows: Row[]): number[] {
  for (let k = 1; k < rows.length; k++) {
    const factor = rows[k][0] / rows[k - 1][1];
    rows[k][1] -= factor * rows[k - 1][2];
    rows[k][3] -= factor * rows[k - 1][3];
  }
  const solution = new Array<number>(rows.length + 1).fill(0);
  for (let k = rows.length - 1; k >= 0; k--) solution[k] = (rows[k][3] - rows[k][2] * solution[k + 1]) / rows[k][1];
  return solution;
}

/** The spline through (xs[k], ys[k]), for rising xs. */
export function notAKnotSpline(xs: readonly number[], ys: readonly number[]): (x: number) => number {
  if (xs.length < 4) throw new InputError(`a spline needs at least 4 points, not ${xs.length}`);
  const n = xs.length - 1;
  const h = tabulate(n, (k) => xs[k + 1] - xs[k]);
  const chord = tabulate(n, (k) => (ys[k + 1] - ys[k]) / h[k]);
  const atEnd = (outer: number, inner: number): number =>
    ((3 * h[outer] + 2 * h[inner]) * h[inner] * chord[outer] + h[outer] ** 2 * chord[inner]) / (h[outer] + h[inner]);
  const slope = solveTridiagonal([
    [0, h[1], h[0] + h[1], atEnd(0, 1)],
    ...tabulate(n - 1, (k): Row => [
      h[k + 1],
      2 * (h[k] + h[k + 1]),
      h[k],
      3 * (h[k + 1] * chord[k] + h[k] * chord[k + 1])
    ]),
    [h[n - 1] + h[n - 2], h[n - 2], 0, atEnd(n - 1, n - 2)]
  ]);
  return (x) => {
    let k = 0;
    while (k < n - 1 && x >= xs[k + 1]) k++;
    const u = (x - xs[k]) / h[k];
    const bend = (1 - u) * (slope[k] - chord[k]) - u * (slope[k + 1] - chord[k]);
    return ys[k] + h[k] * u * (chord[k] + (1 - u) * bend);
  };
}
