// The general life insurance: lists of benefits and premiums by year, and the reserves that follow from them.
// Hürlimann 1988, sections 1 and 2. In every list, entry t − 1 belongs to year t.
import {discountFactor} from "../../life/interest.js";

export interface Benefits {
  /** T: paid at the end of the year of death. */
  readonly deathBenefits: readonly number[];
  /** R: paid at the start of the year, to a living person. */
  readonly annuities: readonly number[];
  /** E: paid at the end of the year, to a survivor. */
  readonly survivalBenefits: readonly number[];
}

/** Every list is as long as `q`, which sets the term. */
export interface GeneralInsurance extends Benefits {
  readonly interest: number;
  /** The first-order probability of dying in each year. */
  readonly q: readonly number[];
  readonly netPremiums: readonly number[];
  readonly costPremiums: readonly number[];
  /** K: the first-order costs, due at the end of the year. */
  readonly costs: readonly number[];
}

/** At the durations 0 to n. */
export interface Reserves {
  readonly netReserves: readonly number[];
  readonly costReserves: readonly number[];
}

export type ValuedInsurance = GeneralInsurance & Reserves;

/** A reserve below this share of the year's payments is rounding error, and would pass for a tiny risk. */
const NOISE = 1e-13;

/**
 * (2.10) or (2.11), solved for the opening reserve and run back from 0 at the end. The paper runs it forwards, which
 * divides by p: that magnifies rounding errors at high ages, and fails where q = 1.
 */
export function reservesOf(
  {q, interest}: Pick<GeneralInsurance, "q" | "interest">,
  income: (index: number) => number,
  expectedOutgo: (index: number) => number
): number[] {
  const v = discountFactor(interest);
  const reserves = [...q, 0];
  for (let k = q.length - 1; k >= 0; k--) {
    const needed = v * (expectedOutgo(k) + (1 - q[k]) * reserves[k + 1]);
    const reserve = needed - income(k);
    reserves[k] = Math.abs(reserve) <= NOISE * Math.abs(needed) ? 0 : reserve;
  }
  return reserves;
}

export function netReservesOf(
  insurance: Benefits & Pick<GeneralInsurance, "q" | "interest" | "netPremiums">
): number[] {
  const {q, deathBenefits, annuities, survivalBenefits, netPremiums} = insurance;
  return reservesOf(
    insurance,
    (k) => netPremiums[k] - annuities[k],
    (k) => q[k] * deathBenefits[k] + (1 - q[k]) * survivalBenefits[k]
  );
}

/** Adds the reserves. If the premiums do not pay for the insurance, the reserves at 0 show what is missing. */
export function valueInsurance(insurance: GeneralInsurance): ValuedInsurance {
  const costReserves = reservesOf(
    insurance,
    (k) => insurance.costPremiums[k],
    (k) => insurance.costs[k]
  );
  // Spreading would give each result a hidden class of its own, and slow every later look-up.
  return Object.assign({}, insurance, {netReserves: netReservesOf(insurance), costReserves});
}
