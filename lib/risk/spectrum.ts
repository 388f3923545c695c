// The logarithm of a characteristic function, as real and imaginary parts in turn at the frequencies 0, 1, 2, ….
import {realTransform} from "../numeric/fft.js";

/** A frequency whose modulus is below e^−40 = 4e-18 is lost in the rounding of the others. */
export const LOG_NEGLIGIBLE = -40;

/** Σ w_j (z^j − 1) at the roots of unity z. */
export function exponent(size: number, fill: (add: (cell: number, weight: number) => void) => void): Float64Array {
  const weights = new Float64Array(size);
  fill((cell, weight) => (weights[cell & (size - 1)] += weight));
  const spectrum = realTransform(weights);
  const total = spectrum[0];
  for (let k = 0; k < spectrum.length; k += 2) spectrum[k] -= total;
  return spectrum;
}

/** Takes the exponential in place, with the phase that moves the amount `first` to index 0 of `size`. */
export function exponentiate(spectrum: Float64Array, first: number, size: number): Float64Array {
  const shift = first % size;
  for (let k = 0; 2 * k < spectrum.length; k++) {
    if (spectrum[2 * k] > LOG_NEGLIGIBLE) {
      const modulus = Math.exp(spectrum[2 * k]);
      const turns = Math.floor((k * shift) / size);
      const phase = spectrum[2 * k + 1] + (2 * Math.PI * (k * shift - turns * size)) / size;
      spectrum[2 * k] = modulus * Math.cos(phase);
      spectrum[2 * k + 1] = modulus * Math.sin(phase);
    } else spectrum[2 * k] = spectrum[2 * k + 1] = 0;
  }
  return spectrum;
}
