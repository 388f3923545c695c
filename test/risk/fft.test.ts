import {expect, test} from "vitest";
import {inverseOfBand, inverseRealTransform, realTransform} from "../../lib/numeric/fft.js";
import {seededRandom} from "../../lib/numeric/random.js";
import {sumOver} from "../../lib/numeric/sum.js";

const randomValues = (length: number) => Float64Array.from({length}, seededRandom(length));

test.each([8, 16, 32, 128])(
  "the real transform of length %i is the defining sum, and the inverse undoes it",
  (size) => {
    const values = randomValues(size);
    const spectrum = realTransform(values);
    for (let k = 0; k <= size / 2; k++) {
      const angle = (-2 * Math.PI * k) / size;
      expect(spectrum[2 * k]).toBeCloseTo(
        sumOver(size, (j) => values[j] * Math.cos(angle * j)),
        11
      );
      expect(spectrum[2 * k + 1]).toBeCloseTo(
        sumOver(size, (j) => values[j] * Math.sin(angle * j)),
        11
      );
    }
    inverseRealTransform(spectrum).forEach((value, j) => expect(value).toBeCloseTo(values[j], 14));
  }
);

test.each([
  [1, 8],
  [4, 24],
  [5, 64],
  [8, 112]
])("the inverse of %i low frequencies at length %i is the defining sum", (frequencies, size) => {
  const band = randomValues(2 * frequencies);
  inverseOfBand(band, size).forEach((value, j) => {
    const angle = (2 * Math.PI * j) / size;
    const wave = (k: number) =>
      k ? 2 * (band[2 * k] * Math.cos(angle * k) - band[2 * k + 1] * Math.sin(angle * k)) : band[0];
    expect(value).toBeCloseTo(sumOver(frequencies, wave) / size, 14);
  });
});
