/** A number cut to so many significant digits. The default removes only binary noise: 0.0275 · 100 gives 2.75. */
export function significant(value: number, digits: number = 13): number {
  return Number(value.toPrecision(digits));
}
