import {requireWhole} from "../numeric/input-error.js";
import {sumOver} from "../numeric/sum.js";
import {requireNumber} from "./portfolio.js";

/** `probabilities[i]` is the chance of the amount `start + i · span`. Plain data, which a worker can post. */
export interface Distribution {
  readonly start: number;
  readonly span: number;
  readonly probabilities: Float64Array;
}

/** The mean's distance from `start`, in spans. Moments about `start` do not cancel when it is far from zero. */
function meanIndex(probabilities: Float64Array): number {
  return sumOver(probabilities.length, (i) => i * probabilities[i]);
}

export function mean({start, span, probabilities}: Distribution): number {
  return start + span * meanIndex(probabilities);
}

export function variance({span, probabilities}: Distribution): number {
  const centre = meanIndex(probabilities);
  return sumOver(probabilities.length, (i) => ((i - centre) * span) ** 2 * probabilities[i]);
}

/** The share of a span within which an amount counts as a point of the grid. */
const ON_POINT = 1e-7;

/** P(X ≤ amount). */
export function cdf({start, span, probabilities}: Distribution, amount: number): number {
  if (Math.abs(amount) !== Infinity) requireNumber("amount", amount);
  const count = Math.floor((amount - start) / span + ON_POINT) + 1;
  if (count >= probabilities.length) return 1;
  const total = sumOver(count, (i) => probabilities[i]);
  return Math.min(1, total);
}

function quantileIndex(probabilities: Float64Array, level: number): number {
  let total = 0;
  let last = 0;
  for (let i = 0; i < probabilities.length; i++) {
    total += probabilities[i];
    if (probabilities[i] <= 0) continue;
    last = i;
    if (level < 1 && total >= level * (1 - 1e-13)) break;
  }
  return last;
}

/** The least amount x with P(X ≤ x) ≥ level. Levels 0 and 1 give the ends of what the grid holds. */
export function quantile({start, span, probabilities}: Distribution, level: number): number {
  requireNumber("level", level, 0, 1);
  return start + span * quantileIndex(probabilities, level);
}

export interface Bin {
  readonly from: number;
  readonly to: number;
  readonly probability: number;
}

export interface HistogramOptions {
  /** At most this many bins; 100 by default. */
  readonly bins?: number;
  /** The range to cover. By default it leaves out a probability of 1e-5 on each side. */
  readonly from?: number;
  readonly to?: number;
}

/** Bins for plotting. Each holds the same number of grid points, so that none is taller by an accident of the edges. */
export function histogram(distribution: Distribution, options: HistogramOptions = {}): Bin[] {
  const {start, span, probabilities} = distribution;
  const {bins = 100, from = quantile(distribution, 1e-5), to = quantile(distribution, 1 - 1e-5)} = options;
  requireWhole("bins", bins, 1, 100_000);
  requireNumber("from", from);
  requireNumber("to", to, from);
  const first = Math.round((from - start) / span);
  const points = Math.round((to - start) / span) - first + 1;
  const width = Math.ceil(points / bins);
  return Array.from({length: Math.ceil(points / width)}, (_, bin) => {
    const low = first + bin * width;
    const inside = probabilities.subarray(Math.max(0, low), Math.max(0, low + width));
    return {
      from: start + (low - 0.5) * span,
      to: start + (low + width - 0.5) * span,
      probability: sumOver(inside.length, (i) => inside[i])
    };
  });
}
