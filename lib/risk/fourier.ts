// Aggregate claims from their characteristic function. A transform of length n gives the probabilities modulo n, so
// negative amounts need no special care, and a window of at most n points is read off wherever it lies.
import {inverseRealTransform, transformSize} from "../numeric/fft.js";
import {InputError} from "../numeric/input-error.js";
import {selectRisks, type Lattice, type Masses} from "./lattice.js";
import {byNarrowBand} from "./narrow-band.js";
import {addClaimRates, addWeights} from "./series.js";
import {exponent, exponentiate, LOG_NEGLIGIBLE} from "./spectrum.js";
import {pointsOf, type Window} from "./window.js";

/** Above this q the individual model's series is slow, and the risk's factor is multiplied in as it stands. */
const SERIES_LIMIT = 0.2;
/** So is a risk with more expected claims than this, since the series' rounding error grows with them. */
const MANY_CLAIMS = 1e5;
const MAX_FACTORS = 6e7;

/** Adds Σ count · ln(1 + q (g − 1)) to the exponent, at the frequencies where the result can matter. */
function addLikelyRisks(spectrum: Float64Array, likely: Lattice): void {
  const size = spectrum.length - 2;
  const {cells, spills, q, counts} = likely;
  // |1 + q (g − 1)| ≤ exp(q (1 − q) (Re g − 1)), so one more transform finds those frequencies.
  const ceiling = exponent(size, (add) => addClaimRates({...likely, q: q.map((rate) => rate * (1 - rate))}, add));
  const live: number[] = [];
  for (let k = 0; k <= size / 2; k++) {
    if (spectrum[2 * k] + ceiling[2 * k] > LOG_NEGLIGIBLE) live.push(k);
    else spectrum[2 * k] = -Infinity;
  }
  if (live.length * cells.length > MAX_FACTORS)
    throw new InputError(
      `risks holds ${cells.length} with likely claims, too many for the individual model on this grid; give a larger span`
    );
  const halfAngle = (cell: number): number => (Math.PI * (cell - size * Math.round(cell / size))) / size;
  for (const k of live) {
    for (let i = 0; i < cells.length; i++) {
      const near = halfAngle(cells[i] * k);
      let re = -2 * Math.sin(near) ** 2;
      let im = -Math.sin(2 * near);
      if (spills[i] > 0) {
        const far = halfAngle((cells[i] + Math.sign(cells[i])) * k);
        re += spills[i] * (-2 * Math.sin(far) ** 2 - re);
        im += spills[i] * (-Math.sin(2 * far) - im);
      }
      re *= q[i];
      im *= q[i];
      const change = re * (2 + re) + im * im;
      const logModulus = change > -0.5 ? Math.log1p(change) / 2 : Math.log(Math.hypot(1 + re, im));
      spectrum[2 * k] += counts[i] * logModulus;
      spectrum[2 * k + 1] += counts[i] * Math.atan2(im, 1 + re);
    }
  }
}

function logCharacteristic(lattice: Lattice, size: number): Float64Array {
  const isLikely = (i: number): boolean =>
    lattice.q[i] > SERIES_LIMIT || lattice.q[i] * lattice.counts[i] > MANY_CLAIMS;
  if (lattice.method === "collective" || !lattice.q.some((_, i) => isLikely(i)))
    return exponent(size, (add) => addWeights(lattice, add));
  const unlikely = selectRisks(lattice, (i) => !isLikely(i));
  const spectrum = exponent(size, (add) => addWeights(unlikely, add));
  addLikelyRisks(spectrum, selectRisks(lattice, isLikely));
  return spectrum;
}

/** Rounding leaves noise of either sign where the probability is nil. The most negative value shows its size. */
function removeNoise(probabilities: Float64Array): void {
  const points = probabilities.length;
  let lowest = 0;
  for (let i = 0; i < points; i++) if (probabilities[i] < lowest) lowest = probabilities[i];
  const noise = -lowest;
  if (noise > 0) for (let i = 0; i < points; i++) if (probabilities[i] <= noise) probabilities[i] = 0;
}

export function byFourier(lattice: Lattice, range: Window): Masses {
  const {first, last, tailBound} = range;
  const size = transformSize(pointsOf(range));
  const wrapped =
    byNarrowBand(lattice, range) ?? inverseRealTransform(exponentiate(logCharacteristic(lattice, size), first, size));
  const probabilities = wrapped.subarray(0, last - first + 1);
  removeNoise(probabilities);
  return {first, probabilities, tailBound};
}
