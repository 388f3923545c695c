// Risks are read once, into columns: 24 bytes a risk, and the caller need not keep its objects.
import {InputError} from "../numeric/input-error.js";
import {Total} from "../numeric/sum.js";

export interface Risk {
  /** What a claim costs. Negative where a death releases a reserve, as under an annuity. */
  readonly amount: number;
  /** The probability of a claim within the year. */
  readonly q: number;
  /** How many such policies there are; 1 by default. Whole in the individual model. */
  readonly count?: number;
}

/** Collective: a risk has a Poisson number of claims with mean count · q. Individual: a policy has at most one. */
export type Method = "collective" | "individual";

export const METHODS = ["collective", "individual"] as const;
export const MAX_RISKS = 10_000_000;
export const MAX_AMOUNT = 1e15;
export const MIN_AMOUNT = 1e-100;
export const MAX_COUNT = 1e12;

/** The risks that can cost something: no amount, q or count is zero. */
export interface Portfolio {
  readonly method: Method;
  readonly amounts: Float64Array;
  readonly q: Float64Array;
  readonly counts: Float64Array;
}

export function requireNumber(name: string, value: number, min: number = -Infinity, max: number = Infinity): void {
  if (Number.isFinite(value) && value >= min && value <= max) return;
  const range = max < Infinity ? ` from ${min} to ${max}` : min > -Infinity ? ` of at least ${min}` : "";
  throw new InputError(`${name} must be a finite number${range}, not ${value}`);
}

function refuseRisk(index: number, amount: number, q: number, count: number): never {
  requireNumber(`risks[${index}].amount`, amount, -MAX_AMOUNT, MAX_AMOUNT);
  requireNumber(`risks[${index}].q`, q, 0, 1);
  requireNumber(`risks[${index}].count`, count, 0, MAX_COUNT);
  if (amount !== 0 && Math.abs(amount) < MIN_AMOUNT)
    throw new InputError(`risks[${index}].amount must be 0 or at least ${MIN_AMOUNT} in size, not ${amount}`);
  throw new InputError(`risks[${index}].count must be a whole number in the individual model, not ${count}`);
}

function doubled(column: Float64Array): Float64Array<ArrayBuffer> {
  const longer = new Float64Array(2 * column.length);
  longer.set(column);
  return longer;
}

export function readPortfolio(risks: Iterable<Risk>, method: Method = "collective"): Portfolio {
  if (!METHODS.includes(method)) throw new InputError(`method must be one of ${METHODS.join(", ")}, not ${method}`);
  const capacity = Array.isArray(risks) ? Math.min(risks.length, MAX_RISKS) + 1 : 1024;
  let amounts = new Float64Array(capacity);
  let rates = new Float64Array(capacity);
  let counts = new Float64Array(capacity);
  let read = 0;
  let kept = 0;
  for (const {amount, q, count = 1} of risks) {
    const size = Math.abs(amount);
    const valid =
      Number.isFinite(amount) &&
      Number.isFinite(q) &&
      (method === "individual" ? Number.isInteger(count) : Number.isFinite(count)) &&
      (size === 0 || (size >= MIN_AMOUNT && size <= MAX_AMOUNT)) &&
      q >= 0 &&
      q <= 1 &&
      count >= 0 &&
      count <= MAX_COUNT;
    if (!valid) refuseRisk(read, amount, q, count);
    if (++read > MAX_RISKS) throw new InputError(`risks must have at most ${MAX_RISKS} entries`);
    if (amount === 0 || q * count === 0) continue;
    if (kept === amounts.length) [amounts, rates, counts] = [amounts, rates, counts].map(doubled);
    amounts[kept] = amount;
    rates[kept] = q;
    counts[kept++] = count;
  }
  return {method, amounts: amounts.subarray(0, kept), q: rates.subarray(0, kept), counts: counts.subarray(0, kept)};
}

/** The variance of one policy's claim, from the first two moments of its amount. */
export function claimVariance(method: Method, q: number, mean: number, variance: number): number {
  return q * (variance + (method === "individual" ? 1 - q : 1) * mean * mean);
}

export interface Moments {
  /** λ, the expected number of claims whose amount is not zero. */
  readonly expectedClaims: number;
  readonly mean: number;
  readonly variance: number;
}

export function momentsOf({method, amounts, q, counts}: Portfolio): Moments {
  const [claims, mean, variance] = [new Total(), new Total(), new Total()];
  for (let i = 0; i < q.length; i++) {
    claims.add(counts[i] * q[i]);
    mean.add(counts[i] * q[i] * amounts[i]);
    variance.add(counts[i] * claimVariance(method, q[i], amounts[i], 0));
  }
  return {expectedClaims: claims.value, mean: mean.value, variance: variance.value};
}

/** The closed forms of the mean and variance of aggregate claims, with no grid and no rounding. */
export function portfolioMoments(risks: Iterable<Risk>, method: Method = "collective"): Moments {
  return momentsOf(readPortfolio(risks, method));
}
