import {sumOver} from "./sum.js";

export interface Standing {
  /** From 1; equal errors share a rank. Undefined for a formula that fails where another gives a number. */
  readonly rank?: number;
  /** The mean size of its errors. */
  readonly mean?: number;
  /** The index of the case with the error that is largest in size. */
  readonly worst?: number;
}

/** Closer than this, two errors differ only by rounding, as when one formula is written in two ways. */
const TIE = 1e-9;

/** Ranks formulas by their errors, case by case. A case for which none has a finite error is left out. */
export function rankByErrors(errors: readonly (readonly (number | undefined)[])[]): Standing[] {
  const cases = [...(errors[0] ?? []).keys()].filter((k) => errors.some((row) => Number.isFinite(row[k])));
  const standings = errors.map((row): Standing => {
    if (cases.length === 0 || !cases.every((k) => Number.isFinite(row[k]))) return {};
    const size = (k: number): number => Math.abs(row[k]!);
    return {
      mean: sumOver(cases.length, (k) => size(cases[k])) / cases.length,
      worst: cases.reduce((worst, k) => (size(k) > size(worst) ? k : worst))
    };
  });
  const rankOf = (own: number): number => 1 + standings.filter(({mean = Infinity}) => mean < own - TIE).length;
  return standings.map((standing) => (standing.mean === undefined ? {} : {...standing, rank: rankOf(standing.mean)}));
}

/** The index of the error that is smallest in size; of equal ones, the first. Any but the first may be NaN. */
export function bestOf(errors: readonly number[]): number {
  return errors.reduce((best, error, k) => (Math.abs(error) < Math.abs(errors[best]) - TIE ? k : best), 0);
}
