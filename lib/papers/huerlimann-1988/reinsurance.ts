// Example 3 of Hürlimann 1988: a stop-loss reinsurer, who shares no surplus.
import {sum} from "../../numeric/sum.js";
import {grossStopLoss, mean, solveRetention, variance, type Distribution} from "../../risk/index.js";

export interface Reinsurance {
  /** T: the point of the grid nearest to the one asked for. */
  readonly priority: number;
  /** Of X = (S − T)₊. */
  readonly expected: number;
  readonly deviation: number;
  /** P: the gross stop-loss premium of the original claims at T. */
  readonly premium: number;
  /** The largest SB that solves (4.26) for X and P. Above 0, the reinsurer could afford a surplus. */
  readonly retention?: number;
  /** a by (4.28), unless X is certain. */
  readonly impliedSafety?: number;
}

export function reinsuranceOf(claims: Distribution, nearPriority: number, safety: number): Reinsurance {
  const {start, span, probabilities} = claims;
  const index = Math.max(0, Math.min(probabilities.length - 1, Math.round((nearPriority - start) / span)));
  const excess = {start: 0, span, probabilities: probabilities.slice(index)};
  excess.probabilities[0] = sum(probabilities.subarray(0, index + 1));
  const priority = start + index * span;
  const premium = grossStopLoss(claims, priority, safety);
  const [expected, deviation] = [mean(excess), Math.sqrt(variance(excess))];
  const solved = solveRetention(excess, premium, safety);
  return {
    priority,
    expected,
    deviation,
    premium,
    retention: solved.riskBearing ? solved.retention : undefined,
    impliedSafety: deviation > 0 ? (premium - expected) / deviation : undefined
  };
}
