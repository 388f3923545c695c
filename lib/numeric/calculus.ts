// Eight-point Gauss–Legendre quadrature is exact for polynomials up to degree 15. Within one year, a survival curve
// times a discount factor is so near to one that the error is below a double's last digit.
import {sumOver} from "./sum.js";

const NODES = [0.1834346424956498, 0.525532409916329, 0.7966664774136267, 0.9602898564975363];
const WEIGHTS = [0.362683783378362, 0.31370664587788727, 0.22238103445337448, 0.10122853629037626];

/** ∫ f from `from` to `to`, for an f that is smooth between whole numbers and may jump at them. */
export function integrate(f: (t: number) => number, from: number, to: number): number {
  const first = Math.floor(from);
  return sumOver(Math.ceil(to) - first, (piece) => {
    const left = Math.max(from, first + piece);
    const half = (Math.min(to, first + piece + 1) - left) / 2;
    let mean = 0;
    for (let k = 0; k < NODES.length; k++)
      mean += WEIGHTS[k] * (f(left + half * (1 - NODES[k])) + f(left + half * (1 + NODES[k])));
    return half * mean;
  });
}

/** f′(at) by the five-point rule, good to about ten digits where f is smooth within 0.002 of `at`. */
export function derivative(f: (t: number) => number, at: number): number {
  const step = 1e-3;
  return (8 * (f(at + step) - f(at - step)) - (f(at + 2 * step) - f(at - 2 * step))) / (12 * step);
}
