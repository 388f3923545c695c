// The net reserve of Zwinggi 1958 at the ends of the policy years, (18) to (20).
import {oneYearAnnuity, yearConstants} from "./constants.js";
import {presentValues, type Policy} from "./policy.js";

/** A reserve as the difference of two values. */
export interface Balance {
  readonly plus: number;
  readonly minus: number;
}

/** (19) at t = 0, …, n: past premiums less past claims, for each survivor. Not finite once nobody is left. */
export function retrospectiveBalances(policy: Policy, premium: number): Balance[] {
  const {accumulation, unpaid, claim} = yearConstants(policy);
  const growth = 1 + policy.interest;
  const balances = [{plus: 0, minus: 0}];
  for (const [t, q] of policy.rates.entries())
    balances.push({
      plus: (growth * balances[t].plus + premium * (accumulation - unpaid * q)) / (1 - q),
      minus: (growth * balances[t].minus + claim * q) / (1 - q)
    });
  return balances;
}

/** (20) at t = 0, …, n: future benefits less future premiums. */
export function prospectiveBalances(policy: Policy, premium: number): Balance[] {
  const constants = yearConstants(policy);
  const v = 1 / (1 + policy.interest);
  const balances = [{plus: 1, minus: 0}];
  for (const [yearsLeft, q] of [...policy.rates].reverse().entries())
    balances.push({
      plus: v * (constants.claim * q + (1 - q) * balances[yearsLeft].plus),
      minus: premium * oneYearAnnuity(constants, policy.interest, q) + v * (1 - q) * balances[yearsLeft].minus
    });
  return balances.reverse();
}

export interface Valuation {
  readonly policy: Policy;
  readonly premium: number;
  /** ₜV for t = 0, …, n, before that year's first instalment. */
  readonly reserves: readonly number[];
}

/**
 * The premium and the reserves. Each reserve comes from whichever of (19) and (20) subtracts the smaller numbers: (19)
 * loses its digits where few survive, and (20) at strongly negative interest.
 */
export function valuation(policy: Policy): Valuation {
  const {premium} = presentValues(policy);
  const past = retrospectiveBalances(policy, premium);
  const reserves = prospectiveBalances(policy, premium).map((future, t) => {
    const {plus, minus} = past[t].minus < future.minus ? past[t] : future;
    return plus - minus;
  });
  return {policy, premium, reserves};
}
