// One year of a general life insurance, with its premium split in both ways. Hürlimann 1988, section 2.
import {requireWhole} from "../../numeric/input-error.js";
import type {ValuedInsurance} from "./insurance.js";

/** The amounts of a year that can be added over policies: the paper's record (5.4), with the benefits. */
export interface YearAmounts {
  /** π = πᴺ + πᴷ. */
  readonly premium: number;
  readonly netPremium: number;
  readonly costPremium: number;
  /** The first interpretation: (2.3), (2.4), (2.5). */
  readonly grossSavingsPremium: number;
  readonly grossRiskPremium: number;
  readonly grossCostPremium: number;
  /** The second interpretation: (2.14) to (2.17). */
  readonly savingsPremium: number;
  readonly riskPremium: number;
  readonly costSavingsPremium: number;
  readonly costRiskPremium: number;
  /** R, E and K. */
  readonly annuity: number;
  readonly survivalBenefit: number;
  readonly costs: number;
  /** At t − 1, and at t for a survivor. The gross reserve is the net one plus that for costs, (2.21). */
  readonly openingNetReserve: number;
  readonly closingNetReserve: number;
  readonly openingCostReserve: number;
  readonly closingCostReserve: number;
  readonly openingGrossReserve: number;
  readonly closingGrossReserve: number;
}

export interface InsuranceYear extends YearAmounts {
  readonly interest: number;
  readonly q: number;
  /** T. */
  readonly deathBenefit: number;
  /** What a death costs beyond what survival would: T − E − V, with the gross or the net reserve. */
  readonly grossRiskSum: number;
  readonly netRiskSum: number;
}

/** Year t, from 1 to n, of `scale` times the insurance. */
export function yearOf(insurance: ValuedInsurance, t: number, scale: number = 1): InsuranceYear {
  requireWhole("year", t, 1, insurance.q.length);
  const {interest} = insurance;
  const v = 1 / (1 + interest);
  const q = insurance.q[t - 1];
  const deathBenefit = scale * insurance.deathBenefits[t - 1];
  const annuity = scale * insurance.annuities[t - 1];
  const survivalBenefit = scale * insurance.survivalBenefits[t - 1];
  const netPremium = scale * insurance.netPremiums[t - 1];
  const costPremium = scale * insurance.costPremiums[t - 1];
  const costs = scale * insurance.costs[t - 1];
  const openingNetReserve = scale * insurance.netReserves[t - 1];
  const closingNetReserve = scale * insurance.netReserves[t];
  const openingCostReserve = scale * insurance.costReserves[t - 1];
  const closingCostReserve = scale * insurance.costReserves[t];
  const openingGrossReserve = openingNetReserve + openingCostReserve;
  const closingGrossReserve = closingNetReserve + closingCostReserve;
  const grossRiskSum = deathBenefit - survivalBenefit - closingGrossReserve;
  const netRiskSum = deathBenefit - survivalBenefit - closingNetReserve;
  return {
    interest,
    q,
    deathBenefit,
    annuity,
    survivalBenefit,
    costs,
    premium: netPremium + costPremium,
    netPremium,
    costPremium,
    grossSavingsPremium: v * closingGrossReserve - openingGrossReserve + annuity + v * survivalBenefit,
    grossRiskPremium: v * q * grossRiskSum,
    grossCostPremium: v * costs,
    savingsPremium: v * closingNetReserve - openingNetReserve + annuity + v * survivalBenefit,
    riskPremium: v * q * netRiskSum,
    costSavingsPremium: v * closingCostReserve - openingCostReserve + v * costs,
    costRiskPremium: -v * q * closingCostReserve,
    openingNetReserve,
    closingNetReserve,
    openingCostReserve,
    closingCostReserve,
    openingGrossReserve,
    closingGrossReserve,
    grossRiskSum,
    netRiskSum
  };
}

export function yearsOf(insurance: ValuedInsurance): InsuranceYear[] {
  return insurance.q.map((_, k) => yearOf(insurance, k + 1));
}
