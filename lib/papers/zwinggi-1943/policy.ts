// The endowment of Zwinggi 1943, part II: two decrements, death and lapse.
import {ratesForTerm, type LifeTable} from "../../life/table.js";
import {InputError} from "../../numeric/input-error.js";
import {significant} from "../../numeric/significant.js";
import {annual} from "./annual.js";
import type {Contract, Decrement, Form} from "./contract.js";
import {surrenderScale, surrenderWithinYear, type SurrenderRule, type SurrenderScale} from "./surrender.js";

type Tariff = Omit<Contract, "decrements" | "maturity">;

export interface LapseAssumptions extends Tariff {
  readonly table: LifeTable;
  readonly age: number;
  /** By policy year. Like the dividends, the list may run past the term. */
  readonly lapseRates: readonly number[];
  readonly surrender: SurrenderRule & {readonly table: LifeTable};
}

export interface Policy extends Tariff {
  /** One for each year of the term. */
  readonly deathRates: readonly number[];
  readonly lapseRates: readonly number[];
  readonly surrender: SurrenderScale;
}

const brief = (value: number): number => significant(value, 6);

function forTerm(field: string, list: readonly number[], term: number): readonly number[] {
  if (list.length < term)
    throw new InputError(`the list ${field} covers ${list.length} of the ${term} policy years: give a value for each`);
  const values = list.slice(0, term);
  const bad = values.findIndex((value) => !(value >= 0 && value <= 1));
  if (bad >= 0)
    throw new InputError(
      `the list ${field} has ${brief(values[bad])} in policy year ${bad + 1}, but must lie between 0 and 1 (100 %)` +
        (field === "dividends" && values[bad] > 1 ? ": a larger dividend leaves no premium" : "")
    );
  return values;
}

/** Checks the assumptions, and cuts each list to the term. */
export function lapsePolicy(assumptions: LapseAssumptions): Policy {
  const {table, age, term, interest, alpha, beta, gamma, dividendAmounts, surrender} = assumptions;
  if (!(beta < 1)) throw new InputError(`beta must be below 1, not ${beta}: expenses would take the whole premium`);
  const deathRates = ratesForTerm(table, age, term);
  const lapseRates = forTerm("lapseRates", assumptions.lapseRates, term);
  const overfull = lapseRates.findIndex((rate, year) => rate + deathRates[year] > 1 + Number.EPSILON);
  if (overfull >= 0)
    throw new InputError(
      `in policy year ${overfull + 1}, lapseRates has ${brief(lapseRates[overfull])} and the death rate is ${brief(deathRates[overfull])}, which add up to more than 1`
    );
  return {
    term,
    interest,
    alpha,
    beta,
    gamma,
    deathRates,
    lapseRates,
    dividends: forTerm("dividends", assumptions.dividends, term),
    dividendAmounts: dividendAmounts && forTerm("dividendAmounts", dividendAmounts, term),
    surrender: surrenderScale(ratesForTerm(surrender.table, age, term, "surrender.table"), surrender)
  };
}

/** The contract [1, U]. Its decrements are death, which pays 1, and lapse, which pays the surrender value. */
export function endowmentContract(policy: Policy, form: Form = annual): Contract {
  const {term, interest, alpha, beta, gamma, dividends, dividendAmounts, surrender} = policy;
  const death: Decrement = {rates: form.rates(policy.deathRates, "table"), benefit: () => 1};
  const lapse: Decrement = {
    rates: form.rates(policy.lapseRates, "lapseRates"),
    benefit: (year, time) => (form.isYearly ? surrender.values[year + 1] : surrenderWithinYear(surrender, year, time))
  };
  return {term, interest, decrements: [death, lapse], maturity: 1, alpha, beta, gamma, dividends, dividendAmounts};
}
