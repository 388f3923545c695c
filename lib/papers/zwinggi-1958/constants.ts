// The constants of one year of instalments. They depend on interest and on m, and not on mortality.
import {annuityCertain, forceOfInterest} from "../../life/interest.js";
import {requireWhole} from "../../numeric/input-error.js";

export interface Timing {
  readonly interest: number;
  /** m instalments a year; Infinity for a premium that flows continuously. */
  readonly frequency: number;
  /** Pays claims at the end of the year, as the all-annual method does, and not at death. */
  readonly yearEndClaims?: boolean;
}

export interface YearConstants {
  /** ä₁⁽ᵐ⁾ and s̈₁⁽ᵐ⁾: a year's instalments, all paid, valued at its start and at its end. */
  readonly annuity: number;
  readonly accumulation: number;
  /** k⁽ᵐ⁾: the instalments that one death leaves unpaid, valued at the year's end. */
  readonly unpaid: number;
  /** s̄₁ = i/δ: a claim of 1 with its interest to the year's end. */
  readonly claim: number;
}

/** (eˣ − 1)/x. */
export function meanGrowth(x: number): number {
  return x === 0 ? 1 : Math.expm1(x) / x;
}

/** (eˣ − 1 − x)/x², by its series where the numerator would cancel. */
function excessGrowth(x: number): number {
  if (Math.abs(x) >= 1) return (Math.expm1(x) - x) / (x * x);
  let series = 1;
  for (let n = 20; n > 2; n--) series = 1 + (x * series) / n;
  return series / 2;
}

/**
 * Zwinggi 1958, (7) and its limit (10). Both equal (i − i⁽ᵐ⁾)/(i⁽ᵐ⁾ d⁽ᵐ⁾), which is 0/0 at zero interest; here δ² has
 * been cancelled from above and below.
 */
function unpaidInstalments(delta: number, m: number): number {
  return (excessGrowth(delta) - excessGrowth(delta / m) / m) / (meanGrowth(delta / m) * meanGrowth(-delta / m));
}

export function yearConstants({interest, frequency, yearEndClaims}: Timing): YearConstants {
  if (frequency !== Infinity) requireWhole("frequency", frequency, 1);
  const delta = forceOfInterest(interest);
  const annuity = annuityCertain(interest, 1, frequency);
  return {
    annuity,
    accumulation: (1 + interest) * annuity,
    unpaid: unpaidInstalments(delta, frequency),
    claim: yearEndClaims ? 1 : meanGrowth(delta)
  };
}

/** (5): the value at the start of a year of its instalments, from a life with death rate q. */
export function oneYearAnnuity({annuity, unpaid}: YearConstants, interest: number, q: number): number {
  return annuity - (unpaid * q) / (1 + interest);
}
