// A policy year's gain and its sources: Zwinggi 1958, (22) to (35). Every amount is for one policy in force at the
// year's start, and is valued at its end.
import {requireWhole} from "../../numeric/input-error.js";
import {yearConstants} from "./constants.js";
import type {Valuation} from "./reserves.js";

/** What really happened. Whatever is left out went as the basis assumes. */
export interface Experience {
  /** i′. */
  readonly interest?: number;
  /** q′/q. The rate q′ is held to at most 1. */
  readonly mortality?: number;
  /** Z′/Z: the share of the loading that costs and dividends used up. */
  readonly spending?: number;
}

export interface ActualYear {
  /** i′ and q′. */
  readonly interest: number;
  readonly q: number;
  /** Z, charged on top of the net premium, and Z′, spent; both a year, and in instalments like the premium. */
  readonly loading: number;
  readonly spent: number;
}

export function actualYear(
  {policy, premium}: Valuation,
  t: number,
  {interest = policy.interest, mortality = 1, spending = 1}: Experience,
  tariffPremium: number = premium
): ActualYear {
  requireWhole("duration", t, 0, policy.rates.length - 1);
  const loading = tariffPremium - premium;
  return {interest, q: Math.min(1, mortality * policy.rates[t]), loading, spent: spending * loading};
}

export interface Gain {
  /** (30) and (31). */
  readonly interest: number;
  readonly loading: number;
  /** (32), (33) and their difference. */
  readonly riskPremium: number;
  readonly riskClaims: number;
  readonly mortality: number;
  /** (29). */
  readonly total: number;
}

/** (29) to (33). Without a loading they are (24) to (27); with m = 1, (34); with year-end claims too, (35). */
export function gainBySource({policy, premium, reserves}: Valuation, t: number, actual: ActualYear): Gain {
  requireWhole("duration", t, 0, policy.rates.length - 1);
  const assumed = yearConstants(policy);
  const earned = yearConstants({...policy, interest: actual.interest});
  const spare = actual.loading - actual.spent;
  const interest =
    (actual.interest - policy.interest) * reserves[t] + (earned.accumulation - assumed.accumulation) * premium;
  const loading = spare * earned.accumulation;
  const riskPremium = policy.rates[t] * (assumed.claim + premium * assumed.unpaid - reserves[t + 1]);
  const riskClaims = actual.q * (earned.claim + (premium + spare) * earned.unpaid - reserves[t + 1]);
  const mortality = riskPremium - riskClaims;
  return {interest, loading, riskPremium, riskClaims, mortality, total: interest + loading + mortality};
}
