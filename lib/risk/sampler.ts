// Draws a year's total claims, at a cost that follows the number of claims and not the number of policies.
import {randomBinomial, randomPoisson} from "d3-random";
import type {Portfolio} from "./portfolio.js";

/** From this many expected claims, a risk's number of claims is drawn at once. */
const BUSY = 4;

export interface Sampler {
  draw(): number;
  /** About how many random draws a year takes. */
  readonly cost: number;
}

/**
 * The other risks are laid end to end on a line, each policy as long as its hazard, and claims are the points of a
 * Poisson process on it. In the individual model the hazard is −ln(1 − q), and the walk leaves a policy once it is hit.
 */
export function samplerOf({method, amounts, q, counts}: Portfolio, random: () => number): Sampler {
  const isIndividual = method === "individual";
  const hazardOf = (i: number): number => (isIndividual ? -Math.log1p(-q[i]) : q[i]);
  const [binomial, poisson] = [randomBinomial.source(random), randomPoisson.source(random)];
  const busy: {amount: number; claims: () => number}[] = [];
  const ends = new Float64Array(q.length);
  let length = 0;
  for (let i = 0; i < q.length; i++) {
    if (counts[i] * hazardOf(i) < BUSY) length += counts[i] * hazardOf(i);
    else busy.push({amount: amounts[i], claims: isIndividual ? binomial(counts[i], q[i]) : poisson(counts[i] * q[i])});
    ends[i] = length;
  }

  function draw(): number {
    let total = 0;
    for (const {amount, claims} of busy) total += amount * claims();
    let risk = 0;
    for (let at = -Math.log(1 - random()); at < length; at -= Math.log(1 - random())) {
      for (let last = ends.length - 1; risk < last;) {
        const middle = (risk + last) >> 1;
        if (ends[middle] > at) last = middle;
        else risk = middle + 1;
      }
      total += amounts[risk];
      if (isIndividual) at += (ends[risk] - at) % hazardOf(risk);
    }
    return total;
  }
  return {draw, cost: 1 + length + 10 * busy.length};
}
