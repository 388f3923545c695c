// The excess (X − d)₊ over a retention d. Its mean π and variance V obey π′ = −(1 − F) and V′ = −2 π F, so one pass
// down from the top tabulates both by adding positive terms, and any real d then costs a few operations.
import type {Distribution} from "./distribution.js";
import {requireNumber} from "./portfolio.js";

export interface Excess {
  readonly mean: number;
  readonly deviation: number;
}

/** At each point of the grid, in spans: P(X ≤ x), P(X > x), and the excess's mean and variance. */
type Tails = Record<"below" | "above" | "means" | "variances", Float64Array>;

const tabulated = new WeakMap<Float64Array, Tails>();

function tailsOf(probabilities: Float64Array): Tails {
  const known = tabulated.get(probabilities);
  if (known) return known;
  const [below, above, means, variances] = [0, 1, 2, 3].map(() => new Float64Array(probabilities.length));
  below[0] = probabilities[0];
  for (let i = 1; i < probabilities.length; i++) below[i] = below[i - 1] + probabilities[i];
  for (let i = probabilities.length - 2; i >= 0; i--) {
    above[i] = above[i + 1] + probabilities[i + 1];
    means[i] = means[i + 1] + above[i];
    variances[i] = variances[i + 1] + below[i] * (means[i] + means[i + 1]);
  }
  const tails = {below, above, means, variances};
  tabulated.set(probabilities, tails);
  return tails;
}

/** The mean and standard deviation of (X − retention)₊. */
export function excessOver({start, span, probabilities}: Distribution, retention: number): Excess {
  const {below, above, means, variances} = tailsOf(probabilities);
  // Kornya's approximation can make a far tail's variance negative.
  const deviation = (variance: number): number => span * Math.sqrt(Math.max(0, variance));
  if (retention <= start) return {mean: span * means[0] + (start - retention), deviation: deviation(variances[0])};
  const position = (retention - start) / span;
  if (position >= probabilities.length - 1) return {mean: 0, deviation: 0};
  const i = Math.floor(position);
  const gap = i + 1 - position;
  const mean = means[i + 1] + gap * above[i];
  return {mean: span * mean, deviation: deviation(variances[i + 1] + gap * below[i] * (mean + means[i + 1]))};
}

/** E (X − retention)₊. */
export function netStopLoss(claims: Distribution, retention: number): number {
  return grossStopLoss(claims, retention, 0);
}

/** BSL: the net premium plus `safety` standard deviations of the excess. Hürlimann 1988, (4.10). */
export function grossStopLoss(claims: Distribution, retention: number, safety: number): number {
  requireNumber("retention", retention);
  requireNumber("safety", safety, 0);
  const {mean, deviation} = excessOver(claims, retention);
  return mean + safety * deviation;
}
