// Fourier transforms of real sequences, each by one complex transform of half the length.
import FFT from "fft.js";

/** Longer plans are built afresh, so that one large grid does not hold its memory for ever. */
const LONGEST_CACHED = 2 ** 20;

interface Plan {
  readonly fft: FFT;
  /** cos(2πk / size) for k = 0 … size / 4. Read backwards, it is the sine. */
  readonly cosines: Float64Array;
  readonly scratch: Float64Array;
}

const plans = new Map<number, Plan>();

function planFor(size: number): Plan {
  const cached = plans.get(size);
  if (cached) return cached;
  const cosines = new Float64Array(size / 4 + 1);
  for (let k = 0; k < size / 4; k++) cosines[k] = Math.cos((2 * Math.PI * k) / size);
  const plan = {fft: new FFT(size / 2), cosines, scratch: new Float64Array(size)};
  if (size <= LONGEST_CACHED) plans.set(size, plan);
  return plan;
}

/** The least length that the transforms accept and that holds `points` values: a power of two, from 8. */
export function transformSize(points: number): number {
  let size = 8;
  while (size < points) size *= 2;
  return size;
}

/** Σ values[j] e^{−2πi jk / n} for k = 0 … n / 2, as real and imaginary parts in turn. */
export function realTransform(values: Float64Array): Float64Array {
  const size = values.length;
  const {fft, cosines} = planFor(size);
  const z = new Float64Array(size + 2);
  fft.transform(z, values);
  z[size] = z[0];
  z[size + 1] = z[1];
  for (let k = 0, quarter = size / 4; k <= quarter; k++) {
    const a = 2 * k;
    const b = size - a;
    const evenRe = (z[a] + z[b]) / 2;
    const evenIm = (z[a + 1] - z[b + 1]) / 2;
    const oddRe = (z[a + 1] + z[b + 1]) / 2;
    const oddIm = (z[b] - z[a]) / 2;
    const re = oddRe * cosines[k] + oddIm * cosines[quarter - k];
    const im = oddIm * cosines[k] - oddRe * cosines[quarter - k];
    z[a] = evenRe + re;
    z[a + 1] = evenIm + im;
    z[b] = evenRe - re;
    z[b + 1] = im - evenIm;
  }
  return z;
}

/** The n values whose `realTransform` is `spectrum`. */
export function inverseRealTransform(spectrum: Float64Array): Float64Array {
  const size = spectrum.length - 2;
  const {fft, cosines, scratch} = planFor(size);
  // The inverse transform is the forward one of the frequencies in reverse order.
  for (let k = 0, quarter = size / 4; k <= quarter; k++) {
    const a = 2 * k;
    const b = size - a;
    const evenRe = (spectrum[a] + spectrum[b]) / size;
    const evenIm = (spectrum[a + 1] - spectrum[b + 1]) / size;
    const re = (spectrum[a] - spectrum[b]) / size;
    const im = (spectrum[a + 1] + spectrum[b + 1]) / size;
    const oddRe = re * cosines[k] - im * cosines[quarter - k];
    const oddIm = im * cosines[k] + re * cosines[quarter - k];
    scratch[a] = evenRe + oddIm;
    scratch[a + 1] = oddRe - evenIm;
    scratch[b % size] = evenRe - oddIm;
    scratch[(b % size) + 1] = evenIm + oddRe;
  }
  const values = new Float64Array(size);
  fft.transform(values, scratch);
  return values;
}

/**
 * `inverseRealTransform` for a spectrum that is zero beyond the frequencies given. `size` is any multiple of
 * `transformSize(band.length)`. Every stride-th value forms a short transform of the same frequencies, turned by the
 * offset, so the cost is n log(band) rather than n log n; and one complex transform serves two offsets.
 */
export function inverseOfBand(band: Float64Array, size: number): Float64Array {
  const length = transformSize(band.length);
  const stride = size / length;
  const {fft, scratch} = planFor(2 * length);
  const turned = band.map((part) => part / size);
  const turns = band.map((_, i) => (i % 2 ? Math.sin : Math.cos)((2 * Math.PI * (i >> 1)) / size));
  const pair = new Float64Array(2 * length);
  const values = new Float64Array(size);
  scratch.fill(0);
  scratch[0] = scratch[1] = turned[0];
  for (let offset = 0; offset < stride; offset += 2) {
    for (let a = 2; a < band.length; a += 2) {
      const re = turned[a];
      const im = turned[a + 1];
      const nextRe = re * turns[a] - im * turns[a + 1];
      const nextIm = re * turns[a + 1] + im * turns[a];
      turned[a] = nextRe * turns[a] - nextIm * turns[a + 1];
      turned[a + 1] = nextRe * turns[a + 1] + nextIm * turns[a];
      scratch[a] = re + nextIm;
      scratch[a + 1] = nextRe - im;
      scratch[2 * length - a] = re - nextIm;
      scratch[2 * length - a + 1] = nextRe + im;
    }
    fft.transform(pair, scratch);
    const second = offset + 1 < stride ? 1 : 0;
    for (let m = 0, at = offset; m < length; m++, at += stride) {
      values[at + second] = pair[2 * m + 1];
      values[at] = pair[2 * m];
    }
  }
  return values;
}
