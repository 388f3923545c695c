// Where aggregate claims lie, by Chernoff's bound: P(X ≥ x) ≤ exp(K(t) − t x) for every t > 0, with
// K(t) = Σ λ (e^{t · amount} − 1). That K is the collective model's, and is above the individual model's.
import type {Lattice} from "./lattice.js";

/** What each side of the window may leave out. Far below 1e-10, since a variance weighs the far tail heavily. */
const TAIL = 1e-15;
const BINS_PER_E = 8;
const BINS_PER_SIGN = 20 * BINS_PER_E;

/**
 * Expected numbers of claims by amount, in geometric bins. A bin's claims are moved to its two ends with their mean
 * kept, which can only raise K, and makes K cheap however many amounts there are.
 */
export class ClaimRates {
  private readonly rate = new Float64Array(2 * BINS_PER_SIGN);
  private readonly cost = new Float64Array(2 * BINS_PER_SIGN);
  private readonly least = new Float64Array(2 * BINS_PER_SIGN).fill(Infinity);
  private readonly most = new Float64Array(2 * BINS_PER_SIGN).fill(-Infinity);

  constructor(private readonly largest: number) {}

  add(amount: number, rate: number): void {
    const scaled = amount / this.largest;
    const depth = Math.min(BINS_PER_SIGN - 1, -BINS_PER_E * Math.log(Math.abs(scaled))) | 0;
    const bin = amount < 0 ? BINS_PER_SIGN + depth : depth;
    this.rate[bin] += rate;
    this.cost[bin] += rate * scaled;
    if (scaled < this.least[bin]) this.least[bin] = scaled;
    if (scaled > this.most[bin]) this.most[bin] = scaled;
  }

  /** An amount that the total passes, upwards (1) or downwards (−1), with a probability of at most TAIL. */
  reach(direction: 1 | -1): number {
    const amounts: number[] = [];
    const rates: number[] = [];
    this.rate.forEach((rate, bin) => {
      if (rate === 0) return;
      const [least, most] = [this.least[bin], this.most[bin]];
      const share = most > least ? Math.min(1, Math.max(0, (this.cost[bin] / rate - least) / (most - least))) : 0;
      amounts.push(direction * least, direction * most);
      rates.push(rate * (1 - share), rate * share);
    });
    return direction * this.largest * chernoffReach(amounts, rates);
  }
}

/** The least (K(t) − ln TAIL) / t. Every t gives a true bound, so a rough search costs only a little width. */
function chernoffReach(amounts: number[], rates: number[]): number {
  const budget = -Math.log(TAIL);
  let best = amounts.some((amount) => amount > 0) ? Infinity : 0;
  let [low, high] = [-25, 25];
  for (let halvings = 0; halvings < 13; halvings++) {
    const middle = (low + high) / 2;
    const t = Math.exp(middle);
    let cumulant = 0;
    let slope = 0;
    for (let i = 0; i < amounts.length; i++) {
      const growth = Math.expm1(t * amounts[i]);
      cumulant += rates[i] * growth;
      slope += rates[i] * amounts[i] * (growth + 1);
    }
    if ((cumulant + budget) / t < best) best = (cumulant + budget) / t;
    if (t * slope - cumulant < budget) low = middle;
    else high = middle;
  }
  return best;
}

/** Whole numbers of spans. */
export interface Window {
  readonly first: number;
  readonly last: number;
  /** A bound on the probability of a total outside `first` … `last`. */
  readonly tailBound: number;
  /** The size of the largest single claim. */
  readonly largest: number;
}

/** The least and the greatest total that can occur. */
export function supportOf({method, cells, spills, counts}: Lattice): [number, number] {
  let least = 0;
  let most = 0;
  for (let i = 0; i < cells.length; i++) {
    const reach = method === "collective" ? Infinity : counts[i] * (Math.abs(cells[i]) + Math.ceil(spills[i]));
    if (cells[i] < 0) least -= reach;
    else most += reach;
  }
  return [least, most];
}

export function windowOf(lattice: Lattice): Window {
  const {cells, spills, q, counts} = lattice;
  let largest = 0;
  for (let i = 0; i < cells.length; i++) largest = Math.max(largest, Math.abs(cells[i]) + Math.ceil(spills[i]));
  if (largest === 0) return {first: 0, last: 0, tailBound: 0, largest};
  const rates = new ClaimRates(largest);
  for (let i = 0; i < cells.length; i++) {
    rates.add(cells[i], counts[i] * q[i] * (1 - spills[i]));
    if (spills[i] > 0) rates.add(cells[i] + Math.sign(cells[i]), counts[i] * q[i] * spills[i]);
  }
  const [least, most] = supportOf(lattice);
  const first = Math.max(least, Math.floor(rates.reach(-1)));
  const last = Math.min(most, Math.ceil(rates.reach(1)));
  return {first, last, tailBound: (first > least ? TAIL : 0) + (last < most ? TAIL : 0), largest};
}

/** How many points a grid needs, to hold the window and every single claim. */
export function pointsOf({first, last, largest}: Window): number {
  return Math.max(last - first, largest) + 1;
}
