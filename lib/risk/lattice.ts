// Puts the amounts on multiples of a span, and measures what that changes.
import {InputError} from "../numeric/input-error.js";
import {Total} from "../numeric/sum.js";
import {claimVariance, type Method, type Portfolio} from "./portfolio.js";

/** What the grid does to aggregate claims. */
export interface Rounding {
  /**
   * `none`: every amount is on the grid. `nearest`: halves go away from zero. `split`: a claim goes to one of its two
   * neighbours, with the chances that keep its mean.
   */
  readonly rule: "none" | "nearest" | "split";
  readonly meanShift: number;
  readonly varianceShift: number;
  /** The root mean square of the change in a year's total. No stop-loss premium moves by more than (1 + a) times it. */
  readonly bound: number;
}

/** Aggregate claims as `certain` plus the risks' claims, in whole spans. In the individual model no q is above 1/2. */
export interface Lattice {
  readonly method: Method;
  readonly span: number;
  readonly certain: number;
  /** The amounts in spans, never zero. */
  readonly cells: Float64Array;
  /** The chance that a claim is one span further from zero than its cell. */
  readonly spills: Float64Array;
  readonly q: Float64Array;
  readonly counts: Float64Array;
  readonly rounding: Rounding;
}

/** The relative error within which an amount such as 0.3 counts as a multiple of 0.1. */
export const ON_GRID = 4 * Number.EPSILON;

export function requireSpan(span: number): void {
  if (!(Number.isFinite(span) && span > 0)) throw new InputError(`span must be a number above 0, not ${span}`);
}

export function nearestCell(amount: number, span: number): number {
  return Math.sign(amount) * Math.round((Math.abs(amount) / span) * (1 + ON_GRID));
}

/** `exact` is for a span that divides every amount which is not certain. */
export function toLattice(portfolio: Portfolio, span: number, rule: "exact" | "nearest" | "split"): Lattice {
  const {method, amounts} = portfolio;
  const cells = new Float64Array(amounts.length);
  const spills = new Float64Array(amounts.length);
  const rates = new Float64Array(amounts.length);
  const counts = new Float64Array(amounts.length);
  const certain = new Total();
  let meanShift = 0;
  let varianceShift = 0;
  let errorVariance = 0;
  let kept = 0;
  for (let i = 0; i < amounts.length; i++) {
    const count = portfolio.counts[i];
    let q = portfolio.q[i];
    let amount = amounts[i];
    if (rule === "nearest") {
      const rounded = nearestCell(amount, span) * span;
      if (Math.abs(rounded - amount) > ON_GRID * Math.abs(amount)) {
        meanShift += count * q * (rounded - amount);
        varianceShift += count * (claimVariance(method, q, rounded, 0) - claimVariance(method, q, amount, 0));
        errorVariance += count * claimVariance(method, q, rounded - amount, 0);
        amount = rounded;
      }
    }
    // A likely claim is a certain one, less an unlikely refund. So the series in q / (1 − q) never grows.
    if (method === "individual" && q > 0.5) {
      certain.add(count * amount);
      amount = -amount;
      q = 1 - q;
    }
    const steps = Math.abs(amount) / span;
    let cell = rule === "split" ? Math.floor(steps) : Math.round(steps);
    let spill = rule === "split" ? steps - cell : 0;
    const added = spill === 0 ? 0 : count * q * spill * (1 - spill) * span * span;
    varianceShift += added;
    errorVariance += added;
    if (cell === 0) {
      q *= spill;
      cell = 1;
      spill = 0;
    }
    if (q === 0) continue;
    cells[kept] = amount < 0 ? -cell : cell;
    spills[kept] = spill;
    rates[kept] = q;
    counts[kept++] = count;
  }
  const bound = Math.sqrt(errorVariance + meanShift ** 2);
  return {
    method,
    span,
    certain: certain.value,
    cells: cells.subarray(0, kept),
    spills: spills.subarray(0, kept),
    q: rates.subarray(0, kept),
    counts: counts.subarray(0, kept),
    rounding: {rule: bound === 0 || rule === "exact" ? "none" : rule, meanShift, varianceShift, bound}
  };
}

/** The risks at the indices that `keep` accepts. */
export function selectRisks(lattice: Lattice, keep: (index: number) => boolean): Lattice {
  const {cells, spills, q, counts} = lattice;
  const indices = new Int32Array(cells.length);
  let kept = 0;
  for (let i = 0; i < cells.length; i++) if (keep(i)) indices[kept++] = i;
  const pick = (column: Float64Array): Float64Array => {
    const picked = new Float64Array(kept);
    for (let i = 0; i < kept; i++) picked[i] = column[indices[i]];
    return picked;
  };
  return {...lattice, cells: pick(cells), spills: pick(spills), q: pick(q), counts: pick(counts)};
}

/** Probabilities of the whole numbers from `first` on. */
export interface Masses {
  readonly first: number;
  readonly probabilities: Float64Array;
  /** A bound on the probability that lies outside them. */
  readonly tailBound: number;
}
