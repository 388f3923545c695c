// Zwinggi 1943, II and III: the premium with lapses is the premium without them less a correction term. The argument is
// the same in both forms, so it is written once.
import {InputError} from "../../numeric/input-error.js";
import {annual} from "./annual.js";
import {cashPremium, type Contract, type Decrement, type ExitBenefit, type Form, type Valuation} from "./contract.js";
import {endowmentContract, type Policy} from "./policy.js";

export const nothing: ExitBenefit = () => 0;

/** The endowment with another benefit on lapse. */
export function payingOnLapse(contract: Contract, benefit: ExitBenefit): Contract {
  const [death, {rates}] = contract.decrements;
  return {...contract, decrements: [death, {rates, benefit}]};
}

/** A contract of these decrements alone, paid for in the pattern of the endowment's premiums. */
export function sideContract(contract: Contract, decrements: readonly Decrement[]): Contract {
  return {...contract, decrements, maturity: 0, alpha: 0, gamma: 0, dividendAmounts: undefined};
}

/** The contract [0, benefit]: nothing on death or at maturity, `benefit` on lapse. */
export function lapseCover(contract: Contract, benefit: ExitBenefit): Contract {
  const [death, lapse] = contract.decrements;
  return sideContract(contract, [
    {rates: death.rates, benefit: nothing},
    {rates: lapse.rates, benefit}
  ]);
}

/** The premium of [0, benefit] with the life table in place of the table of deaths and lapses: (17), (20), (21). */
export function premiumOnLifeTable(contract: Contract, benefit: ExitBenefit, form: Form = annual): number {
  return form.premium(lapseCover(contract, benefit), contract.decrements.slice(0, 1));
}

export interface Decomposition {
  readonly contract: Contract;
  /** π[1] and the complete reserve 𝔳, both without lapses. */
  readonly withoutLapse: Valuation;
  /** Y = 𝔳 − U, what the office keeps on a lapse. */
  readonly gain: (year: number, time: number) => number;
  /** π[1, U], directly from the table of deaths and lapses. */
  readonly exact: number;
  /** P[0, 𝔳 − U] by (8) or (12). */
  readonly correction: number;
  /** The same by (17), (20) or (21). */
  readonly approximateCorrection: number;
}

/** Splits the premium of an endowment whose decrements are death and lapse, in that order. */
export function decomposeContract(contract: Contract, form: Form = annual): Decomposition {
  const [death, lapse] = contract.decrements;
  const withoutLapse = form.solve({...contract, decrements: [death]});
  const gain = (year: number, time: number): number => withoutLapse.reserve(time) - lapse.benefit(year, time, NaN);
  return {
    contract,
    withoutLapse,
    gain,
    exact: form.premium(contract),
    correction: form.premium(lapseCover(contract, gain)),
    approximateCorrection: premiumOnLifeTable(contract, gain, form)
  };
}

export function decompose(policy: Policy, form: Form = annual): Decomposition {
  return decomposeContract(endowmentContract(policy, form), form);
}

/** π[1, 𝔳] by (7) or (11): every lapse is paid the whole reserve. */
export function premiumRefundingReserve({contract, withoutLapse}: Decomposition, form: Form = annual): number {
  return form.premium(payingOnLapse(contract, (_, time) => withoutLapse.reserve(time)));
}

/** The policy with its dividends fixed at the amounts that they come to without lapses, as (20) assumes. */
export function withDividendsAsAmounts(policy: Policy): Policy {
  const {premium} = decompose(policy).withoutLapse;
  return {
    ...policy,
    dividends: policy.dividends.map(() => 0),
    dividendAmounts: policy.dividends.map((_, year) => premium - cashPremium(policy, premium, year))
  };
}

export interface LapsePremiums {
  readonly withoutLapse: number;
  readonly exact: number;
  /** The premium without lapses, less (21). */
  readonly approximate: number;
}

/** The three tariff premiums that the paper prints. */
export function lapsePremiums(policy: Policy, form: Form = annual): LapsePremiums {
  const {withoutLapse, exact, approximateCorrection} = decompose(policy, form);
  const lower = Math.min(exact, withoutLapse.premium);
  const overpaid = policy.dividends.findIndex((_, year) => cashPremium(policy, lower, year) < 0);
  if (overpaid >= 0)
    throw new InputError(`in policy year ${overpaid + 1}, dividendAmounts and dividends leave no premium to pay`);
  return {withoutLapse: withoutLapse.premium, exact, approximate: withoutLapse.premium - approximateCorrection};
}
