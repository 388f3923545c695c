// With many claims the characteristic function is negligible at all but a few low frequencies. A short transform
// proves which, and those are summed directly: several times faster than two long transforms, and the sums of
// z^j − 1 do not cancel, so they keep their digits however large λ is.
import {inverseOfBand, transformSize} from "../numeric/fft.js";
import type {Lattice} from "./lattice.js";
import {addClaimRates} from "./series.js";
import {exponent, exponentiate, LOG_NEGLIGIBLE} from "./spectrum.js";
import {pointsOf, type Window} from "./window.js";

/** The distinct amounts, and the expected number of claims of each. */
interface Buckets {
  readonly cells: Float64Array;
  readonly rates: Float64Array;
}

function bucketsOf(lattice: Lattice, largest: number): Buckets {
  const rates = new Float64Array(2 * largest + 1);
  addClaimRates(lattice, (cell, rate) => (rates[cell + largest] += rate));
  const cells = new Float64Array(rates.length);
  let count = 0;
  for (let i = 0; i < rates.length; i++) {
    if (rates[i] === 0) continue;
    cells[count] = i - largest;
    rates[count++] = rates[i];
  }
  return {cells: cells.subarray(0, count), rates: rates.subarray(0, count)};
}

/**
 * The share of a full turn beyond which every frequency is negligible. Between two nodes Δ apart, the exponent's real
 * part passes the larger of its two values by at most Δ² / 8 times its greatest curvature, Σ w j².
 */
function bandEdge({cells, rates}: Buckets, nodes: number): number {
  let curvature = 0;
  const coarse = exponent(nodes, (add) => {
    for (let i = 0; i < cells.length; i++) {
      add(cells[i], rates[i]);
      curvature += rates[i] * cells[i] * cells[i];
    }
  });
  const slack = (curvature * ((2 * Math.PI) / nodes) ** 2) / 8;
  let node = nodes / 2;
  while (coarse[2 * node] + slack <= LOG_NEGLIGIBLE) node--;
  return (node + 1) / nodes;
}

/** Σ w_j (z^j − 1) at the first frequencies. Each z^j − 1 comes from the last by (1 + d)(1 + step) − 1. */
function lowExponent({cells, rates}: Buckets, frequencies: number, size: number): Float64Array {
  const spectrum = new Float64Array(2 * frequencies);
  for (let i = 0; i < cells.length; i += 2) {
    // Two amounts at a time, since each recurrence waits for its own last step.
    const j = Math.min(i + 1, cells.length - 1);
    const [rateA, rateB] = [rates[i], j > i ? rates[j] : 0];
    const [halfA, halfB] = [(Math.PI * cells[i]) / size, (Math.PI * cells[j]) / size];
    const [stepReA, stepImA] = [-2 * Math.sin(halfA) ** 2, -Math.sin(2 * halfA)];
    const [stepReB, stepImB] = [-2 * Math.sin(halfB) ** 2, -Math.sin(2 * halfB)];
    const [cosA, cosB] = [1 + stepReA, 1 + stepReB];
    let [reA, imA, reB, imB] = [stepReA, stepImA, stepReB, stepImB];
    for (let at = 2; at < spectrum.length; at += 2) {
      spectrum[at] += rateA * reA + rateB * reB;
      spectrum[at + 1] += rateA * imA + rateB * imB;
      const nextA = reA * cosA - imA * stepImA + stepReA;
      imA = imA * cosA + reA * stepImA + stepImA;
      reA = nextA;
      const nextB = reB * cosB - imB * stepImB + stepReB;
      imB = imB * cosB + reB * stepImB + stepImB;
      reB = nextB;
    }
  }
  return spectrum;
}

/** The collective model's probabilities from the window's first point on, or undefined if the band is not narrow. */
export function byNarrowBand(lattice: Lattice, range: Window): Float64Array | undefined {
  const points = pointsOf(range);
  const nodes = transformSize(Math.max(4 * range.largest, points / 32));
  if (lattice.method !== "collective" || nodes > points / 2) return undefined;
  const buckets = bucketsOf(lattice, range.largest);
  const edge = bandEdge(buckets, nodes);
  if (edge > 1 / 64 || edge * buckets.cells.length > 16) return undefined;
  // The size is the next multiple of the short transform's length, which in turn must hold the band at that size.
  let length = transformSize(2 * edge * points);
  const sizeFor = (): number => length * Math.ceil(points / length);
  while (2 * Math.ceil(edge * sizeFor()) > length) length *= 2;
  const size = sizeFor();
  return inverseOfBand(exponentiate(lowExponent(buckets, Math.ceil(edge * size), size), range.first, size), size);
}
