// The individual model by its definition: add one policy at a time. Nothing is cut off and nothing is subtracted, so
// even the smallest probabilities keep their digits. It costs policies × points.
import {sum} from "../numeric/sum.js";
import type {Lattice, Masses} from "./lattice.js";
import {supportOf} from "./window.js";

/** Arithmetic on numbers near underflow is many times slower. */
const FLUSH = 1e-290;

export function convolutionCost(lattice: Lattice): {work: number; points: number} {
  const [least, most] = supportOf(lattice);
  return {work: 3 * sum(lattice.counts) * (most - least + 1), points: most - least + 1};
}

export function byConvolution(lattice: Lattice): Masses {
  const {cells, spills, q, counts} = lattice;
  const [least, most] = supportOf(lattice);
  const f = new Float64Array(most - least + 1);
  let [low, high] = [-least, -least];
  f[low] = 1;
  cells.forEach((cell, i) => {
    const step = Math.sign(cell);
    const far = spills[i] > 0 ? cell + step : cell;
    const [none, near, spilt] = [1 - q[i], q[i] * (1 - spills[i]), q[i] * spills[i]];
    for (let policy = 0; policy < counts[i]; policy++) {
      // Against the direction of the claim, so that no value is moved twice.
      for (let s = step > 0 ? high : low; s >= low && s <= high; s -= step) {
        const p = f[s] < FLUSH ? 0 : f[s];
        f[s] = p * none;
        f[s + cell] += p * near;
        f[s + far] += p * spilt;
      }
      if (step > 0) high += far;
      else low += far;
    }
  });
  return {first: least, probabilities: f, tailBound: 0};
}
