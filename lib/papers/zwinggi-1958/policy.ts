// An endowment whose claims are paid at death and whose premiums come in instalments: Zwinggi 1958, sections 2 and 3.
import {annuityDue, insurance, pureEndowment} from "../../life/present-values.js";
import {statusFromRates} from "../../life/status.js";
import {ratesForTerm, type LifeTable} from "../../life/table.js";
import {oneYearAnnuity, yearConstants, type Timing} from "./constants.js";

export interface Policy extends Timing {
  /** The death rate of each policy year. Their number is the term. */
  readonly rates: readonly number[];
}

export function policyOn(
  table: LifeTable,
  {age, term, interest, frequency, yearEndClaims}: Timing & {readonly age: number; readonly term: number}
): Policy {
  return {rates: ratesForTerm(table, age, term), interest, frequency, yearEndClaims};
}

export interface PresentValues {
  /** The yearly values that an office has tabulated: ä, the term insurance A, and ₙE. */
  readonly yearlyAnnuity: number;
  readonly insurance: number;
  readonly pureEndowment: number;
  /** ä⁽ᵐ⁾ by (6); at m = Infinity, ā. */
  readonly annuity: number;
  /** Ā = s̄ A + ₙE. */
  readonly benefits: number;
  /** P⁽ᵐ⁾, the net amount a year. */
  readonly premium: number;
}

export function presentValues(policy: Policy): PresentValues {
  const status = statusFromRates(policy.rates);
  const terms = {interest: policy.interest, term: policy.rates.length};
  const yearly = {
    yearlyAnnuity: annuityDue(status, terms),
    insurance: insurance(status, terms),
    pureEndowment: pureEndowment(status, terms)
  };
  const constants = yearConstants(policy);
  const annuity = constants.annuity * yearly.yearlyAnnuity - constants.unpaid * yearly.insurance;
  const benefits = constants.claim * yearly.insurance + yearly.pureEndowment;
  return {...yearly, annuity, benefits, premium: benefits / annuity};
}

/** D⁽ᵐ⁾ₓ₊ₜ / Dₓ for each policy year t: the value at entry of that year's instalments. */
export function yearlyInstalments(policy: Policy): number[] {
  const constants = yearConstants(policy);
  let inForce = 1;
  return policy.rates.map((q) => {
    const value = inForce * oneYearAnnuity(constants, policy.interest, q);
    inForce *= (1 - q) / (1 + policy.interest);
    return value;
  });
}
