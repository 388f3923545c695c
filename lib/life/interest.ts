// Interest functions, through log1p and expm1 so that they keep their digits as the rate tends to zero.
import {InputError} from "../numeric/input-error.js";

/** δ = ln(1 + i). Every present value passes through here, so this is where an impossible rate is refused. */
export function forceOfInterest(interest: number): number {
  if (!(interest > -1 && interest < Infinity))
    throw new InputError(`interest must be a number above -1 (-100 %), not ${interest}`);
  return Math.log1p(interest);
}

/** vᵗ, today's value of 1 due in `years`. */
export function discountFactor(interest: number, years: number = 1): number {
  return Math.exp(-forceOfInterest(interest) * years);
}

/** d = i/(1 + i), or the nominal d⁽ᵐ⁾ convertible `frequency` times a year; δ at Infinity. */
export function discountRate(interest: number, frequency: number = 1): number {
  const delta = forceOfInterest(interest);
  return frequency === Infinity ? delta : -frequency * Math.expm1(-delta / frequency);
}

/** i⁽ᵐ⁾, the nominal rate convertible `frequency` times a year; δ at Infinity. */
export function nominalRate(interest: number, frequency: number): number {
  const delta = forceOfInterest(interest);
  return frequency === Infinity ? delta : frequency * Math.expm1(delta / frequency);
}

/** ä⁽ᵐ⁾ for `term` years certain, (1 − vⁿ)/d⁽ᵐ⁾; the continuous annuity at Infinity. */
export function annuityCertain(interest: number, term: number, frequency: number = 1): number {
  const delta = forceOfInterest(interest);
  // Below this the quotient is 0/0 or subnormal, and the limit is exact to the last digit.
  if (Math.abs(delta) < 1e-100) return term;
  return -Math.expm1(-delta * term) / discountRate(interest, frequency);
}
