// Both models have a generating function exp(Σ w_j (z^j − 1)). In the collective model w_j is the expected number of
// claims of j spans. In the individual model the w_j come from ln(1 + r g) = r g − (r g)²/2 + …, with r = q / (1 − q)
// and g the generating function of a claim: De Pril keeps every term, and Kornya the first few.
import type {Lattice} from "./lattice.js";

/** Terms this much smaller than the first are lost in its rounding. */
const LOG_NEGLIGIBLE = Math.log(1e-17);

/** How many terms of a risk's series count, up to `order` and to amounts of `reach` spans. */
export function termCount(cell: number, q: number, order: number, reach: number): number {
  const visible = q < 0.5 ? Math.ceil(LOG_NEGLIGIBLE / Math.log(q / (1 - q))) : Infinity;
  return Math.min(visible, order, Math.floor(reach / Math.abs(cell)));
}

/** Calls `add(j, w)` for the expected numbers of claims of j spans. */
export function addClaimRates({cells, spills, q, counts}: Lattice, add: (cell: number, weight: number) => void): void {
  for (let i = 0; i < cells.length; i++) {
    add(cells[i], counts[i] * q[i] * (1 - spills[i]));
    if (spills[i] > 0) add(cells[i] + Math.sign(cells[i]), counts[i] * q[i] * spills[i]);
  }
}

/** Calls `add(j, w)` for each part of each w_j of the lattice's own model. */
export function addWeights(
  lattice: Lattice,
  add: (cell: number, weight: number) => void,
  order: number = Infinity,
  reach: number = Infinity
): void {
  if (lattice.method === "collective") return addClaimRates(lattice, add);
  const {cells, spills, q, counts} = lattice;
  // binomial[m] is the chance that m of k claims spill over.
  const binomial = [1];
  for (let i = 0; i < cells.length; i++) {
    const [cell, spill, odds] = [cells[i], spills[i], q[i] / (1 - q[i])];
    const step = Math.sign(cell);
    const terms = termCount(cell, q[i], order, reach);
    let power = -counts[i];
    binomial[0] = 1;
    for (let k = 1; k <= terms; k++) {
      power *= -odds;
      if (spill === 0) {
        add(k * cell, power / k);
        continue;
      }
      binomial[k] = 0;
      for (let m = k; m >= 0; m--) {
        binomial[m] = binomial[m] * (1 - spill) + (m > 0 ? binomial[m - 1] * spill : 0);
        add(k * cell + m * step, (power / k) * binomial[m]);
      }
    }
  }
}

/** A bound on Σ |Kornya's probability − the exact one|: e^δ − 1, where δ is twice the size of the terms left out. */
export function kornyaBound({q, counts}: Lattice, order: number): number {
  let omitted = 0;
  for (let i = 0; i < q.length; i++) {
    const odds = q[i] / (1 - q[i]);
    omitted += (counts[i] * odds ** (order + 1)) / ((order + 1) * (1 - odds));
  }
  return Math.expm1(2 * omitted);
}
